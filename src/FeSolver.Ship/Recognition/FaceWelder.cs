namespace FeSolver.Ship.Recognition;

/// <summary>Makes one point of corners that nearly meet, and puts it where the faces around it stay flat.</summary>
internal static class FaceWelder
{
    // No row of points in a drawing is square to this, so few are near each other along it.
    private static readonly Vec3 Skew = new Vec3(1, Math.Sqrt(2), Math.PI).Unit;

    public static Face[] Weld(Face[] faces, Gaps gaps)
    {
        var planes = FacePlanes.Of(faces, gaps);
        var planeOf = planes.SelectMany((plane, index) => plane.Faces.Select(face => (face, index))).ToDictionary();
        var uses = faces.SelectMany((face, index) => face.Corners.Select(corner => (Point: corner, Face: index))).ToLookup(use => use.Point, use => use.Face);
        Vec3[] points = [.. uses.Select(use => use.Key).OrderBy(Skew.Dot)];

        // A small face must not shrink to a point.
        double[] reach = [.. points.Select(point => Math.Min(Math.Max(gaps.Widest, gaps.Noise), 0.45 * uses[point]
            .SelectMany(face => faces[face].Corners).Where(corner => corner != point).Select(point.DistanceTo).DefaultIfEmpty().Min()))];
        var clusters = new DisjointSets(points.Length);
        for (int a = 0; a < points.Length; a++)
        {
            for (int b = a + 1; b < points.Length && Skew.Dot(points[b] - points[a]) <= reach[a]; b++)
            {
                if (points[a].DistanceTo(points[b]) <= Math.Min(reach[a], reach[b])) clusters.Union(a, b);
            }
        }

        Dictionary<Vec3, Vec3> moved = [];
        foreach (var cluster in Enumerable.Range(0, points.Length).GroupBy(clusters.Find, index => points[index]))
        {
            int PlaneAt(Vec3 point) => uses[point].Min(face => planeOf.GetValueOrDefault(face, planes.Length));

            var around = cluster.SelectMany(point => uses[point]).Where(planeOf.ContainsKey).Select(face => planeOf[face]).Distinct().Order();
            var target = FacePlanes.Onto(cluster.MinBy(point => (PlaneAt(point), -uses[point].Count())), around.Select(plane => planes[plane].Plane), gaps);
            foreach (var point in cluster)
            {
                moved[point] = point.DistanceTo(target) <= 2 * gaps.Widest + gaps.Noise ? target : point;

                // A face that is flat enough may have a corner a little off its plane, which is no gap.
                if (cluster.Count() > 1 || point.DistanceTo(target) > gaps.Tolerance / 2)
                    gaps.Closed(point.DistanceTo(moved[point]), target, faces[uses[point].First()]);
            }
        }

        return [.. faces.Select(face => (Face)face.Moved(point => moved[point]))];
    }
}
