using System.Runtime.CompilerServices;

namespace FeSolver.Sparse.Storage;

/// <summary>Vectors that a substitution works on. A front's table has a row for each equation, padded to whole panels.</summary>
internal interface IVectors
{
    int Count { get; }

    void Gather(ReadOnlySpan<int> equations, Span<double> table);

    void Scatter(ReadOnlySpan<int> equations, ReadOnlySpan<double> table);
}

/// <summary>Vectors that are each an array of its own.</summary>
internal sealed class SeparateVectors(double[][] vectors) : IVectors
{
    public int Count => vectors.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather(ReadOnlySpan<int> equations, Span<double> table)
    {
        int width = Trapezoid.Padded(Count);
        for (int lane = 0; lane < vectors.Length; lane++)
        {
            double[] vector = vectors[lane];
            for (int row = 0; row < equations.Length; row++) table[row * width + lane] = vector[equations[row]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(ReadOnlySpan<int> equations, ReadOnlySpan<double> table)
    {
        int width = Trapezoid.Padded(Count);
        for (int lane = 0; lane < vectors.Length; lane++)
        {
            double[] vector = vectors[lane];
            for (int row = 0; row < equations.Length; row++) vector[equations[row]] = table[row * width + lane];
        }
    }
}
