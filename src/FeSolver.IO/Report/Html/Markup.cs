using System.Globalization;
using System.Text;

namespace FeSolver.IO.Report.Html;

/// <summary>Builds HTML or SVG. Whatever is put into a hole is escaped, so a user's text stays text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    public int Length => text.Length;

    /// <summary>Control characters, which XML forbids, become spaces.</summary>
    public static string Escape(string words) => System.Security.SecurityElement.Escape(Printable(words));

    public static string Printable(string words) => string.Concat(words.Select(letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter));

    public Markup Add(FormattableString markup)
    {
        text.AppendFormat(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(hole => hole is string words ? Escape(words) : hole)]);
        return this;
    }

    /// <summary>For our own markup only.</summary>
    public Markup Raw(string markup)
    {
        text.Append(markup);
        return this;
    }

    public void WriteTo(Stream stream)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        writer.Write(text);
    }

    public override string ToString() => text.ToString();
}
