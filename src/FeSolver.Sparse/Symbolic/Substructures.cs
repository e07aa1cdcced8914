using System.Runtime.CompilerServices;

namespace FeSolver.Sparse.Symbolic;

/// <summary>
/// The small subtrees whose factor is never stored. They hold most of a large factor and little of its arithmetic: once its boundary is
/// solved, each is solved afresh with that boundary held, which takes less time than the memory to store it would.
/// The choice depends on the pattern alone, so the answer's bits do not depend on the machine's memory.
/// </summary>
internal sealed class Substructures
{
    private const int ShareOfFactor = 32;
    private readonly bool[] inside;

    /// <param name="tree">The whole tree.</param>
    /// <param name="keepUpTo">A factor with no more entries than this is kept whole.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Substructures(FrontTree tree, long keepUpTo)
    {
        long[] before = new long[tree.Count + 1];
        for (int front = 0; front < tree.Count; front++) before[front + 1] = before[front] + tree.Shape(front, 1).FactorSize;
        long largest = before[^1] <= keepUpTo ? 0 : before[^1] / ShareOfFactor;

        inside = new bool[tree.Count];
        List<int> roots = [];
        for (int front = tree.Count - 1; front >= 0; front--)
        {
            int first = tree.FirstBelow(front);
            if (before[front + 1] - before[first] > largest) continue;
            roots.Add(front);
            FactorSize += before[front + 1] - before[first];
            inside.AsSpan(first..(front + 1)).Fill(true);
            front = first;
        }
        Roots = [.. roots];
        Held = roots.Count == 0 ? tree : tree.WithBoundariesHeld(Roots);
    }

    private Substructures(FrontTree tree) => (inside, Roots, Held) = ([.. Enumerable.Repeat(true, tree.Count)], [], tree);

    public int[] Roots { get; }

    /// <summary>The tree in which the substructures are solved again.</summary>
    public FrontTree Held { get; }

    /// <summary>The entries of the factor that are not stored.</summary>
    public long FactorSize { get; }

    /// <summary>No front is stored, and none is solved again: for a factorisation that only counts its negative pivots.</summary>
    public static Substructures Discarded(FrontTree tree) => new(tree);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contain(int front) => inside[front];
}
