namespace FeSolver.Ship.Sizing;

/// <summary>
/// Steps groups down from a passing design until every next step has been seen to fail. Groups that lie apart share a solve, and a
/// failure is laid to the nearest of them. Where that is in doubt, or the failure is slight, the step is tried alone.
/// </summary>
internal sealed class Descent(Trials trials)
{
    /// <summary>The most that steps elsewhere in the structure are taken to change a usage.</summary>
    private const double Crosstalk = 0.03;

    /// <summary>The same for a step that was tried alone, where only the steps taken since can mislead.</summary>
    private const double Drift = 0.003;

    private const double Reach = 1.6;

    private readonly DesignSpace space = trials.Space;
    private readonly Standing[] standings = Array.ConvertAll(trials.Ladders, _ => new Standing());
    private Design design = null!;
    private Forecast forecast = null!;
    private Dictionary<(string, string, bool), double> usages = [];
    private int[] rungs = [];

    private enum Trial { Together, Apart }

    /// <summary>False if the solves ran out first.</summary>
    /// <param name="forecastOnly">Stop after the steps that the forces say should pass.</param>
    public bool Run(int solves, bool forecastOnly = false)
    {
        int reserve = trials.Left - solves;
        while (true)
        {
            if (design != trials.Best) Stand(trials.Best!);
            var open = space.Indices.Where(group => rungs[group] > 0).ToList();
            var (steps, kind) = forecastOnly ? (Hopeful(open), Trial.Together) : Fullest(open.FindAll(group => !IsHeld(group)));
            if (steps.Count == 0) return true;
            if (trials.Left <= reserve) return false;
            Step(steps, kind);
        }
    }

    /// <summary>
    /// Spends the solves that are left after <see cref="Run"/> on steps whose failure is only inferred, from a shared solve or an earlier design.
    /// </summary>
    public SizingEnd Confirm()
    {
        while (Run(trials.Left))
        {
            var inferred = space.Indices.Where(group => rungs[group] > 0 && !HasFailedAlone(group) && KeepsTheRules(group)).ToList();
            if (inferred.Count == 0) return SizingEnd.NoStepDown;
            if (trials.Left <= 0) return SizingEnd.NoStepDownInferred;
            int doubted = inferred.MinBy(Evidence);
            Step(new() { [doubted] = rungs[doubted] - 1 }, Trial.Apart);
        }

        return SizingEnd.OutOfSolves;
    }

    private Dictionary<int, int> Hopeful(List<int> open) =>
        open.Where(group => !standings[group].IsDoubted).ToDictionary(group => group, Aim).Where(step => step.Value < rungs[step.Key]).ToDictionary();

    // Solves are what costs, so the trial that moves most groups goes first.
    private (Dictionary<int, int> Steps, Trial Kind) Fullest(List<int> open)
    {
        var untried = Apart(open.FindAll(group => standings[group] is { Survived: null, NeedsSolo: false }));
        var survivors = open.FindAll(group => standings[group].Survived != null);
        return survivors.Count > untried.Count ? (survivors.ToDictionary(group => group, group => standings[group].Survived!.Value), Trial.Together)
            : untried.Count > 0 ? (untried.ToDictionary(group => group, Next), Trial.Apart)
            : (open.OrderBy(Expected).Take(1).ToDictionary(group => group, group => rungs[group] - 1), Trial.Apart);
    }

    private void Stand(Design best)
    {
        int[] before = rungs;
        (design, rungs, forecast) = (best, trials.Rungs(best), new(trials, best));
        usages = best.Usages.DistinctBy(usage => usage.Key).ToDictionary(usage => usage.Key, usage => usage.Usage);
        foreach (int group in space.Indices)
        {
            var own = standings[group];
            standings[group] = before.Length == 0 || rungs[group] == before[group] ? own with { KeepsTheRules = null }
                : new() { Streak = rungs[group] < before[group] ? own.Streak + 1 : 0 };
        }
    }

    private int Aim(int group) =>
        forecast.Lowest(group, Reach) is { } rung && space.Hierarchy.IsKept(group, trials.Ladders[group].Rungs[rung], design.Sizes) ? rung : rungs[group];

    // A group that keeps coming down takes longer strides.
    private int Next(int group) => Math.Max(0, rungs[group] - Math.Max(1, standings[group].Streak));

