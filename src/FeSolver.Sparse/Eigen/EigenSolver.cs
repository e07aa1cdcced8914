using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// Counts and finds the lowest eigenvalues of problems of one pattern, one call at a time. The bits of its answers depend neither
/// on the threads nor on the memory limit. With no limit, it keeps its memory from one search to the next until it is disposed.
/// </summary>
internal sealed class EigenSolver(SupernodalPlan plan) : IDisposable
{
    private readonly SpareArena basisRoom = new();
    private CholeskyFactor? factor;
    private long reserved;

    /// <summary>The steps of Lanczos after which a search gives up, beside one for each eigenvalue wanted.</summary>
    public int MostSteps { get; init; } = 1000;

    /// <summary>Told the share of the eigenvalues that have converged.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>In all calls so far, counts included.</summary>
    public int Factorisations { get; private set; }

    /// <summary>In all calls so far. Each solves for a block of vectors.</summary>
    public int Steps { get; private set; }

    /// <summary>Of the latest search's factor.</summary>
    public SolverStatistics? Statistics { get; private set; }

    /// <summary>The number of eigenvalues above the floor and up to a limit, by one factorisation.</summary>
    /// <param name="most">The work stops at this count. With 1, it asks whether K - limit B is positive definite.</param>
    /// <exception cref="SolverResourceException">Memory will not do.</exception>
    public int CountBelow(EigenProblem problem, double limit, int most = int.MaxValue)
    {
        Factorisations++;
        return factor?.CountNegative(problem.Shifted(limit), most) ?? plan.CountNegative(problem.Shifted(limit), most);
    }

    /// <summary>The lowest eigenvalues: as many as are asked for, or all that there are below a limit that is not expected to matter.</summary>
    /// <exception cref="SingularMatrixException">K - Floor B is not positive definite.</exception>
    /// <exception cref="SolverResourceException">Memory or scratch space will not do.</exception>
    /// <exception cref="NoConvergenceException">Nothing was found that can be relied on.</exception>
    public Eigenpairs Lowest(EigenProblem problem, int count, double limit = double.PositiveInfinity)
    {
        var pairs = Search(problem, Math.Min(count, plan.Pattern.EquationCount), limit, countBelowLimit: null);
        return pairs.Values.Length == plan.Pattern.EquationCount ? pairs with { CompleteBelow = limit, End = SearchEnd.Limit } : pairs;
    }

    /// <summary>All the eigenvalues below a limit, or the lowest <paramref name="most"/> of them. If there are none, it costs one count.</summary>
    /// <inheritdoc cref="Lowest" path="/exception"/>
    public Eigenpairs Below(EigenProblem problem, double limit, int most)
    {
        most = Math.Min(most, plan.Pattern.EquationCount);
        int count = CountBelow(problem, limit, most + 1);
        return Search(problem, Math.Min(count, most), limit, count);
    }

    public void Dispose()
    {
        basisRoom.Dispose();
        factor?.Dispose();
        factor = null;
    }

    private Eigenpairs Search(EigenProblem problem, int count, double limit, int? countBelowLimit)
    {
        var b = count == 0 ? null : new AssembledMatrix(plan.Pattern, problem.B, plan.Options);
        if (b is null || b.IsZero) return new([], [], limit, SearchEnd.Limit);

        int equations = plan.Pattern.EquationCount, blocks = EigenSearch.BlocksFor(count);
        long basisSize = Basis.SizeFor(equations, blocks);
        var kept = Allocate(sizeof(double) * (basisSize + (long)count * equations));
        using var team = new Team(kept.Threads, plan.Options.Cancellation);
        var basis = new Basis(basisRoom.Lend(basisSize), equations, blocks, plan.Kernel, team);
        var inverse = new ShiftedInverse(problem, b, kept, plan.Kernel, team);
        var limits = new SearchLimits(count, problem.Floor, limit, kept.Statistics.FactorNonzeros, MostSteps + count)
        {
            CountBelowLimit = countBelowLimit,
            Progress = Progress,
        };
        var search = new EigenSearch(inverse, basis, limits);
        try
        {
            return search.Run();
        }
        finally
        {
            Statistics = kept.Statistics;
            Factorisations += inverse.Factorisations;
            Steps += search.Steps;
            if (plan.Options.MaxMemory is not null || Statistics.ScratchBytes > 0) Dispose();
        }
    }

    private CholeskyFactor Allocate(long bytesBeside)
    {
        if (factor is not null && bytesBeside <= reserved) return factor;
        Dispose();
        reserved = bytesBeside;
        return factor = plan.Allocate(reserved);
    }
}
