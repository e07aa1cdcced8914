namespace FeSolver.Studies.Midship.Search;

/// <summary>What to make least, and how many designs to trace between the lightest and the cheapest.</summary>
/// <param name="CostShare">0 for weight, 1 for cost, and between them a blend of the two, each over its reference.</param>
/// <param name="Reference">A weight and a cost; null for the least of each.</param>
internal sealed record SizingGoal(double CostShare = 0, int FrontPoints = 11, (double Weight, double Cost)? Reference = null);

/// <summary>The design to report, with what the search learnt.</summary>
/// <param name="Bound">No design from the lists that passes has a lower objective. NaN if nothing was searched, infinite if no design passes.</param>
/// <param name="Front">By rising weight.</param>
internal sealed record SizedSection(Assessment Assessment, Objective Objective, double Bound, MidshipDesign[] Front);

/// <summary>Evaluates a given design, or searches for the best and traces the weight-cost front.</summary>
internal sealed class MidshipSizing
{
    public const int MostChoices = 3_000_000;

    private const double Gap = 1e-4, FrontGap = 1e-3, FrontMargin = 0.02;
    private const long Effort = 500_000_000, FrontEffort = 10_000_000;

    private readonly MidshipSection section;
    private readonly ParallelOptions parallel;
    private readonly Region[] regions;
    private readonly List<MidshipDesign> found = [];

    private MidshipSizing(MidshipSection section, ParallelOptions parallel)
    {
        (this.section, this.parallel) = (section, parallel);
        var sizes = section.Problem.Sizes;
        double count = sizes.FrameSpacings.Length * section.Panels.Sum(panel => (panel.Thickness == null ? sizes.Thicknesses.Length : 1.0)
            * (panel.Spacing == null ? sizes.Spacings.Length : 1) * (panel.Stiffener == null ? sizes.Stiffeners.Length : 1));
        if (count > MostChoices)
            throw new InputException(default,
                FormattableString.Invariant($"the lists give the panels {count:0} sizes to try, and the limit is {MostChoices}; shorten a list"));

        var axis = new AxisRange(section.Panels.Min(panel => panel.Bottom), section.Panels.Max(panel => panel.Top));
        var all = new Region[sizes.FrameSpacings.Length];
        Parallel.For(0, all.Length, parallel, index => all[index] = new(
            sizes.FrameSpacings[index], [.. section.Panels.Select((_, panel) => Passing(panel, sizes.FrameSpacings[index]))], axis, 0,
                double.PositiveInfinity));
        regions = Array.FindAll(all, region => Array.TrueForAll(region.Choices, own => own.Length > 0));
    }

    /// <summary>If no design passes, the result holds the strongest that the lists allow, whose failures say why.</summary>
    /// <exception cref="InputException">The lists are too long.</exception>
    public static SizedSection Run(MidshipSection section, SizingGoal goal, ParallelOptions parallel) => new MidshipSizing(section, parallel).Run(goal);

    private SizedSection Run(SizingGoal goal)
    {
        Objective weight = new(1, 0), cost = new(0, 1), objective = goal.CostShare == 1 ? cost : weight;
        if (section.Problem.IsGiven) return new(Nearest(), objective, double.NaN, []);

        bool isBlend = goal.CostShare is > 0 and < 1, hasFront = goal.FrontPoints > 0 && !section.Problem.IsPlated;
        double bound = Search(regions, Effort, Gap, hasFront || isBlend ? [objective, objective == cost ? weight : cost] : [objective]);
        if (found.Count == 0) return new(Nearest(), objective, section.Problem.IsPlated ? double.NaN : bound, []);
        if (isBlend)
        {
            var reference = goal.Reference ?? (found.Min(weight.Of), found.Min(cost.Of));
            objective = new((1 - goal.CostShare) / reference.Weight, goal.CostShare / reference.Cost);
            bound = Search(regions, Effort, Gap, objective);
        }

        if (hasFront) TraceFront(goal.FrontPoints);
        return new(new(section, found.MinBy(design => (objective.Of(design), design.Weight, design.Cost.Total))!), objective, bound, hasFront ? Front() : []);
    }

    // Keeps each objective's design, and gives the first one's bound.
    private double Search(Region[] within, long effort, double gap, params Objective[] objectives)
    {
        var results = new (MidshipDesign? Design, double Bound)[objectives.Length];
        Parallel.For(0, results.Length, parallel, index =>
            results[index] = new BranchAndBound(section, objectives[index], gap, effort, parallel.CancellationToken).Run(within, found));
        found.AddRange(results.Select(result => result.Design).OfType<MidshipDesign>());
        return results[0].Bound;
    }

    // Each new point is sought square to the line between two neighbours, the farthest apart first (Aneja and Nair, 1979).
    private void TraceFront(int points)
    {
        HashSet<Objective> tried = [];
        var near = NearFound();
        while (Front() is var front && front.Length < points && tried.Count < 2 * points)
        {
            var normals = front.Zip(front.Skip(1), (light, cheap) => new Objective(light.Cost.Total - cheap.Cost.Total, cheap.Weight - light.Weight));
            Objective[] next =
                [.. normals.Except(tried).OrderByDescending(normal => normal.PerWeight * normal.PerCost).Take(Math.Min(4, points - front.Length))];
            if (next.Length == 0) return;
            tried.UnionWith(next);
            Search(near, FrontEffort, FrontGap, next);
        }
    }

    // Designs between the lightest and the cheapest have much the same hull girder as those two, and knowing that saves most of the search.
    private Region[] NearFound()
    {
        var moments = found.ConvertAll(design => design.Moments);
        double margin = FrontMargin * section.Problem.Ship.Depth, most = (1 + 2 * FrontMargin) * moments.Max(sum => sum.Inertia);
        var axis = new AxisRange(moments.Min(sum => sum.NeutralAxis) - margin, moments.Max(sum => sum.NeutralAxis) + margin);
        return Array.ConvertAll(regions, region => region with { Axis = axis, MostInertia = most });
    }

    private MidshipDesign[] Front()
    {
        List<MidshipDesign> front = [];
        foreach (var design in found.OrderBy(design => (design.Weight, design.Cost.Total)))
        {
            if (front.Count == 0 || design.Cost.Total < front[^1].Cost.Total) front.Add(design);
        }

        return [.. front];
    }

    private Strake[] Passing(int panel, double frameSpacing) =>
        [.. section.Strakes(panel, frameSpacing).Where(strake => section.PassesAlone(panel, strake)).OrderBy(strake => strake.Smeared)];

    // Given plates keep the lightest stiffeners that carry their pressure. Sizes that are free go to the strongest.
    private Assessment Nearest()
    {
        double frameSpacing = section.Problem.Sizes.FrameSpacings[0];
        Strake Choose(int panel)
        {
            var strakes = section.Strakes(panel, frameSpacing).OrderBy(strake => strake.Smeared).ToList();
            return (section.Problem.IsPlated ? strakes.Find(strake => strake.BendingStress <= section.Rules.StiffenerStress) : null) ?? strakes[^1];
        }

        return new(section, section.DesignOf(frameSpacing, [.. Enumerable.Range(0, section.Panels.Length).Select(Choose)]));
    }
}
