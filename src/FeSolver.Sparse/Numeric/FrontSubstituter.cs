using System.Runtime.CompilerServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>Solves for a factored front's pivots once its boundary is solved, and writes them over their right-hand sides.</summary>
internal sealed class FrontSubstituter(Kernel kernel, Front front)
{
    private readonly AlignedBuffer values = new();

    /// <summary>For a kept factor, which has no rows of loads: its forward substitution wrote over the right-hand sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Substitute(IVectors cases)
    {
        var shape = front.Shape;
        var pivots = front.Equations.AsSpan(0, shape.Pivots);
        var boundary = front.Equations.AsSpan(shape.PivotRows, shape.Boundary);
        int width = Trapezoid.Padded(cases.Count);
        var table = values.Take(shape.Rows * width);
        table.Clear();
        cases.Gather(pivots, table);
        cases.Gather(boundary, table[(shape.PivotRows * width)..]);
        kernel.BackSubstitute(front.Factor, shape.Rows, table, width, cases.Count);
        cases.Scatter(pivots, table);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Substitute(double[][] cases)
    {
        var (shape, factor, equations) = (front.Shape, front.Factor, front.Equations);
        int firstLoadRow = shape.FirstLoadRow, rows = Trapezoid.Padded(firstLoadRow);
        for (int first = 0; first < cases.Length; first += SolveSchedule.CasesAtOnce)
        {
            int count = Math.Min(SolveSchedule.CasesAtOnce, cases.Length - first), width = Trapezoid.Padded(count);
            var table = values.Take(rows * width);
            table.Clear();
            for (int lane = 0; lane < count; lane++)
            {
                double[] solution = cases[first + lane];
                var forward = factor.StridedRow(firstLoadRow + first + lane);
                for (int row = 0; row < shape.Pivots; row++) table[row * width + lane] = forward[row * Trapezoid.PanelRows];
                for (int row = shape.PivotRows; row < firstLoadRow; row++) table[row * width + lane] = solution[equations[row]];
            }

            kernel.BackSubstitute(factor, rows, table, width, count);
            for (int lane = 0; lane < count; lane++)
            {
                double[] solution = cases[first + lane];
                for (int row = 0; row < shape.Pivots; row++) solution[equations[row]] = table[row * width + lane];
            }
        }
    }
}
