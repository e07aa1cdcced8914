using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Structure;

/// <summary>Finds what touches each line of members: supports, pillars, other plates, and other members. A solve then shows which of them hold it.</summary>
internal sealed class MemberContacts(Junctions junctions, MemberLine[] lines)
{
    /// <summary>In mm. A beam that an opening cuts runs a little way past the carling that carries it.</summary>
    public const double LongestStub = 300;

    /// <summary>The sine of 20 degrees: directions nearer than that to a plane lie in it.</summary>
    private const double InPlane = 0.342;

    private readonly ShipModel model = junctions.Model;
    private readonly double tolerance = junctions.Tolerance;
    private readonly Symmetry symmetry = new(junctions.Model);
    private readonly ILookup<int, Leg> legsOn = lines.SelectMany(line => line.Legs).ToLookup(leg => leg.Facet);

    /// <summary>Fills each line's contacts and crossings.</summary>
    public void Find()
    {
        foreach (var leg in lines.SelectMany(line => line.Legs))
        {
            AddSupports(leg);
            AddWalls(leg);
            AddPillars(leg);
        }

        foreach (var line in lines)
        {
            line.Crossings.AddRange(Crossings(line));
            foreach (var crossing in line.Crossings)
            {
                if (ClaimOf(crossing) is not { } claim) continue;
                line.Contacts.Add(new(crossing.Distance, SpanSupport.Member, crossing.Other.Member.Name, By: crossing.Other.Owner.Index) { Claim = claim });
            }
        }
    }

    /// <summary>That of a member to hold another, by their ranks alone.</summary>
    public static Claim ClaimOf(Role holder, Role held) => holder > held ? Claim.HigherRank : holder < held ? Claim.LastResort : Claim.Touches;

    private static Claim? ClaimOf(Crossing crossing)
    {
        var (own, other) = (crossing.Own.Member.Group, crossing.Other.Member.Group);
        if (own.SupportedBy.Contains(other.Name)) return Claim.Stated;
        if (other.SupportedBy.Contains(own.Name)) return null;
        bool isEnd = Math.Min(crossing.Distance, crossing.Own.Owner.Length - crossing.Distance) <= LongestStub;
        return own.Rank == other.Rank && own.SupportedBy.Length > 0 && !isEnd ? Claim.LastResort : ClaimOf(other.Rank, own.Rank);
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

    private void Add(Leg leg, Stretch stretch, Hold hold)
    {
        var line = leg.Owner;
        line.Contacts.Add(hold with { Distance = leg.From + stretch.From });
        if (stretch.Length <= 2 * tolerance) return;
        line.Contacts.Add(hold with { Distance = leg.From + stretch.To });
        (hold.Kind == SpanSupport.Plate ? line.AlongWalls : line.AlongSupports).Add(new(leg.From + stretch.From, leg.From + stretch.To));
    }

    private void AddSupports(Leg leg)
    {
        foreach (var support in model.Supports)
        {
            // A plane of symmetry that a member lies in holds it only against a load that is not symmetric.
            if (symmetry.Through(leg.Line.Start, leg.Line.End).Any(plane => plane.Region == support.Region)) continue;
            if (leg.Line.Within(support.Region, tolerance) is not { } stretch) continue;
            bool clamps = Junctions.Stops(support.Fixed, leg.Aside, rotation: true);
            if (Junctions.Stops(support.Fixed, leg.Web)) Add(leg, stretch,
                new(0, SpanSupport.Boundary, support.IsCut ? "the next block" : "a support", clamps) { Claim = Claim.Fixed });
            else if (clamps && stretch.Length <= 2 * tolerance)
                Add(leg, stretch, new(0, SpanSupport.Symmetry, "its mirror image", true) { Claim = Claim.Fixed });
        }

        foreach (var place in leg.Member.Group.SupportedAt)
        {
            if (leg.Line.Within(place, tolerance) is { } stretch) Add(leg, stretch, new(0, SpanSupport.Boundary, "a stated support") { Claim = Claim.Stated });
        }
    }

    private void AddWalls(Leg leg)
    {
        foreach (var wall in junctions.On(leg.Facet).Where(junction => junction.Kind == JunctionKind.Wall))
        {
            var hold = new Hold(0, SpanSupport.Plate, junctions.PlateOf(wall.Other).Name, true);
            if (leg.Line.Overlap(wall.Line, tolerance) is { } along) Add(leg, along, hold);
            else if (leg.Line.Meeting(wall.Line, tolerance) is { } here)
                Add(leg, new(here, here), hold with { Clamps = IsInPlaneOfWeb(leg, wall.Other), HasFrame = HasFrame(leg, leg.Line.At(here), wall.Other) });
        }
    }

    // Plating alone resists no turning, unless it lies in the plane of the web; a frame in that plane does.
    private bool IsInPlaneOfWeb(Leg leg, int wall) => Math.Abs(junctions.Facets[wall].Normal.Dot(leg.Line.Direction)) < InPlane;

    private bool HasFrame(Leg leg, Vec3 point, int wall) =>
        junctions.Sheet(wall).SelectMany(facet => legsOn[facet]).Any(frame => frame.Owner != leg.Owner && frame.Owner.Rank >= leg.Owner.Rank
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
}
