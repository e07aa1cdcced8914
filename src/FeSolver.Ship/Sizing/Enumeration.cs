namespace FeSolver.Ship.Sizing;

/// <summary>Where they are few, tries every design that is lighter than the best, lightest first.</summary>
internal static class Enumeration
{
    /// <summary>The elements of all the meshes that it may solve.</summary>
    private const int Work = 2_000_000;

    /// <summary>The rules cost far less than a solve, and refuse most of the light designs.</summary>
    private const int DesignsToASolve = 10;

    /// <summary>True if no design on the ladders is now left that is lighter than the best and passes.</summary>
    public static bool Run(Trials trials)
    {
        var (space, ladders) = (trials.Space, trials.Ladders);
        int solves = Math.Min(trials.Left, Work / Math.Max(1, trials.Analysis.Elements));

        // No other size bears on what the rules ask of plating.
        var forecast = new Forecast(trials, space.ByRules(space.First.Sizes));
        int[] lowest = [.. ladders.Select((ladder, group) => space.Groups[group].Kind != GroupKind.Plating ? 0
            : Enumerable.Range(0, ladder.Rungs.Length).FirstOrDefault(rung => forecast.KeepsTheRules(group, rung), ladder.Top))];
        List<int[]> designs = [lowest];
        double Mass(int[] rungs) => space.Map.Mass(trials.Sizes(rungs));
        double bound = (trials.Best?.Mass ?? double.PositiveInfinity) * (1 - 1e-12);
        foreach (int group in space.Indices)
        {
            var raised = designs.SelectMany(design => Enumerable.Range(lowest[group], ladders[group].Rungs.Length - lowest[group])
                .Select(rung => (int[])[.. design[..group], rung, .. design[(group + 1)..]]).TakeWhile(rungs => Mass(rungs) < bound));
            designs = [.. raised.Take(DesignsToASolve * solves + 1)];
            if (designs.Count > DesignsToASolve * solves) return false;
        }

        int reserve = trials.Left - solves;
        foreach (int[] rungs in designs.OrderBy(Mass))
        {
            if (trials.Left <= reserve) return false;
            if (trials.Try(rungs, "enumerate").Passes) break;
        }

        return true;
    }
}
