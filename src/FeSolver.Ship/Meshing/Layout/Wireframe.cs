using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Meshing.Layout;

/// <summary>A straight line of the structure, as the vertices that lie on it. A single vertex is a point.</summary>
/// <param name="Sheet">The sheet that it is drawn on, or -1.</param>
internal sealed record Chain(int Sheet, List<int> Vertices)
{
    /// <summary>For a chord of an arc: away from the arc's centre, and one over its radius long.</summary>
    public Vec3 Curvature { get; set; }
}

/// <summary>A stretch between two vertices, shared by every sheet and member that runs along it.</summary>
internal sealed class WireEdge(int a, int b, Segment line)
{
    public int A { get; } = a;

    public int B { get; } = b;

    public Segment Line { get; } = line;

    public double Length { get; } = line.Length;

    public Vec3 Curvature { get; set; }

    public bool IsCurved => Curvature != default;

    /// <summary>The faces beside it.</summary>
    public int FaceCount { get; set; }

    /// <summary>The shares of its length, 0 and 1 among them and in order, where a grid line meets it.</summary>
    public List<double> Marks { get; } = [0, 1];

    /// <summary>The shares at which it is divided before size regions refine it.</summary>
    public double[] Divisions { get; set; } = [];

    /// <summary>From A to B.</summary>
    public int[] Nodes { get; set; } = [];

    public Vec3 At(double share) => Line.AtShare(share) + Curvature * (Length * Length * share * (1 - share) / 2);
}

/// <summary>
/// All lines of a structure, welded into one network in which no two vertices are within the tolerance of each other, and lines
/// meet only at vertices. Sheets that share an edge of it share that edge's nodes, which is what makes the mesh conform.
/// </summary>
internal sealed class Wireframe(Sheet[] sheets, double tolerance)
{
    // Splitting an edge bends it a little, which can bring it near another vertex. That dies out in two or three rounds.
    private const int MaxRounds = 12;

    private readonly Dictionary<(long, long, long), List<int>> cells = [];
    private readonly Dictionary<(int, int), int> edgeIndex = [];
    private readonly List<Chain> chains = [];
    private int[] chainsAt = [];

    public Sheet[] Sheets => sheets;

    public double Tolerance => tolerance;

    public List<Vec3> Vertices { get; } = [];

    public List<WireEdge> Edges { get; } = [];

    /// <summary>For each sheet, the indices of the edges drawn on it.</summary>
    public int[][] SheetEdges { get; private set; } = [];

    /// <summary>For each sheet, the vertices that were put on it as points.</summary>
    public int[][] SheetPoints { get; private set; } = [];

    public Chain Add(Segment line, int sheet)
    {
        int a = Weld(line.Start), b = Weld(line.End);
        chains.Add(new(sheet, a == b ? [a] : [a, b]));
        return chains[^1];
    }

    /// <summary>The nearest vertex within the tolerance, or else a new one. So what is added first keeps its exact place.</summary>
    public int Weld(Vec3 point)
    {
        long Cell(double value) => (long)Math.Floor(value / (16 * tolerance) + 0.37);
        (int found, double least) = (-1, tolerance);
        for (long x = Cell(point.X - tolerance); x <= Cell(point.X + tolerance); x++)
        {
            for (long y = Cell(point.Y - tolerance); y <= Cell(point.Y + tolerance); y++)
            {
                for (long z = Cell(point.Z - tolerance); z <= Cell(point.Z + tolerance); z++)
                {
                    if (!cells.TryGetValue((x, y, z), out var near)) continue;
                    foreach (int vertex in near)
                    {
                        if (Vertices[vertex].DistanceTo(point) is var distance && distance <= least) (found, least) = (vertex, distance);
                    }
                }
            }
        }

        if (found >= 0) return found;
        var key = (Cell(point.X), Cell(point.Y), Cell(point.Z));
        if (!cells.TryGetValue(key, out var cell)) cells[key] = cell = [];
        cell.Add(Vertices.Count);
        Vertices.Add(point);
        return Vertices.Count - 1;
    }

    /// <summary>Splits the lines wherever they cross or pass a vertex, and lists the edges.</summary>
    public void Resolve()
    {
        ListEdges();
        for (int round = 0; round < MaxRounds; round++)
        {
            bool passed = Split(PassedVertices()), crossed = Split(Crossings());
            if (!crossed && !passed) break;
        }

        chainsAt = new int[Vertices.Count];
        foreach (int vertex in chains.SelectMany(chain => chain.Vertices)) chainsAt[vertex]++;
        var points = chains.Where(chain => chain.Vertices.Count == 1).ToLookup(chain => chain.Sheet, chain => chain.Vertices[0]);
        SheetPoints = [.. sheets.Select((_, sheet) => points[sheet].Distinct().ToArray())];
    }

    /// <summary>Whether just two sides meet at a vertex, and nothing else depends on it.</summary>
    public bool IsOnOneOutline(int vertex) => chainsAt[vertex] == 2;

    public IEnumerable<WireEdge> EdgesOf(Chain chain) => chain.Vertices.Zip(chain.Vertices.Skip(1), (a, b) => Edges[edgeIndex[Key(a, b)]]);

