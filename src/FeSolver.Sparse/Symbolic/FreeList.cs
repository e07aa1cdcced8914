using System.Runtime.CompilerServices;

namespace FeSolver.Sparse.Symbolic;

/// <summary>Hands out offsets by first fit. It owns no memory: a factorisation is rehearsed on it to learn where things go and how much it needs.</summary>
internal sealed class FreeList
{
    private (long Start, long End)[] gaps = new (long, long)[16];
    private int count;

    public FreeList() => Clear();

    /// <summary>The furthest end ever handed out.</summary>
    public long Peak { get; private set; }

    /// <summary>The furthest end that is in use now.</summary>
    public long End => gaps[count - 1].Start;

    public void Clear() => (gaps[0], count) = ((0, long.MaxValue), 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Take(long length)
    {
        int at = 0;
        while (gaps[at].End - gaps[at].Start < length) at++;
        long start = gaps[at].Start;
        if ((gaps[at].Start += length) == gaps[at].End) Remove(at);
        Peak = Math.Max(Peak, start + length);
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Release(long start, long length)
    {
        if (length == 0) return;
        int next = count - 1;
        while (next > 0 && gaps[next - 1].Start > start) next--;
        bool joinsLast = next > 0 && gaps[next - 1].End == start, joinsNext = gaps[next].Start == start + length;
        if (joinsLast)
        {
            gaps[next - 1].End = joinsNext ? gaps[next].End : start + length;
            if (joinsNext) Remove(next);
        }
        else if (joinsNext) gaps[next].Start = start;
        else
        {
            if (count == gaps.Length) Array.Resize(ref gaps, 2 * count);
            Array.Copy(gaps, next, gaps, next + 1, count++ - next);
            gaps[next] = (start, start + length);
        }
    }

    private void Remove(int at) => Array.Copy(gaps, at + 1, gaps, at, --count - at);
}
