using System.Diagnostics;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Ordering;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>Our own multifrontal Cholesky. Its answer has the same bits at any number of threads and under any memory limit.</summary>
internal sealed class SupernodalSolver : ILinearSolver
{
    /// <summary>Null for the fastest that the processor runs.</summary>
    public Kernel? Kernel { get; init; }

    /// <summary>The most work, in flops, that one thread takes in one piece; null to suit the matrix.</summary>
    public double? Grain { get; init; }

    /// <summary>A factor of up to this many bytes is kept whole; of a larger one, only the top of the tree.</summary>
    public long KeepUpTo { get; init; } = 32 << 20;

    /// <summary>Bytes for the factor and the fronts alone, in place of the limit on the whole process.</summary>
    public long? Budget { get; init; }

    /// <summary>For a run of solves, one at a time; used only while memory is ample.</summary>
    public SpareArena? Spare { get; init; }

    public ISolverPlan Plan(ElementPattern pattern, SolverOptions options) => Analyse(pattern, options);

    /// <summary>
    /// Orders the pattern and finds the shape of its factor, without reading a value or taking the factor's memory.
    /// The result serves every matrix of that pattern, under these options.
    /// </summary>
    /// <exception cref="SolverResourceException">The pattern is too large to index.</exception>
    public SupernodalPlan Analyse(ElementPattern pattern, SolverOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        var kernel = Kernel ?? Kernel.Choose();
        options = options with { Threads = Math.Clamp(options.Threads, 1, SupernodalPlan.MostThreads) };
        var graph = NodeGraph.Of(pattern, options.Threads);
        int[] order = FillReducingOrder.Compute(graph, options.Threads, options.Cancellation);
        if (options.Threads > 1)
            Precompiler.Start([.. kernel.Parts, typeof(Front), typeof(FrontAssembler), typeof(FrontEliminator),
                typeof(FrontSubstituter), typeof(Multifrontal)]);
        var tree = new FrontTree(pattern, graph, order, options.Cancellation);
        return new SupernodalPlan(this, tree, kernel, options, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
