using FeSolver.Fem.Results;
using FeSolver.Sparse;
using FeSolver.Sparse.Numeric;
using FeSolver.Sparse.Storage;

namespace FeSolver.Fem.Statics;

/// <summary>
/// Linear statics: K u = f for every load case of a model. An instance keeps the solver's ordering from one model to the
/// next, and uses it again whenever the equations are joined in the same way, as when only sections, offsets and loads change.
/// </summary>
internal sealed class StaticAnalysis(AnalysisOptions options) : IDisposable
{
    private readonly List<(ElementPattern Pattern, ISolverPlan Plan)> plans = [];
    private readonly SpareArena spare = new();

    /// <summary>Solves one model, and keeps nothing.</summary>
    /// <exception cref="InputException">The model has faults, or the log had errors already.</exception>
    /// <exception cref="UnsolvableException">The model is a mechanism, or memory or disk will not do.</exception>
    public static Solution Run(FeModel model, AnalysisOptions options, DiagnosticLog log) =>
        new AnalysisRun(model, options, log).Solve((options.Engine ?? new SupernodalSolver()).Plan);

    /// <inheritdoc cref="Run" path="/exception"/>
    public Solution Solve(FeModel model, DiagnosticLog log)
    {
        var engine = options.Engine ?? new SupernodalSolver { Spare = spare };
        HashSet<ISolverPlan> used = [];
        var solution = new AnalysisRun(model, options, log).Solve((pattern, solverOptions) =>
        {
            var plan = plans.Find(kept => AreAlike(kept.Pattern, pattern)).Plan;
            if (plan is null) plans.Add((pattern, plan = engine.Plan(pattern, solverOptions)));
            used.Add(plan);
            return plan;
        });
        plans.RemoveAll(kept => !used.Contains(kept.Plan));
        return solution;
    }

    public void Dispose()
    {
        plans.Clear();
        spare.Dispose();
    }

    private static bool AreAlike(ElementPattern a, ElementPattern b) =>
        a.FirstEquation.AsSpan().SequenceEqual(b.FirstEquation)
        && a.ElementStart.AsSpan().SequenceEqual(b.ElementStart)
        && a.ElementNodes.AsSpan().SequenceEqual(b.ElementNodes);
}
