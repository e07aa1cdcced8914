using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Nastran;
using FeSolver.IO.Output;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Cli.Commands;

internal sealed class MeshCommand : ToolCommand
{
    private readonly Option<bool> dxf = new("--dxf") { Description = "Also write mesh.dxf, for CAD" };

    public MeshCommand()
        : base("mesh", "Mesh a model: write it as a Nastran deck, with its quality and mass.", "MODEL", "A model file (.yaml) or a Nastran deck") =>
        Accept([.. Flags.Common, .. Flags.Meshing, dxf]);

    public override ExitStatus Run(Job job)
    {
        var loaded = job.Load();
        var model = loaded.Model;
        var quality = MeshQuality.Of(model, job.Parallel);
        var (bands, edges) = (MeshTables.Quality(quality), MeshTables.FreeEdges(model, quality));
        var results = loaded.Results(job.Command);
        results = results with { Tables = [bands, edges, .. results.Tables], Products = [("mesh.bdf", stream => DeckWriter.Write(stream, model))] };
        if (job.Get(dxf)) results = results with { Products = [.. results.Products, ("mesh.dxf", stream => MeshDrawing.Write(stream, model, loaded.Units))] };
        return job.Finish(results, () =>
        {
            job.Terminal.Line($"{model.Nodes.Length:N0} nodes, {model.Shells.Length:N0} shells ({100 * quality.QuadShare:0.0}% quads), {model.Beams.Length:N0} beams");
            job.Terminal.Table(bands);
            job.Terminal.Table(edges);
            job.Terminal.Table(MassTable.Of(model), maxRows: 100);
        });
    }
}
