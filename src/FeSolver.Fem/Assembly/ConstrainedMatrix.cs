using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FeSolver.Fem.Elements;
using FeSolver.Sparse;

namespace FeSolver.Fem.Assembly;

/// <summary>A model's matrix over a numbering's equations, on demand. Matrices whose elements have the same nodes have the same pattern.</summary>
internal sealed class ConstrainedMatrix : IElementMatrices
{
    private readonly FeModel model;
    private readonly IModelMatrix elements;
    private readonly Numbering numbering;

    // Each node's index in the pattern, which leaves out those without an equation.
    private readonly int[] inPattern;

    // Whether an element's own matrix is already the one over its equations.
    private readonly bool[] plain;

    public ConstrainedMatrix(FeModel model, IModelMatrix elements, Numbering numbering)
    {
        (this.model, this.elements, this.numbering) = (model, elements, numbering);
        inPattern = new int[numbering.Free.Length];
        plain = new bool[elements.Count];
        var (firstEquation, coordinates) = ListNodes();
        var (starts, nodes) = ListElements();
        Pattern = new(firstEquation, starts, nodes, coordinates);
    }

    private ConstrainedMatrix(ConstrainedMatrix other, IModelMatrix elements) =>
        (model, this.elements, numbering, inPattern, plain, Pattern) = (other.model, elements, other.numbering, other.inPattern, other.plain, other.Pattern);

    public ElementPattern Pattern { get; }

    /// <summary>Another matrix whose elements have the same nodes, sharing this one's pattern.</summary>
    public ConstrainedMatrix With(IModelMatrix matrix) => new(this, matrix);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(int element, Span<double> matrix)
    {
        if (plain[element]) elements.Compute(element, matrix);
        else Constrain(element, matrix);
    }

    /// <summary>The matrix times each vector of equations. Each element is computed once for all of them, on the caller's thread.</summary>
    public double[][] Multiply(IReadOnlyList<double[]> vectors)
    {
        Pattern.CheckLengths(vectors);
        double[][] products = [.. vectors.Select(vector => new double[vector.Length])];
        List<int> equations = [];
        double[] block = [];
        for (int element = 0; element < plain.Length; element++)
        {
            equations.Clear();
            foreach (int node in Pattern.NodesOf(element))
                for (int i = 0; i < Pattern.SizeOfNode(node); i++) equations.Add(Pattern.FirstEquation[node] + i);
            int size = equations.Count;
            if (block.Length < size * size) block = new double[size * size];
            Compute(element, block.AsSpan(0, size * size));
            for (int k = 0; k < products.Length; k++) AddProduct(block, CollectionsMarshal.AsSpan(equations), vectors[k], products[k]);
        }

        return products;
    }

    private static void AddProduct(double[] block, ReadOnlySpan<int> equations, double[] vector, double[] product)
    {
        int at = 0;
        foreach (int row in equations)
            foreach (int column in equations) product[row] += block[at++] * vector[column];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] FirstEquation, double[] Coordinates) ListNodes()
    {
        int count = 0;
        for (int node = 0; node < inPattern.Length; node++) inPattern[node] = numbering.Free[node] == 0 ? -1 : count++;
        var (firstEquation, coordinates) = (new int[count + 1], new double[3 * count]);
        for (int node = 0; node < inPattern.Length; node++)
        {
            if (inPattern[node] < 0) continue;
            firstEquation[inPattern[node]] = numbering.FirstOf(node);
            model.Nodes[node].Position.CopyTo(coordinates, 3 * inPattern[node]);
        }

        firstEquation[count] = numbering.Count;
        return (firstEquation, coordinates);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Starts, int[] Nodes) ListElements()
    {
        var ties = numbering.Ties;
        var starts = new int[plain.Length + 1];
        List<int> joined = new(2 * (plain.Length + model.Shells.Length));
        Span<int> buffer = stackalloc int[ElementSet.MaxNodes];
        Term own = default;
        for (int element = 0; element < plain.Length; element++)
        {
            var nodes = elements.NodesOf(element, buffer);
            bool untouched = nodes.Length != 2 || nodes[0] != nodes[1];
            foreach (int node in nodes) untouched &= numbering.IsPlain(node);
            plain[element] = untouched;
            foreach (int node in nodes)
            {
                if (untouched) joined.Add(inPattern[node]);
                for (int freedom = 6 * node; !untouched && freedom < 6 * node + 6; freedom++)
                {
                    foreach (var term in ties.TermsOf(freedom, ref own))
                    {
                        int other = inPattern[term.Freedom / 6];
                        if (numbering.EquationOf(term.Freedom) >= 0 && !CollectionsMarshal.AsSpan(joined)[starts[element]..].Contains(other)) joined.Add(other);
                    }
                }
            }

            starts[element + 1] = joined.Count;
        }

        return (starts, [.. joined]);
    }

    /// <summary>T' K T, where T gives the element's freedoms from its equations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Constrain(int element, Span<double> matrix)
    {
        var joined = Pattern.NodesOf(element);
        if (joined.IsEmpty) return;
        var nodes = elements.NodesOf(element, stackalloc int[ElementSet.MaxNodes]);
        int size = 6 * nodes.Length, width = 0, most = 0, count = 0;
        Span<double> k = stackalloc double[size * size];
        elements.Compute(element, k);
        NodeTurns.ToOwnAxes(model, nodes, k);

        // From an equation's number to its column, for each of the joined nodes.
        Span<int> shifts = joined.Length <= 256 ? stackalloc int[joined.Length] : new int[joined.Length];
        for (int i = 0; i < joined.Length; i++) (shifts[i], width) = (width - Pattern.FirstEquation[joined[i]], width + Pattern.SizeOfNode(joined[i]));

        Term own = default;
        for (int local = 0; local < size; local++) most += numbering.Ties.TermsOf(6 * nodes[local / 6] + local % 6, ref own).Length;
        Entry[] rented = ArrayPool<Entry>.Shared.Rent(most);
        for (int local = 0; local < size; local++)
        {
            foreach (var (unknown, factor) in numbering.Ties.TermsOf(6 * nodes[local / 6] + local % 6, ref own))
            {
                int equation = numbering.EquationOf(unknown);
                if (equation >= 0) rented[count++] = new(local, equation + shifts[joined.IndexOf(inPattern[unknown / 6])], factor);
            }
        }

        Transform(k, size, rented.AsSpan(0, count), matrix, width);
        ArrayPool<Entry>.Shared.Return(rented);
    }

    /// <summary>A row of K T at a time, which serves all the entries of T in that row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transform(ReadOnlySpan<double> k, int size, ReadOnlySpan<Entry> entries, Span<double> matrix, int width)
    {
        matrix[..(width * width)].Clear();
        Span<double> row = width <= 2048 ? stackalloc double[width] : new double[width];
        int local = -1;
        foreach (var entry in entries)
        {
            if (entry.Local != local)
            {
                local = entry.Local;
                row.Clear();
                foreach (var other in entries) row[other.Column] += other.Factor * k[size * local + other.Local];
            }

            var target = matrix.Slice(width * entry.Column, row.Length);
            for (int i = 0; i < row.Length; i++) target[i] += entry.Factor * row[i];
        }
    }

    private readonly record struct Entry(int Local, int Column, double Factor);
}
