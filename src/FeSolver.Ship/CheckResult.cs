using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship;

/// <summary>What a structure is judged by.</summary>
internal sealed record Criteria(IRuleSet[] Rules, CheckSettings Checks)
{
    /// <summary>Null if the user's settings have a fault, so that no grillage is solved.</summary>
    public GrillageSettings? Grillage { get; init; } = new();
}

/// <summary>All that a check finds. A deck has no spacings or profiles, and so only <see cref="Fe"/>.</summary>
internal sealed record CheckResult(FeResults Fe)
{
    /// <summary>Null for a deck.</summary>
    public StructureMesh? Mesh { get; init; }

    public Scantling[] Scantlings { get; init; } = [];

    /// <summary>A cross-check, which takes no part in the verdict.</summary>
    public PlateGrillages Grillages { get; init; } = new([], []);

    public MemberComparison[] Comparisons { get; init; } = [];

    /// <summary>Null unless finer meshes were solved.</summary>
    public Convergence[]? Trends { get; init; }

    public Tally Tally => Tally.Of(Fe.Rows.Concat(Scantlings.SelectMany(scantling => scantling.Checks)));
}
