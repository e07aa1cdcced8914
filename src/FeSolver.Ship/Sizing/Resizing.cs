using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Sizing;

/// <summary>Moves all groups at once, each by the forces that it carries, to reach a design that passes.</summary>
internal sealed class Resizing(Trials trials)
{
    private const int GrillageRounds = 3, BalancingRounds = 8, MendingRounds = 8, StrengtheningRounds = 30, TradingRounds = 3, Patience = 4;
    private const double Reach = 2;

    /// <summary>A step that saves less than this share of the mass is not worth the solves of a trade.</summary>
    private const double WorthTrading = 0.005;

    private readonly DesignSpace space = trials.Space;
    private readonly Ladder[] ladders = trials.Ladders;

    /// <summary>Raises the primary members until their grillages pass them, which costs no solve.</summary>
    public Design ByGrillage(Design start)
    {
        var design = Mended(trials.Rungs(start));
        for (int round = 0; round < GrillageRounds; round++)
        {
            var forecast = new Forecast(trials, space.With(design, trials.Analysis.Grillage(design.Structure)));
            int[] rungs = trials.Rungs(design), raised = [.. rungs.Select((rung, group) => forecast.Lowest(group, Reach, rung) ?? rung)];
            if (raised.SequenceEqual(rungs)) break;
            design = Mended(raised);
        }

        return design;
    }

    /// <summary>Gives each group the rung that its own forces call for, up or down, until that repeats itself.</summary>
    public Design Balance(Design start)
    {
        if (trials.Left <= 0) return start;
        var design = trials.Solve(start, "resize");
        List<Size[]> seen = [design.Sizes];
        for (int round = 1; round < BalancingRounds && trials.Left > BalancingRounds; round++)
        {
            var forecast = new Forecast(trials, design);
            var next = Mended([.. trials.Rungs(design).Select((rung, group) => forecast.Lowest(group, Reach) ?? Math.Min(rung + 2, ladders[group].Top))]);
            if (seen.Exists(next.Sizes.SequenceEqual)) break;
            seen.Add(next.Sizes);
            design = trials.Solve(next, "resize");
        }

        return design;
    }

    /// <summary>Raises what fails. Where that is not possible or did little good, it raises the groups around the place too.</summary>
    public void Strengthen(Design design)
    {
        Dictionary<int, (double Usage, int Rounds)> before = [];
        for (int round = 0; round < StrengtheningRounds && trials.Left > 0 && !design.Passes; round++)
        {
            int[] rungs = trials.Rungs(design), raised = [.. rungs];
            var forecast = new Forecast(trials, design);
            foreach (var failures in design.Failures.Where(usage => !usage.IsScantling).GroupBy(usage => usage.Group))
            {
                var (group, worst) = (failures.Key, failures.MaxBy(usage => usage.Usage)!);
                bool canRise = group != GroupMap.None && rungs[group] < ladders[group].Top;
                if (canRise) raised[group] = Math.Max(raised[group], forecast.Lowest(group, Reach, rungs[group] + 1) ?? ladders[group].Top);
                int stalled = before.TryGetValue(group, out var last) && worst.Usage - 1 > 0.6 * (last.Usage - 1) ? last.Rounds + 1 : 0;
                before[group] = (worst.Usage, stalled);
                if (canRise && stalled == 0) continue;
                foreach (int other in Helpers(design, worst, rungs, stalled))
                    raised[other] = Math.Max(raised[other], Raised(other, rungs, worst.Usage, stalled));
            }

            var next = Mended(raised);
            if (next.Sizes.SequenceEqual(design.Sizes)) return;
            design = trials.Solve(next, "strengthen");
        }
    }

