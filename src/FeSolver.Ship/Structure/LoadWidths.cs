namespace FeSolver.Ship.Structure;

/// <summary>Measures the breadth of plating that a line of members carries: half way to each neighbour, or all the way to a free edge.</summary>
internal sealed class LoadWidths(Framing framing, LooseEdges loose)
{
    private const int Stations = 6;

    private readonly Junctions junctions = framing.Junctions;
    private readonly double tolerance = framing.Junctions.Tolerance;
    private readonly BearingWalls walls = new(framing.Junctions, framing.Lines, loose);
    private readonly Symmetry symmetry = new(framing.Junctions.Model);
    private readonly ILookup<int, MemberLine.Leg> legsOn = framing.Lines.SelectMany(line => line.Legs).ToLookup(leg => leg.Facet);
    private readonly ILookup<int, MemberGap> gapsOn = framing.Gaps.ToLookup(gap => gap.Facet);
    private readonly ILookup<int, MemberLine> heldBy = framing.Lines
        .SelectMany(line => line.Holds.Where(hold => hold is { By: >= 0, Claim: not Claim.LastResort }).Select(hold => (hold.By, Line: line))).Distinct()
        .ToLookup(pair => pair.By, pair => pair.Line);

    /// <summary>For each stretch, its mean breadth, and the most by which an opening that cuts its neighbours widens it.</summary>
    public (double Width, double OpeningFactor)[] Of(MemberLine line, IEnumerable<Stretch> stretches)
    {
        var carried = Carried(line);
        var neighbours = new Dictionary<int, Neighbour[]>();
        Neighbour[] On(int facet) => neighbours.TryGetValue(facet, out var known) ? known : neighbours[facet] = Neighbours(facet, line, carried);
        (double Nominal, double Real) At(double distance)
        {
            var (leg, point) = (line.LegAt(distance), line.PointAt(distance));
            var (one, other) = (Walk(leg.Facet, point, leg.Aside, On), Walk(leg.Facet, point, -leg.Aside, On));
            double share = symmetry.ShareOf(leg.Line);
            return ((one.Nominal + other.Nominal) / share, (one.Real + other.Real) / share);
        }

        double[] besideGaps = [.. line.Legs.SelectMany(leg => junctions.Sheet(leg.Facet).SelectMany(facet => gapsOn[facet]).Where(gap => gap.Rank == line.Rank)
            .Select(gap => leg.Line.Along(gap.Line.Middle)).Where(along => along > 0 && along < leg.Line.Length)
                .Select(along => Math.Round(leg.From + along))).Distinct()];
        return [.. stretches.Select(stretch =>
        {
            var widths = Enumerable.Range(0, Stations).Select(station => At(stretch.From + stretch.Length * (station + 0.5) / Stations)).ToList();
            var widened = widths.Concat(besideGaps.Where(distance => distance > stretch.From && distance < stretch.To).Select(At));
            double mean = Math.Max(tolerance, widths.Average(width => width.Nominal));
            return (mean, widened.Where(width => width.Real > width.Nominal + tolerance).Select(width => width.Real / mean).Append(1).Max());
        })];
    }

    // What rests on a line, even by way of others, takes no load off it.
    private HashSet<MemberLine> Carried(MemberLine line)
    {
        HashSet<MemberLine> carried = [line];
        for (var open = new Stack<MemberLine>([line]); open.TryPop(out var next);)
        {
            foreach (var held in heldBy[next.Index].Where(held => held.Rank == line.Rank && carried.Add(held))) open.Push(held);
        }

        return carried;
    }

    // Only the spans that rest on it are left out; if an opening has cut them, they count towards the opening factor.
    private IEnumerable<Neighbour> Carried(MemberLine.Leg leg, HashSet<MemberLine> carried)
    {
        var (line, holds) = (leg.Owner, leg.Owner.Holds.OrderBy(hold => hold.Distance).ToList());
        bool isCut = gapsOn[leg.Facet].Any(gap =>
            gap.Rank == line.Rank && Math.Abs(gap.Line.Direction.Dot(leg.Line.Direction)) > 0.99 && gap.Line.Meeting(leg.Line, tolerance) != null);
        for (int i = 0; i <= holds.Count; i++)
        {
            var (start, end) = (holds.ElementAtOrDefault(i - 1), holds.ElementAtOrDefault(i));
            var part = new Stretch(Math.Max(0, (start?.Distance ?? 0) - leg.From), Math.Min(leg.Line.Length, (end?.Distance ?? line.Length) - leg.From));
            bool rests = new[] { start, end }.Any(hold => hold is { By: >= 0 } && carried.Contains(framing.Lines[hold.By]));
            if (part.Length > tolerance && (isCut || !rests)) yield return new(leg.Line.Part(part), rests);
        }
    }

