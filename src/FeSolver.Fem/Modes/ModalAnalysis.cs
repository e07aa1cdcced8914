using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Sparse;
using FeSolver.Sparse.Eigen;
using FeSolver.Sparse.Numeric;

namespace FeSolver.Fem.Modes;

/// <summary>
/// Linear buckling and natural vibration of one model under one set of restraints. Its equations are ordered once, for any number
/// of questions, asked one at a time. A prestress is a solved case of the same model, which may have had other restraints.
/// Every question throws <see cref="UnsolvableException"/> for a mechanism, a lack of memory, or a search that finds nothing sure.
/// </summary>
internal sealed class ModalAnalysis : IDisposable
{
    /// <summary>Buckling is not sought past the factor that gives this strain. Soon after it, shear alone makes every element unstable.</summary>
    public const double MostStrain = 0.2;

    // Of a usual element's squared circular frequency: far enough below zero that rigid motions can be factored.
    private const double FloorShare = 1e-7;

    // Of the floor: the most strain energy, and the most rounding in an eigenvalue, that a rigid motion has.
    private const double RigidEnergy = 1e-8, RigidValue = 1e-3;

    private const int SampledElements = 1000;

    private readonly FeModel model;
    private readonly ElementSet bare;
    private readonly Restraints restraints;
    private readonly AnalysisOptions options;
    private readonly RestrainedModel system;
    private readonly ModalElements elements;
    private readonly ConstrainedMatrix stiffness;
    private readonly double size;
    private bool isKnownHeld;

    /// <param name="options">Its engine is not used: the factor must be kept, which only the built-in solver does.</param>
    /// <exception cref="InputException">The model has faults, or the restraints hold a freedom that a rigid link moves.</exception>
    public ModalAnalysis(FeModel model, Restraints restraints, AnalysisOptions options, DiagnosticLog log)
        : this(Validated(model, restraints, options, log), restraints, options, log)
    {
    }

    private ModalAnalysis(ElementSet bare, Restraints restraints, AnalysisOptions options, DiagnosticLog log)
    {
        (model, this.bare, this.restraints, this.options) = (bare.Model, bare, restraints, options);
        size = Extent.Of(model).Size;
        bool[] used = ConnectedParts.NodesWithElements(model);
        foreach (int node in ModalElements.LoneNodes(model).Concat(MassElement.AllOf(model).SelectMany(mass => mass.Nodes))) used[node] = true;
        var ties = new Elimination(model, restraints, node => used[node], log);
        log.ThrowIfErrors();
        system = new(bare, restraints, ties, size, mayBeLoose: true);
        IdleReport.Warn(model, IdleReport.List(system.Idle), log);
        if (Equations == 0) throw new InputException(default, "every freedom of the model is held, so it has no modes; remove some supports");

        elements = new(system.Elements);
        stiffness = system.Constrain(elements);
        Solver = new(Guarded(() => new SupernodalSolver().Analyse(stiffness.Pattern, options.Solver with { Progress = null })))
        {
            Progress = share => options.Progress?.Invoke("modes", share),
        };
    }

    public int Equations => system.Numbering.Count;

    /// <summary>For what the questions have cost.</summary>
    public EigenSolver Solver { get; }

    /// <summary>The same model under other restraints, such as those of a half model's antisymmetric modes. The caller disposes both.</summary>
    public ModalAnalysis Under(Restraints other, DiagnosticLog log) => new(bare, other, options, log);

    /// <summary>Whether K + factor Kg is positive definite, which proves that nothing buckles up to that factor. It is one Cholesky.</summary>
    public bool IsStable(CaseResult prestress, double factor) => CountBuckling(prestress, factor, most: 1) == 0;

    /// <summary>The number of buckling modes up to a factor, by one factorisation, which stops at <paramref name="most"/>.</summary>
    public int CountBuckling(CaseResult prestress, double factor, int most = int.MaxValue) =>
        Guarded(() => Solver.CountBelow(BucklingProblem(Geometric(prestress), preload: null), factor, most));

    /// <summary>The number of natural modes up to a frequency, by one factorisation.</summary>
    public int CountVibration(MassOptions mass, double frequency, int most = int.MaxValue) =>
        Guarded(() => Solver.CountBelow(new(stiffness, stiffness.With(new MassMatrix(elements, mass))), Squared(frequency), most));

