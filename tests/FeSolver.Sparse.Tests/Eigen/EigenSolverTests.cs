using FeSolver.Sparse.Eigen;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Tests.Numeric;
using MathNet.Numerics.LinearAlgebra;

namespace FeSolver.Sparse.Tests.Eigen;

/// <summary>Expected values come from a dense solver, or stand on the diagonal of a problem that was made from them.</summary>
public sealed class EigenSolverTests
{
    private static EigenSolver SolverFor(ElementPattern pattern, SupernodalSolver? solver = null, int threads = 1) =>
        new((solver ?? new()).Analyse(pattern, new() { Threads = threads }));

    private static Matrix<double> Dense(ElementPattern pattern, IElementMatrices matrices)
    {
        var sum = CreateMatrix.Dense<double>(pattern.EquationCount, pattern.EquationCount);
        for (int element = 0; element < pattern.ElementCount; element++)
        {
            int[] rows = [.. pattern.NodesOf(element).ToArray().SelectMany(node => Enumerable.Range(pattern.FirstEquation[node], pattern.SizeOfNode(node)))];
            var entries = new double[rows.Length * rows.Length];
            matrices.Compute(element, entries);
            for (int i = 0; i < entries.Length; i++) sum[rows[i / rows.Length], rows[i % rows.Length]] += entries[i];
        }

        return sum;
    }

    private static double[] PositiveEigenvalues(Matrix<double> k, Matrix<double> b)
    {
        var inverse = k.Cholesky().Factor.Inverse();
        return [.. (inverse * b).TransposeAndMultiply(inverse).Evd(Symmetricity.Symmetric).EigenValues
            .Where(value => value.Real > 1e-10).Select(value => 1 / value.Real).Order()];
    }

    private static void AssertValues(IEnumerable<double> expected, Eigenpairs found) =>
        Assert.Equal(expected, found.Values, (a, b) => Math.Abs(a - b) <= 1e-7 * Math.Abs(a));

    private static Eigenpairs LowestOf(double[] values, int count, int mostSteps = 1000)
    {
        var pattern = new ElementPattern([.. Enumerable.Range(0, values.Length + 1)], [.. Enumerable.Range(0, values.Length + 1)],
            [.. Enumerable.Range(0, values.Length)]);
        using var solver = new EigenSolver(new SupernodalSolver().Analyse(pattern, new() { Threads = 1 })) { MostSteps = mostSteps };
        return solver.Lowest(new(new Diagonal(_ => 1), new Diagonal(i => 1 / values[i])), count);
    }

    [Fact]
    public void Random_indefinite_problems_agree_with_a_dense_solver()
    {
        for (int seed = 0; seed < 24; seed++)
        {
            var system = RandomSystem.Scattered(seed, 1 + 2 * seed, 3 * seed);
            var problem = new EigenProblem(system, new Indefinite(system.Pattern, seed));
            var (k, b) = (Dense(system.Pattern, problem.K), Dense(system.Pattern, problem.B));
            using var solver = SolverFor(system.Pattern, new() { Kernel = Kernel.Supported()[seed % Kernel.Supported().Count] });
            int count = 1 + seed * 7 % 20;
            var found = solver.Lowest(problem, count);
            AssertValues(PositiveEigenvalues(k, b).Take(count), found);

            var vectors = CreateMatrix.DenseOfColumnArrays(found.Vectors);
            var values = CreateMatrix.DenseOfDiagonalArray(found.Values);
            Assert.InRange((k * vectors - b * vectors * values).FrobeniusNorm(), 0, 1e-4 * (k * vectors).FrobeniusNorm());
            Assert.InRange((vectors.TransposeThisAndMultiply(b * vectors) - CreateMatrix.DenseIdentity<double>(found.Values.Length)).FrobeniusNorm(), 0, 1e-8);
        }
    }

