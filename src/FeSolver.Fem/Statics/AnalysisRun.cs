using System.Diagnostics;
using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Results;
using FeSolver.Sparse;

namespace FeSolver.Fem.Statics;

/// <summary>The steps of one analysis: validate, then load and factor once for each set of restraints, then recover all cases together.</summary>
internal sealed class AnalysisRun
{
    // Past this many bytes, the loads on the nodes are made twice rather than kept while the factor needs the room.
    private const long MaxKeptLoads = 256 << 20;

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Stopwatch inSolver = new();
    private readonly FeModel model;
    private readonly AnalysisOptions options;
    private readonly DiagnosticLog log;
    private readonly (Restraints Restraints, Elimination Ties, int[] Cases)[] groups;
    private readonly ElementSet elements;
    private readonly Extent extent;
    private readonly List<SolverStatistics> factorisations = [];
    private readonly List<MechanismProbe> probes = [];

    public AnalysisRun(FeModel model, AnalysisOptions options, DiagnosticLog log)
    {
        (this.model, this.options, this.log) = (model, options, log);
        options.Progress?.Invoke("assemble", 0);
        ModelValidation.Run(model, log);
        var stiff = new Lazy<bool[]>(() => ConnectedParts.NodesWithElements(model));
        groups =
        [
            .. Enumerable.Range(0, model.Cases.Length).Where(index => model.Cases[index].Combination.Length == 0)
                .GroupBy(index => model.Cases[index].Restraints)
                .Select(group => (group.Key, new Elimination(model, group.Key, node => stiff.Value[node], log), group.ToArray())),
        ];
        foreach (var (_, ties, cases) in groups)
        {
            foreach (int index in cases) ModelValidation.CheckEnforced(model, model.Cases[index], ties, log);
        }

        log.ThrowIfErrors();
        elements = ElementSet.Of(model, options.Solver.Threads);
        extent = Extent.Of(model);
    }

    public Solution Solve(Func<ElementPattern, SolverOptions, ISolverPlan> planFor)
    {
        RestrainedModel[] systems = [.. groups.Select(group => new RestrainedModel(elements, group.Restraints, group.Ties, extent.Size))];
        List<(int Index, CaseRun Run)> cases = [];
        foreach (var (system, group) in systems.Zip(groups))
        {
            CaseRun[] runs = [.. group.Cases.Select(index => new CaseRun(elements, model.Cases[index], system, extent))];
            Load(runs);
            if (system.Numbering.Count > 0) Factor(system, runs, planFor);
            cases.AddRange(group.Cases.Zip(runs));
        }

        long solved = Stopwatch.GetTimestamp();
        var results = Recover([.. cases.OrderBy(one => one.Index)]);
        var idle = IdleReport.List(systems.SelectMany(system => system.Idle));
        IdleReport.Warn(model, idle, log);
        return new(model, results)
        {
            Equations = systems.Max(system => system.Numbering.Count),
            Mass = MassProperties.Of(model).Total.Mass,
            Idle = idle,
            Solver = factorisations.Count == 0 ? new() { Threads = options.Solver.Threads } : factorisations.Aggregate(Sum),
            Factorisations = factorisations.Count,
            AssembleSeconds = (Stopwatch.GetElapsedTime(started, solved) - inSolver.Elapsed).TotalSeconds,
            RecoverSeconds = Stopwatch.GetElapsedTime(solved).TotalSeconds,
        };
    }

    private static SolverStatistics Sum(SolverStatistics a, SolverStatistics b) => (a.FactorNonzeros >= b.FactorNonzeros ? a : b) with
    {
        Flops = a.Flops + b.Flops,
        OrderSeconds = a.OrderSeconds + b.OrderSeconds,
        FactorSeconds = a.FactorSeconds + b.FactorSeconds,
        SolveSeconds = a.SolveSeconds + b.SolveSeconds,
        WorstPivot = a.WorstPivot.Ratio >= b.WorstPivot.Ratio ? a.WorstPivot : b.WorstPivot,
    };

    private void Load(CaseRun[] runs)
    {
        var assembly = new LoadAssembly(elements);
        bool keepLoads = 48L * model.Nodes.Length * model.Cases.Length <= MaxKeptLoads;
        Loops.For(runs.Length, options.Solver, i =>
        {
            runs[i].Load(assembly);
            if (runs[i].Enforced is null) runs[i].Reduce(keepLoads);
        });

        CaseRun[] moved = [.. runs.Where(run => run.Enforced != null)];
        ElementForces.Run(elements, [.. moved.Select(run => run.Enforced!)], options.Solver);
        Loops.For(moved.Length, options.Solver, i => moved[i].Reduce(keepLoads));
    }

    private void Factor(RestrainedModel system, CaseRun[] runs, Func<ElementPattern, SolverOptions, ISolverPlan> planFor)
    {
        var stiffness = system.Constrain(system.Elements);
        var probe = GC.AllocateUninitializedArray<double>(system.Numbering.Count);
        MechanismProbe.Load(system.Numbering, extent.Size, probe);
        var solverOptions = options.Progress is not { } progress ? options.Solver : options.Solver with
        {
            Progress = share =>
            {
                options.Solver.Progress?.Invoke(share);
                progress("solve", (factorisations.Count + share) / groups.Length);
            },
        };

        options.Progress?.Invoke("solve", (double)factorisations.Count / groups.Length);
        inSolver.Start();
        options.InspectMatrix?.Invoke(stiffness.Pattern, stiffness);
        try
        {
            factorisations.Add(planFor(stiffness.Pattern, solverOptions).Solve(stiffness, [.. runs.Select(run => run.Equations), probe]));
        }
        catch (SingularMatrixException singular)
        {
            throw MechanismProbe.Mechanism(model, system.Numbering.FreedomOf(singular.Equation));
        }
        catch (SolverResourceException lack)
        {
            throw new UnsolvableException(default, lack.Message);
        }

        inSolver.Stop();
        probes.Add(new(model, system.Numbering, extent.Size, probe, system.SkewHolds));
    }

    private CaseResult[] Recover((int Index, CaseRun Run)[] cases)
    {
        options.Progress?.Invoke("recover", 0);
        var assembly = new LoadAssembly(elements);
        int plies = elements.Shells.CountPlies();
        var fields = new Deformation[cases.Length];
        Loops.For(cases.Length, options.Solver, i => fields[i] = cases[i].Run.Expand(assembly, plies));
        ElementForces.Run(elements, [.. fields, .. probes.Select(probe => probe.Field)], options.Solver, share => options.Progress?.Invoke("recover", share));
        foreach (var probe in probes) probe.Judge(extent.Size);
        probes.Clear();

        var results = new CaseResult[model.Cases.Length];
        Loops.For(cases.Length, options.Solver, i => (results[cases[i].Index], fields[i]) = (cases[i].Run.Finish(fields[i]), null!));
        foreach (var (index, run) in cases) run.Judge(results[index], log);
        Combinations.Add(elements, results, options.Solver);
        return results;
    }
}
