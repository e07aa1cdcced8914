namespace FeSolver.IO.Formats.Text;

/// <summary>Gives meaning to an <see cref="Origin"/>. Names are only ever added, so a tag stays valid for the process.</summary>
internal static class SourceFiles
{
    private static readonly Lock Gate = new();
    private static readonly List<string> Names = [""];
    private static readonly Dictionary<string, int> Numbers = [];

    /// <summary>The number to put in <see cref="Origin.Source"/> for items of this file.</summary>
    public static int Register(string name)
    {
        lock (Gate)
        {
            if (Numbers.TryAdd(name, Names.Count)) Names.Add(name);
            return Numbers[name];
        }
    }

    /// <summary>The file as a whole.</summary>
    public static Origin Of(string name) => new(Register(name), 0);

    public static string NameOf(Origin origin)
    {
        lock (Gate) return Names[origin.Source];
    }

    /// <summary>"file:line", or the file alone, or nothing.</summary>
    public static string Locate(Origin origin) => origin.Line > 0 ? FormattableString.Invariant($"{NameOf(origin)}:{origin.Line}") : NameOf(origin);

    public static string Describe(Diagnostic diagnostic) =>
        diagnostic.Origin.Source == 0 ? diagnostic.Message : $"{Locate(diagnostic.Origin)}: {diagnostic.Message}";
}
