namespace FeSolver.Sparse;

/// <summary>A direct solver of symmetric positive definite systems.</summary>
internal interface ILinearSolver
{
    /// <summary>Orders and analyses a pattern. The plan serves every matrix of that pattern.</summary>
    ISolverPlan Plan(ElementPattern pattern, SolverOptions options);
}

internal interface ISolverPlan
{
    /// <summary>
    /// Factors once and overwrites each right-hand side with its solution. All are given together because the factor
    /// is not kept, which saves most of its memory.
    /// </summary>
    /// <exception cref="SingularMatrixException">A pivot is not positive, or has lost too many digits.</exception>
    /// <exception cref="SolverResourceException">Memory or scratch space will not do.</exception>
    SolverStatistics Solve(IElementMatrices matrices, IReadOnlyList<double[]> rightHandSides);
}
