using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snap;

namespace FeSolver.Ship.Recognition;

/// <summary>Curves in one plane as straight edges that meet only at their ends, with loose ends led to what they nearly meet.</summary>
internal sealed class Linework
{
    public const int MaxEdges = 30_000, MaxContacts = 300_000;

    private readonly Surface plane;
    private readonly Gaps gaps;
    private readonly Dictionary<Coordinate, Stroke> arcs = [];

    public Linework(IEnumerable<Curve> curves, Surface plane, Gaps gaps)
    {
        (this.plane, this.gaps) = (plane, gaps);
        List<Edge> edges = [];
        foreach (var curve in curves)
        {
            foreach (var stroke in curve.Strokes)
            {
                Coordinate[] points = [plane.ToCoordinate(stroke.Start), .. stroke.Between(gaps.Sag).Select(plane.ToCoordinate), plane.ToCoordinate(stroke.End)];
                foreach (var point in stroke.IsRound ? points[1..^1] : []) arcs[point] = stroke;
                edges.AddRange(points.Zip(points.Skip(1), (start, end) => new Edge(new(start, end), curve)));
                if (edges.Count > MaxEdges)
                    throw curve.Error($"{curve.Words} brings its outlines to over {MaxEdges} lines and chords; simplify them");
            }
        }

        Edges = Noded(edges);
        if (CloseGaps()) Edges = Noded(Edges);
    }

    public List<Edge> Edges { get; }

    /// <summary>The circular arc that a point lies within, if any.</summary>
    public Stroke? ArcAt(Coordinate point) => arcs.TryGetValue(point, out var arc) ? arc : null;

    /// <summary>The ends that meet nothing, but for those that run just past a junction.</summary>
    public List<(Coordinate Point, Edge Edge)> LooseEnds()
    {
        var ends = Edges.SelectMany(edge => new[] { (Point: edge.Line.P0, Edge: edge), (Point: edge.Line.P1, Edge: edge) }).ToLookup(end => end.Point);
        return [.. ends.Where(meeting => meeting.Count() == 1).Select(meeting => meeting.First())
            .Where(end => end.Edge.Line.Length > gaps.Widest || ends[end.Edge.Beyond(end.Point)].Count() < 3)];
    }

    private static STRtree<Edge> Indexed(List<Edge> edges)
    {
        var tree = new STRtree<Edge>();
        foreach (var edge in edges) tree.Insert(new Envelope(edge.Line.P0, edge.Line.P1), edge);
        return tree;
    }

    private List<Edge> Noded(List<Edge> edges)
    {
        // Lines that all cross each other would make nodes by the square of their number.
        edges = Distinct(edges);
        var (tree, contacts) = (Indexed(edges), 0);
        foreach (var edge in edges)
        {
            contacts += tree.Query(new Envelope(edge.Line.P0, edge.Line.P1)).Count(other => other.Line.Distance(edge.Line) <= gaps.Noise);
            if (contacts > MaxContacts)
                throw edge.Curve.Error($"the lines around {edge.Curve.Words} cross too often to be outlines; check the layer");
        }

        var noder = new SnappingNoder(gaps.Noise);
        noder.ComputeNodes([.. edges.Select(edge => new NodedSegmentString([edge.Line.P0, edge.Line.P1], edge.Curve))]);
        return Distinct(noder.GetNodedSubstrings().SelectMany(part =>
            part.Coordinates.Zip(part.Coordinates.Skip(1), (start, end) => new Edge(new(start, end), (Curve)part.Context))));
    }

    private List<Edge> Distinct(IEnumerable<Edge> edges) => [.. edges.Where(edge => edge.Line.Length > gaps.Noise / 1000)
        .DistinctBy(edge => edge.Line.P0.CompareTo(edge.Line.P1) < 0 ? (edge.Line.P0, edge.Line.P1) : (edge.Line.P1, edge.Line.P0))];

    private bool CloseGaps()
    {
        var (loose, tree) = (LooseEnds(), Indexed(Edges));
        var open = loose.Select(end => end.Point).ToHashSet();
        foreach (var (point, edge) in loose.Where(end => open.Contains(end.Point)))
        {
            var around = new Envelope(point);
            around.ExpandBy(gaps.Widest);
            Edge[] near = [.. tree.Query(around).Where(other => !ReferenceEquals(other, edge))];
            var (end, partner) = near.SelectMany(other => new[] { (End: other.Line.P0, Edge: other), (End: other.Line.P1, Edge: other) })
                .Where(other => open.Contains(other.End) && other.End.Distance(point) <= gaps.Widest)
                .OrderBy(other => other.End.Distance(point)).FirstOrDefault();
            bool isCorner = partner != null;
            if (!isCorner) (end, partner) = Ahead(point, edge, near);
            if (partner == null) continue;

            // Lines go on to where they cross, so that an edge keeps its direction and stays on its support.
            var meeting = edge.Line.LineIntersection(partner.Line) is { } crossing && crossing.Distance(point) + crossing.Distance(end) <= 3 * gaps.Widest
                && (isCorner || partner.Line.Distance(crossing) <= gaps.Noise) ? crossing : end;
            gaps.Closed(point.Distance(end), plane.ToSpace(meeting), edge.Curve);
            edge.Move(point, meeting);
            open.Remove(point);
            if (isCorner && open.Remove(end)) partner.Move(end, meeting);
        }

        return open.Count < loose.Count;
    }

    // What lies behind an end is the line that leads to it.
    private (Coordinate Point, Edge Edge) Ahead(Coordinate end, Edge edge, Edge[] near) => near
        .Select(other => (Point: other.Line.ClosestPoint(end), Edge: other))
        .Where(other => other.Point.Distance(end) <= gaps.Widest && other.Point.Distance(edge.Beyond(end)) >= edge.Line.Length)
        .OrderBy(other => other.Point.Distance(end)).FirstOrDefault();

    internal sealed class Edge(LineSegment line, Curve curve)
    {
        public LineSegment Line => line;

        public Curve Curve => curve;

        public Coordinate Beyond(Coordinate end) => line.P0.Equals2D(end) ? line.P1 : line.P0;

        public void Move(Coordinate end, Coordinate to) => (line.P0, line.P1) = (Beyond(end), to);
    }
}
