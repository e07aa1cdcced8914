using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>What a drawing gives a plate in place of a typed shape.</summary>
/// <param name="Lines">The member lines of a layer that lie on it, within a region.</param>
/// <param name="OpeningsOn">The openings of a layer that lie on it.</param>
internal sealed record DrawnShape(
    Vec3[][] Outlines, Opening[] Holes, Origin Origin, Func<YamlValue, Box, Segment[]> Lines, Func<YamlValue, Opening[]> OpeningsOn);

/// <summary>Reads the entries under <c>plates</c> and <c>brackets</c>.</summary>
internal sealed class PlateReader(ModelContext context)
{
    public const int MaxZones = 200;

    /// <summary>The keys of a plate, whether it is typed or drawn.</summary>
    public static readonly string[] SharedKeys =
        ["name", "mirror", "trim", "thickness", "material", "laminate", "location", "tier", "features", "supporting", "zones", "openings", "members"];

    private static readonly (string, Features)[] PlateFeatures =
        [.. Enum.GetValues<Features>().Except([Features.None, Features.Longitudinal]).Select(feature => (Spelling.Of(feature), feature))];

    private readonly PlateShape shape = new(context);

    public static int TierOf(YamlValue map) =>
        map["tier"] is not { } tier ? 1 : tier.AsInteger() is >= 1 and var count ? count : throw tier.Error("counts from 1, the lowest; correct it");

    public static Features FeaturesOf(YamlValue map) =>
        (map["features"]?.Items ?? []).Aggregate(default(Features), (all, feature) => all | feature.OneOf(PlateFeatures));

    public IEnumerable<Plate> ReadPlate(YamlValue map, int index) =>
        Read(map.Allow(["x", "y", "z", "corners", "section", "arc", "strips", .. SharedKeys]), index, null);

    public IEnumerable<Plate> Read(YamlValue map, int index, DrawnShape? drawn)
    {
        var outlines = drawn?.Outlines ?? shape.Read(map, []);
        if (!outlines.All(outline => Outlines.AreaVector(outline).Length > 0))
            throw map.Error("has no area, or its sides cross; give its corners in order around it");
        var normal = Outlines.AreaVector(outlines[outlines.Length / 2]);
        var location = map["location"]?.AsEnum<Location>()
            ?? context.Assumed(map, "location", Outlines.MainAxis(normal) == 2 ? Location.InteriorDeck : Location.Bulkhead);
        var plate = WithPlating(new(ModelContext.NameOf(map, "plate", index), outlines, 0, Material.BuiltIn[0], location, drawn?.Origin ?? map.Origin), map);

        var members = context.Each<MemberGroup>(map["members"], (group, number) =>
            new MemberReader(context, plate, drawn).Read(group, number) is { } placed ? [placed] : []);
        context.RefuseNamesakes(map["members"]?.Items ?? []);
        plate = plate with { Outlines = drawn?.Outlines ?? shape.Read(map, members), Members = members };
        plate = plate with
        {
            Tier = TierOf(map),
            Features = FeaturesOf(map) | (map["location"] == null ? GuessedLocations.Mark : Features.None),
            IsSupporting = map["supporting"]?.AsBoolean() ?? true,
            Trim = context.PlateNames(map["trim"]),
            Zones = context.Each(map["zones"], (zone, _) => ReadZones(zone, plate)),
            Openings = [.. drawn?.Holes ?? [], .. context.Each(map["openings"], (opening, _) => new OpeningReader(context, plate, drawn).Read(opening))],
        };
        if (plate.Openings.Length > Plate.MaxOpenings
            || plate.Zones.Length > MaxZones) throw map.Error($"has over {Plate.MaxOpenings} openings or {MaxZones} zones; split it");
        return ModelContext.IsMirrored(map) ? [plate, Mirror.Of(plate)] : [plate];
    }

    /// <summary>Triangles in the corner between two plates. The copies of one entry share its name, as mirror images do.</summary>
    public IEnumerable<Plate> ReadBrackets(YamlValue map, int index)
    {
        map.Allow("name", "mirror", "corner", "arms", "repeat", "thickness", "material", "laminate");
        var corner = context.Coordinates.Point(map.Required("corner"));
        Vec3[] arms = [Vec3.Zero, .. map.Required("arms").Exactly(2).Select(new Coordinates(null).Point)];
        var bracket = WithPlating(new(ModelContext.NameOf(map, "bracket", index), [], 0, Material.BuiltIn[0], Location.Bulkhead,
            map.Origin)
        { IsSupporting = false }, map);
        Plate[] copies = [.. ModelContext.Shifts(map)
            .Select(shift => bracket with { Outlines = PlateShape.Facing([[.. arms.Select(arm => corner + shift + arm)]]) })];
        return ModelContext.IsMirrored(map) ? [.. copies, .. copies.Select(Mirror.Of)] : copies;
    }

    private static double Thickness(YamlValue value, string plate) => value.As(Dimension.Length) switch
    {
        <= 0 => throw value.Error($"of plate {Spelling.Quote(plate)} is {value.Text}; give a value above zero"),
        < 0.1 or > 1000 => throw value.Error($"of plate {Spelling.Quote(plate)} is {value.Text}, outside 0.1 to 1000 mm; a bare length is in mm, so check its unit"),
        var thickness => thickness,
    };

    // A fault here is logged and not thrown, so that the plate's members and openings are still read.
    private Plate WithPlating(Plate plate, YamlValue map)
    {
        if (map["laminate"] is { } laminate)
        {
            return (map["thickness"] ?? map["material"]) is { } extra
                ? throw extra.Error("comes from the laminate; remove it")
                : context.Laminates.Apply(laminate, plate);
        }

        context.Log.Attempt(() => plate = plate with { Thickness = Thickness(map.Required("thickness"), plate.Name) });
        context.Log.Attempt(() => plate = plate with { Material = context.Materials.Find(map.Required("material")) });
        return plate;
    }

    private Zone[] ReadZones(YamlValue map, Plate plate)
    {
        map.Allow("x", "y", "z", "mirror", "location", "thickness", "material");
        var zone = new Zone(
            context.Coordinates.Region(map),
            map["location"]?.AsEnum<Location>(),
            map["thickness"] is { } thickness ? Thickness(thickness, plate.Name) : null,
            map["material"] is { } material ? context.Materials.Find(material) : null,
            map.Origin);
        if (zone is
            {
                Location: null, Thickness: null,
                Material: null
            }) throw map.Error("has an entry that changes nothing; give its location, thickness or material");
        if (plate.Plies != null && zone is not
            {
                Thickness: null,
                Material: null
            }) throw map.Error("of a laminate can change its location only; make that part a plate of its own");
        return ModelContext.IsMirrored(map) ? [zone, zone with { Region = Mirror.Of(zone.Region) }] : [zone];
    }
}
