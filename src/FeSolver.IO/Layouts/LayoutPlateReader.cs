using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Sizing;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Layouts;
using static System.FormattableString;

namespace FeSolver.IO.Layouts;

/// <summary>Reads a plate of a layout file as it is in one compartment.</summary>
internal sealed class LayoutPlateReader
{
    /// <summary>In mm. A smaller plate is a length in metres without its unit.</summary>
    public const double Smallest = 200;

    public static readonly string[] Keys =
    [
        "name", "location", "breadth", "z", "copies", "material", "min_thickness", "pressure", "longitudinals", "transverses", "girders", "allowable_stress",
        "allowable_shear", "span_ratio", "hull_girder_stress",
    ];

    public static readonly string[] MetalKeys = ["tier", "features"], CompositeKeys = ["core", "side_angle", "waterline_angle", "coefficients"];

    private readonly DiagnosticLog log;
    private readonly CompositeReader? composite;
    private readonly MaterialList? metals;
    private readonly Stock stock;
    private readonly bool shear;

    /// <exception cref="InputException">What the plates share has faults.</exception>
    public LayoutPlateReader(YamlValue root, DiagnosticLog log)
    {
        this.log = log;
        var rules = root.Required("rules");
        if (rules.Items.Count == 0) throw rules.Error("names no rule set; give one");
        string[] known = [.. RuleSets.Names, RinaComposite.RuleName];
        if (rules.Items.Select(item => item.OneOf([.. known.Select(name => (name, name))])).ToList().Contains(RinaComposite.RuleName))
        {
            if (rules.Items.Count > 1) throw rules.Error($"has {RinaComposite.RuleName} beside rules for metal; give one or the other");
            if (root["overrides"] is { } overrides)
                throw overrides.Error($"is for the metal rules; give those of {RinaComposite.RuleName} under 'coefficients'");
            composite = new(root, log);
        }
        else
        {
            if (root["coefficients"] is { } given) throw given.Error($"is for {RinaComposite.RuleName}; change a metal rule's under 'overrides'");
            (MetalRules, metals) = (RuleReader.Read(root, VesselReader.Read(root, log), log), new(root["materials"], log));
        }

        stock = root["sizing"] is { } yard ? SizingReader.ReadStock(yard.Allow(SizingReader.StockKeys), Stock.Any) : Stock.Any;
        shear = root["grillage"]?.Allow("shear")["shear"] is not { } switched || GrillageReader.Switch(switched);
        log.ThrowIfErrors();
    }

    public IRuleSet[] MetalRules { get; } = [];

    /// <summary>The plate with <c>girders: [0, 3]</c> written out as <c>girders: {count: [0, 3]}</c>, and its longitudinals alike.</summary>
    public static YamlValue InFull(YamlValue plate) => plate with
    {
        Mapping = [.. plate.Entries.Select(entry => entry.Mapping == null && (entry == plate["girders"] || entry == plate["longitudinals"])
            ? entry with { Scalar = null, Sequence = null, Mapping = [entry with { Key = "count" }] }
            : entry)],
    };

