using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Midship;
using FeSolver.Studies.Midship.Search;
using static System.FormattableString;

namespace FeSolver.IO.Midship;

/// <summary>What a midship file asks for.</summary>
/// <param name="Root">The file as it was read, to write it again with the sizes found.</param>
internal sealed record MidshipInput(string Title, MidshipSection Section, SizingGoal Goal, double HoldLength, YamlValue Root);

/// <summary>Reads the file of <c>fesolver midship</c>.</summary>
internal static class MidshipReader
{
    private const int MaxBytes = 1 << 20, MostFrontPoints = 50;

    private static readonly Dimension Modulus = new("section modulus", null, ("cm3", 1e3), ("m3", 1e9), ("mm3", 1));
    private static readonly Dimension Inertia = new("moment of inertia", null, ("m4", 1), ("cm4", 1e-8));

    /// <exception cref="InputException">The file has faults; it lists them all.</exception>
    public static MidshipInput Read(string path, DiagnosticLog log) => Read(TextFile.Read(path, MaxBytes), path, log);

    public static MidshipInput Read(string text, string path, DiagnosticLog log)
    {
        var root = YamlFile.Parse(DecimalCommas.Mend(text.Replace('\u00A0', ' ')), path);
        if (root["plates"] != null)
            throw root["plates"]!.Error("belongs to a model file; 'midship' reads a section's 'ship' and 'panels', as in docs/midship.md");
        T? Part<T>(Func<T> read)
        {
            T? value = default;
            log.Attempt(() => value = read());
            return value;
        }

        Part(() => root.Allow(
            "format", "name", "ship", "frame_spacing", "corrosion", "panels", "sizes", "objective", "front", "reference", "cost", "checks", "hull_girder",
            "web_frames", "hold_length", "overrides"));
        var ship = Part(() => ReadShip(root.Required("ship"), log));
        var panels = Part(() => SizeReader.Panels(root, log));
        var (sizes, girder, rates) = (Part(() => SizeReader.Lists(root)), Part(() => ReadGirder(root["hull_girder"])), Part(() => ReadRates(root["cost"])));
        var (checks, frames, goal) = (Part(() => ReadChecks(root["checks"])), Part(() => ReadFrames(root["web_frames"])), Part(() => ReadGoal(root)));
        double? hold = Part(() => root["hold_length"]?.Within(Dimension.Length, "2 m", "100 m"));
        var rules = ship == null ? null : Part(() => ReadRules(root["overrides"], ship, log));
        log.ThrowIfErrors();

        var problem = new MidshipProblem(ship!, panels!, sizes!, rules!) { Girder = girder!, Rates = rates!, Checks = checks!, Frames = frames! };
        if (girder!.ModulusAt < ship!.Depth / 2)
            throw root["hull_girder"]!["modulus_at"]!.Error("is below half the depth; give the height of the upper fibre");
        if (girder.ModulusAt is double.PositiveInfinity) problem = problem with { Girder = girder with { ModulusAt = ship.Depth } };
        return new(root["name"]?.Scalar ?? Path.GetFileNameWithoutExtension(path), new(problem, log), goal!, hold ?? ship.Length / 5, root);
    }

    /// <summary>A value between two limits, which are written as a user would write them.</summary>
    public static double Within(this YamlValue value, Dimension dimension, string least, string most)
    {
        double number = value.As(dimension);
        if (number >= Quantity.Parse(least, dimension, default, "") && number <= Quantity.Parse(most, dimension, default, "")) return number;
        throw value.Error($"is {value.Text}; give {least} to {most}{(dimension == Dimension.Length ? " (a bare length is in mm)" : "")}");
    }

    private static CargoShip ReadShip(YamlValue map, DiagnosticLog log)
    {
        map.Allow("length", "breadth", "depth", "draught", "speed", "block_coefficient", "material_factor", "service_restriction", "density", "cargo_load",
            "air_pipe");
        double Size(string key) => map.Required(key).Within(Dimension.Length, "1 m", "100 m");

        double length = map.Required("length").As(Dimension.Length), draught = Size("draught");
        if (length is < Dnv2013.ShortestShip or > Dnv2013.LongestShip)
            throw map["length"]!.Error(
                Invariant($"is {length / 1000:0.###} m, outside the rule's range of 100 to 500 m; check its unit, or use a rule for such a ship"));
        int restriction = map["service_restriction"] is not { } notation ? 0
            : notation.OneOf([.. Enumerable.Range(0, 5).SelectMany(number => new[] { (Invariant($"R{number}"), number), (Invariant($"{number}"), number) })]);
        var ship = new CargoShip(
            length,
            Size("breadth"),
            Size("depth"),
            draught,
            map.Required("speed").Within(Dimension.Speed, "0 kn", "50 kn"),
            map.Required("block_coefficient").Within(Dimension.Number, "0.3", "1"),
            map["material_factor"]?.Within(Dimension.Number, "1", "1.47") ?? 1,
            restriction,
            map["density"]?.Within(Dimension.Density, "7000 kg/m3", "8500 kg/m3") ?? 7.85e-9,
            map["cargo_load"]?.Within(Dimension.MassPerArea, "0 t/m2", "100 t/m2") ?? double.NaN,
            map["air_pipe"]?.Within(Dimension.Length, "100 mm", "20 m") ?? 760,
            map.Origin);
        if (draught >= ship.Depth) throw map["draught"]!.Error("is not less than the depth, which is outside the rule's range; check both");
        if (ship.Length <= 5 * ship.Breadth || ship.Breadth >= 2.5 * ship.Depth || ship.Block < Dnv2013.LeastBlock)
        {
            log.Warn(map.Origin, Invariant($"L/B is {ship.Length / ship.Breadth:0.##}, B/D {ship.Breadth / ship.Depth:0.##} and CB {ship.Block:0.###}, ")
                + "outside the rule's range for wave moments (L/B over 5, B/D under 2.5, CB from 0.6); give your own moments under 'hull_girder'");
        }

        return ship;
    }

