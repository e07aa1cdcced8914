using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;

namespace FeSolver.Ship.Meshing.Geometry;

/// <summary>A flat surface to be filled with shells: a plate's facet, or a strip of a member's web or flange.</summary>
internal sealed class Sheet
{
    private readonly Vec2[][][] zones;
    private readonly Vec2[][] rings;

    /// <param name="zones">For each zone its outer ring and then its holes, without the first point repeated.</param>
    public Sheet(ElementOwner owner, Surface surface, Vec3[][][] zones)
    {
        (Owner, Surface) = (owner, surface);
        this.zones = Array.ConvertAll(zones, zone => Array.ConvertAll(zone, ring => Array.ConvertAll(ring, Surface.ToPlane)));
        rings = [.. this.zones.SelectMany(zone => zone)];
        Sides = [.. zones.SelectMany(zone => zone).SelectMany(ring => ring.Select((point, i) => new Segment(point, ring[(i + 1) % ring.Length])))];
        Bounds = Sides.Length == 0 ? new(surface.Base, surface.Base) : Box.Around([.. Sides.Select(side => side.Start)]);
        Area = this.zones.Sum(zone => 2 * Math.Abs(Vec2.AreaOf(zone[0])) - zone.Sum(ring => Math.Abs(Vec2.AreaOf(ring))));
    }

    public ElementOwner Owner { get; }

    public Surface Surface { get; }

    public Segment[] Sides { get; }

    public Box Bounds { get; }

    public double Area { get; }

    /// <summary>Its breadth, which bounds both its elements' length and how far its lines may be merged.</summary>
    public required double Width { get; init; }

    /// <summary>From its nodes to its true mid-surface, along its normal.</summary>
    public double Offset { get; set; }

    /// <summary>The outlines of openings whose short, equal sides stand for arcs.</summary>
    public Vec3[][] RoundedOpenings { get; init; } = [];

    public static Sheet Of(Facet facet, int index)
    {
        Vec3[] Ring(LineString ring) => [.. ring.Coordinates.SkipLast(1).Select(facet.ToSpace)];

        Vec3[][][] zones = [.. facet.Zones.Select(zone => (Vec3[][])[Ring(zone.Shape.Shell), .. zone.Shape.Holes.Select(Ring)])];
        return new(new(ElementKind.Plating, index), facet.Surface, zones)
        {
            Width = 2 * facet.Outline.Area / facet.Outline.Length,
            RoundedOpenings = [.. facet.Openings.Where(hole => hole.Opening.Radii.Any(radius => radius > 0)).Select(hole => Ring(hole.Shape.Shell))],
        };
    }

    /// <summary>The zone that holds a point, or -1 outside the sheet and in its openings.</summary>
    public int ZoneAt(Vec2 point)
    {
        for (int zone = 0; zone < zones.Length; zone++)
        {
            bool inside = false;
            foreach (var ring in zones[zone]) inside ^= point.IsInside(ring);
            if (inside) return zone;
        }

        return -1;
    }

    /// <summary>Whether the point, seen along the normal, is on the sheet or within a tolerance of it.</summary>
    public bool Covers(Vec3 point, double tolerance)
    {
        var flat = Surface.ToPlane(point);
        if (ZoneAt(flat) >= 0) return true;
        foreach (var ring in rings)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                if (flat.DistanceTo(ring[before], ring[i]) <= tolerance) return true;
            }
        }

        return false;
    }

    /// <summary>The parts of a line in the sheet's plane that lie on the sheet.</summary>
    public List<Segment> Clip(Segment line, double tolerance)
    {
        Vec2 a = Surface.ToPlane(line.Start), b = Surface.ToPlane(line.End), along = b - a;
        double length = along.Length, reach = tolerance * length;
        List<double> cuts = [0, 1];
        foreach (var ring in rings)
        {
            double aside = along.Cross(ring[^1] - a);
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                double previous = aside;
                aside = along.Cross(ring[i] - a);
                if (Math.Abs(aside) <= reach) cuts.Add(ring[i].ShareOf(a, b));
                else if (aside * previous < 0 && Math.Abs(previous) > reach && Vec2.Crossing(a, b, ring[before], ring[i]) is { } share) cuts.Add(share);
            }
        }

        cuts.Sort();
        List<Segment> parts = [];
        double start = 0, end = 0;
        for (int i = 1; i <= cuts.Count; i++)
        {
            if (i < cuts.Count && ((cuts[i] - cuts[i - 1]) * length < 1e-6 || Covers(line.AtShare((cuts[i - 1] + cuts[i]) / 2), tolerance)))
            {
                end = cuts[i];
                continue;
            }

            if ((end - start) * length > tolerance) parts.Add(new(line.AtShare(start), line.AtShare(end)));
            if (i < cuts.Count) start = end = cuts[i];
        }

        return parts;
    }

    /// <summary>Where another plane cuts this one, long enough to span the sheet; null if they are parallel.</summary>
    public Segment? Cut(Vec3 point, Vec3 normal)
    {
        var along = Surface.Normal.Cross(normal);
        if (along.Length < 1e-6) return null;
        along = along.Unit;
        Vec3 across = along.Cross(Surface.Normal), middle = Surface.Project((Bounds.Min + Bounds.Max) / 2);
        middle += across * (normal.Dot(point - middle) / normal.Dot(across));
        double reach = Bounds.Min.DistanceTo(Bounds.Max);
        return new(middle - along * reach, middle + along * reach);
    }
}
