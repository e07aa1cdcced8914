using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Structure;

/// <summary>Finds the parts of walls that take load off a line of members, because they hold what it carries.</summary>
internal sealed class BearingWalls(Junctions junctions, MemberLine[] lines, LooseEdges loose)
{
    private readonly double tolerance = junctions.Tolerance;
    private readonly ILookup<int, Leg> legsOn = lines.SelectMany(line => line.Legs).ToLookup(leg => leg.Facet);
    private readonly Dictionary<(int Facet, Segment Line), Meeting[]> meetings = [];

    /// <summary>The parts of a facet's walls and supports that hold the plating, and the members that meet them.</summary>
    /// <param name="isCarried">The members that matter. Where none of them meets a wall, all up to <paramref name="rank"/> do.</param>
    public IEnumerable<Segment> On(int facet, Role rank, Func<MemberLine, bool> isCarried) =>
        junctions.On(facet).Where(junction => junction.Holds).SelectMany(junction =>
        {
            if (junction.Kind == JunctionKind.Support) return [junction.Line];
            var all = MeetingsOf(facet, junction.Line);
            var own = Array.FindAll(all, meeting => isCarried(meeting.Line));
            return Holding(facet, junction.Line, own.Length > 0 ? own : Array.FindAll(all, meeting => meeting.Line.Rank <= rank));
        });

    private IEnumerable<Segment> Holding(int facet, Segment line, Meeting[] met)
    {
        var failing = met.Index().Where(each => !each.Item.IsHeld).Select(each =>
            new Stretch(met.ElementAtOrDefault(each.Index - 1)?.Along ?? 0, met.ElementAtOrDefault(each.Index + 1)?.Along ?? line.Length));
        var parts = line.Whole.Without(failing).Where(part => part.Length > tolerance).Select(line.Part);

        // Between the members that it holds, a line carries their load whether or not the plating bears on it.
        return met.Length > 0 ? parts : parts.SelectMany(part => loose.FirmParts(facet, part));
    }

    private Meeting[] MeetingsOf(int facet, Segment line)
    {
        if (meetings.TryGetValue((facet, line), out var known)) return known;
        List<Meeting> found = [];
        foreach (var leg in junctions.Sheet(facet).SelectMany(each => legsOn[each]))
        {
            if (Math.Abs(leg.Line.Direction.Dot(line.Direction)) > Tolerances.Smooth || leg.Line.Meeting(line, tolerance) is not { } here) continue;
            found.Add(new(line.Along(leg.Line.At(here)), leg.Owner, leg.Owner.IsHeldAt(leg.From + here, Tolerances.NearMiss * tolerance)));
        }

        return meetings[(facet, line)] = [.. found.OrderBy(meeting => meeting.Along)];
    }

    private sealed record Meeting(double Along, MemberLine Line, bool IsHeld);
}
