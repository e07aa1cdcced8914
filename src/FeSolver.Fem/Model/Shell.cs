using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Model;

/// <summary>A quadrilateral, or a triangle when <paramref name="D"/> is -1. Corners and section are indices.</summary>
internal readonly record struct Shell(int Id, int Section, int A, int B, int C, int D, Origin Origin = default)
{
    /// <summary>From the nodes to the section's reference plane, along the normal.</summary>
    public double Offset { get; init; }

    /// <summary>From side A-B to the material's first axis, in radians about the normal.</summary>
    public double MaterialAngle { get; init; }

    /// <summary>Index into <see cref="FeModel.CornerThicknesses"/>, or -1 for the section's thickness.</summary>
    public int CornerThickness { get; init; } = -1;

    public int CornerCount => D < 0 ? 3 : 4;

    public int this[int corner] => corner switch { 0 => A, 1 => B, 2 => C, _ => D };

    /// <summary>The corners, in a buffer of four.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> Nodes(Span<int> buffer)
    {
        (buffer[0], buffer[1], buffer[2], buffer[3]) = (A, B, C, D);
        return buffer[..CornerCount];
    }
}

internal readonly record struct CornerThickness(double A, double B, double C, double D);
