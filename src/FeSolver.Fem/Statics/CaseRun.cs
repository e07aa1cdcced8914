using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using static System.FormattableString;

namespace FeSolver.Fem.Statics;

/// <summary>One load case on its way from loads to results. Its steps are called in the order in which they stand here.</summary>
internal sealed class CaseRun(ElementSet elements, LoadCase loadCase, RestrainedModel system, Extent extent)
{
    private const double PoorBalance = 1e-5, PoorResidual = 1e-4;

    // The share of the strain energy in the drilling ties past which the answer depends on their arbitrary stiffness.
    private const double MuchDrilling = 0.1;

    private readonly FeModel model = elements.Model;
    private Balance applied = new(extent.Centre, extent.Size);
    private AssembledLoads? loads;
    private bool keptLoads;
    private double loadNorm, enforcedGross, imbalance, loadWork;
    private (double Share, int Shell) drilling;

    /// <summary>The right-hand side, which the solver turns into the solution.</summary>
    public double[] Equations { get; private set; } = [];

    /// <summary>The enforced displacements alone, if there are any, to have their forces found.</summary>
    public Deformation? Enforced { get; private set; }

    public void Load(LoadAssembly assembly)
    {
        loads = assembly.Assemble(loadCase);
        applied.Add(model, loads.Forces);
        IdleReport.RefuseLoads(model, system.Numbering, system.Idle, loadCase, loads.Forces, extent.Size);
        if (loadCase.Enforced.Any(given => given.Value != 0)) Enforced = new(system.Numbering.Expand(null, loadCase.Enforced), loads.Forces);
    }

    /// <param name="keepLoads">False to make the loads again later, and leave their memory to the factor.</param>
    public void Reduce(bool keepLoads)
    {
        keptLoads = keepLoads;
        Equations = GC.AllocateUninitializedArray<double>(system.Numbering.Count);
        system.Numbering.Reduce(loads!.Forces, Equations);
        loadNorm = Norm(Equations);
        if (Enforced != null)
        {
            var pulls = new Balance(extent.Centre, extent.Size);
            pulls.Add(model, loads.Forces);
            enforcedGross = pulls.Gross;
        }

        if (!keepLoads || Enforced != null) (loads, Enforced) = (null, null);
    }

    /// <summary>The solved displacements, with room for the stresses.</summary>
    public Deformation Expand(LoadAssembly assembly, int plies)
    {
        var displacements = system.Numbering.Expand(Equations, loadCase.Enforced);
        var (forces, fixedEnds) = loads ?? assembly.Assemble(loadCase);
        loads = null;
        if (!keptLoads) Equations = [];
        loadWork = SmallMatrix.LongDot(forces, displacements);
        return new(displacements, forces)
        {
            ShellStresses = GC.AllocateUninitializedArray<ShellStress>(model.Shells.Length),
            PlyStresses = new PlyStress[plies],
            BeamForces = fixedEnds,
        };
    }

    public CaseResult Finish(Deformation field)
    {
        double[] scratch = keptLoads ? Equations : GC.AllocateUninitializedArray<double>(system.Numbering.Count);
        var reactions = system.Reactions(field.Unbalance!);
        var reaction = new Balance(extent.Centre, extent.Size);
        foreach (var load in reactions) reaction.Add(model, load);
        Span<double> pull = stackalloc double[6];
        foreach (var spring in elements.Connectors.Where(spring => spring.Nodes.Length == 1))
        {
            spring.InternalForces(field.Displacements.AsSpan(6 * spring.Nodes[0]), pull);
            reaction.Add(model, new NodalLoad(spring.Nodes[0], -Vec3.At(pull, 0), -Vec3.At(pull, 3)));
        }

        // A support that only moves the model rigidly leaves reactions of pure rounding, which are no measure.
        double gross = applied.Gross + reaction.Gross, least = 1e-8 * enforcedGross;
        imbalance = gross <= least ? 0 : applied.LeftWith(reaction) / gross;
        double energy = loadWork - SmallMatrix.LongDot(field.Unbalance, field.Displacements);
        if (gross > least && energy > 0) drilling = (field.Drilling.Sum / energy, field.Drilling.Shell);
        system.Numbering.Reduce(field.Unbalance!, scratch);
        return new(loadCase)
        {
            Displacements = field.Displacements,
            Reactions = reactions,
            ShellStresses = field.ShellStresses!,
            PlyStresses = field.PlyStresses!,
            BeamForces = field.BeamForces!,
            Applied = applied.AboutOrigin,
            Reaction = reaction.AboutOrigin,
            Residual = loadNorm == 0 ? 0 : Norm(scratch) / loadNorm,
        };
    }

    /// <exception cref="UnsolvableException">The results are not numbers.</exception>
    public void Judge(CaseResult result, DiagnosticLog log)
    {
        string name = ModelWords.Case(loadCase);
        if (!double.IsFinite(result.Residual + imbalance))
            throw new UnsolvableException(loadCase.Origin, $"the results of {name} are out of the range of numbers; check the units of its loads and of the moduli");
        if (applied.Gross == 0 && loadCase.Enforced.All(given => given.Value == 0))
            log.Warn(loadCase.Origin, $"{name} has no load, so all its results are zero; give it a load");
        if (imbalance > PoorBalance)
            log.Warn(loadCase.Origin, Invariant($"in {name} the reactions miss the loads by {imbalance:0.0e0} of their size; ")
                + "look for a spring or a multi-point constraint between nodes that are apart, or for a part that is barely held");
        if (drilling.Share > MuchDrilling && model.Shells[drilling.Shell] is var shell)
            log.Warn(shell.Origin, Invariant($"in {name}, {100 * drilling.Share:0}% of the strain energy is in the slight tie of shells about their normal, ")
                + Invariant($"most in element {shell.Id}, so displacements there are unreliable; spread the moment, link or support over several nodes"));
        if (result.Residual > PoorResidual)
            log.Warn(loadCase.Origin, Invariant($"{name} was solved with a residual of {result.Residual:0.0e0}, so its results may be inaccurate; ")
                + "look for stiffnesses that differ by many orders, or for a part that is barely held");
    }

    private static double Norm(ReadOnlySpan<double> values) => Math.Sqrt(SmallMatrix.LongDot(values, values));
}
