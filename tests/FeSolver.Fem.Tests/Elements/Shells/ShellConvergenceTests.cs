using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

/// <summary>Errors fall with the square of the element size, and are modest on the coarse meshes that ships have.</summary>
public class ShellConvergenceTests
{
    private const double Span = 1000, Thickness = 0.1, Rigidity = Young * Thickness * Thickness * Thickness / (12 * 0.91);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_clamped_plates_deflection_converges_quadratically(bool triangles)
    {
        // Taylor and Govindjee 2004: w = 0.001265319 q a^4 / D.
        AssertQuadratic([.. new[] { 12, 24, 48 }.Select(side => Quarter(side, triangles).Translation(0).Z * Rigidity / Math.Pow(Span, 4) / 0.001265319 - 1)]);
    }

    [Fact]
    public void A_plates_stress_under_a_sine_load_converges_quadratically()
    {
        // Navier: Mx = q a^2 (1 + nu) / (4 pi^2) sin(pi x / a) sin(pi y / a).
        AssertQuadratic([.. new[] { 8, 16, 32 }.Select(side =>
        {
            var model = Grid(Plate(Thickness), side, side, (a, b) => new(Span * a, Span * b, 0));
            double Wave(Vec3 at) => double.SinPi(at.X / Span) * double.SinPi(at.Y / Span);
            double At(int node) => Wave(model.Nodes[node].Position);
            var supports = Hold(model, p => p.X is 0 or Span, Freedoms.Translations | Freedoms.R1).Concat(Hold(model, p => p.Y is 0 or Span, Freedoms.Translations | Freedoms.R2));
            var result = model.Solve(new(1, "", new([.. supports]))
            {
                Pressures = [.. model.Shells.Select((shell, i) => new Pressure(i, At(shell.A), At(shell.B), At(shell.C), At(shell.D)))],
            }).Cases[0];
            double peak = 6 / (Thickness * Thickness) * Span * Span * 1.3 / (4 * Math.PI * Math.PI);
            return model.Shells.Select((_, i) => Math.Abs(result.ShellStresses[i].Top.X / peak - Wave(ShellGeometry.Centre(model, i)))).Max();
        })]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_tapered_membrane_converges_quadratically(bool triangles)
    {
        // Timoshenko and Goodier's pure bending, u = x y and v = -(x^2 + nu y^2) / 2, enforced round a trapezium.
        static Vec3 Exact(Vec3 p) => new(p.X * p.Y, -(p.X * p.X + 0.3 * p.Y * p.Y) / 2, 0);
        AssertQuadratic([.. new[] { 8, 16, 32 }.Select(side =>
        {
            var model = Grid(Plate(1), side, side, (a, b) => new(a + 0.3 * a * b, b * (1 - 0.4 * a), 0), triangles);
            int[] edge = [.. Enumerable.Range(0, model.Nodes.Length).Where(node => node % (side + 1) % side == 0 || node / (side + 1) % side == 0)];
            var result = model.Solve(new(1, "", new([.. edge.Select(node => new Support(node, Freedoms.Translations))]))
            {
                Enforced = [.. edge.SelectMany(node => new[] { 0, 1 }.Select(axis => new EnforcedDisplacement(node, axis, Exact(model.Nodes[node].Position)[axis])))],
            }).Cases[0];
            return model.Nodes.Select((node, i) => result.Translation(i).DistanceTo(Exact(node.Position))).Max();
        })]);
    }

    [Theory]
    [InlineData(4, 0.07)]
    [InlineData(6, 0.03)]
    public void A_long_clamped_panel_is_near_the_truth_with_few_elements_across(int across, double tolerance)
    {
        var model = Grid(Plate(Thickness), across, 4 * across, (a, b) => new(Span * a, 4 * Span * b, 0));
        var result = model.Solve(Clamping(model.NodesWhere(p => p.X is 0 or Span || p.Y is 0 or 4 * Span)) with { Pressures = model.Uniform(1) }).Cases[0];
        Near(Math.Pow(Span, 4) / (384 * Rigidity), result.Translation(model.Nodes.Length / 2).Z, tolerance);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void A_strip_one_element_wide_twists_as_it_should_however_long_its_elements(int aspect)
    {
        var model = Grid(Plate(Thickness), 200 / aspect, 1, (a, b) => new(2000 * a, 10 * b, 0));
        int tip = 200 / aspect;
        var result = model.Solve(Clamping([0, tip + 1]) with { NodalLoads = [new(tip, -Vec3.UnitZ), new(2 * tip + 1, Vec3.UnitZ)] }).Cases[0];
        double rate = (result.Rotation(tip).X - result.Rotation(tip / 2).X) / 1000;
        Near(10 / (Young / 2.6 * 10 * Math.Pow(Thickness, 3) / 3), rate, 0.015);
    }

    private static void AssertQuadratic(double[] errors) =>
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.InRange(Math.Log2(pair.First / pair.Second), 1.8, 2.4));

    private static IEnumerable<Support> Hold(FeModel model, Func<Vec3, bool> where, Freedoms held) => model.NodesWhere(where).Select(node => new Support(node, held));

    private static CaseResult Quarter(int side, bool triangles)
    {
        var model = Grid(Plate(Thickness), side, side, (a, b) => new(Span / 2 * a, Span / 2 * b, 0), triangles);
        var supports = Hold(model, p => p.X == Span / 2 || p.Y == Span / 2, Freedoms.All).Concat(Hold(model, _ => true, Freedoms.T1 | Freedoms.T2 | Freedoms.R3))
            .Concat(Hold(model, p => p.X == 0, Freedoms.R2)).Concat(Hold(model, p => p.Y == 0, Freedoms.R1));
        return model.Solve(new(1, "", new([.. supports])) { Pressures = model.Uniform(1) }).Cases[0];
    }
}
