using FeSolver.Ship.Profiles;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Structure;

/// <summary>Decides what holds each line of members: supports, pillars, other plates, and other members.</summary>
internal sealed class MemberSupports(Junctions junctions, MemberLine[] lines)
{
    /// <summary>A member holds another of its own rank if its profile is this many times as stiff.</summary>
    public const double StifferBy = 2;

    public const double LongestStub = 300;

    /// <summary>The sine of 20 degrees: directions nearer than that to a plane lie in it.</summary>
    private const double InPlane = 0.342;

    private readonly ShipModel model = junctions.Model;
    private readonly double tolerance = junctions.Tolerance;
    private readonly ILookup<int, Leg> legsOn = lines.SelectMany(line => line.Legs).ToLookup(leg => leg.Facet);
    private readonly Dictionary<Profile, double> inertias = [];

    /// <summary>Fills each line's holds.</summary>
    public void Find()
    {
        var crossings = lines.ToDictionary(line => line, Crossings);
        foreach (var leg in lines.SelectMany(line => line.Legs))
        {
            AddSupports(leg);
            AddWalls(leg);
            AddPillars(leg);
        }

        // A member holds others only once it stands itself. Where that stalls, a member that cannot stand rests on what it crosses.
        var standing = new HashSet<MemberLine>();
        var waiting = lines.OrderByDescending(line => line.Rank).ToList();
        while (waiting.Count > 0)
        {
            IEnumerable<Hold> Offered(MemberLine line) =>
                crossings[line].Where(crossing => standing.Contains(crossing.Other.Owner) && Holds(crossing)).Select(HoldAt);
            IEnumerable<Hold> Resting(MemberLine line) =>
                crossings[line].Where(crossing => standing.Contains(crossing.Other.Owner) && crossing.Other.Owner.Rank >= line.Rank).Select(HoldAt);

            var next = waiting.FindAll(line => Stands(line.Holds.Concat(Offered(line))));
            if (next.Count == 0 && waiting.Find(line => Stands(line.Holds.Concat(Resting(line)))) is { } resting)
            {
                resting.Holds.AddRange([.. Resting(resting)]);
                next = [resting];
            }

            if (next.Count == 0) next = waiting.FindAll(line => line.Holds.Concat(Offered(line)).Any());
            if (next.Count == 0)
            {
                foreach (var line in waiting) line.Holds.AddRange(crossings[line].Where(crossing => standing.Contains(crossing.Other.Owner)).Select(HoldAt));
                next = waiting;
            }

            standing.UnionWith(next);
            waiting = waiting.FindAll(line => !standing.Contains(line));
        }

        var restsOn = lines.SelectMany(line => line.Holds.Where(hold => hold.By != null).Select(hold => (line, hold.By!))).ToHashSet();
        foreach (var line in lines)
            line.Holds.AddRange(crossings[line].Where(crossing => Holds(crossing) && !restsOn.Contains((crossing.Other.Owner, line))).Select(HoldAt));
    }

    private static Hold HoldAt(Crossing crossing) => new(crossing.Distance, SpanSupport.Member, crossing.Other.Member.Name, By: crossing.Other.Owner);

    private bool Stands(IEnumerable<Hold> holds)
    {
        Hold? first = null;
        foreach (var hold in holds)
        {
            if (hold is { Kind: SpanSupport.Boundary, Clamps: true } || Math.Abs(hold.Distance - (first ??= hold).Distance) > 2 * tolerance) return true;
        }

        return false;
    }

    private List<Crossing> Crossings(MemberLine line)
    {
        List<Crossing> crossings = [];
        foreach (var leg in line.Legs)
        {
            foreach (var other in junctions.Sheet(leg.Facet).SelectMany(facet => legsOn[facet]))
            {
                if (other.Owner != line && leg.Line.Meeting(other.Line, tolerance) is { } here)
                    crossings.Add(new(leg, leg.From + here, other, other.From + other.Line.Along(leg.Line.At(here))));
            }
        }

        return crossings;
    }

    private bool Holds(Crossing crossing)
    {
        var (own, other) = (crossing.Own.Member.Group, crossing.Other.Member.Group);
        if (own.SupportedBy.Contains(other.Name)) return true;
        if (other.SupportedBy.Contains(own.Name)) return false;
        if (own.Rank != other.Rank) return other.Rank > own.Rank;
        double ratio = Stiffness(other) / Stiffness(own);
        bool endsOnIt = IsEnd(crossing.Own, crossing.Distance) && !IsEnd(crossing.Other, crossing.OtherDistance);
        return endsOnIt ? ratio > 1 / StifferBy : ratio >= StifferBy && (own.SupportedBy.Length == 0 || IsEnd(crossing.Own, crossing.Distance));
    }

