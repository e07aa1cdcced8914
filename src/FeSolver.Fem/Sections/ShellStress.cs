using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Sections;

internal readonly record struct PlaneStress(double X, double Y, double XY)
{
    public double VonMises => Math.Sqrt(X * X + Y * Y - X * Y + 3 * XY * XY);

    /// <summary>The largest shear stress in the plane: the radius of Mohr's circle.</summary>
    public double MaxShear => Math.Sqrt(0.25 * (X - Y) * (X - Y) + XY * XY);

    /// <summary>The size of the larger principal stress.</summary>
    public double MaxNormal => 0.5 * Math.Abs(X + Y) + MaxShear;

    public static PlaneStress operator +(PlaneStress a, PlaneStress b) => new(a.X + b.X, a.Y + b.Y, a.XY + b.XY);

    public static PlaneStress operator *(PlaneStress a, double k) => new(a.X * k, a.Y * k, a.XY * k);

    /// <summary>The same stress in axes whose x is (<paramref name="cos"/>, <paramref name="sin"/>) in these.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlaneStress Turned(double cos, double sin) => new(
        X * cos * cos + Y * sin * sin + 2 * XY * cos * sin,
        X * sin * sin + Y * cos * cos - 2 * XY * cos * sin,
        (Y - X) * cos * sin + XY * (cos * cos - sin * sin));
}

/// <summary>Stress at a shell's centre on each face, in the element's axes.</summary>
internal readonly record struct ShellStress(PlaneStress Bottom, PlaneStress Top)
{
    public double VonMises => Math.Max(Bottom.VonMises, Top.VonMises);

    public PlaneStress Membrane => (Bottom + Top) * 0.5;
}

/// <summary>Stress at the middle of a ply (counted from 0), along and across its fibres.</summary>
/// <param name="FailureIndex">The worse of the ply's two faces; NaN without a theory or strengths.</param>
internal readonly record struct PlyStress(int Shell, int Ply, PlaneStress Stress, double FailureIndex)
{
    /// <summary>Transverse shear stress along the fibres: what a sandwich's core carries.</summary>
    public double Shear1Z { get; init; }

    public double Shear2Z { get; init; }
}

/// <summary>Forces and moments per length at a shell's centre, in the element's axes. A positive moment stretches the top.</summary>
internal readonly record struct ShellForces(PlaneStress Membrane, PlaneStress Moment, double ShearX, double ShearY);
