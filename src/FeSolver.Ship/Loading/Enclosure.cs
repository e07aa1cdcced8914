using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>Tells the inside from the outside of walls that close a ring in plan, as a pool's do.</summary>
/// <param name="walls">The facets that may form the ring, together with their images in the planes of symmetry.</param>
internal sealed class Enclosure(IReadOnlyList<Facet> walls, Symmetry symmetry, double tolerance)
{
    // A point is inside if it sees a wall in this many directions.
    private const int Rays = 64;

    // A few facets are tried, since one may stand higher than the rest of the ring.
    private const int Trials = 3;

    /// <summary>1 if these facets' normals point inside, -1 if they point outside; null if both sides are alike.</summary>
    public int? InsideOf(IEnumerable<Facet> facets)
    {
        foreach (var facet in facets.Where(walls.Contains).OrderBy(facet => facet.Bounds().Min.Z).Take(Trials))
        {
            var centre = facet.ToSpace(facet.Outline.InteriorPoint.Coordinate);
            var section = SectionAt(centre.Z);
            var step = Flat(facet.Normal).Unit * (2 * tolerance);
            bool ahead = IsEnclosed(Flat(centre) + step, section), behind = IsEnclosed(Flat(centre) - step, section);
            if (ahead != behind) return ahead ? 1 : -1;
        }

        return null;
    }

    private static Vec2 Flat(Vec3 point) => new(point.X, point.Y);

    private static bool IsEnclosed(Vec2 point, List<Segment> section)
    {
        double reach = 2 * section.Select(line => (Flat(line.Start) - point).Length + line.Length).DefaultIfEmpty(0).Max();
        return Enumerable.Range(0, Rays).All(ray =>
        {
            var (sine, cosine) = Math.SinCos(Math.Tau * (ray + 0.5) / Rays);
            var far = point + new Vec2(cosine, sine) * reach;
            return section.Exists(line => Vec2.Crossing(point, far, Flat(line.Start), Flat(line.End)) != null);
        });
    }

    private List<Segment> SectionAt(double height)
    {
        List<Segment> section = [];
        foreach (var wall in walls)
        {
            if (wall.Cut(Vec3.UnitZ, height) is not { } line) continue;

            // Lengthened, so that no ray slips through a joint.
            section.AddRange(wall.Covered([wall.Outline], line, tolerance).Select(part => line.Part(new(part.From - tolerance, part.To + tolerance))));
        }

        foreach (var plane in symmetry.Planes) section.AddRange(section.ConvertAll(line => new Segment(plane.Mirror(line.Start), plane.Mirror(line.End))));
        return section;
    }
}
