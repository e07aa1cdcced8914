using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace FeSolver.Ship.Structure;

/// <summary>Where lines, planes and regions in space meet the shapes on a facet.</summary>
internal static class FacetGeometry
{
    /// <summary>Overlays round to a millionth of a millimetre, so that they cannot fail on lines that nearly coincide.</summary>
    public static PrecisionModel Grid { get; } = new(1e6);

    public static Polygon PolygonOf(IReadOnlyList<Coordinate> corners) => new(new LinearRing([.. corners, corners[0]]));

    public static Polygon[] Common(Geometry a, Geometry b) => Pieces(OverlayNG.Overlay(a, b, SpatialFunction.Intersection, Grid));

    public static Polygon[] Without(IEnumerable<Polygon> shapes, Polygon cut) =>
    [
        .. shapes.SelectMany(shape => shape.EnvelopeInternal.Intersects(cut.EnvelopeInternal)
            ? Pieces(OverlayNG.Overlay(shape, cut, SpatialFunction.Difference, Grid))
            : [shape]),
    ];

    public static IEnumerable<LineString> Rings(Polygon shape) => shape.InteriorRings.Prepend(shape.ExteriorRing);

    public static Vec3[] CornersOf(this Facet facet, Polygon shape) => [.. shape.ExteriorRing.Coordinates.Skip(1).Select(facet.ToSpace)];

    public static Box Bounds(this Facet facet) => Box.Around(facet.CornersOf(facet.Outline));

    public static IEnumerable<Segment> EdgesOf(this Facet facet, Polygon shape) => Rings(shape).Select(ring => ring.Coordinates)
        .SelectMany(points => points.Zip(points.Skip(1), (start, end) => new Segment(facet.ToSpace(start), facet.ToSpace(end))))
        .Where(edge => edge.Length > 0);

    /// <summary>The point of the facet's plating that is nearest to a point.</summary>
    public static Vec3 Nearest(this Facet facet, Vec3 point)
    {
        var foot = new Point(facet.ToPlane(point));
        return facet.Plating.Select(shape => facet.ToSpace(DistanceOp.NearestPoints(shape, foot)[0])).MinBy(point.DistanceTo);
    }

    /// <summary>The line, longer than the facet, on which normal · point = position; null if that plane is parallel to it.</summary>
    public static Segment? Cut(this Facet facet, Vec3 normal, double position)
    {
        var slope = normal - facet.Normal * facet.Normal.Dot(normal);
        if (slope.Length < 1e-4) return null;
        var bounds = facet.Outline.EnvelopeInternal;
        var centre = facet.ToSpace(bounds.Centre);
        var middle = centre + slope * ((position - normal.Dot(centre)) / slope.Dot(slope));
        var half = Outlines.Positive(facet.Normal.Cross(slope).Unit) * Math.Ceiling(bounds.Diameter);
        return new(middle - half, middle + half);
    }

    /// <summary>The parts of a line that lie on the shapes, their edges included.</summary>
    public static List<Stretch> Covered(this Facet facet, IEnumerable<Polygon> shapes, Segment line, double tolerance) =>
        InPlane(facet, line, tolerance) is { } flat
            ? Stretch.Common(Stretch.Merged(shapes.SelectMany(shape =>
                Beside(facet, shape, line, tolerance, 1).Concat(Beside(facet, shape, line, tolerance, -1)))), [flat])
            : [];

    /// <summary>The parts of a line that have the outline on both sides.</summary>
    public static List<Stretch> Inside(this Facet facet, Segment line, double tolerance) => InPlane(facet, line, tolerance) is { } flat
        ? Stretch.Common(Stretch.Common(Beside(facet, facet.Outline, line, tolerance, 1), Beside(facet, facet.Outline, line, tolerance, -1)), [flat])
        : [];

