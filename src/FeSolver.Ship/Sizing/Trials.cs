namespace FeSolver.Ship.Sizing;

/// <summary>One solve, as the history shows it.</summary>
/// <param name="Best">The mass of the lightest passing design so far; NaN if there is none.</param>
internal sealed record SizingStep(int Number, string Stage, double Mass, ItemUsage? Governing, int FailingGroups, double Best);

/// <summary>Solves designs, counts the solves, and keeps the lightest design that passes.</summary>
internal sealed class Trials(DesignSpace space, DesignAnalysis analysis, Action<SizingStep>? progress = null)
{
    private readonly List<SizingStep> history = [];
    private Design? latest;

    public DesignSpace Space => space;

    public DesignAnalysis Analysis => analysis;

    /// <summary>Empty until the first designs are solved.</summary>
    public Ladder[] Ladders { get; private set; } = [];

    public int MostSolves { get; set; } = int.MaxValue;

    public int Left => MostSolves - history.Count;

    public IReadOnlyList<SizingStep> History => history;

    /// <summary>The lightest that passes, of those on the ladders.</summary>
    public Design? Best { get; private set; }

    /// <summary>The lightest of those on the ladders in which the fewest groups fail.</summary>
    public Design? Nearest { get; private set; }

    /// <param name="solved">Designs that count from now on if they are on these ladders.</param>
    public void Climb(Ladder[] ladders, params Design[] solved)
    {
        Ladders = ladders;
        foreach (var design in solved) Consider(design);
    }

    public Size[] Sizes(int[] rungs) => [.. rungs.Select((rung, group) => Ladders[group].Rungs[rung])];

    public int[] Rungs(Design design) => [.. design.Sizes.Select((size, group) => Ladders[group].RungOf(size))];

    /// <summary>Spends no solve on a design that the rules refuse.</summary>
    public Design Try(int[] rungs, string stage) => space.ByRules(Sizes(rungs)) is var design && design.Passes ? Solve(design, stage) : design;

    public Design Solve(Design design, string stage)
    {
        if (latest != null && latest.Sizes.SequenceEqual(design.Sizes)) return latest;
        var rows = analysis.Check(design.Structure);
        latest = space.With(design, rows);

        // Finding the supports costs a solve, so only a design that would pass is given one.
        if (latest.Passes && !design.IsVerified)
        {
            var real = space.Verified(design, mayYield: Best == null);
            latest = space.With(real, real.IsHeldAs(design) ? rows : analysis.Check(real.Structure));
        }

        // So does the buckling analysis, in every case.
        if (latest.Passes) latest = space.With(latest, [.. analysis.Stability()]) with { Unjudged = latest.Unjudged };

        latest = latest with { IsSolved = true };
        Consider(latest);
        var governing = latest.Usages.Where(usage => usage.Fails || !usage.IsScantling).MaxBy(usage => usage.Usage);
        history.Add(new(history.Count + 1, stage, latest.Mass, governing, latest.FailingGroups, Best?.Mass ?? double.NaN));
        progress?.Invoke(history[^1]);
        return latest;
    }

    private void Consider(Design design)
    {
        if (Ladders.Length == 0 || !Ladders.Zip(design.Sizes).All(pair => pair.First.Rungs.Contains(pair.Second))) return;
        if (Nearest == null || (design.FailingGroups, design.Mass).CompareTo((Nearest.FailingGroups, Nearest.Mass)) < 0) Nearest = design;
        if (Nearest.Passes) Best = Nearest;
    }
}
