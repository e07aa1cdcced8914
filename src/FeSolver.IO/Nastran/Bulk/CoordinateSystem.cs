namespace FeSolver.IO.Nastran.Bulk;

/// <param name="Kind">R for x, y, z; C for r, theta, z; S for r, theta from the z axis, phi. Angles are in degrees.</param>
internal sealed record CoordinateSystem(char Kind, Vec3 Centre, Axes Axes)
{
    public static CoordinateSystem Basic { get; } = new('R', Vec3.Zero, Axes.Basic);

    public Vec3 ToBasic(Vec3 point)
    {
        if (Kind == 'R') return Centre + Axes.ToBasic(point);
        var (sin, cos) = double.SinCosPi(point.Y / 180);
        if (Kind == 'C') return Centre + Axes.ToBasic(new(point.X * cos, point.X * sin, point.Z));
        var (sinPhi, cosPhi) = double.SinCosPi(point.Z / 180);
        return Centre + Axes.ToBasic(new Vec3(sin * cosPhi, sin * sinPhi, cos) * point.X);
    }

    /// <summary>The directions of a vector's components at a point of the basic system. On the z axis, the angle about it is zero.</summary>
    public Axes AxesAt(Vec3 point)
    {
        if (Kind == 'R') return Axes;
        var local = Axes.ToLocal(point - Centre);
        double noise = 1e-12 * (point.Length + Centre.Length), radius = double.Hypot(local.X, local.Y);
        var outwards = radius > noise ? Axes.ToBasic(new(local.X / radius, local.Y / radius, 0)) : Axes.X;
        var around = Axes.Z.Cross(outwards);
        if (Kind == 'C') return new(outwards, around, Axes.Z);
        var radial = local.Length > noise ? Axes.ToBasic(local.Unit) : Axes.Z;
        return new(radial, around.Cross(radial), around);
    }
}
