namespace FeSolver.Sparse.Numeric;

/// <summary>The negative pivots that all threads have met, up to a count at which the factorisation may stop.</summary>
internal sealed class NegativeCount(int most)
{
    private int count;

    public int Value => Math.Min(Volatile.Read(ref count), most);

    public bool IsFull => Value == most;

    public void Add() => Interlocked.Increment(ref count);
}
