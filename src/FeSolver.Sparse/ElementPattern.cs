namespace FeSolver.Sparse;

/// <summary>
/// The shape of a symmetric matrix that is a sum of small dense blocks ("elements"), each over a few nodes.
/// Equations are numbered node by node.
/// </summary>
/// <param name="FirstEquation">Node n owns equations FirstEquation[n] up to FirstEquation[n + 1], at least one.</param>
/// <param name="ElementStart">Element e joins ElementNodes[ElementStart[e]] up to ElementStart[e + 1]; it may join none.</param>
/// <param name="ElementNodes">Node indices, distinct within an element.</param>
/// <param name="Coordinates">x, y, z of each node where known, as a hint for the ordering.</param>
internal sealed record ElementPattern(int[] FirstEquation, int[] ElementStart, int[] ElementNodes, double[]? Coordinates = null)
{
    public int NodeCount => FirstEquation.Length - 1;

    public int ElementCount => ElementStart.Length - 1;

    public int EquationCount => FirstEquation[^1];

    public int SizeOfNode(int node) => FirstEquation[node + 1] - FirstEquation[node];

    public ReadOnlySpan<int> NodesOf(int element) => ElementNodes.AsSpan(ElementStart[element]..ElementStart[element + 1]);

    public int SizeOfElement(int element)
    {
        int size = 0;
        foreach (int node in NodesOf(element)) size += SizeOfNode(node);
        return size;
    }

    /// <exception cref="ArgumentException">A vector has not one value for each equation.</exception>
    public void CheckLengths(IReadOnlyList<double[]> vectors)
    {
        if (vectors.FirstOrDefault(vector => vector.Length != EquationCount) is { } wrong)
            throw new ArgumentException($"A vector has {wrong.Length} values for {EquationCount} equations.", nameof(vectors));
    }
}
