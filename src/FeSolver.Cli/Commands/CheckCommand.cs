using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.Fem;
using FeSolver.Fem.Statics;
using FeSolver.IO.Checks;
using FeSolver.IO.Input;
using FeSolver.IO.Rules;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Option<bool> converge = new("--converge") { Description = "Solve at two finer mesh sizes too, and say which verdicts are settled" };

    public CheckCommand()
        : base("check", "Solve a model and judge it against the class rules.", "MODEL", "A model file, or a check file that names a Nastran deck (.yaml)") =>
        Accept([.. Flags.Common, Flags.Strict, converge, .. Flags.Meshing, .. Flags.Solving]);

    public override ExitStatus Run(Job job)
    {
        var input = CheckInput.Read(job.Input, job.LoadSettings);
        if (job.Get(converge) && input.File == null) throw new InputException(default, "--converge meshes a model file again, but a deck's mesh is fixed; leave the flag out");

        var solution = job.Solve(input.Loaded);
        job.Terminal.Progress("check", 0);
        var results = job.Clock.Time("check", () => input.Judge(solution, job.Parallel));
        var finer = job.Get(converge) ? job.Clock.Time("converge", () => Convergence.Scales.Skip(1).Select(scale => Refined(job, input, scale)).ToArray()) : null;
        var output = job.Clock.Time("check", () => new CheckOutput(input, solution, results, job.Log, finer, job.Parallel));
        return job.Finish(job.Clock.Time("check", () => output.Results(job.Command)), () =>
        {
            SolveCommand.Show(job.Terminal, solution, input.Loaded.Units);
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
        terminal.Table(RuleOutput.Overrides(input.Rules), int.MaxValue);
    }

    // With a log and a clock of its own: its warnings would repeat the model's, and the phases are those of the model's own mesh.
    private static CheckRow[] Refined(Job job, CheckInput input, double scale)
    {
        var settings = job.LoadSettings with { Log = new(), Clock = new() };
        var refined = input.Remeshed(scale, settings);
        return refined.Judge(StaticAnalysis.Run(refined.Loaded.Model, job.AnalysisOptions, settings.Log), job.Parallel).Rows;
    }
}
