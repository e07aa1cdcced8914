namespace FeSolver.Ship.Meshing.Geometry;

internal enum QualityBand : byte { Good, Poor, Bad, Invalid }

/// <summary>The measures of a shell's shape; angles are in degrees.</summary>
/// <param name="Aspect">The longest side over the shortest.</param>
/// <param name="Warp">The larger angle between the normals of the two triangles that a diagonal makes.</param>
/// <param name="Skew">
/// Of a quad, 90 less the angle between the lines that join the middles of facing sides. Of a triangle, the equiangular skew: 60 less
/// the least angle, or half of what the largest has over 60.
/// </param>
/// <param name="Taper">One less the area of the smallest triangle of three corners over half of the quad's.</param>
/// <param name="Jacobian">The least over the largest determinant at the four Gauss points.</param>
internal readonly record struct ShellShape(bool IsQuad, double Aspect, double Warp, double Skew, double Taper,
    double Jacobian, double LeastAngle, double LargestAngle)
{
    /// <summary>The highest <see cref="Score"/> of a poor shell, and of a bad one.</summary>
    public const double WorstPoor = 1, WorstValid = 2;

    private const double Degrees = 180 / Math.PI;

    /// <summary>That of its worst measure.</summary>
    public QualityBand Band => (QualityBand)Math.Min(Math.Ceiling(Score), 3);

    /// <summary>The band as a number without steps: 0 for good, up to 1 for poor, up to 2 for bad.</summary>
    public double Score => Math.Max(
        Math.Max(Math.Max(Rank(Aspect, 3, 5, 20), Rank(Warp, 5, 10, 15)), Math.Max(Rank(Taper, 0.3, 0.6, 0.8), Rank(-Jacobian, -0.7, -0.5, 0))),
        IsQuad
            ? Math.Max(Rank(Skew, 30, 60, 80), Math.Max(Rank(-LeastAngle, -70, -40, -5), Rank(LargestAngle, 110, 140, 175)))
            : Math.Max(Rank(Skew, 10, 30, 50), Math.Max(Rank(-LeastAngle, -45, -20, -5), Rank(LargestAngle, 80, 120, 175))));

    public static ShellShape Of(FeModel model, int index)
    {
        ref readonly var shell = ref model.Shells[index];
        Vec3 a = model.Nodes[shell.A].Position, b = model.Nodes[shell.B].Position, c = model.Nodes[shell.C].Position;
        return shell.D < 0 ? Of(a, b, c) : Of(a, b, c, model.Nodes[shell.D].Position);
    }

    public static ShellShape Of(Vec3 a, Vec3 b, Vec3 c)
    {
        var (least, largest) = Range(Angle(b - a, c - a), Angle(c - b, a - b), Angle(a - c, b - c));
        var (shortest, longest) = Range(a.DistanceTo(b), b.DistanceTo(c), c.DistanceTo(a));
        return new(false, longest / shortest, 0, Math.Max(60 - least, (largest - 60) / 2), 0, 1, least, largest);
    }

    public static ShellShape Of(Vec3 a, Vec3 b, Vec3 c, Vec3 d)
    {
        Vec3 ab = b - a, bc = c - b, cd = d - c, da = a - d;
        var (shortest, longest) = Range(ab.Length, bc.Length, cd.Length, da.Length);

        // Most shells are rectangles, which need no trigonometry.
        if (shortest > 0 && (ab + cd).Length < 1e-9 * shortest && Math.Abs(ab.Dot(bc)) < 1e-9 * shortest * longest)
            return new(true, longest / shortest, 0, 0, 0, 1, 90, 90);

        Vec3 normal = (c - a).Cross(d - b).Unit, atA = da.Cross(ab), atB = ab.Cross(bc), atC = bc.Cross(cd), atD = cd.Cross(da);
        double Corner(Vec3 back, Vec3 on, Vec3 cross) => cross.Dot(normal) < 0 ? 360 - Angle(-back, on) : Angle(-back, on);
        var (least, largest) = Range(Corner(da, ab, atA), Corner(ab, bc, atB), Corner(bc, cd, atC), Corner(cd, da, atD));
        var (small, large) = Range(atA.Dot(normal), atB.Dot(normal), atC.Dot(normal), atD.Dot(normal));

        // The determinant is linear over the element, and its extremes at the Gauss points lie towards the extreme corners.
        double mean = (atA + atC).Dot(normal) / 2, jacobian = (mean + (small - mean) / Math.Sqrt(3)) / (mean + (large - mean) / Math.Sqrt(3));
        double warp = Math.Max(Angle(atA, atC), Angle(atB, atD));
        return new(true, longest / shortest, warp, Math.Abs(90 - Angle(ab - cd, bc - da)), 1 - small / mean, jacobian, least, largest);
    }

    private static double Angle(Vec3 a, Vec3 b) => Degrees * Math.Atan2(a.Cross(b).Length, a.Dot(b));

    private static (double Least, double Largest) Range(params ReadOnlySpan<double> values)
    {
        double least = values[0], largest = least;
        foreach (double value in values) (least, largest) = (Math.Min(least, value), Math.Max(largest, value));
        return (least, largest);
    }

    // A value on a limit takes the better band, and one that is not a number the worst.
    private static double Rank(double value, double good, double poor, double bad) =>
        (value -= 1e-6) <= good ? 0 : value <= poor ? (value - good) / (poor - good) : double.IsFinite(value) ? 1 + (value - poor) / (bad - poor) : 1e9;
}
