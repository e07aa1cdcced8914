using System.Text;
using System.Text.Unicode;

namespace FeSolver.IO.Formats.Text;

/// <summary>Opens and decodes the text files that people save, whatever program saved them.</summary>
internal static class TextFile
{
    /// <summary>What text that is not valid Unicode is taken to be.</summary>
    public static Encoding Legacy { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <param name="namedAt">The line that names the file, if another file does.</param>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static FileStream Open(string path, Origin namedAt = default)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0, FileOptions.SequentialScan);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "is a folder; name a file"
                : failure is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "does not exist; check the name and the folder"
                : $"cannot be read; {failure.Message}";
            throw namedAt == default ? new InputException(SourceFiles.Of(path), $"the file {cause}") : new InputException(namedAt, $"{path} {cause}");
        }
    }

    /// <exception cref="InputException">The file cannot be read or is longer than <paramref name="maxBytes"/>.</exception>
    public static byte[] ReadBytes(string path, int maxBytes, Origin namedAt = default)
    {
        using var file = Open(path, namedAt);
        using var bytes = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = file.Read(block)) > 0;)
        {
            if (bytes.Length + count > maxBytes)
                throw new InputException(SourceFiles.Of(path), $"the file is larger than the limit of {maxBytes >> 20} MB; check that it is the right one");
            bytes.Write(block, 0, count);
        }

        return bytes.ToArray();
    }

    public static string Read(string path, int maxBytes, Origin namedAt = default) => Decode(ReadBytes(path, maxBytes, namedAt));

    public static string Decode(ReadOnlySpan<byte> bytes) => EncodingOf(bytes).GetString(bytes[Detect(bytes).Mark..]);

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes)
    {
        if (Detect(bytes).Encoding is { } marked) return marked;
        if (Utf8.IsValid(bytes)) return Encoding.UTF8;

        // A stray byte, as from a paste, must not garble every other accent in the file.
        string text = Encoding.UTF8.GetString(bytes);
        return text.Count(letter => letter > 0x7F) >= 2 * text.Count('\uFFFD') ? Encoding.UTF8 : Legacy;
    }

    /// <summary>The encoding that a file's first bytes show, and the length of its mark; null for an unmarked 8-bit one.</summary>
    public static (Encoding? Encoding, int Mark) Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [not 0, 0, not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, 0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };
}
