using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Sparse;

namespace FeSolver.Fem.Modes;

/// <summary>What one step found, and where each of its modes is.</summary>
internal sealed record StepModes(ModeStep Step, ModeSet Set, ModePlace[] Places);

/// <summary>The modes of all of a run's steps, and what they cost.</summary>
/// <param name="Steps">In the order given.</param>
/// <param name="Solver">Of the largest factor; null if nothing had to be factored.</param>
internal sealed record ModeRun(StepModes[] Steps, int Equations, int Factorisations, int LanczosSteps, SolverStatistics? Solver)
{
    /// <summary>Finds the modes of each step, and warns of whatever makes them fewer or less sure than they seem.</summary>
    /// <param name="statics">The model's cases as solved; null if no step has a case or a preload.</param>
    public static ModeRun Of(FeModel model, ModeStep[] steps, Solution? statics, AnalysisOptions options, DiagnosticLog log)
    {
        var run = new ModeRun(new StepModes[steps.Length], 0, 0, 0, null);
        foreach (var group in steps.Index().GroupBy(step => step.Item.Restraints))
        {
            using var analysis = new ModalAnalysis(model, group.Key, options, log);
            foreach (var (index, step) in group) run.Steps[index] = Find(model, analysis, step, statics, log);
            var solver = analysis.Solver;
            run = new(run.Steps, Math.Max(run.Equations, analysis.Equations), run.Factorisations + solver.Factorisations, run.LanczosSteps + solver.Steps,
                solver.Statistics?.MemoryBytes > (run.Solver?.MemoryBytes ?? 0) ? solver.Statistics : run.Solver);
        }

        return run;
    }

    private static StepModes Find(FeModel model, ModalAnalysis analysis, ModeStep step, Solution? statics, DiagnosticLog log)
    {
        CaseResult? Solved(int? index) => index is { } known ? statics!.Cases[known] : null;
        var (prestress, preload) = (Solved(step.Case), Solved(step.Preload));
        var set = prestress is null ? analysis.Vibration(new(step.Mass), step.Range, preload) : analysis.Buckling(prestress, step.Range, preload);

        // A few at a time, since each mode has a share for every element.
        const int AtOnce = 16;
        var warnings = new ModeWarnings(model, step, log);
        List<ModePlace> places = [];
        foreach (var modes in set.Modes.Chunk(AtOnce))
        {
            foreach (var (mode, strain) in modes.Zip(analysis.StrainEnergy(modes)))
            {
                places.Add(ModePlace.Of(model, mode, strain));
                warnings.Examine(places.Count, mode, strain);
            }
        }

        warnings.Conclude(set, prestress);
        return new(step, set, [.. places]);
    }
}
