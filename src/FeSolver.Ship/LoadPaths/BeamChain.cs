using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.LoadPaths;

/// <summary>Something that touches a chain of beams, and may hold it.</summary>
/// <param name="At">Index into the chain's nodes.</param>
/// <param name="Holder">Index of the chain that touches it; -1 if it is none.</param>
internal sealed record Contact(int At, SpanSupport Kind, Claim Claim, int Holder = -1)
{
    /// <summary>The name of what touches it.</summary>
    public string Name { get; init; } = "";
}

/// <summary>A member in a mesh: its nodes in order, the beam elements between them, and what touches it.</summary>
/// <param name="Beams">Numbered as in <see cref="MeshTopology"/>.</param>
internal sealed record BeamChain(int[] Nodes, int[] Beams, Role Rank)
{
    public Contact[] Contacts { get; init; } = [];

    /// <summary>The stretches that lie along a wall, as indices into the nodes.</summary>
    public (int From, int To)[] AlongWalls { get; init; } = [];

    /// <summary>Whether each end lies on a plane of symmetry.</summary>
    public (bool Start, bool End) IsMirrored { get; init; }

    /// <summary>A beam that ends at a node.</summary>
    public int BeamAt(int at) => Beams[Math.Max(0, at - 1)];
}

/// <summary>A contact that holds its chain.</summary>
/// <param name="ResistsTurning">The node takes a moment from the chain.</param>
/// <param name="IsContradicted">It holds only because the user says so.</param>
internal sealed record ChainSupport(Contact Contact, bool ResistsTurning, bool IsContradicted);

/// <param name="Supports">In order along the chain.</param>
/// <param name="Backed">The stretches in which a wall carries it, as indices into the nodes.</param>
internal sealed record HeldChain(ChainSupport[] Supports, (int From, int To)[] Backed);
