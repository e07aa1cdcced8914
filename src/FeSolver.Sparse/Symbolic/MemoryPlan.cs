namespace FeSolver.Sparse.Symbolic;

/// <summary>
/// Fits a factorisation into a budget before any of it is done. Only the top of the tree is stored, above the substructures;
/// as much of that as does not fit is spilled, earliest fronts first. Sizes count doubles.
/// </summary>
internal sealed class MemoryPlan
{
    private readonly FrontTree tree;
    private readonly int cases, threads;
    private readonly double grain;
    private readonly List<int> stored = [];
    private int firstKept;

    /// <summary>Starts as the plan that spills nothing.</summary>
    public MemoryPlan(Schedule schedule, Substructures substructures, int cases, int threads, double grain, SolveSchedule? solving)
    {
        Solving = solving;
        (tree, Schedule, Substructures, this.cases, this.threads, this.grain) = (schedule.Tree, schedule, substructures, cases, threads, grain);
        for (int front = 0; front < tree.Count; front++)
            if (!substructures.Contain(front)) stored.Add(front);
        Stages = schedule.Stages(threads, grain);
        Factoring = new Placement(tree, cases);
        Recomputing = new Placement(substructures.Held, cases);
        Recomputing.RehearseSubstructures(substructures.Roots, threads);
        Spill(0);
    }

    public Schedule Schedule { get; }

    public Substructures Substructures { get; }

    /// <summary>Null unless the factor is kept for later solves, which then need room beside it.</summary>
    public SolveSchedule? Solving { get; }

    /// <summary>Those solves work where the factorisation's own updates were.</summary>
    public long SolveUpdatesAt => Factoring.KeptEnd;

    /// <summary>Where they read each spilled front back to.</summary>
    public long ReadBackAt => SolveUpdatesAt + Solving!.UpdateSize;

    public List<Stage> Stages { get; private set; }

    public Placement Factoring { get; }

    /// <summary>It takes over the whole arena, since the top of the tree is done with by then.</summary>
    public Placement Recomputing { get; }

    /// <summary>In postorder. No front is kept below one that is spilled.</summary>
    public List<int> Kept => stored[SpillCount..];

    /// <summary>In postorder.</summary>
    public List<int> Spilled => stored[..SpillCount];

    /// <summary>Where each spilled front is in the scratch file.</summary>
    public Dictionary<int, long> SpillAt { get; } = [];

    public long ArenaSize => Math.Max(Factoring.Size, Solving is null ? Recomputing.Size : ReadBackAt + LargestSpilled);

    public long ScratchSize { get; private set; }

    private int SpillCount { get; set; }

    private long LargestSpilled => Spilled.Select(front => tree.Shape(front, cases).FactorSize).DefaultIfEmpty().Max();

    public bool Keeps(int front) => front >= firstKept && !Substructures.Contain(front);

    public bool Spills(int front) => front < firstKept && !Substructures.Contain(front);

    /// <summary>Returns the size of the arena. If that is over the budget no plan fits, and it is the least budget that will do.</summary>
    public long FitInto(long budget)
    {
        Recomputing.LimitWorkers(budget);
        if (ArenaSize <= budget) return ArenaSize;

        // Smaller pieces of work leave fewer updates waiting, at some cost in speed.
        long least = long.MaxValue;
        foreach (double piece in new[] { grain, grain / 16, 0 })
        {
            Stages = Schedule.Stages(threads, piece);
            least = Math.Min(least, Spill(stored.Count));
            if (least <= budget) return SpillLeast(budget);
        }
        return least;
    }

    /// <summary>Spilling everything is known to fit, and the bisection ends on a plan that it has seen to fit.</summary>
    private long SpillLeast(long budget)
    {
        int enough = stored.Count;
        for (int low = 0; low < enough;)
        {
            int middle = (low + enough) / 2;
            if (Spill(middle) <= budget) enough = middle;
            else low = middle + 1;
        }

        Spill(enough);
        foreach (int front in Spilled) (SpillAt[front], ScratchSize) = (ScratchSize, ScratchSize + tree.Shape(front, cases).FactorSize);
        return ArenaSize;
    }

    private long Spill(int count)
    {
        (SpillCount, firstKept) = (count, count < stored.Count ? stored[count] : tree.Count);
        Factoring.RehearseFactoring(Stages, threads, Keeps);
        return ArenaSize;
    }
}
