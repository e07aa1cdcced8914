using System.Runtime.CompilerServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Numeric;

/// <summary>
/// The dense partial Cholesky of one front: left-looking by blocks of pivots, then the update of the boundary.
/// Sums are split at the same columns whoever does the work, so the bits never depend on the threads.
/// </summary>
internal sealed class FrontEliminator(Problem problem, Front front)
{
    // Of the matrix's diagonal: what a pivot of exactly zero is taken to lack, when pivots are only counted.
    private const double Rounding = 1e-16;

    // Three blocks of this size share a level-2 cache.
    private const int Block = 192, RowsPerTask = 96, Panel = Trapezoid.PanelRows;
    private readonly Kernel kernel = problem.Kernel;
    private readonly NegativeColumns negatives = new(problem.Kernel, front);
    private double[] diagonal = [];
    private Interval pivots;
    private Action<int, int>? updatePivots, solveRows, updateBoundary;

    /// <summary>The largest matrix diagonal over its pivot in all the fronts so far; of equals, the lowest equation.</summary>
    public (double Ratio, int Equation) WorstPivot { get; private set; }

    /// <summary>The equation whose pivot failed in the latest front, or -1.</summary>
    public int SingularEquation { get; private set; }

    [MethodImpl(AggressiveInlining)]
    public static (double Ratio, int Equation) Worse((double Ratio, int Equation) a, (double Ratio, int Equation) b) =>
        b.Ratio > a.Ratio || (b.Ratio == a.Ratio && b.Equation < a.Equation) ? b : a;

    [MethodImpl(AggressiveOptimization)]
    public bool Eliminate(double[] matrixDiagonal, Team? team)
    {
        var shape = front.Shape;
        (diagonal, SingularEquation) = (matrixDiagonal, -1);
        negatives.Clear();
        for (int first = 0; first < shape.Pivots; first += Block)
        {
            pivots = new Interval(first, Math.Min(shape.Pivots, first + Block));
            int tasks = Pieces(shape.Rows - Trapezoid.Padded(pivots.End), RowsPerTask);
            Run(team, first == 0 ? 1 : 1 + tasks, updatePivots ??= UpdatePivots);
            if (SingularEquation >= 0) return false;
            if (problem.Negatives is { IsFull: true }) return true;
            Run(team, tasks, solveRows ??= SolveRows);
        }
        Run(team, Pieces(shape.UpdateRows, RowsPerTask) * Pieces(front.Update.Columns, Block), updateBoundary ??= UpdateBoundary);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Pieces(int length, int piece) => (length + piece - 1) / piece;

    [MethodImpl(AggressiveInlining)]
    private static void Run(Team? team, int tasks, Action<int, int> body)
    {
        if (team is not null && tasks > 1) team.For(tasks, body);
        else for (int task = 0; task < tasks; task++) body(task, 0);
    }

    [MethodImpl(AggressiveInlining)]
    private Interval RowsBelowPivots(int task)
    {
        int first = Trapezoid.Padded(pivots.End) + task * RowsPerTask;
        return new Interval(first, Math.Min(front.Shape.Rows, first + RowsPerTask));
    }

    /// <summary>Task 0 goes on to factor the block's triangle while the others update the rows below it.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void UpdatePivots(int task, int worker)
    {
        var factor = front.Factor;
        var rows = task == 0 ? new Interval(pivots.First, Trapezoid.Padded(pivots.End)) : RowsBelowPivots(task - 1);
        for (int k = 0; k < pivots.First; k += Block) kernel.Subtract(factor, rows, pivots, factor, 0, new Interval(k, k + Block));
        negatives.Correct(factor, rows, pivots, 0, new Interval(0, pivots.First));
        if (task > 0) return;

        for (int first = pivots.First; first < pivots.End; first += Panel)
        {
            var columns = new Interval(first, Math.Min(pivots.End, first + Panel));
            var (tileRows, earlier) = (new Interval(first, first + Panel), new Interval(pivots.First, first));
            if (first > pivots.First) kernel.Subtract(factor, tileRows, columns, factor, 0, earlier);
            negatives.Correct(factor, tileRows, columns, 0, earlier);
            if (!FactorTile(factor.DiagonalTile(first), columns)) return;
            negatives.Solve(new Interval(first + Panel, rows.End), columns, pivots.First);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void SolveRows(int task, int worker) => negatives.Solve(RowsBelowPivots(task), pivots, pivots.First);

    [MethodImpl(AggressiveOptimization)]
    private void UpdateBoundary(int task, int worker)
    {
        var (shape, update) = (front.Shape, front.Update);
        var (across, down) = Math.DivRem(task, Pieces(shape.UpdateRows, RowsPerTask));
        var rows = new Interval(down * RowsPerTask, Math.Min(shape.UpdateRows, (down + 1) * RowsPerTask));
        var columns = new Interval(across * Block, Math.Min(update.Columns, (across + 1) * Block));
        if (rows.End <= columns.First) return;
        for (int k = 0; k < shape.Pivots; k += Block)
            kernel.Subtract(update, rows, columns, front.Factor, shape.PivotRows, new Interval(k, Math.Min(shape.Pivots, k + Block)));
        negatives.Correct(update, rows, columns, shape.PivotRows, new Interval(0, shape.Pivots));
    }

    /// <summary>Leaves reciprocals on the diagonal, so that nothing later divides.</summary>
    [MethodImpl(AggressiveOptimization)]
    private bool FactorTile(Span<double> tile, Interval columns)
    {
        int size = columns.End - columns.First;
        for (int j = 0; j < size; j++)
        {
            var column = tile.Slice(j * Panel, size);
            double pivot = column[j], ratio = diagonal[columns.First + j] / pivot, sign = 1;
            bool isSound = problem.Negatives is null ? pivot > 0 && ratio <= problem.Options.MaxPivotRatio : double.IsFinite(pivot);
            if (!isSound)
            {
                SingularEquation = front.Equations[columns.First + j];
                return false;
            }

            if (pivot <= 0)
            {
                sign = -1;
                pivot = pivot < 0 ? -pivot : Rounding * Math.Max(1, Math.Abs(diagonal[columns.First + j]));
                negatives.Add(columns.First + j);
                problem.Negatives!.Add();
            }

            if (ratio >= WorstPivot.Ratio) WorstPivot = Worse(WorstPivot, (ratio, front.Equations[columns.First + j]));
            double reciprocal = column[j] = 1 / Math.Sqrt(pivot);
            for (int i = j + 1; i < column.Length; i++) column[i] *= reciprocal;
            for (int k = j + 1; k < column.Length; k++)
                for (int i = k; i < column.Length; i++) tile[k * Panel + i] -= column[i] * (sign * column[k]);
        }
        return true;
    }
}
