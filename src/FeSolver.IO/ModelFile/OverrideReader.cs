using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the user's own spans and panel sizes.</summary>
internal static class OverrideReader
{
    public static readonly string[] SpanKeys = ["span", "load_width", "ends", "opening_factor", "location"];

    public static SpanOverride ReadSpan(YamlValue map) =>
        SpanValues(map.Allow(["name", .. SpanKeys]), map.Required("name").Text)
            ?? throw map.Error($"changes nothing; give one of: {string.Join(", ", SpanKeys)}");

    public static PanelOverride ReadPanel(YamlValue map) => new(map.Allow("name", "short_side", "long_side", "location").Required("name").Text, map.Origin)
    {
        ShortSide = Size(map["short_side"]),
        LongSide = Size(map["long_side"]),
        Location = map["location"]?.AsEnum<Location>(),
    };

    /// <summary>Null if the map has none of <see cref="SpanKeys"/>.</summary>
    public static SpanOverride? SpanValues(YamlValue map, string name) => SpanKeys.All(key => map[key] == null) ? null : new(name, map.Origin)
    {
        Length = Size(map["span"]),
        Spacing = Size(map["load_width"]),
        Ends = map["ends"]?.AsEnum<EndCondition>(),
        OpeningFactor = map["opening_factor"] is not { } factor ? null
            : factor.As(Dimension.Number) is >= 1 and <= 20 and var value ? value : throw factor.Error($"is {factor.Text}; give 1 to 20"),
        Location = map["location"]?.AsEnum<Location>(),
    };

    // A span of "2.99" would pass every rule.
    private static double? Size(YamlValue? value) => value?.As(Dimension.Length) switch
    {
        < 30 or > 100_000 => throw value.Error($"is {value.Text}, outside 30 mm to 100 m; a bare length is in mm, so check its unit"),
        var size => size,
    };
}
