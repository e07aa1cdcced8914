using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Tests.Elements;
using static FeSolver.Fem.Model.Freedoms;
using static FeSolver.Fem.Tests.Elements.ShellModels;
using static FeSolver.Fem.Tests.Modes.ModalModels;

namespace FeSolver.Fem.Tests.Modes;

/// <summary>The coefficients k are those of Timoshenko and Gere, Theory of Elastic Stability, to the digits of converged Ritz series.</summary>
public sealed class ShellBucklingTests
{
    private const double Side = 1000, Pi2 = Math.PI * Math.PI;

    private static readonly double Unit = Pi2 * Rigidity(1) / (Side * Side);

    private static double Square(int n, Func<Vec3, PlaneStress> membrane, bool triangles = false, bool clamped = false, ShellSection? section = null)
    {
        var plate = Rectangle(section ?? Plate(1), Side, Side, n, n, triangles);
        return plate.Factor(plate.Edges(clamped).Stressed(plate, membrane));
    }

    /// <summary>With beams along the middle of a strip that is two shells wide.</summary>
    private static FeModel Stiffened(FeModel strip, int n, SectionProperties section, double arm) => strip with
    {
        Beams = [.. Enumerable.Range(n + 1, n)
            .Select(node => new Beam(node, 0, node, node + 1, Vec3.UnitZ) { OffsetA = Vec3.UnitZ * arm, OffsetB = Vec3.UnitZ * arm })],
        BeamSections = [new(2, "", IsotropicMaterial.Of(Young, 0), section)],
    };

    [Theory]
    [InlineData(false, false, 4)]
    [InlineData(true, false, 4)]
    [InlineData(false, true, 10.074)]
    public void A_plate_in_compression_converges(bool triangles, bool clamped, double k) =>
        Converges(k * Unit, n => Square(n, _ => new(-1, 0, 0), triangles, clamped), clamped ? 48 : 32, order: 2, error: 5e-3);

    [Fact]
    public void A_plate_in_bending_converges() => Converges(25.528 * Unit, n => Square(n, p => new(1 - 2 * p.Y / Side, 0, 0)), 40, order: 2, error: 5e-3);

    [Theory]
    [InlineData(false, 64)]
    [InlineData(true, 32)]
    public void A_plate_in_shear_converges(bool triangles, int elements) =>
        Converges(9.3245 * Unit, n => Square(n, _ => new(0, 0, -1), triangles), elements, order: 2, error: 5e-3);

    [Fact]
    public void Six_elements_across_a_panel_are_within_five_per_cent()
    {
        Near(4 * Unit, Square(6, _ => new(-1, 0, 0)), 0.05);
        Near(25.528 * Unit, Square(6, p => new(1 - 2 * p.Y / Side, 0, 0)), 0.05);
        Near(9.3245 * Unit, Square(6, _ => new(0, 0, 1)), 0.05);
    }

    [Fact]
    public void A_distorted_mesh_that_is_turned_in_space_gives_the_same_load()
    {
        var random = new Random(3);
        var plate = Rectangle(Plate(1), Side, Side, 20, 20);
        var loads = plate.Edges().Stressed(plate, _ => new(0, 0, 1));
        var axes = random.NextAxes();
        Vec3 Shaken(Vec3 p) => p.X % Side == 0 || p.Y % Side == 0 ? p : p + random.NextVector() with { Z = 0 } * 12;
        plate = plate with { Nodes = [.. plate.Nodes.Select(node => node with { Position = axes.ToBasic(Shaken(node.Position)), Axes = 1 })], NodeAxes = [Axes.Basic, axes] };
        loads = loads with { NodalLoads = [.. loads.NodalLoads.Select(load => load with { Force = axes.ToBasic(load.Force) })] };
        Near(9.3245 * Unit, plate.Factor(loads), 0.01);
    }

    // The negative factors, of the load reversed, are here fifty times smaller than the positive ones.
    [Fact]
    public void A_plate_that_is_mostly_in_tension_still_has_its_lowest_positive_factor_found()
    {
        const double Tension = 8;
        double expected = Enumerable.Range(3, 9).Min(m => Math.Pow(m * m + 1, 2) / (m * m - Tension)) * Unit;
        Near(expected, Square(60, _ => new(-1, Tension, 0)), 0.01);
    }

