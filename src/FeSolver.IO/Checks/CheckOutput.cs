using FeSolver.IO.Grillage;
using FeSolver.IO.Input;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.Checks;

/// <summary>The whole verdict of a check, the rule scantlings included, as tables, report sections and fields.</summary>
internal sealed class CheckOutput
{
    private readonly CheckInput input;
    private readonly CheckResult result;
    private readonly CheckRow[] rows;

    public CheckOutput(CheckInput input, CheckResult result, ParallelOptions parallel)
    {
        (this.input, this.result, rows) = (input, result, result.Rows);
        Scantlings = input.Model == null ? null : ScantlingOutput.Of(result.Scantlings, Rules, parallel: parallel);
        Trends = result.Trends == null ? null : CheckTables.Trends(result.Trends, input.Model!.Mesh.Size);
        Primaries = GrillageComparison.Primaries(result.Comparisons);
        Governing = CheckTables.Governing(rows);
        NotChecked = CheckTables.NotChecked(rows);
        HotSpots = CheckTables.HotSpots(result.Fe, input.Frames);
        Disagreements = CheckTables.RulesAgainstFe(result.Comparisons.Where(span => span.Agreement < Agreement.FarOversized)) with { Title = "Where rule and finite elements disagree" };
    }

    public ResultTable Governing { get; }

    public ResultTable NotChecked { get; }

    public ResultTable HotSpots { get; }

    public ResultTable Disagreements { get; }

    public ResultTable Primaries { get; }

    /// <summary>Null for a deck, which does not say what its spacings and profiles are.</summary>
    public ScantlingOutput? Scantlings { get; }

    /// <summary>Null unless finer meshes were solved.</summary>
    public ResultTable? Trends { get; }

    /// <summary>The rows of <see cref="Trends"/> that call for a look.</summary>
    public ResultTable? Unsettled => Trends == null ? null : Trends with { Rows = [.. Trends.Rows.Take(result.Trends!.Count(found => found.Settling < Settling.Settled))] };

    public string TrendSummary => Invariant(
        $"Convergence: {Count(Settling.Settled)} verdicts are settled, {Count(Settling.Unsettled)} are not settled, and {Count(Settling.Growing)} peaks keep growing as the mesh is refined.");

    public string ComparisonSummary => "Spans under each rule set, rule against FE: " + string.Join(", ", result.Comparisons.CountBy(span => span.Agreement).OrderBy(pair => pair.Key)
        .Select(pair => Invariant($"{pair.Value} {InWords(pair.Key)}")).DefaultIfEmpty("none")) + ".";

    private IRuleSet[] Rules => input.Criteria.Rules;

    public RunResults Results(string command)
    {
        var envelope = CheckTables.Envelope(rows);
        var spans = result.Mesh != null ? SpanTable.Of(result.Mesh.Structure) : SpanTable.Of(result.Fe.Subject);
        List<ResultTable> tables = [CheckTables.All(rows), envelope, HotSpots, NotChecked];
        List<ReportSection> sections =
        [
            RuleOutput.Section(Rules, checksBuckling: true),
            .. CheckCriteria.Sections(input.Criteria, result.Fe.Subject),
            new(Chapter.Results, "Governing checks", Governing),
            new(Chapter.Results, "Not checked", OrElse(NotChecked, "Every finite-element check within the scope of the verdict was made.")),
            new(Chapter.Results, "Hot spots", OrElse(HotSpots, "No element that was judged is overstressed in any case.")),
            new(Chapter.Results, "Every item", envelope),
        ];
        if (Trends != null)
        {
            tables.Add(Trends);
            sections.Add(new(Chapter.Results, "Convergence", new Paragraph(TrendSummary), OrElse(Unsettled!, "convergence.csv holds every check.")));
        }

        tables.AddRange(Scantlings == null ? [RuleOutput.Coefficients(Rules)] : [.. Scantlings.Tables, CheckTables.RulesAgainstFe(result.Comparisons), Primaries]);
        if (Scantlings != null) sections.AddRange([.. Scantlings.Sections, .. RulesAgainstFe(), .. GrillageComparison.Sections(result.Grillages, Rules, Primaries)]);
        if (spans.Rows.Count > 0)
        {
            tables.Add(spans);
            sections.Add(new(Chapter.Results, "Supports of the spans", spans));
        }

        var loaded = new LoadedModel(result.Fe.Subject.Model, input.Units, input.Files) { Mesh = result.Mesh };
        return loaded.Results(command, result.Fe.Solution) with
        {
            Tally = result.Tally,
            Tables = tables,
            Sections = sections,
            Fields = [.. Fields()],
        };
    }

    private static string InWords(Agreement agreement) => agreement switch
    {
        Agreement.PassesRuleFailsFe => "pass the rule but fail FE",
        Agreement.FailsRulePassesFe => "fail the rule but pass FE",
        _ => Spelling.Of(agreement).Replace('-', ' '),
    };

    private static IReportBlock OrElse(ResultTable table, string ifEmpty) => table.Rows.Count > 0 ? table : new Paragraph(ifEmpty);

    private int Count(Settling settling) => result.Trends!.Count(found => found.Settling == settling);

    private IEnumerable<ReportSection> RulesAgainstFe()
    {
        var worst = result.Comparisons.GroupBy(span => (span.Rule.Rule, span.Rule.Item.Part)).Select(group => group.MaxBy(span => span.Governing?.Usage)!);
        yield return new(
            Chapter.RulesAgainstFe,
            "Disagreements",
            new Paragraph(Invariant($"{ComparisonSummary} A span is far oversized if it uses under {MemberComparison.Oversized:0%} by both methods. rules_against_fe.csv holds every span.")),
            OrElse(Disagreements, "No span passes by one method and fails by the other."));
        yield return new(Chapter.RulesAgainstFe, "The worst span of each group", CheckTables.RulesAgainstFe(worst));
    }

    private IEnumerable<UsageField> Fields()
    {
        var overall = Array.ConvertAll(result.Fe.Usage, usage => usage.Overall());
        yield return new("usage", null, CaseUsage.Envelope(overall));
        yield return new("stress_usage", null, CaseUsage.Envelope(Array.ConvertAll(result.Fe.Usage, usage => usage.Stress)));
        foreach (var (usage, values) in result.Fe.Usage.Zip(overall)) yield return new("usage", usage.Case, values);
    }
}
