using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

/// <summary>Small beam models for tests.</summary>
internal static class BeamModels
{
    public const double Area = 2000, InertiaZ = 4e6, InertiaY = 1e6, Torsion = 2e6, Shear = Young / 2.6, Density = 8e-9;

    public static SectionProperties Slender { get; } = new(Area, InertiaZ, InertiaY, Torsion);

    public static BeamSection Section(SectionProperties properties) => new(1, "girder", IsotropicMaterial.Of(Young, 0.3, Density), properties);

    /// <summary>Beams from each point to the next.</summary>
    public static FeModel Chain(BeamSection section, Vec3 orientation, params Vec3[] points) => new()
    {
        Nodes = [.. points.Select((point, i) => new Node(i + 1, point, Origin: new(1, 100 + i)))],
        Beams = [.. Enumerable.Range(0, points.Length - 1).Select(i => new Beam(i + 1, 0, i, i + 1, orientation, new(1, 10 + i)))],
        BeamSections = [section],
    };

    /// <summary>Along x from the origin.</summary>
    public static FeModel Line(SectionProperties properties, double length, int elements = 1) =>
        Chain(Section(properties), Vec3.UnitY, [.. Enumerable.Range(0, elements + 1).Select(i => Vec3.UnitX * (length * i / elements))]);

    public static FeModel WithBeams(this FeModel model, Func<Beam, Beam> change) => model with { Beams = [.. model.Beams.Select(change)] };

    public static FeModel WithNodes(this FeModel model, params Vec3[] points) =>
        model with { Nodes = [.. model.Nodes, .. points.Select((point, i) => new Node(model.Nodes.Length + i + 1, point))] };

    /// <summary>Gives every node axes of its own.</summary>
    public static FeModel WithRandomAxes(this FeModel model, Random random) => model with
    {
        Nodes = [.. model.Nodes.Select((node, i) => node with { Axes = i + 1 })],
        NodeAxes = [Axes.Basic, .. model.Nodes.Select(_ => random.NextAxes())],
    };
}
