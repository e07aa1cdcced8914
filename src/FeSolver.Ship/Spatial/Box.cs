using FeSolver.Fem.Model;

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

    public static Box Around(IEnumerable<Vec3> points) => points.Aggregate(new Box(Everywhere.Max, Everywhere.Min), (box, point) => new(
        new(Math.Min(box.Min.X, point.X), Math.Min(box.Min.Y, point.Y), Math.Min(box.Min.Z, point.Z)),
        new(Math.Max(box.Max.X, point.X), Math.Max(box.Max.Y, point.Y), Math.Max(box.Max.Z, point.Z))));
}
