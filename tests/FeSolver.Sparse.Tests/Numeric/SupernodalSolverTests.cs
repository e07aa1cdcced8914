using CsCheck;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;

namespace FeSolver.Sparse.Tests.Numeric;

public class SupernodalSolverTests
{
    private static readonly SolverOptions OneThread = new() { Threads = 1 };

    public static TheoryData<string> Kernels => ["avx512", "avx2", "portable"];

    [SkippableTheory]
    [MemberData(nameof(Kernels))]
    public void Random_systems_agree_with_CSparse(string kernel)
    {
        var solver = SolverOn(kernel);
        Gen.Select(Gen.Int[0, 1_000_000], Gen.Int[1, 60], Gen.Int[0, 70], Gen.Int[0, 11]).Each((seed, nodes, elements, cases) =>
        {
            var system = RandomSystem.Scattered(seed, nodes, elements);
            AssertClose(system.SolveByCSparse(cases), system.Solve(solver, cases, OneThread).Solutions);
        }, count: 60);
    }

    [SkippableTheory]
    [MemberData(nameof(Kernels))]
    public void Fronts_of_several_blocks_and_deep_trees_agree_with_CSparse(string kernel)
    {
        foreach (var system in new[] { RandomSystem.Scattered(1, 220, 520), RandomSystem.Grid(2, 26) })
            AssertClose(system.SolveByCSparse(35), system.Solve(SolverOn(kernel), 35, new SolverOptions { Threads = 3 }).Solutions);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1e6)]
    [InlineData(8, 2e7)]
    public void The_bits_do_not_depend_on_the_threads(int threads, double grain)
    {
        foreach (var system in new[] { RandomSystem.Scattered(3, 300, 600), RandomSystem.Grid(4, 36) })
        {
            var alone = system.Solve(new SupernodalSolver(), 3, OneThread);
            var together = system.Solve(new SupernodalSolver { Grain = grain }, 3, new SolverOptions { Threads = threads });
            AssertSameBits(alone.Solutions, together.Solutions);
            Assert.Equal(alone.Statistics.WorstPivot, together.Statistics.WorstPivot);
        }
    }

    [Fact]
    public void The_bits_of_a_case_do_not_depend_on_the_other_cases()
    {
        var system = RandomSystem.Grid(5, 20);
        AssertSameBits(system.Solve(new SupernodalSolver(), 1, OneThread).Solutions, system.Solve(new SupernodalSolver(), 20, OneThread).Solutions[..1]);
    }

    [Fact]
    public void A_dense_matrix_has_the_counts_of_a_full_triangle()
    {
        var statistics = new RandomSystem(1, [6, 3, 1], [[2, 0, 1]]).Solve(new SupernodalSolver(), 1, OneThread).Statistics;
        Assert.Equal(10 * 11 / 2, statistics.FactorNonzeros);
        Assert.Equal(10 * 11 * 21 / 6, statistics.Flops);
    }

    [Fact]
    public void A_system_without_equations_is_solved()
    {
        Assert.Equal(0, new RandomSystem(1, [], [[]]).Solve(new SupernodalSolver(), 2, OneThread).Statistics.FactorNonzeros);
    }

    [Fact]
    public void A_plan_serves_many_matrices_and_counts_its_ordering_once()
    {
        int[] sizes = [.. Enumerable.Repeat(3, 64)];
        RandomSystem first = new(1, sizes, RandomSystem.Quadrilaterals(8)), second = new(2, sizes, RandomSystem.Quadrilaterals(8));
        var plan = new SupernodalSolver().Plan(first.Pattern, OneThread);
        Assert.True(plan.Solve(first, first.Loads(1)).OrderSeconds > 0);
        double[][] values = second.Loads(9);
        Assert.Equal(0, plan.Solve(second, values).OrderSeconds);
        AssertClose(second.SolveByCSparse(9), values);
    }

    [Fact]
    public void Progress_only_rises_and_ends_at_one()
    {
        List<double> shares = [];
        RandomSystem.Grid(6, 24).Solve(new SupernodalSolver { Grain = 1e7 }, 1, new SolverOptions { Threads = 3, Progress = shares.Add });
        Assert.True(shares.Count > 10);
        Assert.Equal(shares.Order().Distinct(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void An_unknown_kernel_is_refused_with_the_choices()
    {
        Assert.Contains("portable", Assert.Throws<SolverResourceException>(() => Kernel.Named("sse")).Message);
        Assert.Equal("portable", Kernel.Named(" Portable").Name);
    }

    internal static void AssertSameBits(double[][] expected, double[][] actual) =>
        Assert.True(expected.SelectMany(x => x).Select(BitConverter.DoubleToInt64Bits)
            .SequenceEqual(actual.SelectMany(x => x).Select(BitConverter.DoubleToInt64Bits)));

    internal static void AssertClose(double[][] expected, double[][] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        foreach (var (theirs, ours) in expected.Zip(actual))
        {
            double tolerance = 1e-11 * theirs.Max(Math.Abs);
            Assert.True(theirs.Zip(ours).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance));
        }
    }

    internal static SupernodalSolver SolverOn(string kernel)
    {
        Skip.IfNot(Kernel.Supported().Any(supported => supported.Name == kernel), $"This processor does not run {kernel}.");
        return new SupernodalSolver { Kernel = Kernel.Named(kernel) };
    }
}
