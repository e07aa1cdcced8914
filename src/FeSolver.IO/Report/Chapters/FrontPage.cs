using FeSolver.Fem.Elements;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Report.Chapters;

/// <summary>What the report opens on: the verdict, the main figures, the worst items, and what the run was made from.</summary>
internal sealed class FrontPage
{
    private const int WorstListed = 10, FilesListed = 5;

    private readonly RunResults run;
    private readonly MeshQuality? quality;
    private readonly List<Finding> findings;

    public FrontPage(RunResults run, MeshQuality? quality, ParallelOptions parallel)
    {
        (this.run, this.quality, findings) = (run, quality, FindingsOf(run));
        Peaks = [.. (run.Solution?.Cases ?? []).Select(result => CasePeaks.Of(run.Model!, result))];
        Tables = (run.Opening ?? WorstItems(parallel)) is { Rows.Count: > 0 } worst ? [worst] : [];
    }

    /// <summary>One for each solved case.</summary>
    public CasePeaks[] Peaks { get; }

    public ResultTable[] Tables { get; }

    private IEnumerable<Finding> Listed => findings.DistinctBy(row => row.Part).Take(WorstListed);

    private string Subject => run.Command switch
    {
        "check" => "Direct calculation and rule check",
        "solve" => "Finite-element analysis",
        "modes" => "Natural frequencies",
        "buckle" => "Linear buckling",
        "mesh" => "Finite-element model",
        "scantlings" => "Rule scantlings",
        "grillage" => "Grillage analysis",
        "optimize" => "Structural sizing",
        "midship" => "Midship section",
        "panels" => "Panel strength and cost",
        "layout" => "Layout of the primary members",
        _ => run.Command,
    };

    public void Write(Markup html, Action<IReportBlock> addBlock, IEnumerable<string> chapters)
    {
        html.Add($"""<section class="front"><p class="subject">{Subject}</p><h1>{run.Title}</h1>""");
        if (run.Tally is { } tally)
        {
            string state = tally.Failed > 0 ? "fail" : tally.NotChecked > 0 || tally.Passed == 0 ? "not-checked" : "pass";
            html.Add($"""<div id="verdict" data-verdict="{state}"><strong>{tally.Headline}</strong> <span><b>{tally.Passed:N0}</b> passed</span> """)
                .Add($"<span><b>{tally.Failed:N0}</b> failed</span> <span><b>{tally.NotChecked:N0}</b> not checked</span></div>\n");
        }

        html.Raw("<dl class=\"figures\">");
        foreach (var (name, value, unit) in MainFigures()) html.Add($"<div><dt>{name}</dt><dd>{value} <small>{unit}</small></dd></div>");
        html.Raw("</dl>\n");
        if (run.Tally == null && (run.Solution != null || run.ModeRun != null))
            html.Raw("<p class=\"notice\">These results have not been judged against any limit.</p>\n");
        string warnings = Figures.Count(run.Warnings.Count, "warning");
        if (run.Warnings.Count > 0) html.Add($"""<p class="notice">This run gave <a href="#{MethodSections.ChapterOfWarnings(run)}">{warnings}</a>.</p>""");
        if (run.Model != null) addBlock(new Picture("", "The structure"));
        foreach (var table in Tables) addBlock(table);
        if (Listed.Any(finding => finding.IsScantling))
            html.Raw("<p class=\"aside\">For a scantling, the value is what is fitted and the limit is the least that is required.</p>\n");
        string contents = string.Join(" · ", chapters.Select((title, index) => $"{index + 1} {title}".Replace(' ', '\u00A0')));
        string files = string.Join(", ", run.Input.Paths.Take(FilesListed).Select(Path.GetFileName));
        html.Add($"""<dl class="record"><dt>Program</dt><dd>FeSolver {SummaryJson.Version}, command {run.Command}</dd>""")
            .Add($"<dt>Input</dt><dd>{files}{(run.Input.Paths.Count > FilesListed ? $" and {run.Input.Paths.Count - FilesListed} more" : "")}</dd>")
            .Add($"<dt>SHA-256</dt><dd><code>{run.Input.Hash}</code></dd>")
            .Add($"""<dt class="contents">Contents</dt><dd class="contents">{contents}</dd></dl></section>""");
    }

