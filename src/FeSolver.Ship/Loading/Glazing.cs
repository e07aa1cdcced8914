using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>Passes the pressure on a window or a closed door to the nearest point of its frame or of a mullion.</summary>
internal sealed class Glazing(StructureMesh mesh, Plating plating, PatchShapes shapes)
{
    private readonly Dictionary<int, MeshedPane[]> panes = [];
    private readonly Dictionary<int, HashSet<(int A, int B)>> freeEdges = [];

    /// <param name="traction">The force per area on a facet, at a location and a point.</param>
    public void Load(Patch patch, Func<int, Location, Vec3, Vec3> traction, LoadSum sum)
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

    private void Load(MeshedPane pane, Func<Piece, Vec3> forceOn, LoadSum sum)
    {
        Vec3 leftOver = default;
        Dictionary<int, (Vec3 A, Vec3 B)> onBeams = [];
        foreach (var piece in pane.Pieces)
        {
            var force = forceOn(piece);
            if (force == default) continue;
            foreach (var ((a, b, beam), share, factor) in piece.Bearings)
            {
                Vec3 atA = force * (factor * (1 - share)), atB = force * (factor * share);
                leftOver += (piece.Centre - At(a)).Cross(atA) + (piece.Centre - At(b)).Cross(atB);
                if (beam is { } index)
                {
                    var before = onBeams.GetValueOrDefault(index);
                    onBeams[index] = (before.A + atA, before.B + atB);
                    continue;
                }

                sum.Add(a, atA);
                sum.Add(b, atB);
            }
        }

        // The linear load with the same force and moment, so that a long element bends between its nodes too.
        foreach (var (beam, (atA, atB)) in onBeams)
        {
            double length = At(mesh.Model.Beams[beam].A).DistanceTo(At(mesh.Model.Beams[beam].B));
            sum.BeamLoads.Add(new BeamLoad(beam, 0, 1, (atA * 4 - atB * 2) / length, (atB * 4 - atA * 2) / length));
        }

        // On a pane that is not symmetric, moving each force to the frame changes their moment. Its mirror image cancels a part of that.
        foreach (var plane in pane.Mirrors) leftOver = plane.Normal * leftOver.Dot(plane.Normal);
        if (leftOver != default) sum.Spread(pane.Frame, default, default, leftOver, pane.Mirrors);
    }

    private Vec3 At(int node) => mesh.Model.Nodes[node].Position;

    private MeshedPane PaneOf(int index, FacetOpening opening)
    {
        var (facet, pane) = (mesh.Structure.Facets[index], shapes.PaneOf(index, opening));
        Edge[] rim = [.. FrameOf(facet.Plate, opening.Opening).Select(edge => new Edge(edge.A, edge.B))];
        var mullions = pane.Mullions.ToDictionary(mullion => mullion, EdgesAlong);
        Edge[] all = [.. rim, .. mullions.Values.SelectMany(edges => edges)];
        if (all.Length == 0) throw new InputException(opening.Opening.Origin, "this glazed opening has no plating around it to take its load; make it smaller");
        Dictionary<int, double> frame = [];
        foreach (var (a, b, _) in rim.Length > 0 ? rim : all)
        {
            foreach (int node in (int[])[a, b]) frame[node] = frame.GetValueOrDefault(node) + At(a).DistanceTo(At(b));
        }

        // Where the mesh has nothing of a bearer, the nearest other one takes its place.
        Edge[] EdgesOf(Mullion? mullion) => (mullion == null ? rim : mullions[mullion]) is [_, ..] edges ? edges : all;
        Piece[] pieces = [.. pane.Tiles.Select(tile => new Piece(tile.Centre, tile.Area,
            [Nearest(EdgesOf(tile.Mullion), tile.Foot), .. tile.AlsoWithin.SelectMany(mullion => Bending(mullion, EdgesOf(mullion), tile.Centre))]))];
        var mirrors = facet.CornersOf(opening.Shape).SelectMany(corner => shapes.Symmetry.Through(corner)).Where(plane => plane.Side != 0).Distinct();
        return new(pieces, frame, plating.LocationAt(index, facet.ToSpace(opening.Shape.Centroid.Coordinate)), [.. mirrors]);
    }

    private Bearing Nearest(Edge[] edges, Vec3 point)
    {
        double ShareOn(Edge edge) => point.ShareAlong(At(edge.A), At(edge.B));
        var nearest = edges.MinBy(edge => point.DistanceTo(Vec3.Lerp(At(edge.A), At(edge.B), ShareOn(edge))));
        return new(nearest, ShareOn(nearest), 1);
    }

    // Glass may span one way, so a mullion bends under its whole load width. The frame has this tile's load already, and the ends give it back.
    private IEnumerable<Bearing> Bending(Mullion mullion, Edge[] edges, Vec3 centre)
    {
        yield return Nearest(edges, centre);
        foreach (var (at, share) in mullion.Reactions(centre))
        {
            var end = Nearest(edges, at);
            yield return end with { Edge = end.Edge with { Beam = null }, Factor = -share };
        }
    }

    private Edge[] EdgesAlong(Mullion mullion)
    {
        var model = mesh.Model;
        if (mullion.Owner.Kind == ElementKind.Pillar)
        {
            var beams = Enumerable.Range(0, model.Beams.Length).Where(beam => mesh.BeamOwners[beam] == mullion.Owner);
            return [.. beams.Select(beam => new Edge(model.Beams[beam].A, model.Beams[beam].B, beam))];
        }

        var sides = plating.ShellsOf(mullion.Owner.Index).Select(index => model.Shells[index]).SelectMany(shell =>
            Enumerable.Range(0, shell.CornerCount).Select(corner => new Edge(shell[corner], shell[(corner + 1) % shell.CornerCount])));
        return [.. sides.Where(side => mullion.Line.DistanceTo((At(side.A) + At(side.B)) / 2) <= At(side.A).DistanceTo(At(side.B)))];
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

    /// <summary>A side of a shell, or a beam, between two nodes.</summary>
    private readonly record struct Edge(int A, int B, int? Beam = null);

    /// <summary>A point that takes a multiple of a piece's load, a share of the way along an edge.</summary>
    private readonly record struct Bearing(Edge Edge, double Share, double Factor);

    private readonly record struct Piece(Vec3 Centre, double Area, Bearing[] Bearings);

    /// <param name="Mirrors">The planes of symmetry that it runs on through.</param>
    private sealed record MeshedPane(Piece[] Pieces, Dictionary<int, double> Frame, Location Location, SymmetryPlane[] Mirrors);
}
