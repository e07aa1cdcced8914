using FeSolver.Fem;
using FeSolver.Fem.Results;
using FeSolver.IO.Grillage;
using FeSolver.IO.Input;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.Checks;

/// <summary>The whole verdict of a check, the rule scantlings included, as tables, report sections and fields.</summary>
internal sealed class CheckOutput
{
    private readonly CheckInput input;
    private readonly Solution solution;
    private readonly CheckResults results;
    private readonly MemberComparison[] comparisons = [];
    private readonly GrillageComparison? grillages;
    private readonly Convergence[] trends = [];

    /// <param name="finer">The rows on the two finer meshes, if the user asked for them.</param>
    public CheckOutput(CheckInput input, Solution solution, CheckResults results, DiagnosticLog log, CheckRow[][]? finer = null, ParallelOptions? parallel = null)
    {
        (this.input, this.solution) = (input, solution);
        if (input.File?.Structure is { } structure)
        {
            var scantlings = Ship.Rules.Scantlings.Of(structure, input.Rules, log);
            Scantlings = ScantlingOutput.Of(scantlings, input.Rules, parallel: parallel);
            grillages = new(input.File, log, parallel?.CancellationToken ?? default);
            comparisons = grillages.AddTo(MemberComparison.Of(structure, scantlings, input.Subject, solution, input.Loaded.Scopes, results.Rows));
            if (finer != null)
            {
                trends = Convergence.Of([results.Rows, .. finer]);
                Trends = CheckTables.Trends(trends, structure.Model.Mesh.Size);
                results = results with { Rows = Convergence.WithFailuresOf(results.Rows, finer[^1], Convergence.Scales[^1] * structure.Model.Mesh.Size) };
            }
        }

        this.results = results;
        Primaries = GrillageComparison.Primaries(comparisons);
        Governing = CheckTables.Governing(results.Rows);
        NotChecked = CheckTables.NotChecked(results.Rows);
        HotSpots = CheckTables.HotSpots(results.HotSpots, input);
        Disagreements = CheckTables.RulesAgainstFe(comparisons.Where(span => span.Agreement < Agreement.FarOversized)) with { Title = "Where rule and finite elements disagree" };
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
    public ResultTable? Unsettled => Trends == null ? null : Trends with { Rows = [.. Trends.Rows.Take(trends.Count(found => found.Settling < Settling.Settled))] };

    public string TrendSummary => Invariant(
        $"Convergence: {Count(Settling.Settled)} verdicts are settled, {Count(Settling.Unsettled)} are not settled, and {Count(Settling.Growing)} peaks keep growing as the mesh is refined.");

    public string ComparisonSummary => "Spans under each rule set, rule against FE: " + string.Join(", ", comparisons.CountBy(span => span.Agreement).OrderBy(pair => pair.Key)
        .Select(pair => Invariant($"{pair.Value} {InWords(pair.Key)}")).DefaultIfEmpty("none")) + ".";

    public RunResults Results(string command)
    {
        var envelope = CheckTables.Envelope(results.Rows);
        List<ResultTable> tables = [CheckTables.All(results.Rows), envelope, HotSpots, NotChecked];
        List<ReportSection> sections =
        [
            RuleOutput.Section(input.Rules),
            .. CheckCriteria.Sections(input),
            new(Chapter.Results, "Governing checks", Governing),
            new(Chapter.Results, "Not checked", OrElse(NotChecked, "Every finite-element check was made.")),
            new(Chapter.Results, "Hot spots", OrElse(HotSpots, "No element that was judged is overstressed in any case.")),
            new(Chapter.Results, "Every item", envelope),
        ];
        if (Trends != null)
        {
            tables.Add(Trends);
            sections.Add(new(Chapter.Results, "Convergence", new Paragraph(TrendSummary), OrElse(Unsettled!, "convergence.csv holds every check.")));
        }

        tables.AddRange(Scantlings == null ? [RuleOutput.Coefficients(input.Rules)] : [.. Scantlings.Tables, CheckTables.RulesAgainstFe(comparisons), Primaries]);
        if (Scantlings != null) sections.AddRange([.. Scantlings.Sections, .. RulesAgainstFe(), .. grillages!.Sections(Primaries)]);
        return input.Loaded.Results(command, solution) with
        {
            Tally = Tally.Of(results.Rows),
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

    private int Count(Settling settling) => trends.Count(found => found.Settling == settling);

    private IEnumerable<ReportSection> RulesAgainstFe()
    {
        var worst = comparisons.GroupBy(span => (span.Rule.Rule, span.Rule.Item.Part)).Select(group => group.MaxBy(span => span.Governing?.Usage)!);
        yield return new(
            Chapter.RulesAgainstFe,
            "Disagreements",
            new Paragraph(Invariant($"{ComparisonSummary} A span is far oversized if it uses under {MemberComparison.Oversized:0%} by both methods. rules_against_fe.csv holds every span.")),
            OrElse(Disagreements, "No span passes by one method and fails by the other."));
        yield return new(Chapter.RulesAgainstFe, "The worst span of each group", CheckTables.RulesAgainstFe(worst));
    }

    private IEnumerable<ElementField> Fields()
    {
        var overall = Array.ConvertAll(results.Usage, usage => usage.Overall());
        yield return new("usage", null, CaseUsage.Envelope(overall));
        yield return new("stress_usage", null, CaseUsage.Envelope(Array.ConvertAll(results.Usage, usage => usage.Stress)));
        foreach (var (usage, values) in results.Usage.Zip(overall)) yield return new("usage", usage.Case, values);
    }
}