    /// <summary>The lowest positive factors on a case's loads at which the model buckles.</summary>
    /// <param name="preload">A case that acts too, and is not scaled.</param>
    public ModeSet Buckling(CaseResult prestress, ModeRange range, CaseResult? preload = null)
    {
        var geometric = Geometric(prestress);
        var problem = BucklingProblem(geometric, preload);
        double horizon = double.IsFinite(range.UpTo) ? range.UpTo : MostStrain / geometric.LargestStrain(options.Solver);
        var pairs = Find(problem, range, horizon, preload);
        return Within(range, new(ShapesOf(pairs, (mode, _) => mode), pairs.CompleteBelow, pairs.End));
    }

    /// <summary>The lowest natural modes. Rigid motions are among them, at a frequency of zero.</summary>
    /// <param name="preload">A case whose stresses stiffen or soften the model.</param>
    /// <exception cref="InputException">Nothing that can move has mass.</exception>
    public ModeSet Vibration(MassOptions mass, ModeRange range, CaseResult? preload = null)
    {
        if (mass.Extra.Length != 0 && mass.Extra.Length != bare.FirstConnector)
            throw new ArgumentException("The extra mass must have a value for each shell and beam.", nameof(mass));
        var matrix = new MassMatrix(elements, mass);
        var problem = new EigenProblem(Preloaded(preload), stiffness.With(matrix), -FloorShare * UsualEigenvalue(matrix));

        // A range that starts just above zero is meant to leave out the rigid motions, whose eigenvalues are rounding.
        double from = range.From > 0 ? Math.Max(Squared(range.From), -RigidValue * problem.Floor) : 0;
        var squared = range with { From = from, UpTo = Squared(range.UpTo) };
        var pairs = Find(problem, squared, squared.UpTo, preload);
        if (pairs.Values.Length == 0 && double.IsInfinity(pairs.CompleteBelow))
            throw new InputException(default,
                "all the model's mass is on freedoms that are held or have no stiffness, so nothing vibrates; give its materials a density");

        var modes = ShapesOf(pairs, (mode, scale) => mode with { Value = Frequency(mode.Value), ModalMass = scale * scale });
        MarkRigid(modes, pairs.Values, -problem.Floor, preload);
        return Within(range, new(modes, Frequency(pairs.CompleteBelow), pairs.End));
    }

    /// <summary>Each element's share of the strain energy, for each mode.</summary>
    public EnergyShares[] StrainEnergy(IReadOnlyList<Mode> modes) => ModeEnergies.Strain(bare, modes, options.Solver);

    /// <summary>Each element's share of the kinetic energy, for each mode.</summary>
    public EnergyShares[] KineticEnergy(IReadOnlyList<Mode> modes, MassOptions mass) => ModeEnergies.Kinetic(elements, mass, modes, options.Solver);

    public void Dispose() => Solver.Dispose();

    private static ElementSet Validated(FeModel model, Restraints restraints, AnalysisOptions options, DiagnosticLog log)
    {
        // The shells look to the cases' supports to see where a drilling freedom is held.
        if (model.Cases.All(loads => loads.Restraints != restraints)) model = model with { Cases = [.. model.Cases, new(0, "", restraints)] };
        ModelValidation.Run(model, log);
        log.ThrowIfErrors();
        return ElementSet.Of(model, options.Solver.Threads);
    }

    private static double Squared(double frequency) => Math.Pow(2 * Math.PI * Math.Max(0, frequency), 2);

    private static double Frequency(double squared) => Math.Sqrt(Math.Max(0, squared)) / (2 * Math.PI);

    private static ModeSet Within(ModeRange range, ModeSet found)
    {
        var modes = Array.FindAll(found.Modes, mode => mode.Value >= range.From);
        return modes.Length <= range.Count ? found with { Modes = modes } : new(modes[..range.Count], modes[range.Count - 1].Value, SearchEnd.Count);
    }

    private static UnsolvableException BucklesUnder(CaseResult preload) =>
        new(preload.Case.Origin, $"the model buckles under its preload, {ModelWords.Case(preload.Case)}, alone; lower that load, or stiffen the model");

    private GeometricStiffness Geometric(CaseResult prestress) => new(elements, prestress, options.Solver);

    private IElementMatrices Preloaded(CaseResult? preload) =>
        preload is null ? stiffness : new SumOfMatrices(stiffness, 1, stiffness.With(Geometric(preload)));

