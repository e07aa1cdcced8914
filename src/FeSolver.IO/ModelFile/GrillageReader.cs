using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads a model file's <c>grillage</c> key.</summary>
internal static class GrillageReader
{
    private static readonly string[] Keys = ["shear", "torsion", "effective_breadth", "allowable_stress", "hull_girder_stress", "edges"];
    private static readonly Dimension Spring = new("moment per radian", null, ("kNm/rad", 1e6), ("Nm/rad", 1e3), ("Nmm/rad", 1), ("MNm/rad", 1e9));

    /// <exception cref="InputException">It has faults; all are listed.</exception>
    public static GrillageSettings Read(YamlValue root, ShipModel model, DiagnosticLog log)
    {
        if (root["grillage"] is not { } map) return new();
        Dictionary<string, GrillageSettings> plates = [];
        var coordinates = new Coordinates(model.Frames);
        var common = Read(map, new(), [.. Keys, "plates"], coordinates, log);
        log.Attempt(() =>
        {
            foreach (var entry in map["plates"]?.Entries ?? [])
                log.Attempt(() => plates[PlateNamed(entry.Key, model, entry.Origin)] = Read(entry, common, Keys, coordinates, log));
        });
        log.ThrowIfErrors();
        return common with { Plates = plates };
    }

    /// <summary>A plate's name as the model spells it.</summary>
    public static string PlateNamed(string name, ShipModel model, Origin origin)
    {
        string[] names = [.. model.Plates.Select(plate => plate.Name).Distinct()];
        return Array.Find(names, known => known == name) ?? Array.Find(names, known => Spelling.Fold(known) == Spelling.Fold(name))
            ?? throw new InputException(origin, $"no plate is named {Spelling.Quote(name)}; {Spelling.Suggest(name, names)}");
    }

    public static bool Switch(YamlValue value) => value.OneOf(("on", true), ("off", false), ("true", true), ("false", false), ("yes", true), ("no", false));

    /// <summary>Hinged, clamped or a spring's stiffness, as <see cref="GridHold.Fixity"/> has them.</summary>
    public static double Fixity(YamlValue value) => value.Text is [>= '0' and <= '9' or '-' or '+' or '.', ..]
        ? value.Positive(Spring)
        : value.OneOf(("hinged", GridHold.Hinged), ("clamped", GridHold.Clamped), ("pinned", GridHold.Hinged), ("simply-supported", GridHold.Hinged));

    public static double NotNegative(YamlValue value, Dimension dimension) =>
        value.As(dimension) is >= 0 and var number ? number : throw value.Error($"is {value.Text}; give its size, without a sign");

    private static GrillageSettings Read(YamlValue map, GrillageSettings settings, string[] keys, Coordinates coordinates, DiagnosticLog log)
    {
        void Take(string key, Func<YamlValue, GrillageSettings> read) => log.Attempt(() => settings = map[key] is { } value ? read(value) : settings);
        EdgeFixity Edge(YamlValue edge) => edge.Mapping == null
            ? new(Box.Everywhere, Fixity(edge), edge.Origin)
            : new(coordinates.Region(edge.Allow("x", "y", "z", "fix")), Fixity(edge.Required("fix")), edge.Origin);

        log.Attempt(() => map.Allow(keys));
        Take("shear", value => settings with { Shear = Switch(value) });
        Take("torsion", value => settings with { Torsion = Switch(value) });
        Take("effective_breadth", value => settings with { EffectiveBreadth = NotNegative(value, Dimension.Length) });
        Take("allowable_stress", value => settings with { AllowableStress = value.Positive(Dimension.Stress) });
        Take("hull_girder_stress", value => settings with { HullGirderStress = NotNegative(value, Dimension.Stress), Origin = value.Origin });
        Take("edges", value => settings with { Edges = [.. settings.Edges, .. value.Items.Select(Edge)] });
        return settings;
    }
}
