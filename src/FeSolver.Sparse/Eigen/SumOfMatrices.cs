using System.Buffers;
using System.Runtime.CompilerServices;

namespace FeSolver.Sparse.Eigen;

/// <summary>One matrix plus a multiple of another of the same pattern.</summary>
internal sealed class SumOfMatrices(IElementMatrices first, double factor, IElementMatrices second) : IElementMatrices
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(int element, Span<double> matrix)
    {
        first.Compute(element, matrix);
        if (factor == 0) return;
        double[] rented = ArrayPool<double>.Shared.Rent(matrix.Length);
        var added = rented.AsSpan(0, matrix.Length);
        second.Compute(element, added);
        for (int i = 0; i < added.Length; i++) matrix[i] += factor * added[i];
        ArrayPool<double>.Shared.Return(rented);
    }
}
