using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FeSolver.Fem.Elements;

namespace FeSolver.Fem.Assembly;

/// <summary>A direction, in a node's own axes, along or about which nothing gives that node any stiffness.</summary>
/// <param name="Stiffness">That of the node in its other directions.</param>
internal readonly record struct IdleDirection(int Node, bool Turns, Vec3 Direction, double Stiffness)
{
    /// <summary>The freedom, numbered six to a node, that lies nearest to it.</summary>
    public int Freedom
    {
        get
        {
            double x = Math.Abs(Direction.X), y = Math.Abs(Direction.Y), z = Math.Abs(Direction.Z);
            return 6 * Node + (Turns ? 3 : 0) + (x >= y && x >= z ? 0 : y >= z ? 1 : 2);
        }
    }

    public bool IsSkew => Math.Abs(Direction[Freedom % 3]) < 1 - 1e-15;
}

/// <summary>
/// Finds the idle directions from each node's two 3 x 3 blocks of stiffness. Every element counts the same whatever its size
/// of stiffness, so that a soft spring beside a very stiff one is not taken for nothing.
/// </summary>
internal sealed class IdleSearch
{
    // Elements that are out of line by less than the root of this, as rounded coordinates leave them, are in line.
    private const double InLine = 1e-8;

    // What a rigid link leaves of an element's stiffness below this share is rounding.
    private const double Cancelled = 1e-12;

    private readonly ElementSet elements;
    private readonly Elimination ties;

    // For each node, the index of its first block; -1 if it is known to be stiff or has nothing free.
    private readonly int[] firstBlock;
    private readonly Block[] blocks;
    private readonly List<(int Unknown, int Local, double Factor)> terms = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IdleSearch(ElementSet elements, Elimination ties)
    {
        (this.elements, this.ties) = (elements, ties);
        var shells = elements.Model.Shells;
        firstBlock = new int[ties.Held.Length];
        for (int shell = 0; shell < shells.Length; shell++)
        {
            if (!elements.Shells.HoldsAllFreedoms(shell)) continue;
            for (int i = 0; i < shells[shell].CornerCount; i++) firstBlock[shells[shell][i]] = -1;
        }

        int count = 0;
        for (int node = 0; node < firstBlock.Length; node++)
            firstBlock[node] = firstBlock[node] < 0 || (ties.Held[node] | ties.Dependent[node]) == (int)Freedoms.All ? -1 : 2 * count++;
        blocks = new Block[2 * count];
    }

    /// <summary>In the order of the nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static IdleDirection[] Run(ElementSet elements, Elimination ties)
    {
        var search = new IdleSearch(elements, ties);
        if (search.blocks.Length == 0) return [];
        Span<int> buffer = stackalloc int[ElementSet.MaxNodes];
        for (int element = 0; element < elements.Count; element++)
        {
            var nodes = elements.NodesOf(element, buffer);
            bool matters = false;
            foreach (int node in nodes) matters |= search.firstBlock[node] >= 0 || ties.WithRow[node] != 0;
            if (matters) search.Add(element, nodes);
        }

        List<IdleDirection> found = [];
        for (int node = 0; node < search.firstBlock.Length; node++)
        {
            for (int half = 0; half < 2 && search.firstBlock[node] >= 0; half++) search.Examine(node, half, found);
        }

        return [.. found];
    }

    private void Add(int element, ReadOnlySpan<int> nodes)
    {
        int size = 6 * nodes.Length;
        Term own = default;
        terms.Clear();
        for (int local = 0; local < size; local++)
        {
            foreach (var (unknown, factor) in ties.TermsOf(6 * nodes[local / 6] + local % 6, ref own))
            {
                if (firstBlock[unknown / 6] >= 0) terms.Add((unknown, local, factor));
            }
        }

        if (terms.Count == 0) return;
        terms.Sort();
        Span<double> k = stackalloc double[size * size];
        elements.Compute(element, k);
        NodeTurns.ToOwnAxes(elements.Model, nodes, k);
        for (var rest = CollectionsMarshal.AsSpan(terms); !rest.IsEmpty;)
        {
            int first = rest[0].Unknown, count = 1;
            while (count < rest.Length && rest[count].Unknown / 3 == first / 3) count++;
            Block own3 = default;
            double gross = 0;
            foreach (var a in rest[..count])
            {
                gross += a.Factor * a.Factor * k[(size + 1) * a.Local];
                foreach (var b in rest[..count]) own3[3 * (a.Unknown % 3) + b.Unknown % 3] += a.Factor * b.Factor * k[size * a.Local + b.Local];
            }

            rest = rest[count..];
            double trace = own3[0] + own3[4] + own3[8];
            if (!(trace > Cancelled * gross)) continue;
            ref var block = ref blocks[firstBlock[first / 6] + first / 3 % 2];
            for (int i = 0; i < 9; i++) block[i] += own3[i] / trace;
            block[Block.Trace] += trace;
        }
    }

    /// <summary>Cholesky with pivoting on the free part of a block: its columns span the directions that have stiffness.</summary>
    private void Examine(int node, int half, List<IdleDirection> found)
    {
        var block = blocks[firstBlock[node] + half];
        int taken = (ties.Held[node] | ties.Dependent[node]) >> (3 * half);
        var stiff = new Subspace(3);
        Span<double> column = stackalloc double[3];
        for (int axis = 0; axis < 3; axis++)
        {
            if ((taken >> axis & 1) == 0) continue;
            for (int i = 0; i < 3; i++) (block[3 * axis + i], block[3 * i + axis], column[i]) = (0, 0, i == axis ? 1 : 0);
            stiff.Add(column, 0);
        }

        for (int step = stiff.Rank; step < 3; step++)
        {
            int pivot = block[0] >= block[4] && block[0] >= block[8] ? 0 : block[4] >= block[8] ? 1 : 2;
            if (block[4 * pivot] <= InLine) break;
            for (int i = 0; i < 3; i++) column[i] = block[3 * pivot + i];
            for (int i = 0; i < 9; i++) block[i] -= column[i / 3] * column[i % 3] / column[pivot];
            stiff.Add(column, 0);
        }

        while (!stiff.IsFull) found.Add(new(node, half == 1, Vec3.At(stiff.AddMissing(), 0), block[Block.Trace]));
    }

    /// <summary>The sum of the elements' 3 x 3 blocks, each scaled to a trace of 1, and then the sum of their true traces.</summary>
    [InlineArray(Trace + 1)]
    private struct Block
    {
        public const int Trace = 9;

        private double first;
    }
}
