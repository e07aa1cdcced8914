using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the entries under a plate's <c>members</c>.</summary>
internal sealed class MemberReader(ModelContext context, Plate plate, DrawnShape? drawn)
{
    private static readonly string[] PlacingKeys = ["across", "spacing", "offset", "except", "at", "through", "from", "to", "supported_at"];

    private readonly Coordinates coordinates = context.Coordinates;

    /// <summary>Null if the group is drawn and none of its lines lies on this plate.</summary>
    public MemberGroup? Read(YamlValue map, int index)
    {
        var layer = drawn == null ? null : map["layer"];
        string[] placing = layer == null ? ["along", "lines", .. PlacingKeys] : ["layer"];
        map.Allow(["name", "profile", "material", "rank", "side", "flange", "elements", "x", "y", "z", "supported_by",
            .. placing, .. OverrideReader.SpanKeys]);
        string name = ModelContext.NameOf(map, $"{plate.Name} members", index);
        var profile = ProfileText.Parse(map.Required("profile"));
        if (profile.IsClosed) throw map.Error("is a hollow section, which only a pillar can be; on a plate write it as a BOX");
        var material = map["material"] is { } own ? context.Materials.Find(own)
            : plate.Material.IsLaminate ? throw map.Error("stands on a laminate; give its 'material'") : plate.Material;
        var rank = map["rank"]?.OneOf(("primary", Role.Primary), ("secondary", Role.Secondary)) ?? context.Assumed(map, "rank", Role.Secondary);

        var layout = new MemberLayout(Vec3.Zero, map["side"] is { } side ? Coordinates.Direction(side) : Inside())
        {
            Region = coordinates.Region(map),
            Flange = map["flange"] is { } flange ? Coordinates.Direction(flange) : null,
            Lines = [.. (map["lines"]?.Items ?? []).Select(Line)],
        };
        if (drawn != null && layer != null)
        {
            layout = layout with { Lines = drawn.Lines(layer, layout.Region), IsDrawn = true };
            if (layout.Lines.Length == 0) return null;
        }

        var group = new MemberGroup(name, profile, material, rank, map.Origin)
        {
            Elements = map["elements"]?.AsEnum<MemberElements>(),
            SupportedBy = context.GroupNames(map["supported_by"]),
            Override = OverrideReader.SpanValues(map, name),
        };
        if (layout.Lines.Length > 0 && map["along"] == null && PlacingKeys.All(key => map[key] == null)) return group with { Layout = layout };

        var along = Coordinates.Direction(map.Required("along"));
        int axis = Outlines.MainAxis(along);
        return group with
        {
            Layout = Placed(map, layout with { Region = Limited(map, layout.Region, axis) }, along),
            SupportedAt = [.. (map["supported_at"]?.Items ?? []).Select(place => coordinates.Along(place, axis))
                .Select(place => With(Box.Everywhere, axis, place, place))],
        };
    }

    private static Box With(Box region, int axis, double min, double max)
    {
        Vec3 Set(Vec3 corner, double value) => axis == 0 ? corner with { X = value } : axis == 1 ? corner with { Y = value } : corner with { Z = value };
        return new(Set(region.Min, Math.Max(min, region.Min[axis])), Set(region.Max, Math.Min(max, region.Max[axis])));
    }

    // Under a deck, inboard of a side, and aft of a wall that faces forward or aft.
    private Vec3 Inside()
    {
        var middle = plate.Outlines[plate.Outlines.Length / 2];
        int axis = Outlines.MainAxis(Outlines.AreaVector(middle));
        return Axes.Basic[axis] * (axis == 1 && Outlines.Mean(middle).Y < 0 ? 1 : -1);
    }

    private Segment Line(YamlValue ends)
    {
        Vec3[] points = [.. ends.Exactly(2).Select(coordinates.Point)];
        return points[0] != points[1] ? new(points[0], points[1]) : throw ends.Error("has a line without length; give each as [[x, y, z], [x, y, z]]");
    }

    private Box Limited(YamlValue map, Box region, int axis)
    {
        double from = map["from"] is { } start ? coordinates.Along(start, axis) : double.NegativeInfinity;
        double to = map["to"] is { } end ? coordinates.Along(end, axis) : double.PositiveInfinity;
        return With(region, axis, Math.Min(from, to), Math.Max(from, to));
    }

    private MemberLayout Placed(YamlValue map, MemberLayout layout, Vec3 along)
    {
        var across = map["across"] is { } stated ? Outlines.Positive(Coordinates.Direction(stated)) : MemberLayout.AcrossFor(along, plate.Outlines);
        if (across == Vec3.Zero) throw map.Error($"would run square through plate {Spelling.Quote(plate.Name)}; give an 'along' that lies in the plate");
        if (Math.Abs(across.Dot(along)) > 0.999) throw map.Error("has 'across' and 'along' in one direction; change one");
        int axis = Outlines.MainAxis(across);
        double[] Positions(string key) => [.. (map[key]?.Items ?? []).Select(value => across[axis] == 1 ? coordinates.Along(value, axis)
            : throw value.Error("is a coordinate, but these members are skew; place them with 'through: [[x, y, z]]'"))];

        var points = map["through"] is not { } list ? [] : list.Items is [{ Sequence: null }, ..] ? [list] : list.Items;
        double[] through = [.. points.Select(point => across.Dot(coordinates.Point(point)))];
        bool onFrames = Spelling.Fold(map["spacing"]?.Text ?? "") is "frame" or "frames";
        if (onFrames && (across != Vec3.UnitX || coordinates.Frames == null))
            throw map.Error("cannot lie on the frames; that needs the 'frames' key, and members that are placed by their x");
        double spacing = onFrames ? 0 : map["spacing"]?.Positive(Dimension.Length) ?? 0;
        if (spacing is > 0 and < 10) throw map.Required("spacing").Error($"of {map.Key} is under 10 mm; a bare length is in mm, so add its unit");
        layout = layout with
        {
            Across = across,
            Spacing = spacing,
            OnFrames = onFrames,
            Offset = Positions("offset").Concat(through).FirstOrDefault(),
            Except = Positions("except"),
            At = [.. Positions("at"), .. through],
        };
        if (spacing == 0 && map["offset"] is { } offset) throw offset.Error("moves the multiples of a 'spacing' in mm; give that, or remove it");
        return spacing > 0 || onFrames || layout.At.Length + layout.Lines.Length > 0
            ? layout : throw map.Error("has no position; give 'spacing', 'at', 'through' or 'lines'");
    }
}
