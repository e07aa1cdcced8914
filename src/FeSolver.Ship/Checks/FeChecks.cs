using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <param name="Rows">By case, and within a case by item.</param>
/// <param name="Usage">One for each case.</param>
internal sealed record FeResults(CheckSubject Subject, Solution Solution, CheckRow[] Rows, CaseUsage[] Usage, HotSpot[] HotSpots)
{
    /// <summary>What the closed formulas for buckling judged in each item.</summary>
    public required BucklingParts[] Parts { get; init; }
}

/// <summary>The verdict on a solved model. It changes nothing, and does not depend on the number of threads.</summary>
internal static class FeChecks
{
    /// <exception cref="InputException">No case has any load, so that everything would pass.</exception>
    public static FeResults Run(CheckSubject subject, Solution solution, IRuleSet[] rules, CheckSettings settings, ParallelOptions parallel)
    {
        var scopes = subject.Scopes;
        if (!Array.Exists(solution.Cases, IsLoaded))
        {
            string reason = scopes.Select(scope => scope.Asymmetry).FirstOrDefault(asymmetry => asymmetry != null)
                ?? scopes.SelectMany(scope => scope.Uncovered).FirstOrDefault()?.Reason ?? "add loads that do not act on the supports alone";
            throw new InputException(solution.Cases.FirstOrDefault()?.Case.Origin ?? default, $"no load case loads the structure, so there is nothing to check; {reason}");
        }

        var whole = WholePlates.Of(subject, parallel);
        var items = whole.Items;
        var fibres = Array.ConvertAll(subject.Model.BeamSections, section => new BeamFibres(section.Properties));
        var judges = solution.Cases.Select((result, index) => new CaseJudge(whole, FaceStresses.Of(subject.Model, result), scopes[index], rules, settings, fibres)).ToArray();
        var parts = BucklingParts.Of(whole, parallel);
        var limits = new FeLimits[items.Length][];
        Parallel.For(0, items.Length, parallel, item => limits[item] = Array.ConvertAll(rules, rule => LimitsOf(rule, items[item])));

        // A case without load would pass everything, so it judges nothing; but a rule that gave no pressure has its reason.
        bool[] isJudged = [.. solution.Cases.Select((result, index) => IsLoaded(result) || scopes[index].Uncovered.Length > 0)];
        var found = new List<CheckRow>[judges.Length * items.Length];
        Parallel.For(0, found.Length, parallel, task =>
        {
            var (index, item) = Math.DivRem(task, items.Length);
            found[task] = isJudged[index] ? judges[index].Judge(items[item], limits[item], parts[item]) : [];
        });

        var sagging = new CheckRow[judges.Length][];
        Parallel.For(0, judges.Length, parallel, index =>
            sagging[index] = IsLoaded(solution.Cases[index]) ? [.. subject.Runs.SelectMany(judges[index].Sagging)] : []);

        // No load changes a profile's proportions, so only the first case that judges an item has their row. Without one they can only fail.
        bool Judges(int index, int item) => scopes[index].Asymmetry == null && found[index * items.Length + item].Exists(row => row.Verdict != Verdict.NotChecked);
        var firstJudged = Enumerable.Range(0, items.Length).ToLookup(item => Enumerable.Range(0, judges.Length).FirstOrDefault(index => Judges(index, item), -1));
        IEnumerable<CheckRow> Proportions(int index, int caseId) =>
            firstJudged[index].Select(item => parts[item].SlendernessRow(whole, items[item], rules[0], caseId)).OfType<CheckRow>();

        List<CheckRow> rows = [];
        for (int index = 0; index < judges.Length; index++)
        {
            var (loadCase, first) = (solution.Cases[index].Case, rows.Count);
            foreach (var some in found.AsSpan(index * items.Length, items.Length)) rows.AddRange(some);
            rows.AddRange(sagging[index]);
            if (IsLoaded(solution.Cases[index])) rows.AddRange(subject.Tiers.SelectMany(judges[index].Racking));
            string? asymmetry = scopes[index].Asymmetry;
            for (int row = first; asymmetry != null && row < rows.Count; row++) rows[row] = NotPassed(rows[row], asymmetry);
            rows.AddRange(Proportions(index, loadCase.Id));
            if (index == 0) rows.AddRange(Proportions(-1, loadCase.Id).Where(row => row.Verdict == Verdict.Fail));
            if (isJudged[index] && asymmetry == null) continue;
            rows.AddRange(rules.Where(rule => scopes[index].Judges(rule.Name, scopes[index].Rank ?? Role.Plating)).Select(rule =>
                new CheckRow(CheckNames.VonMises, double.NaN, double.NaN, "MPa") { Case = loadCase.Id, Rule = rule.Name, Item = "whole model", Note = asymmetry ?? "the case has no load" }));
        }

        return new(subject, solution, [.. rows], Array.ConvertAll(judges, judge => judge.Usage), HotSpot.Find(subject, judges)) { Parts = parts };
    }

    /// <summary>A laminate has no material, and takes the limits on deflection alone, which no material changes.</summary>
    public static FeLimits LimitsOf(IRuleSet rule, CheckItem item) => rule.Limits(item.Role, item.Place, item.Material ?? Material.BuiltIn[0]);

    // The figure is that of another load. It can still show a failure, but no pass.
    private static CheckRow NotPassed(CheckRow row, string reason) =>
        row.Verdict == Verdict.Pass ? row.WithoutValue(reason)
        : row.Verdict == Verdict.Fail ? row with { Note = Notes.Join(row.Note, reason) }
        : row;

    public static bool IsLoaded(CaseResult result) => result.Displacements.AsSpan().ContainsAnyExcept(0.0)
        || Array.Exists(result.BeamForces, forces => forces != default);
}
