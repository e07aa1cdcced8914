using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Decodes the names in a DXF file: UTF-8 since R2007, and before that a code page with escapes for what it lacks.</summary>
internal static partial class DxfText
{
    /// <summary>The code pages that the escapes \M+1 to \M+5 stand for.</summary>
    private static readonly int[] AsianPages = [932, 950, 949, 1361, 936];

    /// <param name="name">A value of $DWGCODEPAGE, such as ANSI_1252, dos932 or gb2312.</param>
    public static Encoding CodePage(string name)
    {
        var provider = CodePagesEncodingProvider.Instance;
        return (Numbered().Match(name) is { Success: true } match ? provider.GetEncoding(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))
            : provider.GetEncoding(name.ToLowerInvariant().Replace("iso8859", "iso-8859"))) ?? TextFile.Legacy;
    }

    public static string Decode(ReadOnlySpan<byte> bytes, Encoding codePage)
    {
        // Programs write UTF-8 under any header, and single-byte text is hardly ever valid as UTF-8. Double-byte text often is.
        string text = (codePage.IsSingleByte && Utf8.IsValid(bytes) ? Encoding.UTF8 : codePage).GetString(bytes).Trim();
        return !text.Contains('\\') ? text : Escape().Replace(text, match =>
        {
            byte[] pair = Convert.FromHexString(match.Groups["hex"].Value);
            return match.Groups["page"].Value is [var page] ? CodePagesEncodingProvider.Instance.GetEncoding(AsianPages[page - '1'])!.GetString(pair)
                : ((char)(pair[0] << 8 | pair[1])).ToString();
        });
    }

    [GeneratedRegex("^(?:ansi_?|dos|cp)([1-9][0-9]{2,3})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbered();

    [GeneratedRegex(@"\\(U\+|M\+(?<page>[1-5]))(?<hex>[0-9A-Fa-f]{4})")]
    private static partial Regex Escape();
}
