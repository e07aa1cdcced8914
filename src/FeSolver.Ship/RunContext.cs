using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;

namespace FeSolver.Ship;

/// <summary>What the steps of one run share: where they warn, how they are timed, and how they use the machine.</summary>
internal record RunContext(DiagnosticLog Log, PhaseClock Clock, ParallelOptions Parallel)
{
    public AnalysisOptions Analysis { get; init; } = new();

    /// <summary>The last chance to show a warning before a long wait.</summary>
    public Action? BeforeSolve { get; init; }

    /// <summary>Announces a phase, and times its work.</summary>
    public T Step<T>(string phase, Func<T> work)
    {
        Analysis.Progress?.Invoke(phase, 0);
        return Clock.Time(phase, work);
    }

    /// <summary>For another mesh of the model. Its warnings would repeat the model's, whose phases and exported matrix are the ones reported.</summary>
    public RunContext Aside() => this with { Log = new(), Clock = new(), Analysis = Analysis with { InspectMatrix = null } };

    public Solution Solve(FeModel model)
    {
        BeforeSolve?.Invoke();
        var solution = StaticAnalysis.Run(model, Analysis, Log);
        Clock.Add("assemble", solution.AssembleSeconds);
        Clock.Add("order", solution.Solver.OrderSeconds);
        Clock.Add("factor", solution.Solver.FactorSeconds);
        Clock.Add("solve", solution.Solver.SolveSeconds);
        Clock.Add("recover", solution.RecoverSeconds);
        return solution;
    }
}
