using FeSolver.Fem.Elements;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>
/// One list of elements for the stiffness, the mass and the geometric stiffness, so that all three have one pattern: those with
/// stiffness, then the masses that are matrices, then each node that has a point mass or a rigid arm. As a matrix it is the stiffness.
/// </summary>
internal sealed class ModalElements : IModelMatrix
{
    private readonly int[] loneNodes;
    private readonly Lazy<byte[]> folds;

    public ModalElements(ElementSet stiffness)
    {
        Stiffness = stiffness;
        Masses = MassElement.AllOf(stiffness.Model);
        Platings = BeamPlating.AllOf(stiffness.Model);
        folds = new(() => Matrices.Folds.Of(stiffness.Model));
        loneNodes = LoneNodes(stiffness.Model);
    }

    public ElementSet Stiffness { get; }

    public MassElement[] Masses { get; }

    /// <summary>One for each beam.</summary>
    public BeamPlating[] Platings { get; }

    /// <summary>For each shell, as <see cref="Matrices.Folds.Of"/> gives them.</summary>
    public byte[] Folds => folds.Value;

    public int FirstMass => Stiffness.Count;

    public int FirstLoneNode => FirstMass + Masses.Length;

    public int Count => FirstLoneNode + loneNodes.Length;

    /// <summary>The nodes that have a point mass, or that turn a rigid link, a load spreader or a bush's arm.</summary>
    public static int[] LoneNodes(FeModel model) =>
    [
        .. model.Masses.Select(mass => mass.Node)
            .Concat(model.RigidLinks.Select(link => link.Leader))
            .Concat(model.Spreaders.Select(spreader => spreader.Reference))
            .Concat(model.Bushes.SelectMany(bush => new[] { bush.NodeA, bush.NodeB }))
            .Where(node => node >= 0).Distinct().Order(),
    ];

    public int LoneNode(int element) => loneNodes[element - FirstLoneNode];

    public ReadOnlySpan<int> NodesOf(int element, Span<int> buffer) =>
        element < FirstMass ? Stiffness.NodesOf(element, buffer)
        : element < FirstLoneNode ? Masses[element - FirstMass].Nodes
        : loneNodes.AsSpan(element - FirstLoneNode, 1);

    public void Compute(int element, Span<double> matrix)
    {
        if (element < FirstMass) Stiffness.Compute(element, matrix);
        else Empty(element, matrix);
    }

    public ElementMatrix Empty(int element, Span<double> matrix) => new(matrix, NodesOf(element, stackalloc int[ElementSet.MaxNodes]).Length);
}
