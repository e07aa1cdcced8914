using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FeSolver.Fem.Statics;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Input;
using FeSolver.IO.Report;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using PuppeteerSharp;

namespace FeSolver.Cli.Tests.Report;

public sealed class BrowserTests(SharedBrowser browser, CheckedPanel panel) : IClassFixture<SharedBrowser>, IClassFixture<CheckedPanel>
{
    [SkippableFact]
    public async Task A_picked_shell_shows_the_values_of_shell_stresses_csv_in_each_case()
    {
        await using var report = await browser.Open(panel.Tool.Folder);
        var rows = panel.Tool.Rows("shell_stresses.csv");
        await report.Click("[data-view=top]");
        await report.Choose("field", "von_mises");
        foreach (var (loadCase, across, down) in new[] { ("1", 0.3, 0.55), ("2", 0.2, 0.4), ("3", 0.8, 0.7) })
        {
            await report.Choose("case", loadCase);
            string element = (await report.Pick(across, down)).Replace("Shell ", "", StringComparison.Ordinal);
            var faces = rows.FindAll(row => row["case"] == loadCase && row["element"] == element);
            Assert.Equal(["bottom", "top"], faces.Select(row => row["surface"]));
            foreach (string column in new[] { "sx", "sy", "txy", "von_mises" })
                Assert.All((await report.Card(column)).Index().DefaultIfEmpty(),
                    shown => AgreesToItsDigits(Tool.Number(faces[shown.Index][column]), shown.Item));

            // Seen from above, x runs to the right and y up, and the plate fills 92% of the width.
            double[] centre = [.. (await report.Card("centre"))[0].Split(", ").Select(Tool.Number)];
            Assert.InRange(centre[0] - (1200 + (across - 0.5) * 2400 / 0.92), -55, 55);
            Assert.Equal(down < 0.5, centre[1] > 0);
        }

        await report.Choose("case", "");
        await report.Pick(0.2, 0.4);
        Assert.Equal($"Case 2: {CheckedPanel.Formula} (governs)", await report.Text(".card .case"));
        double peak = panel.Tool.Summary["cases"].AsArray().Max(result => (double)result["max_von_mises"]["value"]);
        Assert.Equal(1, PeakIn(await report.Legend()) / peak, 1e-3);
    }

    [SkippableFact]
    public async Task It_opens_on_the_verdict_and_a_failing_row_flies_to_its_item()
    {
        await using var report = await browser.Open(panel.Tool.Folder);
        var worst = panel.Tool.Rows("checks.csv").Where(row => row["verdict"] == "fail").MaxBy(row => Tool.Number(row["usage"]));
        Assert.Equal("FAIL", await report.Text("#verdict strong"));
        Assert.Equal((string)panel.Tool.Summary["input_sha256"], await report.Text(".record code"));
        string before = await report.Drawing();

        await report.Click("[data-name=worst] tbody:has([data-verdict=fail])");

        Assert.StartsWith($"Usage; Case {worst["case"]}:", await report.Legend(), StringComparison.Ordinal);
        Assert.Equal(Tool.Number(worst["usage"]), Tool.Number((await report.Card("usage"))[0]), 6e-4);
        Assert.All((await report.Card("centre"))[0].Split(", ").Zip("xyz"),
            axis => Assert.InRange(Tool.Number(axis.First) - Tool.Number(worst[$"{axis.Second}"]), -60, 60));
        Assert.NotEqual(before, await report.Drawing());
    }

