using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Storage;
using FeSolver.Sparse.Symbolic;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Numeric;

/// <summary>
/// Solves L y = b for the pivots of one front of a kept factor, and writes y over b. A front sums its own children's
/// updates, always in the same order, so no two threads add to one value and the bits never depend on the threads.
/// </summary>
internal sealed class ForwardSubstituter(Kernel kernel, MemoryPlan memory, Arena arena, Front front)
{
    private readonly FrontTree tree = memory.Schedule.Tree;
    private readonly AlignedBuffer values = new();

    /// <param name="cases">No more than <see cref="SolveSchedule.CasesAtOnce"/>.</param>
    [MethodImpl(AggressiveOptimization)]
    public void Substitute(double[][] cases)
    {
        var shape = front.Shape;
        var pivots = front.Equations.AsSpan(0, shape.Pivots);
        int width = Trapezoid.Padded(cases.Length);
        var table = values.Take(shape.Rows * width);
        table.Clear();
        for (int lane = 0; lane < cases.Length; lane++)
        {
            double[] loads = cases[lane];
            for (int row = 0; row < pivots.Length; row++) table[row * width + lane] = loads[pivots[row]];
        }

        foreach (int child in tree.ChildrenOf(front.Index)) AddUpdate(child, table, width);
        kernel.ForwardSubstitute(front.Factor, shape.Rows, table, width, cases.Length);
        for (int lane = 0; lane < cases.Length; lane++)
        {
            double[] solution = cases[lane];
            for (int row = 0; row < pivots.Length; row++) solution[pivots[row]] = table[row * width + lane];
        }

        var boundary = table.Slice(shape.PivotRows * width, shape.Boundary * width);
        boundary.CopyTo(UpdateOf(front.Index, width));
    }

    [MethodImpl(AggressiveInlining)]
    private Span<double> UpdateOf(int index, int width)
    {
        long at = memory.SolveUpdatesAt + memory.Solving!.UpdateRow(index) * width;
        return arena.Span(at, tree.Shape(index, 0).Boundary * width);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddUpdate(int child, Span<double> table, int width)
    {
        var update = MemoryMarshal.Cast<double, Vector<double>>(UpdateOf(child, width));
        int at = 0, hint = 0;
        foreach (int step in tree.BoundaryOf(child))
        {
            int firstRow = front.RowOf(step, ref hint);
            int rows = tree.Pattern.SizeOfNode(tree.NodeAt[step]);
            var sums = table.Slice(firstRow * width, rows * width);
            foreach (ref var sum in MemoryMarshal.Cast<double, Vector<double>>(sums)) sum += update[at++];
        }
    }
}
