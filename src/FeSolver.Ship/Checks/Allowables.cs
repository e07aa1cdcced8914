using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <summary>The limits that hold where a rule gives none.</summary>
internal static class Allowables
{
    public const string YardLimit = "the yard's limit";

    /// <summary>How far a member may deflect over a length: by the rule's ratio, or else by the yard's.</summary>
    public static RuleValue Deflection(double length, FeLimits limits, CheckSettings settings)
    {
        var ratio = SpanRatio(limits, settings);
        return ratio with { Value = length / ratio.Value };
    }

    public static RuleValue SpanRatio(FeLimits limits, CheckSettings settings) =>
        limits.SpanRatio.IsKnown ? limits.SpanRatio : new(1 / settings.MemberShare, $"{YardLimit} (checks.member_deflection), since the rule gives none");

    /// <summary>A rule's limit on a stress, but never above first yield. Without a limit a stress cannot pass, yet it fails if it yields.</summary>
    /// <param name="yield">The proof stress, or for a shear stress that over the root of 3.</param>
    public static RuleValue Stress(RuleValue limit, double stress, double yield)
    {
        bool isYieldTheLimit = limit.IsKnown ? CheckRow.Fails(limit.Value / yield) : stress > yield;
        return isYieldTheLimit ? new(yield, Notes.Join("the limit is first yield", limit.Note)) : limit;
    }
}
