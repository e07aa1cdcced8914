using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Sizing;

namespace FeSolver.IO.Sizing;

/// <summary>A model file and its groups. The chosen sizes are read back from the text that is written, so that what is judged is what is kept.</summary>
internal sealed class SizedModel
{
    public const string FileName = "optimized.yaml";

    private readonly SizedText text;
    private readonly YamlValue[] values;

    /// <param name="locks">Named on the command line.</param>
    public SizedModel(SizedText text, IEnumerable<string> locks, LoadSettings settings)
    {
        var root = (this.text = text).Root;
        if (root["deck"] != null) throw new InputException(root.Origin, "a deck has no spans or profiles to size; name a model file or a table");
        CheckSettingsReader.RequireRules(root, settings.Log);
        File = ModelLoader.ReadShip(root, settings);

        // Sizes that are written once and repeated by an alias stay one size.
        Entry[] entries = [.. Entries(root)];
        var tied = entries.GroupBy(entry => text.AnchorOf(entry.Value) is { } anchor && text.IsAlias(entry.Value)
            ? (entries.LastOrDefault(other => !text.IsAlias(other.Value) && text.AnchorOf(other.Value) == anchor
                && other.Value.Place.Start.Value < entry.Value.Place.Start.Value) ?? entry).Value.Place
            : entry.Value.Place).ToArray();
        if (tied.Length == 0) throw new InputException(root.Origin, "the model has no thickness or profile to size; laminates are not sized");
        var reader = new SizingReader(root, entries.SelectMany(entry => entry.Names), locks, settings.Log);
        var namesakes = entries.DistinctBy(entry => entry.Names[0]).CountBy(entry => entry.Name).ToDictionary();
        values = Array.ConvertAll(tied, same => same.First(entry => entry.Value.Place.Equals(same.Key)).Value);
        var groups = Array.ConvertAll(tied, same => Group(same, namesakes.GetValueOrDefault(same.First().Name) > 1, reader));
        Space = new(groups, File.Model, File.Rules, settings);
    }

    public ShipFile File { get; }

    public DesignSpace Space { get; }

    public ShipFile With(Size[] sizes, LoadSettings settings) => ModelLoader.ReadShip(text.Parse(Changes(sizes)), settings, File.Input);

    public (string Name, Action<Stream> Write) Product(Size[] sizes, string folder) => (FileName, stream => stream.Write(text.Bytes(Changes(sizes), folder)));

    private static SizeGroup Group(IEnumerable<Entry> same, bool hasNamesake, SizingReader reader)
    {
        var (kind, value, _, name, names) = same.First();
        var size = kind == GroupKind.Plating ? new Size(value.As(Dimension.Length)) : Size.Of(ProfileText.Parse(value));
        if (kind == GroupKind.Pillars) size = Size.Of(size.Profile!.AsPillar());
        return new(hasNamesake ? names[0] : name, kind, size, [.. same.Select(entry => entry.Site)], value.Origin)
        {
            Limits = reader.For([.. same.SelectMany(entry => entry.Names)]),
        };
    }

    private static IEnumerable<(string Name, YamlValue Map)> Named(YamlValue root, string key, string kind) =>
        ModelContext.Entries(root, key).Select((map, index) => (ModelContext.NameOf(map, kind, index), map));

    private static IEnumerable<Entry> Entries(YamlValue root)
    {
        foreach (var (name, plate) in Named(root, "plates", "plate").Concat(Named(root, "brackets", "bracket")))
        {
            if (plate["thickness"] is { } thickness) yield return new(GroupKind.Plating, thickness, new(name), name, [name]);
            int zones = 0;
            foreach (var (index, zone) in (plate["zones"]?.Items ?? []).Index())
            {
                string part = FormattableString.Invariant($"{name} zone {index + 1}");
                for (int image = ModelContext.IsMirrored(zone) ? 2 : 1; image > 0; image--, zones++)
                {
                    if (zone["thickness"] is { } own) yield return new(GroupKind.Plating, own, new(name, Zone: zones), part, [part, name]);
                }
            }

            foreach (var (index, map) in (plate["members"]?.Items ?? []).Index())
            {
                string group = ModelContext.NameOf(map, $"{name} members", index);
                yield return new(GroupKind.Members, map.Required("profile"), new(name, group), group, [$"{name}: {group}", group]);
            }
        }

        foreach (var (name, pillar) in Named(root, "pillars", "pillar"))
            yield return new(GroupKind.Pillars, pillar.Required("profile"), GroupSite.OfPillars(name), name, [name]);
    }

    private IEnumerable<(YamlValue, Size)> Changes(Size[] sizes) =>
        Space.Indices.Where(group => sizes[group] != Space.Groups[group].First).Select(group => (values[group], sizes[group]));

    /// <param name="Names">All that the user may call it, the most particular first.</param>
    private sealed record Entry(GroupKind Kind, YamlValue Value, GroupSite Site, string Name, string[] Names);
}
