using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;
using FeSolver.Sparse.Numeric;

namespace FeSolver.Sparse.Tests.Numeric;

/// <summary>A seeded sum of random positive definite elements, and its solution by CSparse.</summary>
internal sealed class RandomSystem : IElementMatrices
{
    private readonly double[][] matrices;

    public RandomSystem(int seed, int[] nodeSizes, IEnumerable<int[]> elements)
    {
        var random = new Random(seed);
        int[][] all = [.. elements, .. Enumerable.Range(0, nodeSizes.Length).Select(node => new[] { node })];
        Pattern = new ElementPattern(Offsets(nodeSizes), Offsets(all.Select(nodes => nodes.Length)), [.. all.SelectMany(nodes => nodes)]);
        matrices = [.. Enumerable.Range(0, all.Length).Select(element => Dominant(random, Pattern.SizeOfElement(element)))];
    }

    public ElementPattern Pattern { get; }

    /// <summary>Elements of up to five nodes, or none, picked anywhere: it may fall apart, or fill in entirely.</summary>
    public static RandomSystem Scattered(int seed, int nodes, int elements)
    {
        var random = new Random(seed);
        return new RandomSystem(seed, Sizes(random, nodes), Enumerable.Range(0, elements)
            .Select(_ => Enumerable.Range(0, random.Next(6)).Select(_ => random.Next(nodes)).Distinct().ToArray()));
    }

    /// <summary>A square of quadrilaterals, which gives a deep tree.</summary>
    public static RandomSystem Grid(int seed, int side) => new(seed, Sizes(new Random(seed), side * side), Quadrilaterals(side));

    public static IEnumerable<int[]> Quadrilaterals(int side) =>
        from row in Enumerable.Range(0, side - 1)
        from column in Enumerable.Range(0, side - 1)
        let node = row * side + column
        select new[] { node, node + 1, node + side + 1, node + side };

    public static int[] Offsets(IEnumerable<int> sizes)
    {
        int sum = 0;
        return [0, .. sizes.Select(size => sum += size)];
    }

    public void Compute(int element, Span<double> matrix) => matrices[element].CopyTo(matrix);

    public double[][] Loads(int cases)
    {
        var random = new Random(7);
        return [.. Enumerable.Range(0, cases).Select(_ => Enumerable.Range(0, Pattern.EquationCount).Select(_ => random.NextDouble() - 0.5).ToArray())];
    }

    public (double[][] Solutions, SolverStatistics Statistics) Solve(SupernodalSolver solver, int cases, SolverOptions options)
    {
        double[][] values = Loads(cases);
        var plan = solver.Plan(Pattern, options);
        return (values, plan.Solve(this, values));
    }

    public CompressedColumnStorage<double> Assemble()
    {
        var entries = new CoordinateStorage<double>(Pattern.EquationCount, Pattern.EquationCount, matrices.Sum(matrix => matrix.Length));
        for (int element = 0; element < matrices.Length; element++)
        {
            int[] rows = [.. Pattern.NodesOf(element).ToArray().SelectMany(node => Enumerable.Range(Pattern.FirstEquation[node], Pattern.SizeOfNode(node)))];
            for (int i = 0; i < matrices[element].Length; i++) entries.At(rows[i / rows.Length], rows[i % rows.Length], matrices[element][i]);
        }
        return CSparse.Double.SparseMatrix.OfIndexed(entries);
    }

    public double[][] SolveByCSparse(int cases)
    {
        var factor = SparseCholesky.Create(Assemble(), Pattern.EquationCount < 3 ? ColumnOrdering.Natural : ColumnOrdering.MinimumDegreeAtPlusA);
        double[][] values = Loads(cases);
        foreach (double[] load in values) factor.Solve((double[])load.Clone(), load);
        return values;
    }

    private static int[] Sizes(Random random, int nodes) => [.. Enumerable.Range(0, nodes).Select(_ => Math.Min(6, random.Next(1, 10)))];

    private static double[] Dominant(Random random, int size)
    {
        double[] matrix = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            matrix[i * size + i] += 0.01;
            for (int j = 0; j < i; j++)
            {
                double value = matrix[i * size + j] = matrix[j * size + i] = random.NextDouble() - 0.8;
                matrix[i * size + i] += Math.Abs(value);
                matrix[j * size + j] += Math.Abs(value);
            }
        }
        return matrix;
    }
}
