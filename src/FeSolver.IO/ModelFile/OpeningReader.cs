using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the entries under a plate's <c>openings</c>.</summary>
internal sealed class OpeningReader(ModelContext context, Plate plate, DrawnShape? drawn)
{
    private readonly Coordinates coordinates = context.Coordinates;

    public Opening[] Read(YamlValue map)
    {
        var given = drawn != null && map["layer"] != null
            ? drawn.OpeningsOn(map.Allow("name", "layer", "glazed", "notch", "mirror").Required("layer"))
            : ModelContext.Shifts(map.Allow("name", "x", "y", "z", "corners", "centre", "center", "diameter", "radius", "glazed", "notch", "repeat", "mirror"))
                .Select(shift => Read(map, shift));
        Opening[] copies = [.. given.Select(opening => opening with
        {
            IsGlazed = map["glazed"]?.AsBoolean() ?? false,
            IsNotch = map["notch"]?.AsBoolean() ?? false,
        })];
        return ModelContext.IsMirrored(map) ? [.. copies, .. copies.Select(Mirror.Of)] : copies;
    }

    private Opening Read(YamlValue map, Vec3 shift)
    {
        double radius = map["radius"]?.As(Dimension.Length) ?? 0;
        if (radius < 0) throw map.Required("radius").Error("is below zero; correct it");
        int[] given = [.. Enumerable.Range(0, 3).Where(axis => map[Coordinates.AxisNames[axis]] != null)];
        var diameter = map["diameter"]?.Positive(Dimension.Length);
        if (diameter != null && radius > 0) throw map.Error("has both a diameter and a radius; remove one");
        return (map["corners"], map["centre"] ?? map["center"], given.Length, diameter) switch
        {
            ({ } corners, null, 0, null) => Polygon(map, [.. new PlateShape(context).Corners(corners).Select(corner => corner + shift)], radius),
            (null, { } centre, 0, _) when diameter != null || radius > 0 => Circle(map, coordinates.Point(centre) + shift, diameter / 2 ?? radius),
            (null, null, >= 2, _) => Seen(map, shift, given, radius, diameter),
            _ => throw map.Error("has an entry without one shape; give two ranges, or 'centre' and 'diameter', or 'corners'"),
        };
    }

    // Two coordinates or ranges, as a plan or an elevation shows them. The third follows from the plate.
    private Opening Seen(YamlValue map, Vec3 shift, int[] given, double radius, double? diameter)
    {
        var region = coordinates.Region(map);
        int[] flat = [.. given.Where(axis => region.Min[axis] == region.Max[axis])];
        if (diameter != null ? flat.Length != given.Length : flat.Length != given.Length - 2)
            throw map.Error("has an entry that is neither a rectangle nor a circle; give two ranges, or single coordinates and a 'diameter'");
        if (given.Length == 3)
        {
            return diameter != null ? Circle(map, region.Min + shift, diameter.Value / 2)
                : Polygon(map, [.. PlateShape.Rectangle(region, flat[0]).Select(corner => corner + shift)], radius);
        }

        int view = 3 - given.Sum();
        var sight = Axes.Basic[view];
        Vec3 Known(Vec3 point) => Vec3.At([.. Enumerable.Range(0, 3).Select(axis => axis == view ? 0 : point[axis])], 0) + shift;

        var (min, max) = (Known(region.Min), Known(region.Max));
        var facing = plate.Outlines.Where(outline => Math.Abs(Outlines.AreaVector(outline).Unit.Dot(sight)) > 0.05).ToArray();
        if (facing.Length == 0)
            throw map.Error($"has an entry that sees plate {Spelling.Quote(plate.Name)} edge on; give the two coordinates that lie in the plate");
        var strip = facing.MinBy(outline => Box.Around(outline).Contains(OnPlane(outline, (min + max) / 2, sight), context.Tolerance) ? 0 : 1)!;
        if (diameter != null) return Circle(map, OnPlane(strip, min, sight), diameter.Value / 2);
        var depth = OnPlane(strip, (min + max) / 2, sight) - (min + max) / 2;
        var corners = PlateShape.Rectangle(new(min, max), view).Select(corner => plate.Outlines.Length == 1 ? OnPlane(strip, corner, sight) : corner + depth);
        return new([.. corners], [radius, radius, radius, radius], map.Origin);
    }

    private Opening Circle(YamlValue map, Vec3 centre, double radius)
    {
        var strip = plate.Outlines.MinBy(outline => Height(outline, centre) + (Box.Around(outline).Contains(centre, Slack) ? 0 : Coordinates.Largest))!;
        RefuseOffPlate(map, strip, centre);
        var (x, y, normal) = Outlines.AxesOf(Outlines.AreaVector(strip).Unit);
        centre = OnPlane(strip, centre, normal);
        Vec3[] square = [centre - (x + y) * radius, centre + (x - y) * radius, centre + (x + y) * radius, centre - (x - y) * radius];
        return new(square, [radius, radius, radius, radius], map.Origin) { Reach = plate.Outlines.Length == 1 ? double.PositiveInfinity : radius };
    }

    private Opening Polygon(YamlValue map, Vec3[] given, double radius)
    {
        Vec3[] corners = [.. given.Where((corner, i) => corner != given[(i + 1) % given.Length])];
        if (plate.Outlines is [var flat])
        {
            foreach (var corner in corners) RefuseOffPlate(map, flat, corner);
            corners = [.. corners.Select(corner => OnPlane(flat, corner, Outlines.AreaVector(flat).Unit))];
        }

        return corners.Length >= 3 ? new(corners, [.. corners.Select(_ => radius)], map.Origin)
            : throw map.Error("has an entry with no area; check its corners");
    }

    // A point on either face of the plating is on the plate.
    private double Slack => context.Tolerance + plate.Thickness;

    private void RefuseOffPlate(YamlValue map, Vec3[] outline, Vec3 point)
    {
        if (Height(outline, point) is var height && height > Slack)
            throw new InputException(map.Origin,
                FormattableString.Invariant($"the opening at {point} lies outside plate {Spelling.Quote(plate.Name)}, {height:0.#} mm off its plane; move it"));
    }

    private static double Height(Vec3[] outline, Vec3 point) => Math.Abs(Outlines.AreaVector(outline).Unit.Dot(point - outline[0]));

    private static Vec3 OnPlane(Vec3[] outline, Vec3 point, Vec3 direction)
    {
        var normal = Outlines.AreaVector(outline).Unit;
        return point + direction * (normal.Dot(outline[0] - point) / normal.Dot(direction));
    }
}
