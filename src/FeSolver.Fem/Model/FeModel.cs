using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Model;

/// <summary>
/// A finite-element model in any consistent units. Items refer to each other by index; ids are for people.
/// Its arrays are never written to once it is made.
/// </summary>
internal sealed record FeModel
{
    public string Title { get; init; } = "";

    public required Node[] Nodes { get; init; }

    /// <summary>The first entry is always the basic system.</summary>
    public Axes[] NodeAxes { get; init; } = [Axes.Basic];

    public Shell[] Shells { get; init; } = [];

    public ShellSection[] ShellSections { get; init; } = [];

    public CornerThickness[] CornerThicknesses { get; init; } = [];

    public Beam[] Beams { get; init; } = [];

    public BeamSection[] BeamSections { get; init; } = [];

    public Spring[] Springs { get; init; } = [];

    public Bush[] Bushes { get; init; } = [];

    public PointMass[] Masses { get; init; } = [];

    public NodeMass[] NodeMasses { get; init; } = [];

    public ScalarMass[] ScalarMasses { get; init; } = [];

    public RigidLink[] RigidLinks { get; init; } = [];

    public LoadSpreader[] Spreaders { get; init; } = [];

    public LoadCase[] Cases { get; init; } = [];

    /// <summary>Whether freedoms with no stiffness at all are fixed and listed, rather than refused as a mechanism.</summary>
    public bool FixIdleFreedoms { get; init; } = true;

    public int ElementCount => Shells.Length + Beams.Length + Springs.Length + Bushes.Length;

    /// <summary>The directions of a node's freedoms.</summary>
    public Axes AxesOf(int node) => NodeAxes[Nodes[node].Axes];
}