    /// <summary>The part of the facet's plane in a region, as far as the facet reaches; null if there is none.</summary>
    /// <param name="margin">Widens the region on every side.</param>
    public static Polygon? PlaneWithin(this Facet facet, Box region, double tolerance, double margin = 0)
    {
        var limits = Enumerable.Range(0, 6).Select(side =>
        {
            var axis = Axes.Basic[side / 2];
            double slack = Math.Abs(facet.Normal.Dot(axis)) > 1 - 1e-9 ? Math.Max(tolerance, margin) : margin;
            return side % 2 == 0 ? (axis, region.Min[side / 2] - slack) : (-axis, -region.Max[side / 2] - slack);
        });
        return facet.PlaneWithin(limits);
    }

    /// <summary>The part of the facet's plane where normal · point is at least each position.</summary>
    public static Polygon? PlaneWithin(this Facet facet, IEnumerable<(Vec3 Normal, double Position)> limits)
    {
        var bounds = facet.Outline.EnvelopeInternal.Copy();
        bounds.ExpandBy(100);
        List<Vec3> corners = [.. facet.CornersOf((Polygon)facet.Outline.Factory.ToGeometry(bounds))];
        foreach (var (normal, position) in limits.Where(limit => double.IsFinite(limit.Position)))
        {
            List<Vec3> kept = [];
            for (int i = 0; i < corners.Count; i++)
            {
                Vec3 here = corners[i], next = corners[(i + 1) % corners.Count];
                double a = normal.Dot(here) - position, b = normal.Dot(next) - position;
                if (a >= 0) kept.Add(here);
                if (a * b < 0) kept.Add(Vec3.Lerp(here, next, a / (a - b)));
            }

            corners = kept;
        }

        return corners.Count >= 3 && PolygonOf([.. corners.Select(facet.ToPlane)]) is { Area: > 1e-9 } polygon ? polygon : null;
    }

    private static Polygon[] Pieces(Geometry result) =>
        [.. PolygonExtracter.GetPolygons(result).Cast<Polygon>().Where(piece => piece.Area > 1e-4 * piece.Length)];

    private static Stretch? InPlane(Facet facet, Segment line, double tolerance)
    {
        double start = facet.HeightOf(line.Start), end = facet.HeightOf(line.End);
        if (Math.Abs(start) <= tolerance && Math.Abs(end) <= tolerance) return line.Whole;
        if (Math.Abs(end - start) < 1e-9 || Math.Abs(facet.Normal.Dot(line.Direction)) > 0.05) return null;
        double one = (tolerance - start) / (end - start) * line.Length, two = (-tolerance - start) / (end - start) * line.Length;
        return new(Math.Max(0, Math.Min(one, two)), Math.Min(line.Length, Math.Max(one, two)));
    }

    // The parts of the endless line that have the shape just to one side. A corner within the tolerance counts as on the line.
    private static List<Stretch> Beside(Facet facet, Polygon shape, Segment line, double tolerance, int side)
    {
        var origin = facet.ToPlane(line.Start);
        var (dx, dy) = facet.Surface.Tangential(line.Direction);
        double scale = dx * dx + dy * dy;
        if (scale < 0.5) return [];
        (double Along, double Off) Place(Coordinate point)
        {
            double x = point.X - origin.X, y = point.Y - origin.Y, off = side * (y * dx - x * dy);
            return ((x * dx + y * dy) / scale, Math.Abs(off) <= tolerance ? 0 : off);
        }

        List<double> crossings = [];
        foreach (var points in Rings(shape).Select(ring => ring.Coordinates))
        {
            for (int i = 1; i < points.Length; i++)
            {
                var (a, b) = (Place(points[i - 1]), Place(points[i]));
                if (a.Off > 0 != b.Off > 0) crossings.Add(a.Along + (b.Along - a.Along) * (a.Off / (a.Off - b.Off)));
            }
        }

        crossings.Sort();
        return Stretch.Merged(crossings.Chunk(2).Select(pair => new Stretch(pair[0], pair[1])));
    }
}
