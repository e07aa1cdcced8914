using static FeSolver.Sparse.Eigen.Basis;

namespace FeSolver.Sparse.Eigen;

/// <summary>
/// One search for the lowest eigenvalues. Lanczos finds them, and a count of negative pivots (a Sturm sequence check) then shows
/// that none was missed. If one was, as when it repeats more often than a block is wide, the search goes on from new vectors.
/// </summary>
internal sealed class EigenSearch
{
    // A pair has converged when its residual is this share of its value. The value's own error is about the square of that.
    private const double Tolerance = 1e-6;

    // Shares of the operator's norm: a residual that is rounding, and an eigenvalue too small to tell from that of an infinite λ.
    private const double Rounding = 1e-14, Negligible = 1e-11;

    // Rounding in a count of pivots grows as the inverse square of that share, and down to this one it is slight.
    private const double SureCount = 1e-6;

    // The count of pivots is taken this share below the highest eigenvalue, and further off if rounding makes the two disagree.
    private const double LeastMargin = 1e-4, MostMargin = 0.02;

    // The margin at an eigenvalue of zero is that at this share of the floor.
    private const double ZeroShare = 1e-2;

    private const int LeastSteps = 4, StepsBeforeShift = 6, LeastBlocksPerCycle = 10;

    // How many times faster the kernels are than the dense eigenvalue solver, with its flops for each cubed row.
    private const double RitzCost = 100;

    private readonly ShiftedInverse inverse;
    private readonly Basis basis;
    private readonly BlockLanczos lanczos;
    private readonly ShiftChoice shifts = new();
    private readonly SearchLimits limits;
    private readonly int spare;
    private double limit, margin = LeastMargin, lastSum = double.NaN;
    private int count, stepsSinceStart;
    private bool isCounted, hasMissed;
    private SearchEnd end = SearchEnd.Count;

    public EigenSearch(ShiftedInverse inverse, Basis basis, SearchLimits limits)
    {
        (this.inverse, this.basis, this.limits) = (inverse, basis, limits);
        (count, limit) = (limits.Count, limits.Limit);
        spare = BlocksFor(count) - 1;
        lanczos = new(basis, CapacityFor(count), Apply);
        if (limits.CountBelowLimit is { } known) Counted(known);
    }

    public int Steps { get; private set; }

    /// <summary>The blocks that the basis must have: those of Lanczos, its next, and one to work in.</summary>
    public static int BlocksFor(int count) => CapacityFor(count) + 2;

    /// <exception cref="NoConvergenceException">Nothing was found that can be relied on.</exception>
    public Eigenpairs Run()
    {
        lanczos.StartAtRandom();
        while (true)
        {
            var ritz = Advance();
            if (!isCounted && IsShort(ritz)) CountToLimit(ritz);
            if (count == 0) return new([], [], limit, end);

            // After a miss the pairs in hand have converged already, so one more must show that the new vectors have had their say.
            int converged = CountConverged(ritz), needed = hasMissed ? count + 1 : count;
            limits.Progress?.Invoke(Math.Min(1, (double)converged / needed));
            if (converged < needed && Steps >= limits.MostSteps) GiveUpAt(converged);
            if (converged >= needed || end == SearchEnd.NoConvergence)
            {
                if (Prove(ritz) is { } pairs) return pairs;
                if (Steps >= limits.MostSteps) throw new NoConvergenceException();
                (hasMissed, stepsSinceStart) = (true, 0);
                lanczos.StartAtRandom();
            }
            else if (!TryShift(ritz) && lanczos.IsFull)
            {
                lanczos.Restart(ritz, KeptFor(count) + (lanczos.Blocks - KeptFor(count)) / 4);
            }
        }
    }

    // Some pairs beyond those wanted are kept at a restart, which widens the gap that sets the rate of convergence.
    private static int KeptFor(int count) => (count + Math.Max(Width, count / 4) + Width - 1) / Width;

    private static int CapacityFor(int count) => KeptFor(count) + Math.Max(LeastBlocksPerCycle, KeptFor(count));

    private void Apply(int from, int to)
    {
        basis.Copy(from, spare);
        inverse.ToProblem(basis[spare]);
        inverse.FromProblem(basis[spare], basis[to]);
        basis.ClearPadding(to);
    }

    /// <summary>Takes steps until they have cost as much as the dense eigenproblem that follows them.</summary>
    private RitzPairs Advance()
    {
        double work = 0;
        do
        {
            lanczos.Step();
            Steps++;
            stepsSinceStart++;
            work += 4.0 * Width * (limits.FactorEntries + (double)basis.Length * lanczos.Size);
        }
        while (!lanczos.IsFull && !IsRitzDue(work));
        return lanczos.Ritz();
    }

    private bool IsRitzDue(double work) => stepsSinceStart >= LeastSteps && lanczos.Size >= count + Width
        && (stepsSinceStart is LeastSteps or StepsBeforeShift || work >= RitzCost * Math.Pow(lanczos.Size, 3));

