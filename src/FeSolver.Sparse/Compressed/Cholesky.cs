using FeSolver.Sparse.Compressed;
using FeSolver.Sparse.Numeric;

namespace FeSolver.Sparse;

/// <summary>Solves sparse symmetric positive definite systems by a parallel multifrontal Cholesky factorisation.</summary>
public static class Cholesky
{
    /// <summary>
    /// Solves A x = b for each right-hand side with one factorisation. A is in compressed columns, counted from zero: its lower triangle,
    /// its upper triangle or all of it. A column's entries may be in any order, and repeated ones are summed. No argument is changed.
    /// </summary>
    /// <param name="columnStarts">Where each column's entries start, and lastly where they all end.</param>
    /// <param name="rowIndices">The row of each entry.</param>
    /// <param name="values">The value of each entry.</param>
    /// <param name="rightHandSides">Vectors with one value for each row.</param>
    /// <param name="threads">Null for all the processors. The result does not depend on it.</param>
    /// <param name="maxMemory">Bytes that the whole process may hold; null for most of what is available. The result does not depend on it.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>A solution for each right-hand side.</returns>
    /// <exception cref="ArgumentException">The arrays do not fit together, a value is not finite, or the two triangles differ.</exception>
    /// <exception cref="SingularMatrixException">The matrix is not positive definite to working precision.</exception>
    /// <exception cref="SolverResourceException">Memory or scratch space will not do.</exception>
    public static double[][] Solve(
        ReadOnlySpan<int> columnStarts, ReadOnlySpan<int> rowIndices, ReadOnlySpan<double> values, IReadOnlyList<double[]> rightHandSides,
        int? threads = null, long? maxMemory = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(rightHandSides);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads ?? 1, nameof(threads));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxMemory ?? 1, nameof(maxMemory));
        var matrix = new MatrixBlocks(LowerTriangle.Of(columnStarts, rowIndices, values));
        int size = matrix.Pattern.EquationCount;
        double[][] solutions = new double[rightHandSides.Count][];
        for (int i = 0; i < solutions.Length; i++)
        {
            if (rightHandSides[i]?.Length != size || !Array.TrueForAll(rightHandSides[i], double.IsFinite))
                throw new ArgumentException($"Right-hand side {i} must have {size} finite values.", nameof(rightHandSides));
            solutions[i] = [.. rightHandSides[i]];
        }

        var options = new SolverOptions { Threads = threads ?? Environment.ProcessorCount, MaxMemory = maxMemory, Cancellation = cancellationToken };
        var plan = new SupernodalSolver().Plan(matrix.Pattern, options);
        plan.Solve(matrix, solutions);
        return solutions;
    }
}
