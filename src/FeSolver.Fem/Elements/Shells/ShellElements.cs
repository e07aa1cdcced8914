using System.Collections;
using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>The shells of a model that has passed <see cref="ShellValidation"/>. Once made, it is thread-safe and allocates nothing.</summary>
internal sealed class ShellElements
{
    private readonly FeModel model;
    private readonly SectionStiffness[] sections;
    private readonly NodalNormals normals;
    private readonly BitArray? clamped;

    public ShellElements(FeModel model, int threads)
    {
        this.model = model;
        sections = Array.ConvertAll(model.ShellSections, section => new SectionStiffness(section));
        var around = new NodeAdjacency(model.Nodes.Length, model.Shells.Length, NodesWithRotations);
        normals = new NodalNormals(model, around, threads);
        clamped = DrillingClamps.Find(model, around);
    }

    /// <summary>True when the shell gives each of its corners stiffness in all six freedoms.</summary>
    public bool HoldsAllFreedoms(int shell) => sections[model.Shells[shell].Section].IsComplete;

    /// <summary>False for a membrane.</summary>
    public bool Bends(int shell) => sections[model.Shells[shell].Section].Bending > 0;

    /// <summary>Zero unless the shell is a laminate.</summary>
    public int PlyCount(int shell) => sections[model.Shells[shell].Section].Stack?.Count ?? 0;

    /// <summary>The plies of all the shells together.</summary>
    public int CountPlies() => sections.All(section => section.Stack is null) ? 0 : Enumerable.Range(0, model.Shells.Length).Sum(PlyCount);

    /// <summary>Sets a shell up in <see cref="ShellElement.WorkspaceSize"/> doubles, to serve many load cases.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShellElement SetUp(int shell, Span<double> workspace)
    {
        ref readonly var element = ref model.Shells[shell];
        int clamps = 0;
        for (int i = 0; clamped is not null && i < element.CornerCount; i++) clamps |= clamped[element[i]] ? 1 << i : 0;
        return new(shell, FrameOf(shell), sections[element.Section], element.Offset, clamps, workspace);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShellFrame FrameOf(int shell)
    {
        ref readonly var element = ref model.Shells[shell];
        var section = sections[element.Section];
        var nodes = Corners.Of(model, shell);
        var normal = nodes.AreaVector.Unit;
        var fibres = section.Bending > 0 ? normals.At(element, normal) : new(normal, normal, normal, normal, nodes.Count);
        double thickness = element.CornerThickness < 0 ? section.Thickness : ShellGeometry.Thickness(model, shell);
        return new(nodes, fibres, element.Offset, element.MaterialAngle, thickness);
    }

    /// <summary>The full 6n x 6n matrix in the basic system, offsets included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(int shell, Span<double> k) => SetUp(shell, stackalloc double[ShellElement.WorkspaceSize]).Stiffness(k);

    /// <summary>None for a membrane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> NodesWithRotations(int shell, Span<int> buffer) =>
        sections[model.Shells[shell].Section].Bending > 0 ? model.Shells[shell].Nodes(buffer) : [];
}
