namespace FeSolver.Sparse.Eigen;

/// <summary>K x = λ B x for two symmetric matrices of one pattern. B may be singular or indefinite, and K singular.</summary>
/// <param name="Floor">K - Floor B is positive definite, and the eigenvalues above it are wanted. Zero or less.</param>
internal sealed record EigenProblem(IElementMatrices K, IElementMatrices B, double Floor = 0)
{
    public IElementMatrices Shifted(double shift) => new SumOfMatrices(K, -shift, B);
}

/// <summary>The lowest eigenvalues above a problem's floor, rising, and their vectors, scaled so that x' B x = 1.</summary>
/// <param name="CompleteBelow">A count of pivots has shown that no other eigenvalue lies below this.</param>
internal sealed record Eigenpairs(double[] Values, double[][] Vectors, double CompleteBelow, SearchEnd End);

/// <summary>Why a search gave no more than it did.</summary>
internal enum SearchEnd
{
    /// <summary>It has as many as were asked for.</summary>
    Count,

    /// <summary>There are no more below the limit.</summary>
    Limit,

    /// <summary>The next did not converge.</summary>
    NoConvergence,
}

/// <summary>Not even the lowest eigenvalue was found, or the count of pivots and those found never came to agree.</summary>
internal sealed class NoConvergenceException() : Exception("The eigenvalue search did not converge.");
