using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Triangulate.Polygon;

namespace FeSolver.Ship.Loading;

/// <summary>A small piece of glass, and what it rests on.</summary>
/// <param name="Foot">The nearest point of the frame or of a mullion, which takes its load.</param>
/// <param name="Mullion">The one that the foot lies on; null for the frame.</param>
/// <param name="AlsoWithin">The other mullions in whose load width it lies.</param>
internal readonly record struct Tile(Vec3 Centre, double Area, Vec3 Foot, Mullion? Mullion, Mullion[] AlsoWithin);

/// <summary>One facet's part of a glazed opening, cut into tiles. It needs no mesh, so the grillage loads glass as the mesh does.</summary>
internal sealed class Pane
{
    // Each triangle of glass is cut into about this many strips; enough for the load to vary smoothly along the frame, or along a mullion.
    private const int Strips = 12, StripsAtMullions = 24;

    // The cosine of 45 degrees. Bearers that are nearer to parallel share a load width.
    private const double Parallel = 0.707;

    private readonly Facet facet;
    private readonly Polygon shape;
    private readonly double tolerance;
    private readonly bool isFlat;
    private readonly (Segment Line, Mullion? Mullion)[] bearers;

    public Pane(ShipStructure structure, Facet facet, FacetOpening opening)
    {
        (this.facet, shape, tolerance) = (facet, opening.Shape, structure.Model.Tolerance);

        // On a curved wall the nearest bearer may be on the next facet.
        var parts = structure.Facets.Where(other => other.Plate == facet.Plate)
            .SelectMany(other => other.Openings.Where(part => ReferenceEquals(part.Opening, opening.Opening)), (other, part) => (Facet: other, part.Shape)).ToList();
        isFlat = parts.Count == 1;
        Segment[] frame = [.. parts.SelectMany(part => FrameOf(part.Facet, part.Shape))];
        Mullions = Mullion.Across(structure, parts, frame);
        bearers = [.. frame.Select(line => (line, (Mullion?)null)), .. Mullions.Select(mullion => (mullion.Line, mullion))];
    }

    public Mullion[] Mullions { get; }

    public Tile[] Tiles => field ??= Mullions.Length == 0
        ? [.. Divide(shape, Strips).Select(piece => new Tile(piece.Centre, piece.Area, piece.Centre, null, []))]
        : [.. Lights().SelectMany(TilesOf)];

    private IEnumerable<Segment> FrameOf(Facet on, Polygon glass) =>
        on.EdgesOf(glass).SelectMany(edge => on.Covered(on.Plating, edge, tolerance).Select(edge.Part));

    // The pieces between mullions are tiled one by one, so that the tiles do not straddle the middle of a light unevenly.
    private IEnumerable<Polygon> Lights()
    {
        var lines = Mullions.Select(mullion => mullion.Line)
            .Where(line => Math.Abs(facet.Normal.Dot(line.Direction)) < Parallel)
            .Select(line => new LineString([facet.ToPlane(line.At(-2 * tolerance)), facet.ToPlane(line.At(line.Length + 2 * tolerance))]));
        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union((Geometry)new MultiLineString([.. FacetGeometry.Rings(shape), .. lines]), FacetGeometry.Grid));
        return polygonizer.GetPolygons().Cast<Polygon>().Where(light => shape.Contains(light.InteriorPoint));
    }

    // A light of a flat pane has its own bearers around it, and need not look at those of a whole row of windows.
    private IEnumerable<Tile> TilesOf(Polygon light)
    {
        var bounds = Box.Around(facet.CornersOf(light));
        var near = Array.FindAll(bearers, bearer => bearer.Line.Bounds.DistanceTo(bounds) <= bounds.Min.DistanceTo(bounds.Max));
        return Divide(light, StripsAtMullions).Select(piece => Rest(piece.Centre, piece.Area, isFlat && near.Length > 0 ? near : bearers));
    }

    private static Tile Rest(Vec3 centre, double area, (Segment Line, Mullion? Mullion)[] bearers)
    {
        var byDistance = bearers.OrderBy(bearer => bearer.Line.DistanceTo(centre)).ToList();
        var (nearest, mullion) = byDistance[0];
        List<Mullion> within = [];
        for (int i = 1; i < byDistance.Count; i++)
        {
            var (line, other) = byDistance[i];
            bool isBeside = other != null && line.ShareOf(centre) is > 0 and < 1;
            if (isBeside && !byDistance.Take(i).Any(nearer => Math.Abs(nearer.Line.Direction.Dot(line.Direction)) > Parallel)) within.Add(other!);
        }

        return new(centre, area, nearest.At(Math.Clamp(nearest.Along(centre), 0, nearest.Length)), mullion, [.. within]);
    }

    // Equal small triangles of each triangle of the shape: their areas and centres sum to its own exactly.
    private IEnumerable<(Vec3 Centre, double Area)> Divide(Polygon glass, int fineness)
    {
        var triangles = ConstrainedDelaunayTriangulator.Triangulate(glass);
        for (int index = 0; index < triangles.NumGeometries; index++)
        {
            var triangle = triangles.GetGeometryN(index);
            var corners = Array.ConvertAll(triangle.Coordinates, facet.ToSpace);
            int strips = (int)Math.Ceiling(fineness * Math.Sqrt(triangle.Length / glass.Length));
            Vec3 u = (corners[1] - corners[0]) / strips, v = (corners[2] - corners[0]) / strips;
            double area = triangle.Area / (strips * strips);
            for (int i = 0; i < strips; i++)
            {
                for (int j = 0; i + j < strips; j++)
                {
                    var corner = corners[0] + u * i + v * j;
                    yield return (corner + (u + v) / 3, area);
                    if (i + j < strips - 1) yield return (corner + (u + v) * (2.0 / 3), area);
                }
            }
        }
    }
}
