using System.Runtime.CompilerServices;
using System.Text;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Streams one file's lines as 8-bit text, whatever its encoding and line ends.</summary>
internal sealed class LineReader : IDisposable
{
    public const int MaxLineLength = 1 << 20;

    private readonly Stream stream;
    private readonly int source;
    private byte[] buffer = new byte[1 << 16];
    private int start, end, line;
    private bool exhausted;

    public LineReader(string path, Origin namedAt)
    {
        Path = path;
        source = SourceFiles.Register(path);
        stream = TextFile.Open(path, namedAt);
        if (!stream.CanSeek) return;
        Span<byte> head = stackalloc byte[4];
        var (encoding, mark) = TextFile.Detect(head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)]);
        stream.Position = mark;
        if (encoding is not (null or UTF8Encoding)) stream = Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
    }

    public string Path { get; }

    /// <summary>Of the line last returned.</summary>
    public Origin Origin => new(source, line);

    /// <param name="text">Valid until the next call.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out ReadOnlySpan<byte> text)
    {
        while (true)
        {
            var rest = buffer.AsSpan(start, end - start);
            int length = rest.IndexOfAny((byte)'\n', (byte)'\r');

            // One byte past the line end must be at hand, to tell CR from CR LF.
            if (length >= 0 && (length + 1 < rest.Length || exhausted))
            {
                bool pair = rest[length] == '\r' && length + 1 < rest.Length && rest[length + 1] == '\n';
                start += length + (pair ? 2 : 1);
                text = rest[..length];
                line++;
                return true;
            }

            if (exhausted)
            {
                text = rest;
                start = end;
                if (!rest.IsEmpty) line++;
                return !rest.IsEmpty;
            }

            Fill();
        }
    }

    public void Dispose() => stream.Dispose();

    private void Fill()
    {
        buffer.AsSpan(start, end - start).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end >= MaxLineLength)
            throw new InputException(new(source, line + 1), $"the line is longer than {MaxLineLength >> 20} MB; check that this is a deck");
        if (end == buffer.Length) Array.Resize(ref buffer, 2 * end);
        int count = stream.Read(buffer, end, buffer.Length - end);
        if (line == 0 && buffer.AsSpan(end, Math.Min(count, 64)).Contains((byte)0))
            throw new InputException(new(source, 1), "this is a binary file; give the text deck (.bdf, .dat or .nas)");
        exhausted = count == 0;
        end += count;
    }
}
