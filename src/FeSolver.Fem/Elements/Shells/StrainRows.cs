using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>Rows over the 24 freedoms of four corners. A triangle leaves the last six at zero.</summary>
internal readonly ref struct StrainRows(Span<double> values)
{
    public const int Width = 24;

    public Span<double> Values { get; } = values;

    public Span<double> this[int row] => Values.Slice(Width * row, Width);

    /// <summary>A row's factors on one corner's translation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vec3 Move(int row, int corner) => ref Unsafe.As<double, Vec3>(ref Values.Slice(Width * row + 6 * corner, 3)[0]);

    /// <summary>A row's factors on one corner's rotation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vec3 Turn(int row, int corner) => ref Unsafe.As<double, Vec3>(ref Values.Slice(Width * row + 6 * corner + 3, 3)[0]);

    /// <summary>Sums the rows from <paramref name="first"/> on, each times the next of every <paramref name="stride"/>-th weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(int first, int count, ReadOnlySpan<double> weights, int stride, Span<double> sum)
    {
        var rows = MemoryMarshal.Cast<double, Row>(Values).Slice(first, count);
        Vector256<double> a = default, b = default, c = default, d = default, e = default, f = default;
        for (int i = 0; i < rows.Length; i++)
        {
            var weight = Vector256.Create(weights[i * stride]);
            ref var row = ref rows[i];
            a = Vector256.MultiplyAddEstimate(row[0], weight, a);
            b = Vector256.MultiplyAddEstimate(row[1], weight, b);
            c = Vector256.MultiplyAddEstimate(row[2], weight, c);
            d = Vector256.MultiplyAddEstimate(row[3], weight, d);
            e = Vector256.MultiplyAddEstimate(row[4], weight, e);
            f = Vector256.MultiplyAddEstimate(row[5], weight, f);
        }

        ref var result = ref MemoryMarshal.Cast<double, Row>(sum)[0];
        (result[0], result[1], result[2], result[3], result[4], result[5]) = (a, b, c, d, e, f);
    }

    /// <summary>Writes the 24 x 24 sum, over the first rows, of the outer product of another's row with this one's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OuterProducts(StrainRows other, int count, Span<double> k)
    {
        if (!Vector512.IsHardwareAccelerated)
        {
            for (int i = 0; i < Width; i++) Combine(0, count, other.Values[i..], Width, k[(Width * i)..]);
            return;
        }

        // Three rows of the result at a time, so that each vector that is loaded serves three products.
        var rows = MemoryMarshal.Cast<double, WideRow>(Values)[..count];
        var result = MemoryMarshal.Cast<double, WideRow>(k);
        for (int i = 0; i < Width; i += 3)
        {
            WideRow first = default, second = default, third = default;
            for (int row = 0; row < rows.Length; row++)
            {
                var (values, weights) = (rows[row], Unsafe.As<double, Vec3>(ref other.Values.Slice(Width * row + i, 3)[0]));
                first = first.Plus(values, weights.X);
                second = second.Plus(values, weights.Y);
                third = third.Plus(values, weights.Z);
            }

            (result[i], result[i + 1], result[i + 2]) = (first, second, third);
        }
    }

    /// <summary>The products of the first rows with the displacements: 24 of them, or 18 for a triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(ReadOnlySpan<double> displacements, int corners, Span<double> products)
    {
        var u = MemoryMarshal.Cast<double, Vector256<double>>(displacements);
        Vector256<double> a = u[0], b = u[1], c = u[2], d = u[3], e = corners == 4 ? u[4] : Vector256.Create(displacements[16], displacements[17], 0, 0);
        var f = corners == 4 ? u[5] : default;
        var rows = MemoryMarshal.Cast<double, Row>(Values)[..products.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            ref var row = ref rows[i];
            var sum = Vector256.MultiplyAddEstimate(row[2], c, Vector256.MultiplyAddEstimate(row[1], b, row[0] * a))
                + Vector256.MultiplyAddEstimate(row[5], f, Vector256.MultiplyAddEstimate(row[4], e, row[3] * d));
            products[i] = Vector128.Sum(sum.GetLower() + sum.GetUpper());
        }
    }

    private readonly record struct WideRow(Vector512<double> A, Vector512<double> B, Vector512<double> C)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideRow Plus(WideRow row, double factor)
        {
            var weight = Vector512.Create(factor);
            return new(
                Vector512.MultiplyAddEstimate(row.A, weight, A), Vector512.MultiplyAddEstimate(row.B, weight, B), Vector512.MultiplyAddEstimate(row.C, weight, C));
        }
    }

    [InlineArray(Width / 4)]
    private struct Row
    {
        private Vector256<double> first;
    }
}
