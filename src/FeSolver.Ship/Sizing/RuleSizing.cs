using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>The outcome of sizing one group, or one row of a table, to the rules.</summary>
/// <param name="Size">Null if it is left as it is, or if nothing fits.</param>
internal sealed record Choice(Size? Size)
{
    /// <summary>Why it is left as it is; empty if it was sized, or if nothing fits.</summary>
    public string Kept { get; init; } = "";

    /// <summary>Set if nothing fits.</summary>
    public Obstacle? Obstacle { get; init; }

    public static Choice Keep(string reason) => new(Size: null) { Kept = reason };
}

/// <summary>The lightest thickness or profile that every rule set accepts for some items.</summary>
internal static class RuleSizing
{
    public const string Locked = "locked", NoList = "tubes come from the yard's list; give 'profiles' under 'sizing'";

    /// <summary>Why no rule set gives the strength that one of the items needs; null if each has its requirement.</summary>
    public static string? Gap(IReadOnlyList<FittedItem> items, IReadOnlyList<IRuleSet> rules)
    {
        static string? Open(Scantling scantling) => scantling.Checks
            .Where(check => check is { Check: CheckNames.Thickness or CheckNames.Modulus or CheckNames.PillarArea, Value: double.NaN })
            .Select(check => check.Note).FirstOrDefault();

        return items.Count == 0 ? "no rule asks anything of it" : items.Select(item => rules.Select(rule => Open(Scantlings.Of(item, rule))).ToList())
            .FirstOrDefault(reasons => reasons.TrueForAll(reason => reason != null))?.FirstOrDefault();
    }

    /// <summary>Whether no check fails on any of the items if they are given this size.</summary>
    public static bool Accepts(IEnumerable<FittedItem> items, Size size, IReadOnlyList<IRuleSet> rules) =>
        items.Select(item => Fitted(item, size)).All(item => rules.All(rule => Scantlings.Of(item, rule).Verdict != Verdict.Fail));

    public static FittedItem Fitted(FittedItem item, Size size) => item switch
    {
        FittedPlate plate => plate with { Thickness = size.Thickness },
        FittedMember member => member with { Profile = size.Profile },
        FittedPillar pillar => pillar with { Profile = size.Profile?.AsPillar() },
        _ => item,
    };

    public static Choice Thinnest(IReadOnlyList<FittedItem> panels, Stock stock, IReadOnlyList<IRuleSet> rules)
    {
        if (stock.Plates.Select(thickness => new Size(thickness)).FirstOrDefault(size => Accepts(panels, size, rules)) is { } thinnest) return new(thinnest);
        var checks = panels.SelectMany(_ => rules, (panel, rule) => Scantlings.Of(Fitted(panel, new(stock.Plates[^1])), rule).Governing);
        return new(Size: null) { Obstacle = new(null, checks.MaxBy(check => check.Usage), null) };
    }

    /// <summary>The rules' load on a pillar has no bending, so it may make a pillar heavier but never lighter.</summary>
    public static Choice OfPillars(IReadOnlyList<FittedItem> pillars, Size first, IEnumerable<Profile> candidates, IReadOnlyList<IRuleSet> rules) =>
        Accepts(pillars, first, rules) ? Choice.Keep("only the finite elements can show that a lighter pillar would do")
        : candidates.Select(Size.Of).FirstOrDefault(size => size.Measure > first.Measure && Accepts(pillars, size, rules)) is { } heavier ? new(heavier)
        : Choice.Keep("no section that it may have carries its load");

    public static Choice Lightest(ProfileRange range, IReadOnlyList<SectionDemand> demands) =>
        range is { IsCutFromPlate: false, List: [] } ? Choice.Keep(NoList)
        : ProfileSearch.Lightest(range, demands) is { } profile ? new(Size.Of(profile))
        : new(Size: null) { Obstacle = ProfileSearch.Explain(range, demands) };

    /// <param name="addedPressure">In MPa. It raises the modulus alone, to allow for a load along the member.</param>
    public static SectionDemand[] Demands(IEnumerable<FittedItem> spans, IReadOnlyList<IRuleSet> rules, double addedPressure = 0) =>
    [
        .. spans.OfType<FittedMember>().Where(span => span.Gap == null).SelectMany(_ => rules, (span, rule) =>
        {
            var demand = SectionDemand.Of(rule, span.Member);
            return addedPressure > 0 && rule.Require(span.Member).Pressure.Value is > 0 and var pressure
                ? demand with { Modulus = demand.Modulus * (1 + addedPressure / pressure) }
                : demand;
        }).Distinct(),
    ];

    /// <summary>Sizes one row of a table.</summary>
    public static Choice Of(RowToSize row, IReadOnlyList<IRuleSet> rules) =>
        row.Limits.IsLocked ? Choice.Keep(Locked)
        : row.Item is FittedMember { Layers: not null } ? Choice.Keep("a stack of layers is not sized")
        : Gap([row.Item], rules) is { } gap ? Choice.Keep(gap)
        : row.Item is FittedMember ? Lightest(row.Range(rules), Demands([row.Item], rules, row.AddedPressure))
        : Thinnest([row.Item], row.Limits.Stock, rules);
}

/// <summary>A plate or a member of a table, and what it may become.</summary>
internal sealed record RowToSize(FittedItem Item, SizeLimits Limits, double CutOut = 0, double AddedPressure = 0)
{
    /// <summary>Of a member. One that has no shape yet is a tee if it is primary, and otherwise a flat bar.</summary>
    public ProfileRange Range(IReadOnlyList<IRuleSet> rules)
    {
        var (_, member, profile) = (FittedMember)Item;
        return Limits.Range(profile?.Shape ?? (member.Rank == Role.Primary ? ProfileShape.Tee : ProfileShape.FlatBar), CutOut, member.Material, rules);
    }
}
