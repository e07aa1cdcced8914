using System.Diagnostics;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>An analysed pattern. It holds no native memory itself, and may make any number of factors and one-pass solves.</summary>
internal sealed class SupernodalPlan(SupernodalSolver solver, FrontTree tree, Kernel kernel, SolverOptions options, double orderSeconds) : ISolverPlan
{
    public const int MostThreads = 256;

    // Less work than the first is done before a thread has started; pieces above the second leave large updates waiting.
    private const double SmallestGrain = 3e7, LargestGrain = 2e9;
    private const int PiecesPerThread = 16;

    private readonly Substructures substructures = new(tree, solver.KeepUpTo / sizeof(double));

    public ElementPattern Pattern => tree.Pattern;

    public Kernel Kernel => kernel;

    public SolverOptions Options => options;

    /// <summary>The memory that <see cref="Factor"/> takes if the limit allows it, with room for any number of solves.</summary>
    public long FactorBytes => PlanKeptFactor().ArenaSize * sizeof(double);

    /// <summary>
    /// Factors a matrix and keeps the whole factor, which the caller disposes. What does not fit under the memory limit goes
    /// to a scratch file. The matrices are not used after the call.
    /// </summary>
    /// <exception cref="SingularMatrixException">A pivot is not positive, or has lost too many digits.</exception>
    /// <exception cref="SolverResourceException">Memory or scratch space will not do, which is found before any factoring.</exception>
    public CholeskyFactor Factor(IElementMatrices matrices)
    {
        var factor = Allocate(reserved: 0);
        try
        {
            factor.Refactor(matrices);
            return factor;
        }
        catch
        {
            factor.Dispose();
            throw;
        }
    }

    /// <summary>The room for a kept factor, to be filled by <see cref="CholeskyFactor.Refactor"/>.</summary>
    /// <param name="reserved">Bytes under the memory limit that are left to the caller.</param>
    /// <exception cref="SolverResourceException">Memory or scratch space will not do.</exception>
    public CholeskyFactor Allocate(long reserved)
    {
        var memory = PlanKeptFactor();
        FitToLimit(memory, reserved);
        return new CholeskyFactor(this, memory);
    }

    /// <summary>
    /// The number of a symmetric matrix's eigenvalues that are not positive, by Sylvester's law of inertia from L D L'.
    /// No part of the factor is kept, so it takes the memory of the fronts alone.
    /// </summary>
    /// <param name="most">The work stops at this count.</param>
    /// <exception cref="SingularMatrixException">A pivot is not a number.</exception>
    /// <exception cref="SolverResourceException">Memory will not do.</exception>
    public int CountNegative(IElementMatrices matrices, int most)
    {
        var memory = PlanMemory(Substructures.Discarded(tree), cases: 0, solving: null);
        FitToLimit(memory);
        using var arena = new Arena(memory.ArenaSize);
        return CountNegative(matrices, most, memory, arena);
    }

    public int CountNegative(IElementMatrices matrices, int most, MemoryPlan memory, Arena arena)
    {
        var problem = new Problem(tree, matrices, [], kernel, options) { Negatives = new(most) };
        using var method = new Multifrontal(problem, memory, arena, scratch: null, ThreadsFor(memory));
        method.Factor();
        return problem.Negatives.Value;
    }

    public SolverStatistics Solve(IElementMatrices matrices, IReadOnlyList<double[]> rightHandSides)
    {
        Pattern.CheckLengths(rightHandSides);
        var clock = Stopwatch.StartNew();
        var memory = PlanMemory(substructures, rightHandSides.Count, solving: null);
        var spare = solver.Spare != null && MemoryLimit.IsAmple(memory, options.MaxMemory) ? solver.Spare : null;
        if (spare is null) FitToLimit(memory);

        (double, int) worstPivot;
        double factorSeconds;
        var arena = spare?.Lend(memory.ArenaSize) ?? new Arena(memory.ArenaSize);
        using (spare is null ? arena : null)
        using (var scratch = OpenScratch(memory))
        using (var method = Start(matrices, [.. rightHandSides], memory, arena, scratch))
        {
            worstPivot = method.Factor();
            factorSeconds = clock.Elapsed.TotalSeconds;
            method.BackSubstitute();
        }

        double solveSeconds = clock.Elapsed.TotalSeconds - factorSeconds;
        return Describe(memory) with { FactorSeconds = factorSeconds, SolveSeconds = solveSeconds, WorstPivot = worstPivot };
    }

    public int ThreadsFor(MemoryPlan memory) => solver.Grain is null && memory.Schedule.TotalWork <= SmallestGrain ? 1 : options.Threads;

    public ScratchFile? OpenScratch(MemoryPlan memory) => memory.ScratchSize > 0 ? new(options.ScratchFolder, memory.ScratchSize) : null;

    public Multifrontal Start(IElementMatrices matrices, double[][] rightHandSides, MemoryPlan memory, Arena arena, ScratchFile? scratch) =>
        new(new Problem(tree, matrices, rightHandSides, kernel, options), memory, arena, scratch, ThreadsFor(memory));

    /// <summary>What is known without factoring. The time of the analysis is given only once.</summary>
    public SolverStatistics Describe(MemoryPlan memory) => new()
    {
        Threads = options.Threads,
        Kernel = kernel.Name,
        FactorNonzeros = tree.FactorNonzeros,
        Flops = tree.Flops,
        OrderSeconds = Interlocked.Exchange(ref orderSeconds, 0),
        MemoryBytes = memory.ArenaSize * sizeof(double),
        RecomputedBytes = memory.Substructures.FactorSize * sizeof(double),
        ScratchBytes = memory.ScratchSize * sizeof(double),
    };

    private MemoryPlan PlanKeptFactor()
    {
        var none = new Substructures(tree, keepUpTo: long.MaxValue);
        return PlanMemory(none, cases: 0, new SolveSchedule(tree, options.Threads));
    }

    private MemoryPlan PlanMemory(Substructures unstored, int cases, SolveSchedule? solving)
    {
        var schedule = new Schedule(tree, cases);
        double grain = solver.Grain ?? Math.Clamp(schedule.TotalWork / (PiecesPerThread * options.Threads), SmallestGrain, LargestGrain);
        return new MemoryPlan(schedule, unstored, cases, options.Threads, grain, solving);
    }

    private void FitToLimit(MemoryPlan memory, long reserved = 0)
    {
        solver.Spare?.Dispose();
        if (solver.Budget is { } budget) MemoryLimit.Fit(memory, budget, held: 0);
        else MemoryLimit.FitProcess(memory, options.MaxMemory, options.Threads, reserved);
    }
}
