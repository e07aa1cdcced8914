using FeSolver.Cli.Running;
using FeSolver.Fem.Results;
using FeSolver.IO.Results;

namespace FeSolver.Cli.Commands;

internal sealed class SolveCommand : ToolCommand
{
    public SolveCommand()
        : base("solve", "Solve a model: displacements, reactions and stresses.", "MODEL", "A model file (.yaml) or a Nastran deck") =>
        Accept([.. Flags.Common, .. Flags.Meshing, .. Flags.Solving]);

    public override ExitStatus Run(Job job)
    {
        var loaded = job.Load();
        var solution = job.Solving(loaded.Input).Solve(loaded.Model);
        return job.Finish(loaded.Results(job.Command, solution), () => Show(job.Terminal, solution, loaded.Units));
    }

    public static void Show(Terminal terminal, Solution solution, DeckUnits units)
    {
        var model = solution.Model;
        terminal.Line($"{model.Nodes.Length:N0} nodes, {model.ElementCount:N0} elements, {solution.Equations:N0} equations; mass {Terminal.Figure(solution.Mass)} {units.Mass}");

        // The last two columns, balance and residual, are for the report: a poor one is a warning here.
        var cases = CaseTable.Of(solution, units);
        terminal.Table(cases, 30, cases.Columns[..^2]);
    }
}
