using System.Security.Cryptography;

namespace FeSolver.IO.Formats.Text;

/// <summary>The files that a run read, the one that the user named first.</summary>
internal sealed class InputFiles
{
    private readonly Task<string> hash;

    public InputFiles(params IEnumerable<string> paths)
    {
        Paths = [.. paths.Distinct()];

        // Started now, so that it is of the files as they were read and not as they are after a long solve.
        hash = Task.Factory.StartNew(ComputeHash, TaskCreationOptions.LongRunning);
    }

    public IReadOnlyList<string> Paths { get; }

    /// <summary>SHA-256 of their contents, one after another.</summary>
    public string Hash => hash.GetAwaiter().GetResult();

    public bool Contains(string path) => Paths.Any(input => string.Equals(Resolve(input), Resolve(path), StringComparison.OrdinalIgnoreCase));

    private static string Resolve(string path) => (File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);

    private string ComputeHash()
    {
        using var sha = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var block = new byte[1 << 16];
        foreach (string path in Paths)
        {
            using var file = TextFile.Open(path);
            for (int count; (count = file.Read(block)) > 0;) sha.AppendData(block, 0, count);
        }

        return Convert.ToHexStringLower(sha.GetHashAndReset());
    }
}