    [Fact]
    public void A_plate_in_tension_or_under_pressure_alone_does_not_buckle()
    {
        var plate = Rectangle(Plate(5), Side, Side, 8, 8);
        Assert.Empty(plate.Buckle(plate.Edges().Stressed(plate, _ => new(1, 0, 0)), count: 10).Modes);
        Assert.Empty(plate.Buckle(plate.Edges(clamped: true) with { Pressures = plate.Uniform(0.01) }, count: 10).Modes);
        Assert.Empty(plate.Buckle(plate.Edges() with { NodalLoads = [new(40, Vec3.UnitZ, Vec3.UnitX * 50)] }, count: 10).Modes);
    }

    // Jones, Mechanics of Composite Materials, for a specially orthotropic plate.
    [Fact]
    public void A_cross_ply_laminate_buckles_as_lamination_theory_says()
    {
        var fibre = PlaneMaterial.Orthotropic(140_000, 10_000, 0.3, 5000, 0);
        var laminate = new LaminateSection(1, "", [new(fibre, 1, 0), new(fibre, 1, Math.PI / 2), new(fibre, 1, 0)]);
        const double Outer = 26.0 / 12, Inner = 1.0 / 12;
        double sum = (fibre.Q11 + fibre.Q22 + 2 * (fibre.Q12 + 2 * fibre.Q33)) * (Outer + Inner);
        Near(Pi2 * sum / (Side * Side), Square(16, _ => new(-1, 0, 0), section: laminate), 5e-3);
    }

    // Allen, Analysis and Design of Structural Sandwich Panels: the core's shear is in series with the bending.
    [Fact]
    public void A_sandwich_is_weakened_by_its_core()
    {
        const double Face = 1, Core = 30, CoreShear = 60, Apart = Core + Face;
        var (skin, foam) =
            (PlaneMaterial.Of(IsotropicMaterial.Of(Young, 0.3)), PlaneMaterial.Of(new(0.1, 0.04, 0.3, 0)) with { Shear1Z = CoreShear, Shear2Z = CoreShear });
        var sandwich = new LaminateSection(1, "", [new(skin, Face, 0), new(foam, Core, 0), new(skin, Face, 0)]);
        double rigidity = 6 * Rigidity(Face) * Apart * Apart, shear = CoreShear * Apart * Apart / Core;
        double expected = 1 / (Side * Side / (2 * Pi2 * rigidity) + 1 / shear);
        Near(expected, Square(16, _ => new(-1, -1, 0), section: sandwich), 0.01);
    }

    [Fact]
    public void A_web_one_element_deep_buckles_sideways_under_bending_in_its_plane()
    {
        const double Length = 4000, Depth = 100, Thickness = 2;
        var web = Rectangle(Plate(Thickness), Length, Depth, 40, 1);
        var held = Held((0, Translations), (41, T3), (40, T2 | T3), (81, T3)).Stressed(web, p => new(6 * (1 - 2 * p.Y / Depth) / (Depth * Depth), 0, 0));
        double inertia = Depth * Math.Pow(Thickness, 3) / 12;
        Near(Math.PI / Length * Math.Sqrt(Young * inertia * Young / 2.6 * 4 * inertia), web.Factor(held), 0.01);
    }

    // The load stays on the mid-plane of the shells, so they are the same column whatever their nodes' place.
    [Theory]
    [InlineData(40, 0)]
    [InlineData(0, 40)]
    public void An_offset_or_a_moved_reference_plane_leaves_a_column_as_it_is(double offset, double bottom)
    {
        const double Thickness = 4, Width = 50;
        var ply = new Ply(PlaneMaterial.Of(IsotropicMaterial.Of(Young, 0)), Thickness, 0);
        var strip = Rectangle(new LaminateSection(1, "", [ply]) { Bottom = bottom - Thickness / 2 }, Side, Width, 20, 1)
            .WithShells(shell => shell with { Offset = offset });
        var moment = (Vec3.UnitZ * (offset + bottom)).Cross(-Vec3.UnitX / 2);
        var loads = Clamping([0, 21]) with { NodalLoads = [new(20, -Vec3.UnitX / 2, moment), new(41, -Vec3.UnitX / 2, moment)] };
        Near(Pi2 * Young * Width * Math.Pow(Thickness, 3) / 12 / (4 * Side * Side), strip.Factor(loads), 5e-3);
    }