    // Its largest front has more pivots than one block of the factorisation.
    [Fact]
    public void The_count_of_negative_pivots_is_the_number_of_eigenvalues_below_the_shift()
    {
        var system = RandomSystem.Scattered(1, 90, 400);
        var problem = new EigenProblem(system, new Indefinite(system.Pattern, 1));
        double[] values = PositiveEigenvalues(Dense(system.Pattern, problem.K), Dense(system.Pattern, problem.B));
        foreach (var kernel in Kernel.Supported())
        {
            using var solver = SolverFor(system.Pattern, new() { Kernel = kernel, Grain = 1e4 }, threads: 3);
            Assert.Equal(0, solver.CountBelow(problem, 0.999 * values[0]));
            foreach (int count in new[] { 1, 2, 9, 60, values.Length - 1 }) Assert.Equal(count,
                solver.CountBelow(problem, (values[count - 1] + values[count]) / 2));
            Assert.Equal(5, solver.CountBelow(problem, values[60], most: 5));
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(30)]
    [InlineData(45)]
    public void An_eigenvalue_that_repeats_more_often_than_a_block_is_wide_is_found_every_time(int count)
    {
        double[] values = [1, .. Enumerable.Repeat(2.0, 35), .. Enumerable.Range(0, 300).Select(i => 2.1 + i % 10)];
        AssertValues(values.Order().Take(count), LowestOf(values, count));
    }

    [Fact]
    public void Closely_spaced_eigenvalues_are_told_apart()
    {
        double[] values = [.. Enumerable.Range(0, 2000).Select(i => 1 + 1e-4 * i)];
        AssertValues(values[..20], LowestOf(values, 20));
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-7)]
    public void Negative_eigenvalues_far_nearer_to_zero_hide_no_positive_one(double nearest)
    {
        double[] values = [.. Enumerable.Range(1, 1500).Select(i => -nearest * i * i), .. Enumerable.Range(1, 100).Select(i => 3 + 0.2 * i)];
        AssertValues(values[1500..1510], LowestOf(values, 10));
    }

    [Fact]
    public void Fewer_eigenvalues_than_were_asked_for_are_all_given_and_none_is_made_up()
    {
        double[] negative = [.. Enumerable.Range(1, 500).Select(i => i % 3 == 0 ? double.PositiveInfinity : -0.1 * i)];
        var found = LowestOf([.. negative, 7, 9], 10);
        AssertValues([7, 9], found);
        Assert.Equal(SearchEnd.Limit, found.End);
        Assert.Empty(LowestOf(negative, 10).Values);
    }

    [Fact]
    public void A_search_that_runs_out_of_steps_gives_only_what_has_converged()
    {
        double[] crowd = [.. Enumerable.Range(0, 3000).Select(i => 100 + 1e-3 * i)];
        var found = LowestOf([1, 2, .. crowd], 6, mostSteps: 10);
        AssertValues([1, 2], found);
        Assert.Equal(SearchEnd.NoConvergence, found.End);
        Assert.Throws<NoConvergenceException>(() => LowestOf(crowd, 1, mostSteps: 2));
    }

    [Fact]
    public void The_bits_depend_neither_on_the_threads_nor_on_the_memory()
    {
        var system = RandomSystem.Grid(3, 36);
        var problem = new EigenProblem(system, new Indefinite(system.Pattern, 3));
        using var plain = SolverFor(system.Pattern);
        var expected = plain.Lowest(problem, 6);
        using var tight = SolverFor(system.Pattern, new() { Grain = 1e5, Budget = plain.Statistics!.MemoryBytes * 3 / 4 }, threads: 3);
        var found = tight.Lowest(problem, 6);
        Assert.True(tight.Statistics!.ScratchBytes > 0);
        Assert.Equal(expected.Values, found.Values);
        Assert.Equal(expected.Vectors.SelectMany(vector => vector), found.Vectors.SelectMany(vector => vector));
    }

    private sealed class Diagonal(Func<int, double> entry) : IElementMatrices
    {
        public void Compute(int element, Span<double> matrix) => matrix[0] = entry(element);
    }

    private sealed class Indefinite(ElementPattern pattern, int seed) : IElementMatrices
    {
        private readonly double[] values = [.. Enumerable.Repeat(new Random(seed), 10_007).Select(random => random.NextDouble() - 0.5)];

        public void Compute(int element, Span<double> matrix)
        {
            for (int i = 0, size = pattern.SizeOfElement(element); i < size; i++)
                for (int j = 0; j <= i; j++) matrix[i * size + j] = matrix[j * size + i] = values[(997 * element + i * size + j) % values.Length];
        }
    }
}
