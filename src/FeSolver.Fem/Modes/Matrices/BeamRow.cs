using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>A quantity of a beam, such as its slope at a point, as weights on the twelve freedoms of its nodes.</summary>
internal readonly record struct BeamRow(Vector256<double> A, Vector256<double> B, Vector256<double> C)
{
    private const int Length = 12;

    [MethodImpl(AggressiveInlining)]
    public static BeamRow operator +(BeamRow a, BeamRow b) => new(a.A + b.A, a.B + b.B, a.C + b.C);

    [MethodImpl(AggressiveInlining)]
    public static BeamRow operator -(BeamRow a, BeamRow b) => new(a.A - b.A, a.B - b.B, a.C - b.C);

    [MethodImpl(AggressiveInlining)]
    public static BeamRow operator -(BeamRow a) => new(-a.A, -a.B, -a.C);

    [MethodImpl(AggressiveInlining)]
    public static BeamRow operator *(BeamRow a, double k) => new(a.A * k, a.B * k, a.C * k);

    public static BeamRow Lerp(BeamRow a, BeamRow b, double share) => a + (b - a) * share;

    /// <summary>Adds to a matrix the second derivatives of the energy: factor a b.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void AddProduct(ElementMatrix matrix, double factor, in BeamRow a, in BeamRow b)
    {
        if (factor == 0) return;
        var rows = MemoryMarshal.Cast<double, BeamRow>(matrix.Values);
        var first = MemoryMarshal.Cast<BeamRow, double>(new ReadOnlySpan<BeamRow>(in a));
        var second = MemoryMarshal.Cast<BeamRow, double>(new ReadOnlySpan<BeamRow>(in b));
        for (int i = 0; i < Length; i++) rows[i] += (b * first[i] + a * second[i]) * factor;
    }

    /// <summary>The same for the energy: factor a a / 2.</summary>
    public static void AddSquare(ElementMatrix matrix, double factor, in BeamRow a) => AddProduct(matrix, factor / 2, a, a);
}

/// <summary>Three such quantities, along or about a beam's own axes.</summary>
internal readonly record struct BeamVector(BeamRow X, BeamRow Y, BeamRow Z)
{
    public static BeamVector operator -(in BeamVector a, in BeamVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public BeamRow Along(Vec3 direction) => X * direction.X + Y * direction.Y + Z * direction.Z;

    public void AddSquare(ElementMatrix matrix, double factor)
    {
        BeamRow.AddSquare(matrix, factor, X);
        BeamRow.AddSquare(matrix, factor, Y);
        BeamRow.AddSquare(matrix, factor, Z);
    }
}
