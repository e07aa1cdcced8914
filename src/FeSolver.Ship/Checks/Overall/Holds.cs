namespace FeSolver.Ship.Checks.Overall;

/// <summary>Makes restraints other than a case's own.</summary>
internal static class Holds
{
    /// <summary>Holds these freedoms of each node, but for those that a link or a tie moves.</summary>
    public static Restraints Of(FeModel model, Freedoms[] held, LinearTie[] ties)
    {
        var moved = model.RigidLinks.SelectMany(link => link.Followers, (link, node) => (Node: node, link.Freedoms))
            .Concat(model.Spreaders.SelectMany(link => link.Eliminated.Length > 0 ? link.Eliminated : [(link.Reference, link.Freedoms)]))
            .Concat(ties.Select(tie => (tie.Terms[0].Node, Freedoms: (Freedoms)(1 << tie.Terms[0].Freedom))));
        Freedoms[] free = [.. held];
        foreach (var (node, freedoms) in moved) free[node] &= ~freedoms;
        return new([.. free.Select((freedoms, node) => new Support(node, freedoms)).Where(support => support.Fixed != Freedoms.None)], ties);
    }

    /// <summary>Also keeps these nodes from turning. What they belong to can then no longer buckle, but still moves with the rest.</summary>
    public static Restraints Unturning(FeModel model, Restraints restraints, IEnumerable<int> nodes)
    {
        var held = new Freedoms[model.Nodes.Length];
        foreach (var support in restraints.Supports) held[support.Node] |= support.Fixed;
        foreach (int node in nodes) held[node] |= Freedoms.Rotations;
        return Of(model, held, restraints.Ties);
    }
}
