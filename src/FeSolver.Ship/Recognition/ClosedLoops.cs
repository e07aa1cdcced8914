using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;
using static System.FormattableString;

namespace FeSolver.Ship.Recognition;

/// <summary>The areas that curves in one plane enclose. A loop within a loop is a hole, and one within that is solid again.</summary>
internal sealed class ClosedLoops
{
    private readonly Surface plane;
    private readonly Gaps gaps;
    private readonly Linework linework;
    private readonly Polygonizer polygonizer = new();
    private readonly Dictionary<Coordinate, Curve> curveAt = [];
    private readonly ILookup<bool, Polygon> fields;

    public ClosedLoops(Curve[] curves, Surface plane, Gaps gaps)
    {
        (this.plane, this.gaps, linework) = (plane, gaps, new(curves, plane, gaps));
        foreach (var edge in linework.Edges)
        {
            polygonizer.Add(new LineString([edge.Line.P0, edge.Line.P1]) { UserData = edge.Curve });
            curveAt[edge.Line.P0] = curveAt[edge.Line.P1] = edge.Curve;
        }

        Polygon[] found = [.. polygonizer.GetPolygons().Cast<Polygon>()];
        if (found.Length > 4 * Plate.MaxOpenings)
            throw curves[0].Error($"the lines on the layer of this {curves[0].Kind} enclose over {4 * Plate.MaxOpenings} areas; check the layer");
        var holes = Within(found.SelectMany(field => field.Holes));
        fields = found.ToLookup(field => holes(field.InteriorPoint.Coordinate) % 2 == 0);
    }

    public DrawnPlate[] Plates(DiagnosticLog log)
    {
        var areas = Shapes.Union(fields[true]);
        var (inHole, inArea) = (Within(areas.SelectMany(area => area.Holes)), Within(areas.Select(area => area.Shell)));
        AccountForStrays(point => inHole(point) > 0 && inHole(point) == inArea(point), log);

        // A notch drawn across the edge, or a member on the wrong layer, would become plating unseen.
        var sides = fields[true].SelectMany(FacetGeometry.Rings).Select(ring => ring.Coordinates).SelectMany(ring => ring.Zip(ring.Skip(1))).ToHashSet();
        Figure.WarnLeftOut(
            log,
            linework.Edges.Where(edge => sides.Contains((edge.Line.P0, edge.Line.P1)) && sides.Contains((edge.Line.P1, edge.Line.P0)))
                .Select(edge => edge.Curve).Distinct(),
            "has plating on both sides and is taken for a seam; if it bounds a notch, put that on a layer of 'openings'");
        return [.. areas.Select(area => new DrawnPlate([Shapes.Cleaned(plane, area, gaps.Noise)], [.. area.Holes.Select(OpeningOf)], CurveOf(area.Shell)))];
    }

    public Opening[] Openings(DiagnosticLog log)
    {
        var areas = Shapes.Union(fields.SelectMany(same => same));
        var inArea = Within(areas.Select(area => area.Shell));
        AccountForStrays(point => inArea(point) > 0, log);
        Figure.WarnLeftOut(log, fields[false].Select(field => CurveOf(field.Shell)), "lies within another opening, which is the one that is cut");
        return [.. areas.Select(area => OpeningOf(area.Shell))];
    }

    // How many of the rings a point lies within.
    private static Func<Coordinate, int> Within(IEnumerable<LinearRing> rings)
    {
        var areas = rings.Select(ring => (Bounds: ring.EnvelopeInternal, Inside: new IndexedPointInAreaLocator(ring))).ToArray();
        return point => areas.Count(area => area.Bounds.Contains(point) && area.Inside.Locate(point) == NetTopologySuite.Geometries.Location.Interior);
    }

    private Curve CurveOf(LinearRing ring) => ring.Coordinates.Select(curveAt.GetValueOrDefault).FirstOrDefault(curve => curve != null)
        ?? linework.Edges.MinBy(edge => edge.Line.Distance(ring.Coordinate))!.Curve;

    private Opening OpeningOf(LinearRing ring) =>
        Fillets.Recover([.. ring.Coordinates.Skip(1).Select(point => (plane.ToSpace(point), linework.ArcAt(point)))], gaps.Noise, CurveOf(ring).Origin);

    // A line that bounds nothing is harmless in a hole. Elsewhere it may be an outline or an opening that failed to close.
    private void AccountForStrays(Func<Coordinate, bool> inHole, DiagnosticLog log)
    {
        var lengths = linework.Edges.GroupBy(edge => edge.Curve).ToDictionary(same => same.Key, same => same.Sum(edge => edge.Line.Length));
        var strays = polygonizer.GetDangles().Concat(polygonizer.GetCutEdges()).Concat(polygonizer.GetInvalidRingLines().Where(line => line.UserData != null))
            .Where(line => !inHole(line.Centroid.Coordinate)).GroupBy(line => (Curve)line.UserData)
            .Select(same => (Curve: same.Key, Length: same.Sum(line => line.Length))).Where(stray => stray.Length > 2 * gaps.Widest)
            .ToLookup(stray => stray.Length > lengths[stray.Curve] / 2, stray => stray.Curve);
        Figure.WarnLeftOut(log, strays[false], "runs on past the outline, and is cut back to it");
        if (strays[true].ToHashSet() is not { Count: > 0 } open) return;

        var ends = linework.LooseEnds();
        var (end, edge) = ends.Find(loose => open.Contains(loose.Edge.Curve));
        if (edge == null) throw open.First().Error($"{open.First().Words} is part of no closed outline; move it to another layer");
        double nearest = ends.Select(other => other.Point.Distance(end)).Where(distance => distance > 0).DefaultIfEmpty().Min();
        string gap = nearest > 0 ? Invariant($", {nearest:0.#} mm from the nearest loose end") : "";
        log.Error(edge.Curve.Origin,
            $"the outline is not closed: {edge.Curve.Words} ends at {plane.ToSpace(end)}{gap}; close it, raise 'gap', or move it to another layer");
    }
}
