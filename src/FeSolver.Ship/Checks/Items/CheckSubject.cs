using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Items;

/// <summary>What there is to judge in one FE model, whether it came from a deck or from a model file.</summary>
/// <param name="Millimetre">Millimetres in the model's unit of length. Its unit of force is the newton.</param>
internal sealed record CheckSubject(MeshTopology Mesh, CheckItem[] Items, double Millimetre = 1)
{
    public CheckItem[] Items { get; init; } = PillarBracing.Apply(Mesh, Items);

    public FeModel Model => Mesh.Model;

    /// <summary>Megapascals in the model's unit of stress.</summary>
    public double Megapascal => 1 / (Millimetre * Millimetre);

    /// <summary>Nodes held where the structure goes on in a block that is not modelled.</summary>
    public IReadOnlySet<int> CutNodes { get; init; } = new HashSet<int>();

    /// <summary>What each load case judges.</summary>
    public CaseScope[] Scopes { get; init; } = Array.ConvertAll(Mesh.Model.Cases, _ => CaseScope.Everything);

    /// <summary>The ids of the cases that hold the accelerations of a seaway. Any other is taken as static, which allows a pillar less.</summary>
    public IReadOnlySet<int> DynamicCases { get; init; } = new HashSet<int>();

    public SupportedEdges Edges { get; } = new(Mesh);

    public Run[] Runs { get; } = RunFinder.Of(Mesh, Items);

    public Tier[] Tiers { get; } = Tier.Find(Mesh, Items, Millimetre);
}

/// <summary>A plate panel, a member's span or a pillar; in a deck, a whole part or one span.</summary>
/// <param name="Material">Null only for what has no metal in it, or has a <see cref="Gap"/>.</param>
internal sealed record CheckItem(string Part, string Name, Role Role, Place Place, Material? Material)
{
    /// <summary>Those whose stresses are judged, numbered as in <see cref="MeshTopology"/>. No two items share one.</summary>
    public int[] Elements { get; init; } = [];

    /// <summary>Index into <see cref="ShipModel.Plates"/>; -1 for a pillar, and in a deck.</summary>
    public int Plate { get; init; } = -1;

    public PanelShape[] Panels { get; init; } = [];

    public SpanLine? Span { get; init; }

    /// <summary>A member's; null in a deck.</summary>
    public Profile? Profile { get; init; }

    /// <summary>Set for a stiffener's span on metal plating.</summary>
    public StiffenedStrip? Strip { get; init; }

    /// <summary>A pillar's lengths between lateral supports.</summary>
    public SpanLine[] Columns { get; init; } = [];

    /// <summary>Why nothing about it can be judged.</summary>
    public string? Gap { get; init; }

    /// <summary>Why a member has no span to judge; null if it has one, or if its spans are items of their own.</summary>
    public string? SpanGap { get; init; }
}

/// <summary>One measured value, in MPa or mm, before any limit is set beside it.</summary>
/// <param name="At">In the model's units.</param>
internal sealed record Finding(double Value, Vec3 At, string Note = "")
{
    public double Raw { get; init; } = double.NaN;

    public double Mean { get; init; } = double.NaN;

    public PeakSite Site { get; init; }

    /// <summary>Why the true value may be higher, so that the finding can fail but cannot pass.</summary>
    public string? Gap { get; init; }

    public static Finding None(Vec3 at, string reason) => new(double.NaN, at) { Gap = reason };
}
