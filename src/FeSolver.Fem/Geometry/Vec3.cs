using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Geometry;

/// <summary>A point or a vector in space.</summary>
internal readonly record struct Vec3(double X, double Y, double Z)
{
    public static Vec3 Zero => default;

    public static Vec3 UnitX => new(1, 0, 0);

    public static Vec3 UnitY => new(0, 1, 0);

    public static Vec3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Unit => this / Length;

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(Vec3 a, double k) => new(a.X * k, a.Y * k, a.Z * k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(double k, Vec3 a) => a * k;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator /(Vec3 a, double k) => new(a.X / k, a.Y / k, a.Z / k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 At(ReadOnlySpan<double> values, int start) => new(values[start], values[start + 1], values[start + 2]);

    public static Vec3 Lerp(Vec3 a, Vec3 b, double share) => a + (b - a) * share;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(Span<double> values, int start) => (values[start], values[start + 1], values[start + 2]) = (X, Y, Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> values, int start) => (At(values, start) + this).CopyTo(values, start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vec3 b) => X * b.X + Y * b.Y + Z * b.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Cross(Vec3 b) => new(Y * b.Z - Z * b.Y, Z * b.X - X * b.Z, X * b.Y - Y * b.X);

    public double DistanceTo(Vec3 b) => (b - this).Length;

    /// <summary>The share, 0 to 1, of the way from <paramref name="a"/> to <paramref name="b"/> that is nearest to this point.</summary>
    public double ShareAlong(Vec3 a, Vec3 b) => Math.Clamp((this - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1);

    // The generated form would print Unit, and its Unit, without end.
    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###}, {Z:0.###})");
}
