using FeSolver.Fem.Statics;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Sizing;

/// <summary>Checks one design after another, keeping the mesh and the ordering for as long as a fresh check would find the same.</summary>
internal sealed class DesignAnalysis(ShipFile file, LoadSettings settings, AnalysisOptions options) : IDesignAnalysis, IDisposable
{
    private readonly StaticAnalysis analysis = new(options);
    private readonly GrillageSettings grillage = GrillageReader.Read(file.Root, file.Structure.Model, settings.Log);
    private StructureMesh? mesh;

    public CheckSettings Checks { get; } = CheckSettingsReader.Read(file.Root, settings.Log);

    public int Elements => mesh?.Model.ElementCount ?? 0;

    public CheckRow[] Check(ShipStructure structure)
    {
        // A design on the way has warnings of its own, which say nothing of the last.
        var own = settings with { Log = new() };
        mesh = own.Clock.Time("mesh", () =>
            mesh != null && Mesher.AreAlike(mesh.Structure, structure) ? Mesher.Resize(mesh, structure) : Mesher.Mesh(structure, own.Log, own.Parallel));
        var input = CheckInput.Of(file with { Structure = structure }, Checks, own, mesh);
        var solution = own.Clock.Time("trials", () => analysis.Solve(input.Loaded.Model, own.Log));
        return own.Clock.Time("check", () => input.Judge(solution, own.Parallel).Rows);
    }

    public CheckRow[] Grillage(ShipStructure structure) =>
        [.. Grillages.Of(structure, file.Rules, grillage, settings.Parallel.CancellationToken).Solved.SelectMany(plate => plate.Checks)];

    public void Dispose() => analysis.Dispose();
}
