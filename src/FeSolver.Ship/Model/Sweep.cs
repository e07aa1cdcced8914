namespace FeSolver.Ship.Model;

/// <summary>The flat strips of a cross-section swept along a straight line.</summary>
internal static class Sweep
{
    public const int MaxStrips = 720;

    private const double WidestStrip = 5 * Math.PI / 180;

    public static Vec3[][] Strips(Vec3[] section, Vec3 run) => [.. section.Zip(section.Skip(1), (one, next) => new[] { one, one + run, next + run, next })];

    /// <summary>
    /// Points on the arc from the first of three points through the second to the third, so close that the chords keep within half
    /// the tolerance of it. Null if the three are in line.
    /// </summary>
    /// <param name="folds">Planes, as normal · point = position, that get a point: a member then lies on a fold and not just beside one.</param>
    /// <param name="strips">How many strips the user asks for; null to choose.</param>
    public static Vec3[]? Arc(Vec3[] through, IEnumerable<(Vec3 Normal, double Position)> folds, double tolerance, int? strips)
    {
        Vec3 a = through[1] - through[0], b = through[2] - through[0], normal = a.Cross(b);
        if (normal.Length <= 1e-3 * tolerance * Math.Max(a.Length, b.Length)) return null;
        var centre = through[0] + (b.Cross(normal) * a.Dot(a) + normal.Cross(a) * b.Dot(b)) / (2 * normal.Dot(normal));
        Vec3 u = through[0] - centre, v = normal.Unit.Cross(u), last = through[2] - centre;
        static double Turn(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);

        double radius = u.Length, whole = Turn(Math.Atan2(v.Dot(last), u.Dot(last)));
        double widest = whole / strips ?? Math.Max(whole / MaxStrips, Math.Min(WidestStrip, Math.Sqrt(4 * tolerance / radius)));
        var wanted = folds.SelectMany(fold =>
        {
            double x = fold.Normal.Dot(u), y = fold.Normal.Dot(v), half = Math.Acos((fold.Position - fold.Normal.Dot(centre)) / double.Hypot(x, y));
            return new[] { Turn(Math.Atan2(y, x) - half), Turn(Math.Atan2(y, x) + half) };
        });
        List<double> angles = [0];
        double least = Math.Min(widest / 4, 2 * Tolerances.NearMiss * tolerance / radius);
        foreach (double stop in wanted.Where(angle => angle < whole - least).Order().Append(whole))
        {
            double from = angles[^1];
            if (stop - from < least) continue;
            int count = (int)Math.Ceiling((stop - from) / widest - 1e-9);
            angles.AddRange(Enumerable.Range(1, count).Select(step => from + (stop - from) * step / count));
        }

        return [through[0], .. angles[1..^1].Select(angle => centre + u * Math.Cos(angle) + v * Math.Sin(angle)), through[2]];
    }
}
