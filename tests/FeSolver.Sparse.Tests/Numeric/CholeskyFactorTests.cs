using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using FeSolver.Sparse.Numeric;
using static FeSolver.Sparse.Tests.Numeric.SupernodalSolverTests;

namespace FeSolver.Sparse.Tests.Numeric;

public sealed class CholeskyFactorTests : IDisposable
{
    private static readonly RandomSystem Grid = RandomSystem.Grid(11, 30);
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [MemberData(nameof(SupernodalSolverTests.Kernels), MemberType = typeof(SupernodalSolverTests))]
    public void Random_systems_agree_with_CSparse(string kernel)
    {
        var solver = new SupernodalSolver { Kernel = SolverOn(kernel).Kernel, Grain = 1e6 };
        Gen.Select(Gen.Int[0, 1_000_000], Gen.Int[1, 120], Gen.Int[0, 40], Gen.Int[1, 4]).Each((seed, nodes, cases, threads) =>
        {
            var system = RandomSystem.Scattered(seed, nodes, seed % (nodes + 10));
            using var factor = solver.Analyse(system.Pattern, Options(threads)).Factor(system);
            AssertClose(system.SolveByCSparse(cases), Solve(factor, system, cases));
        }, count: 60);
    }

    [SkippableTheory]
    [MemberData(nameof(SupernodalSolverTests.Kernels), MemberType = typeof(SupernodalSolverTests))]
    public void Fronts_of_several_blocks_and_deep_trees_agree_with_CSparse(string kernel)
    {
        foreach (var system in new[] { RandomSystem.Scattered(1, 220, 520), RandomSystem.Grid(2, 26) })
        {
            using var factor = SolverOn(kernel).Analyse(system.Pattern, Options(3)).Factor(system);
            AssertClose(system.SolveByCSparse(70), Solve(factor, system, 70));
        }
    }

