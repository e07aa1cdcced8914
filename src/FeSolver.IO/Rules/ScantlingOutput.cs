using System.Globalization;
using FeSolver.IO.Results;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>The tables and report sections of rule scantlings.</summary>
internal sealed class ScantlingOutput
{
    private const int MostWorst = 1000;

    private static readonly string[] VerdictWords = [.. Enum.GetValues<Verdict>().Select(Spelling.Of)];

    private readonly IReadOnlyList<IRuleSet> rules;
    private readonly Line[] lines;

    private ScantlingOutput(IReadOnlyList<Scantling> scantlings, IReadOnlyList<IRuleSet> rules, bool isPlaced, ParallelOptions parallel)
    {
        this.rules = rules;
        bool hasOverrides = rules.Any(rule => rule.Coefficients.Any(coefficient => coefficient.IsOverridden));
        var ofEach = new Line[scantlings.Count][];
        Parallel.For(0, ofEach.Length, parallel, index => ofEach[index] = Lines(scantlings[index], hasOverrides));
        lines = [.. ofEach.SelectMany(own => own)];

        var tables = new ResultTable[4];
        Parallel.Invoke(
            parallel, () => (tables[0], tables[1]) = SideBySide(), () => tables[2] = ScantlingDetails.Of(scantlings), () => tables[3] = EachCheck(isPlaced));
        (Compared, Worst, Details, Checks) = (tables[0], tables[1], tables[2], tables[3]);
    }

    /// <summary>scantlings.csv: a row for each rule set, item and check.</summary>
    public ResultTable Checks { get; }

    /// <summary>A row for each item and check.</summary>
    public ResultTable Compared { get; }

    /// <summary>A row for each part and check, worst first, as far as anyone would read.</summary>
    public ResultTable Worst { get; }

    public ResultTable Details { get; }

    /// <summary>Each reason once, with the number of checks that it leaves open.</summary>
    public ResultTable NotChecked => new(
        "scantlings_not_checked",
        "Not checked",
        ["rule", "checks", "first_item", "reason"],
        [.. lines.Where(line => line.Check.Verdict == Verdict.NotChecked).GroupBy(line => (line.Scantling.Rule.Name, line.Note))
            .Select(group => new object?[] { group.Key.Name, group.Count(), group.First().Scantling.Item.Name, group.Key.Note })]);

    public ResultTable[] Tables => [Checks, Compared, Details, RuleOutput.Coefficients(rules)];

    /// <summary>Without <see cref="RuleOutput.Section"/>, which a command adds once.</summary>
    public ReportSection[] Sections =>
    [
        new(
            Chapter.Scantlings,
            "Required against fitted",
            [
                new Paragraph("Usage is the required value over the fitted one. A member's fitted modulus and inertia include each rule set's own effective breadth. " +
                    "scantlings.csv holds every item."),
                Worst,
                .. NotChecked is { Rows.Count: > 0 } open ? [open] : Array.Empty<IReportBlock>(),
            ]),
    ];

    /// <param name="isPlaced">False for the rows of a table, which have no place in a model.</param>
    public static ScantlingOutput Of(IReadOnlyList<Scantling> scantlings, IReadOnlyList<IRuleSet> rules, bool isPlaced = true, ParallelOptions? parallel = null) =>
        new(scantlings, rules, isPlaced, parallel ?? new() { MaxDegreeOfParallelism = 1 });

    /// <summary>Every step of every item, with its numbers put in.</summary>
    public static ResultTable Working(IEnumerable<Scantling> scantlings) => new(
        "scantlings_explained",
        "The formulas with their numbers",
        ["rule", "item", "symbol", "formula", "numbers", "value", "unit"],
        [.. scantlings.SelectMany(scantling => scantling.Explain().Steps.Select(step => new object?[]
        {
            scantling.Rule.Name, scantling.Item.Name, step.Symbol, FormulaText.Symbols(step), FormulaText.Numbers(step), step.Value, step.Unit,
        }))]);

    private static Line[] Lines(Scantling scantling, bool hasOverrides)
    {
        var working = scantling.Explain();
        string overrides = hasOverrides ? string.Join("; ", FormulaText.Overrides(working)) : "";
        return Array.ConvertAll(scantling.Checks, check => new Line(
            scantling,
            check,
            !double.IsNaN(check.Value) && working.Find(check.Symbol) is { } step ? FormulaText.Symbols(step) : "",
            check.Reason.Length > 0 ? check.Reason : Notes.Join(Remark(scantling, check), overrides)));
    }

