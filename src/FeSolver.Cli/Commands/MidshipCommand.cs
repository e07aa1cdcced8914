using FeSolver.Cli.Running;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Midship;
using FeSolver.IO.Rules;
using FeSolver.Studies.Midship;
using FeSolver.Studies.Midship.Search;

namespace FeSolver.Cli.Commands;

internal sealed class MidshipCommand : ToolCommand
{
    public MidshipCommand()
        : base("midship", "Check a steel midship section, or size it for weight and cost.", "FILE", "The ship and its panels (.yaml)") =>
        Accept([.. Flags.Common, Flags.Strict]);

    public override ExitStatus Run(Job job)
    {
        var input = job.Clock.Time("read", () => MidshipReader.Read(job.Input, job.Log));
        var files = new InputFiles(job.Input);
        job.PrintWarnings();
        var output = job.Clock.Time("check", () => new MidshipOutput(input, MidshipSizing.Run(input.Section, input.Goal, job.Parallel)));
        foreach (string warning in output.Warnings) job.Log.Warn(SourceFiles.Of(job.Input), warning);
        return job.Finish(output.Results(job.Command, files), () => Show(job.Terminal, input, output));
    }

    private static void Show(Terminal terminal, MidshipInput input, MidshipOutput output)
    {
        terminal.Line($"{input.Title}: {input.Section.Panels.Length} panels under {Dnv2013.Title}");
        terminal.Table(output.Panels, int.MaxValue, "panel", "pressure", "thickness", "spacing", "stiffener", "governing", "governing_usage");
        terminal.Table(output.Totals);
        terminal.Table(output.Front);
        terminal.Table(output.Failures, 30, "item", "check", "value", "limit", "unit", "usage", "verdict");
        terminal.Table(output.Overrides, int.MaxValue);
        terminal.Line($"{MidshipOutput.Scope}\n{RuleOutput.Disclaimer}");
    }
}
