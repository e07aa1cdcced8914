using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Sizing;

namespace FeSolver.IO.Sizing;

/// <summary>A model file's text, in which sizes are replaced and every other character is kept.</summary>
internal sealed partial class SizedText
{
    private readonly string path, text;
    private readonly byte[] mark;
    private readonly Encoding encoding;

    public SizedText(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, YamlFile.MaxBytes);
        (this.path, text, mark, encoding) = (path, TextFile.Decode(bytes), bytes[..TextFile.Detect(bytes).Mark], TextFile.EncodingOf(bytes));
        Root = YamlFile.Parse(text, path);
    }

    public YamlValue Root { get; }

    public static string Words(Size size) => size.Profile is { } profile ? ProfileText.Format(profile) : size.Thickness.ToString(CultureInfo.InvariantCulture);

    /// <summary>The name of the anchor that a value sets or repeats; null if it has none.</summary>
    public string? AnchorOf(YamlValue value) => Parts().Match(text[value.Place]).Groups["anchor"] is { Success: true } anchor ? anchor.Value : null;

    public bool IsAlias(YamlValue value) => text[value.Place].StartsWith('*');

    /// <summary>The file with other sizes, read as if it stood where the user's does.</summary>
    public YamlValue Parse(IEnumerable<(YamlValue Value, Size Size)> changes) => YamlFile.Parse(With(Edits(changes)), path);

    /// <summary>In the file's own encoding, with the drawings that it names found from <paramref name="folder"/>.</summary>
    public byte[] Bytes(IEnumerable<(YamlValue Value, Size Size)> changes, string folder)
    {
        string Moved(YamlValue file) => Path.GetRelativePath(folder, Path.GetFullPath(DrawingReader.PathOf(file))).Replace('\\', '/');

        var files = (Root["drawings"]?.Items ?? []).Select(drawing => drawing["file"]).OfType<YamlValue>()
            .Where(file => !Path.IsPathRooted(file.Text) && !IsAlias(file))
            .Select(file => (file.Place, $"'{Moved(file).Replace("'", "''", StringComparison.Ordinal)}'"));
        return [.. mark, .. encoding.GetBytes(With(Edits(changes).Concat(files)))];
    }

    private static IEnumerable<(Range Place, string Words)> Edits(IEnumerable<(YamlValue Value, Size Size)> changes) => changes.Select(change =>
        (change.Value.Place, Words(change.Size) + (change.Size.Profile == null && char.IsLetter(change.Value.Text[^1]) ? " mm" : "")));

    private string With(IEnumerable<(Range Place, string Words)> edits)
    {
        var (edited, done) = (new StringBuilder(), 0);
        foreach (var (place, words) in edits.DistinctBy(edit => edit.Place).OrderBy(edit => edit.Place.Start.Value))
        {
            var parts = Parts().Match(text[place]).Groups;
            string quote = words.StartsWith('\'') ? "" : parts["quote"].Value;
            edited.Append(text.AsSpan(done..place.Start)).Append(parts["head"].Value).Append(quote + words + quote).Append(parts["tail"].Value);
            done = place.End.Value;
        }

        return edited.Append(text.AsSpan(done)).ToString();
    }

    // A value's place runs from its anchor to the line ends that a folded value takes in.
    [GeneratedRegex("""^(\*(?<anchor>\S+)|(?<head>&(?<anchor>\S+)\s+))?(?<quote>["']?).*?(?<tail>\s*)\z""", RegexOptions.Singleline)]
    private static partial Regex Parts();
}