    private List<int> Apart(List<int> groups)
    {
        List<int> apart = [];
        foreach (int group in groups.OrderByDescending(group => groups.Count(other => space.Map.Touch(group, other))))
        {
            if (!apart.Exists(other => space.Map.Touch(group, other))) apart.Add(group);
        }

        return apart;
    }

    private bool IsHeld(int group) => HasFailedAlone(group)
        || (standings[group].Setback is { } setback && Expected(group) > 1 + (setback.IsAlone ? Drift : Crosstalk)) || !KeepsTheRules(group);

    // A shared solve may blame the wrong group, most likely one whose own forces say that it should pass. After those, the slightest failures.
    private (bool, double) Evidence(int group) =>
        !standings[group].Setback!.IsAlone && forecast.Usage(group, rungs[group] - 1) is <= 1 and var usage ? (false, usage) : (true, Expected(group));

    private bool HasFailedAlone(int group) => standings[group].Setback is { IsAlone: true } setback && setback.From == design.Sizes;

    private bool KeepsTheRules(int group)
    {
        bool keeps = standings[group].KeepsTheRules ?? forecast.KeepsTheRules(group, rungs[group] - 1);
        standings[group] = standings[group] with { KeepsTheRules = keeps };
        return keeps;
    }

    // The least usage that the step's known failures should reach now, allowing for what has changed at those items since.
    private double Expected(int group) => standings[group].Setback?.Failures.Select(failure =>
        usages.TryGetValue(failure.Key, out double now) ? failure.After + (now - failure.Before) - 0.5 * Math.Abs(now - failure.Before) : 0)
        .DefaultIfEmpty().Max() ?? 0;

    private void Step(Dictionary<int, int> steps, Trial kind)
    {
        var tried = trials.Try([.. rungs.Select((rung, group) => steps.GetValueOrDefault(group, rung))], "step down");
        if (tried.Passes && trials.Best != design) return;

        var blamed = tried.Failures.SelectMany(failure => Suspects(failure, steps, kind), (failure, suspect) => (failure, suspect.Group, suspect.IsSure))
            .ToLookup(each => each.Group);
        foreach (var (group, rung) in steps)
        {
            var own = standings[group];
            if (!blamed.Contains(group) && !tried.Passes)
            {
                if (kind == Trial.Apart && tried.IsSolved) standings[group] = own with { Survived = rung };
                continue;
            }

            bool isTelling = rung == rungs[group] - 1 && (kind == Trial.Apart || steps.Count == 1);
            var failures = blamed[group].Where(each => each.IsSure && usages.ContainsKey(each.failure.Key))
                .Select(each => (each.failure.Key, usages[each.failure.Key], each.failure.Usage));
            standings[group] = own with
            {
                IsDoubted = true,
                Streak = 0,
                Survived = null,
                NeedsSolo = isTelling,
                Setback = isTelling ? new(design.Sizes, steps.Count == 1, [.. failures]) : own.Setback,
            };
        }
    }

    private IEnumerable<(int Group, bool IsSure)> Suspects(ItemUsage failure, Dictionary<int, int> steps, Trial kind)
    {
        if (steps.ContainsKey(failure.Group)) return [(failure.Group, true)];
        var near = steps.Keys.Select(group => (Group: group, Distance: space.Map.Distance(group, failure.At))).OrderBy(each => each.Distance).ToList();
        bool isSure = near.Count == 1 || near[1].Distance > 4 * Math.Max(GroupMap.Reach, near[0].Distance);
        return near.Where(each => each.Distance <= near[0].Distance + (kind == Trial.Together ? GroupMap.Reach : 0)).Select(each => (each.Group, isSure));
    }

    /// <summary>What failed when a group went one step down from the sizes <paramref name="From"/>.</summary>
    private sealed record Setback(Size[] From, bool IsAlone, ((string, string, bool) Key, double Before, double After)[] Failures);

    /// <summary>What is known of a group at its present rung.</summary>
    private sealed record Standing
    {
        /// <summary>Its forecast has been wrong.</summary>
        public bool IsDoubted { get; init; }

        public int Streak { get; init; }

        /// <summary>A rung that caused no failure in a trial that failed elsewhere.</summary>
        public int? Survived { get; init; }

        public bool NeedsSolo { get; init; }

        public bool? KeepsTheRules { get; init; }

        public Setback? Setback { get; init; }
    }
}
