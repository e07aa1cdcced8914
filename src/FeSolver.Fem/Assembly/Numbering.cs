using System.Numerics;
using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Assembly;

/// <summary>
/// The equations of a model under one set of restraints, node by node. It carries vectors between them and the whole model,
/// where they are six values to a node in the basic system.
/// </summary>
internal sealed class Numbering
{
    private readonly FeModel model;
    private readonly int[] first;
    private readonly bool[] plain;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Numbering(FeModel model, Elimination ties, IdleDirection[] idle)
    {
        (this.model, Ties) = (model, ties);
        Free = new byte[model.Nodes.Length];
        first = new int[Free.Length + 1];
        plain = new bool[Free.Length];
        foreach (var direction in idle)
        {
            if (!direction.IsSkew) Elimination.Set(Free, direction.Freedom);
        }

        for (int node = 0; node < Free.Length; node++)
        {
            Free[node] = (byte)((int)Freedoms.All & ~(Free[node] | ties.Held[node] | ties.Dependent[node]));
            first[node + 1] = first[node] + BitOperations.PopCount(Free[node]);
            plain[node] = Free[node] == (int)Freedoms.All && ties.WithRow[node] == 0 && model.Nodes[node].Axes == 0;
        }
    }

    public Elimination Ties { get; }

    /// <summary>For each node, a bit for each freedom that has an equation.</summary>
    public byte[] Free { get; }

    public int Count => first[^1];

    /// <summary>Whether a node's equations are just its six freedoms in the basic system.</summary>
    public bool IsPlain(int node) => plain[node];

    public int FirstOf(int node) => first[node];

    /// <summary>The equation of an unknown, or -1 if it is held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EquationOf(int unknown)
    {
        uint free = Free[unknown / 6], bit = 1u << (unknown % 6);
        return (free & bit) == 0 ? -1 : first[unknown / 6] + BitOperations.PopCount(free & (bit - 1));
    }

    public int FreedomOf(int equation) => Enumerable.Range(0, 6 * Free.Length).First(freedom => EquationOf(freedom) == equation);

    /// <summary>Overwrites <paramref name="result"/> with what forces on the model put on each equation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reduce(double[] forces, double[] result)
    {
        for (int node = 0, equation = 0; node < Free.Length; node++)
        {
            // Most nodes are a run of plain ones, which is a copy.
            int run = PlainRun(node);
            Array.Copy(forces, 6 * node, result, equation, 6 * run);
            (node, equation) = (node + run, equation + 6 * run);
            if (node == Free.Length) break;
            for (int i = 0, free = Free[node], tied = Ties.WithRow[node]; i < 6; i++)
            {
                if ((free >> i & 1) != 0) result[equation++] = (tied >> i & 1) != 0 ? 0 : NodeTurns.Along(model, forces, 6 * node + i);
            }
        }

        foreach (var (freedom, terms) in Ties.Rows)
        {
            double force = NodeTurns.Along(model, forces, freedom);
            foreach (var term in terms)
            {
                if (EquationOf(term.Freedom) is >= 0 and int equation) result[equation] += term.Factor * force;
            }
        }
    }

    /// <summary>What forces on the model put on the six unknowns, free or held, of each of some nodes in ascending order.</summary>
    public double[] OnUnknowns(double[] forces, int[] nodes)
    {
        var result = new double[6 * nodes.Length];
        for (int i = 0; i < result.Length; i++)
        {
            int freedom = 6 * nodes[i / 6] + i % 6;
            if (!Elimination.Has(Ties.WithRow, freedom)) result[i] = NodeTurns.Along(model, forces, freedom);
        }

        foreach (var (freedom, terms) in Ties.Rows)
        {
            double force = NodeTurns.Along(model, forces, freedom);
            if (force == 0) continue;
            foreach (var term in terms)
            {
                if (Array.BinarySearch(nodes, term.Freedom / 6) is >= 0 and int at) result[6 * at + term.Freedom % 6] += term.Factor * force;
            }
        }

        return result;
    }

    /// <summary>The model's displacements.</summary>
    /// <param name="solution">A value for each equation; null for zeros.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Expand(double[]? solution, EnforcedDisplacement[] enforced)
    {
        var values = new double[6 * Free.Length];
        for (int node = 0, equation = 0; solution != null && node < Free.Length; node++)
        {
            int run = PlainRun(node);
            Array.Copy(solution, equation, values, 6 * node, 6 * run);
            (node, equation) = (node + run, equation + 6 * run);
            if (node == Free.Length) break;
            for (int i = 0, free = Free[node]; i < 6; i++)
            {
                if ((free >> i & 1) != 0) values[6 * node + i] = solution[equation++];
            }
        }

        foreach (var given in enforced) values[6 * given.Node + given.Freedom] = given.Value;
        var sums = new double[Ties.Rows.Length];
        for (int row = 0; row < sums.Length; row++)
        {
            foreach (var term in Ties.Rows[row].Terms) sums[row] += term.Factor * values[term.Freedom];
        }

        for (int row = 0; row < sums.Length; row++) values[Ties.Rows[row].Freedom] = sums[row];
        for (int at = 0; model.NodeAxes.Length > 1 && at < values.Length; at += 3)
        {
            if (model.Nodes[at / 6].Axes != 0) model.AxesOf(at / 6).ToBasic(Vec3.At(values, at)).CopyTo(values, at);
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlainRun(int node) => plain.AsSpan(node).IndexOf(false) is >= 0 and int length ? length : plain.Length - node;
}
