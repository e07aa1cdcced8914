using System.Runtime.CompilerServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// A matrix summed once into compressed rows, without its zeros, to be multiplied by many times. Each band of rows is summed
/// by one thread from its elements in their order, so the bits do not depend on the threads.
/// </summary>
internal sealed class AssembledMatrix
{
    // An element is computed once for each band that it touches.
    private const int NodesPerBand = 1024;

    private readonly Band[] bands;

    public AssembledMatrix(ElementPattern pattern, IElementMatrices matrices, SolverOptions options)
    {
        var elements = ElementsOfBands(pattern);
        var summers = new BandSummer?[options.Threads];
        bands = new Band[elements.Length];
        using var team = new Team(options.Threads, options.Cancellation);
        team.For(bands.Length, (band, worker) =>
        {
            var nodes = new Interval(band * NodesPerBand, Math.Min(pattern.NodeCount, (band + 1) * NodesPerBand));
            bands[band] = (summers[worker] ??= new(pattern, matrices)).Sum(nodes, elements[band]);
        });
    }

    public bool IsZero => Array.TrueForAll(bands, band => band.Values.Length == 0);

    public void Multiply(VectorBlock block, VectorBlock product, Kernel kernel, Team team) => team.For(bands.Length, (index, _) =>
    {
        var (firstRow, starts, columns, values) = bands[index];
        kernel.MultiplyRows(starts, columns, values, block, product.Rows(firstRow, starts.Length - 1));
    });

    [MethodImpl(AggressiveOptimization)]
    private static List<int>[] ElementsOfBands(ElementPattern pattern)
    {
        var lists = new List<int>[(pattern.NodeCount + NodesPerBand - 1) / NodesPerBand];
        for (int band = 0; band < lists.Length; band++) lists[band] = [];
        for (int element = 0; element < pattern.ElementCount; element++)
        {
            foreach (int node in pattern.NodesOf(element))
            {
                var list = lists[node / NodesPerBand];
                if (list.Count == 0 || list[^1] != element) list.Add(element);
            }
        }

        return lists;
    }

    private sealed record Band(int FirstRow, int[] Starts, int[] Columns, double[] Values);

    /// <summary>One thread's buffers. A node's rows are summed as a dense block for each of its neighbours.</summary>
    private sealed class BandSummer(ElementPattern pattern, IElementMatrices matrices)
    {
        private readonly List<(int Node, int At)>[] neighbours = [.. Enumerable.Range(0, NodesPerBand).Select(_ => new List<(int, int)>())];
        private double[] sums = [], entries = [];
        private int used;

        [MethodImpl(AggressiveOptimization)]
        public Band Sum(Interval nodes, List<int> elements)
        {
            used = 0;
            foreach (var list in neighbours) list.Clear();
            foreach (int element in elements) Add(element, nodes);
            return Compress(nodes);
        }

        [MethodImpl(AggressiveOptimization)]
        private void Add(int element, Interval nodes)
        {
            int size = pattern.SizeOfElement(element), firstRow = 0;
            Front.Reserve(ref entries, size * size);
            matrices.Compute(element, entries.AsSpan(0, size * size));
            foreach (int node in pattern.NodesOf(element))
            {
                int height = pattern.SizeOfNode(node);
                var rows = entries.AsSpan(firstRow * size, height * size);
                if (node >= nodes.First && node < nodes.End) AddRows(element, neighbours[node - nodes.First], height, rows);
                firstRow += height;
            }
        }

        [MethodImpl(AggressiveOptimization)]
        private void AddRows(int element, List<(int Node, int At)> blocks, int height, ReadOnlySpan<double> rows)
        {
            int size = rows.Length / height, firstColumn = 0;
            foreach (int other in pattern.NodesOf(element))
            {
                int width = pattern.SizeOfNode(other);
                var block = BlockOf(blocks, other, height * width);
                for (int i = 0; i < height; i++)
                    for (int j = 0; j < width; j++) block[i * width + j] += rows[i * size + firstColumn + j];
                firstColumn += width;
            }
        }

        [MethodImpl(AggressiveOptimization)]
        private Span<double> BlockOf(List<(int Node, int At)> blocks, int node, int length)
        {
            foreach (var known in blocks)
                if (known.Node == node) return sums.AsSpan(known.At, length);
            if (used + length > sums.Length) Array.Resize(ref sums, 2 * (used + length));
            blocks.Add((node, used));
            var block = sums.AsSpan(used, length);
            block.Clear();
            used += length;
            return block;
        }

        [MethodImpl(AggressiveOptimization)]
        private Band Compress(Interval nodes)
        {
            int firstRow = pattern.FirstEquation[nodes.First], count = 0, row = 0, at = 0;
            foreach (double sum in sums.AsSpan(0, used)) count += sum != 0 ? 1 : 0;
            var band = new Band(firstRow, new int[pattern.FirstEquation[nodes.End] - firstRow + 1], new int[count], new double[count]);
            for (int node = nodes.First; node < nodes.End; node++)
            {
                for (int i = 0; i < pattern.SizeOfNode(node); i++)
                {
                    foreach (var (other, start) in neighbours[node - nodes.First])
                    {
                        for (int j = 0, width = pattern.SizeOfNode(other); j < width; j++)
                        {
                            double sum = sums[start + i * width + j];
                            if (sum == 0) continue;
                            band.Columns[at] = pattern.FirstEquation[other] + j;
                            band.Values[at++] = sum;
                        }
                    }

                    band.Starts[++row] = at;
                }
            }

            return band;
        }
    }
}