    // On the long elements the thin bar, if it were held at its nodes alone, would zigzag sideways under half of this load.
    [Theory]
    [InlineData(10, 40)]
    [InlineData(1, 12)]
    public void A_strip_with_an_offset_stiffener_is_one_column(double web, int n)
    {
        const double Length = 6000, Width = 100, Thickness = 10, Depth = 60, Arm = (Depth + Thickness) / 2, Plating = Width * Thickness;
        double bar = Depth * web, axis = bar * Arm / (Plating + bar);
        double inertia = Plating * (Thickness * Thickness / 12 + axis * axis) + bar * (Depth * Depth / 12 + (Arm - axis) * (Arm - axis));
        var strip = Stiffened(Rectangle(Plate(Thickness, poisson: 0), Length, Width, n, 2), n, SectionShapes.Bar(Depth, web), Arm);
        var loads = Clamping([0, n + 1, 2 * n + 2]) with { NodalLoads = [new(2 * n + 1, -Vec3.UnitX, (Vec3.UnitZ * axis).Cross(-Vec3.UnitX))] };
        Near(Pi2 * Young * inertia / (4 * Length * Length), strip.Factor(loads), 5e-3);
    }

    // Bleich, Buckling Strength of Metal Structures: about its toe a tee has G J, and its sideways bending times the arm squared.
    [Fact]
    public void A_stiffener_trips_about_its_toe()
    {
        const double Length = 3000, Thickness = 0.5;
        const int N = 32;
        var tee = SectionShapes.Tee(200, 60, 4, 6);
        double arm = -tee.Foot.Y, height = arm + tee.Centroid.Y, polar = tee.InertiaY + tee.InertiaZ + tee.Area * height * height;
        var strip = Stiffened(Rectangle(Plate(Thickness, poisson: 0), Length, 4, N, 2), N, tee, arm);
        var held = Held([.. Enumerable.Range(N + 1, N + 1).Select(node => (node, T2 | T3)), (N + 1, T1 | R1 | R2), (2 * N + 1, R1 | R2)]);
        double stress =
            Young / Length * strip.Factor(new LoadCase(1, "", new([.. held.Restraints.Supports, new(2 * N + 1, T1)])) { Enforced = [new(2 * N + 1, 0, -1)] });
        Near((Young / 2 * tee.Torsion + Pi2 * Young * tee.InertiaY * arm * arm / (Length * Length)) / polar, stress, 5e-3);
    }

    // Each wall is one element wide and as long as it is wide, or longer. If its sides could bow, it would zigzag at 20 MPa or less;
    // the column buckles at 23 MPa, and a wall at 66.
    [Theory]
    [InlineData(60)]
    [InlineData(20)]
    public void A_coarsely_meshed_tube_buckles_as_a_column_and_not_between_its_nodes(int n)
    {
        const double Length = 6000, Width = 100, Thickness = 1;
        Vec3[] ring = [new(0, 0, 0), new(0, Width, 0), new(0, Width, Width), new(0, 0, Width)];
        var open = Grid(Plate(Thickness, poisson: 0), n, 4, (u, v) => ring[(int)Math.Round(4 * v) % 4] + Vec3.UnitX * (Length * u));
        int nodes = 4 * (n + 1);
        var tube = open.WithShells(shell => shell with { C = shell.C % nodes, D = shell.D % nodes }) with { Nodes = open.Nodes[..nodes] };
        var loads = Clamping(tube.NodesWhere(p =>
            p.X == 0)) with
        { NodalLoads = [.. tube.NodesWhere(p => p.X == Length).Select(node => new NodalLoad(node, -Vec3.UnitX / 4))] };
        Near(Pi2 * Young * 2 * Thickness * Math.Pow(Width, 3) / 3 / (4 * Length * Length), tube.Factor(loads), 0.01);
    }

    // Under a load that keeps its direction the factor is 4, and not the 3 of a pressure that follows the surface.
    [Fact]
    public void A_ring_of_shells_buckles_into_an_oval()
    {
        const double Radius = 500, Width = 40, Thickness = 2;
        const int N = 24;
        var quarter = Grid(Plate(Thickness, poisson: 0), N, 1, (u, v) => new(Radius * double.CosPi(u / 2), Radius * double.SinPi(u / 2), Width * v));
        var held = Held((0, T2 | T3 | R1 | R3), (N + 1, T2 | R1 | R3), (N, T1 | R2 | R3), (2 * N + 1, T1 | R2 | R3));
        Near(4 * Young * Math.Pow(Thickness, 3) / 12 / Math.Pow(Radius, 3), quarter.Factor(held with { Pressures = quarter.Uniform(-1) }), 5e-3);
    }
}
