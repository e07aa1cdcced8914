using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Model;

/// <summary>The pieces of a model that no element, rigid link, load spreader or tie joins.</summary>
internal static class ConnectedParts
{
    /// <summary>For each node, the index of the first node of its piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] Of(FeModel model, LinearTie[]? ties = null)
    {
        var parts = new DisjointSets(model.Nodes.Length);
        foreach (ref readonly var shell in model.Shells.AsSpan())
        {
            for (int i = 1; i < shell.CornerCount; i++) parts.Union(shell.A, shell[i]);
        }

        foreach (ref readonly var beam in model.Beams.AsSpan()) parts.Union(beam.A, beam.B);
        var pairs = model.Springs.Select(spring => (spring.NodeA, spring.NodeB))
            .Concat(model.Bushes.Select(bush => (bush.NodeA, bush.NodeB)))
            .Concat(model.RigidLinks.SelectMany(link => link.Followers.Select(node => (link.Leader, node))))
            .Concat(model.Spreaders.SelectMany(spreader => spreader.Nodes.Select(node => (spreader.Reference, node.Node))))
            .Concat((ties ?? []).SelectMany(tie => tie.Terms.Select(term => (tie.Terms[0].Node, term.Node))));
        foreach (var (a, b) in pairs)
        {
            if (b >= 0) parts.Union(a, b);
        }

        return [.. Enumerable.Range(0, model.Nodes.Length).Select(parts.Find)];
    }

    /// <summary>For each node, whether a shell, a beam, a spring or a bush lies on it.</summary>
    public static bool[] NodesWithElements(FeModel model)
    {
        var found = new bool[model.Nodes.Length];
        var nodes = model.Beams.SelectMany(beam => new[] { beam.A, beam.B })
            .Concat(model.Springs.SelectMany(spring => new[] { spring.NodeA, spring.NodeB }))
            .Concat(model.Bushes.SelectMany(bush => new[] { bush.NodeA, bush.NodeB }));
        foreach (int node in nodes.Where(node => node >= 0)) found[node] = true;
        foreach (ref readonly var shell in model.Shells.AsSpan()) found[shell.A] = found[shell.B] = found[shell.C] = found[shell[shell.CornerCount - 1]] = true;
        return found;
    }
}
