using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Symbolic;

/// <summary>
/// Where in the arena each front's factor and update go in one pass over the tree, found by rehearsing the pass. The arena starts with
/// a room of the same size for each thread. In the rest, kept factors grow up from the bottom and what the threads share hangs down
/// from the top, so that memory serves as workspace until the factor reaches it.
/// </summary>
internal sealed class Placement(FrontTree tree, int cases)
{
    // Offsets are within their zone, which their lowest bits name: every size is a multiple of eight.
    private const long Kept = 0, Shared = 1, Own = 2, ZoneBits = 3;
    private readonly long[] factorAt = new long[tree.Count], updateAt = new long[tree.Count];
    private FreeList shared = new(), own = new();
    private long kept, common;

    /// <summary>The threads that have a room.</summary>
    public int Workers { get; private set; }

    public long Size => Workers * own.Peak + common;

    /// <summary>Beyond this nothing is needed once the pass is over.</summary>
    public long KeptEnd => Workers * own.Peak + kept;

    [MethodImpl(AggressiveInlining)]
    public long FactorAt(int front, int worker) => Resolve(factorAt[front], tree.Shape(front, cases).FactorSize, worker);

    [MethodImpl(AggressiveInlining)]
    public long UpdateAt(int front, int worker) => Resolve(updateAt[front], tree.Shape(front, cases).UpdateSize, worker);

    /// <summary>A factor that is not kept needs its place only while its front is worked on.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void RehearseFactoring(List<Stage> stages, int threads, Func<int, bool> keeps)
    {
        (shared, own, kept, common, Workers) = (new(), new(), 0, 0, 0);
        foreach (var stage in stages)
        {
            Workers = Math.Max(Workers, Math.Min(threads, stage.Subtrees.Length));
            foreach (int root in stage.Subtrees)
                for (int front = tree.FirstBelow(root); front <= root; front++) Place(front, Own, front == root ? Shared : Own, keeps(front));
            foreach (int front in stage.Fronts) Place(front, Shared, Shared, keeps(front));
        }
    }

    /// <summary>Each subtree is factored and solved within one thread's room.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void RehearseSubstructures(int[] roots, int threads)
    {
        Workers = Math.Min(threads, roots.Length);
        foreach (int root in roots)
        {
            own.Clear();
            for (int front = tree.FirstBelow(root); front <= root; front++) factorAt[front] = own.Take(tree.Shape(front, cases).FactorSize) | Own;
            for (int front = tree.FirstBelow(root); front <= root; front++)
            {
                updateAt[front] = own.Take(tree.Shape(front, cases).UpdateSize) | Own;
                ReleaseChildren(front);
            }
        }
    }

    /// <summary>Leaves rooms to as many threads as the budget allows, and to one at least.</summary>
    public void LimitWorkers(long budget)
    {
        while (Workers > 1 && Size > budget) Workers--;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Place(int front, long factorZone, long updateZone, bool keep)
    {
        var shape = tree.Shape(front, cases);
        updateAt[front] = ListOf(updateZone).Take(shape.UpdateSize) | updateZone;
        factorAt[front] = keep ? kept | Kept : ListOf(factorZone).Take(shape.FactorSize) | factorZone;
        if (keep) kept += shape.FactorSize;
        common = Math.Max(common, kept + shared.End);
        if (!keep) Release(factorAt[front], shape.FactorSize);
        ReleaseChildren(front);
    }

    [MethodImpl(AggressiveInlining)]
    private void ReleaseChildren(int front)
    {
        foreach (int child in tree.ChildrenOf(front)) Release(updateAt[child], tree.Shape(child, cases).UpdateSize);
    }

    private void Release(long place, long size) => ListOf(place & ZoneBits).Release(place & ~ZoneBits, size);

    private FreeList ListOf(long zone) => zone == Own ? own : shared;

    [MethodImpl(AggressiveInlining)]
    private long Resolve(long place, long size, int worker) => (place & ZoneBits) switch
    {
        Own => worker * own.Peak + (place & ~ZoneBits),
        Kept => Workers * own.Peak + place,
        _ => Size - (place & ~ZoneBits) - size,
    };
}
