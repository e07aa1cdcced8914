using FeSolver.IO.Report.Chapters;
using FeSolver.IO.Report.Charts;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Report.Scene;
using FeSolver.IO.Report.Tables;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.IO.Report;

/// <summary>Writes report.html, one file that needs no network, and the charts that have a file of their own.</summary>
internal sealed class ReportWriter
{
    // Mail servers commonly refuse more than 25 MB, so the appendix gives way.
    private const int MostAppendixRows = 250_000, MostBytes = 24_000_000;

    private readonly RunResults run;
    private readonly ParallelOptions parallel;
    private readonly Markup html = new();
    private readonly MeshQuality? quality;
    private readonly SceneCells? cells;
    private readonly IGrouping<Chapter, ReportSection>[] chapters;
    private readonly ResultTable[] appendix;
    private readonly FrontPage front;
    private readonly Dictionary<ResultTable, string> tables = [];

    private ReportWriter(RunResults run, ParallelOptions parallel, int? mostCells)
    {
        (this.run, this.parallel) = (run, parallel);
        quality = run.Model == null ? null : MeshQuality.Of(run.Model, parallel);
        cells = run.Model is { } model && model.Shells.Length + model.Beams.Length > 0
            ? SceneCells.Of(model, mostCells ?? SceneCells.LimitFor(model.Cases.Length + SceneData.ModesOf(run).Length)) : null;
        front = new(run, quality, parallel);
        IEnumerable<ReportSection> sections = [.. MethodSections.Of(run), .. LoadSections.Of(run),
            .. ModelSections.Of(run, quality), .. ResultSections.Of(run, front.Peaks), .. run.Sections];

        // What was sized is the answer, and the other chapters are its proof.
        chapters = [.. sections.GroupBy(section => section.Chapter).OrderBy(chapter => (chapter.Key != Chapter.Sizing, chapter.Key))];
        appendix = [.. run.Tables.Where(table =>
            table.Rows.Count > 0 && !ShownTables.Any(shown => shown.Name == table.Name && shown.Rows.Count == table.Rows.Count))];
    }

    private IEnumerable<ResultTable> ShownTables => chapters.SelectMany(chapter => chapter).SelectMany(section => section.Blocks).OfType<ResultTable>();

    /// <param name="mostCells">The size past which the view is reduced; null for <see cref="SceneCells.LimitFor"/>.</param>
    public static void Write(ResultFolder folder, RunResults run, ParallelOptions parallel, int? mostCells = null)
    {
        folder.Add("report.html", new ReportWriter(run, parallel, mostCells).Write);
        var charts = run.Sections.SelectMany(section => section.Blocks).OfType<Chart>();
        foreach (var chart in charts.Where(chart => chart.FileName != null).DistinctBy(chart => chart.FileName))
            folder.Add($"{chart.FileName}.svg", ChartSvg.Of(chart).WriteTo);
    }

    private static string TitleOf(Chapter chapter) => chapter switch
    {
        Chapter.StructuralModel => "Structural model",
        Chapter.Scantlings => "Rule scantlings",
        Chapter.RulesAgainstFe => "Rules against FE",
        Chapter.Midship => "Midship section",
        _ => chapter.ToString(),
    };

    private static string CssString(string text) => $"\"{string.Concat(text.EnumerateRunes().Take(90).Select(letter => $"\\{letter.Value:x6}"))}\"";

