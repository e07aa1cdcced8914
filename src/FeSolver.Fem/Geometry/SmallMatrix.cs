using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FeSolver.Fem.Geometry;

/// <summary>Algebra on matrices of a few rows, without allocation.</summary>
internal static class SmallMatrix
{
    /// <summary>The product of a vector with as much of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++) sum += a[i] * b[i];
        return sum;
    }

    /// <summary>The product of two vectors as long as a whole model's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LongDot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector256<double>> wideA = MemoryMarshal.Cast<double, Vector256<double>>(a), wideB = MemoryMarshal.Cast<double, Vector256<double>>(b);
        Vector256<double> sum = default;
        for (int i = 0; i < wideA.Length; i++) sum += wideA[i] * wideB[i];
        return Vector256.Sum(sum) + Dot(a[(4 * wideA.Length)..], b[(4 * wideA.Length)..]);
    }

    /// <summary>Matrix times vector; the lengths of the two vectors give the matrix's shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (int i = 0; i < product.Length; i++) product[i] = Dot(vector, matrix[(i * vector.Length)..]);
    }

    /// <summary>The sum of a matrix's rows, each times its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void CombineRows(ReadOnlySpan<double> matrix, ReadOnlySpan<double> weights, Span<double> sum)
    {
        sum.Clear();
        for (int i = 0; i < weights.Length; i++)
        {
            var row = matrix.Slice(i * sum.Length, sum.Length);
            for (int j = 0; j < sum.Length; j++) sum[j] += weights[i] * row[j];
        }
    }

    /// <summary>Inverts a symmetric matrix in place, on the rows that have a positive pivot; the others become zero.</summary>
    /// <returns>False if a pivot was negative.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Invert(Span<double> matrix, int size)
    {
        bool sound = true;
        for (int p = 0; p < size; p++)
        {
            var pivotRow = matrix.Slice(p * size, size);
            sound &= pivotRow[p] >= 0;
            double inverse = pivotRow[p] > 0 ? 1 / pivotRow[p] : 0;
            pivotRow[p] = 1;
            for (int j = 0; j < pivotRow.Length; j++) pivotRow[j] *= inverse;
            for (int i = 0; i < size; i++)
            {
                if (i == p) continue;
                var row = matrix.Slice(i * size, size);
                double factor = row[p];
                row[p] = 0;
                for (int j = 0; j < row.Length; j++) row[j] -= factor * pivotRow[j];
            }
        }

        return sound;
    }
}
