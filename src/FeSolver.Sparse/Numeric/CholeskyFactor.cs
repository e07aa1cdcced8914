using System.Diagnostics;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>
/// The kept factor L of A = L L', made by <see cref="SupernodalPlan.Factor"/>. It owns its memory and its scratch file until
/// it is disposed. Calls from several threads take turns, and each heeds the options that the pattern was analysed with.
/// </summary>
internal sealed class CholeskyFactor : IDisposable
{
    private readonly Lock gate = new();
    private readonly SupernodalPlan plan;
    private readonly MemoryPlan memory;
    private readonly Arena arena;
    private readonly ScratchFile? scratch;
    private readonly Substitution substitution;
    private bool isFactored, isDisposed;

    public CholeskyFactor(SupernodalPlan plan, MemoryPlan memory)
    {
        this.plan = plan;
        this.memory = memory;
        Statistics = plan.Describe(memory);
        arena = new Arena(memory.ArenaSize);
        try
        {
            scratch = plan.OpenScratch(memory);
            substitution = new Substitution(plan.Kernel, memory, arena, scratch, Threads);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Of the latest factorisation that succeeded. Solves are not timed.</summary>
    public SolverStatistics Statistics { get; private set; }

    /// <summary>As many as a matrix of this size gains by.</summary>
    public int Threads => plan.ThreadsFor(memory);

    /// <summary>
    /// Overwrites each right-hand side, an array of its own, with its solution. The bits depend neither on the threads, nor on
    /// the memory limit, nor on the other right-hand sides. Many at once are far quicker than one at a time.
    /// </summary>
    /// <exception cref="ArgumentException">A right-hand side has the wrong length. None has been changed.</exception>
    /// <exception cref="InvalidOperationException">The latest <see cref="Refactor"/> failed, or the factor is disposed.</exception>
    /// <exception cref="SolverResourceException">The scratch file cannot be read. The right-hand sides are spoilt.</exception>
    /// <exception cref="OperationCanceledException">The right-hand sides are spoilt.</exception>
    public void Solve(IReadOnlyList<double[]> rightHandSides)
    {
        lock (gate)
        {
            EnsureFactored();
            plan.Pattern.CheckLengths(rightHandSides);
            substitution.Solve(rightHandSides, plan.Options.Cancellation);
        }
    }

    /// <summary>The first half of a solve: overwrites b with the y of L y = b.</summary>
    public void Forward(VectorBlock block, Team team)
    {
        lock (gate)
        {
            EnsureFactored();
            substitution.Forward(block, team, plan.Options.Cancellation);
        }
    }

    /// <summary>The second half: overwrites y with the x of L' x = y.</summary>
    public void Back(VectorBlock block, Team team)
    {
        lock (gate)
        {
            EnsureFactored();
            substitution.Back(block, team, plan.Options.Cancellation);
        }
    }

    /// <summary>As <see cref="SupernodalPlan.CountNegative(IElementMatrices, int)"/>, but in this factor's memory. The factor is lost.</summary>
    public int CountNegative(IElementMatrices matrices, int most)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            isFactored = false;
            return plan.CountNegative(matrices, most, memory, arena);
        }
    }

    /// <summary>
    /// Factors another matrix of the same pattern in the same memory, to the same bits as a new factor would have.
    /// After any failure the old factor is lost, and <see cref="Solve"/> is refused until a later call succeeds.
    /// </summary>
    /// <exception cref="SingularMatrixException">A pivot is not positive, or has lost too many digits.</exception>
    /// <exception cref="SolverResourceException">The scratch file cannot be written.</exception>
    /// <exception cref="ObjectDisposedException">The factor is disposed.</exception>
    public void Refactor(IElementMatrices matrices)
    {
        lock (gate)
        {
            ObjectDisposedException.ThrowIf(isDisposed, this);
            isFactored = false;
            var clock = Stopwatch.StartNew();
            using var method = plan.Start(matrices, [], memory, arena, scratch);
            var worstPivot = method.Factor();
            plan.Options.Progress?.Invoke(1);
            Statistics = Statistics with { FactorSeconds = clock.Elapsed.TotalSeconds, WorstPivot = worstPivot };
            isFactored = true;
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            arena.Dispose();
            scratch?.Dispose();
        }
    }

    private void EnsureFactored()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if (!isFactored) throw new InvalidOperationException("The latest factorisation failed; refactor before solving.");
    }
}
