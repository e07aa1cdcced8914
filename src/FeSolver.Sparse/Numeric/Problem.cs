using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>What every worker of one solve shares.</summary>
internal sealed record Problem(FrontTree Tree, IElementMatrices Matrices, double[][] RightHandSides, Kernel Kernel, SolverOptions Options)
{
    /// <summary>Set when the matrix may be indefinite, and the signs of its pivots are all that is wanted.</summary>
    public NegativeCount? Negatives { get; init; }
}