    /// <summary>Takes the steps down that save most, such as a deck's, and spends part of the saving on the members where it then fails.</summary>
    public void Trade(int solves)
    {
        double Saving(int group) => trials.Rungs(trials.Best!)[group] is > 0 and var rung
            ? space.Map.Mass(group, ladders[group].Rungs[rung]) - space.Map.Mass(group, ladders[group].Rungs[rung - 1])
            : 0;

        int reserve = Math.Max(0, trials.Left - solves);
        foreach (int group in space.Indices.Where(group => Saving(group) > WorthTrading * trials.Best!.Mass).OrderByDescending(Saving).ToList())
        {
            int[] rungs = trials.Rungs(trials.Best!);
            var forecast = new Forecast(trials, trials.Best!);
            if (--rungs[group] < 0 || !forecast.KeepsTheRules(group, rungs[group]) || forecast.Usage(group, rungs[group]) > 1.3) continue;
            double worst = double.PositiveInfinity;
            for (int round = 0; round <= TradingRounds && trials.Left > reserve; round++)
            {
                var design = Mended(rungs);
                if (design.Mass >= trials.Best!.Mass || !design.Passes || (design = trials.Solve(design, "trade")).Passes) break;
                var failures = design.Worst().Where(usage => usage.Fails).ToList();
                if (failures.Max(usage => usage.Usage) - 1 is var excess && excess > 0.7 * worst) break;
                (worst, rungs) = (excess, trials.Rungs(design));
                int[] tried = [.. rungs];
                foreach (var failure in failures)
                {
                    bool isOther = failure.Group != group && failure.Group != GroupMap.None && tried[failure.Group] < ladders[failure.Group].Top;
                    foreach (int other in isOther ? [failure.Group] : Helpers(design, failure, tried, 1).Where(other => other != group))
                        rungs[other] = Math.Max(rungs[other], Raised(other, tried, failure.Usage));
                }
            }
        }
    }

    // A member is helped by those that hold it, since their sinking bends it; failing those, by the members near the place, then by anything there.
    private List<int> Helpers(Design design, ItemUsage failure, int[] rungs, int stalled)
    {
        bool CanHelp(int other) => other != failure.Group && other != GroupMap.None && rungs[other] < ladders[other].Top;

        var around = space.Indices.Where(other => CanHelp(other) && space.Map.Distance(other, failure.At) <= GroupMap.Reach * (1 + stalled * stalled))
            .ToList();
        var holders = Holders(design.Structure, Array.Find(design.Structure.Spans, span => span.Name == failure.Item), 3).Where(CanHelp).Distinct().ToList();
        var members = around.FindAll(other => space.Groups[other].Kind != GroupKind.Plating);
        return stalled >= Patience ? [.. holders.Union(around)] : holders.Count > 0 ? holders : members.Count > 0 ? members : around;
    }

    private IEnumerable<int> Holders(ShipStructure structure, MemberSpan? span, int levels) => span == null || levels == 0 ? []
        : new[] { span.Start, span.End }.Where(end => end.Support == SpanSupport.Member).SelectMany(end =>
            structure.Spans.Where(other => structure.Members[other.Member].Name == end.HeldBy)
                .OrderBy(other => new Segment(other.Start.Point, other.End.Point).DistanceTo(end.Point)).Take(1)
                .SelectMany(holder => Holders(structure, holder, levels - 1).Prepend(space.Map.Members[holder.Member])));

    // A helper bears only part of the load, so it rises about twice as fast as the group that fails would.
    private int Raised(int group, int[] rungs, double usage, int stalled = 0) => Math.Min(ladders[group].Top, rungs[group] +
        (space.Groups[group].Kind == GroupKind.Plating ? 1 : (int)Math.Clamp(Math.Ceiling(15 * Math.Log(usage)) + stalled / Patience, 1, 4)));

    // Raises groups until each holds what it held and the rules pass them, as far as their ladders go.
    private Design Mended(int[] wanted)
    {
        int[] rungs = [.. wanted];
        void Raise(int group, Func<int, bool> isEnough) =>
            rungs[group] = Enumerable.Range(rungs[group], ladders[group].Rungs.Length - rungs[group]).FirstOrDefault(isEnough, rungs[group]);

        for (int round = 0; ; round++)
        {
            for (int level = 0; level < MendingRounds; level++)
            {
                var sizes = trials.Sizes(rungs);
                foreach (int holder in space.Hierarchy.Bearings.Select(bearing => bearing.Holder).Distinct())
                    Raise(holder, rung => space.Hierarchy.IsKept(holder, ladders[holder].Rungs[rung], sizes));
            }

            var design = space.ByRules(trials.Sizes(rungs));
            var forecast = new Forecast(trials, design);
            foreach (int group in design.Failures.Select(usage => usage.Group).Distinct().Where(group => group != GroupMap.None))
                Raise(group, rung => forecast.KeepsTheRules(group, rung));
            if (round == MendingRounds || trials.Sizes(rungs).SequenceEqual(design.Sizes)) return design;
        }
    }
}
