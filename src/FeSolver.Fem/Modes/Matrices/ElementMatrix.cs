using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>An element's matrix, six freedoms to a node, as it is summed from 3 x 3 blocks.</summary>
internal readonly ref struct ElementMatrix
{
    private readonly Span<double> values;
    private readonly int size;

    /// <summary>Starts at zero.</summary>
    public ElementMatrix(Span<double> values, int nodes)
    {
        size = 6 * nodes;
        this.values = values[..(size * size)];
        this.values.Clear();
    }

    public Span<double> Values => values;

    /// <summary>The first of a node's translations.</summary>
    public static int Move(int node) => 6 * node;

    /// <summary>The first of its rotations.</summary>
    public static int Turn(int node) => 6 * node + 3;

    [MethodImpl(AggressiveInlining)]
    public void AddIdentity(int row, int column, double factor)
    {
        for (int i = 0; i < 3; i++) values[(row + i) * size + column + i] += factor;
    }

    /// <summary>Adds a b' to one block.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void AddOuter(int row, Vec3 a, int column, Vec3 b)
    {
        (b * a.X).AddTo(values, row * size + column);
        (b * a.Y).AddTo(values, (row + 1) * size + column);
        (b * a.Z).AddTo(values, (row + 2) * size + column);
    }

    /// <summary>Adds a b' to one block, and its transpose to the block opposite.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddPair(int row, Vec3 a, int column, Vec3 b)
    {
        AddOuter(row, a, column, b);
        AddOuter(column, b, row, a);
    }

    /// <summary>The geometric stiffness of a rigid arm from a node, whose end exerts a force: the work of θ x (θ x arm) / 2.</summary>
    public void AddArm(int node, Vec3 force, Vec3 arm)
    {
        AddPair(Turn(node), force / 2, Turn(node), arm);
        AddIdentity(Turn(node), Turn(node), -force.Dot(arm));
    }

    /// <summary>Carries what has been summed at the end of a rigid arm back to its node.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void CarryBack(int node, Vec3 arm)
    {
        if (arm == default) return;
        int move = Move(node), turn = Turn(node);
        for (int row = 0; row < size; row++) arm.Cross(Vec3.At(values, row * size + move)).AddTo(values, row * size + turn);
        for (int column = 0; column < size; column++)
        {
            int from = move * size + column, to = turn * size + column;
            var moment = arm.Cross(new(values[from], values[from + size], values[from + 2 * size]));
            for (int i = 0; i < 3; i++) values[to + i * size] += moment[i];
        }
    }
}
