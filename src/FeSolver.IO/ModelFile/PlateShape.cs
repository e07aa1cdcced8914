using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads where a plate lies: a rectangle, a polygon, or a section or arc swept along an axis.</summary>
internal sealed class PlateShape(ModelContext context)
{
    public const int MaxCorners = 2000;

    private readonly Coordinates coordinates = context.Coordinates;

    /// <summary>The corners of a region in order around it, where it has no depth along <paramref name="normal"/>.</summary>
    public static Vec3[] Rectangle(Box region, int normal)
    {
        Vec3 Side(int axis) => Axes.Basic[axis % 3] * (region.Max[axis % 3] - region.Min[axis % 3]);
        return [region.Min, region.Min + Side(normal + 1), region.Max, region.Min + Side(normal + 2)];
    }

    /// <summary>Outlines whose normal points forward, to port or up, however their corners were listed.</summary>
    public static Vec3[][] Facing(Vec3[][] outlines)
    {
        var area = outlines.Aggregate(Vec3.Zero, (sum, outline) => sum + Outlines.AreaVector(outline));
        return Outlines.Positive(area) == area ? outlines : [.. outlines.Select(outline => Enumerable.Reverse(outline).ToArray())];
    }

    /// <param name="members">An arc gets a fold under each of these that runs along it.</param>
    public Vec3[][] Read(YamlValue plate, MemberGroup[] members)
    {
        int[] given = [.. Enumerable.Range(0, 3).Where(axis => plate[Coordinates.AxisNames[axis]] != null)];
        if (plate["strips"] is { } strips && plate["arc"] == null) throw strips.Error("belongs to an arc; remove it");
        Vec3[][] outlines = (plate["corners"], plate["section"], plate["arc"], given) switch
        {
            ({ } corners, null, null, []) => [Corners(corners)],
            (null, { } section, null, [var axis]) => Swept(plate, axis, Section(plate, section, axis)),
            (null, null, { } arc, [var axis]) => Swept(plate, axis, Arc(plate, arc, axis, members)),
            (null, null, null, [_, _, _]) => [Rectangle(plate)],
            _ => throw plate.Error("needs one shape; give one coordinate and two ranges, or 'corners', or one range with a 'section' or an 'arc'"),
        };
        return Facing(outlines);
    }

    public Vec3[] Corners(YamlValue list) => list.Items.Count is >= 3 and <= MaxCorners
        ? [.. list.Items.Select(coordinates.Point)]
        : throw list.Error($"has {list.Items.Count} points; give 3 to {MaxCorners}, each as [x, y, z]");

    private Vec3[] Rectangle(YamlValue plate)
    {
        var region = coordinates.Region(plate);
        return Enumerable.Range(0, 3).Where(axis => region.Min[axis] == region.Max[axis]).ToArray() is [var normal]
            ? Rectangle(region, normal)
            : throw plate.Error("needs one coordinate and two ranges; write them like 'z: 2680, x: [0, 6000], y: [-2000, 2000]'");
    }

    private Vec3[][] Swept(YamlValue plate, int axis, Vec3[] section)
    {
        var (from, to) = coordinates.Range(plate.Required(Coordinates.AxisNames[axis]), axis);
        return to > from ? Sweep.Strips(section, Axes.Basic[axis] * (to - from)) : throw plate.Error("is swept over no length; give a range");
    }

    private Vec3[] Section(YamlValue plate, YamlValue points, int axis)
    {
        if (points.Items.Count is < 2 or > Sweep.MaxStrips) throw points.Error($"has {points.Items.Count} points; give 2 to {Sweep.MaxStrips}");
        int[] others = [.. Enumerable.Range(0, 3).Where(other => other != axis)];
        var start = Axes.Basic[axis] * coordinates.Range(plate.Required(Coordinates.AxisNames[axis]), axis).Min;
        return [.. points.Items.Select(point => point.Exactly(2).Zip(others, (value, other) => Axes.Basic[other] * coordinates.Along(value, other))
            .Aggregate(start, (sum, part) => sum + part))];
    }

    private Vec3[] Arc(YamlValue plate, YamlValue arc, int axis, MemberGroup[] members)
    {
        if (arc.Items.Count != 3) throw arc.Error("needs three points; give its start, a point on it and its end");
        int? strips = plate["strips"]?.AsInteger();
        if (strips is < 1 or > Sweep.MaxStrips) throw plate.Required("strips").Error($"is {strips}; give 1 to {Sweep.MaxStrips}");
        var through = Section(plate, arc, axis);
        var plain = Sweep.Arc(through, [], context.Tolerance, strips) ?? throw arc.Error("has its three points in line; move the middle one, or use 'section'");
        var folds = members.Select(group => group.Layout).Where(layout => layout.Across[axis] == 0).SelectMany(layout =>
            layout.Spaced(plain, coordinates.Frames, context.Tolerance).Take(MemberPlacer.MaxPerPlate).Concat(layout.At)
                .Select(position => (layout.Across, position)));
        return Sweep.Arc(through, folds, context.Tolerance, strips)!;
    }
}
