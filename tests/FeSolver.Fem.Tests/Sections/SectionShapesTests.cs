using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Tests.Sections;

public class SectionShapesTests
{
    // Timoshenko and Goodier, Theory of Elasticity: J = k1 a b^3 and the stress is T / (k2 a b^2).
    [Theory]
    [InlineData(1, 0.1406, 0.208)]
    [InlineData(2, 0.229, 0.246)]
    [InlineData(10, 0.312, 0.312)]
    public void A_rectangle_has_the_tabled_torsion_by_series_and_by_elements(double ratio, double k1, double k2)
    {
        foreach (var bar in new[] { SectionShapes.Bar(ratio, 1), SectionShapes.Stack(new SectionLayer(ratio, 1)) })
        {
            Near(k1 * ratio, bar.Torsion, 2e-3);
            Near(1 / (k2 * ratio), bar.StressPerTorque, 0.02);
            Near(5.0 / 6, bar.ShearFactorY, 2e-3);
            Near(-ratio / 2, bar.Foot.Y, 1e-9);
        }
    }

    [Fact]
    public void An_equilateral_triangle_has_Saint_Venants_torsion()
    {
        var triangle = SectionShapes.Polygon([new SectionPoint(0, -1), new SectionPoint(0, 1), new SectionPoint(Math.Sqrt(3), 0)]);
        Near(Math.Sqrt(3) / 5, triangle.Torsion, 1e-3);
        Near(20.0 / 8, triangle.StressPerTorque, 0.02);
        Assert.Equal(0, triangle.Centroid.Y, 1e-4);
    }

    [Fact]
    public void A_many_sided_ring_agrees_with_the_round_tube()
    {
        var tube = SectionShapes.Tube(50, 35);
        var ring = SectionShapes.Polygon(tube.Outline);
        Near(tube.Torsion, ring.Torsion, 0.01);
        Near(tube.ShearFactorZ, ring.ShearFactorZ, 0.005);
    }

    [Fact]
    public void Thin_walls_agree_with_thin_wall_theory()
    {
        var tee = SectionShapes.Tee(200.5, 100, 1, 1);
        Near(100, tee.Torsion, 0.005);
        Near(-200, tee.Foot.Y, 1e-3);

        var angle = SectionShapes.Angle(200.5, 100.5, 1, 1);
        Near(100, angle.Torsion, 0.005);
        Near(-200, angle.Foot.Y, 1e-3);
        Assert.Equal(0, angle.Foot.Z, 0.05);
        Near(100 * 200 / 300.0 * 100 * 50, angle.InertiaYZ, 1e-3);

        var channel = SectionShapes.Channel(201, 100.5, 1, 1);
        Near(3 * 100 * 100 / (6 * 100 + 200.0), channel.Foot.Z, 1e-3);

        var box = SectionShapes.Box(201, 101, 1, 1);
        Near(4 * 2e4 * 2e4 / 600, box.Torsion, 0.003);
        Near(1 / (2 * 2e4), box.StressPerTorque, 0.02);
    }

    [Fact]
    public void The_shear_area_of_an_I_is_near_its_web()
    {
        var beam = SectionShapes.I(400, 4, 200, 20, 200, 20);
        Near(380 * 4, beam.ShearFactorY * beam.Area, 0.04);
        Near((200 * Math.Pow(400, 3) - 196 * Math.Pow(360, 3)) / 12, beam.InertiaZ, 1e-12);
        Assert.Equal([(200, 100), (-200, 100), (-200, -100), (200, -100)], beam.StressPoints.Select(p => (Math.Round(p.Y), Math.Round(p.Z))));
    }

    private static void Near(double expected, double actual, double share) => Assert.Equal(expected, actual, share * Math.Abs(expected));
}
