using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>Checks one design after another, keeping the mesh and the ordering for as long as a fresh check would find the same.</summary>
internal sealed class DesignAnalysis(Criteria criteria, RunContext run) : IDisposable
{
    private readonly StaticAnalysis analysis = new(run.Analysis);
    private StructureMesh? mesh;
    private FeResults? latest;

    /// <summary>Of the latest mesh.</summary>
    public int Elements => mesh?.Model.ElementCount ?? 0;

    public CheckRow[] Check(ShipStructure structure)
    {
        // A design on the way has warnings of its own, which say nothing of the last.
        var own = run with { Log = new() };
        mesh = own.Step("mesh", () =>
            mesh != null && Mesher.AreAlike(mesh.Structure, structure) ? Mesher.Resize(mesh, structure) : Mesher.Mesh(structure, own.Log, own.Parallel));
        var loaded = ShipCheck.Mesh(structure, criteria.Rules, own, mesh);
        latest = null;
        var fe = latest = ShipCheck.Analyse(loaded, criteria, own, model => own.Clock.Time("trials", () => analysis.Solve(model, own.Log)));

        // A panel or span that is too small for an element of its own says nothing of its group.
        var tooSmall = fe.Subject.Items.Where(item => item.Elements.Length == 0).Select(item => item.Name).ToHashSet();
        return Array.FindAll(fe.Rows, row => row.Verdict != Verdict.NotChecked || !tooSmall.Contains(row.Item));
    }

    /// <summary>What buckles in the design that was checked last. A factor too near the required one to pass counts as a failure.</summary>
    public IEnumerable<CheckRow> Stability() =>
        ShipCheck.Buckle(latest!, mesh, criteria, run).Found.Rows.Where(row => row.Usage > 0).Select(row => row with { IsLeftOut = false });

    /// <summary>What the grillages of the plates say of their primary members.</summary>
    public CheckRow[] Grillage(ShipStructure structure) =>
        [.. Grillages.Of(structure, criteria.Rules, criteria.Grillage, run.Parallel.CancellationToken).Solved.SelectMany(plate => plate.Checks)];

    public void Dispose() => analysis.Dispose();
}
