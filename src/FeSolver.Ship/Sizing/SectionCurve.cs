using FeSolver.Ship.Profiles;
using MathNet.Numerics;

namespace FeSolver.Ship.Sizing;

/// <summary>The lightest profile for one modulus with plating.</summary>
internal sealed record CurvePoint(double Modulus, Profile Profile)
{
    /// <summary>The profile without plating.</summary>
    public CrossSection Bare => CrossSection.Of(Profile, 0, 0);
}

/// <summary>A least-squares quartic in the bare profile's inertia.</summary>
/// <param name="Coefficients">Of the powers 0 to 4.</param>
/// <param name="WorstMiss">The furthest that a point lies from it.</param>
internal sealed record Quartic(double[] Coefficients, double WorstMiss)
{
    public const int LeastPoints = 5;

    public static Quartic Through(double[] x, double[] y)
    {
        // The fourth power of a large inertia would swamp the others.
        double scale = x.Max();
        double[] coefficients = [.. Fit.Polynomial([.. x.Select(value => value / scale)], y, 4).Select((factor, power) => factor / Math.Pow(scale, power))];
        return new(coefficients, x.Zip(y, (at, value) => Math.Abs(Polynomial.Evaluate(at, coefficients) - value)).Max());
    }

    public double At(double inertia) => Polynomial.Evaluate(inertia, Coefficients);
}

/// <summary>The optimal sections of one family of members on one strip of plating, in even steps of modulus.</summary>
internal sealed record SectionCurve(string Family, SectionDemand Plating, CurvePoint[] Points)
{
    private const int Steps = 20;

    /// <summary>A curve for each rank and shape, on the plating of its most demanding member and up to that member's modulus.</summary>
    public static SectionCurve[] Of(IEnumerable<(Role Rank, ProfileRange Range, SectionDemand[] Demands)> members, ParallelOptions parallel)
    {
        var families = members.SelectMany(member => member.Demands, (member, demand) => (member.Rank, member.Range, Demand: demand))
            .Where(member => member.Demand.Modulus > 0).GroupBy(member => (member.Rank, member.Range.Shape))
            .Select(family => family.MaxBy(member => member.Demand.Modulus)).ToArray();
        var found = new CurvePoint?[families.Length * Steps];
        Parallel.For(0, found.Length, parallel, index =>
        {
            var (_, range, most) = families[index / Steps];
            var demand = most with { Modulus = most.Modulus * (index % Steps + 1) / Steps, Inertia = 0, WebArea = 0 };
            var free = range with { MostHeight = ProfileRange.Tallest, LeastHeight = 0, CutOut = 0 };
            if (ProfileSearch.Lightest(free, demand) is { } profile) found[index] = new(demand.Modulus, profile);
        });
        return
        [
            .. families.Select((family, index) => new SectionCurve(
                $"{family.Rank} {(family.Range.Shape == ProfileShape.FlatBar ? "flat bar" : family.Range.Shape)}".ToLowerInvariant(),
                family.Demand,
                [.. found.Skip(index * Steps).Take(Steps).OfType<CurvePoint>().Reverse().DistinctBy(point => point.Profile).Reverse()])),
        ];
    }
}
