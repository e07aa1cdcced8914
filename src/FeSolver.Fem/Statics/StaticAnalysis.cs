using FeSolver.Fem.Model;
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
        new AnalysisRun(model, options, log).Solve((pattern, solverOptions, solve) =>
        {
            using var plan = NewPlan(options, pattern, solverOptions);
            return solve(plan);
        });

    /// <inheritdoc cref="Run" path="/exception"/>
    public Solution Solve(FeModel model, DiagnosticLog log)
    {
        HashSet<ISolverPlan> used = [];
        var solution = new AnalysisRun(model, options, log).Solve((pattern, solverOptions, solve) =>
        {
            var plan = plans.Find(kept => AreAlike(kept.Pattern, pattern)).Plan;
            if (plan is null) plans.Add((pattern, plan = NewPlan(options, pattern, solverOptions, spare)));
            used.Add(plan);
            return solve(plan);
        });
        Drop(plan => !used.Contains(plan));
        return solution;
    }

    public void Dispose()
    {
        Drop(_ => true);
        spare.Dispose();
    }

    private static ISolverPlan NewPlan(AnalysisOptions options, ElementPattern pattern, SolverOptions solverOptions, SpareArena? spare = null) =>
        (options.Engine ?? new SupernodalSolver { Spare = spare }).Plan(pattern, solverOptions);

    private static bool AreAlike(ElementPattern a, ElementPattern b) =>
        a.FirstEquation.AsSpan().SequenceEqual(b.FirstEquation)
        && a.ElementStart.AsSpan().SequenceEqual(b.ElementStart)
        && a.ElementNodes.AsSpan().SequenceEqual(b.ElementNodes);

    private void Drop(Func<ISolverPlan, bool> unwanted)
    {
        foreach (var (_, plan) in plans.Where(kept => unwanted(kept.Plan))) plan.Dispose();
        plans.RemoveAll(kept => unwanted(kept.Plan));
    }
}
