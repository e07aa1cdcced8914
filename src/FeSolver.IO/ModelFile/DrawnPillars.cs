using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Recognition;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the entries under a drawing's <c>pillars</c>: circles that run to a given height, or lines in space.</summary>
internal sealed class DrawnPillars(ModelContext context, Layers layers, Gaps gaps, Facet[] facets)
{
    public IEnumerable<Pillar> Read(YamlValue map, int index)
    {
        map.Allow("name", "layer", "mirror", "to", "trim", "profile", "material");
        var layer = map.Required("layer");
        if (layers.Height != null && map["to"] == null) throw map.Error("stands in a plan; give 'to', the z of the pillars' other end");
        var curves = layers.Curves(layer);
        var places = map["to"] is { } to ? Upright(curves, context.Coordinates.Along(to, 2)) : [.. DrawnLine.Of(curves, gaps).Select(Landed)];
        return places.Count > 0 ? new SupportReader(context).ReadPillars(map, index, places)
            : throw layer.Error($"of {map.Key} holds no circle; draw one around each pillar");
    }

    // A tube drawn with both its faces is one pillar.
    private List<(Segment, Origin)> Upright(Curve[] curves, double height)
    {
        var closed = curves.ToLookup(curve => curve.Strokes[0].Start.DistanceTo(curve.Strokes[^1].End) <= gaps.Tolerance);
        Figure.WarnLeftOut(context.Log, closed[false], "is no circle or closed outline, so it gives no pillar");
        List<(Segment Line, Origin)> pillars = [];
        foreach (var curve in closed[true])
        {
            var centre = Outlines.Mean([.. curve.Strokes.Select(stroke => stroke.Start)]);
            centre = new(Math.Round(centre.X, 6) + 0.0, Math.Round(centre.Y, 6) + 0.0, Math.Round(centre.Z, 6) + 0.0);
            if (pillars.Exists(pillar => pillar.Line.Start.DistanceTo(centre) <= gaps.Widest + gaps.Tolerance)) continue;
            pillars.Add((new(centre, centre with { Z = height }), curve.Origin));
            if (pillars.Count > StructureBuilder.MaxPillars)
                throw curve.Error($"{curve.Words} makes over {StructureBuilder.MaxPillars} pillars; check the layer");
        }

        return [.. pillars.OrderBy(pillar => (pillar.Line.Start.X, pillar.Line.Start.Y))];
    }

    private (Segment, Origin) Landed(DrawnLine drawn)
    {
        Vec3 Moved(Vec3 end)
        {
            var step = drawn.Line.Direction * Math.Max(gaps.Widest, gaps.Noise);
            var target = facets.Where(facet => Math.Abs(facet.Normal.Dot(drawn.Line.Direction)) > 0.3)
                .Select(facet => Connections.Landing(new(end - step, end + step), facet, gaps.Noise)).OfType<Vec3>().DefaultIfEmpty(end).MinBy(end.DistanceTo);
            gaps.Closed(end.DistanceTo(target), target, drawn.Source);
            return target;
        }

        return (new(Moved(drawn.Line.Start), Moved(drawn.Line.End)), drawn.Source.Origin);
    }
}
