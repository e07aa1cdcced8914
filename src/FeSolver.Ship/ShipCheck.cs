using FeSolver.Fem.Results;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Checks.Scope;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Loading;
using FeSolver.Ship.LoadPaths;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Vibration;

namespace FeSolver.Ship;

/// <summary>The main job, from a model to its verdict. Other commands, and sizing, use its steps.</summary>
internal static class ShipCheck
{
    /// <param name="converge">Whether to solve two finer meshes too. A failure on the finest fails the model.</param>
    /// <exception cref="InputException">The model has faults.</exception>
    /// <exception cref="UnsolvableException">It is a mechanism.</exception>
    public static CheckResult Run(ShipModel model, Criteria criteria, RunContext run, bool converge = false)
    {
        var structure = Build(model, run);
        var loaded = Mesh(structure, criteria.Rules, run);
        var fe = Analyse(loaded, criteria, run);
        var scantlings = run.Step("check", () => Scantlings.Of(structure, criteria.Societies, run.Log));
        var grillages = run.Step("check", () => Grillages.Of(structure, criteria.Rules, criteria.Grillage, run.Parallel.CancellationToken));
        var comparisons = run.Step("check", () => MemberComparison.Of(structure, scantlings, grillages.Solved, fe));
        var result = new CheckResult(fe) { Mesh = loaded.Mesh, Scantlings = scantlings, Grillages = grillages, Comparisons = comparisons };
        var (settled, finest, mesh) = converge ? run.Step("converge", () => Converge(result, structure, criteria, run)) : (result, fe, loaded.Mesh);
        return Conclude(settled, finest, mesh, criteria, run);
    }

    /// <summary>Checks a deck, which is meshed and loaded already.</summary>
    public static CheckResult Run(CheckSubject deck, Criteria criteria, RunContext run)
    {
        var fe = Judge(deck, run.Solve(deck.Model), criteria, run);
        return Conclude(new(fe), fe, null, criteria, run);
    }

    /// <summary>Finds where the parts meet and which hold which, and from that the panels and spans.</summary>
    /// <param name="assumed">What held another sizing of this model, to be taken without a solve.</param>
    public static ShipStructure Build(ShipModel model, RunContext run, Holding? assumed = null) => run.Step("read", () =>
    {
        var framing = StructureBuilder.Frame(model, run.Log);
        var holding = assumed ?? ModelSupports.Find(framing, run.Log, run.Analysis.Solver, run.Parallel);
        return StructureBuilder.Divide(framing, holding, run.Log, run.Parallel);
    });

    /// <summary>Meshes a structure, and puts its supports and loads on the mesh.</summary>
    /// <param name="bare">The mesh without them, if it is made already.</param>
    public static LoadedMesh Mesh(ShipStructure structure, IRuleSet[] rules, RunContext run, StructureMesh? bare = null) =>
        run.Step("mesh", () => LoadApplier.Apply(bare ?? Mesher.Mesh(structure, run.Log, run.Parallel), rules, run.Log));

    /// <summary>Solves every case, and judges every panel, span and pillar in each.</summary>
    /// <param name="solve">In place of a fresh analysis.</param>
    public static FeResults Analyse(LoadedMesh loaded, Criteria criteria, RunContext run, Func<FeModel, Solution>? solve = null)
    {
        var subject = run.Step("check", () => ModelItems.Of(loaded.Mesh, run.Parallel) with { Scopes = loaded.Scopes });
        subject = subject with { DynamicCases = CasesAtSea(loaded.Mesh.Structure.Model, criteria.Rules) };
        var solution = (solve ?? run.Solve)(subject.Model);
        return Judge(subject, solution, criteria, run);
    }

