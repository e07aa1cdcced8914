using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Recovery;

namespace FeSolver.Ship.Tests.Checks;

public sealed class BeamDiagramTests
{
    private static readonly BeamGeometry Beam = new(Vec3.Zero, 1200, Axes.Basic);

    [Fact]
    public void The_hull_gives_the_forces_all_along_a_beam_under_loads_from_end_to_end()
    {
        var random = new Random(5);
        double Any() => random.NextDouble() - 0.5;
        Vec3 Vector() => new(Any(), Any(), Any());
        SectionForces Forces() => new SectionForces(Any(), Any(), Any(), 1e3 * Any(), 1e3 * Any(), 1e3 * Any()) * 1e3;

        for (int trial = 0; trial < 50; trial++)
        {
            BeamForces ends = new(Forces(), Forces());
            var diagram = new BeamDiagram(Beam, ends, [new(0, 0, 1, Vector(), Vector()), new(0, 0, 1, Vector(), Vector(), IsMoment: true)]);
            var (near, far) = diagram.Hull().Value;
            double s = random.NextDouble(), t = 1 - s;
            var miss = ends.A * (t * t * t) + near * (3 * t * t * s) + far * (3 * t * s * s) + ends.B * (s * s * s) + diagram.At(s) * -1;
            Assert.All([miss.Axial, miss.ShearY, miss.ShearZ, miss.Torque, miss.MomentY, miss.MomentZ], value => Assert.Equal(0, value, 1e-6));
        }
    }

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0, 0.7)]
    public void A_load_on_part_of_a_beam_leaves_it_no_hull(double start, double end) =>
        Assert.Null(new BeamDiagram(Beam, default, [new BeamLoad(0, start, end, Vec3.UnitY, Vec3.UnitY)]).Hull());
}
