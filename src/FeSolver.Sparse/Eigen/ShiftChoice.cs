namespace FeSolver.Sparse.Eigen;

/// <summary>
/// Chooses where to move the shift. Just below the lowest eigenvalue it spreads those that are wanted apart, and shrinks those
/// below the floor, which may otherwise be far the largest.
/// </summary>
internal sealed class ShiftChoice
{
    // What a new shift costs, in steps: its factorisation, and the basis that is given up.
    private const double StepsPerShift = 10;
    private const int MostTries = 24;

    // The largest Ritz value says where the lowest eigenvalue is once its residual is within this share of it.
    private const double Sharp = 0.3;

    // The new shift stays below the lowest eigenvalue by these shares of the way to the old shift, and to the highest one wanted.
    private const double LeastRetreat = 0.01, ShareOfWanted = 0.1;

    // Two values further apart than this factor are bisected by their geometric mean.
    private const double FarApart = 4;

    private double ceiling = double.PositiveInfinity, nearestNegative;
    private int tries;

    /// <summary>Notes that the lowest eigenvalue is at most this.</summary>
    public void Bound(double value) => ceiling = Math.Min(ceiling, value);

    /// <summary>Null if the search does better to go on as it is.</summary>
    /// <param name="steps">Since the latest shift.</param>
    public double? Propose(RitzPairs ritz, int count, double shift, int steps, double tolerance)
    {
        double top = ritz.Values[0], bottom = Math.Min(0, ritz.Values[^1]);
        if (top > 0) Bound(shift + 1 / top);
        if (bottom < 0) nearestNegative = shift + 1 / bottom;
        if (tries >= MostTries || double.IsInfinity(ceiling)) return null;
        if (ritz.Residuals[0] >= Sharp * top) return -bottom > FarApart * top ? Between(shift) : null;

        double last = ritz.Values.Take(count).Last(value => value > 0);
        double doubt = Math.Max(LeastRetreat, ritz.Residuals[0] / top);
        double retreat = Math.Max(doubt / top, ShareOfWanted * (1 / last - 1 / top));
        double move = ceiling - retreat - shift;
        if (move <= 0) return null;

        // The steps that are needed go as the root of the spectrum's width over the gap at the last eigenvalue wanted.
        static double Width(double last, double bottom) => (last - bottom) / (last * last);
        double Moved(double value) => value / (1 - move * value);
        double gain = Math.Sqrt(Width(last, bottom) / Width(Moved(last), Moved(bottom)));
        double worst = Enumerable.Range(0, count).Max(pair => ritz.Residuals[pair] / Math.Max(ritz.Values[pair], last));
        double stepsLeft = steps * (Math.Log(tolerance) / Math.Log(Math.Min(worst, Sharp)) - 1);
        return stepsLeft * (1 - 1 / gain) > StepsPerShift ? Counted(shift + move) : null;
    }

    /// <summary>The next to try after one that proved to lie above an eigenvalue; null to give up.</summary>
    public double? Retreat(double shift, double failed)
    {
        Bound(failed);
        return tries < MostTries ? Between(shift) : null;
    }

    private double Between(double shift)
    {
        double lower = Math.Max(shift, Math.Min(-nearestNegative, ceiling / (2 * FarApart)));
        return Counted(lower > 0 && ceiling > FarApart * lower ? Math.Sqrt(lower * ceiling) : (shift + ceiling) / 2);
    }

    private double Counted(double shift)
    {
        tries++;
        return shift;
    }
}
