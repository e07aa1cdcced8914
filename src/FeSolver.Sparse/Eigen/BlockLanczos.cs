using FeSolver.Sparse.Kernels;
using MathNet.Numerics.LinearAlgebra;
using static FeSolver.Sparse.Eigen.Basis;

namespace FeSolver.Sparse.Eigen;

/// <summary>The best eigenpairs in a basis, largest first. Each value is a lower bound, and an eigenvalue lies within its residual.</summary>
/// <param name="Weights">For each pair, the weight of each vector of the basis.</param>
internal sealed record RitzPairs(double[] Values, double[] Residuals, double[][] Weights)
{
    /// <summary>An estimate of the operator's norm.</summary>
    public double Norm => Math.Max(Values[0], -Values[^1]);
}

/// <summary>
/// Block Lanczos for the largest eigenvalues of a symmetric operator, with full reorthogonalisation and thick restarts
/// (Golub and Underwood, 1977; Wu and Simon, 2000). The block after the basis is the next to be added to it.
/// </summary>
/// <param name="capacity">The most blocks in the basis, which has room for one more.</param>
/// <param name="apply">Overwrites the second of two blocks with the operator times the first.</param>
internal sealed class BlockLanczos(Basis basis, int capacity, Action<int, int> apply)
{
    // The operator within the basis, of which the upper triangle is kept.
    private readonly double[,] projected = new double[capacity * Width, capacity * Width];

    // The inner products of what the latest step left outside the basis.
    private double[] remainder = [];

    // Apart from rounding, the next step has parts along these blocks alone.
    private int firstCoupled;

    public int Blocks { get; private set; }

    public int Size => Blocks * Width;

    public bool IsFull => Blocks == capacity;

    /// <summary>Empties the basis, and starts again from what block 0 holds.</summary>
    public void StartFromFirstBlock()
    {
        Keep([]);
        PrepareNext();
    }

    /// <summary>Keeps the basis, which must hold converged vectors alone, and goes on from random ones.</summary>
    public void StartAtRandom()
    {
        for (int lane = 0; lane < Width; lane++) basis.Randomise(Blocks, lane);
        PrepareNext();
    }

    public void Step()
    {
        int last = Blocks++, next = Blocks;
        apply(last, next);
        double[] near = basis.Project(new(firstCoupled, next), next);
        double[] all = basis.Project(new(0, next), next);
        for (int i = 0; i < all.Length; i++)
        {
            int nearAt = i - firstCoupled * Tile;
            projected[i / Width, last * Width + i % Width] = all[i] + (nearAt >= 0 ? near[nearAt] : 0);
        }

        firstCoupled = last;
        remainder = basis.InnerProducts(new(next, next + 1), next);
        Orthonormaliser.Run(basis, next, remainder, all);
    }

    public RitzPairs Ritz()
    {
        // The library's test of convergence is for entries near one.
        double scale = Math.Max(double.Epsilon, Enumerable.Range(0, Size).Max(i => Math.Abs(projected[i, i])));
        var matrix = CreateMatrix.Dense(Size, Size, (i, j) => projected[Math.Min(i, j), Math.Max(i, j)] / scale);
        var pairs = matrix.Evd(Symmetricity.Symmetric);
        int[] order = [.. Enumerable.Range(0, Size).OrderByDescending(pair => pairs.EigenValues[pair].Real)];
        double[][] weights = Array.ConvertAll(order, pair => pairs.EigenVectors.Column(pair).ToArray());
        return new(Array.ConvertAll(order, pair => scale * pairs.EigenValues[pair].Real), Array.ConvertAll(weights, Residual), weights);
    }

    /// <summary>Shrinks the basis to whole blocks of the largest pairs, and goes on as before.</summary>
    public void Restart(RitzPairs ritz, int blocks)
    {
        int next = Blocks;
        Lock(ritz, blocks * Width);
        basis.Copy(next, blocks);
    }

    /// <summary>Shrinks the basis to the vectors of the largest pairs, padded with zeros. The next block is lost.</summary>
    public void Lock(RitzPairs ritz, int count)
    {
        double[][] weights = [.. ritz.Weights.Take(count).Chunk(Width).Select(Tiles)];
        basis.Combine(new(0, Blocks), weights, firstTarget: 0);
        Keep(ritz.Values.AsSpan(0, count));
    }

    /// <summary>Overwrites a block with the vectors of the largest pairs, summed into eight.</summary>
    public void Fold(RitzPairs ritz, int count, int target)
    {
        var sum = new double[Blocks * Tile];
        for (int pair = 0; pair < Math.Max(count, Width); pair++)
            for (int i = 0; i < Size; i++) sum[i * Width + pair % Width] += ritz.Weights[pair][i];
        basis.Combine(new(0, Blocks), [sum], target);
    }

    private double[] Tiles(double[][] weights)
    {
        var tiles = new double[Blocks * Tile];
        for (int lane = 0; lane < weights.Length; lane++)
            for (int i = 0; i < Size; i++) tiles[i * Width + lane] = weights[lane][i];
        return tiles;
    }

    private void Keep(ReadOnlySpan<double> values)
    {
        Array.Clear(projected);
        for (int i = 0; i < values.Length; i++) projected[i, i] = values[i];
        Blocks = (values.Length + Width - 1) / Width;
        firstCoupled = 0;
    }

    private void PrepareNext()
    {
        double[] parts = basis.Project(new(0, Blocks), Blocks);
        Orthonormaliser.Run(basis, Blocks, basis.InnerProducts(new Interval(Blocks, Blocks + 1), Blocks), parts);
    }

    private double Residual(double[] weights)
    {
        var last = weights.AsSpan(Size - Width);
        double square = 0;
        for (int i = 0; i < Tile; i++) square += last[i / Width] * remainder[i] * last[i % Width];
        return Math.Sqrt(Math.Abs(square));
    }
}
