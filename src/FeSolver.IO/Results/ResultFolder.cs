using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Results;

/// <summary>Gathers a run's files out of sight, and puts them in place only when all are whole.</summary>
internal sealed class ResultFolder : IDisposable
{
    // Lists each result file with the run that made it, so that no result of another model is left among new ones.
    private const string Ledger = ".fesolver-results";

    private readonly string folder, staging;
    private readonly bool isNew;
    private readonly InputFiles input;
    private readonly List<(string Name, bool IsProduct)> files = [];

    public ResultFolder(string folder, InputFiles input)
    {
        (this.folder, this.input, isNew) = (folder, input, !Directory.Exists(folder));
        staging = Directory.CreateDirectory(Path.Combine(folder, $".partial-{Guid.NewGuid():N}")).FullName;
    }

    /// <summary>Refuses a folder that cannot take results, before the long work and without leaving anything.</summary>
    public static void EnsureWritable(string folder)
    {
        try
        {
            new ResultFolder(folder, new InputFiles()).Dispose();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = File.Exists(folder) ? "it is a file" : failure.Message.TrimEnd('.');
            throw new InputException(SourceFiles.Of(folder), $"results cannot be written here ({cause}); name another folder with -o");
        }
    }

    /// <param name="isProduct">A file that the user goes on to work with, which no later run removes.</param>
    public void Add(string name, Action<Stream> write, bool isProduct = false)
    {
        string target = Path.Combine(folder, name);
        if (input.Contains(target)) throw new InputException(SourceFiles.Of(target), "a result would overwrite this input; name another folder with -o");
        using (var file = new FileStream(Path.Combine(staging, name), FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16)) write(file);
        lock (files) files.Add((name, isProduct));
    }

    /// <param name="run">The same for runs whose results may stand side by side.</param>
    public void Commit(string run)
    {
        var earlier = ReadLedger().Where(entry => files.All(file => file.Name != entry.Name)).ToLookup(entry => entry.Run == run);
        var listed = earlier[true].Select(entry => entry.Name).Concat(files.Where(file => !file.IsProduct).Select(file => file.Name));
        File.WriteAllLines(Path.Combine(staging, Ledger), listed.Order(StringComparer.Ordinal).Select(name => $"{run}\t{name}"));
        string[] fresh = [.. files.Select(file => file.Name), Ledger];
        var stale = earlier[false].Select(entry => entry.Name).Where(name => !input.Contains(Path.Combine(folder, name)));
        Swap(fresh, [.. fresh, .. stale]);
    }

    public void Dispose()
    {
        Directory.Delete(staging, recursive: true);
        if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any()) Directory.Delete(folder);
    }

    // A file that is open in Excel cannot be moved; then every move is undone.
    private void Swap(string[] fresh, string[] outgoing)
    {
        string old = Directory.CreateDirectory(Path.Combine(staging, "old")).FullName;
        var moves = outgoing.Where(name => File.Exists(Path.Combine(folder, name)))
            .Select(name => (From: Path.Combine(folder, name), To: Path.Combine(old, name)))
            .Concat(fresh.Select(name => (From: Path.Combine(staging, name), To: Path.Combine(folder, name)))).ToList();
        int done = 0;
        try
        {
            for (; done < moves.Count; done++) File.Move(moves[done].From, moves[done].To);
        }
        finally
        {
            if (done < moves.Count)
            {
                while (done-- > 0) File.Move(moves[done].To, moves[done].From);
            }
        }
    }

    private List<(string Run, string Name)> ReadLedger()
    {
        string path = Path.Combine(folder, Ledger);
        return !File.Exists(path) ? [] : [.. File.ReadLines(path).Select(line => line.Split('\t'))
            .Where(parts => parts.Length == 2 && parts[1] == Path.GetFileName(parts[1])).Select(parts => (parts[0], parts[1])).Distinct()];
    }
}
