using FeSolver.IO.Formats.Yaml;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the entries under <c>pillars</c> and <c>supports</c>.</summary>
internal sealed class SupportReader(ModelContext context)
{
    public IEnumerable<Pillar> ReadPillars(YamlValue map, int index)
    {
        map.Allow("name", "mirror", "repeat", "from", "to", "trim", "profile", "material");
        Vec3 from = context.Coordinates.Point(map.Required("from")), to = context.Coordinates.Point(map.Required("to"));
        return ReadPillars(map, index, [.. ModelContext.Shifts(map).Select(shift => (new Segment(from + shift, to + shift), map.Origin))]);
    }

    /// <summary>The pillars of an entry, one in each place.</summary>
    public IEnumerable<Pillar> ReadPillars(YamlValue map, int index, IReadOnlyList<(Segment Line, Origin Origin)> places)
    {
        var profile = ProfileText.Parse(map.Required("profile"));
        var first = new Pillar(
            ModelContext.NameOf(map, "pillar", index),
            default,
            default,
            profile.AsPillar(),
            context.Materials.Find(map.Required("material")))
        {
            Trim = context.PlateNames(map["trim"]),
        };
        var copies = places.Select((place, copy) => first with
        {
            Name = places.Count == 1 ? first.Name : FormattableString.Invariant($"{first.Name} {copy + 1}"),
            From = place.Line.Start,
            To = place.Line.End,
            Origin = place.Origin,
        });

        // A pillar on the centreline is its own mirror image.
        bool mirrored = ModelContext.IsMirrored(map);
        return copies.SelectMany(pillar => !mirrored || Math.Abs(pillar.From.Y) + Math.Abs(pillar.To.Y) <= context.Tolerance
            ? new[] { pillar }
            : [Sided(pillar), Sided(pillar with { From = Mirror.Of(pillar.From), To = Mirror.Of(pillar.To) })]);
    }

    public IEnumerable<SupportRegion> ReadSupports(YamlValue map, int index)
    {
        map.Allow("name", "x", "y", "z", "at", "fix", "cut", "halved", "mirror");
        var region = context.Coordinates.Region(map);
        if ((map["at"] != null) == (region != Box.Everywhere)) throw map.Error("has an entry without one place; give a plane such as 'z: 0', ranges, or a point with 'at'");
        if (map["at"] is { } point) region = Box.Around([context.Coordinates.Point(point)]);
        var fix = map.Required("fix");
        var freedoms = fix.Items.Aggregate(Freedoms.None, (all, item) => all | (FreedomsOf(item) ?? Symmetry(item, region)));
        if (freedoms == Freedoms.None) throw fix.Error("is empty; give clamped, pinned, symmetry or a list such as [ux, uz]");
        var support = new SupportRegion(region, freedoms, map["cut"]?.AsBoolean() ?? false, map.Origin)
        {
            IsSymmetry = fix.Items.Any(item => FreedomsOf(item) == null),
            IsHalved = map["halved"]?.AsBoolean(),
        };
        return ModelContext.IsMirrored(map) ? [support, support with { Region = Mirror.Of(region) }] : [support];
    }

    private static Pillar Sided(Pillar pillar) =>
        pillar with { Name = $"{pillar.Name} {((pillar.From.Y + pillar.To.Y is not 0 and var y ? y : pillar.From.Y) > 0 ? "port" : "starboard")}" };

    // Null for symmetry, whose freedoms depend on the plane.
    private static Freedoms? FreedomsOf(YamlValue item) => item.OneOf<Freedoms?>(
        ("clamped", Freedoms.All), ("pinned", Freedoms.Translations), ("symmetry", null), ("ux", Freedoms.T1), ("uy", Freedoms.T2),
        ("uz", Freedoms.T3), ("rx", Freedoms.R1), ("ry", Freedoms.R2), ("rz", Freedoms.R3));

    private static Freedoms Symmetry(YamlValue fix, Box region) =>
        Enumerable.Range(0, 3).Where(axis => region.Min[axis] == region.Max[axis]).ToArray() is [var normal]
        ? SymmetryPlane.FreedomsOf(normal)
        : throw fix.Error("is symmetry, which needs one plane; give one single coordinate, such as 'y: 0'");
}
