namespace FeSolver.Ship.Loading;

/// <summary>Shares a force and a moment among weighted points as Nastran's RBE3 does.</summary>
internal sealed class RigidShare
{
    private readonly Vec3 x, y, z;

    public RigidShare(IReadOnlyList<(Vec3 Position, double Weight)> points)
    {
        Total = points.Sum(point => point.Weight);
        Centre = points.Aggregate(Vec3.Zero, (sum, point) => sum + point.Position * point.Weight) / Total;
        foreach (var (position, weight) in points)
        {
            var arm = position - Centre;
            x += arm.Cross(Vec3.UnitX.Cross(arm)) * weight;
            y += arm.Cross(Vec3.UnitY.Cross(arm)) * weight;
            z += arm.Cross(Vec3.UnitZ.Cross(arm)) * weight;
        }
    }

    public double Total { get; }

    public Vec3 Centre { get; }

    /// <summary>Shares as the points and their mirror images would, for a load that lies on those planes of symmetry.</summary>
    public static RigidShare Mirrored(IReadOnlyList<(Vec3 Position, double Weight)> points, SymmetryPlane[] mirrors)
    {
        foreach (var plane in mirrors)
            points = [.. points.SelectMany(point => new[] { (point.Position, point.Weight / 2), (plane.Mirror(point.Position), point.Weight / 2) })];
        return new(points);
    }

    /// <summary>The force on a unit of weight at any position, and the moment on every unit.</summary>
    public (Func<Vec3, Vec3> Force, Vec3 Moment) Of(Vec3 at, Vec3 force, Vec3 moment)
    {
        moment += (at - Centre).Cross(force);
        double determinant = x.Dot(y.Cross(z));

        // Forces on one line cannot make a moment about it, so there the points take the moment as it is.
        bool inLine = determinant <= 1e-12 * Math.Pow(x.X + y.Y + z.Z, 3);
        var turn = inLine ? default : new Vec3(moment.Dot(y.Cross(z)), moment.Dot(z.Cross(x)), moment.Dot(x.Cross(y))) / determinant;
        return (position => force / Total + turn.Cross(position - Centre), inLine ? moment / Total : default);
    }
}
