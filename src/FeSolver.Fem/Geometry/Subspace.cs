namespace FeSolver.Fem.Geometry;

/// <summary>The span of a few short vectors, kept as an orthonormal basis.</summary>
internal sealed class Subspace(int dimension)
{
    private readonly double[] basis = new double[dimension * dimension];

    public int Rank { get; private set; }

    public bool IsFull => Rank == dimension;

    /// <summary>Adds a vector, which it overwrites, unless no more than <paramref name="slightest"/> of it lies outside the span.</summary>
    public void Add(Span<double> vector, double slightest)
    {
        if (IsFull || KeepOutside(vector) <= slightest) return;
        double length = KeepOutside(vector);
        for (int i = 0; i < dimension; i++) basis[Rank * dimension + i] = vector[i] / length;
        Rank++;
    }

    /// <summary>Adds and returns the unit vector outside the span that is nearest to an axis, the first such if several are.</summary>
    public ReadOnlySpan<double> AddMissing()
    {
        Span<double> axis = stackalloc double[dimension], best = stackalloc double[dimension];
        double longest = 0;
        for (int i = 0; i < dimension; i++)
        {
            axis.Clear();
            axis[i] = 1;
            double length = KeepOutside(axis);
            if (length <= longest + 1e-9) continue;
            longest = length;
            axis.CopyTo(best);
        }

        Add(best, 0);
        return basis.AsSpan((Rank - 1) * dimension, dimension);
    }

    private double KeepOutside(Span<double> vector)
    {
        for (int k = 0; k < Rank; k++)
        {
            var unit = basis.AsSpan(k * dimension, dimension);
            double along = SmallMatrix.Dot(unit, vector);
            for (int i = 0; i < dimension; i++) vector[i] -= along * unit[i];
        }

        return Math.Sqrt(SmallMatrix.Dot(vector, vector));
    }
}
