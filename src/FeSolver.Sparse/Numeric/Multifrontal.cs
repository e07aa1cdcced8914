using System.Runtime.CompilerServices;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Numeric;

/// <summary>One factorisation and solve, up the tree and down again, by the multifrontal method (Duff and Reid, 1983) and to a memory plan.</summary>
internal sealed class Multifrontal : IDisposable
{
    // A substructure with its boundary held takes about this share of the work that it took the first time.
    private const double HeldShare = 0.4;
    private readonly MemoryPlan plan;
    private readonly ScratchFile? scratch;
    private readonly Arena arena;
    private readonly Team team;
    private readonly Worker?[] workers;
    private readonly ProgressMeter progress;
    private readonly CancellationToken cancellation;
    private readonly Lock gate = new();
    private Problem problem;
    private Placement placement;
    private volatile int singularFront = int.MaxValue;
    private int singularEquation;

    public Multifrontal(Problem problem, MemoryPlan plan, Arena arena, ScratchFile? scratch, int threads)
    {
        (this.problem, this.plan, this.arena, placement, cancellation) = (problem, plan, arena, plan.Factoring, problem.Options.Cancellation);
        double work = plan.Schedule.TotalWork;
        foreach (int root in plan.Substructures.Roots) work += HeldShare * plan.Schedule.WorkOfSubtree(root);
        progress = new ProgressMeter(work, problem.Options.Progress);
        workers = new Worker[threads];
        team = new Team(threads, cancellation);
        this.scratch = scratch;
    }

    /// <summary>Factors, and substitutes forwards on the way. Returns the worst pivot.</summary>
    /// <exception cref="SingularMatrixException">For the first failed pivot in the order of elimination, whichever was met first.</exception>
    public (double Ratio, int Equation) Factor()
    {
        foreach (var stage in plan.Stages)
        {
            team.For(stage.Subtrees.Length, (item, worker) => FactorSubtree(stage.Subtrees[item], worker));
            foreach (int front in stage.Fronts)
            {
                FactorFront(front, 0, team);
                progress.Add(plan.Schedule.WorkOf(front));
            }
            if (singularFront != int.MaxValue) throw new SingularMatrixException(singularEquation);
        }

        (double, int) worst = default;
        foreach (var worker in workers) worst = FrontEliminator.Worse(worst, worker?.Eliminator.WorstPivot ?? worst);
        return worst;
    }

    /// <summary>Solves the kept fronts, then the spilled ones, then the substructures. Each of these frees the whole arena for the next.</summary>
    public void BackSubstitute()
    {
        foreach (var level in Levels(plan.Kept))
            team.For(level.Count, (item, worker) => Open(level[item], worker, plan.Factoring.FactorAt(level[item], worker)).Substitute());

        foreach (int front in Enumerable.Reverse(plan.Spilled))
        {
            var hands = Open(front, 0, factorAt: 0);
            scratch!.Read(plan.SpillAt[front], arena, 0, hands.Front.Shape.FactorSize, cancellation);
            hands.Substitute();
        }

        (problem, placement) = (problem with { Tree = plan.Substructures.Held }, plan.Recomputing);
        Array.Clear(workers);
        int[] roots = plan.Schedule.LargestFirst([.. plan.Substructures.Roots]);
        team.For(roots.Length, (item, worker) => SolveSubstructure(roots[item], worker), placement.Workers);
        progress.Finish();
    }

    public void Dispose() => team.Dispose();

    [MethodImpl(AggressiveInlining)]
    private Worker WorkerAt(int worker) =>
        workers[worker] ??= new Worker(problem, new Front(problem.Tree, problem.RightHandSides.Length, arena, placement, worker));

    [MethodImpl(AggressiveInlining)]
    private Worker Open(int front, int worker, long factorAt)
    {
        cancellation.ThrowIfCancellationRequested();
        var hands = WorkerAt(worker);
        hands.Front.Open(front, factorAt);
        return hands;
    }

    private void FactorSubtree(int root, int worker)
    {
        for (int front = problem.Tree.FirstBelow(root); front <= root; front++) FactorFront(front, worker, null);
        progress.Add(plan.Schedule.WorkOfSubtree(root));
    }

    [MethodImpl(AggressiveOptimization)]
    private void FactorFront(int front, int worker, Team? helpers)
    {
        // Earlier fronts go on after a failure, since one of them may fail too and is then the one to name.
        if (front > singularFront || problem.Negatives is { IsFull: true }) return;
        long factorAt = placement.FactorAt(front, worker);
        var hands = Open(front, worker, factorAt);
        if (!hands.Factor(helpers))
        {
            lock (gate)
                if (front < singularFront) (singularFront, singularEquation) = (front, hands.Eliminator.SingularEquation);
        }
        else if (plan.Spills(front) && problem.Negatives is null)
        {
            scratch!.Write(plan.SpillAt[front], arena, factorAt, hands.Front.Shape.FactorSize, cancellation);
        }
    }

    /// <summary>Fronts by their depth in the tree: those of one level can be solved at the same time.</summary>
    private List<List<int>> Levels(List<int> fronts)
    {
        List<List<int>> levels = [];
        Stack<int> path = [];
        for (int i = fronts.Count - 1; i >= 0; i--)
        {
            while (path.Count > 0 && path.Peek() != problem.Tree.Parent[fronts[i]]) path.Pop();
            if (path.Count == levels.Count) levels.Add([]);
            levels[path.Count].Add(fronts[i]);
            path.Push(fronts[i]);
        }
        return levels;
    }

    [MethodImpl(AggressiveOptimization)]
    private void SolveSubstructure(int root, int worker)
    {
        int first = problem.Tree.FirstBelow(root);
        WorkerAt(worker).Front.FirstHeld = problem.Tree.StepsOf(root).End;
        for (int front = first; front <= root; front++)
        {
            var hands = Open(front, worker, placement.FactorAt(front, worker));
            if (!hands.Factor(null)) throw new SingularMatrixException(hands.Eliminator.SingularEquation);
        }
        for (int front = root; front >= first; front--) Open(front, worker, placement.FactorAt(front, worker)).Substitute();
        progress.Add(HeldShare * plan.Schedule.WorkOfSubtree(root));
    }

    /// <summary>One thread's buffers.</summary>
    private sealed class Worker(Problem problem, Front front)
    {
        private readonly FrontAssembler assembler = new(problem, front);
        private readonly FrontSubstituter substituter = new(problem.Kernel, front);

        public Front Front { get; } = front;

        public FrontEliminator Eliminator { get; } = new(problem, front);

        public void Substitute() => substituter.Substitute(problem.RightHandSides);

        public bool Factor(Team? helpers)
        {
            assembler.Assemble(helpers);
            return Eliminator.Eliminate(assembler.Diagonal, helpers);
        }
    }
}
