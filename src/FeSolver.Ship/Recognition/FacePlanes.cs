using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Recognition;

/// <summary>Sorts faces into the planes that they lie in.</summary>
internal static class FacePlanes
{
    /// <summary>Faces this near to parallel, in radians, are in one plane if only a gap lies between them.</summary>
    private const double Parallel = 1e-3;

    public static bool IsFlat(Face face, Gaps gaps) =>
        face.Corners.Length == 3 || Math.Abs(Outlines.AreaVector(face.Corners).Unit.Dot(face.Corners[0] - face.Corners[1])) <= gaps.Tolerance / 2;

    /// <summary>Each plane with the indices of its faces, the plane with the most area first. Warped faces are in none.</summary>
    public static (Surface Plane, int[] Faces)[] Of(Face[] faces, Gaps gaps)
    {
        Vec3[] areas = [.. faces.Select(face => Outlines.AreaVector(face.Corners))];
        List<(Vec3 Normal, double Position, List<int> Faces)> planes = [];
        foreach (int index in Enumerable.Range(0, faces.Length).Where(i => areas[i].Length > 0 && IsFlat(faces[i], gaps))
            .OrderByDescending(i => areas[i].Length))
        {
            var (corners, normal) = (faces[index].Corners, areas[index].Unit);
            int found = planes.FindIndex(plane => Math.Abs(plane.Normal.Dot(corners[0]) - plane.Position) <= gaps.Widest + gaps.Tolerance
                && Math.Abs(plane.Normal.Dot(normal)) > Tolerances.Smooth && corners.Max(corner => Math.Abs(plane.Normal.Dot(corner) - plane.Position))
                <= Math.Max(2 * gaps.Noise, plane.Normal.Cross(normal).Length < Parallel ? gaps.Widest : 0));
            if (found >= 0) planes[found].Faces.Add(index);
            else planes.Add((normal, normal.Dot(Outlines.Mean(corners)), [index]));
            if (planes.Count > StructureBuilder.MaxFacets)
                throw faces[index].Error(
                    $"with {faces[index].Words} the faces lie in over {StructureBuilder.MaxFacets} planes; export a coarser mesh");
        }

        return [.. planes.OrderByDescending(plane => plane.Faces.Sum(face => areas[face].Length)).Select(plane =>
        {
            // The median, so that a face that is a little out of place does not move the rest.
            var normal = Outlines.Positive(plane.Faces.Aggregate(Vec3.Zero, (sum, face) => sum + areas[face] * Math.Sign(areas[face].Dot(plane.Normal))).Unit);
            double half = plane.Faces.Sum(face => areas[face].Length) / 2;
            int middle = plane.Faces.OrderBy(face => normal.Dot(Outlines.Mean(faces[face].Corners))).First(face => (half -= areas[face].Length) <= 0);
            return (Surface.Plane(normal, Outlines.Mean(faces[middle].Corners)), plane.Faces.ToArray());
        })];
    }

    /// <summary>The nearest point that lies in the planes. One that is nearly parallel to those before it is passed over.</summary>
    public static Vec3 Onto(Vec3 point, IEnumerable<Surface> planes, Gaps gaps)
    {
        List<Vec3> held = [];
        foreach (var plane in planes)
        {
            var free = held.Aggregate(plane.Normal, (rest, direction) => rest - direction * direction.Dot(rest));
            double height = plane.HeightOf(point);
            if (free.Length < 0.3 || Math.Abs(height) > 2 * gaps.Widest * free.Length) continue;
            if (Math.Abs(height) > gaps.Noise) point -= free * (height / free.Dot(free));
            held.Add(free.Unit);
        }

        return point;
    }
}
