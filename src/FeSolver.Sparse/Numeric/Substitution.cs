using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>Solves on a kept factor: L y = b up the tree, then L' x = y down it. One call at a time.</summary>
internal sealed class Substitution(Kernel kernel, MemoryPlan memory, Arena arena, ScratchFile? scratch, int threads)
{
    private readonly Worker?[] workers = new Worker[threads];

    // The spilled fronts are all read back to one place.
    private readonly Lock readingBack = new();

    public void Solve(IReadOnlyList<double[]> rightHandSides, CancellationToken cancellation)
    {
        using var team = new Team(threads, cancellation);
        foreach (double[][] cases in rightHandSides.Chunk(SolveSchedule.CasesAtOnce))
        {
            var vectors = new SeparateVectors(cases);
            Forward(vectors, team, cancellation);
            Back(vectors, team, cancellation);
        }
    }

    /// <param name="cases">No more than <see cref="SolveSchedule.CasesAtOnce"/>.</param>
    public void Forward(IVectors cases, Team team, CancellationToken cancellation)
    {
        var up = new Pass(cases, IsForward: true, cancellation);
        foreach (var level in memory.Solving!.Levels)
            team.For(level.Length, (item, worker) => Run(up, level[item], worker), threads);
    }

    public void Back(IVectors cases, Team team, CancellationToken cancellation)
    {
        var down = new Pass(cases, IsForward: false, cancellation);
        foreach (var level in Enumerable.Reverse(memory.Solving!.Levels))
            team.For(level.Length, (item, worker) => Run(down, level[item], worker), threads);
    }

    private void Run(Pass pass, FrontRange range, int worker)
    {
        var own = workers[worker] ??= new Worker(kernel, memory, arena);
        for (int i = 0; i <= range.Last - range.First; i++)
        {
            pass.Cancellation.ThrowIfCancellationRequested();
            int front = pass.IsForward ? range.First + i : range.Last - i;
            if (memory.Spills(front)) RunSpilled(pass, front, own);
            else own.Substitute(pass, front, memory.Factoring.FactorAt(front, worker));
        }
    }

    private void RunSpilled(Pass pass, int front, Worker worker)
    {
        long size = memory.Schedule.Tree.Shape(front, 0).FactorSize;
        lock (readingBack)
        {
            scratch!.Read(memory.SpillAt[front], arena, memory.ReadBackAt, size, pass.Cancellation);
            worker.Substitute(pass, front, memory.ReadBackAt);
        }
    }

    private sealed record Pass(IVectors Cases, bool IsForward, CancellationToken Cancellation);

    /// <summary>One thread's buffers.</summary>
    private sealed class Worker
    {
        private readonly Front front;
        private readonly ForwardSubstituter forward;
        private readonly FrontSubstituter back;

        public Worker(Kernel kernel, MemoryPlan memory, Arena arena)
        {
            front = new Front(memory.Schedule.Tree, cases: 0, arena, memory.Factoring, worker: 0);
            forward = new ForwardSubstituter(kernel, memory, arena, front);
            back = new FrontSubstituter(kernel, front);
        }

        public void Substitute(Pass pass, int index, long factorAt)
        {
            front.Open(index, factorAt);
            if (pass.IsForward) forward.Substitute(pass.Cases);
            else back.Substitute(pass.Cases);
        }
    }
}
