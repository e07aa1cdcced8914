using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.LoadPaths;

/// <summary>
/// The plating that faces one axis, shared out among the nodes of whatever runs along it: each takes what is nearest to it.
/// Under a unit pressure that area is the load that a rigid support there would take, near enough.
/// </summary>
internal sealed class Tributaries
{
    public Tributaries(Probe probe, int axis)
    {
        var (mesh, facings) = (probe.Mesh, probe.Facings);
        bool IsOwn(int element) => mesh.IsShell(element) && facings.IsPlating(element) && facings.AxisOf(element) == axis;
        Shells = [.. Enumerable.Range(0, mesh.ShellCount).Where(IsOwn)];
        Sides = [.. Shells.SelectMany(shell => Enumerable.Range(0, mesh.CornerCount(shell)), (shell, side) => (shell, side))
            .Where(each => mesh.IsTouchedSide(each.shell, each.side))];

        int count = mesh.Model.Nodes.Length;
        (Area, Reach) = (new double[count], new double[count]);
        var (nearest, distances) = NearestSources(mesh, IsOwn);
        Span<double> lumps = stackalloc double[4];
        foreach (int shell in Shells)
        {
            ShellGeometry.CornerAreas(mesh.Model, shell, lumps);
            double reach = mesh.Nodes(shell).Max(node => distances[node]);
            for (int corner = 0; corner < mesh.CornerCount(shell); corner++)
            {
                int source = nearest[mesh.Node(shell, corner)];
                if (source < 0) continue;
                Area[source] += lumps[corner];
                Reach[source] = Math.Max(Reach[source], reach);
            }
        }
    }

    public int[] Shells { get; }

    /// <summary>The sides of these shells that a member, another plate or a support runs along.</summary>
    public (int Shell, int Side)[] Sides { get; }

    /// <summary>For each node; zero unless it is on one of the sides.</summary>
    public double[] Area { get; }

    /// <summary>For each node, how far the furthest of its plating is from any support: half the breadth of the panel.</summary>
    public double[] Reach { get; }

    private (int[] Nearest, double[] Distances) NearestSources(MeshTopology mesh, Func<int, bool> isOwn)
    {
        int[] nearest = new int[Area.Length];
        Array.Fill(nearest, -1);
        double[] distances = new double[Area.Length];
        Array.Fill(distances, double.PositiveInfinity);
        var open = new PriorityQueue<int, (double Distance, int Node)>();
        void Offer(int node, int source)
        {
            double distance = mesh.Position(node).DistanceTo(mesh.Position(source));
            if (distance >= distances[node]) return;
            (nearest[node], distances[node]) = (source, distance);
            open.Enqueue(node, (distance, node));
        }

        foreach (int node in Sides.SelectMany(each => new[] { mesh.Node(each.Shell, each.Side), mesh.Node(each.Shell, each.Side + 1) })) Offer(node, node);
        while (open.TryDequeue(out int node, out var priority))
        {
            if (priority.Distance > distances[node]) continue;
            foreach (int shell in mesh.Around(node))
            {
                for (int corner = 0; isOwn(shell) && corner < mesh.CornerCount(shell); corner++) Offer(mesh.Node(shell, corner), nearest[node]);
            }
        }

        return (nearest, distances);
    }
}
