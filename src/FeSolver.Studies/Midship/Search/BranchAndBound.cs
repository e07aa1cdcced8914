using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Midship.Search;

/// <summary>
/// Finds the best design and a bound that no design can beat. Panels depend on each other through the neutral axis and the inertia, so these
/// are split into ranges, each with its <see cref="Relaxation"/>. Effort is counted and never timed, so that every run gives the same answer.
/// </summary>
internal sealed class BranchAndBound(MidshipSection section, Objective objective, double gap, long effort, CancellationToken cancellation)
{
    // What a pass costs for each panel beside its choices, in units of one choice; and how little of a jump between rival choices a split wins back.
    private const int Overhead = 60;
    private const double JumpShare = 0.1;

    // As many times the work of the first bounds is allowed beside the effort.
    private const int FirstSplits = 8;

    private readonly Incumbent best = new(section, objective);
    private readonly int[][] runs = Chains.RunsOf(section.Panels.Length, section.Problem.Sizes.ThicknessStep == null ? [] : section.Layout.Butts);
    private readonly PriorityQueue<Node, (double Bound, int Order)> open = new();
    private double ceiling;
    private long spent;
    private int queued;

    private double Cutoff => Math.Min(best.Value * (1 - gap), ceiling);

    /// <summary>The design is null if none was found. The bound is infinite if none exists.</summary>
    /// <param name="known">Designs that pass, to start from.</param>
    public (MidshipDesign? Design, double Bound) Run(IReadOnlyList<Region> regions, IEnumerable<MidshipDesign> known)
    {
        foreach (var design in known) best.Offer(design.FrameSpacing, best.OfFrames(design.FrameSpacing), design.Strakes);

        // A bound above the dearest design shows that a region holds none.
        ceiling = 1.001 * regions.Select(region => best.OfFrames(region.FrameSpacing) + region.Choices.Sum(own => own.Max(objective.Of))).DefaultIfEmpty()
            .Max();
        foreach (var region in regions) Queue(Bounded(region, default, 0));

        // Long lists take longer to narrow down, and that must not use up the effort.
        spent *= -FirstSplits;
        long start = spent, following = 0;
        while (open.TryPeek(out var node, out _) && node.Bound < Cutoff && spent < effort)
        {
            // Following the better half to the end finds designs, which prune the rest; but only splitting the lowest region lifts the bound.
            bool follows = best.Design == null || following <= (spent - start) / 4;
            long before = spent;
            for (node = open.Dequeue(); node != null && node.Bound < Cutoff && spent < effort;)
            {
                cancellation.ThrowIfCancellationRequested();
                var halves = node.Halves.Select(half => Bounded(half, node.Prices, node.Bound)).OfType<Node>().OrderBy(half => half.Bound).ToList();
                node = follows ? halves.FirstOrDefault() : null;
                foreach (var half in halves.Skip(follows ? 1 : 0)) Queue(half);
            }

            if (follows) following += spent - before;
            Queue(node);
        }

        return (best.Design, Math.Min(best.Value * (1 - gap), open.TryPeek(out var lowest, out _) ? lowest.Bound : double.PositiveInfinity));
    }

    private static Region[] Split(Region region, int panel, int count) =>
        [region.With(panel, region.Choices[panel][..count]), region.With(panel, region.Choices[panel][count..])];

    private void Queue(Node? node)
    {
        if (node != null) open.Enqueue(node, (node.Bound, queued++));
    }

    // Null if the region holds nothing better than the best so far.
    private Node? Bounded(Region region, Vec2 prices, double known)
    {
        region = Tightened(region);
        if (region.LeastInertia > region.MostInertia || Array.Exists(region.Choices, own => own.Length == 0)) return null;
        double frames = best.OfFrames(region.FrameSpacing);
        Strake[] Strakes(int[] picks)
        {
            var strakes = new Strake[picks.Length];
            for (int panel = 0; panel < picks.Length; panel++) strakes[panel] = region.Choices[panel][picks[panel]];
            return strakes;
        }

        var relaxation = new Relaxation(region, objective, frames, new(runs, section.Problem.Sizes.ThicknessStep, region.Choices));
        relaxation.Solve(prices, picks =>
        {
            best.Offer(region.FrameSpacing, frames, Strakes(picks));
            return Cutoff;
        });
        spent += (relaxation.Passes + 20L) * region.Choices.Sum(own => own.Length + Overhead);
        if (relaxation.Bound >= Cutoff) return null;

        var rivals = relaxation.Rivals.Select(Strakes).ToList();
        var narrowed = relaxation.Narrowed(Cutoff);
        foreach (var rival in rivals) best.OfferNeighbours(narrowed, frames, rival);
        return new(Math.Max(known, relaxation.Bound), relaxation.BestPrices, Halves(narrowed, Strakes(relaxation.Picks), rivals));
    }