    // A plate's or a member's own note names at most an override, which its working names too.
    private static string Remark(Scantling scantling, CheckRow check) =>
        scantling.Item is FittedPillar ? check.Note : GuessedLocations.GapAt(scantling.Item.Place) ?? "";

    private ResultTable EachCheck(bool isPlaced)
    {
        string[] columns = ["rule", "item", "check", "required", "provided", "unit", "verdict", "usage", "part", "formula", "note"];
        return new("scantlings", "Rule scantlings", isPlaced ? [.. columns, "x", "y", "z"] : columns, Array.ConvertAll(lines, line =>
        {
            var ((rule, item, _), check, formula, note) = line;
            string verdict = VerdictWords[(int)check.Verdict];
            object?[] row = [rule.Name, item.Name, check.Check, check.Value, check.Limit, check.Unit, verdict, check.Usage, item.Part, formula, note];
            return isPlaced ? [.. row, item.Place.At.X, item.Place.At.Y, item.Place.At.Z] : row;
        }));
    }

    private (ResultTable Compared, ResultTable Worst) SideBySide()
    {
        var compared = lines.GroupBy(line => (line.Scantling.Item.Name, line.Check.Check)).Select(group => new Comparison([.. group])).ToList();
        ResultTable full = new(
            "scantlings_compared",
            "The societies side by side",
            ["item", "check", "unit", .. rules.SelectMany(rule => new[] { $"{rule.Name} required", $"{rule.Name} fitted" }), "usage", "verdict", "governing", "formula"],
            compared.ConvertAll(InFull));

        var worst = compared.Where(item => item.Governing.Check is { MayGovern: true } or { Verdict: Verdict.NotChecked })
            .GroupBy(item => (item.Governing.Scantling.Item.Part, item.Governing.Check.Check)).Select(part => part.MaxBy(item => item.Governing.Check.Usage)!)
            .OrderByDescending(item => item.Governing.Check.Usage).Take(MostWorst);
        return (full, new(
            "scantlings_worst",
            "Required / fitted, for the worst item of each part",
            ["item", "check", "unit", .. rules.Select(rule => rule.Name), "usage", "verdict", "governing"],
            [.. worst.Select(InBrief)]));
    }

    private object?[] InFull(Comparison item)
    {
        var ((rule, fitted, _), check, formula, _) = item.Governing;
        var row = new object?[7 + 2 * rules.Count];
        (row[0], row[1], row[2]) = (fitted.Name, check.Check, check.Unit);
        for (int index = 0; index < rules.Count; index++)
        {
            if (item.Under(rules[index]) is { } own) (row[3 + 2 * index], row[4 + 2 * index]) = (own.Value, own.Limit);
        }

        (row[^4], row[^3], row[^2], row[^1]) = (check.Usage, item.Word, !double.IsNaN(check.Value) ? rule.Name : null, formula);
        return row;
    }

    private object?[] InBrief(Comparison item)
    {
        static string Figure(double value) => double.IsNaN(value) ? "?" : value.ToString(value >= 1000 ? "0" : "G4", CultureInfo.InvariantCulture);

        var ((rule, fitted, _), check, formula, _) = item.Governing;
        var sides = rules.Select(each => item.Under(each) is { } own ? $"{Figure(own.Value)} / {Figure(own.Limit)}" : "");
        return [fitted.Name, check.Check, check.Unit, .. sides, check.Usage, item.Word, formula.Length > 0 ? $"{rule.Name}: {formula}" : ""];
    }

    private sealed record Line(Scantling Scantling, CheckRow Check, string Formula, string Note);

    // One check of one item, under each rule set that has it.
    private sealed record Comparison(Line[] Lines)
    {
        public Line Governing { get; } = Lines.MaxBy(line => double.IsNaN(line.Check.Limit) ? line.Check.Value : line.Check.Usage)!;

        public string Word => VerdictWords[(int)(Governing.Check.Verdict == Verdict.Pass && Array.Exists(Lines, line => line.Check.Verdict == Verdict.NotChecked)
            ? Verdict.NotChecked
            : Governing.Check.Verdict)];

        public CheckRow? Under(IRuleSet rule) => Array.Find(Lines, line => line.Scantling.Rule == rule)?.Check;
    }
}
