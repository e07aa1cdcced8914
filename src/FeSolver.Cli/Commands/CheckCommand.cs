using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Checks;
using FeSolver.IO.Input;
using FeSolver.IO.Rules;
using FeSolver.Ship;

namespace FeSolver.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Option<bool> converge = new("--converge") { Description = "Solve at two finer mesh sizes too, and say which verdicts are settled" };
    private readonly Option<bool> quick = new("--quick") { Description = "Statics alone; stability and frequencies are counted as not checked" };

    public CheckCommand()
        : base("check", "Solve a model and judge it against the class rules.", "MODEL", "A model file, or a check file that names a Nastran deck (.yaml)") =>
        Accept([.. Flags.Common, Flags.Strict, converge, quick, .. Flags.Meshing, .. Flags.Solving]);

    public override ExitStatus Run(Job job)
    {
        if (job.Get(quick) && job.Get(converge)) throw new InputException(default, "--quick solves the given mesh alone, and --converge finer ones; leave one out");
        var input = CheckInput.Read(job.Input, job.LoadSettings);
        input = input with { Criteria = input.Criteria with { IsQuick = job.Get(quick) } };
        if (job.Get(converge) && input.Model == null) throw new InputException(default, "--converge meshes a model file again, but a deck's mesh is fixed; leave the flag out");

        var run = job.Solving(input.Files);
        var result = input.Model is { } model ? ShipCheck.Run(model, input.Criteria, run, job.Get(converge)) : ShipCheck.Run(input.Deck!, input.Criteria, run);
        var output = job.Clock.Time("check", () => new CheckOutput(input, result, job.Parallel));
        return job.Finish(job.Clock.Time("check", () => output.Results(job.Command)), () =>
        {
            SolveCommand.Show(job.Terminal, result.Fe.Solution, input.Units);
            Show(job.Terminal, input, output);
        });
    }

    public static void Show(Terminal terminal, CheckInput input, CheckOutput output)
    {
        terminal.Table(output.Governing, 20, "case", "rule", "item", "check", "value", "limit", "unit", "usage", "verdict");
        terminal.Table(output.HotSpots, 5, "rank", "item", "check", "usage", "value", "mean", "elements", "frame", "x", "y", "z", "note");
        if (output.Scantlings is { } scantlings)
        {
            terminal.Table(scantlings.Worst with { Title = "Rule scantlings: the worst item of each part" }, 8, "item", "check", "usage", "verdict", "governing");
            terminal.Table(output.Primaries, 5, "rule", "item", "rule_usage", "grillage_usage", "fe_usage");
            terminal.Table(output.Disagreements, 5, "rule", "item", "rule_usage", "fe_usage", "cause");
            terminal.Line($"{output.ComparisonSummary}");
        }

        if (output.Unsettled is { } unsettled)
        {
            terminal.Table(unsettled, 10, "rule", "item", "check", "coarse", "middle", "fine", "limit", "finding", "note");
            terminal.Line($"{output.TrendSummary}");
        }

        terminal.Table(output.NotChecked, 10);
        if (output.Scantlings != null) terminal.Table(output.Scantlings.NotChecked with { Title = "Rule scantlings not checked" }, 5);
        terminal.Table(RuleOutput.Overrides(input.Criteria.Rules), int.MaxValue);
    }
}
