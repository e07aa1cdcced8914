using FeSolver.Ship.Profiles;
using FeSolver.Ship.Sizing;

namespace FeSolver.Studies.Layouts;

/// <summary>A profile for all transverses and one for all girders; null where the layout has none.</summary>
internal sealed record Primaries(Profile? Transverse, Profile? Girder)
{
    public Profile? this[Framing framing] => framing == Framing.Transverses ? Transverse : Girder;
}

/// <summary>
/// Sizes a layout's transverses and girders together. Their forces depend on their stiffnesses, so each is given the lightest profile for
/// its forces and the grid is solved again. That has several ends, as girders may carry transverses or rest on them, and it misses pairs
/// in which one kind is oversized to relieve the other. So it starts from several ratios of stiffness, and then tries the best pairs' neighbours.
/// </summary>
/// <param name="leastHeight">Of the webs.</param>
internal sealed class PrimarySizer(Layout layout, double skin, double leastHeight)
{
    private const int Rounds = 12, Explored = 12;

    // The girders' E I / l3 over the transverses', each times their number.
    private static readonly double[] Starts = [0.003, 0.1, 0.5, 2, 10, 300];

    private readonly LayoutGrid grid = new(layout);
    private readonly Dictionary<Primaries, Trial> trials = [];
    private Trial? best;

    /// <summary>What last found no profile.</summary>
    public (Framing Framing, ProfileRange Range, SectionDemand[] Demands)? Blocked { get; private set; }

    /// <summary>The lightest pair found that passes under its own forces; null if none does.</summary>
    public Primaries? Lightest()
    {
        if (layout.Transverses + layout.Girders.Length == 0) return new(null, null);
        bool isCrossed = layout.Transverses * layout.Girders.Length > 0;
        foreach (var pair in (isCrossed ? Starts : [1]).Select(start => Size(FirstGuess(start))).OfType<Primaries>()) Try(pair);

        // Sizes come in steps, so resizing can circle among pairs that all just fail. Keeping each round's needs breaks the circle.
        var (trial, kept) = (trials.Values.MinBy(each => each.Promise), Array.Empty<Need>());
        for (int round = 0; round < Rounds && trial is { Usage: > 1 }; round++) trial = Size(kept = [.. kept, .. trial.Needs]) is { } pair ? Try(pair) : null;

        HashSet<Primaries> explored = [];
        while (explored.Count < Explored && trials.Values.Where(each => !explored.Contains(each.Pair)).MinBy(each => each.Promise) is { } next)
        {
            explored.Add(next.Pair);
            foreach (var pair in Neighbours(next, isCrossed).Where(pair => best == null || Volume(pair) < best.Volume)) Try(pair);
        }

        return best?.Pair;
    }

    public bool Passes(Primaries pair) => Try(pair).Usage <= 1;

    public Need[] NeedsOf(Primaries pair) => pair is (null, null) ? [] : Try(pair).Needs;

    public double Volume(Primaries pair) => Volume(pair, Framing.Transverses) + Volume(pair, Framing.Girders);

    private static SectionDemand[] Demands(Need[] needs, Framing framing) =>
        [.. needs.Where(need => need.Framing == framing).Select(need => need.Demand).Distinct()];

    private double Volume(Primaries pair, Framing framing) => pair[framing] is { } profile ? profile.GrossArea() * layout.Length(framing) : 0;

    private double BreadthOf(Bay bay) => layout.Plate.Rules[0].EffectiveBreadth(bay.Framing, bay.Span, bay.Spacing, skin);

    private Trial Try(Primaries pair)
    {
        if (trials.TryGetValue(pair, out var trial)) return trial;
        var needs = NeedsOf(grid.Solve(bay => CrossSection.Of(pair[bay.Framing]!, BreadthOf(bay), skin)));
        trials[pair] = trial = new(pair, needs, Volume(pair), needs.Max(need => need.Demand.Usage(pair[need.Framing]!)));
        if (trial.Usage <= 1 && (best == null || trial.Volume < best.Volume)) best = trial;
        return trial;
    }

    private Need[] NeedsOf(BayForces[] forces) =>
    [
        .. (from each in forces from rule in layout.Plate.Rules let bay = each.Bay
            select Need.ByFormula(rule, bay.Framing, bay.Span, bay.Spacing, skin, grid.EndsOf(bay))).Distinct(),
        .. from each in forces from rule in layout.Plate.Rules select Need.OfGrillage(rule, layout.Plate.Limits, each, BreadthOf(each.Bay), skin),
    ];

    // Without a size yet, bending alone decides: the webs are taken as too large to shear.
    private Need[] FirstGuess(double ratio)
    {
        const double Inertia = 1e7, Area = 1e7;
        double girder = Inertia * ratio * Math.Pow(layout.Plate.Length / layout.Plate.Breadth, 3) * (layout.Transverses + 1) / (layout.Girders.Length + 1);
        return NeedsOf(grid.Solve(bay => new(Area, 1, bay.Framing == Framing.Girders ? girder : Inertia, 2, Area)));
    }

    private IEnumerable<Primaries> Neighbours(Trial trial, bool isCrossed)
    {
        if (Size(trial.Needs) is not { } resized) yield break;
        yield return resized;
        if (!isCrossed) yield break;
        foreach (var framing in new[] { Framing.Transverses, Framing.Girders })
        {
            var (own, demand) = (trial.Pair[framing]!, trial.Needs.First(need => need.Framing == framing).Demand);
            var section = demand.SectionOf(own);
            Primaries With(Profile profile) =>
                framing == Framing.Transverses ? trial.Pair with { Transverse = profile } : trial.Pair with { Girder = profile };
            yield return With(resized[framing]!);

            // A softer member sheds load, and a stiffer one draws it from the other kind.
            var byFormula = Demands(Array.FindAll(trial.Needs, need => !need.ByGrillage), framing);
            foreach (double times in trial.Usage > 1 ? [0.6, Math.Max(1.1, trial.Usage * trial.Usage)] : new[] { 0.6, 0.75, 0.9 })
            {
                var like = demand with { Modulus = section.Modulus * Math.Pow(times, 0.7), Inertia = section.Inertia * times, WebArea = 0 };
                if (ProfileSearch.Lightest(RangeOf(framing), [.. byFormula, like]) is { } profile) yield return With(profile);
            }
        }
    }

    // Where nothing fits it takes the nearest, which the other kind may yet relieve.
    private Primaries? Size(Need[] needs)
    {
        Profile? Fit(Framing framing)
        {
            if (layout.Count(framing) == 0) return null;
            var (range, demands) = (RangeOf(framing), Demands(needs, framing));
            if (ProfileSearch.Lightest(range, demands) is { } profile) return profile;
            Blocked = (framing, range, demands);
            return ProfileSearch.Explain(range, demands).Nearest;
        }

        var pair = new Primaries(Fit(Framing.Transverses), Fit(Framing.Girders));
        return Array.Exists(needs, need => pair[need.Framing] == null) ? null : pair;
    }

    private ProfileRange RangeOf(Framing framing) =>
        layout.Plate.Profiles[framing] with { LeastHeight = Math.Max(layout.Plate.Profiles[framing].LeastHeight, leastHeight) };

    private sealed record Trial(Primaries Pair, Need[] Needs, double Volume, double Usage)
    {
        /// <summary>About what it would weigh if it just passed.</summary>
        public double Promise => Volume * Math.Sqrt(Usage);
    }
}
