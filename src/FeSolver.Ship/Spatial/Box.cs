namespace FeSolver.Ship.Spatial;

/// <summary>The points between two corners. A side that the user left open is infinite; a plane has no depth.</summary>
internal readonly record struct Box(Vec3 Min, Vec3 Max)
{
    public static Box Everywhere => new(new Vec3(1, 1, 1) * double.NegativeInfinity, new Vec3(1, 1, 1) * double.PositiveInfinity);

    public bool Contains(Vec3 point, double tolerance) =>
        point.X >= Min.X - tolerance && point.X <= Max.X + tolerance &&
        point.Y >= Min.Y - tolerance && point.Y <= Max.Y + tolerance &&
        point.Z >= Min.Z - tolerance && point.Z <= Max.Z + tolerance;

    public bool Overlaps(Box other, double tolerance) =>
        other.Max.X >= Min.X - tolerance && other.Min.X <= Max.X + tolerance &&
        other.Max.Y >= Min.Y - tolerance && other.Min.Y <= Max.Y + tolerance &&
        other.Max.Z >= Min.Z - tolerance && other.Min.Z <= Max.Z + tolerance;

    public static Box Around(IEnumerable<Vec3> points) => Around([.. points]);

    public static Box Around(params ReadOnlySpan<Vec3> points)
    {
        Box box = new(Everywhere.Max, Everywhere.Min);
        foreach (var point in points) box = box.Union(new(point, point));
        return box;
    }

    public Box Union(in Box other) => new(-Highest(-Min, -other.Min), Highest(Max, other.Max));

    /// <summary>Zero if they touch.</summary>
    public double DistanceTo(Box other) => Highest(Highest(Min - other.Max, other.Min - Max), Vec3.Zero).Length;

    private static Vec3 Highest(Vec3 a, Vec3 b) => new(a.X > b.X ? a.X : b.X, a.Y > b.Y ? a.Y : b.Y, a.Z > b.Z ? a.Z : b.Z);
}
