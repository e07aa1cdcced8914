namespace FeSolver.Ship.Structure;

/// <summary>Members of one rank that run end to end, and so bend as one beam. Places on it are distances from its start.</summary>
internal sealed class MemberLine
{
    private MemberLine(int number, Member[] members, List<(int Member, bool IsReversed)> chain)
    {
        Index = number;
        foreach (var (index, reversed) in chain)
        {
            var (member, from) = (members[index], Length);
            foreach (var segment in reversed ? Enumerable.Reverse(member.Path) : member.Path)
            {
                var line = segment.Line;
                Legs.Add(new(this, member, segment.Facet, reversed ? line.Reversed : line, segment.Web, Length));
                Length += line.Length;
            }

            Parts.Add(new(index, new(from, Length), reversed));
        }
    }

    /// <summary>Among the structure's lines.</summary>
    public int Index { get; }

    public List<Leg> Legs { get; } = [];

    public List<Part> Parts { get; } = [];

    public double Length { get; }

    public Role Rank => Legs[0].Member.Group.Rank;

    /// <summary>Everything that touches it, and may hold it.</summary>
    public List<Hold> Contacts { get; } = [];

    /// <summary>Where other lines on its plating meet it.</summary>
    public List<Crossing> Crossings { get; } = [];

    public List<Stretch> AlongWalls { get; } = [];

    public List<Stretch> AlongSupports { get; } = [];

    /// <summary>The contacts that do hold it.</summary>
    public List<Hold> Holds { get; } = [];

    /// <summary>The stretches in which a wall or a support carries it.</summary>
    public List<Stretch> Backed { get; } = [];

    public static MemberLine[] Of(Member[] members, Junctions junctions)
    {
        // End 2 m is member m's start, and 2 m + 1 its other end.
        (MemberSegment Segment, Vec3 Point, Vec3 Outward) End(int end)
        {
            var segment = members[end / 2].Path[end % 2 == 0 ? 0 : ^1];
            var (point, other) = end % 2 == 0 ? (segment.Start, segment.End) : (segment.End, segment.Start);
            return (segment, point, (point - other).Unit);
        }

        var ends = Enumerable.Range(0, 2 * members.Length).Select(End).ToArray();
        var endsOn = Enumerable.Range(0, ends.Length).ToLookup(end => ends[end].Segment.Facet);
        int[] joined = [.. ends.Select(_ => -1)];
        for (int end = 0; end < ends.Length; end++)
        {
            if (joined[end] >= 0) continue;
            var own = ends[end];
            joined[end] = junctions.Sheet(own.Segment.Facet).SelectMany(facet => endsOn[facet]).FirstOrDefault(
                other => other / 2 != end / 2 && joined[other] < 0 && own.Point.DistanceTo(ends[other].Point) <= junctions.Tolerance
                    && own.Outward.Dot(ends[other].Outward) < -Tolerances.Smooth && members[other / 2].Group.Rank == members[end / 2].Group.Rank,
                -1);
            if (joined[end] >= 0) joined[joined[end]] = end;
        }

        // Lines with a loose end come first; what is left are rings.
        bool[] used = new bool[members.Length];
        List<MemberLine> lines = [];
        foreach (int start in Enumerable.Range(0, ends.Length).OrderBy(end => joined[end] >= 0))
        {
            List<(int, bool)> chain = [];
            for (int end = start; end >= 0 && !used[end / 2]; end = joined[end ^ 1])
            {
                used[end / 2] = true;
                chain.Add((end / 2, end % 2 == 1));
            }

            if (chain.Count > 0) lines.Add(new(lines.Count, members, chain));
        }

        return [.. lines];
    }

    public Leg LegAt(double distance) => Legs.FindLast(leg => leg.From <= distance) ?? Legs[0];

    public Vec3 PointAt(double distance) => LegAt(distance).Line.At(distance - LegAt(distance).From);

    /// <summary>Whether something holds it, and it does not rest on members of lower rank.</summary>
    public bool Stands => Holds.Exists(hold => hold.Kind != SpanSupport.Symmetry) && !Holds.Exists(hold => hold.Claim == Claim.LastResort);

    public bool IsHeldAt(double distance, double tolerance) =>
        Holds.Exists(hold => hold.Kind != SpanSupport.Symmetry && Math.Abs(hold.Distance - distance) <= tolerance)
        || Backed.Exists(stretch => stretch.From <= distance && distance <= stretch.To);

    /// <summary>A straight run on one facet, starting <paramref name="From"/> along its line.</summary>
    internal sealed record Leg(MemberLine Owner, Member Member, int Facet, Segment Line, Vec3 Web, double From)
    {
        /// <summary>The axis that it bends about.</summary>
        public Vec3 Aside { get; } = Line.Direction.Cross(Web);
    }

    /// <summary>The stretch of the line that one member makes up.</summary>
    internal sealed record Part(int Member, Stretch Stretch, bool IsReversed)
    {
        public double OnMember(double distance) => Math.Clamp(IsReversed ? Stretch.To - distance : distance - Stretch.From, 0, Stretch.Length);
    }

    /// <summary>A place where something touches the line, or holds it.</summary>
    /// <param name="Clamps">Against turning too, whether or not the line goes on.</param>
    /// <param name="By">Index of the line that it is; -1 if it is no member.</param>
    internal sealed record Hold(double Distance, SpanSupport Kind, string Name = "", bool Clamps = false, int By = -1)
    {
        public Claim Claim { get; init; } = Claim.Touches;

        /// <summary>A wall with a frame in the plane of the web, which clamps the line if that frame is held itself.</summary>
        public bool HasFrame { get; init; }
    }

    internal sealed record Crossing(Leg Own, double Distance, Leg Other, double OtherDistance);
}
