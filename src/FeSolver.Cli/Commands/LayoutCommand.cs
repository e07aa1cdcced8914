using FeSolver.Cli.Running;
using FeSolver.IO.Layouts;
using FeSolver.Studies.Layouts;

namespace FeSolver.Cli.Commands;

internal sealed class LayoutCommand : ToolCommand
{
    public LayoutCommand()
        : base("layout", "Find the lightest numbers of transverses, girders and longitudinals.", "FILE",
            "A layout file (.yaml) of a deck or a hull's compartments") =>
        Accept([.. Flags.Common, Flags.Strict]);

    public override ExitStatus Run(Job job)
    {
        var file = job.Clock.Time("read", () => LayoutReader.Read(job.Input, job.Log));
        var search = job.Clock.Time("solve", () => new LayoutSearch(file.Compartments, job.Parallel, share => job.Terminal.Progress("layouts", share)));
        var output = new LayoutOutput(file, search);
        output.Warn(job.Log);
        return job.Finish(output.Results(job.Command), () =>
        {
            job.Terminal.Table(output.Tables.Masses, 40);
            if (output.Tables.Girders is { Rows.Count: > 0 } girders) job.Terminal.Table(girders);
            job.Terminal.Table(
                output.Tables.Best, 40, "compartment", "plate", "transverses", "girders", "longitudinals", "skin_mm", "longitudinal", "transverse", "girder",
                    "mass_kg", "note");
            job.Terminal.Line($"{output.Summary}");
        });
    }
}