    // A beam that an opening cuts runs a little way past the carling that carries it.
    private bool IsEnd(Leg leg, double distance)
    {
        double end = distance < leg.Owner.Length / 2 ? 0 : leg.Owner.Length, tail = Math.Abs(end - distance);
        return tail <= tolerance || (tail <= LongestStub && !leg.Owner.Holds.Exists(hold => hold.By == null && Math.Abs(hold.Distance - end) < tail));
    }

    private double Stiffness(MemberGroup group)
    {
        if (!inertias.TryGetValue(group.Profile, out double inertia)) inertias[group.Profile] = inertia = CrossSection.Of(group.Profile).InertiaAboutFoot;
        return inertia * group.Material.Young;
    }

    private void Add(Leg leg, Stretch stretch, Hold hold)
    {
        leg.Owner.Holds.Add(hold with { Distance = leg.From + stretch.From });
        if (stretch.Length <= 2 * tolerance) return;
        leg.Owner.Holds.Add(hold with { Distance = leg.From + stretch.To });
        leg.Owner.Backed.Add(new(leg.From + stretch.From, leg.From + stretch.To));
    }

    private void AddSupports(Leg leg)
    {
        foreach (var support in model.Supports)
        {
            if (leg.Line.Within(support.Region, tolerance) is not { } stretch) continue;
            bool clamps = Junctions.Stops(support.Fixed, leg.Aside, rotation: true);
            if (Junctions.Stops(support.Fixed, leg.Web)) Add(leg, stretch,
                new(0, SpanSupport.Boundary, support.IsCut ? "the next block" : "a support", clamps));
            else if (clamps && stretch.Length <= 2 * tolerance) Add(leg, stretch, new(0, SpanSupport.Symmetry, "its mirror image", true));
        }

        foreach (var place in leg.Member.Group.SupportedAt)
        {
            if (leg.Line.Within(place, tolerance) is { } stretch) Add(leg, stretch, new(0, SpanSupport.Boundary, "a stated support"));
        }
    }

    private void AddWalls(Leg leg)
    {
        foreach (var wall in junctions.On(leg.Facet).Where(junction => junction.Kind == JunctionKind.Wall))
        {
            var hold = new Hold(0, SpanSupport.Plate, junctions.PlateOf(wall.Other).Name, true);
            if (leg.Line.Overlap(wall.Line, tolerance) is { } along) Add(leg, along, hold);
            else if (leg.Line.Meeting(wall.Line, tolerance) is { } here) Add(leg, new(here, here),
                hold with { Clamps = Clamps(leg, leg.Line.At(here), wall.Other) });
        }
    }

    // Plating alone resists no turning, unless it lies in the plane of the web; a frame in that plane does.
    private bool Clamps(Leg leg, Vec3 point, int wall) => Math.Abs(junctions.Facets[wall].Normal.Dot(leg.Line.Direction)) < InPlane
        || junctions.Sheet(wall).SelectMany(facet => legsOn[facet]).Any(frame => frame.Owner != leg.Owner && frame.Owner.Rank >= leg.Owner.Rank
            && frame.Line.DistanceTo(point) <= tolerance && Math.Abs(frame.Line.Direction.Dot(leg.Aside)) < 2 * InPlane);

    private void AddPillars(Leg leg)
    {
        foreach (var pillar in model.Pillars)
        {
            // A pillar holds what passes over its head, not only over its axis.
            var axis = pillar.Axis;
            double reach = Math.Max(tolerance,
                Math.Min(pillar.Profile.WebHeight, pillar.Profile.FlangeWidth > 0 ? pillar.Profile.FlangeWidth : double.MaxValue) / 2);
            if (Math.Abs(axis.Direction.Dot(leg.Web)) < InPlane || leg.Line.Meeting(axis, reach) == null) continue;
            if (Connections.Landing(axis, junctions.Facets[leg.Facet], tolerance) is not { } head) continue;
            double here = Math.Clamp(leg.Line.Along(head), 0, leg.Line.Length);
            Add(leg, new(here, here), new(0, SpanSupport.Pillar, pillar.Name));
        }
    }

    private sealed record Crossing(Leg Own, double Distance, Leg Other, double OtherDistance);
}
