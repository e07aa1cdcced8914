using System.Runtime.CompilerServices;
using FeSolver.Sparse.Storage;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Sparse.Kernels;

/// <summary>The loops around the tiles. They are compiled fully at once, because most of a run is over before tiering would reach them.</summary>
internal sealed unsafe class VectorKernel<TVector, TLanes>(string name) : Kernel(name)
    where TVector : unmanaged where TLanes : struct, ILanes<TVector>
{
    private const int Step = Trapezoid.PanelRows;

    public override Type[] Parts => [GetType(), typeof(Tile<TVector, TLanes, One>), typeof(Tile<TVector, TLanes, Two>), typeof(Tile<TVector, TLanes, Three>)];

    [MethodImpl(AggressiveOptimization)]
    public override void Subtract(Trapezoid target, Interval rows, Interval columns, Trapezoid factor, int shift, Interval depth)
    {
        int lanes = TLanes.Count;
        nint skip = (nint)depth.First * Step, length = depth.End - depth.First;
        for (int row = Math.Max(rows.First, columns.First), vectors; row < rows.End; row += vectors * lanes)
        {
            vectors = Height(rows.End - row);

            // Lowest rows first, since they are the ones that go on furthest towards the diagonal.
            int last = row + (vectors - 1) * lanes, middle = Math.Max(row, last - lanes);
            var a = new TileRows(factor.Row(last + shift) + skip, factor.Row(middle + shift) + skip, factor.Row(row + shift) + skip);
            var c = new TileRows(target.Row(last), target.Row(middle), target.Row(row));
            for (int column = columns.First, end = Math.Min(columns.End, last + lanes); column < end; column += TLanes.TileColumns)
            {
                double* b = factor.Row(column + shift) + skip;
                int width = columns.End - column;
                if (vectors == 3 && column < row + lanes) Tile<TVector, TLanes, Three>.Subtract(a, b, length, c, column, width);
                else if (vectors > 1 && column < last) Tile<TVector, TLanes, Two>.Subtract(a, b, length, c, column, width);
                else Tile<TVector, TLanes, One>.Subtract(a, b, length, c, column, width);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Solve(Trapezoid factor, Interval rows, Interval columns, int firstPending)
    {
        int lanes = TLanes.Count;
        nint skip = (nint)firstPending * Step;
        for (int row = rows.First, vectors; row < rows.End; row += vectors * lanes)
        {
            vectors = Height(rows.End - row);
            var a = new TileRows(factor.Row(row) + skip, factor.Row(row + lanes) + skip, factor.Row(row + 2 * lanes) + skip);
            for (int column = columns.First; column < columns.End; column += TLanes.TileColumns)
            {
                double* b = factor.Row(column) + skip;
                int width = columns.End - column;
                if (vectors == 3) Tile<TVector, TLanes, Three>.Solve(a, b, column - firstPending, width);
                else if (vectors == 2) Tile<TVector, TLanes, Two>.Solve(a, b, column - firstPending, width);
                else Tile<TVector, TLanes, One>.Solve(a, b, column - firstPending, width);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void ExtendAdd(Trapezoid child, ReadOnlySpan<int> map, Trapezoid factor, Trapezoid update, Interval rows)
    {
        int shift = Trapezoid.Padded(factor.Columns), pivots = CountBelow(map, shift);
        fixed (int* to = map)
        {
            // A piece is a run of rows that lies within one panel of the child and one vector of the front.
            for (int first = CountBelow(map, rows.First), end; first < map.Length && to[first] < rows.End; first = end)
            {
                int lane = to[first] & (TLanes.Count - 1), row = to[first] - lane;
                int limit = Math.Min(map.Length, Math.Min(first + TLanes.Count - lane, (first | (Step - 1)) + 1));
                for (end = first + 1; end < limit && to[end] == to[end - 1] + 1;) end++;
                var mask = TLanes.Between(lane, lane + end - first);
                double* source = child.Row(first) - lane;
                int columns = Math.Min(end, child.Columns), split = Math.Min(columns, pivots);
                AddColumns(source, factor.Row(row), to, split, mask);
                if (columns > split) AddColumns(source + (nint)split * Step, update.Row(row - shift) - (nint)shift * Step, to + split, columns - split, mask);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void AddElement(ReadOnlySpan<double> matrix, ReadOnlySpan<int> map, Trapezoid factor, Trapezoid update)
    {
        int shift = Trapezoid.Padded(factor.Columns), size = map.Length;
        fixed (double* entries = matrix)
        fixed (int* to = map)
        {
            for (int first = 0, end; first < size; first = end)
            {
                end = first + 1;
                if (to[first] == NoRow) continue;
                int lane = to[first] & (TLanes.Count - 1), row = to[first] - lane;
                while (end < size && end - first < TLanes.Count - lane && to[end] == to[end - 1] + 1) end++;
                var mask = TLanes.Between(lane, lane + end - first);
                double* source = entries + first - lane, left = factor.Row(row), right = update.Row(Math.Max(0, row - shift)) - (nint)shift * Step;
                for (int j = 0, last = to[end - 1]; j < size; j++, source += size)
                {
                    if (to[j] > last) continue;
                    var sum = (TVector*)((to[j] < shift ? left : right) + (nint)to[j] * Step);
                    *sum = TLanes.AddWhere(mask, *sum, Unsafe.ReadUnaligned<TVector>(source));
                }
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Multiply(ReadOnlySpan<double> matrix, int size, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, Span<double> product)
    {
        fixed (double* entries = matrix, x = values, y = product)
        {
            for (int row = 0; row < size; row += TLanes.Count)
            {
                TVector sum = default;
                for (int j = 0; j < columns.Length; j++)
                    sum = TLanes.MultiplyAdd(Unsafe.ReadUnaligned<TVector>(entries + (nint)columns[j] * size + row), TLanes.Broadcast(x + j), sum);
                *(TVector*)(y + row) = sum;
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void BackSubstitute(Trapezoid factor, int rows, Span<double> values, int width, int count)
    {
        fixed (double* all = values)
        {
            for (int row = rows - Step; row >= 0; row -= Step)
            {
                double* panel = factor.Row(row);
                for (int lane = 0; lane < count; lane += TLanes.Count)
                {
                    double* x = all + (nint)row * width + lane;
                    if (row < factor.Columns) SolveTriangle(panel + (nint)row * Step, Math.Min(Step, factor.Columns - row), x, width);
                    SubtractPanel(panel, Math.Min(row, factor.Columns), x, all + lane, width);
                }
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void ForwardSubstitute(Trapezoid factor, int rows, Span<double> values, int width, int count)
    {
        fixed (double* all = values)
        {
            for (int row = 0; row < rows; row += Step)
            {
                double* panel = factor.Row(row);
                for (int lane = 0; lane < count; lane += TLanes.Count)
                {
                    double* y = all + (nint)row * width + lane;
                    SubtractSolved(panel, Math.Min(row, factor.Columns), all + lane, y, width);
                    if (row < factor.Columns) SolveLowerTriangle(panel + (nint)row * Step, Math.Min(Step, factor.Columns - row), y, width);
                }
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void SubtractInnerProducts(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> sums)
    {
        fixed (double* a = left, b = right, c = sums)
        {
            for (int lane = 0; lane < Step; lane += TLanes.Count) SubtractSolved(a, left.Length / Step, b + lane, c + lane, Step);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void SubtractProduct(ReadOnlySpan<double> left, ReadOnlySpan<double> weights, Span<double> target)
    {
        fixed (double* a = left, b = weights, c = target)
        {
            for (int lane = 0; lane < Step; lane += TLanes.Count) SubtractPanel(a, left.Length / Step, b + lane, c + lane, Step);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public override void MultiplyRows(ReadOnlySpan<int> starts, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, VectorBlock block, Span<double> product)
    {
        fixed (double* entries = values, x = block.Rows(0, 1), y = product)
        {
            for (int row = 0; row + 1 < starts.Length; row++)
            {
                for (int lane = 0; lane < Step; lane += TLanes.Count)
                {
                    TVector sum = default;
                    for (int at = starts[row], end = starts[row + 1]; at < end; at++)
                        sum = TLanes.MultiplyAdd(*(TVector*)(x + (nint)columns[at] * Step + lane), TLanes.Broadcast(entries + at), sum);
                    *(TVector*)(y + row * Step + lane) = sum;
                }
            }
        }
    }

    /// <summary>Four vectors go as two and two, because a tile one vector high waits on its loads.</summary>
    [MethodImpl(AggressiveInlining)]
    private static int Height(int rowsLeft) => rowsLeft == 4 * TLanes.Count ? 2 : Math.Min(3, rowsLeft / TLanes.Count);

    [MethodImpl(AggressiveInlining)]
    private static int CountBelow(ReadOnlySpan<int> ascending, int value)
    {
        int low = 0;
        for (int high = ascending.Length; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < value) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddColumns(double* source, double* target, int* to, int count, TVector mask)
    {
        for (int* end = to + count; to < end; to++, source += Step)
        {
            Cache.Prefetch(source + 24 * Step);
            var sum = (TVector*)(target + (nint)(*to) * Step);
            *sum = TLanes.AddWhere(mask, *sum, Unsafe.ReadUnaligned<TVector>(source));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void SolveTriangle(double* tile, int size, double* x, nint width)
    {
        for (int j = size - 1; j >= 0; j--)
        {
            TVector sum = default;
            for (int i = size - 1; i > j; i--) sum = TLanes.MultiplyAdd(*(TVector*)(x + i * width), TLanes.Broadcast(tile + j * Step + i), sum);
            *(TVector*)(x + j * width) = TLanes.Multiply(TLanes.Subtract(*(TVector*)(x + j * width), sum), TLanes.Broadcast(tile + j * Step + j));
        }
    }

    /// <summary>The lanes are right-hand sides, so the factor is read once, in order, and one case costs no less than a vector of them.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SubtractPanel(double* panel, int columns, double* x, double* target, nint width)
    {
        TVector x0 = *(TVector*)x, x1 = *(TVector*)(x + width), x2 = *(TVector*)(x + 2 * width), x3 = *(TVector*)(x + 3 * width);
        TVector x4 = *(TVector*)(x + 4 * width), x5 = *(TVector*)(x + 5 * width), x6 = *(TVector*)(x + 6 * width), x7 = *(TVector*)(x + 7 * width);
        for (double* end = panel + (nint)columns * Step; panel < end; panel += Step, target += width)
        {
            Cache.Prefetch(panel + 32 * Step);
            var sum = TLanes.Multiply(x0, TLanes.Broadcast(panel));
            sum = TLanes.MultiplyAdd(x1, TLanes.Broadcast(panel + 1), sum);
            sum = TLanes.MultiplyAdd(x2, TLanes.Broadcast(panel + 2), sum);
            sum = TLanes.MultiplyAdd(x3, TLanes.Broadcast(panel + 3), sum);
            sum = TLanes.MultiplyAdd(x4, TLanes.Broadcast(panel + 4), sum);
            sum = TLanes.MultiplyAdd(x5, TLanes.Broadcast(panel + 5), sum);
            sum = TLanes.MultiplyAdd(x6, TLanes.Broadcast(panel + 6), sum);
            sum = TLanes.MultiplyAdd(x7, TLanes.Broadcast(panel + 7), sum);
            *(TVector*)target = TLanes.Subtract(*(TVector*)target, sum);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void SolveLowerTriangle(double* tile, int size, double* y, nint width)
    {
        for (int i = 0; i < size; i++)
        {
            TVector sum = default;
            for (int j = 0; j < i; j++) sum = TLanes.MultiplyAdd(*(TVector*)(y + j * width), TLanes.Broadcast(tile + j * Step + i), sum);
            var reciprocal = TLanes.Broadcast(tile + i * Step + i);
            var value = (TVector*)(y + i * width);
            *value = TLanes.Multiply(TLanes.Subtract(*value, sum), reciprocal);
        }
    }

    /// <summary>Takes a panel times the solved rows from the panel's own eight rows, whose sums stay in registers.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void SubtractSolved(double* panel, int columns, double* solved, double* y, nint width)
    {
        TVector s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
        for (double* end = panel + (nint)columns * Step; panel < end; panel += Step, solved += width)
        {
            Cache.Prefetch(panel + 32 * Step);
            var x = *(TVector*)solved;
            s0 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel), s0);
            s1 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 1), s1);
            s2 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 2), s2);
            s3 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 3), s3);
            s4 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 4), s4);
            s5 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 5), s5);
            s6 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 6), s6);
            s7 = TLanes.MultiplyAdd(x, TLanes.Broadcast(panel + 7), s7);
        }

        SubtractFrom(y, s0);
        SubtractFrom(y + width, s1);
        SubtractFrom(y + 2 * width, s2);
        SubtractFrom(y + 3 * width, s3);
        SubtractFrom(y + 4 * width, s4);
        SubtractFrom(y + 5 * width, s5);
        SubtractFrom(y + 6 * width, s6);
        SubtractFrom(y + 7 * width, s7);
    }

    [MethodImpl(AggressiveInlining)]
    private static void SubtractFrom(double* target, TVector sum) => *(TVector*)target = TLanes.Subtract(*(TVector*)target, sum);
}