    private void Write(Stream stream)
    {
        PackTables();
        string scene = cells == null ? "" : PageAssets.Data(SceneData.Of(run, cells, quality!, parallel));
        html.Raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
            .Raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
            .Add($"<meta name=\"generator\" content=\"FeSolver {SummaryJson.Version}\">\n<title>{run.Title}</title>\n")
            .Raw("<link rel=\"icon\" href=\"data:,\">\n<style>\n")
            .Raw(PageAssets.Read("document.css")).Raw(cells == null ? "" : PageAssets.Read("viewer.css")).Raw(PageAssets.Read("print.css"))
            .Raw($"@page {{ @top-left {{ content: {CssString(Markup.Printable(run.Title))}; }} ")
            .Raw($"@bottom-left {{ content: \"FeSolver {SummaryJson.Version}, input {run.Input.Hash[..16]}\"; }} }}\n</style>\n</head>\n<body>\n");
        html.Raw("<header class=\"bar\"><a class=\"brand\" href=\"#top\">FeSolver</a><nav>");
        foreach (var chapter in chapters) html.Add($"""<a href="#{chapter.Key}">{TitleOf(chapter.Key)}</a>""");
        html.Raw("</nav></header>\n<main><article id=\"top\">\n");
        front.Write(html, AddBlock, chapters.Select(chapter => TitleOf(chapter.Key)));
        foreach (var (index, chapter) in chapters.Index()) AddChapter(index + 1, chapter);
        AddAppendix(MostBytes - html.Length - scene.Length);
        html.Raw("</article>\n").Raw(cells == null ? "" : PageAssets.Read("viewer.html")).Raw("</main>\n").Raw(PageAssets.Script("document.js"));
        if (cells != null) html.Raw("<div id=\"scene\" hidden>").Raw(scene).Raw("</div>\n").Raw(PageAssets.Script("main.js"));
        html.Raw("</body>\n</html>\n").WriteTo(stream);
    }

    private void PackTables()
    {
        var places = new RowPlaces(run);
        var all = ShownTables.Concat(front.Tables).Concat(appendix.Where(table => table.Rows.Count <= MostAppendixRows)).Distinct().ToList();
        Parallel.ForEach(all, parallel, table =>
        {
            string packed = TableHtml.Of(table, places, appendix.Contains(table));
            lock (tables) tables[table] = packed;
        });
    }

    private void AddChapter(int number, IGrouping<Chapter, ReportSection> chapter)
    {
        html.Add($"""<section id="{chapter.Key}"><h2><span>{number}</span> {TitleOf(chapter.Key)}</h2>""");
        foreach (var (index, section) in chapter.Index())
        {
            string repeats = section.Blocks is [ResultTable first, ..] && first.Title == section.Heading ? "repeats" : "";
            html.Add($"<h3 class=\"{repeats}\"><span>{number}.{index + 1}</span> {section.Heading}</h3>\n");
            foreach (var block in section.Blocks) AddBlock(block);
        }

        html.Raw("</section>\n");
    }

    private void AddBlock(IReportBlock block) => _ = block switch
    {
        Paragraph paragraph => html.Add($"<p>{paragraph.Text}</p>\n"),
        ResultTable table => html.Raw(tables[table]),
        Chart chart => html.Raw($"<figure class=\"chart{(chart.EqualScales ? " drawing" : "")}\">{ChartSvg.Of(chart)}</figure>\n"),
        Picture picture => html.Add($"""<figure class="picture" data-field="{picture.Field}" data-case="{picture.Case}" """)
            .Add($"""data-mode="{picture.Mode}" """)
            .Add($"""data-side="{(picture.IsFromOtherSide ? "other" : "")}" hidden><figcaption>{picture.Caption}</figcaption></figure>"""),
        _ => throw new ArgumentException($"The report cannot show a {block.GetType().Name}.", nameof(block)),
    };

    private void AddAppendix(int room)
    {
        if (appendix.Length == 0) return;
        var kept = appendix.Where(tables.ContainsKey).OrderBy(table => tables[table].Length).TakeWhile(table => (room -= tables[table].Length) >= 0).ToList();
        html.Raw("<section id=\"Appendix\" class=\"appendix\"><h2>Full tables</h2>\n");
        foreach (var table in appendix)
        {
            html.Add($"<details><summary>{table.Title} <small>{Figures.Count(table.Rows.Count, "row")}, {table.Name}.csv</small></summary>")
                .Raw(kept.Contains(table) ? tables[table] : "<p>This table is too long for the report; see its CSV file.</p>").Raw("</details>\n");
        }

        html.Raw("</section>\n");
    }
}
