using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace FeSolver.Ship.Loading;

/// <summary>Passes the pressure on a window or a closed door to the nearest point of its frame.</summary>
internal sealed class Glazing(StructureMesh mesh, Plating plating)
{
    // Each triangle of a pane is cut into this many strips; enough for the load to vary smoothly along the frame.
    private const int Strips = 12;

    private readonly Dictionary<int, Pane[]> panes = [];
    private readonly Dictionary<int, HashSet<(int A, int B)>> freeEdges = [];

    /// <param name="traction">The force per area on a facet, at a location and a point.</param>
    public void Load(Patch patch, Func<int, Model.Location, Vec3, Vec3> traction, LoadSum sum)
    {
        foreach (int facet in plating.FacetsOf(patch))
        {
            if (!panes.TryGetValue(facet, out var glazed))
                panes[facet] = glazed = [.. mesh.Structure.Facets[facet].Openings.Where(opening => opening.Opening.IsGlazed).Select(opening => PaneOf(facet, opening))];
            var region = plating.RegionOn(facet, patch.Region);
            foreach (var pane in glazed.Where(pane => patch.Locations?.Contains(pane.Location) != false))
                Load(pane, piece => region.Contains(piece.Centre, 0) ? traction(facet, pane.Location, piece.Centre) * piece.Area : default, sum);
        }
    }

    private void Load(Pane pane, Func<Piece, Vec3> forceOn, LoadSum sum)
    {
        Vec3 leftOver = default;
        foreach (var piece in pane.Pieces)
        {
            var force = forceOn(piece);
            sum.Add(piece.A, force * (1 - piece.Share));
            sum.Add(piece.B, force * piece.Share);
            leftOver += (piece.Centre - Vec3.Lerp(At(piece.A), At(piece.B), piece.Share)).Cross(force);
        }

        // On a pane that is not symmetric, moving each force to the frame changes their moment.
        if (leftOver != default) sum.Spread(pane.Frame, default, default, leftOver);
    }

    private Vec3 At(int node) => mesh.Model.Nodes[node].Position;

    private Pane PaneOf(int index, FacetOpening opening)
    {
        var facet = mesh.Structure.Facets[index];
        var edges = FrameOf(facet.Plate, opening.Opening);
        if (edges.Count == 0) throw new InputException(opening.Opening.Origin, "this glazed opening has no plating around it to take its load; make it smaller");
        Dictionary<int, double> frame = [];
        foreach (var (a, b) in edges)
        {
            foreach (int node in (int[])[a, b]) frame[node] = frame.GetValueOrDefault(node) + At(a).DistanceTo(At(b));
        }

        List<Piece> pieces = [];
        foreach (var (centre, area) in Tiles(facet, opening.Shape))
        {
            double ShareOn((int A, int B) edge) => centre.ShareAlong(At(edge.A), At(edge.B));
            var nearest = edges.MinBy(edge => centre.DistanceTo(Vec3.Lerp(At(edge.A), At(edge.B), ShareOn(edge))));
            pieces.Add(new(centre, area, nearest.A, nearest.B, ShareOn(nearest)));
        }

        return new([.. pieces], frame, plating.LocationAt(index, facet.ToSpace(opening.Shape.Centroid.Coordinate)));
    }

    // The free edges of a plate's plating that lie along an opening, on whichever facets it crosses.
    private List<(int A, int B)> FrameOf(int plate, Opening opening)
    {
        var facets = mesh.Structure.Facets;
        var outlines = facets.Where(facet => facet.Plate == plate)
            .SelectMany(facet => facet.Openings.Where(part => ReferenceEquals(part.Opening, opening)), (facet, part) => (Facet: facet, part.Shape)).ToList();
        return [.. FreeEdges(plate).Where(edge => outlines.Any(outline =>
        {
            var middle = (At(edge.A) + At(edge.B)) / 2;
            double reach = mesh.Structure.Model.Tolerance + 0.25 * At(edge.A).DistanceTo(At(edge.B));
            var flat = outline.Shape.Factory.CreatePoint(outline.Facet.ToPlane(middle));
            return Math.Abs(outline.Facet.HeightOf(middle)) <= reach && outline.Shape.IsWithinDistance(flat, reach);
        }))];
    }

    private HashSet<(int A, int B)> FreeEdges(int plate)
    {
        if (freeEdges.TryGetValue(plate, out var free)) return free;
        free = freeEdges[plate] = [];
        var facets = Enumerable.Range(0, mesh.Structure.Facets.Length).Where(facet => mesh.Structure.Facets[facet].Plate == plate);
        foreach (var shell in facets.SelectMany(plating.ShellsOf).Select(index => mesh.Model.Shells[index]))
        {
            for (int corner = 0; corner < shell.CornerCount; corner++)
            {
                int from = shell[corner], to = shell[(corner + 1) % shell.CornerCount];
                var edge = (Math.Min(from, to), Math.Max(from, to));
                if (!free.Remove(edge)) free.Add(edge);
            }
        }

        return free;
    }

    // Equal small triangles of each triangle of the shape: their areas and centres sum to its own exactly.
    private static IEnumerable<(Vec3 Centre, double Area)> Tiles(Facet facet, Polygon shape)
    {
        var triangles = ConstrainedDelaunayTriangulator.Triangulate(shape);
        for (int index = 0; index < triangles.NumGeometries; index++)
        {
            var triangle = triangles.GetGeometryN(index);
            var corners = Array.ConvertAll(triangle.Coordinates, facet.ToSpace);
            int strips = (int)Math.Ceiling(Strips * Math.Sqrt(triangle.Length / shape.Length));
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

    /// <summary>A bit of a pane, and the point of the frame that takes its load: a share of the way from node A to node B.</summary>
    private readonly record struct Piece(Vec3 Centre, double Area, int A, int B, double Share);

    private sealed record Pane(Piece[] Pieces, Dictionary<int, double> Frame, Model.Location Location);
}
