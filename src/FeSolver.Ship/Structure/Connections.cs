using static System.FormattableString;

namespace FeSolver.Ship.Structure;

/// <summary>Warns of parts that nearly meet, and refuses a part that no path joins to a support.</summary>
internal sealed class Connections(Junctions junctions, DiagnosticLog log)
{
    private readonly ShipModel model = junctions.Model;
    private readonly Facet[] facets = junctions.Facets;
    private readonly double tolerance = junctions.Tolerance, near = Tolerances.NearMiss * junctions.Tolerance;

    /// <summary>Where a pillar's axis meets a facet's plating.</summary>
    public static Vec3? Landing(Segment pillar, Facet facet, double tolerance)
    {
        double start = facet.HeightOf(pillar.Start), end = facet.HeightOf(pillar.End);
        if (Math.Abs(start) <= tolerance && Math.Abs(end) <= tolerance)
            return facet.Covered(facet.Plating, pillar, tolerance) is [var along, ..] ? pillar.At(along.Middle) : EndOn(pillar, facet, tolerance);
        var point = Vec3.Lerp(pillar.Start, pillar.End, start == end ? 0 : Math.Clamp(start / (start - end), 0, 1));
        return Math.Abs(facet.HeightOf(point)) <= tolerance && facet.Nearest(point).DistanceTo(point) <= tolerance ? point : null;
    }

    public void Check()
    {
        var reported = new HashSet<(string, string)>();
        for (int facet = 0; facet < facets.Length; facet++) WarnOfEdges(facet, reported);
        foreach (var pillar in model.Pillars)
        {
            WarnOfEnd(pillar, pillar.From);
            WarnOfEnd(pillar, pillar.To);
        }

        if (model.Supports.Length > 0) CheckSupports();
    }

    private static Vec3? EndOn(Segment pillar, Facet facet, double tolerance) =>
        new[] { pillar.Start, pillar.End }.Where(end => facet.Nearest(end).DistanceTo(end) <= tolerance).Cast<Vec3?>().FirstOrDefault();

    private static string Bearing(Vec3 offset) => (Outlines.MainAxis(offset), Outlines.Positive(offset) == offset) switch
    {
        (0, var ahead) => ahead ? "forward of" : "aft of",
        (1, var port) => port ? "to port of" : "to starboard of",
        (_, var up) => up ? "above" : "below",
    };

    private void WarnOfEdges(int index, HashSet<(string, string)> reported)
    {
        var (facet, plate) = (facets[index], junctions.PlateOf(index));
        foreach (var others in junctions.Near[index].Where(other => facets[other].Plate != facet.Plate).GroupBy(other => junctions.PlateOf(other).Name))
        {
            foreach (var edge in facet.EdgesOf(facet.Outline))
            {
                List<Stretch> Within(double reach) => Stretch.Merged(others.SelectMany(other => facets[other].Covered([facets[other].Outline], edge, reach)));

                var close = Within(near);
                if (close.Count == 0) continue;

                // An edge at which the plate itself runs on is no end of it.
                var runsOn = junctions.On(index).Where(junction => junction.Kind == JunctionKind.Seam)
                    .Select(junction => edge.Overlap(junction.Line, tolerance));
                var joined = Within(tolerance).Concat(runsOn.OfType<Stretch>()).ToList();
                foreach (var miss in close.SelectMany(part => part.Without(joined)).Where(miss => miss.Length > 2 * near))
                {
                    var point = edge.At(miss.Middle);
                    var offset = others.Select(other => point - facets[other].Nearest(point)).MinBy(gap => gap.Length);
                    if (offset.Length <= tolerance || offset.Length > near) continue;

                    // Of two plates that miss each other, the one to name is the one that would reach the other by growing in its own plane.
                    bool outOfPlane = Math.Abs(offset.Unit.Dot(facet.Normal)) > 0.99,
                        past = offset.Dot(facet.Normal.Cross(edge.Direction)) * (facet.Outline.Shell.IsCCW ? 1 : -1) < 0;
                    if (outOfPlane && others.All(other => Math.Abs(facets[other].Normal.Dot(facet.Normal)) <= Tolerances.Smooth)) continue;
                    if (reported.Contains((others.Key, plate.Name)) || !reported.Add((plate.Name, others.Key))) continue;
                    log.Warn(plate.Origin, past && !outOfPlane
                        ? Invariant($"plate '{plate.Name}' runs {offset.Length:0.#} mm past plate '{others.Key}' at {point}; end it there, or raise 'tolerance'")
                        : Invariant($"plate '{plate.Name}' stops {offset.Length:0.#} mm {Bearing(offset)} plate '{others.Key}' at {point} and is not joined to it there; close the gap, or raise 'tolerance'"));
                }
            }
        }
    }

