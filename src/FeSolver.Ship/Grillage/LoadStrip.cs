using FeSolver.Ship.Loading;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Grillage;

/// <summary>The plating that loads a short stretch of a rail, known by its breadth and its middle at the stretch's two Gauss points.</summary>
internal sealed record LoadStrip(Rail Rail, Stretch Stretch, (double Breadth, Vec3 Middle) First, (double Breadth, Vec3 Middle) Second)
{
    /// <summary>In mm: short enough for a straight line to follow a load that varies along it.</summary>
    private const double Longest = 500;

    private static readonly double GaussShare = 0.5 - Math.Sqrt(3) / 6;

    /// <summary>The strips of a shape: those of each catchment that it reaches.</summary>
    public static IEnumerable<LoadStrip> Of(PatchShape shape, Facet facet, GrillageSheet sheet, Catchments catchments)
    {
        Vec2[][] rings =
            [.. FacetGeometry.Rings(shape.Shape).Select(ring => ring.Coordinates.Skip(1).Select(point => sheet.ToPlane(facet.ToSpace(point))).ToArray())];
        foreach (var (number, ring) in rings.Index())
        {
            if (Vec2.AreaOf(ring) > 0 != (number == 0)) Array.Reverse(ring);
        }

        var bounds = Array.ConvertAll(rings, Vec2.Bounds);
        return catchments.All.SelectMany(catchment =>
        {
            var (rail, (min, max)) = (catchment.Rail, catchment.Bounds);
            var near = rings.Where((_, i) => bounds[i].Min.X < max.X && bounds[i].Max.X > min.X && bounds[i].Min.Y < max.Y && bounds[i].Max.Y > min.Y);
            var clipped = near.Select(ring => Rings.Sides(catchment.Corners).Where(edge => (edge.End - edge.Start).Length > 1e-6)
                .Aggregate(ring, (part, edge) => Rings.Clip(part, point => (edge.End - edge.Start).Cross(point - edge.Start), Vec2.Lerp)));
            return Along(rail, [.. clipped.SelectMany(ring =>
                Rings.Sides(Array.ConvertAll(ring, point => new Vec2(rail.Along(point), rail.Off(point)))))], facet, sheet);
        });
    }

    /// <summary>The linear load through two values at the Gauss points. It has the force and the moment of the true one.</summary>
    public GridLoad Through(double first, double second)
    {
        double beyond = (second - first) * GaussShare / (1 - 2 * GaussShare);
        return new(Stretch.From, Stretch.To, first - beyond, second + beyond);
    }

    // The edges are in the rail's own axes: along it, and off it.
    private static IEnumerable<LoadStrip> Along(Rail rail, (Vec2 Start, Vec2 End)[] edges, Facet facet, GrillageSheet sheet)
    {
        double lean = Math.Abs(facet.Normal.Dot(sheet.Normal));
        (double Breadth, Vec3 Middle) Across(double along)
        {
            double breadth = 0, moment = 0;
            foreach (var (start, end) in edges)
            {
                if (start.X < along == end.X < along) continue;
                double off = Vec2.Lerp(start, end, (along - start.X) / (end.X - start.X)).Y, sign = start.X < along ? -1 : 1;
                (breadth, moment) = (breadth + sign * off, moment + sign * off * off / 2);
            }

            return breadth > 1e-6 ? (breadth / lean, sheet.ToSpace(rail.At(along, moment / breadth), facet)) : default;
        }

        double[] breaks = [.. edges.Select(edge => edge.Start.X).Order()];
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)).Where(pair => pair.Second - pair.First > 1e-7))
        {
            int count = (int)Math.Ceiling((to - from) / Longest - 1e-9);
            for (int i = 0; i < count; i++)
            {
                var part = new Stretch(from + (to - from) * i / count, from + (to - from) * (i + 1) / count);
                var (first, second) = (Across(part.From + GaussShare * part.Length), Across(part.To - GaussShare * part.Length));
                if (first.Breadth > 0 && second.Breadth > 0) yield return new(rail, part, first, second);
            }
        }
    }
}
