using FeSolver.Sparse;

namespace FeSolver.Fem.Statics;

internal sealed record AnalysisOptions
{
    public SolverOptions Solver { get; init; } = new();

    /// <summary>Null for the built-in Cholesky.</summary>
    public ILinearSolver? Engine { get; init; }

    /// <summary>Told the phase and the share of it that is done, from any thread.</summary>
    public Action<string, double>? Progress { get; init; }

    /// <summary>Shown each constrained stiffness before it is factored.</summary>
    public Action<ElementPattern, IElementMatrices>? InspectMatrix { get; init; }
}