    private void WarnOfEnd(Pillar pillar, Vec3 end)
    {
        if (model.Supports.Any(support => support.Region.Contains(end, tolerance))) return;
        if (model.Pillars.Any(other => !ReferenceEquals(other, pillar) && other.Axis.DistanceTo(end) <= tolerance)) return;
        var nearest = Enumerable.Range(0, facets.Length).Where(facet => junctions.Bounds[facet].Contains(end, 20 * near))
            .Select(facet => (Plate: junctions.PlateOf(facet), Offset: end - facets[facet].Nearest(end))).OrderBy(found => found.Offset.Length)
                .FirstOrDefault();
        if (nearest.Plate == null) log.Warn(pillar.Origin, $"pillar '{pillar.Name}' ends at {end}, where it meets nothing; check that end");
        else if (nearest.Offset.Length > tolerance)
            log.Warn(pillar.Origin, Invariant($"pillar '{pillar.Name}' stops {nearest.Offset.Length:0.#} mm {Bearing(nearest.Offset)} plate '{nearest.Plate.Name}'; end it on the plate"));
    }

    // Parts are the facets, then the pillars.
    private void CheckSupports()
    {
        Segment[] pillars = [.. model.Pillars.Select(pillar => pillar.Axis)];
        var parts = new DisjointSets(facets.Length + pillars.Length + 1);
        int ground = facets.Length + pillars.Length;
        for (int facet = 0; facet < facets.Length; facet++)
        {
            foreach (var junction in junctions.On(facet).Where(junction => junction.Kind < JunctionKind.Support)) parts.Union(facet, junction.Other);
        }

        for (int pillar = 0; pillar < pillars.Length; pillar++)
        {
            var bounds = pillars[pillar].Bounds;
            for (int other = 0; other < facets.Length + pillar; other++)
            {
                bool meets = other < facets.Length
                    ? junctions.Bounds[other].Overlaps(bounds, tolerance) && Landing(pillars[pillar], facets[other], tolerance) != null
                    : pillars[pillar].Meeting(pillars[other - facets.Length], tolerance) != null;
                if (meets) parts.Union(facets.Length + pillar, other);
            }
        }

        foreach (var support in model.Supports)
        {
            int[] held = [.. Enumerable.Range(0, ground).Where(part => part < facets.Length
                ? Reaches(support.Region, part, tolerance)
                : pillars[part - facets.Length].Within(support.Region, tolerance) != null)];
            foreach (int part in held) parts.Union(part, ground);
            if (held.Length == 0) log.Error(support.Origin, "this support touches no plate or pillar; check its position");
            var heldPlates = held.Where(part => part < facets.Length).Select(facet => facets[facet].Plate).ToHashSet();
            foreach (int facet in Enumerable.Range(0, facets.Length)
                .Where(facet => !heldPlates.Contains(facets[facet].Plate) && Reaches(support.Region, facet, near)))
                log.Warn(support.Origin, Invariant($"plate '{junctions.PlateOf(facet).Name}' stops less than {near} mm short of this support and is not held by it; close the gap"));
        }

        foreach (int part in Enumerable.Range(0, ground).Where(part => parts.Find(part) != parts.Find(ground)).DistinctBy(parts.Find))
        {
            var (what, origin) = part < facets.Length
                ? ($"plate '{junctions.PlateOf(part).Name}'", junctions.PlateOf(part).Origin)
                : ($"pillar '{model.Pillars[part - facets.Length].Name}'", model.Pillars[part - facets.Length].Origin);
            log.Error(origin, $"{what} is unsupported: nothing joins it to a support; make it meet the structure, or support it");
        }
    }

    private bool Reaches(Box region, int facet, double margin) => region.Overlaps(junctions.Bounds[facet], margin)
        && facets[facet].PlaneWithin(region, margin, margin) is { } within && Array.Exists(facets[facet].Plating, within.Intersects);
}