    private double LimitFor(RitzPairs ritz) => Math.Min(limit, inverse.Eigenvalue(Negligible * ritz.Norm));

    /// <summary>Whether there may be fewer eigenvalues below the limit than are wanted.</summary>
    private bool IsShort(RitzPairs ritz) => inverse.Eigenvalue(ritz.Values[count - 1]) >= LimitFor(ritz)
        && (lanczos.IsFull || lanczos.Size >= count + StepsBeforeShift * Width || CountConverged(ritz) >= count);

    private void CountToLimit(RitzPairs ritz)
    {
        limit = LimitFor(ritz);
        Counted(inverse.CountBelow(limit, count + 1));
    }

    private void Counted(int belowLimit)
    {
        isCounted = true;
        shifts.Bound(limit);
        if (belowLimit <= count) (count, end) = (belowLimit, SearchEnd.Limit);
    }

    private static int CountConverged(RitzPairs ritz) => ritz.Values
        .TakeWhile((value, pair) => ritz.Residuals[pair] <= Tolerance * Math.Abs(value) + Rounding * ritz.Norm).Count();

    private void GiveUpAt(int converged)
    {
        if (converged == 0 || hasMissed) throw new NoConvergenceException();
        (count, end) = (converged, SearchEnd.NoConvergence);
    }

    private bool TryShift(RitzPairs ritz)
    {
        if (hasMissed || stepsSinceStart < StepsBeforeShift) return false;
        double? shift = shifts.Propose(ritz, count, inverse.Shift, stepsSinceStart, Tolerance);
        if (shift is null) return false;

        lanczos.Fold(ritz, count, spare);
        inverse.ToProblem(basis[spare]);
        while (shift is { } tried && !inverse.TryShift(tried)) shift = shifts.Retreat(inverse.Shift, tried);
        if (shift is null) return false;

        inverse.FromProblem(basis[spare], basis[0]);
        basis.ClearPadding(0);
        lanczos.StartFromFirstBlock();
        stepsSinceStart = 0;
        return true;
    }

    /// <summary>Null if an eigenvalue is missing. Either way the basis is left with the converged vectors alone.</summary>
    private Eigenpairs? Prove(RitzPairs ritz)
    {
        double[] values = [.. ritz.Values.Take(count).Select(inverse.Eigenvalue).TakeWhile(value => value - MarginAt(value) <= limit)];
        lanczos.Lock(ritz, values.Length);
        if (values.Length == count)
        {
            // The count takes the factor's memory, so the vectors come first.
            double[][] vectors = Vectors(ritz);
            double bound = end == SearchEnd.Limit ? limit : BoundUnderLast(values);
            int found = values.Count(value => value < bound);
            if (end == SearchEnd.Limit || inverse.CountBelow(bound, found + 1) == found) return new(values, vectors, bound, end);
        }

        // If new vectors brought nothing new, it is rounding that makes the count differ.
        double sum = values.Sum(value => value - limits.Floor);
        if (Math.Abs(sum - lastSum) <= Tolerance * sum && !TryNearerLimit(ritz, values.Length)) margin *= 10;
        if (margin > MostMargin) throw new NoConvergenceException();
        lastSum = sum;
        return null;
    }

    /// <summary>Without pivoting, a count that is taken many orders above the lowest eigenvalues of an indefinite B may be wrong.</summary>
    private bool TryNearerLimit(RitzPairs ritz, int found)
    {
        double nearer = inverse.Eigenvalue(SureCount * ritz.Norm);
        if (found == count || limits.CountBelowLimit is not null || nearer >= limit) return false;
        (limit, count, end) = (nearer, limits.Count, SearchEnd.Count);
        Counted(inverse.CountBelow(limit, count + 1));
        return true;
    }

    private double MarginAt(double value) => margin * (Math.Abs(value) - ZeroShare * limits.Floor);

    /// <summary>A value just under the last eigenvalue and those that crowd it. Any that repeat it then need not all be found.</summary>
    private double BoundUnderLast(double[] values)
    {
        int first = values.Length - 1;
        while (first > 0 && values[first] - values[first - 1] < MarginAt(values[first])) first--;
        return values[first] - MarginAt(values[first]) / 2;
    }

    private double[][] Vectors(RitzPairs ritz)
    {
        var vectors = new double[count][];
        for (int pair = 0; pair < count; pair++)
        {
            if (pair % Width == 0)
            {
                basis.Copy(pair / Width, spare);
                inverse.ToProblem(basis[spare]);
            }

            double scale = 1 / Math.Sqrt(ritz.Values[pair]);
            vectors[pair] = basis.Vector(spare, pair % Width);
            foreach (ref double value in vectors[pair].AsSpan()) value *= scale;
        }

        return vectors;
    }
}

/// <summary>What one search is to find, and what it may spend.</summary>
internal sealed record SearchLimits(int Count, double Floor, double Limit, long FactorEntries, int MostSteps)
{
    /// <summary>If it is known beforehand, up to one more than <see cref="Count"/>.</summary>
    public int? CountBelowLimit { get; init; }

    public Action<double>? Progress { get; init; }
}
