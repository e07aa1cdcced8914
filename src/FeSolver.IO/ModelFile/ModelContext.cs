using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>What the readers of one model file share, and the keys that several kinds of item take.</summary>
internal sealed class ModelContext
{
    public const int MaxCopies = 500, MaxItems = 20_000;

    private readonly YamlValue root;

    public ModelContext(YamlValue root, DiagnosticLog log)
    {
        (this.root, Log) = (root, log);
        Coordinates = Coordinates.Of(root);
        Materials = new(root["materials"], log);
        Laminates = new(root, Materials, log);
        Tolerance = root["tolerance"] is not { } given ? 1
            : given.As(Dimension.Length) is >= 0.001 and <= 20 and var tolerance ? tolerance
            : throw given.Error($"is {given.Text}; give 0.001 to 20 mm");
    }

    public DiagnosticLog Log { get; }

    public Coordinates Coordinates { get; }

    public MaterialList Materials { get; }

    public LaminateList Laminates { get; }

    public double Tolerance { get; }

    public static bool IsMirrored(YamlValue map) => map["mirror"]?.OneOf(("y", true), ("true", true), ("false", false)) ?? false;

    /// <summary>The shifts that <c>repeat: {count: 3, x: 1200}</c> asks for, the first of them zero.</summary>
    public static Vec3[] Shifts(YamlValue map)
    {
        if (map["repeat"] is not { } repeat) return [Vec3.Zero];
        int count = repeat.Allow("count", "x", "y", "z").Required("count").AsInteger();
        var step = Vec3.At([.. Coordinates.AxisNames.Select(axis => repeat[axis]?.As(Dimension.Length) ?? 0)], 0);
        if (count is < 1 or > MaxCopies) throw repeat.Error($"has a count of {count}; give 1 to {MaxCopies}");
        if (step.Length is < 1 or > Coordinates.Largest) throw repeat.Error("needs the step from one copy to the next; give its x, y or z");
        return [.. Enumerable.Range(0, count).Select(copy => step * copy)];
    }

    public static string NameOf(YamlValue map, string kind, int index) =>
        map["name"]?.Text is { Length: > 0 } name ? name : FormattableString.Invariant($"{kind} {index + 1}");

    /// <summary>The entries under <c>plates</c> or <c>pillars</c>, and those under the same key of each drawing.</summary>
    public static IEnumerable<YamlValue> Entries(YamlValue root, string key) => (root["drawings"]?.Items ?? [])
        .Select(drawing => drawing.Mapping == null ? null : NamedByLayer(drawing[key])).Prepend(root[key]).SelectMany(list => list?.Items ?? []);

    /// <summary>A drawing's list, in which a plate, pillar or group of members without a name has that of its layer.</summary>
    public static YamlValue? NamedByLayer(YamlValue? list) => list == null ? null : list with
    {
        Sequence = [.. list.Items.Select(item => item.Mapping == null ? item : item with
        {
            Mapping =
            [
                .. item.Mapping.Select(value => Spelling.Fold(value.Key) == "members" ? NamedByLayer(value)! : value),
                .. (item["name"] == null ? item["layer"]?.Items ?? [] : []).Take(1).Select(layer => layer with { Key = "name" }),
            ],
        })],
    };

    /// <summary>Reads every item of a list, keeping the errors of one and going on to the next.</summary>
    public T[] Each<T>(YamlValue? list, Func<YamlValue, int, IEnumerable<T>> read)
    {
        List<T> items = [];
        foreach (var (index, item) in (list?.Items ?? []).Index())
        {
            var named = item.Mapping != null && item["name"]?.Scalar is { } name ? item with { Key = Spelling.Quote(name) } : item;
            Log.Attempt(() => items.AddRange(read(named, index)));
            if (items.Count > MaxItems) throw list!.Error($"has over {MaxItems} items; split the model into blocks");
        }

        return [.. items];
    }

    /// <summary>A value that the rules depend on: if the file names rules and leaves it out, a warning says what was taken.</summary>
    public T Assumed<T>(YamlValue map, string key, T value)
        where T : struct, Enum
    {
        if (root["rules"] is { IsEmpty: false }) Log.Warn(map.Origin, $"{map.Key} has no '{key}', so the rules take it as {Spelling.Of(value)}; add it");
        return value;
    }

    /// <summary>The plates that a value names, as their own entries spell them.</summary>
    public string[] PlateNames(YamlValue? list) => Known(list, Entries(root, "plates"));

    public string[] GroupNames(YamlValue? list) =>
        Known(list, Entries(root, "plates").SelectMany(plate => plate.Mapping == null ? [] : plate["members"]?.Items ?? []));

    public void RefuseNamesakes(IEnumerable<YamlValue> items)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in Names(items).Where(name => !seen.Add(name.Text)))
            Log.Error(name.Origin, $"the name {Spelling.Quote(name.Text)} is used twice; give each its own");
    }

    private static IEnumerable<YamlValue> Names(IEnumerable<YamlValue> items) =>
        items.Where(item => item.Mapping != null).Select(item => item["name"]).OfType<YamlValue>().Where(name => name.Scalar != null);

    private static string[] Known(YamlValue? list, IEnumerable<YamlValue> items) =>
        [.. (list?.Items ?? []).Select(name => name.OneOf([.. Names(items).Select(known => (known.Text, known.Text)).Distinct()]))];
}