    private Region Tightened(Region region)
    {
        var (girder, axis) = (section.Girder, region.Axis);
        var bending = Array.ConvertAll(section.Panels, panel => girder.Bending(panel, axis));
        double most = Math.Min(region.MostInertia,
            region.Choices.Sum(own => own.Length == 0 ? 0 : own.Max(strake => strake.Moments.About(axis.Middle))) * CheckRow.FullUse);
        return (region with { LeastInertia = Math.Max(region.LeastInertia, girder.Need(axis)), MostInertia = most })
            .Keeping((panel, strake) => bending[panel].Compression <= most * strake.MostCompression && bending[panel].Stress <= most * strake.MostStress);
    }

    // Splits whatever lets the relaxed design get away with the most inertia.
    private Region[] Halves(Region region, Strake[] relaxed, List<Strake[]> rivals)
    {
        if (Array.Exists(region.Choices, own => own.Length == 0)) return [];
        if (Array.Find(section.Frames, frame => !best.IsStrongEnough(frame, region.FrameSpacing, frame.Flanges(relaxed))) is { } weak)
            return Stiffened(region, weak, weak.Flanges(relaxed));

        double Need(AxisRange axis) =>
            rivals.Append(relaxed).Max(strakes => strakes.Select((strake, panel) => section.Girder.Need(section.Panels[panel], strake, axis))
            .Append(Math.Max(region.LeastInertia, section.Girder.Need(axis))).Max());

        var (low, high, middle) = (region.Axis.Low, region.Axis.High, region.Axis.Middle);
        double least = Need(region.Axis), byInertia = least - region.LeastInertia;
        double byAxis = Math.Max(Need(low), Need(high)) - least + relaxed.Sum(strake => strake.Moments.Area) * Math.Pow(high - middle, 2);
        var jumps = region.Choices.Select((own, panel) =>
        {
            var (small, large) = (rivals.MinBy(rival => rival[panel].Smeared)![panel], rivals.MaxBy(rival => rival[panel].Smeared)![panel]);
            int count = own.Count(strake => strake.Smeared <= (small.Smeared + large.Smeared) / 2);
            double size = (large.Moments - small.Moments).About(middle) + (large.Moments.Area - small.Moments.Area) * middle * middle / 4;
            return own.Length < 2 ? (Size: -1, Panel: panel, Count: 0) : (Size: JumpShare * size, Panel: panel, Count: Math.Clamp(count, 1, own.Length - 1));
        });
        var jump = jumps.MaxBy(candidate => candidate.Size);
        if (jump.Size < 0)
        {
            best.Offer(region.FrameSpacing, best.OfFrames(region.FrameSpacing), Array.ConvertAll(region.Choices, own => own[0]));
            return [];
        }

        if (Math.Max(byAxis, byInertia) <= Math.Max(jump.Size, 1e-7 * least)) return Split(region, jump.Panel, jump.Count);
        if (byAxis > byInertia) return [region with { Axis = new(low, middle) }, region with { Axis = new(middle, high) }];
        double cut = Math.Min(least, (region.LeastInertia + region.MostInertia) / 2);
        return [region with { MostInertia = cut / CheckRow.FullUse }, region with { LeastInertia = cut }];
    }

    // Flanges that are both a little thicker still fail, so a frame that passes is thicker than that on one side or the other.
    private Region[] Stiffened(Region region, WebFrame frame, (double Outer, double Inner) flanges)
    {
        double more = 0;
        for (double stride = 128; stride > 1e-3; stride /= 2)
        {
            if (!best.IsStrongEnough(frame, region.FrameSpacing, (flanges.Outer + more + stride, flanges.Inner + more + stride))) more += stride;
        }

        Region Thicker(int[] skin, double flange) => region.Keeping((panel, strake) => strake.Smeared > flange + more || !skin.Contains(panel));

        return [Thicker(frame.Outer, flanges.Outer), Thicker(frame.Inner, flanges.Inner)];
    }

    private sealed record Node(double Bound, Vec2 Prices, Region[] Halves);
}
