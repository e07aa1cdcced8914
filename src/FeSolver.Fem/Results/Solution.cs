using FeSolver.Sparse;

namespace FeSolver.Fem.Results;

/// <summary>A solved model: one result for each of its cases, in order.</summary>
internal sealed record Solution(FeModel Model, CaseResult[] Cases)
{
    /// <summary>Unknowns of the largest system solved.</summary>
    public int Equations { get; init; }

    public double Mass { get; init; }

    /// <summary>Freedoms that had no stiffness at all and were fixed.</summary>
    public IdleFreedoms[] Idle { get; init; } = [];

    /// <summary>Seconds and flops are summed over the factorisations.</summary>
    public required SolverStatistics Solver { get; init; }

    public int Factorisations { get; init; }

    public double AssembleSeconds { get; init; }

    public double RecoverSeconds { get; init; }
}

internal readonly record struct IdleFreedoms(int Node, Freedoms Freedoms);
