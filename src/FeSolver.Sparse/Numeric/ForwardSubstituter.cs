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

    [MethodImpl(AggressiveOptimization)]
    public void Substitute(IVectors cases)
    {
        var shape = front.Shape;
        var pivots = front.Equations.AsSpan(0, shape.Pivots);
        int width = Trapezoid.Padded(cases.Count);
        var table = values.Take(shape.Rows * width);
        table.Clear();
        cases.Gather(pivots, table);
        foreach (int child in tree.ChildrenOf(front.Index)) AddUpdate(child, table, width);
        kernel.ForwardSubstitute(front.Factor, shape.Rows, table, width, cases.Count);
        cases.Scatter(pivots, table);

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
