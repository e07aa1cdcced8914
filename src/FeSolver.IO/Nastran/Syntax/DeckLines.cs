using System.Runtime.CompilerServices;
using System.Text;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>The lines of a deck, with each INCLUDE replaced by its file's.</summary>
internal sealed class DeckLines(string path, DiagnosticLog log, CancellationToken cancellation) : IDisposable
{
    public const int MaxDepth = 32;
    public const int MaxIncludes = 10_000;
    private const int MaxNameLength = 4096;

    private readonly Stack<LineReader> parents = [];
    private readonly List<string> files = [path];
    private LineReader current = new(path, default);
    private int includes;

    public Origin Origin => current.Origin;

    public IReadOnlyList<string> Files => files;

    /// <summary>False once an INCLUDE could not be followed.</summary>
    public bool AllFound { get; private set; } = true;

    public bool InIncludedFile => parents.Count > 0;

    /// <param name="text">Without trailing blanks, and valid until the next call.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out ReadOnlySpan<byte> text)
    {
        while (true)
        {
            if (!current.Next(out text))
            {
                if (parents.Count == 0) return false;
                current.Dispose();
                current = parents.Pop();
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            text = Bytes.TrimEnd(text);

            // Files that were joined end to end keep their byte-order marks.
            if (text is [0xEF, 0xBB, 0xBF, ..]) text = text[3..];
            var words = Bytes.TrimStart(text);
            if (words.Length < 7 || (words[0] | 0x20) != 'i' || !Ascii.EqualsIgnoreCase(words[..7], "INCLUDE"u8)) return true;
            Include(TextFile.Decode(words[7..]).TrimStart(' ', '\t', ',', '='));
        }
    }

    public void Dispose()
    {
        current.Dispose();
        while (parents.TryPop(out var parent)) parent.Dispose();
    }

    private void Include(string rest)
    {
        var at = Origin;
        if (++includes > MaxIncludes) throw new InputException(at, $"the deck has more than {MaxIncludes} INCLUDEs; join some of its files");
        int depth = parents.Count;
        log.Attempt(() => Enter(IncludePath.Resolve(ReadName(rest, at), path, current.Path, at, log), at));
        AllFound &= parents.Count > depth;
    }

    private void Enter(string file, Origin at)
    {
        string full = Path.GetFullPath(file);
        if (parents.Append(current).Any(open => Path.GetFullPath(open.Path) == full))
            throw new InputException(at, $"{file} includes itself, directly or through other files; remove this INCLUDE");
        if (parents.Count == MaxDepth) throw new InputException(at, $"INCLUDEs nest deeper than {MaxDepth}; include this file from higher up");
        var reader = new LineReader(file, at);
        parents.Push(current);
        current = reader;
        if (!files.Contains(file)) files.Add(file);
    }

    private string ReadName(string rest, Origin at)
    {
        if (rest is not ['\'' or '"', ..]) return rest.Split('$')[0].Trim();
        char quote = rest[0];
        string name = rest[1..];
        while (!name.Contains(quote))
        {
            if (name.Length > MaxNameLength || !current.Next(out var more))
                throw new InputException(at, "the INCLUDE's file name has no closing quote; add it");
            name += TextFile.Decode(more).Trim();
        }

        return name[..name.IndexOf(quote)].Trim();
    }
}
