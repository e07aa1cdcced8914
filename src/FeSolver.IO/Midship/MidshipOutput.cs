using System.Text;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Studies.Midship;
using FeSolver.Studies.Midship.Search;
using static System.FormattableString;

namespace FeSolver.IO.Midship;

/// <summary>The tables, drawings and files of a midship section.</summary>
internal sealed class MidshipOutput(MidshipInput input, SizedSection sized)
{
    public const string Scope = "Shear, torsion, fatigue, brackets, transverse bulkheads and the double bottom as a grillage are not checked.";

    private readonly Assessment result = sized.Assessment;
    private readonly MidshipSection section = input.Section;
    private readonly Hold hold = new(input.Section, sized.Assessment.Design, input.HoldLength);

    public ResultTable Totals { get; } = MidshipTables.Totals(sized);

    public ResultTable Panels { get; } = MidshipTables.Panels(sized.Assessment);

    public ResultTable Front { get; } = MidshipTables.Front(sized.Front);

    public ResultTable Failures { get; } = MidshipTables.Checks(sized.Assessment.Failures, "Failed checks");

    public ResultTable Overrides { get; } = RuleOutput.Overrides(input.Section.Rules.Coefficients);

    public IEnumerable<string> Warnings => new[] { Infeasibility, Overlooked, HoldFile.Rounding(hold) }.OfType<string>();

    /// <summary>Why the search has no design to show; null if it has one, or the plates were given.</summary>
    private string? Infeasibility
    {
        get
        {
            if (double.IsNaN(sized.Bound) || !result.Failures.Any()) return null;
            string cause = double.IsInfinity(sized.Bound)
                ? "no feasible design exists with these sizes"
                : "no feasible design was found, though one may exist";
            return $"{cause}: the strongest, which the results show, fails {Listed(result.Failures)}; "
                + "offer larger sizes or closer spacings, or free a given size";
        }
    }

    /// <summary>What the checks that were left out would have found; null if they would pass.</summary>
    private string? Overlooked =>
        result.Checks.Where(row => row is { Verdict: Verdict.NotChecked, Usage: > CheckRow.FullUse }).ToList() is [_, ..] and var rows
            ? $"the design would fail checks that are left out: {Listed(rows)}; put them under 'checks' before relying on it"
            : null;

    public RunResults Results(string command, InputFiles files)
    {
        var checks = MidshipTables.Checks(result.Checks);
        ResultTable[] front = sized.Front.Length == 0 ? [] : [Front, MidshipTables.FrontSizes(sized.Front, section.Panels)];
        ReportSection[] traced = front.Length == 0 ? [] : [new(Chapter.Midship, "The weight-cost front", FrontChart(), Front)];
        List<(string, Action<Stream>)> products = [Product("hold.yaml", HoldFile.Text(input.Title, section, result.Design, hold))];
        if (!section.Problem.IsGiven) products.Add(Product("design.yaml", DesignFile.Text(input.Root, result.Design)));
        return new(command, input.Title, files)
        {
            Tally = Tally.Of(result.Checks),
            Tables = [Totals, Panels, checks, .. front, RuleOutput.Coefficients(section.Rules.Coefficients)],
            Products = products,
            Sections =
            [
                new(Chapter.Criteria, "Rules", new Paragraph($"{Dnv2013.Title}. {Scope}"),
                    Overrides.Rows.Count > 0 ? Overrides : new Paragraph("No coefficient is overridden."), new Paragraph(RuleOutput.Disclaimer)),
                new(Chapter.Midship, "The design", Drawing(), Totals, Panels, new Paragraph(
                    "Thicknesses are net of corrosion unless named gross. A panel's governing check is the one that it fails worst, or else "
                    + "the one that its plate would break at one size thinner. "
                    + "Its stresses are those of the hull girder at its middle, tension positive.")),
                .. traced,
                new(Chapter.Midship, "Checks", checks),
            ],
        };
    }

    private static (string, Action<Stream>) Product(string name, string text) => (name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static string Listed(IEnumerable<CheckRow> rows) => string.Join(", ", rows.GroupBy(row => row.Check).Select(kind =>
    {
        var worst = kind.MaxBy(row => row.Usage)!;
        string others = kind.Count() > 1 ? Invariant($", and {kind.Count() - 1} more") : "";
        return $"{kind.Key} ({worst.Item} at {Figures.Usage(worst.Usage)}{others})";
    }));

    private static Series Lines(string name, IEnumerable<(Vec2 From, Vec2 To)> lines) =>
        new(name, [.. lines.SelectMany(line => new[] { line.From, line.To, new(double.NaN, double.NaN) }).Select(point => (point.X / 1000, point.Y / 1000))]);

    // The port half carries the sizes, and the starboard half the names.
    private Chart Drawing()
    {
        static IEnumerable<(Vec2, Vec2)> Mirrored(Vec2 from, Vec2 to) => [(from, to), (new(-from.X, from.Y), new(-to.X, to.Y))];

        var (strakes, half, axis) = (result.Design.Strakes, section.Problem.Ship.Breadth / 2, result.Moments.NeutralAxis);
        var plates = section.Panels.Index().ToLookup(panel => result.MostUsed(panel.Index)?.Verdict == Verdict.Fail, panel => Mirrored(panel.Item.From, panel.Item.To));
        var webs = HoldStrake.Of(section, result.Design)
            .SelectMany((built, panel) => built.Stiffeners.SelectMany(foot => Mirrored(foot, foot + built.Side * strakes[panel].Stiffener!.Value.Depth)));
        List<Series> series = [Lines("", webs), Lines("plating", plates[false].SelectMany(lines => lines))];
        if (plates[true].Any()) series.Add(Lines("fails a check", plates[true].SelectMany(lines => lines)));
        series.Add(Lines("neutral axis", [(new(-half / 2, axis), new(half / 2, axis))]));
        return new("Midship section: names to the left; net thickness / stiffener spacing to the right", "y, m", "z, m", series)
        {
            FileName = "midship_section",
            EqualScales = true,
            Labels = [.. section.Panels.Zip(strakes).SelectMany(pair => new[]
            {
                (pair.First.Middle.X / 1000, pair.First.Middle.Y / 1000,
                    Invariant($"{pair.Second.Thickness}{(pair.Second.Spacing > 0 ? Invariant($"/{pair.Second.Spacing}") : "")}")),
                (-pair.First.Middle.X / 1000, pair.First.Middle.Y / 1000, pair.First.Name),
            })],
        };
    }

    private Chart FrontChart() => new(
        "Weight against cost",
        "weight, kg/m",
        $"cost, {section.Problem.Rates.Currency}/m",
        [
            new("best designs", [.. sized.Front.Select(design => (design.Weight, design.Cost.Total))], SeriesStyle.LineAndPoints),
            new("this design", [(result.Design.Weight, result.Design.Cost.Total)], SeriesStyle.Points),
        ])
    {
        FileName = "midship_front",
        Labels = [.. sized.Front.Select((design, index) => (design.Weight, design.Cost.Total, Invariant($"{index + 1}")))],
    };
}
