using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// Blocks of long vectors, and the products of them that Lanczos needs. Small matrices are lists of 8 x 8 tiles, row by row.
/// Rows are shared out in pieces that depend on the length alone, and sums keep their order, so the bits never vary.
/// </summary>
internal sealed class Basis
{
    public const int Width = VectorBlock.Width, Tile = Width * Width;

    // So many rows of one block stay in the level-1 cache while those of the others stream past.
    private const int RowsAtOnce = 256, MostPieces = 256;

    private readonly VectorBlock[] blocks;
    private readonly Kernel kernel;
    private readonly Team team;
    private readonly int equations, rowsPerPiece, pieces;
    private double[] partialSums = [];
    private int seed;

    public Basis(Arena arena, int equations, int count, Kernel kernel, Team team)
    {
        (this.equations, this.kernel, this.team) = (equations, kernel, team);
        Length = LengthFor(equations, count);
        blocks = [.. Enumerable.Range(0, count).Select(block => new VectorBlock(arena, (long)block * Length * Width))];
        rowsPerPiece = RowsAtOnce * (1 + Length / (RowsAtOnce * MostPieces));
        pieces = (Length + rowsPerPiece - 1) / rowsPerPiece;
    }

    private delegate void RowsAction(int piece, int first, int count);

    public int Length { get; }

    public VectorBlock this[int block] => blocks[block];

    /// <summary>The doubles that it takes.</summary>
    public static long SizeFor(int equations, int count) => (long)LengthFor(equations, count) * count * Width;

    public void Copy(int from, int to) => ForRows((_, first, count) => blocks[from].Rows(first, count).CopyTo(blocks[to].Rows(first, count)));

    public void ClearPadding(int block) => blocks[block].Rows(equations, Length - equations).Clear();

    /// <summary>Overwrites one vector of a block with random values, which are the same in every run.</summary>
    public void Randomise(int block, int lane)
    {
        var random = new Random(++seed);
        for (int row = 0; row < Length; row++) blocks[block].Rows(row, 1)[lane] = random.NextDouble() - 0.5;
    }

    /// <summary>One vector of a block, without its padding.</summary>
    public double[] Vector(int block, int lane)
    {
        double[] vector = GC.AllocateUninitializedArray<double>(equations);
        for (int row = 0; row < vector.Length; row++) vector[row] = blocks[block].Rows(row, 1)[lane];
        return vector;
    }

    /// <summary>V' W, for each block V of a range and one block W.</summary>
    public double[] InnerProducts(Interval range, int block)
    {
        int size = (range.End - range.First) * Tile;
        Front.Reserve(ref partialSums, pieces * size);
        Array.Clear(partialSums, 0, pieces * size);
        ForRows((piece, first, count) =>
        {
            for (int other = range.First, at = piece * size; other < range.End; other++, at += Tile)
                kernel.SubtractInnerProducts(blocks[other].Rows(first, count), blocks[block].Rows(first, count), partialSums.AsSpan(at, Tile));
        });

        var sums = new double[size];
        for (int piece = 0; piece < pieces; piece++)
            for (int i = 0; i < size; i++) sums[i] -= partialSums[piece * size + i];
        return sums;
    }

    /// <summary>Takes from a block its parts along the orthonormal blocks of a range, and returns their sizes.</summary>
    public double[] Project(Interval range, int block)
    {
        double[] parts = InnerProducts(range, block);
        ForRows((_, first, count) =>
        {
            for (int other = range.First, at = 0; other < range.End; other++, at += Tile)
                kernel.SubtractProduct(blocks[other].Rows(first, count), parts.AsSpan(at, Tile), blocks[block].Rows(first, count));
        });
        return parts;
    }

    /// <summary>Overwrites blocks, from <paramref name="firstTarget"/> on, with sums of the blocks of a range, which they may overlap.</summary>
    /// <param name="weights">For each new block, a tile for each block of the range.</param>
    public void Combine(Interval range, double[][] weights, int firstTarget)
    {
        double[][] negated = Array.ConvertAll(weights, tiles => Array.ConvertAll(tiles, weight => -weight));
        ForRows((_, first, count) =>
        {
            int size = count * Width;
            double[] sums = System.Buffers.ArrayPool<double>.Shared.Rent(weights.Length * size);
            Array.Clear(sums, 0, weights.Length * size);
            for (int source = range.First, at = 0; source < range.End; source++, at += Tile)
                for (int target = 0; target < weights.Length; target++)
                    kernel.SubtractProduct(blocks[source].Rows(first, count), negated[target].AsSpan(at, Tile), sums.AsSpan(target * size, size));
            for (int target = 0; target < weights.Length; target++) sums.AsSpan(target * size, size).CopyTo(blocks[firstTarget + target].Rows(first, count));
            System.Buffers.ArrayPool<double>.Shared.Return(sums);
        });
    }

    // The vectors of a tiny problem are padded with rows that the operator leaves at zero, so that new directions never run out.
    private static int LengthFor(int equations, int count) => Math.Max(equations, 2 * count * Width);

    private void ForRows(RowsAction action) => team.For(pieces, (piece, _) =>
    {
        int end = Math.Min(Length, (piece + 1) * rowsPerPiece);
        for (int first = piece * rowsPerPiece; first < end; first += RowsAtOnce) action(piece, first, Math.Min(RowsAtOnce, end - first));
    });
}
