using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Geometry;

/// <summary>Union-find over the items from 0 up to a count, each of which starts in a set of its own.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The lowest item of the set. It shortens the paths that it walks, so it is not thread-safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(int item)
    {
        while (parents[item] != item) item = parents[item] = parents[parents[item]];
        return item;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Union(int one, int other)
    {
        int a = Find(one), b = Find(other);
        parents[Math.Max(a, b)] = Math.Min(a, b);
    }
}
