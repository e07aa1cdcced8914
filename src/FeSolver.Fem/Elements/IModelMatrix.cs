namespace FeSolver.Fem.Elements;

/// <summary>A symmetric matrix of a model, such as its stiffness or its mass, element by element and before any constraint. Thread-safe.</summary>
internal interface IModelMatrix
{
    int Count { get; }

    /// <summary>The element's nodes, in a buffer of <see cref="ElementSet.MaxNodes"/>.</summary>
    ReadOnlySpan<int> NodesOf(int element, Span<int> buffer);

    /// <summary>Overwrites <paramref name="matrix"/> with the element's full one, over six freedoms to a node in the basic system.</summary>
    void Compute(int element, Span<double> matrix);
}
