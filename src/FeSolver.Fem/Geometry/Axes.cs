namespace FeSolver.Fem.Geometry;

/// <summary>Three right-handed unit vectors, given in the basic system.</summary>
internal readonly record struct Axes(Vec3 X, Vec3 Y, Vec3 Z)
{
    public static Axes Basic => new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ);

    public Vec3 this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>x along <paramref name="x"/>, and y on the side of <paramref name="towardsY"/>.</summary>
    public static Axes FromXY(Vec3 x, Vec3 towardsY)
    {
        Vec3 unitX = x.Unit, unitZ = unitX.Cross(towardsY).Unit;
        return new(unitX, unitZ.Cross(unitX), unitZ);
    }

    public Vec3 ToLocal(Vec3 basic) => new(X.Dot(basic), Y.Dot(basic), Z.Dot(basic));

    public Vec3 ToBasic(Vec3 local) => X * local.X + Y * local.Y + Z * local.Z;
}