    /// <summary>The nodes along a chain, once its edges are divided.</summary>
    public List<int> NodesOf(Chain chain)
    {
        List<int> nodes = [chain.Vertices[0]];
        foreach (var edge in EdgesOf(chain)) nodes.AddRange((edge.A == nodes[^1] ? edge.Nodes : Enumerable.Reverse(edge.Nodes)).Skip(1));
        return nodes;
    }

    private static (int, int) Key(int a, int b) => a < b ? (a, b) : (b, a);

    private void ListEdges()
    {
        Edges.Clear();
        edgeIndex.Clear();
        var onSheet = Array.ConvertAll(sheets, _ => new List<int>());
        foreach (var chain in chains)
        {
            for (int i = 1; i < chain.Vertices.Count; i++)
            {
                var (a, b) = Key(chain.Vertices[i - 1], chain.Vertices[i]);
                if (!edgeIndex.TryGetValue((a, b), out int edge))
                {
                    edgeIndex[(a, b)] = edge = Edges.Count;
                    Edges.Add(new(a, b, new(Vertices[a], Vertices[b])));
                }

                if (chain.Curvature != default) Edges[edge].Curvature = chain.Curvature;
                if (chain.Sheet >= 0) onSheet[chain.Sheet].Add(edge);
            }
        }

        SheetEdges = Array.ConvertAll(onSheet, edges => edges.Distinct().ToArray());
    }

    private List<int>?[] PassedVertices()
    {
        var splits = new List<int>?[Edges.Count];
        var tree = new BoxTree([.. Vertices.Select(point => Box.Around(point))]);
        List<int> near = [];
        for (int index = 0; index < Edges.Count; index++)
        {
            var edge = Edges[index];
            foreach (int vertex in tree.Near(edge.Line.Bounds, tolerance, near))
            {
                // Both new edges must be shorter than the old one, or a small triangle would be split for ever.
                var point = Vertices[vertex];
                if (vertex == edge.A || vertex == edge.B || edge.Line.DistanceTo(point) > tolerance) continue;
                if (Math.Max(point.DistanceTo(edge.Line.Start), point.DistanceTo(edge.Line.End)) < edge.Length) (splits[index] ??= []).Add(vertex);
            }
        }

        return splits;
    }

    private List<int>?[] Crossings()
    {
        var splits = new List<int>?[Edges.Count];
        List<int> near = [];
        for (int index = 0; index < sheets.Length; index++)
        {
            int[] own = SheetEdges[index];
            var sheet = sheets[index];
            var flat = Array.ConvertAll(own, edge => (A: sheet.Surface.ToPlane(Edges[edge].Line.Start), B: sheet.Surface.ToPlane(Edges[edge].Line.End)));
            var boxes = Array.ConvertAll(flat, line => Box.Around(new Vec3(line.A.X, line.A.Y, 0), new Vec3(line.B.X, line.B.Y, 0)));
            var tree = new BoxTree(boxes);
            for (int i = 0; i < own.Length; i++)
            {
                foreach (int j in tree.Near(boxes[i], 0, near))
                {
                    WireEdge one = Edges[own[i]], other = Edges[own[j]];
                    if (j <= i || one.A == other.A || one.A == other.B || one.B == other.A || one.B == other.B) continue;
                    if (Vec2.Crossing(flat[i].A, flat[i].B, flat[j].A, flat[j].B) is not { } share) continue;
                    int vertex = Weld(one.Line.AtShare(share));
                    if (vertex != one.A && vertex != one.B) (splits[own[i]] ??= []).Add(vertex);
                    if (vertex != other.A && vertex != other.B) (splits[own[j]] ??= []).Add(vertex);
                }
            }
        }

        return splits;
    }

    private bool Split(List<int>?[] splits)
    {
        if (Array.TrueForAll(splits, split => split is null)) return false;
        for (int edge = 0; edge < splits.Length; edge++)
        {
            var line = Edges[edge].Line;
            if (splits[edge] is { Count: > 1 } split) splits[edge] = [.. split.Distinct().OrderBy(vertex => line.ShareOf(Vertices[vertex]))];
        }

        foreach (var vertices in chains.Select(chain => chain.Vertices))
        {
            int[] old = [.. vertices];
            vertices.RemoveRange(1, old.Length - 1);
            for (int i = 1; i < old.Length; i++)
            {
                if (splits[edgeIndex[Key(old[i - 1], old[i])]] is { } split)
                {
                    for (int k = 0; k < split.Count; k++) Extend(vertices, split[old[i - 1] < old[i] ? k : split.Count - 1 - k]);
                }

                Extend(vertices, old[i]);
            }
        }

        ListEdges();
        return true;
    }

    // Two edges that pass the same vertex would go there and back; the spur is left out.
    private static void Extend(List<int> vertices, int vertex)
    {
        if (vertices.Count > 1 && vertices[^2] == vertex) vertices.RemoveAt(vertices.Count - 1);
        else vertices.Add(vertex);
    }
}