    private IEnumerable<(string Name, string Value, string Unit)> MainFigures()
    {
        foreach (var figure in run.KeyFigures) yield return (figure.Name, Figures.Of(figure.Value), figure.Unit);
        if (run.Model is not { } model) yield break;
        if (run.KeyFigures.Count == 0)
        {
            yield return ("Elements", FormattableString.Invariant($"{model.ElementCount:N0}"), "");
            yield return ("Load cases", $"{model.Cases.Length}", "");
            yield return ("Mass", Figures.Of(run.Solution?.Mass ?? MassProperties.Of(model).Total.Mass), run.Units.Mass);
        }

        if (run.Command == "mesh" && quality is { Bands.Length: > 0 })
        {
            yield return ("Good shells", Figures.Of(100 * quality.Share(QualityBand.Good)), "%");
            yield return ("Bad or invalid", FormattableString.Invariant($"{quality.Count(QualityBand.Bad) + quality.Count(QualityBand.Invalid):N0}"), "");
        }

        // A check's highest stress may lie where its case judges nothing, so it opens on the usage. The view colours that of the FE checks alone.
        var kinds = findings.GroupBy(finding => finding.IsScantling).OrderBy(kind => kind.Key).ToList();
        foreach (var kind in kinds)
        {
            string name = kinds.Count == 1 ? "Highest usage" : kind.Key ? "Usage, scantlings" : "Usage, FE checks";
            yield return (name, Figures.Usage(kind.Max(finding => finding.Usage)), "");
        }

        if (Peaks.Length == 0 || run.Tally != null) yield break;
        yield return ("Peak von Mises", Figures.Of(Peaks.Max(peak => peak.VonMises)), run.Units.Stress);
        yield return ("Peak displacement", Figures.Of(Peaks.Max(peak => peak.Displacement)), run.Units.Length);
    }

    private ResultTable? WorstItems(ParallelOptions parallel)
    {
        if (findings.Count == 0)
        {
            return run.Tally != null ? null
                : run.Solution is { } solution ? PartPeaks.Stresses(solution, run.Units, WorstListed, parallel)
                : run.Command == "mesh" && quality != null ? PartPeaks.Shapes(run.Model!, quality, WorstListed) : null;
        }

        string[] columns = ["item", "check", "rule", "case", "value", "limit", "unit", "usage", "verdict", "part", "x", "y", "z"];
        return new("worst", "Worst items, one for each part", columns, [.. Listed.Select(row => Array.ConvertAll(columns, row.Cell.Invoke))]);
    }

    // Any table of verdicts will do. Those that name parts are the full ones, and the others only restate them.
    private static List<Finding> FindingsOf(RunResults run)
    {
        var judged = run.Tables.Where(table => table.Columns.Contains("verdict") && table.Columns.Contains("usage")).ToList();
        var sources = judged.Exists(table => table.Columns.Contains("part")) ? judged.Where(table => table.Columns.Contains("part")) : judged.Take(1);
        return [.. sources.SelectMany(WorstOf).OrderByDescending(row => row.Fails).ThenByDescending(row => row.Usage)];
    }

    private static IEnumerable<Finding> WorstOf(ResultTable table)
    {
        int Find(params string[] names) => names.Select(name => Array.IndexOf(table.Columns, name)).FirstOrDefault(index => index >= 0, -1);
        int item = Math.Max(0, Find("item", "member", "panel", "name")), usage = Find("usage"), verdict = Find("verdict"), check = Find("check");
        int part = Find("part") is >= 0 and var own ? own : item;
        Dictionary<object, object?[]> worst = [];
        foreach (var row in table.Rows)
        {
            // Proportions are met with little to spare by design, and would crowd out the strength.
            object? kind = row.ElementAtOrDefault(check);
            if (row[usage] is not (double used and >= 0) || (CheckNames.IsProportion(kind as string) && row[verdict] is "pass"))
                continue;
            if (!worst.TryGetValue(row[part] ?? "", out var before) || used > (double)before[usage]!) worst[row[part] ?? ""] = row;
        }

        int ColumnOf(string column) => column switch
        {
            "item" => item,
            "value" => Find("value", "provided"),
            "limit" => Find("limit", "required"),
            _ => Find(column),
        };
        return worst.Select(pair =>
            new Finding(pair.Key, pair.Value[verdict] is "fail", (double)pair.Value[usage]!, column => pair.Value.ElementAtOrDefault(ColumnOf(column))));
    }

    private sealed record Finding(object Part, bool Fails, double Usage, Func<string, object?> Cell)
    {
        public bool IsScantling => Cell("required") != null;
    }
}
