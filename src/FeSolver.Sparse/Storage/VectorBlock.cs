using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Storage;

/// <summary>A view of eight vectors side by side, so that each equation's eight values are one cache line.</summary>
internal sealed class VectorBlock(Arena arena, long offset) : IVectors
{
    public const int Width = Trapezoid.PanelRows;

    public int Count => Width;

    [MethodImpl(AggressiveInlining)]
    public Span<double> Rows(int first, int count) => arena.Span(offset + (long)first * Width, count * Width);

    [MethodImpl(AggressiveOptimization)]
    public void Gather(ReadOnlySpan<int> equations, Span<double> table)
    {
        var rows = MemoryMarshal.Cast<double, Vector512<double>>(table);
        for (int row = 0; row < equations.Length; row++) rows[row] = Row(equations[row]);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Scatter(ReadOnlySpan<int> equations, ReadOnlySpan<double> table)
    {
        var rows = MemoryMarshal.Cast<double, Vector512<double>>(table);
        for (int row = 0; row < equations.Length; row++) Row(equations[row]) = rows[row];
    }

    [MethodImpl(AggressiveInlining)]
    private ref Vector512<double> Row(int row) => ref Unsafe.As<double, Vector512<double>>(ref Rows(row, 1)[0]);
}
