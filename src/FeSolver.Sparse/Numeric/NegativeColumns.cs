using System.Numerics;
using System.Runtime.CompilerServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Numeric;

/// <summary>
/// Turns a front's Cholesky into L D L', where D holds the pivots' signs. The kernels subtract the product of every column,
/// so that of a negative one is added back twice. Such columns are few, and a front without any pays nothing.
/// </summary>
internal sealed unsafe class NegativeColumns(Kernel kernel, Front front)
{
    private const int Panel = Trapezoid.PanelRows;

    // Rising. One thread adds to it while others read the part that was there before.
    private int[] columns = [];
    private volatile int count;

    public void Clear()
    {
        Front.Reserve(ref columns, front.Shape.Pivots);
        count = 0;
    }

    public void Add(int column)
    {
        columns[count] = column;
        count++;
    }

    /// <summary>Puts right what <see cref="Kernel.Subtract"/> has done, or will do, with the same arguments.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Correct(Trapezoid target, Interval rows, Interval targetColumns, int shift, Interval depth)
    {
        if (count > 0) AddTwice(target, rows, targetColumns, shift, Within(depth));
    }

    /// <summary>As <see cref="Kernel.Solve"/> on the front's factor.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Solve(Interval rows, Interval solved, int firstPending)
    {
        var factor = front.Factor;
        if (count == 0 || Within(new(firstPending, solved.End)).IsEmpty)
        {
            kernel.Solve(factor, rows, solved, firstPending);
            return;
        }

        for (int first = solved.First; first < solved.End; first += Panel)
        {
            var panel = new Interval(first, Math.Min(solved.End, first + Panel));
            var pending = new Interval(firstPending, first);
            Correct(factor, rows, panel, 0, pending);
            if (Within(panel).IsEmpty)
            {
                kernel.Solve(factor, rows, panel, firstPending);
                continue;
            }

            kernel.Subtract(factor, rows, panel, factor, 0, pending);
            SolveTile(rows, panel);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddMultiple(double* target, double* source, double factor)
    {
        for (int i = 0; i < Panel; i += Vector<double>.Count) (Vector.Load(target + i) + Vector.Load(source + i) * factor).Store(target + i);
    }

    private ReadOnlySpan<int> Within(Interval range)
    {
        ReadOnlySpan<int> all = columns.AsSpan(0, count);
        int first = all.BinarySearch(range.First), end = all.BinarySearch(range.End);
        return all[(first < 0 ? ~first : first)..(end < 0 ? ~end : end)];
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddTwice(Trapezoid target, Interval rows, Interval targetColumns, int shift, ReadOnlySpan<int> negatives)
    {
        var factor = front.Factor;
        for (int row = rows.First; row < rows.End && !negatives.IsEmpty; row += Panel)
        {
            double* own = factor.Row(row + shift), sums = target.Row(row);
            for (int column = targetColumns.First, end = Math.Min(targetColumns.End, row + Panel); column < end; column++)
            {
                double* other = factor.Row(column + shift);
                foreach (nint k in negatives) AddMultiple(sums + (nint)column * Panel, own + k * Panel, 2 * other[k * Panel]);
            }
        }
    }

    /// <summary>Finishes one panel of columns, in rows below its tile, which has reciprocals on its diagonal.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void SolveTile(Interval rows, Interval panel)
    {
        var tile = front.Factor.DiagonalTile(panel.First);
        var negatives = Within(panel);
        int size = panel.End - panel.First;
        for (int row = rows.First; row < rows.End; row += Panel)
        {
            double* entries = front.Factor.Row(row) + (nint)panel.First * Panel;
            for (int j = 0; j < size; j++)
            {
                double* column = entries + j * Panel;
                double sign = negatives.Contains(panel.First + j) ? -1 : 1;
                for (int i = 0; i < Panel; i++) column[i] *= tile[j * Panel + j];
                for (int k = j + 1; k < size; k++) AddMultiple(entries + k * Panel, column, -sign * tile[j * Panel + k]);
            }
        }
    }
}