    private Neighbour[] Neighbours(int facet, MemberLine own, HashSet<MemberLine> carried)
    {
        var resting = heldBy[own.Index].ToHashSet();
        static Neighbour Real(Segment line) => new(line, false);
        return
        [
            .. walls.On(facet, own.Rank, resting.Contains).Select(Real),
            .. junctions.Sheet(facet).SelectMany(each => legsOn[each]).Where(leg => leg.Owner.Rank >= own.Rank && leg.Owner != own)
                .SelectMany(leg => carried.Contains(leg.Owner) ? Carried(leg, carried) : Bearing(leg, own).Select(Real)),
            .. junctions.Sheet(facet).SelectMany(each => gapsOn[each]).Where(gap => gap.Rank == own.Rank).Select(gap => new Neighbour(gap.Line, true)),
        ];
    }

    // A member that is afloat takes no load off one that stands.
    private IEnumerable<Segment> Bearing(MemberLine.Leg leg, MemberLine own) =>
        leg.Owner.Stands || !own.Stands ? loose.FirmParts(leg.Facet, leg.Line) : [];

    // Follows the plating over seams and gentle folds. The nominal breadth stops at a member that an opening has cut; the real one goes on.
    private (double Nominal, double Real) Walk(int index, Vec3 point, Vec3 direction, Func<int, Neighbour[]> neighbours)
    {
        double walked = 0, cut = double.PositiveInfinity;
        for (int step = 0, previous = -1; step < Sweep.MaxStrips; step++)
        {
            var facet = junctions.Facets[index];
            double edge = ToEdge(facet, point, direction), nearest = double.PositiveInfinity;
            var along = facet.Normal.Cross(direction);
            foreach (var (line, isGap) in neighbours(index))
            {
                double start = along.Dot(line.Start - point), end = along.Dot(line.End - point);
                if (Math.Min(start, end) > 0 || Math.Max(start, end) < 0 || Math.Abs(end - start) <= 0.1 * line.Length) continue;
                var hit = Vec3.Lerp(line.Start, line.End, start / (start - end));
                double distance = direction.Dot(hit - point);
                if (distance < -tolerance || walked + distance <= tolerance || distance > edge + tolerance
                    || Math.Abs(facet.HeightOf(hit)) > tolerance) continue;
                if (isGap) cut = Math.Min(cut, walked + distance);
                else nearest = Math.Min(nearest, walked + distance);
            }

            if (double.IsFinite(nearest)) return (Math.Min(cut, nearest) / 2, nearest / 2);
            (walked, point) = (walked + edge, point + direction * edge);
            var seam = junctions.On(index).FirstOrDefault(junction => junction.Kind == JunctionKind.Seam && junction.Other != previous
                && Math.Abs(junction.Line.Direction.Dot(direction)) < 0.99 && junction.Line.DistanceTo(point) <= 2 * tolerance);
            if (seam.Line.Length == 0) break;
            (previous, index) = (index, seam.Other);
            var normal = junctions.Facets[index].Normal;
            direction = (direction - normal * normal.Dot(direction)).Unit;
        }

        return (Math.Min(cut / 2, walked), walked);
    }

    private double ToEdge(Facet facet, Vec3 point, Vec3 direction)
    {
        var ray = new Segment(point, point + direction * (facet.Outline.EnvelopeInternal.Diameter + 2 * tolerance));
        return facet.Covered([facet.Outline], ray, tolerance) is [var first, ..] && first.From <= 2 * tolerance ? first.To : 0;
    }

    private readonly record struct Neighbour(Segment Line, bool IsGap);
}
