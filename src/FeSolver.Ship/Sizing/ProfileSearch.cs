using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>Why no profile of a range meets the demands.</summary>
/// <param name="Nearest">The one that comes nearest; null if the range holds no profile at all.</param>
/// <param name="Check">What it falls furthest short of; null without one.</param>
/// <param name="Taller">The lightest that would do without the height limit; null if none would.</param>
internal sealed record Obstacle(Profile? Nearest, CheckRow? Check, Profile? Taller);

/// <summary>The profile of least area. Exact: no profile of the range that meets the demands is lighter.</summary>
internal static class ProfileSearch
{
    /// <summary>Null if nothing fits; <see cref="Explain"/> then says why.</summary>
    public static Profile? Lightest(ProfileRange range, params IReadOnlyList<SectionDemand> demands)
    {
        if (!range.IsCutFromPlate) return range.Listed().FirstOrDefault(profile => demands.All(demand => demand.IsMetBy(profile)));

        // Of a group's hundreds of spans two or three govern. The optimum for some of them that meets the rest is the optimum for all.
        var profiles = new CutProfiles(range);
        SectionDemand[] governing = demands.Count == 0 ? [] : [demands.MaxBy(demand => demand.Modulus)];
        while (profiles.Lightest(governing) is { } profile)
        {
            if (demands.All(demand => demand.IsMetBy(profile) || governing.Contains(demand))) return profile;
            governing = [.. governing, demands.Except(governing).MaxBy(demand => demand.Usage(profile))];
        }

        return null;
    }

    public static Obstacle Explain(ProfileRange range, params IReadOnlyList<SectionDemand> demands)
    {
        var candidates = range.IsCutFromPlate ? new CutProfiles(range).Fullest() : range.Listed();
        var nearest = candidates.MinBy(profile => demands.Max(demand => demand.Usage(profile)));
        var check = nearest == null ? null : demands.MaxBy(demand => demand.Usage(nearest)).Governing(nearest);
        return new(nearest, check, range.MostHeight < ProfileRange.Tallest ? Lightest(range with { MostHeight = ProfileRange.Tallest }, demands) : null);
    }
}
