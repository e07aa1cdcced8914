namespace FeSolver.Sparse.Symbolic;

/// <summary>Fronts that one thread takes in one piece: a whole subtree, or one front of the top of the tree.</summary>
internal readonly record struct FrontRange(int First, int Last, long FactorSize);

/// <summary>
/// Shares the substitutions on a kept factor out among threads, and gives a place to each front's update:
/// the forces on its boundary, which it passes to its parent on the way up.
/// </summary>
internal sealed class SolveSchedule
{
    /// <summary>The right-hand sides that one pass over the factor serves. More would not stay in the cache.</summary>
    public const int CasesAtOnce = 32;

    // Enough that the threads finish together, though the subtrees differ in size.
    private const int SubtreesPerThread = 8;

    private readonly FrontTree tree;
    private readonly long[] sizeBefore, updateRow;
    private readonly long largestSubtree;

    public SolveSchedule(FrontTree tree, int threads)
    {
        this.tree = tree;
        sizeBefore = new long[tree.Count + 1];
        for (int front = 0; front < tree.Count; front++)
            sizeBefore[front + 1] = sizeBefore[front] + tree.Shape(front, 0).FactorSize;
        largestSubtree = sizeBefore[^1] / (SubtreesPerThread * threads);
        updateRow = new long[tree.Count + 1];
        UpdateSize = PlaceUpdates() * CasesAtOnce;
        Levels = ListLevels();
    }

    /// <summary>From the leaves up. The ranges of one level can be worked on at the same time.</summary>
    public FrontRange[][] Levels { get; }

    /// <summary>The doubles that all the updates need.</summary>
    public long UpdateSize { get; }

    /// <summary>The first row of a front's update in a table that has a column for each right-hand side.</summary>
    public long UpdateRow(int front) => updateRow[front];

    /// <summary>The roots have a parent too, one past the last front.</summary>
    private int ParentOf(int front) => tree.Parent[front] < 0 ? tree.Count : tree.Parent[front];

    private long SizeOf(int first, int last) => sizeBefore[last + 1] - sizeBefore[first];

    private bool IsTop(int front) => front == tree.Count || SizeOf(tree.FirstBelow(front), front) > largestSubtree;

    /// <summary>A stack, on which a front's update takes the place of its children's. Returns its height in rows.</summary>
    private long PlaceUpdates()
    {
        long[] peak = new long[tree.Count + 1], taken = new long[tree.Count + 1];
        for (int front = 0; front < tree.Count; front++)
        {
            int parent = ParentOf(front);
            int rows = tree.Shape(front, 0).Boundary;
            peak[front] = Math.Max(peak[front], rows);
            updateRow[front] = taken[parent];
            peak[parent] = Math.Max(peak[parent], taken[parent] + peak[front]);

            // The children of a top front are worked on at once, so each keeps its whole stack.
            taken[parent] += IsTop(parent) ? peak[front] : rows;
        }

        for (int front = tree.Count - 1; front >= 0; front--)
            updateRow[front] += updateRow[ParentOf(front)];
        return peak[^1];
    }

    private FrontRange[][] ListLevels()
    {
        List<List<FrontRange>> levels = [];
        int[] levelOf = new int[tree.Count + 1];
        for (int front = 0; front < tree.Count; front++)
        {
            int parent = ParentOf(front);
            if (!IsTop(parent)) continue;
            int level = levelOf[front];
            int first = IsTop(front) ? front : tree.FirstBelow(front);
            if (level == levels.Count) levels.Add([]);
            levels[level].Add(new(first, front, SizeOf(first, front)));
            levelOf[parent] = Math.Max(levelOf[parent], level + 1);
        }

        // Threads that take the large pieces first finish together.
        return [.. levels.Select(level => level.OrderByDescending(range => range.FactorSize).ToArray())];
    }
}
