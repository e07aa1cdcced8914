using System.Runtime.CompilerServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;

namespace FeSolver.Sparse.Numeric;

/// <summary>Solves for a factored front's pivots once its boundary is solved, and writes them over their right-hand sides.</summary>
internal sealed class FrontSubstituter(Kernel kernel, Front front)
{
    private readonly AlignedBuffer values = new();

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
                if (shape.Cases > 0)
                {
                    var forward = factor.StridedRow(firstLoadRow + first + lane);
                    for (int row = 0; row < shape.Pivots; row++) table[row * width + lane] = forward[row * Trapezoid.PanelRows];
                }
                else
                {
                    // A kept factor has no rows of loads: its forward substitution wrote over the right-hand sides.
                    for (int row = 0; row < shape.Pivots; row++) table[row * width + lane] = solution[equations[row]];
                }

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
