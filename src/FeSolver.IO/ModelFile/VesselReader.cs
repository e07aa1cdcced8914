using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the particulars under a file's <c>vessel</c> key.</summary>
internal static class VesselReader
{
    private static readonly (string, string)[] ServiceGroups = [.. new[] { "G1", "G2", "G2A", "G3", "G4", "G5", "G6" }.Select(group => (group, group))];

    /// <summary>Logs what is wrong, and leaves those particulars out.</summary>
    public static Vessel Read(YamlValue root, DiagnosticLog log)
    {
        if (root["vessel"] is not { } map) return new();
        log.Attempt(() => map.Allow("rule_length", "waterline_length", "breadth", "depth", "draught", "speed", "service_group", "aft_perpendicular",
            "baseline"));

        double? Number(string key, Func<YamlValue, double> read)
        {
            double? number = null;
            log.Attempt(() => number = map[key] is { } value ? read(value) : null);
            return number;
        }

        string? group = null;
        log.Attempt(() => group = map["service_group"]?.OneOf(ServiceGroups));
        var vessel = new Vessel
        {
            RuleLength = Number("rule_length", value => Size(value, 2, 600)),
            WaterlineLength = Number("waterline_length", value => Size(value, 2, 600)),
            Breadth = Number("breadth", value => Size(value, 0.5, 150)),
            Depth = Number("depth", value => Size(value, 0.2, 80)),
            Draught = Number("draught", value => Size(value, 0.1, 50)),
            SpeedKnots = Number("speed", value => value.Positive(Dimension.Speed)),
            ServiceGroup = group,
            AftPerpendicular = Number("aft_perpendicular", value => Coordinates.Of(root).Along(value, 0)),
            Baseline = Number("baseline", value => new Coordinates(null).Along(value, 2)),
        };
        if (vessel.Draught >= vessel.Depth) log.Error(map.Required("draught").Origin, "draught is not less than the depth; check both");
        return vessel;
    }

    // A bare length is in mm, so a forgotten "m" would otherwise give a vessel a thousand times too small.
    private static double Size(YamlValue value, double leastMetres, double mostMetres)
    {
        double size = value.Positive(Dimension.Length);
        return size >= leastMetres * 1000 && size <= mostMetres * 1000
            ? size
            : throw value.Error(FormattableString.Invariant($"is {size / 1000} m, outside {leastMetres} to {mostMetres} m; a bare length is in mm, so check its unit"));
    }
}
