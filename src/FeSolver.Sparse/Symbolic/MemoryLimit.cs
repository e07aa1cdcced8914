using FeSolver.Sparse.Storage;

namespace FeSolver.Sparse.Symbolic;

/// <summary>Turns a limit on the whole process into a budget for the solver, in bytes.</summary>
internal static class MemoryLimit
{
    // Room for compiled code, the threads' buffers and young garbage, which all come after the plan is made.
    private const long Margin = 48 << 20, MarginPerThread = 4 << 20, MarginDivisor = 50;

    // Asking the system what is free takes longer than a solve of this size.
    private const long Negligible = 16 << 20;

    /// <summary>Whether the arena may be held after the solve, beside the results that are made from it.</summary>
    public static bool IsAmple(MemoryPlan plan, long? maxMemory) => plan.ArenaSize * sizeof(double) is > Negligible and var wanted
        && 2 * (ProcessMemory.Resident + Margin + wanted) <= (maxMemory ?? ProcessMemory.DefaultLimit());

    /// <param name="reserved">What the caller is about to take beside the plan's arena.</param>
    /// <exception cref="SolverResourceException">No plan fits. The message gives a limit that will do.</exception>
    public static void FitProcess(MemoryPlan plan, long? maxMemory, int threads, long reserved)
    {
        long wanted = plan.ArenaSize * sizeof(double);
        if (maxMemory is null && wanted + reserved <= Negligible) return;
        long limit = maxMemory ?? ProcessMemory.DefaultLimit();
        long Held() => ProcessMemory.Resident + reserved + Margin + MarginPerThread * threads + Math.Min(limit, wanted) / MarginDivisor;
        if (Held() + wanted <= limit) return;
        ProcessMemory.ReleaseGarbage();
        Fit(plan, limit, Held());
    }

    /// <exception cref="SolverResourceException">No plan fits beside what is <paramref name="held"/> already.</exception>
    public static void Fit(MemoryPlan plan, long limit, long held)
    {
        long wanted = held + plan.ArenaSize * sizeof(double);
        long least = held + plan.FitInto((limit - held) / sizeof(double)) * sizeof(double);
        if (least <= limit) return;

        // What the process holds varies a little from run to run, and the margin grows with the limit.
        throw new SolverResourceException(
            $"The solver needs at least {Bytes.Format(least + least / 16)} of memory ({Bytes.Format(wanted + wanted / 16)} to do without scratch space), "
            + $"and the limit is {Bytes.Format(limit)}; allow more memory or use a coarser mesh.");
    }
}
