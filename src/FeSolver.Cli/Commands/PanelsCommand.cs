using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Panels;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Panels;

namespace FeSolver.Cli.Commands;

internal sealed class PanelsCommand : ToolCommand
{
    private readonly Option<string[]?> rate = new("--rate")
    {
        HelpName = "NAME=VALUE",
        Description = $"A cost rate, given once for each of: {string.Join(", ", PanelRate.All.Select(known => known.Name))}",
    };

    private readonly Option<double?> corrosion = Flags.Parsed<double?>("--corrosion", "MM", "The corrosion addition of every panel that gives none", text =>
        Quantity.Parse(text, Dimension.Length, default, "addition") is var size && size >= 0 && size <= PanelColumns.Corrosion.Range.Most ? size
            : throw new InputException(default, $"{Spelling.Quote(text)} is not from 0 to {PanelColumns.Corrosion.Range.Most} mm"));

    public PanelsCommand()
        : base("panels", "Give stiffened panels' strength, cost and trends.", "TABLE|MODEL", "A CSV file or Excel workbook, or a model file (.yaml)") =>
        Accept([.. Flags.Common, rate, corrosion]);

    public override ExitStatus Run(Job job)
    {
        Dictionary<PanelRate, double> given = [];
        foreach (var (name, value) in (job.Get(rate) ?? []).Select(PanelInput.ParseRate)) given[name] = value;
        var (rates, addition) = (new PanelRates(given), job.Get(corrosion));
        var input = PanelInput.Read(job.Input, job.LoadSettings);
        var output = job.Clock.Time("check", () =>
        {
            var results = Array.ConvertAll(input.Items, item => PanelResult.Of(item, addition, rates));
            var trends = PanelTrends.Of(results);
            PanelTables.Warn(results, rates, trends.Count > 0, job.Log);
            return PanelOutput.Of(results, trends, rates);
        });
        var run = new RunResults(job.Command, input.Title, input.Files) { Tables = output.Tables, Sections = output.Sections, KeyFigures = output.KeyFigures };
        return job.Finish(run, () =>
        {
            job.Terminal.Line($"{input.Title}: {Figures.Count(input.Items.Sum(item => item.Count), "stiffened panel")}");
            foreach (var table in output.Briefs) job.Terminal.Table(table, maxRows: 22);
            job.Terminal.Line($"{PanelOutput.Caveat}");
        });
    }
}
