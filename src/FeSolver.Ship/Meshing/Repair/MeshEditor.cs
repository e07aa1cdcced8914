using FeSolver.Ship.Meshing.Filling;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Repair;

/// <summary>Makes local changes to a mesh, and keeps track of what each node stands for.</summary>
internal sealed class MeshEditor(RawMesh mesh, Wireframe wire, SupportRegion[] supports)
{
    // Moving a sheet off its plane, or its free edge, counts this many times as much as sliding a line across a plate.
    private const double ShapeWeight = 4;

    private const double PinchWeight = 12;

    private readonly NodeAdjacency around = new(mesh.Nodes.Count, mesh.Cells.Count, (cell, buffer) => mesh.Cells[cell].Nodes(buffer));
    private readonly ILookup<int, WireEdge> edgesAt = wire.Edges.SelectMany(edge => new[] { (Vertex: edge.A, edge), (Vertex: edge.B, edge) })
        .ToLookup(end => end.Vertex, end => end.edge);
    private readonly WireEdge[] divided = [.. wire.Edges.Where(edge => edge.Nodes.Length > 2)];
    private readonly int[] firstNodes = [.. wire.Edges.Where(edge => edge.Nodes.Length > 2).Select(edge => edge.Nodes[1])];
    private readonly int[] lastNodes = [.. wire.Edges.Where(edge => edge.Nodes.Length > 2).Select(edge => edge.Nodes[^2])];
    private readonly Dictionary<int, List<int>> addedAround = [];
    private readonly Dictionary<int, List<WireEdge>> edgesOf = [];
    private readonly HashSet<int> pinned = [];
    private readonly Stack<Action> undo = [];
    private readonly int firstNew = mesh.Nodes.Count;

    public RawMesh Mesh => mesh;

    /// <summary>The cells that were changed since <see cref="Commit"/>, each with the score that it had.</summary>
    public SortedDictionary<int, double> Changed { get; } = [];

    public int[] Around(int node) => [.. (node < firstNew ? around[node].ToArray() : []).Union(addedAround.GetValueOrDefault(node) ?? [])
        .Where(cell => cell < mesh.Cells.Count && mesh.Cells[cell].Has(node))];

    /// <param name="index">The number of cells, to add one.</param>
    public void Set(int index, Cell cell)
    {
        if (index == mesh.Cells.Count) mesh.Cells.Add(Cell.Of(cell.Face, []));
        var old = mesh.Cells[index];
        Changed.TryAdd(index, mesh.Score(old));
        undo.Push(() => mesh.Cells[index] = old);
        mesh.Cells[index] = cell;
        for (int corner = 0; corner < cell.Count; corner++)
        {
            if (!addedAround.TryAdd(cell[corner], [index])) addedAround[cell[corner]].Add(index);
        }
    }

    public void Move(int node, Vec3 to)
    {
        foreach (int cell in Around(node)) Changed.TryAdd(cell, mesh.Score(mesh.Cells[cell]));
        var old = mesh.Nodes[node];
        undo.Push(() => mesh.Nodes[node] = old);
        mesh.Nodes[node] = to;
    }

    /// <summary>Lets a node stand for another from now on. Its cells must be changed too.</summary>
    public void Merge(int node, int target)
    {
        var old = EdgesOf(target);
        edgesOf[target] = [.. old.Union(EdgesOf(node))];
        bool pins = IsVertex(node) && pinned.Add(target);
        mesh.MergedInto[node] = target;
        undo.Push(() =>
        {
            edgesOf[target] = old;
            if (pins) pinned.Remove(target);
            mesh.MergedInto.Remove(node);
        });
    }

    /// <summary>Adds a node between two others, and to the lines that run from one to the other. Their cells must be changed too.</summary>
    public int Insert(int a, int b, double share)
    {
        int node = mesh.Nodes.Count;
        mesh.Nodes.Add(Vec3.Lerp(mesh.Nodes[a], mesh.Nodes[b], share));
        edgesOf[node] = [.. EdgesOf(a).Intersect(EdgesOf(b))];
        foreach (var edge in edgesOf[node])
        {
            int[] old = edge.Nodes, now = Array.ConvertAll(old, mesh.Survivor);
            int at = Enumerable.Range(1, old.Length - 1).FirstOrDefault(k => (now[k - 1], now[k]) == (a, b) || (now[k - 1], now[k]) == (b, a));
            if (at > 0) edge.Nodes = [.. old[..at], node, .. old[at..]];
            undo.Push(() => edge.Nodes = old);
        }

        return node;
    }

    public void Commit()
    {
        undo.Clear();
        Changed.Clear();
    }

    /// <summary>Takes back all that was done since <see cref="Commit"/>.</summary>
    public void Undo()
    {
        while (undo.TryPop(out var step)) step();
        Changed.Clear();
    }

    public bool IsVertex(int node) => node < wire.Vertices.Count || pinned.Contains(node);

    /// <summary>The edges of the wireframe that a node is on.</summary>
    public List<WireEdge> EdgesOf(int node)
    {
        if (edgesOf.TryGetValue(node, out var found)) return found;
        if (node < wire.Vertices.Count) return edgesOf[node] = [.. edgesAt[node]];
        int at = Array.BinarySearch(firstNodes, node);
        at = at < 0 ? ~at - 1 : at;
        return edgesOf[node] = at >= 0 && node <= lastNodes[at] ? [divided[at]] : [];
    }

    /// <summary>How much of the structure's shape, as a length, is lost if a node moves to a point.</summary>
    public double Harm(int node, Vec3 to)
    {
        var from = mesh.Nodes[node];
        if (Array.Exists(supports, support => support.Region.Contains(from, wire.Tolerance) && !support.Region.Contains(to, wire.Tolerance)))
            return double.MaxValue;
        double harm = IsVertex(node) ? from.DistanceTo(to) : 0, aside = 0;
        foreach (var edge in EdgesOf(node))
        {
            double step = edge.Line.StepFrom(to).Length;
            (harm, aside) = (Math.Max(harm, edge.FaceCount == 1 ? ShapeWeight * step : step), Math.Max(aside, step));
        }

        // A node that left a free edge along the edge's own line would open a slit.
        var free = EdgesOf(node).Where(edge => edge.FaceCount == 1).Select(edge => edge.Line.DistanceTo(to));
        harm = Math.Max(harm, ShapeWeight * free.DefaultIfEmpty().Min());
        foreach (var sheet in Around(node).Select(cell => mesh.Faces[mesh.Cells[cell].Face].Sheet))
        {
            // A narrow strip, such as a flange, is no sliver however long its elements are.
            if (aside > 0.6 * sheet.Width) harm = Math.Max(harm, PinchWeight * aside);
            harm = Math.Max(harm, ShapeWeight * Math.Abs(sheet.Surface.HeightOf(to)));
        }

        return harm;
    }
}
