using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;

namespace FeSolver.Fem.Elements;

/// <summary>All that gives a valid model stiffness, in one numbering: its shells, then its beams, then its springs. Thread-safe.</summary>
internal sealed record ElementSet(FeModel Model, ShellElements Shells, BeamFlexibility?[] BeamSections, Connector[] Connectors) : IModelMatrix
{
    public const int MaxNodes = 4, MaxFreedoms = 6 * MaxNodes;

    public int FirstBeam { get; } = Model.Shells.Length;

    public int FirstConnector { get; } = Model.Shells.Length + Model.Beams.Length;

    public int Count => FirstConnector + Connectors.Length;

    public static ElementSet Of(FeModel model, int threads)
    {
        var sections = new BeamFlexibility?[model.BeamSections.Length];
        foreach (ref readonly var beam in model.Beams.AsSpan()) sections[beam.Section] ??= new(model.BeamSections[beam.Section]);
        return new(model, new ShellElements(model, threads), sections, Connector.AllOf(model));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> NodesOf(int element, Span<int> buffer)
    {
        if (element < FirstBeam) return Model.Shells[element].Nodes(buffer);
        if (element >= FirstConnector) return Connectors[element - FirstConnector].Nodes;
        ref readonly var beam = ref Model.Beams[element - FirstBeam];
        (buffer[0], buffer[1]) = (beam.A, beam.B);
        return buffer[..2];
    }

    /// <summary>Sets a beam up in <see cref="BeamElement.WorkspaceSize"/> doubles.</summary>
    public BeamElement Beam(int beam, Span<double> workspace) => new(Model, beam, BeamSections[Model.Beams[beam].Section]!, workspace);

    /// <summary>The element's stiffness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Compute(int element, Span<double> k)
    {
        if (element < FirstBeam) Shells.Stiffness(element, k);
        else if (element < FirstConnector) Beam(element - FirstBeam, stackalloc double[BeamElement.WorkspaceSize]).Stiffness(k);
        else Connectors[element - FirstConnector].Matrix(k);
    }
}
