using static System.FormattableString;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Structure;

/// <summary>Divides each member into spans between its supports.</summary>
internal sealed class SpanFinder(Framing framing, LooseEdges loose, DiagnosticLog log)
{
    /// <summary>Under even load an overhang of 1 / sqrt(6) of the span gives the moment of a clamped end.</summary>
    private const double ClampingOverhang = 0.408;

    private static readonly SpanSupport[] Firmness = [SpanSupport.Boundary, SpanSupport.Pillar, SpanSupport.Plate, SpanSupport.Member, SpanSupport.Symmetry];

    private readonly Junctions junctions = framing.Junctions;
    private readonly Member[] members = framing.Members;
    private readonly double tolerance = framing.Junctions.Tolerance;

    public MemberSpan[] Find()
    {
        var widths = new LoadWidths(framing, loose);
        var spans = framing.Lines.SelectMany(line => SpansOf(line, widths)).GroupBy(span => span.Member).OrderBy(member => member.Key);
        return [.. spans.SelectMany(member => member.OrderBy(span => span.Start.Distance).Select((span, number) =>
            span with { Name = Invariant($"{members[span.Member].Name} span {number + 1}") }))];
    }

    private static EndCondition Condition(Role rank, Hold start, Hold end)
    {
        (start, end) = (start.Kind == SpanSupport.Symmetry ? end : start, end.Kind == SpanSupport.Symmetry ? start : end);
        if (start.Kind == SpanSupport.Free || end.Kind == SpanSupport.Free) return start.Kind == end.Kind
            ? EndCondition.SimplySupported : EndCondition.Cantilever;

        // The rules take a secondary member as partly fixed by whatever it is welded to.
        int held = new[] { start, end }.Count(hold => hold.Clamps || (rank == Role.Secondary && hold.Kind != SpanSupport.Boundary));
        return held == 0 ? EndCondition.SimplySupported
            : held == 1 ? EndCondition.ClampedPinned
            : rank == Role.Secondary ? EndCondition.PartlyFixed : EndCondition.Clamped;
    }

    // The firmest hold at each place, in order, and a free end where the line runs past the last.
    private List<Hold> Stops(MemberLine line)
    {
        List<Hold> stops = [];
        foreach (var hold in line.Holds.OrderBy(hold => hold.Distance))
        {
            if (stops.Count == 0 || hold.Distance - stops[^1].Distance > 2 * tolerance) stops.Add(hold);
            else stops[^1] = new[] { stops[^1], hold }.MinBy(each => Array.IndexOf(Firmness, each.Kind))! with { Clamps = hold.Clamps || stops[^1].Clamps };
        }

        if (stops.Count == 0 || stops[0].Distance > 2 * tolerance) stops.Insert(0, new(0, SpanSupport.Free));
        if (stops.Count == 1 || stops[^1].Distance < line.Length - 2 * tolerance) stops.Add(new(line.Length, SpanSupport.Free));
        (stops[0], stops[^1]) = (stops[0] with { Distance = 0 }, stops[^1] with { Distance = line.Length });
        return stops;
    }

