using System.CommandLine;
using System.Globalization;
using FeSolver.Cli.Running;
using FeSolver.Fem.Modes;
using FeSolver.IO.Modes;
using FeSolver.Ship.Wording;

namespace FeSolver.Cli.Commands;

/// <summary>What <c>buckle</c> and <c>modes</c> share.</summary>
internal abstract class EigenCommand : ToolCommand
{
    private const int RowsPrinted = 40;

    private readonly Option<int?> count;

    protected EigenCommand(string name, string description, string countDescription)
        : base(name, description, "MODEL", "A model file (.yaml) or a Nastran deck")
    {
        count = Flags.Parsed<int?>("--count", "N", countDescription, text => ParseCount(text));
        Accept([count, .. Flags.Common, .. Flags.Meshing, Flags.MaxMemory, Flags.Scratch]);
    }

    /// <param name="columns">Those of the table that are printed.</param>
    protected ExitStatus Run(Job job, ModeInput input, params string[] columns)
    {
        input = input.WithCount(job.Get(count));
        var (model, context) = (input.Loaded.Model, job.LoadSettings);
        var statics = input.NeedsStatics ? context.Solve(model) : null;
        job.PrintWarnings();
        var run = context.Step("modes", () => ModeRun.Of(input.Outfitted ?? model, input.Steps, statics, context.Analysis, job.Log));
        var output = new ModeOutput(input, run);
        return job.Finish(output.Results(job.Command), () =>
        {
            job.Terminal.Line($"{model.Nodes.Length:N0} nodes, {model.ElementCount:N0} elements, {run.Equations:N0} equations");
            var table = output.Table;
            job.Terminal.Table(table, RowsPrinted, Array.FindAll(columns, column => table.Rows.Any(row => row[Array.IndexOf(table.Columns, column)] != null)));
            if (table.Rows.Count > 0) job.Terminal.Line($"{output.Meaning}");
            job.Terminal.Line($"{output.Completeness}");
        });
    }

    private static int ParseCount(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number is >= 1 and <= ModeRange.MostModes
        ? number
        : throw new InputException(default, $"{Spelling.Quote(text)} is not a whole number from 1 to {ModeRange.MostModes}");
}