    private EigenProblem BucklingProblem(GeometricStiffness geometric, CaseResult? preload)
    {
        if (!isKnownHeld) RigidBodyCheck.Run(system.Elements, system.Numbering, restraints, size);
        isKnownHeld = true;
        return new(Preloaded(preload), new Negated(stiffness.With(geometric)));
    }

    /// <param name="range">In eigenvalues.</param>
    private Eigenpairs Find(EigenProblem problem, ModeRange range, double horizon, CaseResult? preload) => Guarded(() =>
    {
        options.Progress?.Invoke("modes", 0);
        int skipped = range.From > 0 ? Solver.CountBelow(problem, range.From, ModeRange.MostModes) : 0;
        if (skipped == ModeRange.MostModes)
            throw new UnsolvableException(default,
                $"{skipped} modes or more lie below the range that is asked for, and all would have to be found; lower the range");
        int count = Math.Min(skipped + range.Count, ModeRange.MostModes);
        return double.IsFinite(range.UpTo) ? Solver.Below(problem, range.UpTo, count) : Solver.Lowest(problem, count, horizon);
    }, preload);

    private T Guarded<T>(Func<T> work, CaseResult? preload = null)
    {
        try
        {
            return work();
        }
        catch (SingularMatrixException singular)
        {
            throw preload is null ? MechanismProbe.Mechanism(model, system.Numbering.FreedomOf(singular.Equation)) : BucklesUnder(preload);
        }
        catch (SolverResourceException lack)
        {
            throw new UnsolvableException(default, lack.Message);
        }
        catch (NoConvergenceException)
        {
            throw new UnsolvableException(default, "the search for modes did not converge; ask for fewer, and look for stiffnesses that differ by many orders");
        }
    }

    private Mode[] ShapesOf(Eigenpairs pairs, Func<Mode, double, Mode> finish)
    {
        var modes = new Mode[pairs.Values.Length];
        Loops.For(modes.Length, options.Solver, index =>
        {
            var (mode, scale) = ModeShapes.Of(pairs.Values[index], pairs.Vectors[index], system.Numbering, size);
            modes[index] = finish(mode, scale);
        });
        return modes;
    }

    /// <summary>The stiffness over the mass of a usual element. The median is blind to a few that stand in for rigid ones.</summary>
    private double UsualEigenvalue(MassMatrix mass)
    {
        var buffer = new double[ElementSet.MaxFreedoms * ElementSet.MaxFreedoms];
        double Trace(IModelMatrix matrix, int element)
        {
            int freedoms = 6 * matrix.NodesOf(element, stackalloc int[ElementSet.MaxNodes]).Length;
            matrix.Compute(element, buffer.AsSpan(0, freedoms * freedoms));
            return Enumerable.Range(0, freedoms).Sum(i => Math.Abs(buffer[i * (freedoms + 1)]) * (i % 6 < 3 ? 1 : 1 / (size * size)));
        }

        int stride = 1 + bare.Count / SampledElements;
        double[] stiffnesses = [.. Enumerable.Range(0, bare.Count).Where(element => element % stride == 0).Select(element => Trace(bare, element)).Order()];
        double total = 3 * Math.Abs(MassProperties.Of(model).Total.Mass);
        if (total == 0) total = Enumerable.Range(0, mass.Count).Sum(element => Trace(mass, element));
        if (total == 0)
            throw new InputException(default, "the model has no mass, so it has no natural frequencies; give its materials a density, or add point masses");
        return stiffnesses.Length == 0 ? 1 : stiffnesses[stiffnesses.Length / 2] * bare.Count / total;
    }

    private void MarkRigid(Mode[] modes, double[] values, double floor, CaseResult? preload)
    {
        int low = values.Count(value => value < RigidValue * floor);
        var energies = StrainEnergy(modes[..low]);
        for (int index = 0; index < low; index++)
        {
            // Under a preload a pendulum has a frequency but no strain, and a motion below zero is buckling.
            bool isUnstrained = energies[index].Total <= RigidEnergy * floor * modes[index].ModalMass;
            if (preload is not null && values[index] < -RigidValue * floor) throw BucklesUnder(preload);
            if (isUnstrained && preload is null) modes[index] = modes[index] with { Value = 0, IsRigid = true };
        }
    }

    private sealed class Negated(IElementMatrices matrices) : IElementMatrices
    {
        public void Compute(int element, Span<double> matrix)
        {
            matrices.Compute(element, matrix);
            foreach (ref double entry in matrix) entry = -entry;
        }
    }
}
