using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;

namespace FeSolver.Ship.Recognition;

/// <summary>One unbroken sheet of plating that a drawing gives.</summary>
/// <param name="Facets">Its flat pieces, with normals to one side.</param>
/// <param name="Source">One of its entities, for messages.</param>
internal sealed record DrawnPlate(Facet[] Facets, Opening[] Openings, Figure Source);

/// <summary>Steps on flat shapes that plans and 3D drawings share.</summary>
internal static class Shapes
{
    /// <summary>None if the corners enclose no area.</summary>
    public static Facet[] FacetOf(Vec3[] corners)
    {
        if (!(Outlines.AreaVector(corners).Length > 0)) return [];
        var plane = Surface.Plane(Outlines.AreaVector(corners).Unit, corners[0]);
        return [new(0, plane, FacetGeometry.PolygonOf([.. corners.Select(plane.ToCoordinate)]))];
    }

    public static Polygon[] Union(IEnumerable<Geometry> shapes) => Pieces(OverlayNGRobust.Union([.. shapes], GeometryFactory.Default));

    public static Polygon[] Pieces(Geometry? shape) =>
        shape == null ? [] : [.. PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Where(piece => !piece.IsEmpty)];

    /// <summary>A shape on a plane, without the points on its straight edges: the mesh would have to keep a node at each.</summary>
    public static Facet Cleaned(Surface plane, Polygon shape, double noise)
    {
        LinearRing Clean(LinearRing ring) =>
            FacetGeometry.PolygonOf(WithoutStraights([.. ring.Coordinates.Skip(1)], plane.ToSpace, noise, _ => false)).Shell;

        var shell = Clean(shape.Shell);
        return new(0, plane, new(shell)) { Plating = [new(shell, [.. shape.Holes.Select(Clean)])] };
    }

    /// <summary>Drops each point of a ring that lies on the line between the points that stay on either side.</summary>
    public static List<T> WithoutStraights<T>(List<T> ring, Func<T, Vec3> place, double noise, Func<T, bool> mustStay)
    {
        Vec3[] points = [.. ring.Select(place)];
        int count = points.Length, first = Enumerable.Range(0, count).MaxBy(i => mustStay(ring[i]) ? double.MaxValue : points[i].DistanceTo(points[0]));
        List<T> kept = [ring[first]];
        for (int from = first, i = first + 1; i < first + count; i++)
        {
            var line = new Segment(points[from % count], points[(i + 1) % count]);
            if (!mustStay(ring[i % count]) && Enumerable.Range(from + 1, i - from).All(between => line.DistanceTo(points[between % count]) <= noise)) continue;
            kept.Add(ring[i % count]);
            from = i;
        }

        return kept.Count >= 3 ? kept : ring;
    }
}
