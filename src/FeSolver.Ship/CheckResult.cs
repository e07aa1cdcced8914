using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Vibration;

namespace FeSolver.Ship;

/// <summary>What a structure is judged by.</summary>
internal sealed record Criteria(IRuleSet[] Rules, CheckSettings Checks)
{
    /// <summary>Null if the user's settings have a fault, so that no grillage is solved.</summary>
    public GrillageSettings? Grillage { get; init; } = new();

    /// <summary>Statics alone: what needs more is not checked.</summary>
    public bool IsQuick { get; init; }

    /// <summary>Null if no frequency is to be judged.</summary>
    public VibrationSettings? Vibration { get; init; }

    /// <summary>The rule sets that have scantling formulas.</summary>
    public IRuleSet[] Societies => Array.FindAll(Rules, rule => rule is not NoRule);
}

/// <summary>All that a check finds. A deck has no spacings or profiles, and so only <see cref="Fe"/>.</summary>
internal sealed record CheckResult(FeResults Fe)
{
    /// <summary>Null for a deck.</summary>
    public StructureMesh? Mesh { get; init; }

    /// <summary>The rows of the buckling analysis.</summary>
    public CheckRow[] Stability { get; init; } = [];

    /// <summary>What applies to the structure and was not examined.</summary>
    public CheckRow[] Omitted { get; init; } = [];

    public CheckRow[] Frequencies { get; init; } = [];

    public Scantling[] Scantlings { get; init; } = [];

    /// <summary>A cross-check, which takes no part in the verdict.</summary>
    public PlateGrillages Grillages { get; init; } = new([], []);

    public MemberComparison[] Comparisons { get; init; } = [];

    /// <summary>Null unless finer meshes were solved.</summary>
    public Convergence[]? Trends { get; init; }

    /// <summary>The rows of the verdict, beside the scantlings'. Of those that rest on a guess, each part keeps its worst.</summary>
    public CheckRow[] Rows =>
    [
        .. Fe.Rows.Where(row => !row.IsLeftOut),
        .. Fe.Rows.Where(row => row.IsLeftOut).GroupBy(row => (row.Rule, row.Part, row.Note), (_, same) => same.MaxBy(row => row.Usage)!),
        .. Stability,
        .. Frequencies,
        .. Omitted,
    ];

    public Tally Tally => Tally.Of(Rows.Concat(Scantlings.SelectMany(scantling => scantling.Checks)));
}
