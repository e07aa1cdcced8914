namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Finds an included file, also where the deck was written on another system.</summary>
internal static class IncludePath
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    public static string Resolve(string name, string deck, string including, Origin at, DiagnosticLog log)
    {
        if (name.Length == 0 || name.Any(char.IsControl)) throw new InputException(at, "INCLUDE names no file; write INCLUDE 'name.bdf'");
        name = name.Replace('\\', '/');
        string[] folders = [Path.GetDirectoryName(deck) ?? "", Path.GetDirectoryName(including) ?? ""];
        if (Find(folders, name) is { } found) return found;
        bool absolute = name is ['/', ..] or [_, ':', ..];
        if (!absolute || Find(folders, name[(name.LastIndexOf('/') + 1)..]) is not { } beside) return Path.Combine(folders[0], name);
        log.Warn(at, $"{name} does not exist, so {beside} is read in its place; correct the INCLUDE if that is another file");
        return beside;
    }

    public static string? Find(string[] folders, string name) =>
        folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists)
        ?? folders.Select(folder => InAnyCase(folder, name)).FirstOrDefault(File.Exists);

    private static string? InAnyCase(string folder, string name)
    {
        if (name.StartsWith('/') || name.AsSpan().ContainsAny('*', '?', ':')) return null;
        foreach (string part in name.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            string searched = folder.Length == 0 ? "." : folder;
            if (!Directory.Exists(searched)) return null;
            if (part is "." or "..") folder = Path.Combine(folder, part);
            else if (Directory.GetFileSystemEntries(searched, part, AnyCase) is [var only]) folder = Path.Combine(folder, Path.GetFileName(only));
            else return null;
        }

        return folder;
    }
}
