using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

public class ShellGeometryTests
{
    private static readonly Vec3[] Square = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];

    [Fact]
    public void Corner_pressures_are_integrated_and_not_averaged()
    {
        var forces = new Vec3[4];
        ShellGeometry.PressureForces(Single(Plate(1), Square), new(0, 0, 0, 80, 80), forces);
        Assert.Equal([6.667, 6.667, 13.333, 13.333], forces.Select(force => Math.Round(force.Z, 3)));
        ShellGeometry.PressureForces(Single(Plate(1), Square[..3]), new(0, 24, 0, 0, 99), forces);
        Assert.Equal([2.0, 1.0, 1.0], forces[..3].Select(force => Math.Round(force.Z, 12)));
    }

    [Theory]
    [InlineData(3, 0.5)]
    [InlineData(4, 1)]
    public void A_pressure_with_a_direction_acts_on_the_true_area(int corners, double area)
    {
        var forces = new Vec3[corners];
        var direction = new Vec3(0.6, 0, -0.8);
        ShellGeometry.PressureForces(Single(Plate(1), Square[..corners]), Pressure.Uniform(0, 5) with { Direction = direction }, forces);
        Assert.Equal(0, forces.Aggregate((a, b) => a + b).DistanceTo(direction * (5 * area)), 1e-14);
    }

    [Fact]
    public void Pressure_in_a_closed_box_of_warped_faces_has_no_resultant()
    {
        var random = new Random(1);
        int[][] faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        var model = new FeModel
        {
            Nodes = [.. Enumerable.Range(0, 8).Select(i => new Node(i, new Vec3(i & 1, i >> 1 & 1, i >> 2) + random.NextVector() * 0.2))],
            Shells = [.. faces.Select(face => new Shell(0, 0, face[0], face[1], face[2], face[3]))],
        };
        Vec3 force = default, moment = default;
        var forces = new Vec3[4];
        for (int face = 0; face < 6; face++)
        {
            ShellGeometry.PressureForces(model, Pressure.Uniform(face, 1), forces);
            for (int i = 0; i < 4; i++) (force, moment) = (force + forces[i], moment + model.Nodes[faces[face][i]].Position.Cross(forces[i]));
        }

        Assert.Equal(0, force.Length + moment.Length, 1e-14);
    }

    [Fact]
    public void Corner_areas_of_a_trapezium_have_its_area_and_centroid()
    {
        var areas = new double[4];
        ShellGeometry.CornerAreas(Single(Plate(1), new(0, 0, 0), new(4, 0, 0), new(3, 3, 0), new(1, 3, 0)), 0, areas);
        Assert.Equal([2.5, 2.5, 2, 2], areas.Select(area => Math.Round(area, 12)));
    }

    [Fact]
    public void Mass_follows_corner_thicknesses_offsets_and_plies()
    {
        var plate = Single(Plate(1) with { AddedMass = 1e-9 }, Square) with { CornerThicknesses = [new(1, 2, 3, 6)] };
        var (perArea, height) = ShellGeometry.Mass(plate.WithShells(shell => shell with { CornerThickness = 0, Offset = 4 }), 0);
        Near(25e-9, perArea, 1e-14);
        Assert.Equal(4, height);

        Ply Of(double density, double thickness) => new(PlaneMaterial.Orthotropic(1, 1, 0, 1, density), thickness, 0);
        Assert.Equal((8, 1.5), ShellGeometry.Mass(new LaminateSection(1, "", [Of(3, 2), Of(1, 2)]) { Bottom = 0 }));
    }

    [Theory]
    [InlineData(0, 1, 0, 1, 1, "inverted (a bow-tie)")]
    [InlineData(0, 1, 0, 1.5, 1.2, "inverted (a bow-tie)")]
    [InlineData(0.25, 0.25, 0, 0, 1, "concave: its angle at node 13 is 233.1 degrees")]
    [InlineData(0.5, 0.5, 0, 0, 1, "concave: its angle at node 13 is 180 degrees")]
    [InlineData(1, 0, 0, 0, 1, "collapsed: its side from node 12 to node 13 has a length of 0")]
    [InlineData(2, 0, 0, 3, 0, "collapsed: its corners lie on a line")]
    [InlineData(double.NaN, 1, 0, 0, 1, "not a number")]
    [InlineData(0.2, 0.2, 0.6, 0, 1, "warped by 125 degrees")]
    public void A_bad_quadrilateral_is_refused_by_name_and_measure(double cx, double cy, double cz, double dx, double dy, string fault)
    {
        var error = Assert.Single(ErrorsOf(Single(Plate(1), Square[0], Square[1], new(cx, cy, cz), new(dx, dy, 0))));
        Assert.StartsWith("shell element 7 ", error.Message);
        Assert.Contains(fault, error.Message);
        Assert.Equal(42, error.Origin.Line);
    }

    [Fact]
    public void Flat_triangles_and_unsound_sections_are_refused()
    {
        Assert.Contains("lie on a line", ErrorsOf(Single(Plate(1), Square[0], Square[1], new(3, 0, 0)))[0].Message);
        Assert.Contains("thickness of 0", ErrorsOf(Single(Plate(0), Square))[0].Message);
        Assert.Contains("negative", ErrorsOf(Single(Plate(1, poisson: 1.2), Square))[0].Message);
        Assert.Contains("negative", ErrorsOf(Single(Plate(1) with { Coupling = Plate(1).Membrane }, Square))[0].Message);
        Assert.Contains("no stiffness", ErrorsOf(Single(new PlateSection(1, "", 1), Square))[0].Message);
    }

    [Theory]
    [InlineData(1, 0, null)]
    [InlineData(30, 0, "4 shell elements more than 20 times as long as wide")]
    [InlineData(1, 0.8, "warped by more than 20 degrees")]
    public void Poor_shapes_give_one_counted_warning(double length, double twist, string? warning)
    {
        var log = new DiagnosticLog();
        ShellValidation.Run(Grid(Plate(1), 2, 2, (a, b) => new(length * a, b, twist * a * b)), log);
        Assert.False(log.HasErrors);
        if (warning is null) Assert.Empty(log.Warnings);
        else Assert.Contains(warning, Assert.Single(log.Warnings).Message);
    }

    private static IReadOnlyList<Diagnostic> ErrorsOf(FeModel model)
    {
        var log = new DiagnosticLog();
        ShellValidation.Run(model, log);
        return Assert.Throws<InputException>(log.ThrowIfErrors).Errors;
    }
}
