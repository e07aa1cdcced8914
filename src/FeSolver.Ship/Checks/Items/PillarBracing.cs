using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>
/// Takes out the lateral supports of pillars that merely touch them: a part that nothing but the pillar carries, and a flat wall or
/// a bracket along it, which holds it in one direction only.
/// </summary>
internal sealed class PillarBracing
{
    /// <summary>Directions within 10 degrees of each other are one.</summary>
    private const double SameDirection = 0.985;

    private readonly MeshTopology mesh;
    private readonly HashSet<int> pillars;

    /// <summary>The nodes of what is left without the pillars, in the pieces that it falls into.</summary>
    private readonly DisjointSets pieces;

    /// <summary>The pieces that have a support, a link or a second pillar.</summary>
    private readonly HashSet<int> anchored = [];

    private PillarBracing(MeshTopology mesh, HashSet<int> pillars)
    {
        int nodeCount = mesh.Model.Nodes.Length;
        (this.mesh, this.pillars, pieces) = (mesh, pillars, new(nodeCount));
        var chains = new DisjointSets(nodeCount);
        for (int element = 0; element < mesh.Count; element++)
        {
            var sets = pillars.Contains(element) ? chains : pieces;
            for (int corner = 1; corner < mesh.CornerCount(element); corner++) sets.Union(mesh.Node(element, 0), mesh.Node(element, corner));
        }

        anchored.UnionWith(Enumerable.Range(0, nodeCount).Where(IsFixed).Select(pieces.Find));
        var contacts = pillars.SelectMany(mesh.Nodes).GroupBy(pieces.Find, chains.Find);
        anchored.UnionWith(contacts.Where(piece => piece.Distinct().Count() > 1).Select(piece => piece.Key));
    }

    /// <summary>The same items, each pillar's columns running between the supports that are left.</summary>
    public static CheckItem[] Apply(MeshTopology mesh, CheckItem[] items)
    {
        var pillars = items.SelectMany(item => item.Columns).SelectMany(column => column.Elements).ToHashSet();
        if (pillars.Count == 0) return items;
        var bracing = new PillarBracing(mesh, pillars);
        return Array.ConvertAll(items, item => item.Columns.Length == 0 ? item : item with { Columns = [.. bracing.Joined(item.Columns)] });
    }

    // A pillar's columns follow each other in the list.
    private IEnumerable<SpanLine> Joined(SpanLine[] columns)
    {
        HashSet<int> held = [.. columns.SelectMany(HeldEnds)];
        bool IsHeld(int node) => held.Contains(node) && !IsLoose(node);

        for (int next = 0; next < columns.Length;)
        {
            var (nodes, elements) = (columns[next].Nodes.ToList(), columns[next].Elements.ToList());
            for (next++; next < columns.Length && Continues(nodes, columns[next].Nodes); next++) elements.AddRange(columns[next].Elements);
            yield return SpanLine.Between(mesh, [.. nodes], IsHeld(nodes[0]), IsHeld(nodes[^1])) with { Elements = [.. elements] };
        }
    }

    private static int[] HeldEnds(SpanLine column) => column.Datum switch
    {
        SpanDatum.Chord => [column.Nodes[0], column.Nodes[^1]],
        SpanDatum.None => [],
        _ => [column.Nodes[0]],
    };

    // Adds the next column's nodes, if the two share an end that nothing braces.
    private bool Continues(List<int> nodes, int[] next)
    {
        int joint = new[] { next[0], next[^1] }.FirstOrDefault(end => end == nodes[0] || end == nodes[^1], -1);
        if (joint < 0 || !(IsLoose(joint) || IsAlongOnePlane(joint))) return false;
        if (nodes[0] == joint) nodes.Reverse();
        nodes.AddRange((next[0] == joint ? next : next.AsEnumerable().Reverse()).Skip(1));
        return true;
    }

    private bool IsFixed(int node) => mesh.IsLinked(node) || mesh.Holds(node, Vec3.UnitX) || mesh.Holds(node, Vec3.UnitY) || mesh.Holds(node, Vec3.UnitZ);

    private bool IsLoose(int node) => !anchored.Contains(pieces.Find(node)) && AxisAt(node) != null && Others(node).Length > 0;

    private bool IsAlongOnePlane(int node)
    {
        if (IsFixed(node) || AxisAt(node) is not { } axis || Others(node) is not [var first, ..] others || !Array.TrueForAll(others, mesh.IsShell)) return false;
        var normal = mesh.Normal(first);
        return normal.Cross(axis).Length > SameDirection && Array.TrueForAll(others, shell => Math.Abs(mesh.Normal(shell).Dot(normal)) > SameDirection);
    }

    private int[] Others(int node) => Array.FindAll(mesh.Around(node).ToArray(), element => !pillars.Contains(element));

    // Null where pillars meet at an angle, and so brace each other.
    private Vec3? AxisAt(int node)
    {
        Vec3[] axes = [.. mesh.Around(node).ToArray().Where(pillars.Contains).Select(beam => (mesh.Position(mesh.Node(beam, 1)) - mesh.Position(mesh.Node(beam, 0))).Unit)];
        return axes.Length > 0 && Array.TrueForAll(axes, axis => Math.Abs(axis.Dot(axes[0])) > SameDirection) ? axes[0] : null;
    }
}