    [SkippableFact]
    public async Task A_solved_model_opens_on_the_highest_stress_of_each_part()
    {
        using var tool = new Tool();
        tool.Succeed("solve", panel.Tool.Files.PathOf("panel.yaml"));
        await using var report = await browser.Open(tool.Folder);
        double Highest(string file) => tool.Rows(file).Max(row => Tool.Number(row["von_mises"]));
        double[] listed = [.. (await report.Texts("[data-name=worst] td.number")).Select(Tool.Number)];
        int plating = Array.IndexOf(await report.Texts("[data-name=worst] td.text"), CheckedPanel.Accented);
        Assert.Equal(3, listed.Length);
        Assert.Equal(1, listed[plating] / Highest("shell_stresses.csv"), 1e-3);
        Assert.Equal(1, listed.Where((_, row) => row != plating).First() / Highest("beam_results.csv"), 1e-3);

        await report.Click($"[data-name=worst] tbody[data-row='{plating}']");
        AgreesToItsDigits(Highest("shell_stresses.csv"), (await report.Card("von_mises")).MaxBy(Tool.Number));
        await report.Click("[data-name=supports] tbody");
        Assert.Contains("held translation", await report.Legend(), StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task A_row_shows_its_mode_which_swings_when_asked()
    {
        using var tool = new Tool();
        tool.Succeed("modes", tool.Files.Write("plate.yaml", Modes.ModeCommandTests.Plate), "--count", "2");
        await using var report = await browser.Open(tool.Folder);
        Assert.StartsWith("Mode shape; Mode 1: ", await report.Legend(), StringComparison.Ordinal);

        await report.Click("[data-name=lowest] tbody[data-row='1']");
        await report.Page.EvaluateExpressionAsync("scrollTo({ top: 0, behavior: 'instant' })");
        Assert.StartsWith($"Mode shape; Mode 2: {Figures.Of(Tool.Number(tool.Rows("modes.csv")[1]["frequency"]))} Hz", await report.Legend(),
            StringComparison.Ordinal);
        string still = await report.Drawing();
        Assert.Equal(still, await report.Drawing());

        await report.Click("[name=animate]");
        Assert.Equal(3, new[] { still, await report.Drawing(), await report.Drawing() }.Distinct().Count());
    }

    [SkippableFact]
    public async Task Each_control_changes_what_is_drawn()
    {
        await using var report = await browser.Open(panel.Tool.Folder);
        HashSet<string> drawings = [await report.Drawing()];
        async Task Expect(Task change, string name)
        {
            await change;
            await report.Drawn();
            Assert.True(drawings.Add(await report.Drawing()), $"{name} changed nothing");
        }

        foreach (string field in new[] { "thickness", "part", "displacement" }) await Expect(report.Choose("field", field), field);
        foreach (string box in new[] { "edges", "supports", "loads" }) await Expect(report.Click($"[name={box}]"), box);
        await Expect(report.Choose("deform", "0.5"), "deform");
        await Expect(Drag(report.Page), "orbit");
        await Expect(report.Page.Mouse.WheelAsync(0, -200)
            .ContinueWith(_ => report.Page.EvaluateExpressionAsync("new Promise(requestAnimationFrame)"), TaskScheduler.Default).Unwrap(), "zoom");
    }

    [SkippableFact]
    public async Task What_is_hidden_cut_off_or_under_the_limit_cannot_be_picked()
    {
        await using var report = await browser.Open(panel.Tool.Folder);
        await report.Click("[data-view=top]");
        await report.Choose("cutAxis", "+x");
        Assert.Equal("", await report.Pick(0.8, 0.7));
        Assert.StartsWith("Shell", await report.Pick(0.2, 0.7), StringComparison.Ordinal);

        // Case 2 loads the aft half alone.
        await report.Choose("cutAxis", "");
        await report.Choose("case", "2");
        await report.Choose("field", "displacement");
        await report.Choose("limit", "2");
        await report.Click("[name=overOnly]");
        Assert.Equal("", await report.Pick(0.8, 0.7));
        Assert.StartsWith("Shell", await report.Pick(0.27, 0.55), StringComparison.Ordinal);

        await report.Click(".parts summary");
        await report.Click(".parts li:nth-child(2) input");
        Assert.Equal("", await report.Pick(0.27, 0.55));
    }

    [SkippableFact]
    public async Task Names_stay_text_and_the_pages_print_on_A4_with_their_pictures()
    {
        await using var report = await browser.Open(panel.Tool.Folder);
        Assert.Equal(CheckedPanel.Title, await report.Page.GetTitleAsync());
        string[] names = [CheckedPanel.Script, CheckedPanel.Formula, CheckedPanel.Accented];
        Assert.Equal(names.Select((name, index) => $"{index + 1}: {name}"), (await report.Texts("[name=case] option")).Skip(1));
        Assert.Equal(names, await report.Texts("[data-name=peaks] td:nth-child(2)"));
        await report.Click("[data-name=peaks] th");
        Assert.Equal(names, await report.Texts("[data-name=peaks] td:nth-child(2)"));
        Assert.Empty(await report.Texts("img"));
        Assert.Equal(
            ["Method", "Assumptions", "Loads", "Structural model", "Criteria", "Results", "Rule scantlings", "Rules against FE"],
            (await report.Texts("nav a")).Take(8));

        string pdf = Encoding.Latin1.GetString(await report.Page.PdfDataAsync(new PdfOptions { PreferCSSPageSize = true }));
        Assert.Matches(@"/MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]", pdf);
        Assert.True(Regex.Count(pdf, @"/Subtype /Image\s+/Width 1800") >= 4);
    }

    [SkippableFact]
    public async Task Without_WebGL_the_document_works_and_says_why_there_is_no_view()
    {
        await using var report = await browser.Open(panel.Tool.Folder, before: "HTMLCanvasElement.prototype.getContext = () => null");
        Assert.Contains("no WebGL", await report.Text("#no-view"), StringComparison.Ordinal);
        await report.Click("[data-name=peaks] th:nth-child(3)");
        await report.Click("[data-name=peaks] tbody");
        Assert.Equal(["2", "1", "3"], await report.Texts("[data-name=peaks] td:first-child"));
    }

    [SkippableFact]
    public async Task A_table_of_100000_rows_sorts_filters_and_keeps_every_digit()
    {
        var random = new Random(7);
        object[][] rows = [.. Enumerable.Range(0, 100_000)
            .Select(row => new object[] { row, $"frame {row % 977}", row % 50 == 0 ? double.NaN : random.NextDouble() * 1.0004 })];
        using var files = new Scratch();
        var table = new ResultTable("long", "Long", ["id", "item", "usage"], rows);
        Write(files, new RunResults("panels", "Long", new InputFiles()) { Sections = [new(Chapter.Panels, "All", table)] });
        await using var report = await browser.Open(files.Folder);

        await report.Click("th.usage");
        var sorted = rows.OrderByDescending(row => (double)row[2]).Take(20).ToList();
        Assert.Equal(sorted.Select(row => $"{row[0]}"), await report.Texts("tbody:not(.beyond) td.whole"));
        Assert.Equal((double)sorted[0][2], Tool.Number(await report.Page.EvaluateExpressionAsync<string>("document.querySelector('td.usage').title")));
        Assert.Equal("1.001", await report.Text("td.usage.over"));

        await report.Page.TypeAsync(".caption input", "97 id>=5000");
        int matching = rows.Count(row => (int)row[0] >= 5000 && ((string)row[1]).Contains("97", StringComparison.Ordinal));
        Assert.Equal(FormattableString.Invariant($"20 of {matching:N0} rows that match, among 100,000"), await report.Text(".more span"));
        await report.Click(".more button");
        Assert.Equal(220, (await report.Texts("tbody:not(.beyond)")).Length);
    }

    [SkippableFact]
    public async Task The_browser_unpacks_any_integers_as_they_were_packed()
    {
        var random = new Random(3);
        int Any() => random.Next(6) switch
        {
            0 => int.MinValue,
            1 => int.MaxValue,
            2 => 0,
            _ => (int)random.NextInt64(int.MinValue, int.MaxValue) >> random.Next(32),
        };
        int[][] lists = [.. Enumerable.Range(0, 200)
            .Select(length => Enumerable.Range(0, length).SelectMany(_ => Enumerable.Repeat(Any(), random.Next(9) == 0 ? 40 : 1)).ToArray())];
        await using var report = await browser.Open(panel.Tool.Folder, before: PageAssets.Read("packed.js").Replace("export ", "", StringComparison.Ordinal));
        Assert.Equal(lists, await report.Page.EvaluateFunctionAsync<int[][]>("lists => lists.map(list => [...unpackIntegers(list)])",
            [lists.Select(list => PackedIntegers.Of(list)).ToArray()]));
    }

    [SkippableFact]
    public async Task A_reduced_view_says_so_and_keeps_the_peak_of_every_case()
    {
        using var files = new Scratch();
        var loaded = ModelLoader.Load(files.Write("panel.yaml", CheckedPanel.Model), new(new(), new(), new()) { MeshSize = 50 });
        var solution = StaticAnalysis.Run(loaded.Model, new(), new());
        Write(files, loaded.Results("solve", solution), mostCells: 300);
        await using var report = await browser.Open(files.Folder);

        Assert.Contains("Reduced view", await report.Legend(), StringComparison.Ordinal);
        foreach (var result in solution.Cases)
        {
            var peaks = CasePeaks.Of(loaded.Model, result);
            await report.Choose("case", $"{result.Case.Id}");
            await report.Choose("field", "displacement");
            Assert.Equal(1, PeakIn(await report.Legend()) / peaks.Displacement, 1e-3);
            await report.Choose("field", "von_mises");
            await report.Click("[data-action=peak]");
            AgreesToItsDigits(peaks.VonMises, (await report.Card("von_mises")).MaxBy(Tool.Number));
            int element = int.Parse((await report.Card("peak_element"))[0], CultureInfo.InvariantCulture);
            int index = loaded.Model.Shells.Select(shell => shell.Id).Concat(loaded.Model.Beams.Select(beam => beam.Id)).ToList().IndexOf(element);
            Assert.Equal(1, CasePeaks.VonMisesOf(loaded.Model, result, index) / peaks.VonMises, 1e-3);
        }
    }

    private static void Write(Scratch files, RunResults run, int? mostCells = null)
    {
        using var folder = new ResultFolder(files.Folder, run.Input);
        ReportWriter.Write(folder, run, new(), mostCells);
        folder.Commit("test");
    }

    private static async Task Drag(IPage page)
    {
        await page.Mouse.MoveAsync(1000, 500);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(1040, 530);
        await page.Mouse.UpAsync();
    }

    private static double PeakIn(string legend) => Tool.Number(Regex.Match(legend, @"peak ([\d.e-]+)").Groups[1].Value);

    private static void AgreesToItsDigits(double exact, string shown)
    {
        Assert.Matches(@"^-?\d+\.\d+$", shown);
        Assert.Equal(exact, Tool.Number(shown), 0.500001 * Math.Pow(10, shown.IndexOf('.', StringComparison.Ordinal) + 1 - shown.Length));
    }
}