    /// <summary>Examines the whole structure for buckling in every case. Members that beams cannot show buckle are solved again as shells.</summary>
    /// <param name="mesh">Null for a deck.</param>
    /// <returns>What it finds, and the results and the mesh that it was found on.</returns>
    public static (StabilityResult Found, FeResults Fe, StructureMesh? Mesh) Buckle(FeResults fe, StructureMesh? mesh, Criteria criteria, RunContext run)
    {
        if (criteria.IsQuick) return (StabilityResult.Skipped(fe), fe, mesh);
        return run.Step("stability", () =>
        {
            var (on, meshed) = mesh != null ? WithSlenderShells(fe, mesh, criteria, run.Aside()) : (fe, null);
            return (StabilityCheck.Run(on, criteria.Rules, criteria.Checks, mesh?.Structure.Model, run.Analysis, run.Parallel), on, meshed);
        });
    }

    private static (FeResults Fe, StructureMesh? Mesh) WithSlenderShells(FeResults fe, StructureMesh mesh, Criteria criteria, RunContext run)
    {
        if (SlenderMembers.AsShells(fe, mesh, run.Parallel) is not { } structure) return (fe, mesh);
        try
        {
            var loaded = Mesh(structure, criteria.Rules, run);
            return (Analyse(loaded, criteria, run), loaded.Mesh);
        }
        catch (Exception failure) when (failure is InputException or UnsolvableException)
        {
            // They stay beams, and their rows say that they are not checked.
            return (fe, mesh);
        }
    }

    /// <summary>Adds the buckling analysis of a mesh, the frequencies, and what is left unchecked after them.</summary>
    private static CheckResult Conclude(CheckResult result, FeResults fe, StructureMesh? mesh, Criteria criteria, RunContext run)
    {
        var (stability, examined, meshed) = Buckle(fe, mesh, criteria, run);
        var omitted = run.Step("check", () => Omissions.Of(examined, stability, criteria.Rules, meshed, run.Parallel));
        return result with { Fe = stability.Onto(result.Fe), Stability = stability.Rows, Frequencies = Frequencies(result, criteria, run), Omitted = omitted };
    }

    private static CheckRow[] Frequencies(CheckResult result, Criteria criteria, RunContext run)
    {
        if (criteria.Vibration is not { } settings) return [];
        if (criteria.IsQuick) return [FrequencyCheck.Open("--quick leaves out the natural frequencies; check without it")];
        return run.Step("modes", () => FrequencyCheck.Of(result.Fe.Subject, result.Mesh?.Structure.Model, settings, run.Analysis));
    }

    private static HashSet<int> CasesAtSea(ShipModel model, IRuleSet[] rules) =>
    [
        .. CaseVariant.Of(model.Cases, rules, new())
            .Where(variant => variant.Terms.Any(term => term.Factor != 0 && Array.Exists(term.Case.Loads, load => load is SeaVertical or SeaTransverse)))
            .Select(variant => variant.Id),
    ];

    private static FeResults Judge(CheckSubject subject, Solution solution, Criteria criteria, RunContext run) =>
        run.Step("check", () => FeChecks.Run(subject, solution, criteria.Rules, criteria.Checks, run.Parallel));

    private static (CheckResult Result, FeResults Finest, StructureMesh Mesh) Converge(CheckResult own, ShipStructure structure, Criteria criteria, RunContext run)
    {
        var (aside, model) = (run.Aside(), structure.Model);
        LoadedMesh Refined(double scale) => Mesh(structure with { Model = model with { Mesh = model.Mesh.Scaled(scale) } }, criteria.Rules, aside);

        CheckRow[][] coarser = [own.Fe.Rows, .. Convergence.Scales.Skip(1).SkipLast(1).Select(scale => Analyse(Refined(scale), criteria, aside).Rows)];
        var loaded = Refined(Convergence.Scales[^1]);
        var finest = Analyse(loaded, criteria, aside);
        var rows = Convergence.WithFailuresOf(own.Fe.Rows, finest.Rows, Convergence.Scales[^1] * model.Mesh.Size);
        return (own with { Fe = own.Fe with { Rows = rows }, Trends = Convergence.Of([.. coarser, finest.Rows]) }, finest, loaded.Mesh);
    }
}
