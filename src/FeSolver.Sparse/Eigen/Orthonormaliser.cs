using FeSolver.Sparse.Kernels;
using static FeSolver.Sparse.Eigen.Basis;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// Makes a block orthonormal, and orthogonal to all the blocks before it, by Cholesky QR repeated until nothing is lost
/// (Stathopoulos and Wu, 2002). The span is kept; a vector that adds nothing to it gives way to a random one.
/// </summary>
internal static class Orthonormaliser
{
    // Shares of a vector's squared length that are left after the vectors before it are taken out.
    private const double Sound = 1e-3, NeedsProjection = 1e-6, Dependent = 1e-14, Empty = 1e-20;
    private const int MostRounds = 12;

    /// <param name="gram">The block's inner products with itself.</param>
    /// <param name="projected">What <see cref="Basis.Project"/> has just taken from it.</param>
    public static void Run(Basis basis, int block, double[] gram, double[] projected)
    {
        var (own, before) = (new Interval(block, block + 1), new Interval(0, block));
        for (int round = 0; round < MostRounds; round++)
        {
            var (inverse, least, lost) = Factor(gram, SquaredLengths(projected), isFirstRound: round == 0);
            basis.Combine(own, [inverse], block);
            if (least > Sound) return;
            foreach (int lane in lost) basis.Randomise(block, lane);
            projected = least < NeedsProjection ? basis.Project(before, block) : [];
            gram = basis.InnerProducts(own, block);
        }

        throw new NoConvergenceException();
    }

    private static double[] SquaredLengths(double[] tiles)
    {
        var squares = new double[Width];
        for (int i = 0; i < tiles.Length; i++) squares[i % Width] += tiles[i] * tiles[i];
        return squares;
    }

    /// <summary>The inverse of R in R' R = gram, the least share that is left of any vector, and the vectors of which nothing is.</summary>
    private static (double[] Inverse, double Least, List<int> Lost) Factor(double[] gram, double[] removed, bool isFirstRound)
    {
        double[] inverse = new double[Tile], along = new double[Width];
        double least = 1;
        List<int> lost = [];
        for (int j = 0; j < Width; j++)
        {
            double square = gram[j * Width + j], pivot = square;
            if (!double.IsFinite(square)) throw new NoConvergenceException();
            for (int k = 0; k < j; k++)
            {
                along[k] = 0;
                for (int i = 0; i <= k; i++) along[k] += inverse[i * Width + k] * gram[i * Width + j];
                pivot -= along[k] * along[k];
            }

            // What is left of a dependent vector may still be real, so it is given one more round to show.
            if (square <= Empty * removed[j] || (pivot < Dependent * square && !isFirstRound))
            {
                lost.Add(j);
                least = 0;
                continue;
            }

            pivot = Math.Max(pivot, Dependent * square);
            least = Math.Min(least, pivot / (square + removed[j]));
            double scale = inverse[j * Width + j] = 1 / Math.Sqrt(pivot);
            for (int i = 0; i < j; i++)
                for (int k = i; k < j; k++) inverse[i * Width + j] -= inverse[i * Width + k] * along[k] * scale;
        }

        return (inverse, least, lost);
    }
}