    private IEnumerable<MemberSpan> SpansOf(MemberLine line, LoadWidths loadWidths)
    {
        var stops = Stops(line);
        Stretch[] stretches = [.. stops.Zip(stops.Skip(1), (start, end) => new Stretch(start.Distance, end.Distance))];
        var widths = loadWidths.Of(line, stretches);
        WarnOfNearMiss(line, stops[0], -1);
        WarnOfNearMiss(line, stops[^1], 1);
        for (int i = 0; i < stretches.Length; i++)
        {
            var stretch = stretches[i];
            double length = stretch.Length * (stops[i].Kind == SpanSupport.Symmetry || stops[i + 1].Kind == SpanSupport.Symmetry ? 2 : 1);
            Hold Held(int stop, int beyond) => stops[stop] with
            {
                Clamps = stops[stop].Clamps || (stops.ElementAtOrDefault(beyond) is { } next
                    && (next.Kind != SpanSupport.Free || Math.Abs(next.Distance - stops[stop].Distance) >= ClampingOverhang * length)),
            };

            var (start, end) = (Held(i, i - 1), Held(i + 1, i + 2));
            foreach (var part in line.Parts)
            {
                if (Stretch.Common([stretch], [part.Stretch]) is not [var own] || own.Length <= Math.Min(tolerance, part.Stretch.Length / 2)) continue;
                var (first, last) = (EndOf(line, part, own.From, start), EndOf(line, part, own.To, end));
                var zones = ZonesUnder(line, own);
                yield return new("", part.Member, part.IsReversed ? last : first, part.IsReversed
                    ? first : last, length, widths[i].Width, Condition(line.Rank, start, end))
                {
                    Location = Exposure.Greatest(zones),
                    PlateThickness = zones.Min(zone => zone.Thickness),
                    OpeningFactor = Math.Round(widths[i].OpeningFactor, 9),
                    IsBacked = stretch.Without(line.Backed).Sum(open => open.Length) <= 2 * tolerance,
                };
            }
        }
    }

    private SpanEnd EndOf(MemberLine line, Part part, double distance, Hold hold)
    {
        var end = new SpanEnd(part.OnMember(distance), line.PointAt(distance), hold.Kind, hold.Clamps, hold.Name);
        if (Math.Abs(hold.Distance - distance) <= tolerance) return end;
        var holder = line.Parts.Find(other => other.Stretch.To >= hold.Distance + (hold.Distance < distance ? tolerance : -tolerance)) ?? line.Parts[^1];
        return end with { Beyond = (holder.Member, holder.OnMember(hold.Distance)) };
    }

    private List<FacetZone> ZonesUnder(MemberLine line, Stretch stretch)
    {
        List<FacetZone> zones = [];
        foreach (var leg in line.Legs)
        {
            var own = new Stretch(Math.Max(0, stretch.From - leg.From), Math.Min(leg.Line.Length, stretch.To - leg.From));
            if (own.Length <= tolerance) continue;
            foreach (int index in junctions.Sheet(leg.Facet))
            {
                var facet = junctions.Facets[index];
                zones.AddRange(index == leg.Facet && facet.Zones.Length == 1 ? facet.Zones
                    : facet.Zones.Where(zone => facet.Covered([zone.Shape], leg.Line.Part(own), tolerance).Exists(part => part.Length > 2 * tolerance)));
            }
        }

        return zones.Count > 0 ? zones : [.. junctions.Facets[line.LegAt(stretch.Middle).Facet].Zones];
    }

    // A member that stops just short of a support would pass unnoticed as a long cantilever.
    private void WarnOfNearMiss(MemberLine line, Hold end, int outward)
    {
        if (end.Kind != SpanSupport.Free && end.Claim != Claim.LastResort) return;
        var (leg, point) = (line.LegAt(end.Distance), line.PointAt(end.Distance));
        var ahead = new Segment(point + leg.Line.Direction * (outward * 2 * tolerance),
            point + leg.Line.Direction * (outward * Tolerances.NearMiss * tolerance));
        var walls = junctions.On(leg.Facet).Where(junction => junction.Holds)
            .Select(junction => (junction.Line, Name: junction.Kind == JunctionKind.Wall ? $"plate '{junctions.PlateOf(junction.Other).Name}'" : "a support"));
        var others = members.Where(member => member.Group.Rank >= line.Rank && member != leg.Member)
            .SelectMany(member => member.Path.Where(segment => segment.Facet == leg.Facet)
                .Select(segment => (segment.Line, Name: $"'{member.Name}'")));
        foreach (var (other, name) in walls.Concat(others)
            .Where(each => each.Line.DistanceTo(point) > tolerance && ahead.Meeting(each.Line, tolerance) != null).Take(1))
            log.Warn(leg.Member.Group.Origin,
                Invariant($"a member of '{leg.Member.Group.Name}' stops {other.DistanceTo(point):0.#} mm short of {name}, so that does not hold it; run it up to there"));
    }
}