    /// <param name="coefficients">Maps of them, of which later ones win.</param>
    public LayoutPlate Read(YamlValue map, (double Min, double Max) x, IEnumerable<YamlValue> coefficients, bool hasTransverses)
    {
        map.Allow([.. Keys, .. composite == null ? MetalKeys : CompositeKeys]);
        var longitudinals = map["longitudinals"]?.Allow("count", "shape", "min_height", "max_height");
        var transverses = map["transverses"] is { Mapping: null, IsEmpty: false } number
            ? throw number.Error("of a plate takes shape, heights and ends; give their number in the compartment")
            : map["transverses"]?.Allow("shape", "min_height", "max_height", "ends");
        var girders = map["girders"]?.Allow("count", "at", "shape", "min_height", "max_height", "ends");
        double breadth = map.Required("breadth").Positive(Dimension.Length), least = map["min_thickness"]?.Positive(Dimension.Length) ?? 0;
        if (breadth is < Smallest or > Coordinates.Largest)
            throw map.Required("breadth").Error(Invariant($"is {breadth} mm; a bare length is in mm, so check its unit"));
        int[] counts = longitudinals == null ? [0] : LayoutReader.Counts(longitudinals.Required("count"));
        var (places, pressure) = (Girders(girders, breadth), map["pressure"]?.Positive(Dimension.Stress) ?? 0);

        var material = composite?.Material(map.Required("material")) ?? metals!.Find(map.Required("material"));
        (Framing Kind, bool IsUsed)[] framings =
            [(Framing.Longitudinals, counts[^1] > 0), (Framing.Transverses, hasTransverses), (Framing.Girders, places[^1].Length > 0)];
        ILayoutRule[] rules = composite == null
            ? Metal(map, x, material, pressure)
            : [composite.Rule(map, x.Max, pressure, framings.Where(each => each.IsUsed).Select(each => each.Kind), coefficients)];
        ProfileRange Range(YamlValue? group, ProfileShape usual) => RangeOf(group, composite == null ? usual : ProfileShape.Box, rules);
        double[] thicknesses = [.. stock.Plates.Where(thickness => thickness >= least)];
        if (thicknesses.Length == 0) throw map.Required("min_thickness").Error("is more than the thickest plate in stock; lower it, or add a plate");

        return new(map.Key, x.Max - x.Min, breadth, material, rules, thicknesses)
        {
            Copies = map["copies"] is not { } copies ? 1 : copies.AsInteger() is >= 1 and <= LayoutReader.MostItems and var count ? count
                : throw copies.Error($"is {copies.Text}; give 1 to {LayoutReader.MostItems}"),
            Girders = places,
            Longitudinals = counts,
            Profiles = new Dictionary<Framing, ProfileRange>
            {
                [Framing.Longitudinals] = Range(longitudinals, ProfileShape.FlatBar),
                [Framing.Transverses] = Range(transverses, ProfileShape.Tee),
                [Framing.Girders] = Range(girders, ProfileShape.Tee),
            },
            TransverseEnds = Ends(transverses),
            GirderEnds = Ends(girders),
            Shear = shear,
            Core = map["core"]?.Positive(Dimension.MassPerArea),
            Limits = new(
                map["allowable_stress"]?.Positive(Dimension.Stress),
                map["allowable_shear"]?.Positive(Dimension.Stress),
                map["span_ratio"] is not { } ratio ? null : ratio.As(Dimension.Number) is > 1 and var times ? times
                    : throw ratio.Error("is the span over the deflection; give a number such as 200"),
                map["hull_girder_stress"] is { } hull ? GrillageReader.NotNegative(hull, Dimension.Stress) : 0),
            Origin = map.Origin,
        };
    }

    private static double Ends(YamlValue? group) => group?["ends"] is { } ends ? GrillageReader.Fixity(ends) : GridHold.Hinged;

    private static double[][] Girders(YamlValue? girders, double breadth)
    {
        if (girders == null) return [[]];
        if ((girders["at"] ?? girders["count"]) == null) throw girders.Error("has no 'count' and no 'at'; add one");
        if (girders["at"] is not { } at)
            return [.. LayoutReader.Counts(girders.Required("count"))
                .Select(count => Enumerable.Range(1, count).Select(i => breadth * i / (count + 1)).ToArray())];
        if (girders["count"] != null) throw at.Error("stands beside 'count'; give one of them");
        if (at.Items.Count > LayoutReader.MostMembers) throw at.Error($"has over {LayoutReader.MostMembers} places; split the plate");
        double[] edges = [0, .. at.Items.Select(place => place.As(Dimension.Length) + breadth / 2).Order(), breadth];
        return edges.Zip(edges.Skip(1)).All(strip => strip.Second - strip.First >= 50)
            ? [edges[1..^1]]
            : throw at.Error(
                Invariant($"puts a girder outside the plate, or within 50 mm of an edge or another; measure from its middle, up to ±{breadth / 2} mm"));
    }

    private ProfileRange RangeOf(YamlValue? group, ProfileShape usual, ILayoutRule[] rules)
    {
        var shape = group?["shape"]?.OneOf([.. Enum.GetValues<ProfileShape>().Except([ProfileShape.Tube]).Select(each => (Spelling.Of(each), each))]) ?? usual;
        var range = new ProfileRange(shape, stock, any => Array.ConvertAll(rules, rule => rule.Proportions(any)))
        {
            LeastHeight = group?["min_height"]?.Positive(Dimension.Length) ?? 0,
            MostHeight = group?["max_height"]?.Positive(Dimension.Length) ?? ProfileRange.Tallest,
        };
        return range.LeastHeight > range.MostHeight ? throw group!.Error("has a min_height above its max_height; check both")
            : range.IsCutFromPlate || range.List.Length > 0 ? range
            : throw group!.Error("cannot be cut from plate; list the yard's bulbs under 'sizing'");
    }

    // Pressures and limits change along the ship, and both ends of the compartment must pass.
    private ILayoutRule[] Metal(YamlValue map, (double Min, double Max) x, Material material, double pressure)
    {
        var location = map.Required("location").AsEnum<Location>();
        var place = new Place(location, PlateReader.TierOf(map), default, PlateReader.FeaturesOf(map));
        var z = MetalRules.Any(rule => rule.UsesPosition(location).Z) ? map.Required("z") : map["z"];
        foreach (string assumed in MetalRules.SelectMany(rule => rule.Assumptions(location))) log.Warn(map.Origin, assumed);
        return [.. from rule in MetalRules from end in new[] { x.Min, x.Max }
                   select new MetalRule(rule, place with { At = new(end, 0, z?.As(Dimension.Length) ?? 0) }, material, pressure)];
    }
}
