using System.Runtime.CompilerServices;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Nastran.Syntax;

/// <summary>Text handling on undecoded lines. Control characters count as blanks.</summary>
internal static class Bytes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> TrimStart(ReadOnlySpan<byte> text)
    {
        int start = 0;
        while (start < text.Length && text[start] <= ' ') start++;
        return text[start..];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> text)
    {
        int end = text.Length;
        while (end > 0 && text[end - 1] <= ' ') end--;
        return text[..end];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text) => TrimStart(TrimEnd(text));

    /// <summary>A word as one number, the same in either case; zero for none. Words of up to eight letters never share one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(ReadOnlySpan<byte> word)
    {
        ulong key = 0;
        foreach (byte letter in word) key = key * 251 + (uint)(letter is >= (byte)'a' and <= (byte)'z' ? letter - 32 : letter);
        return key;
    }

    /// <summary>Short and printable, for a message.</summary>
    public static string Show(ReadOnlySpan<byte> text) => Show(TextFile.Decode(text[..Math.Min(text.Length, 80)]));

    public static string Show(string text) =>
        string.Concat(text.Take(32).Select(letter => char.IsControl(letter) ? ' ' : letter)) + (text.Length > 32 ? "..." : "");
}
