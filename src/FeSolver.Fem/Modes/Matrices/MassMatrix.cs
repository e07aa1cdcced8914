using FeSolver.Fem.Elements;
using static FeSolver.Fem.Modes.Matrices.ElementMatrix;

namespace FeSolver.Fem.Modes.Matrices;

internal enum MassKind
{
    /// <summary>Each element's mass is put at its corners or ends.</summary>
    Lumped,

    /// <summary>It moves with the element's own shape, and its sections have rotary inertia.</summary>
    Consistent,
}

/// <summary>How a model's mass is taken in vibration.</summary>
internal sealed record MassOptions(MassKind Kind)
{
    /// <summary>Mass to spread over each shell and then each beam, beside its own; empty for none.</summary>
    public double[] Extra { get; init; } = [];
}

/// <summary>The mass of a model's shells, beams and point masses.</summary>
internal sealed class MassMatrix(ModalElements elements, MassOptions options) : IModelMatrix
{
    private readonly ILookup<int, PointMass> pointMasses = elements.Stiffness.Model.Masses.ToLookup(mass => mass.Node);

    public int Count => elements.Count;

    public ReadOnlySpan<int> NodesOf(int element, Span<int> buffer) => elements.NodesOf(element, buffer);

    public void Compute(int element, Span<double> matrix)
    {
        var set = elements.Stiffness;
        var sum = elements.Empty(element, matrix);
        double extra = element < options.Extra.Length ? options.Extra[element] : 0;
        if (element < set.FirstBeam) ShellMass.Add(set, element, options.Kind, extra, sum);
        else if (element < set.FirstConnector) BeamMass.Add(new(elements, element - set.FirstBeam), options.Kind, extra, sum);
        else if (element >= elements.FirstLoneNode) AddPointMasses(elements.LoneNode(element), sum);
        else if (element >= elements.FirstMass) elements.Masses[element - elements.FirstMass].Matrix.CopyTo(matrix);
    }

    private void AddPointMasses(int node, ElementMatrix sum)
    {
        Span<double> buffer = stackalloc double[36];
        foreach (var mass in pointMasses[node])
        {
            var own = new ElementMatrix(buffer, 1);
            own.AddIdentity(Move(0), Move(0), mass.Mass);
            for (int axis = 0; axis < 3; axis++) own.AddOuter(Turn(0), Axes.Basic[axis], Turn(0), mass.Inertia[axis]);
            own.CarryBack(0, mass.Offset);
            for (int i = 0; i < buffer.Length; i++) sum.Values[i] += buffer[i];
        }
    }
}