    [Fact]
    public void Many_solves_on_one_factor_ask_for_no_element_and_give_each_case_the_same_bits()
    {
        int calls = 0;
        using var factor = Analyse(2).Factor(new Changed((_, _) => Interlocked.Increment(ref calls)));
        double[][] together = Solve(factor, Grid, 40);
        foreach (int cases in new[] { 1, 9, 33, 2, 40 }) AssertSameBits(together[..cases], Solve(factor, Grid, cases));

        double[][] apart = Grid.Loads(40);
        Parallel.ForEach(apart, load => factor.Solve([load]));
        AssertSameBits(together, apart);
        Assert.Equal(Grid.Pattern.ElementCount, calls);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(3, 1e6)]
    [InlineData(8, 2e7)]
    public void The_bits_do_not_depend_on_the_threads(int threads, double grain)
    {
        foreach (var system in new[] { RandomSystem.Scattered(3, 300, 200), Grid })
        {
            using var alone = new SupernodalSolver().Analyse(system.Pattern, Options(1)).Factor(system);
            using var together = new SupernodalSolver { Grain = grain }.Analyse(system.Pattern, Options(threads)).Factor(system);
            AssertSameBits(Solve(alone, system, 11), Solve(together, system, 11));
            Assert.Equal(alone.Statistics.WorstPivot, together.Statistics.WorstPivot);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_refactor_gives_the_bits_of_a_new_factor(bool spills)
    {
        int[] sizes = [.. Enumerable.Range(0, Grid.Pattern.NodeCount).Select(Grid.Pattern.SizeOfNode)];
        var other = new RandomSystem(12, sizes, RandomSystem.Quadrilaterals(30));
        var plan = Analyse(3, spills ? Analyse(3).FactorBytes / 2 : null);
        using var factor = plan.Factor(Grid);
        using var fresh = plan.Factor(other);
        Assert.Equal(spills, factor.Statistics.ScratchBytes > 0);
        AssertClose(Grid.SolveByCSparse(3), Solve(factor, Grid, 3));

        factor.Refactor(other);
        AssertClose(other.SolveByCSparse(3), Solve(factor, other, 3));
        AssertSameBits(Solve(fresh, other, 3), Solve(factor, other, 3));
        Assert.Equal(fresh.Statistics.WorstPivot, factor.Statistics.WorstPivot);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Every_budget_gives_the_same_bits_until_it_is_refused(int threads)
    {
        var plan = Analyse(threads);
        using var free = plan.Factor(Grid);
        Assert.Equal((plan.FactorBytes, 0), (free.Statistics.MemoryBytes, free.Statistics.ScratchBytes));
        double[][] expected = Solve(free, Grid, 33);
        int spills = 0;
        var refusal = Assert.Throws<SolverResourceException>(void () =>
        {
            for (long budget = plan.FactorBytes; ; budget = budget * 5 / 6)
            {
                using var factor = Analyse(threads, budget).Factor(Grid);
                Assert.InRange(factor.Statistics.MemoryBytes, 0, budget);
                AssertSameBits(expected, Solve(factor, Grid, 33));
                AssertSameBits(expected[..1], Solve(factor, Grid, 1));
                spills += Math.Sign(factor.Statistics.ScratchBytes);
            }
        });
        Assert.True(spills >= 3);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));

        string megabytes = Regex.Match(refusal.Message, @"at least (\d+) MB").Groups[1].Value;
        using var least = Analyse(threads, long.Parse(megabytes, CultureInfo.InvariantCulture) << 20).Factor(Grid);
        AssertSameBits(expected, Solve(least, Grid, 33));
    }

    [Fact]
    public void A_lack_of_memory_or_of_scratch_space_is_refused_before_any_element_is_asked_for()
    {
        var never = new Changed((_, _) => Assert.Fail("An element was computed."));
        var capped = new SupernodalSolver().Analyse(Grid.Pattern, new SolverOptions { MaxMemory = 8 << 20 });
        Assert.Contains("the limit is 8 MB", Assert.Throws<SolverResourceException>(() => capped.Factor(never)).Message);

        var solver = new SupernodalSolver { Budget = Analyse(1).FactorBytes / 2 };
        var homeless = solver.Analyse(Grid.Pattern, Options(1) with { ScratchFolder = scratch.PathOf("missing") });
        Assert.Contains("no such folder", Assert.Throws<SolverResourceException>(() => homeless.Factor(never)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void A_bad_pivot_is_named_as_in_one_pass_and_no_solve_follows_until_a_refactor_succeeds(double scale)
    {
        // Scaling all the elements on one node leaves it without stiffness, or with less than none.
        const int Node = 400;
        var bad = new Changed((element, matrix) =>
        {
            if (!Grid.Pattern.NodesOf(element).Contains(Node)) return;
            foreach (ref double entry in matrix) entry *= scale;
        });
        var plan = Analyse(3);
        int equation = Assert.Throws<SingularMatrixException>(() => plan.Solve(bad, Grid.Loads(1))).Equation;
        Assert.Equal(equation, Assert.Throws<SingularMatrixException>(() => plan.Factor(bad)).Equation);

        using var factor = plan.Factor(Grid);
        double[][] expected = Solve(factor, Grid, 2);
        Assert.Equal(equation, Assert.Throws<SingularMatrixException>(() => factor.Refactor(bad)).Equation);
        Assert.Throws<InvalidOperationException>(() => Solve(factor, Grid, 2));
        factor.Refactor(Grid);
        AssertSameBits(expected, Solve(factor, Grid, 2));
    }

    [Fact]
    public void Cancelling_stops_a_refactor_and_the_solves_on_other_factors()
    {
        using var cancel = new CancellationTokenSource();
        var plan = new SupernodalSolver().Analyse(Grid.Pattern, Options(2) with { Cancellation = cancel.Token });
        using var factor = plan.Factor(Grid);
        using var sound = plan.Factor(Grid);
        int calls = 0;
        var cancelling = new Changed((_, _) =>
        {
            if (Interlocked.Increment(ref calls) == 100) cancel.Cancel();
        });

        Assert.Throws<OperationCanceledException>(() => factor.Refactor(cancelling));
        Assert.InRange(calls, 100, Grid.Pattern.ElementCount / 2);
        Assert.Throws<InvalidOperationException>(() => Solve(factor, Grid, 1));
        Assert.Throws<OperationCanceledException>(() => Solve(sound, Grid, 1));
    }

    [Fact]
    public void A_right_hand_side_of_the_wrong_length_is_refused_before_any_is_changed()
    {
        using var factor = Analyse(1).Factor(Grid);
        double[][] loads = Grid.Loads(40);
        Assert.Throws<ArgumentException>(() => factor.Solve([.. loads, loads[0][1..]]));
        Assert.Throws<ArgumentException>(() => factor.Solve([.. loads, [.. loads[0], 1]]));
        AssertSameBits(Grid.Loads(40), loads);
    }

    [Fact]
    public void A_disposed_factor_refuses_all_work()
    {
        var factor = Analyse(1).Factor(Grid);
        factor.Dispose();
        factor.Dispose();
        Assert.Throws<ObjectDisposedException>(() => Solve(factor, Grid, 1));
        Assert.Throws<ObjectDisposedException>(() => factor.Refactor(Grid));
    }

    [Fact]
    public void A_system_of_no_equations_has_an_empty_factor()
    {
        var empty = new RandomSystem(1, [], []);
        using var factor = new SupernodalSolver().Analyse(empty.Pattern, Options(2)).Factor(empty);
        Assert.Empty(Solve(factor, empty, 1)[0]);
        Assert.Equal(0, factor.Statistics.MemoryBytes);
    }

    private static double[][] Solve(CholeskyFactor factor, RandomSystem system, int cases)
    {
        double[][] values = system.Loads(cases);
        factor.Solve(values);
        return values;
    }

    private SupernodalPlan Analyse(int threads, long? budget = null) =>
        new SupernodalSolver { Grain = 1e7, Budget = budget }.Analyse(Grid.Pattern, Options(threads));

    private SolverOptions Options(int threads) => new() { Threads = threads, ScratchFolder = scratch.Folder };

    /// <summary>The grid's matrices, each shown to <paramref name="change"/>.</summary>
    private sealed class Changed(Action<int, Span<double>> change) : IElementMatrices
    {
        public void Compute(int element, Span<double> matrix)
        {
            Grid.Compute(element, matrix);
            change(element, matrix);
        }
    }
}
