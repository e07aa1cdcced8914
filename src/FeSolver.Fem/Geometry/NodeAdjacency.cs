using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Geometry;

/// <summary>An element's nodes, usually written to <paramref name="buffer"/>, which has room for four. None leaves the element out.</summary>
internal delegate ReadOnlySpan<int> ElementNodes(int element, Span<int> buffer);

/// <summary>The elements that meet at each node.</summary>
internal sealed class NodeAdjacency
{
    private const int MaxNodes = 4;
    private readonly int[] starts, elements;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NodeAdjacency(int nodeCount, int elementCount, ElementNodes nodesOf)
    {
        Span<int> buffer = stackalloc int[MaxNodes];
        starts = new int[nodeCount + 1];
        for (int element = 0; element < elementCount; element++)
        {
            foreach (int node in nodesOf(element, buffer)) starts[node]++;
        }

        // Each list is filled from its end, which leaves its start behind.
        for (int node = 1; node <= nodeCount; node++) starts[node] += starts[node - 1];
        elements = new int[starts[^1]];
        for (int element = elementCount - 1; element >= 0; element--)
        {
            foreach (int node in nodesOf(element, buffer)) elements[--starts[node]] = element;
        }
    }

    /// <summary>In rising order.</summary>
    public ReadOnlySpan<int> this[int node] => elements.AsSpan(starts[node]..starts[node + 1]);
}
