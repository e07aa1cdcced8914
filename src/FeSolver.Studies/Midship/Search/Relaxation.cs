using System.Runtime.CompilerServices;

namespace FeSolver.Studies.Midship.Search;

/// <summary>
/// The Lagrangian bound of a region. With a price on inertia and another on the first moment, each panel can be chosen by itself, and every
/// pair of prices gives a lower bound. The best pair is found by cutting a polygon of them through its centroid (Levin and Newman, 1965).
/// </summary>
internal sealed class Relaxation
{
    private const int MostCuts = 60, Remembered = 4;

    // Prices are in units of the objective over the inertia, in which a hull girder's are near 0.2.
    private const double HighestPrice = 300, Precision = 5e-6;

    private readonly Region region;
    private readonly Chains chains;
    private readonly (double Value, double Area, double First, double Second)[][] terms;
    private readonly double[][] prices;
    private readonly double constant;
    private readonly Vec2 unit;

    /// <param name="constant">The objective's part that no choice changes.</param>
    public Relaxation(Region region, Objective objective, double constant, Chains chains)
    {
        (this.region, this.constant, this.chains) = (region, constant, chains);
        terms = Array.ConvertAll(region.Choices, choices => TermsOf(choices, objective, region.Axis.Middle));
        prices = Array.ConvertAll(terms, own => new double[own.Length]);
        double value = constant + terms.Sum(own => own[0].Value), inertia = terms.Sum(own => own[0].Second);
        unit = new(value / inertia, value / Math.Sqrt(inertia * terms.Sum(own => own[0].Area)));
    }

    public double Bound { get; private set; } = double.NegativeInfinity;

    public Vec2 BestPrices { get; private set; }

    /// <summary>The choices made at the best prices.</summary>
    public int[] Picks { get; private set; } = [];

    /// <summary>Those made at the last few prices, which lie around the best.</summary>
    public Queue<int[]> Rivals { get; } = [];

    /// <summary>How many times the choices were priced.</summary>
    public int Passes { get; private set; }

    /// <param name="offer">Is shown each set of choices on the way, and gives the bound at which to stop.</param>
    public void Solve(Vec2 start, Func<int[], double> offer)
    {
        List<Vec2> polygon = [new(0, -HighestPrice), new(HighestPrice, -HighestPrice), new(HighestPrice, HighestPrice), new(0, HighestPrice)];
        for (var at = start; Passes < MostCuts; at = Centroid(polygon))
        {
            int[] picks = new int[terms.Length];
            var (value, slope) = Price(at, picks);
            if (value > Bound) (Bound, BestPrices, Picks) = (value, at, picks);
            if (double.IsInfinity(value) || Bound >= offer(picks)) return;
            if (!Rivals.Any(rival => rival.SequenceEqual(picks))) Rivals.Enqueue(picks);
            if (Rivals.Count > Remembered) Rivals.Dequeue();

            double shortfall = Bound + Precision * Math.Abs(Bound) - value;
            polygon = [.. Rings.Clip(polygon, point => slope.Dot(point - at) - shortfall, Vec2.Lerp)];
            if (polygon.Count < 3) return;
        }
    }

    /// <summary>The region without the choices that would by themselves lift the bound to the cutoff.</summary>
    public Region Narrowed(double cutoff)
    {
        Price(BestPrices, new int[terms.Length]);
        double[][] penalties = chains.Penalties(prices);
        var kept = region.Choices.Select((own, panel) => own.Where((_, choice) => Bound + penalties[panel][choice] < cutoff).ToArray());
        return region with { Choices = [.. kept] };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double, double, double, double)[] TermsOf(Strake[] choices, Objective objective, double centre)
    {
        var terms = new (double, double, double, double)[choices.Length];
        for (int choice = 0; choice < choices.Length; choice++)
        {
            var moments = choices[choice].Moments;
            terms[choice] = (objective.Of(choices[choice]), moments.Area, moments.First, moments.About(centre));
        }

        return terms;
    }

    private static Vec2 Centroid(List<Vec2> polygon)
    {
        var (sum, area) = (default(Vec2), 0.0);
        for (int corner = 2; corner < polygon.Count; corner++)
        {
            Vec2 b = polygon[corner - 1] - polygon[0], c = polygon[corner] - polygon[0];
            double piece = Math.Abs(b.Cross(c));
            (sum, area) = (sum + (b + c) * piece, area + piece);
        }

        return area > 0 ? polygon[0] + sum * (1 / (3 * area)) : polygon[0];
    }

    // The second moment about any height is at least the inertia, and the first moment about a limit of the neutral axis has a known sign.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Value, Vec2 Slope) Price(Vec2 at, int[] picks)
    {
        Passes++;
        double onSecond = at.X * unit.X, onFirst = at.Y * unit.Y, limit = at.Y > 0 ? region.Axis.High : region.Axis.Low;
        for (int panel = 0; panel < terms.Length; panel++)
        {
            var (own, price) = (terms[panel], prices[panel]);
            for (int choice = 0; choice < own.Length; choice++)
                price[choice] = own[choice].Value - onSecond * own[choice].Second + onFirst * (own[choice].First - limit * own[choice].Area);
        }

        double value = constant + chains.Cheapest(prices, picks) + onSecond * region.LeastInertia, lacking = region.LeastInertia, first = 0;
        for (int panel = 0; panel < terms.Length; panel++)
        {
            var term = terms[panel][picks[panel]];
            (lacking, first) = (lacking - term.Second, first + term.First - limit * term.Area);
        }

        return (value, new(lacking * unit.X, first * unit.Y));
    }
}