    private static Dnv2013 ReadRules(YamlValue? map, CargoShip ship, DiagnosticLog log)
    {
        Dictionary<string, double> overrides = [];
        if (map == null) return new(ship, overrides);
        RuleReader.ReadOverrides(map.Entries.Count == 1 ? map[Dnv2013.Name] ?? map : map, new Dnv2013(ship, overrides).Coefficients, overrides, log);
        return overrides.GetValueOrDefault("service.reduction") < 1
            ? new(ship, overrides) : throw map.Error("takes away all wave loads; give 'service.reduction' below 1");
    }

    private static GirderSettings ReadGirder(YamlValue? map)
    {
        if (map?.Allow("sagging", "hogging", "modulus", "inertia", "modulus_at") == null) return new();
        double? Moment(string key) => map[key] is { } moment ? Math.Abs(moment.As(Dimension.Moment)) : null;

        double? at = map["modulus_at"] is not { } place ? null
            : place.Text is [>= '0' and <= '9', ..] ? place.As(Dimension.Length)
            : place.OneOf<double?>(("rule", null), ("deck", double.PositiveInfinity));
        return new(Moment("sagging"), Moment("hogging"), map["modulus"]?.Positive(Modulus), 1e12 * map["inertia"]?.Positive(Inertia), at);
    }

    private static CostRates ReadRates(YamlValue? map)
    {
        CostRates usual = new();
        if (map?.Allow("currency", "plate", "stiffener", "consumables", "labour", "stiffener_hours", "plate_hours", "frame_hours") == null) return usual;
        double Rate(string key, double otherwise) => map[key]?.Within(Dimension.Number, "0", "1e9") ?? otherwise;

        if (Rate("plate", usual.Plate) == 0) throw map["plate"]!.Error("costs nothing; give its price for a kg");
        return new(
            Rate("plate", usual.Plate), Rate("stiffener", usual.Stiffener), Rate("consumables", usual.Consumables), Rate("labour", usual.Labour),
            Rate("stiffener_hours", usual.StiffenerHours), Rate("plate_hours", usual.PlateHours), Rate("frame_hours", usual.FrameHours),
            map["currency"]?.Text ?? usual.Currency);
    }

    private static HashSet<MidshipCheck> ReadChecks(YamlValue? value)
    {
        var all = Enum.GetValues<MidshipCheck>();
        (string, MidshipCheck[])[] words =
        [
            ("all", all), ("buckling", [MidshipCheck.PlateBuckling, MidshipCheck.StiffenerBuckling]),
            .. all.Where(check => check != MidshipCheck.ThicknessStep).Select(check => (Spelling.Of(check), new[] { check })),
        ];
        IEnumerable<MidshipCheck> Named(YamlValue list) => list.Items.SelectMany(item => item.OneOf(words));

        HashSet<MidshipCheck> checks = value == null ? [.. all] : value.Mapping == null
            ? [.. Named(value)] : [.. all.Except(Named(value.Allow("except").Required("except")))];
        return checks.Count > 0 ? checks : throw value!.Error("leaves nothing to check; name at least one");
    }

    private static Dictionary<FrameKind, (double?, double?)> ReadFrames(YamlValue? map) => (map?.Allow("bottom", "side").Entries ?? []).ToDictionary(
        frame => (frame with { Scalar = frame.Key }).AsEnum<FrameKind>(),
        frame => (frame.Allow("span", "height")["span"]?.Within(Dimension.Length, "500 mm", "100 m"),
            frame["height"]?.Within(Dimension.Length, "100 mm", "20 m")));

    private static SizingGoal ReadGoal(YamlValue root)
    {
        var goal = new SizingGoal(root["objective"] switch
        {
            null => 0,
            { Mapping: not null } blend => Share(blend.Allow("cost_share").Required("cost_share")),
            var word => word.OneOf(("weight", 0.0), ("cost", 1.0), ("blend", 0.5)),
        });
        if (root["front"] is { } front) goal = goal with { FrontPoints = front.AsInteger() };
        if (goal.FrontPoints is < 0 or 1 or > MostFrontPoints) throw root["front"]!.Error($"is {goal.FrontPoints}; give 0, or 2 to {MostFrontPoints} designs");
        return root["reference"]?.Allow("weight", "cost") is not { } reference ? goal
            : goal with { Reference = (1e6 * Part("weight", Dimension.MassPerLength), Part("cost", Dimension.Number)) };

        double Part(string key, Dimension dimension) => reference.Required(key).Positive(dimension);
    }

    private static double Share(YamlValue value) =>
        Quantity.Is(value.Text, Dimension.Share) ? value.Within(Dimension.Share, "0 %", "100 %") : value.Within(Dimension.Number, "0", "1");
}
