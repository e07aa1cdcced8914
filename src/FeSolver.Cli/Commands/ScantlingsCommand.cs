using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.Cli.Commands;

internal sealed class ScantlingsCommand : ToolCommand
{
    /// <summary>Past this many items, an explanation that names none prints each part's worst; its file has them all.</summary>
    private const int MostExplained = 100;

    private readonly Option<bool> explain = new("--explain") { Description = "Show each formula with its numbers put in" };
    private readonly Option<string?> item = new("--item") { HelpName = "TEXT", Description = "Explain the item of this name, or those whose names hold this text" };

    public ScantlingsCommand()
        : base("scantlings", "Set the rules' required plates and stiffeners against those fitted.", "MODEL|TABLE", "A model file (.yaml), or a CSV file or Excel workbook") =>
        Accept([.. Flags.Common, Flags.Strict, Flags.Vessel, Flags.Rules, explain, item]);

    public override ExitStatus Run(Job job)
    {
        var input = ScantlingInput.Read(job.Input, job.Get(Flags.Vessel), job.Get(Flags.Rules), job.LoadSettings);
        var scantlings = job.Clock.Time("check", () => Scantlings.Of(input.Items, input.Rules, job.Parallel));
        var output = job.Clock.Time("check", () => ScantlingOutput.Of(scantlings, input.Rules, isPlaced: input.Rows.Length == 0, job.Parallel));
        var explained = job.Get(item) is { } text ? Named(scantlings, text) : job.Get(explain) ? scantlings : [];
        var printed = job.Get(item) != null || input.Items.Length <= MostExplained ? explained
            : [.. explained.GroupBy(scantling => (scantling.Item.Part, scantling.Rule)).Select(part => part.MaxBy(scantling => scantling.Governing.Usage)!)];
        List<ResultTable> tables = [.. output.Tables];
        if (explained.Length > 0) tables.Add(ScantlingOutput.Working(explained));
        if (input.Structure is { Spans.Length: > 0 } structure) tables.Add(SpanTable.Of(structure));
        var results = new RunResults(job.Command, input.Title, input.Files)
        {
            Tally = Tally.Of(scantlings.SelectMany(scantling => scantling.Checks)),
            Tables = tables,
            Sections = [RuleOutput.Section(input.Rules, input.HasPillars), .. output.Sections],
        };
        return job.Finish(results, () => Show(job.Terminal, input, output, printed));
    }

    private static Scantling[] Named(Scantling[] scantlings, string text) =>
        Array.FindAll(scantlings, scantling => scantling.Item.Name.Equals(text, StringComparison.OrdinalIgnoreCase)) is [_, ..] and var exact ? exact
        : Array.FindAll(scantlings, scantling => scantling.Item.Name.Contains(text, StringComparison.OrdinalIgnoreCase)) is [_, ..] and var near ? near
        : throw new InputException(default, $"--item: no item's name holds {Spelling.Quote(text)}; {Spelling.Suggest(text, scantlings.Select(scantling => scantling.Item.Name))}");

    private static void Show(Terminal terminal, ScantlingInput input, ScantlingOutput output, Scantling[] explained)
    {
        terminal.Line($"{input.Title}: {input.Items.Length} items, from {string.Join(", ", input.Files.Paths)}");
        foreach (var rule in input.Rules) terminal.Line($"  {rule.Name}: {rule.Title}");
        if (input.HasPillars) terminal.Line($"  {PillarRule.Name}: {PillarRule.Title}");
        foreach (var scantling in explained)
        {
            terminal.Line($"\n{scantling.Item.Name} ({scantling.Rule.Name})");
            foreach (string line in FormulaText.Lines(scantling)) terminal.Line($"  {line}");
        }

        terminal.Table(output.Worst, maxRows: 30);
        terminal.Table(output.NotChecked);
        terminal.Table(RuleOutput.Overrides(input.Rules), maxRows: int.MaxValue);
        terminal.Line($"{RuleOutput.Disclaimer}");
    }
}
