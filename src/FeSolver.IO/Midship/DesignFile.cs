using System.Globalization;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Report.Html;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Midship;

namespace FeSolver.IO.Midship;

/// <summary>Writes a midship file again with every size filled in, to be changed by hand and evaluated.</summary>
internal static partial class DesignFile
{
    private static readonly string[] SizeKeys = ["thickness", "spacing", "stiffener"];

    public static string Text(YamlValue root, MidshipDesign design) => string.Concat(root.Entries.Select(entry => Spelling.Fold(entry.Key) switch
    {
        "framespacing" => FormattableString.Invariant($"frame_spacing: {design.FrameSpacing}\n"),
        "panels" => $"panels:\n{string.Concat(entry.Items.Zip(design.Strakes, Panel))}",
        _ => $"{Pair(entry)}\n",
    }));

    /// <summary>Any text as one YAML value.</summary>
    public static string Scalar(string text) => Plain().IsMatch(text) && text != "null" ? text : $"'{Markup.Printable(text).Replace("'", "''")}'";

    public static string StiffenerOf(Strake strake) => strake.Stiffener?.Profile is { } profile ? ProfileText.Format(profile) : "none";

    private static string Panel(YamlValue panel, Strake strake) => string.Create(
        CultureInfo.InvariantCulture,
        $"  - {{{string.Join(", ", panel.Entries.Where(entry => !SizeKeys.Contains(Spelling.Fold(entry.Key))).Select(Pair))}, "
        + $"thickness: {strake.Thickness}, spacing: {strake.Spacing}, stiffener: {StiffenerOf(strake)}}}\n");

    private static string Pair(YamlValue entry) => $"{Scalar(entry.Key)}: {Flow(entry)}";

    private static string Flow(YamlValue value) =>
        value.Mapping is { } map ? $"{{{string.Join(", ", map.Select(Pair))}}}"
        : value.Sequence is { } list ? $"[{string.Join(", ", list.Select(Flow))}]"
        : value.Scalar is { } text ? Scalar(text)
        : "null";

    [GeneratedRegex(@"^\w[\w ./+-]*\z")]
    private static partial Regex Plain();
}
