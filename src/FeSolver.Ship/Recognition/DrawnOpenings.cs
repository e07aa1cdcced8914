using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Recognition;

/// <summary>Finds the plates that the loops on a layer of openings lie on.</summary>
internal sealed class DrawnOpenings(Gaps gaps, DiagnosticLog log)
{
    private readonly Dictionary<string, Curve[]> curves = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<Curve> seen = [];
    private readonly Dictionary<(Origin, string), bool> landed = [];

    /// <param name="read">Is asked only for a layer that is new.</param>
    public Opening[] Take(string layer, Func<Curve[]> read, Facet[] facets)
    {
        if (!curves.TryGetValue(layer, out var all)) curves[layer] = all = read();
        List<Opening> openings = [];
        foreach (var facet in facets)
        {
            Curve[] inPlane = [.. all.Where(curve => curve.Strokes.All(stroke => new[] { stroke.Start, stroke.At(0.5), stroke.End }.All(IsInPlane)))];
            seen.UnionWith(inPlane);
            if (inPlane.Length == 0) continue;
            Curve[] flat = [.. inPlane.Select(curve => (Curve)curve.Moved(facet.Surface.Project))];
            foreach (var opening in new ClosedLoops(flat, facet.Surface, gaps).Openings(log))
            {
                var name = (opening.Origin, Outlines.Mean(opening.Corners).ToString());
                bool lands = FacetGeometry.PolygonOf([.. opening.Corners.Select(facet.ToPlane)]).Envelope.Intersects(facet.Outline);
                landed[name] = lands || landed.GetValueOrDefault(name);
                if (lands) openings.Add(opening with { Reach = facets.Length > 1 ? gaps.Tolerance : opening.Reach });
            }

            bool IsInPlane(Vec3 point) => Math.Abs(facet.HeightOf(point)) <= Math.Max(gaps.Widest, gaps.Tolerance);
        }

        return [.. openings];
    }

    public void Report()
    {
        foreach (var curve in curves.Values.SelectMany(layer => layer).Where(curve => !seen.Contains(curve)))
            log.Error(curve.Origin, $"{curve.Words} lies in the plane of no plate that takes openings from it; move it, or change its layer");
        foreach (var (origin, place) in landed.Where(opening => !opening.Value).Select(opening => opening.Key))
            log.Error(origin, $"the opening at {place} lies on no plate that takes openings from its layer; move it, or change its layer");
    }
}
