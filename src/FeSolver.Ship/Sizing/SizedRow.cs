using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>A plate or a member of a table, before and after it is sized to the rules.</summary>
internal sealed record SizedRow(RowToSize Given, Choice Choice, IReadOnlyList<IRuleSet> Rules)
{
    public bool Fits => Choice.Obstacle == null;

    /// <summary>As it was given, if nothing fits.</summary>
    public FittedItem Item { get; } = Choice.Size is { } size ? RuleSizing.Fitted(Given.Item, size) : Given.Item;

    public Verdict Verdict => Rules.Select(rule => Scantlings.Of(Item, rule).Verdict).ToList() is var verdicts && Fits && !verdicts.Contains(Verdict.Fail)
        ? verdicts.Max()
        : Verdict.Fail;

    public static Size? SizeOf(FittedItem item) => item switch
    {
        FittedMember { Profile: { } profile } => Size.Of(profile),
        FittedPlate { Thickness: > 0 } plate => new(plate.Thickness),
        _ => null,
    };

    /// <summary>Of one span of the bare profile, in kg.</summary>
    public static double Mass(FittedItem item) => item is FittedMember { Profile: { } profile, Member: var member }
        ? 1e3 * profile.GrossArea() * member.Span * member.Material.Density
        : double.NaN;

    /// <param name="item">The row's, at any size.</param>
    public (CheckRow Check, string Rule) Governing(FittedItem item) =>
        Rules.SelectMany(rule => Checks(item, rule), (rule, check) => (Check: check, rule.Name)).Where(each => each.Check.MayGovern).MaxBy(each => each.Check.Usage);

    private IEnumerable<CheckRow> Checks(FittedItem item, IRuleSet rule) => Scantlings.Of(item, rule).Checks.Concat(
        item is FittedMember { Profile: { } profile } && Given.AddedPressure > 0
            ? RuleSizing.Demands([item], [rule], Given.AddedPressure).Select(demand => demand.Governing(profile))
            : []);
}
