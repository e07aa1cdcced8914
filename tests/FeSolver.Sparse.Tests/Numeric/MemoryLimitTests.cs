using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;
using static FeSolver.Sparse.Tests.Numeric.SupernodalSolverTests;

namespace FeSolver.Sparse.Tests.Numeric;

public sealed class MemoryLimitTests : IDisposable
{
    private static readonly RandomSystem Grid = RandomSystem.Grid(11, 30);
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [SkippableTheory]
    [MemberData(nameof(SupernodalSolverTests.Kernels), MemberType = typeof(SupernodalSolverTests))]
    public void Substructures_solved_again_give_the_answer_of_the_stored_factor(string kernel)
    {
        var stored = Grid.Solve(SolverOn(kernel), 10, Options(1));
        var again = Grid.Solve(new SupernodalSolver { Kernel = Kernel.Named(kernel), KeepUpTo = 0 }, 10, Options(1));
        AssertClose(stored.Solutions, again.Solutions);
        Assert.Equal(stored.Statistics.WorstPivot, again.Statistics.WorstPivot);
        Assert.Equal(0, stored.Statistics.RecomputedBytes + again.Statistics.ScratchBytes);
        Assert.True(again.Statistics.RecomputedBytes > stored.Statistics.MemoryBytes / 4);
        Assert.True(again.Statistics.MemoryBytes < stored.Statistics.MemoryBytes - again.Statistics.RecomputedBytes / 2);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 0)]
    [InlineData(2, long.MaxValue)]
    public void Every_budget_gives_the_same_bits_until_it_is_refused(int threads, long keepUpTo)
    {
        var free = Grid.Solve(new SupernodalSolver { KeepUpTo = keepUpTo }, 2, Options(1));
        List<long> spilled = [];
        var refusal = Assert.Throws<SolverResourceException>(void () =>
        {
            for (long budget = free.Statistics.MemoryBytes; ; budget = budget * 5 / 6)
            {
                var (solutions, statistics) = Grid.Solve(new SupernodalSolver { KeepUpTo = keepUpTo, Budget = budget, Grain = 1e7 }, 2, Options(threads));
                AssertSameBits(free.Solutions, solutions);
                Assert.InRange(statistics.MemoryBytes, 0, budget);
                spilled.Add(statistics.ScratchBytes);
            }
        });
        Assert.True(spilled.Count(bytes => bytes > 0) >= 3);
        Assert.True(spilled[1] < spilled[^1], "Only what does not fit is spilled.");
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));

        long quoted = long.Parse(Regex.Match(refusal.Message, @"at least (\d+) MB").Groups[1].Value, CultureInfo.InvariantCulture) << 20;
        AssertSameBits(free.Solutions, Grid.Solve(new SupernodalSolver { KeepUpTo = keepUpTo, Budget = quoted }, 2, Options(threads)).Solutions);
    }

    [Fact]
    public void Random_forests_agree_with_CSparse_when_recomputed_and_spilled()
    {
        int spills = 0;
        Gen.Select(Gen.Int[0, 1_000_000], Gen.Int[150, 400], Gen.Int[0, 9], Gen.Int[1, 4]).Each((seed, nodes, cases, threads) =>
        {
            var system = RandomSystem.Scattered(seed, nodes, nodes * 2 / 5);
            var free = system.Solve(new SupernodalSolver { KeepUpTo = 0, Grain = 0 }, cases, Options(threads));
            AssertClose(system.SolveByCSparse(cases), free.Solutions);
            try
            {
                var solver = new SupernodalSolver { KeepUpTo = 0, Grain = 1e6, Budget = free.Statistics.MemoryBytes - 64 };
                var tight = system.Solve(solver, cases, Options(threads));
                AssertSameBits(free.Solutions, tight.Solutions);
                spills += Math.Sign(tight.Statistics.ScratchBytes);
            }
            catch (SolverResourceException refusal)
            {
                Assert.Contains("needs at least", refusal.Message);
            }
        }, count: 30);
        Assert.True(spills > 0);
    }

    [Fact]
    public void A_limit_below_what_the_process_holds_is_refused_before_any_element_is_asked_for()
    {
        var plan = new SupernodalSolver().Plan(Grid.Pattern, new SolverOptions { MaxMemory = 8 << 20 });
        var refusal = Assert.Throws<SolverResourceException>(() => plan.Solve(new Watched(() => Assert.Fail("An element was computed.")), Grid.Loads(1)));
        Assert.Matches(@"needs at least [\d.]+ [MG]B of memory .* the limit is 8 MB", refusal.Message);
    }

    [Fact]
    public void A_scratch_folder_that_is_missing_is_named_before_any_work()
    {
        var plan = Spilling().Plan(Grid.Pattern, new SolverOptions { ScratchFolder = scratch.PathOf("missing") });
        var refusal = Assert.Throws<SolverResourceException>(() => plan.Solve(new Watched(() => Assert.Fail("An element was computed.")), Grid.Loads(1)));
        Assert.Contains($"of scratch space in {scratch.PathOf("missing")}", refusal.Message);
    }

    [Fact]
    public void A_disk_too_small_is_refused_and_left_clean()
    {
        Assert.Contains("scratch space", Assert.Throws<SolverResourceException>(() => new ScratchFile(scratch.Folder, 1L << 57)).Message);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Theory]
    [InlineData(0.6)]
    [InlineData(1.2)]
    public void Cancelling_in_either_pass_stops_the_work_and_leaves_no_file(double shareOfElements)
    {
        using var cancel = new CancellationTokenSource();
        int calls = 0, stopAt = (int)(shareOfElements * Grid.Pattern.ElementCount);
        var plan = Spilling().Plan(Grid.Pattern, Options(2) with { Cancellation = cancel.Token });
        var matrices = new Watched(() => { if (Interlocked.Increment(ref calls) == stopAt) cancel.Cancel(); });
        Assert.Throws<OperationCanceledException>(() => plan.Solve(matrices, Grid.Loads(1)));
        Assert.InRange(calls, stopAt, Grid.Pattern.ElementCount * (shareOfElements + 0.35));
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void An_elements_own_exception_comes_out_unwrapped()
    {
        int calls = 0;
        var plan = Spilling().Plan(Grid.Pattern, Options(3));
        var matrices = new Watched(() => { if (Interlocked.Increment(ref calls) == 900) throw new FormatException(); });
        Assert.Throws<FormatException>(() => plan.Solve(matrices, Grid.Loads(1)));
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void Sizes_beyond_32_bits_are_exact()
    {
        Assert.Equal(100_000L * 100_008 / 2 + 200_000L * 100_000, Trapezoid.Size(300_000, 100_000));
        var list = new FreeList();
        long first = list.Take(1L << 33), second = list.Take(1L << 34);
        list.Release(first, 1L << 33);
        Assert.Equal((1L << 33, 0, 3L << 33), (second, list.Take(1L << 32), list.Peak));
    }

    private static SupernodalSolver Spilling() => new() { KeepUpTo = 0, Grain = 1e7, Budget = 1_500_000 };

    [Fact]
    public void What_one_solve_leaves_in_a_spare_arena_does_not_change_the_next()
    {
        using var spare = new SpareArena();
        var large = RandomSystem.Grid(12, 64);
        var fresh = large.Solve(new SupernodalSolver { KeepUpTo = long.MaxValue }, 2, Options(2));
        long length = fresh.Statistics.MemoryBytes / sizeof(double);
        var arena = spare.Lend(length);
        arena.Span(0, (int)length).Fill(double.NaN);

        var again = large.Solve(new SupernodalSolver { KeepUpTo = long.MaxValue, Spare = spare }, 2, Options(2) with { MaxMemory = 1L << 40 });
        AssertSameBits(fresh.Solutions, again.Solutions);
        Assert.Same(arena, spare.Lend(length));
        Assert.True(arena.Span(0, (int)length).ContainsAnyExcept(double.NaN), "The solve worked in it.");
    }

    private SolverOptions Options(int threads) => new() { Threads = threads, ScratchFolder = scratch.Folder };

    private sealed class Watched(Action onCall) : IElementMatrices
    {
        public void Compute(int element, Span<double> matrix)
        {
            onCall();
            Grid.Compute(element, matrix);
        }
    }
}
