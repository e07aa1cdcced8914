using FeSolver.IO.Results;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Checks;

/// <summary>The tables of a check. Values are in MPa and mm, and positions in the model's own units.</summary>
internal static class CheckTables
{
    private static readonly string[] Columns = ["case", "rule", "part", "item", "check", "value", "limit", "unit", "usage", "verdict", "x", "y", "z", "raw", "mean", "note"];
    private static readonly string[] Verdicts = [.. Enum.GetValues<Verdict>().Select(Spelling.Of)];

    public static ResultTable All(IEnumerable<CheckRow> rows) => Table("checks", "Every check", rows);

    /// <summary>The worst case of each rule, item and check, the worst first.</summary>
    public static ResultTable Envelope(IEnumerable<CheckRow> rows) =>
        Table("envelope", "Worst case of each check on each item", Worst(rows, row => (row.Rule, row.Part, row.Item, row.Check)));

    /// <summary>The worst row of each rule, part and check that has a verdict, the worst first.</summary>
    public static ResultTable Governing(IEnumerable<CheckRow> rows) => Table(
        "governing", "Worst of each part, by rule and check", Worst(rows.Where(row => row.Verdict != Verdict.NotChecked), row => (row.Rule, row.Part, row.Check)));

    /// <summary>Each reason once under each rule set, with the number of items that it leaves open and the first few of them.</summary>
    public static ResultTable NotChecked(IEnumerable<CheckRow> rows) => new("not_checked", "Not checked", ["rule", "check", "items", "first", "reason"],
    [
        .. rows.Where(row => row.Verdict == Verdict.NotChecked).GroupBy(row => (row.Rule, row.Note)).Select(group =>
        {
            var (checks, items) = (group.Select(row => row.Check).Distinct(), group.Select(row => row.Item).Distinct().ToList());
            return new object?[] { group.Key.Rule, string.Join(", ", checks), items.Count, string.Join(", ", items.Take(3)), group.Key.Note };
        }),
    ]);

    public static ResultTable HotSpots(FeResults fe, FrameTable? frames) => new(
        "hot_spots",
        "Hot spots: overstressed elements that touch, with the stress (MPa) of the worst",
        ["rank", "case", "part", "item", "element", "check", "usage", "value", "raw", "mean", "elements", "area_mm2", "beam_length_mm", "frame", "x", "y", "z", "note"],
        [
            .. fe.HotSpots.Select((spot, index) => new object?[]
            {
                index + 1, spot.Case, spot.Item.Part, spot.Item.Name, spot.ElementId, spot.Check, spot.Usage, spot.Peak.Value, spot.Peak.Raw, spot.Peak.Mean, spot.ElementCount, spot.Area, spot.Length,
                frames?.Label(spot.Peak.At.X * fe.Subject.Millimetre), spot.Peak.At.X, spot.Peak.At.Y, spot.Peak.At.Z, spot.Peak.Note,
            }),
        ]);

    /// <summary>Stresses in MPa and deflections in mm; the spans whose two verdicts disagree come first.</summary>
    public static ResultTable RulesAgainstFe(IEnumerable<MemberComparison> spans) => new(
        "rules_against_fe",
        "The rule's beam theory against the finite elements (MPa, mm)",
        [
            "rule", "part", "item", "rule_usage", "grillage_usage", "fe_usage", "fe_check", "finding", "cause", "case",
            "rule_stress", "grillage_stress", "fe_stress", "rule_deflection", "grillage_deflection", "fe_deflection", "x", "y", "z",
        ],
        [
            .. spans.OrderBy(span => span.Agreement).ThenByDescending(span => span.Governing?.Usage).Select(span =>
            {
                var (rule, item) = (span.Rule, span.Rule.Item);
                return new object?[]
                {
                    rule.Rule.Name, item.Part, item.Name, rule.Usage, span.GrillageUsage, span.Governing?.Usage, span.Governing?.Check, Spelling.Of(span.Agreement), span.Cause, span.Case,
                    rule.Stress, span.GrillageStress, span.Stress, rule.Deflection, span.GrillageDeflection, span.Deflection, item.Place.At.X, item.Place.At.Y, item.Place.At.Z,
                };
            }),
        ]);

    public static ResultTable Trends(IEnumerable<Convergence> checks, double size) => new(
        "convergence",
        $"Each check at mesh sizes of {string.Join(", ", Convergence.Scales.Select(scale => FormattableString.Invariant($"{scale * size:0.#}")))} mm",
        ["case", "rule", "part", "item", "check", "coarse", "middle", "fine", "limit", "unit", "verdict", "finding", "x", "y", "z", "note"],
        [
            .. from found in checks let row = found.Finest select new object?[]
            {
                row.Case, row.Rule, row.Part, row.Item, row.Check, found.Values[0], found.Values[1], found.Values[2], row.Limit, row.Unit, Word(row.Verdict),
                Spelling.Of(found.Settling), row.At.X, row.At.Y, row.At.Z, row.Note,
            },
        ]);

    private static string Word(Verdict verdict) => Verdicts[(int)verdict];

    private static IEnumerable<CheckRow> Worst<TKey>(IEnumerable<CheckRow> rows, Func<CheckRow, TKey> key)
        where TKey : notnull => rows.AggregateBy(key, (CheckRow?)null, (worst, row) => worst?.Severity >= row.Severity ? worst : row)
        .Select(pair => pair.Value!).OrderByDescending(row => row.Severity);

    private static ResultTable Table(string name, string title, IEnumerable<CheckRow> rows) => new(name, title, Columns,
    [
        .. rows.Select(row => new object?[]
        {
            row.Case, row.Rule, row.Part, row.Item, row.Check, row.Value, row.Limit, row.Unit, row.Usage, Word(row.Verdict), row.At.X, row.At.Y, row.At.Z, row.Raw, row.Mean, row.Note,
        }),
    ]);
}
