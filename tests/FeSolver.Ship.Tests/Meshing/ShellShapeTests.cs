using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Tests.Meshing;

public class ShellShapeTests
{
    [Theory]
    [InlineData(3, "Good")]
    [InlineData(3.1, "Poor")]
    [InlineData(5.1, "Bad")]
    [InlineData(20.1, "Invalid")]
    public void A_rectangle_is_banded_by_its_aspect(double length, string band) =>
        Assert.Equal(band, ShellShape.Of(default, new(length, 0, 0), new(length, 1, 0), new(0, 1, 0)).Band.ToString());

    [Fact]
    public void A_rhombus_has_its_skew_and_no_taper()
    {
        Vec3 lean = new(0.5, Math.Sqrt(0.75), 0);
        var shape = ShellShape.Of(default, Vec3.UnitX, Vec3.UnitX + lean, lean);
        Assert.Equal([30, 60, 120, 0, 1], new[] { shape.Skew, shape.LeastAngle, shape.LargestAngle, shape.Taper, shape.Jacobian }.Select(value => Math.Round(value, 9)));
        Assert.Equal(QualityBand.Poor, shape.Band);
    }

    [Fact]
    public void A_trapezium_has_its_taper_and_jacobian()
    {
        // The determinant goes with the width, 3 - eta.
        var shape = ShellShape.Of(new(-2, 0, 0), new(2, 0, 0), new(1, 3, 0), new(-1, 3, 0));
        Assert.Equal(1.0 / 3, shape.Taper, 9);
        Assert.Equal((3 - 1 / Math.Sqrt(3)) / (3 + 1 / Math.Sqrt(3)), shape.Jacobian, 9);
    }

    [Fact]
    public void A_folded_quad_has_the_angle_of_its_fold_as_warp() =>
        Assert.Equal(12, ShellShape.Of(new(-1, 0, 0), new(0, -1, 0), new(double.CosPi(12.0 / 180), 0, double.SinPi(12.0 / 180)), new(0, 1, 0)).Warp, 9);

    [Fact]
    public void Concave_and_collapsed_shells_are_invalid()
    {
        Assert.Equal(QualityBand.Invalid, ShellShape.Of(default, new(2, 0, 0), new(0.5, 0.5, 0), new(0, 2, 0)).Band);
        Assert.Equal(QualityBand.Invalid, ShellShape.Of(default, default, default, default).Band);
        Assert.Equal(QualityBand.Invalid, ShellShape.Of(default, Vec3.UnitX, Vec3.UnitX * 2).Band);
        Assert.Equal(QualityBand.Good, ShellShape.Of(default, Vec3.UnitX, new(0.5, Math.Sqrt(0.75), 0)).Band);
    }

    [Fact]
    public void Free_edges_are_the_sides_of_one_shell()
    {
        Vec3[] points = [default, new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(2, 0.5, 0)];
        var model = new FeModel { Nodes = [.. points.Select((point, i) => new Node(i + 1, point))], Shells = [new(1, 0, 0, 1, 2, 3), new(2, 0, 1, 4, 2, -1)] };
        var quality = MeshQuality.Of(model, new());
        Assert.Equal([(0, 1), (1, 4), (2, 3), (3, 0), (4, 2)], quality.FreeEdges.Select(edge => (edge.A, edge.B)).Order());
        Assert.Equal(0.5, quality.QuadShare);
    }
}
