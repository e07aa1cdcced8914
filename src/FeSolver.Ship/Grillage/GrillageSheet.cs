using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using static FeSolver.Ship.Structure.MemberLine;

namespace FeSolver.Ship.Grillage;

/// <summary>Plating that runs on in one plane, or nearly, with the lines of members on it. It makes one grillage.</summary>
internal sealed class GrillageSheet
{
    /// <summary>The cosine of 30 degrees. Plating that leans further from its mean plane is an arch.</summary>
    private const double Flat = 0.866;

    private readonly Junctions junctions;
    private readonly MemberLine[] allLines;
    private readonly Surface plane;

    private GrillageSheet(Junctions junctions, MemberLine[] lines, int[] facets, Vec3 normal)
    {
        (this.junctions, allLines, Facets) = (junctions, lines, facets);
        Lines = Array.FindAll(lines, line => line.Legs.Exists(leg => Has(leg.Facet)));
        Primaries = Array.FindAll(Lines, line => line.Rank == Role.Primary);
        IsDeck = Math.Abs(normal.Z) > 0.5;
        var webs = Primaries.SelectMany(line => line.Legs).Aggregate(Vec3.Zero, (sum, leg) => sum + leg.Web * leg.Line.Length);
        normal *= (IsDeck ? -normal.Z : normal.Dot(webs)) < 0 ? -1 : 1;
        var across = Math.Abs(normal.X) < 0.7 ? Vec3.UnitX : Vec3.UnitY;
        across = (across - normal * normal.Dot(across)).Unit;
        plane = new(Vec3.Zero, new(across, normal.Cross(across), normal));
    }

    /// <summary>In rising order.</summary>
    public int[] Facets { get; }

    public MemberLine[] Lines { get; }

    public MemberLine[] Primaries { get; }

    public bool IsDeck { get; }

    /// <summary>The way that deflections count: down on a deck, and towards the members on a wall.</summary>
    public Vec3 Normal => plane.Normal;

    public double Tolerance => junctions.Tolerance;

    /// <summary>The sheets that a plate and its mirror image lie in, with whatever other plating runs on from them.</summary>
    /// <exception cref="InputException">The plate is too curved.</exception>
    public static List<GrillageSheet> Of(string plate, Junctions junctions, MemberLine[] lines)
    {
        var facets = junctions.Facets;
        bool IsOwn(int facet) => junctions.PlateOf(facet).Name == plate;
        List<GrillageSheet> sheets = [];
        foreach (int start in lines.Where(line => line.Rank == Role.Primary).SelectMany(line => line.Legs).Select(leg => leg.Facet).Where(IsOwn).Distinct()
            .Order())
        {
            if (sheets.Exists(sheet => sheet.Has(start))) continue;
            int[] own = Joined(junctions, start, IsOwn);
            var normal = own.Aggregate(Vec3.Zero, (sum, facet) =>
                sum + facets[facet].Normal * Math.CopySign(facets[facet].Outline.Area, facets[facet].Normal.Dot(facets[start].Normal))).Unit;
            bool IsFlat(int facet) => Math.Abs(facets[facet].Normal.Dot(normal)) >= Flat;
            if (!own.All(IsFlat))
                throw new InputException(junctions.PlateOf(start).Origin,
                    $"plate '{plate}' curves over 30 degrees from its mean plane, and a grillage is flat; use 'fesolver check'");
            sheets.Add(new(junctions, lines, Joined(junctions, start, IsFlat), normal));
        }

        return sheets;
    }

    public bool Has(int facet) => Array.BinarySearch(Facets, facet) >= 0;

    public Vec2 ToPlane(Vec3 point) => plane.ToPlane(point);

    public Vec3 ToSpace(Vec2 point, Facet facet)
    {
        var foot = plane.ToSpace(point);
        return foot - Normal * (facet.HeightOf(foot) / facet.Normal.Dot(Normal));
    }

    /// <summary>A facet's normal, to the side that deflections count.</summary>
    public Vec3 NormalOf(int facet) => junctions.Facets[facet].Normal * Math.Sign(junctions.Facets[facet].Normal.Dot(Normal));

    /// <summary>Null if it is no member.</summary>
    public MemberLine? HolderOf(Hold hold) => allLines.ElementAtOrDefault(hold.By);

    /// <summary>Whether what touches a line is a wall or a pillar that rises from a deck to nothing fixed.</summary>
    public bool IsFromAbove(MemberLine line, Hold hold)
    {
        var model = junctions.Model;
        Vec3[] corners = !IsDeck ? [] : hold.Kind switch
        {
            SpanSupport.Pillar => [.. model.Pillars.Where(pillar => pillar.Name == hold.Name).SelectMany(pillar => new[] { pillar.From, pillar.To })],
            SpanSupport.Plate => [.. model.Plates.Where(plate => plate.Name == hold.Name).SelectMany(plate => plate.Outlines).SelectMany(outline => outline)],
            _ => [],
        };
        if (corners.Length == 0) return false;
        double level = line.PointAt(hold.Distance).Z, below = level - corners.Min(corner => corner.Z), above = corners.Max(corner => corner.Z) - level;
        return below < 0.05 * above && !corners.Any(corner => corner.Z > level + above / 2
            && model.Supports.Any(support => support.Fixed.HasFlag(Freedoms.T3) && support.Region.Contains(corner, Tolerance)));
    }

    public Catchments Catchments(LooseEdges loose)
    {
        var legs = Lines.SelectMany(line => line.Legs).Where(leg => Has(leg.Facet)).ToList();
        var walls = new BearingWalls(junctions, allLines, loose);
        var ground = Facets.SelectMany(facet => walls.On(facet, Role.Primary, line => line.Rank == Role.Secondary)).Concat(legs.SelectMany(leg =>
            Stretch.Common(leg.Owner.Backed.Select(part => new Stretch(part.From - leg.From, part.To - leg.From)), [leg.Line.Whole]).Select(leg.Line.Part)));
        Carrier[] carriers =
        [
            .. ground.Select(line => new Carrier(ToPlane(line.Start), ToPlane(line.End))),
            .. legs.Select(leg => new Carrier(ToPlane(leg.Line.Start), ToPlane(leg.Line.End), leg.Owner, new(leg.From, leg.From + leg.Line.Length))),
        ];
        var corners = Facets.Select(facet => junctions.Facets[facet]).SelectMany(facet => facet.CornersOf(facet.Outline)).Select(ToPlane);
        var outline = new MultiPoint([.. corners.Select(corner => new Point(corner.X, corner.Y))]).ConvexHull();
        Vec2[] hull = [.. outline.Coordinates.Skip(1).Select(point => new Vec2(point.X, point.Y))];
        if (Vec2.AreaOf(hull) < 0) Array.Reverse(hull);
        return new(hull, Rail.Of(carriers, Tolerance), Tolerance);
    }

    /// <summary>The distance along a line of its point that is nearest to a point.</summary>
    public static double DistanceOn(MemberLine line, Vec3 point)
    {
        var nearest = line.Legs.MinBy(leg => leg.Line.DistanceTo(point))!;
        return nearest.From + Math.Clamp(nearest.Line.Along(point), 0, nearest.Line.Length);
    }

    private static int[] Joined(Junctions junctions, int start, Func<int, bool> belongs)
    {
        HashSet<int> found = [start];
        for (var open = new Stack<int>([start]); open.TryPop(out int next);)
        {
            foreach (int facet in junctions.Sheet(next).Where(belongs).Where(found.Add)) open.Push(facet);
        }

        return [.. found.Order()];
    }
}
