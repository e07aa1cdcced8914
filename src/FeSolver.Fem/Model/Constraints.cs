namespace FeSolver.Fem.Model;

/// <summary>Freedoms of a node that are held, along the node's own axes.</summary>
internal readonly record struct Support(int Node, Freedoms Fixed, Origin Origin = default);

/// <summary>What holds a model in a load case. Cases that hold the same instance share one factorisation.</summary>
internal sealed class Restraints(Support[] supports, LinearTie[]? ties = null)
{
    public Support[] Supports { get; } = supports;

    public LinearTie[] Ties { get; } = ties ?? [];
}

/// <summary>A factor on one freedom (0 to 5) of a node, along the node's own axes.</summary>
internal readonly record struct TieTerm(int Node, int Freedom, double Factor);

/// <summary>The terms sum to zero, and the first is the dependent one (Nastran's MPC).</summary>
internal sealed record LinearTie(TieTerm[] Terms, Origin Origin = default);

/// <summary>The given freedoms of the followers move as a rigid body with the leader (Nastran's RBE2).</summary>
internal sealed record RigidLink(int Id, int Leader, Freedoms Freedoms, int[] Followers, Origin Origin = default);

internal readonly record struct SpreaderNode(int Node, Freedoms Freedoms, double Weight);

/// <summary>The reference node follows the weighted rigid fit of the others, and adds no stiffness (Nastran's RBE3).</summary>
internal sealed record LoadSpreader(int Id, int Reference, Freedoms Freedoms, SpreaderNode[] Nodes, Origin Origin = default)
{
    /// <summary>The freedoms to eliminate instead of the reference node's, and as many (Nastran's UM); empty for those.</summary>
    public (int Node, Freedoms Freedoms)[] Eliminated { get; init; } = [];
}
