using FeSolver.Fem.Results;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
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
        var omitted = run.Step("check", () => Omissions.Of(fe, criteria.Rules, loaded.Mesh, run.Parallel));
        var result = new CheckResult(fe) { Mesh = loaded.Mesh, Omitted = omitted, Scantlings = scantlings, Grillages = grillages, Comparisons = comparisons };
        result = WithFrequencies(result, criteria, run);
        return converge ? run.Step("converge", () => Converge(result, structure, criteria, run)) : result;
    }

    /// <summary>Checks a deck, which is meshed and loaded already.</summary>
    public static CheckResult Run(CheckSubject deck, Criteria criteria, RunContext run)
    {
        var fe = Judge(deck, run.Solve(deck.Model), criteria, run);
        return WithFrequencies(new(fe) { Omitted = run.Step("check", () => Omissions.Of(fe, criteria.Rules, null, run.Parallel)) }, criteria, run);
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

    private static CheckResult WithFrequencies(CheckResult result, Criteria criteria, RunContext run) => criteria.Vibration is not { } settings ? result
        : result with { Frequencies = run.Step("modes", () => FrequencyCheck.Of(result.Fe.Subject, result.Mesh, settings, run.Analysis, run.Parallel)) };

    private static HashSet<int> CasesAtSea(ShipModel model, IRuleSet[] rules) =>
    [
        .. CaseVariant.Of(model.Cases, rules, new())
            .Where(variant => variant.Terms.Any(term => term.Factor != 0 && Array.Exists(term.Case.Loads, load => load is SeaVertical or SeaTransverse)))
            .Select(variant => variant.Id),
    ];

    private static FeResults Judge(CheckSubject subject, Solution solution, Criteria criteria, RunContext run) =>
        run.Step("check", () => FeChecks.Run(subject, solution, criteria.Rules, criteria.Checks, run.Parallel));

    private static CheckResult Converge(CheckResult own, ShipStructure structure, Criteria criteria, RunContext run)
    {
        // The warnings of a finer mesh would repeat the model's, and the phases and the exported matrix are those of the model's own.
        var aside = run with { Log = new(), Clock = new(), Analysis = run.Analysis with { InspectMatrix = null } };
        var model = structure.Model;
        CheckRow[] Refined(double scale)
        {
            var finer = structure with { Model = model with { Mesh = model.Mesh.Scaled(scale) } };
            return Analyse(Mesh(finer, criteria.Rules, aside), criteria, aside).Rows;
        }

        CheckRow[][] meshes = [own.Fe.Rows, .. Convergence.Scales.Skip(1).Select(Refined)];
        var rows = Convergence.WithFailuresOf(meshes[0], meshes[^1], Convergence.Scales[^1] * model.Mesh.Size);
        return own with { Fe = own.Fe with { Rows = rows }, Trends = Convergence.Of(meshes) };
    }
}
