using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>Puts ids in order and finds their places: by a table where they lie close together, else by bisection.</summary>
internal sealed class IdIndex
{
    private readonly int[] ids;
    private readonly int[]? order;
    private readonly int[] table = [];
    private readonly int first;

    /// <param name="ids">As read; sorted in place.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IdIndex(int[] ids)
    {
        this.ids = ids;
        if (ids.Length == 0) return;
        int sorted = 1;
        while (sorted < ids.Length && ids[sorted - 1] <= ids[sorted]) sorted++;
        if (sorted < ids.Length) order = Sort(ids);
        first = ids[0];
        if (ids[^1] - first > 8L * ids.Length + 100_000) return;
        table = new int[ids[^1] - first + 1];
        for (int place = 0; place < ids.Length; place++) table[ids[place] - first] = place + 1;
    }

    public static IdIndex Empty { get; } = new([]);

    /// <summary>Where the id at a place stood as read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AsRead(int place) => order == null ? place : order[place];

    /// <returns>-1 if there is no such id.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int id) =>
        (uint)(id - first) < (uint)table.Length ? table[id - first] - 1
        : CountBelow(id) is var place && place < ids.Length && ids[place] == id ? place : -1;

    /// <summary>The places, the end excluded, of the ids in a range.</summary>
    public (int Start, int End) Within(IdRange range) => (CountBelow(range.First), CountBelow(range.Last + 1L));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountBelow(long id)
    {
        int low = 0, high = ids.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (ids[middle] < id) low = middle + 1;
            else high = middle;
        }

        return low;
    }

    /// <summary>A stable radix sort: decks list elements part by part, so that they are seldom in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Sort(int[] ids)
    {
        const int Bits = 11, Mask = (1 << Bits) - 1;
        int[] keys = [.. ids], order = new int[ids.Length], next = new int[ids.Length];
        for (int place = 0; place < order.Length; place++) order[place] = place;
        for (int shift = 0; shift < 31; shift += Bits)
        {
            var starts = new int[Mask + 2];
            foreach (int key in keys) starts[((key >> shift) & Mask) + 1]++;
            for (int digit = 0; digit <= Mask; digit++) starts[digit + 1] += starts[digit];
            foreach (int place in order) next[starts[(keys[place] >> shift) & Mask]++] = place;
            (order, next) = (next, order);
        }

        for (int place = 0; place < order.Length; place++) ids[place] = keys[order[place]];
        return order;
    }
}
