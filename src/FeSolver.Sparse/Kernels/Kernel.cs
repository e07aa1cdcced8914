using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using FeSolver.Sparse.Storage;

namespace FeSolver.Sparse.Kernels;

/// <summary>Rows, or columns, from <see cref="First"/> up to <see cref="End"/>.</summary>
internal readonly record struct Interval(int First, int End);

/// <summary>
/// The dense operations on fronts, for one instruction set. Rows come in whole panels and columns start at a multiple of eight.
/// What an operation does to an entry never depends on which other rows it was given, so work may be shared out in any way.
/// </summary>
internal abstract class Kernel(string name)
{
    /// <summary>In an element's map, leaves that row and column out.</summary>
    public const int NoRow = int.MaxValue;

    private const string Variable = "FESOLVER_KERNEL";

    public string Name => name;

    /// <summary>The types that hold its code.</summary>
    public abstract Type[] Parts { get; }

    /// <summary>The kernels that this processor runs, fastest first.</summary>
    public static IReadOnlyList<Kernel> Supported()
    {
        var kernels = new List<Kernel>();
        if (Avx512F.IsSupported) kernels.Add(new VectorKernel<Vector512<double>, Avx512Lanes>("avx512"));
        if (Avx2.IsSupported && Fma.IsSupported) kernels.Add(new VectorKernel<Vector256<double>, Avx2Lanes>("avx2"));
        kernels.Add(new VectorKernel<Vector128<double>, PortableLanes>("portable"));
        return kernels;
    }

    /// <summary>The fastest kernel, unless the environment names another.</summary>
    public static Kernel Choose() => Named(Environment.GetEnvironmentVariable(Variable));

    /// <exception cref="SolverResourceException">This processor has no such kernel.</exception>
    public static Kernel Named(string? name)
    {
        var kernels = Supported();
        if (string.IsNullOrWhiteSpace(name)) return kernels[0];
        return kernels.FirstOrDefault(kernel => kernel.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new SolverResourceException(
                $"{Variable} is '{name}', which this processor does not run; "
                + $"unset it or choose from {string.Join(", ", kernels.Select(kernel => kernel.Name))}.");
    }

    /// <summary>target[i, j] -= the sum over k in <paramref name="depth"/> of factor[i + shift, k] factor[j + shift, k], for j up to i.</summary>
    public abstract void Subtract(Trapezoid target, Interval rows, Interval columns, Trapezoid factor, int shift, Interval depth);

    /// <summary>
    /// Finishes the factor's <paramref name="columns"/> in rows below their factored triangle.
    /// The columns before <paramref name="firstPending"/> have been subtracted already.
    /// </summary>
    public abstract void Solve(Trapezoid factor, Interval rows, Interval columns, int firstPending);

    /// <summary>Adds to a front's <paramref name="rows"/> what a child's update has for them. The child's row or column i is the front's map[i].</summary>
    public abstract void ExtendAdd(Trapezoid child, ReadOnlySpan<int> map, Trapezoid factor, Trapezoid update, Interval rows);

    /// <summary>Adds a full symmetric matrix to a front. Its row or column i is the front's map[i]. It lies in an <see cref="AlignedBuffer"/>.</summary>
    public abstract void AddElement(ReadOnlySpan<double> matrix, ReadOnlySpan<int> map, Trapezoid factor, Trapezoid update);

    /// <summary>Some columns of a symmetric matrix times as many values. The matrix and the product each lie in an <see cref="AlignedBuffer"/>.</summary>
    public abstract void Multiply(ReadOnlySpan<double> matrix, int size, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, Span<double> product);

    /// <summary>
    /// Back-substitution through a front. <paramref name="values"/> has a row of <paramref name="width"/> values, a multiple of eight, for each
    /// of the front's rows: the solution below the pivots, and beside them the right-hand sides, of which the first <paramref name="count"/> are solved.
    /// </summary>
    public abstract void BackSubstitute(Trapezoid factor, int rows, Span<double> values, int width, int count);

    /// <summary>
    /// Forward substitution through a front, on a table as for <see cref="BackSubstitute"/>. It solves the rows beside the pivots,
    /// and takes their share from the rows below.
    /// </summary>
    public abstract void ForwardSubstitute(Trapezoid factor, int rows, Span<double> values, int width, int count);

    /// <summary>sums -= left' right, for rows of two <see cref="VectorBlock"/>s and an 8 x 8 matrix.</summary>
    public abstract void SubtractInnerProducts(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> sums);

    /// <summary>target -= left weights, for rows of two <see cref="VectorBlock"/>s and an 8 x 8 matrix.</summary>
    public abstract void SubtractProduct(ReadOnlySpan<double> left, ReadOnlySpan<double> weights, Span<double> target);

    /// <summary>Overwrites rows of a <see cref="VectorBlock"/> with compressed rows of a matrix times another block.</summary>
    public abstract void MultiplyRows(ReadOnlySpan<int> starts, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, VectorBlock block,
        Span<double> product);
}
