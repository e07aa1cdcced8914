namespace FeSolver.Ship.Spatial;

/// <summary>Polygons in space, given by their corners.</summary>
internal static class Outlines
{
    /// <summary>The normal times the area, by Newell's method.</summary>
    public static Vec3 AreaVector(Vec3[] corners)
    {
        var sum = Vec3.Zero;
        for (int i = 2; i < corners.Length; i++) sum += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        return sum / 2;
    }

    public static Vec3 Mean(IReadOnlyCollection<Vec3> corners) => corners.Aggregate(Vec3.Zero, (sum, corner) => sum + corner) / corners.Count;

    /// <summary>The ship's axis that a vector is nearest to.</summary>
    public static int MainAxis(Vec3 vector)
    {
        double least = Math.Max(Math.Abs(vector.X), Math.Max(Math.Abs(vector.Y), Math.Abs(vector.Z))) * (1 - 1e-9);
        return Math.Abs(vector.X) >= least ? 0 : Math.Abs(vector.Y) >= least ? 1 : 2;
    }

    /// <summary>The vector or its opposite, whichever points forward, to port or up.</summary>
    public static Vec3 Positive(Vec3 vector) => vector[MainAxis(vector)] < 0 ? Vec3.Zero - vector : vector;

    /// <summary>A plate's own axes: x runs forward on a deck, and is level on a wall.</summary>
    public static Axes AxesOf(Vec3 normal)
    {
        var x = Math.Abs(normal.Z) > 0.7 ? (Vec3.UnitX - normal * normal.X).Unit : Positive(Vec3.UnitZ.Cross(normal).Unit);
        return new(x, normal.Cross(x), normal);
    }

    /// <summary>The points of a polygon whose corners are rounded, with chords no longer or wider than given.</summary>
    /// <returns>Null if the radii do not fit on the sides.</returns>
    public static Vec3[]? Rounded(Vec3[] corners, double[] radii, double longestChord, double widestAngle)
    {
        const int MostChords = 400;
        int count = corners.Length;
        Vec3 Side(int i) => corners[(i + 1) % count] - corners[i % count];
        double[] turns = [.. Enumerable.Range(0, count).Select(i => Math.Acos(Math.Clamp(Side(i + count - 1).Unit.Dot(Side(i).Unit), -1, 1)))];
        double[] setbacks = [.. turns.Select((turn, i) => radii[i] * Math.Tan(turn / 2))];
        List<Vec3> points = [];
        for (int i = 0; i < count; i++)
        {
            if (!(setbacks[i] + setbacks[(i + 1) % count] <= Side(i).Length * (1 + 1e-9))) return null;
            Vec3 before = Side(i + count - 1).Unit, after = Side(i).Unit, start = corners[i] - before * setbacks[i];
            points.Add(start);
            if (setbacks[i] < 1e-6) continue;

            var inward = (after - before * before.Dot(after)).Unit;
            int chords = (int)Math.Clamp(Math.Ceiling(Math.Max(radii[i] * turns[i] / longestChord, turns[i] / widestAngle) - 1e-6), 1, MostChords);
            for (int k = 1; k <= chords; k++)
            {
                double angle = turns[i] * k / chords;
                points.Add(start + before * (radii[i] * Math.Sin(angle)) + inward * (radii[i] * (1 - Math.Cos(angle))));
            }
        }

        return [.. points.Where((point, i) => point.DistanceTo(points[(i + 1) % points.Count]) > 1e-4)];
    }
}
