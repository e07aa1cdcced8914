using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;

namespace FeSolver.Ship.Loading;

/// <summary>A pillar or the edge of another plate that glass bears on, between two places where it meets the frame or another mullion.</summary>
/// <param name="Line">On the pillar's axis or the plate's mid-surface.</param>
/// <param name="Owner">The pillar, or the facet.</param>
internal sealed record Mullion(Segment Line, ElementOwner Owner)
{
    /// <param name="glass">A glazed opening's part of each facet that it crosses.</param>
    /// <param name="frame">The plating's edge around it. What lies along that is loaded through the plating.</param>
    public static Mullion[] Across(ShipStructure structure, List<(Facet Facet, Polygon Shape)> glass, Segment[] frame)
    {
        double tolerance = structure.Model.Tolerance;
        List<Mullion> found = [];
        foreach (var (facet, shape) in glass)
        {
            var near = Box.Around(facet.CornersOf(shape));
            foreach (var candidate in Pillars(structure, facet).Concat(Plates(structure, facet, near)))
            {
                var line = candidate.Line;
                var onGlass = new Segment(facet.Surface.Project(line.Start), facet.Surface.Project(line.End));
                if (!near.Overlaps(onGlass.Bounds, tolerance)) continue;
                var taken = frame.Select(edge => onGlass.Overlap(edge, tolerance)).Concat(found.Select(other => line.Overlap(other.Line, tolerance))).OfType<Stretch>();
                var free = Stretch.Common(facet.Covered([shape], onGlass, tolerance), onGlass.Whole.Without(taken));
                found.AddRange(free.Where(part => part.Length > 2 * tolerance).Select(part =>
                    candidate with { Line = new(line.AtShare(part.From / onGlass.Length), line.AtShare(part.To / onGlass.Length)) }));
            }
        }

        return [.. found.SelectMany(mullion => mullion.CutAt(found, tolerance))];
    }

    /// <summary>Its ends, and the share that each takes of a force beside it.</summary>
    public (Vec3 At, double Share)[] Reactions(Vec3 at)
    {
        double share = Math.Clamp(Line.ShareOf(at), 0, 1);
        return [(Line.Start, 1 - share), (Line.End, share)];
    }

    // A pillar may stand in the wall's plane, or against either face of it.
    private static IEnumerable<Mullion> Pillars(ShipStructure structure, Facet wall)
    {
        var model = structure.Model;
        foreach (var (index, pillar) in model.Pillars.Index())
        {
            double reach = model.Tolerance + (model.Plates[wall.Plate].Thickness + Math.Max(pillar.Profile.Depth, pillar.Profile.FlangeWidth)) / 2;
            bool touches = Math.Abs(wall.HeightOf(pillar.From)) <= reach && Math.Abs(wall.HeightOf(pillar.To)) <= reach;
            if (touches && Math.Abs(wall.Normal.Dot(pillar.Axis.Direction)) < 0.5) yield return new(pillar.Axis, new(ElementKind.Pillar, index));
        }
    }

    private static IEnumerable<Mullion> Plates(ShipStructure structure, Facet wall, Box near)
    {
        var model = structure.Model;
        foreach (var (index, other) in structure.Facets.Index())
        {
            if (other.Plate == wall.Plate || !model.Plates[other.Plate].IsSupporting || !near.Overlaps(other.Bounds(), model.Tolerance)) continue;
            var lines = other.Cut(wall.Normal, wall.Normal.Dot(wall.Surface.Base)) is { } cut
                ? other.Covered(other.Plating, cut, model.Tolerance).Select(cut.Part)
                : other.Plating.SelectMany(other.EdgesOf).Where(edge => Math.Abs(wall.HeightOf(edge.Middle)) <= model.Tolerance);
            foreach (var line in lines) yield return new(line, new(ElementKind.Plating, index));
        }
    }

    private IEnumerable<Mullion> CutAt(List<Mullion> others, double tolerance)
    {
        List<double> stops = [0];
        foreach (double stop in others.Where(other => other != this).Select(other => Line.Meeting(other.Line, tolerance)).OfType<double>().Order())
        {
            if (stop - stops[^1] > 2 * tolerance && Line.Length - stop > 2 * tolerance) stops.Add(stop);
        }

        stops.Add(Line.Length);
        return stops.Zip(stops.Skip(1), (from, to) => this with { Line = Line.Part(new(from, to)) });
    }
}
