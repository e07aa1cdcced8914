using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

/// <summary>Solved models against beam and plate theory.</summary>
public class ShellBehaviourTests
{
    private const double Length = 1000, Width = 50;

    [Fact]
    public void One_element_over_a_webs_depth_is_exact_in_pure_bending()
    {
        var model = Grid(Plate(10), 2, 1, (a, b) => new(400 * a, 200 * b, 0));
        var held = new Restraints([new(0, Freedoms.All & ~Freedoms.R3), new(3, Freedoms.All & ~Freedoms.R3 & ~Freedoms.T2)]);
        var result = model.Solve(new(1, "", held) { NodalLoads = [new(2, new(500, 0, 0)), new(5, new(-500, 0, 0))] }).Cases[0];
        Near(500.0 * 200 * 400 * 400 / (2 * Young * 10 * 200 * 200 * 200 / 12), result.Translation(2).Y, 2e-6);
    }

    [Theory]
    [InlineData(false, 1e-2)]
    [InlineData(false, 1e-3)]
    [InlineData(false, 1e-5)]
    [InlineData(true, 1e-2)]
    [InlineData(true, 1e-5)]
    public void A_coarse_tilted_plate_does_not_lock_however_thin(bool triangles, double slenderness)
    {
        // Timoshenko and Woinowsky-Krieger, the simply supported square plate: w = 0.00406 q a^4 / D.
        var (plane, t) = (new Random(1).NextAxes(), slenderness * Length);
        int side = triangles ? 12 : 8;
        var flat = Grid(Plate(t), side, side, (a, b) => new(Length * a, Length * b, 0), triangles);
        var supports = flat.NodesWhere(p => p.X is 0 or Length).Select(node => new Support(node, Freedoms.Translations | Freedoms.R1))
            .Concat(flat.NodesWhere(p => p.Y is 0 or Length).Select(node => new Support(node, Freedoms.Translations | Freedoms.R2)));
        var model = flat with
        {
            Nodes = [.. flat.Nodes.Select(node => node with { Position = plane.ToBasic(node.Position), Axes = 1 })],
            NodeAxes = [Axes.Basic, plane],
        };
        var solution = model.Solve(new(1, "", new([.. supports])) { Pressures = model.Uniform(1) });
        Assert.Empty(solution.Idle);
        Near(0.004062 * Math.Pow(Length, 4) * 12 * 0.91 / (Young * t * t * t), solution.Cases[0].Translation(flat.Nodes.Length / 2).Dot(plane.Z), 0.02);
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    [InlineData(true, false)]
    public void A_thick_strip_shears_unless_its_shear_material_is_blank_and_carries_the_shear_force_either_way(bool triangles, bool shears)
    {
        const double T = 400;
        var solid = Plate(T, poisson: 0);
        var model = Strip(shears ? solid : solid with { TransverseShear = null }, 20, triangles);
        var result = model.Cantilever(Vec3.UnitZ);
        double bending = 4 * Math.Pow(Length / T, 3) / (Young * Width), shear = Length / (5.0 / 6 * Young / 2 * T * Width);
        Near(bending + (shears ? shear : 0), result.Translation(20).Z, 0.002);
        if (!triangles) Near(1 / Width, ForcesOf(model, result, 7).ShearX, 1e-6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Pure_bending_stresses_the_faces_and_not_the_middle(bool triangles)
    {
        var section = Plate(10, poisson: 0) with { BendingRatio = 2, BottomFibre = -2 };
        var result = Strip(section, 4, triangles).Cantilever(default, new(0, 1000, 0));
        double inertia = 2 * Width * 1000 / 12;
        Near(-1000 * Length * Length / (2 * Young * inertia), result.Translation(4).Z, 1e-8);
        Near(1000 * 5 / inertia, result.ShellStresses[2].Top.X, 1e-8);
        Near(1000 * -2 / inertia, result.ShellStresses[2].Bottom.X, 1e-8);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_strip_pulled_below_its_offset_middle_bows_upwards(bool triangles, bool reversed)
    {
        var model = Strip(Plate(10, poisson: 0), 4, triangles).WithShells(shell => shell with { Offset = 5 });
        var result = (reversed ? model.WithShells(shell => shell.Reversed()) : model).Cantilever(new(500, 0, 0));
        Near(500 * 5 * Length * Length / (2 * Young * Width * 1000 / 12), result.Translation(4).Z, 1e-8);
        var (bottom, top) = result.ShellStresses[0];
        Near(4, (reversed ? top : bottom).X, 1e-8);
        Near(-2, (reversed ? bottom : top).X, 1e-8);
    }

    [Fact]
    public void A_coupling_material_has_Nastrans_sign()
    {
        // A plate whose middle is 0.2 t above the reference plane has G4 = -0.2 G1 and 12 I / t^3 = 1 + 12 * 0.2^2.
        var plain = Plate(10, poisson: 0);
        var coupled = plain with { Coupling = PlaneMaterial.Of(IsotropicMaterial.Of(-0.2 * Young, 0)), BendingRatio = 1.48 };
        var result = Strip(coupled, 4).Cantilever(new(500, 0, 0));
        Near(500 * 2 * Length * Length / (2 * Young * Width * 1000 / 12), result.Translation(4).Z, 1e-8);
    }

    [Fact]
    public void Corner_thicknesses_taper_a_strip()
    {
        // From 20 at the root to 10 at the tip: the tip turns by the integral of 12 M / (E b t^3).
        var strip = Strip(Plate(0, poisson: 0), 40).WithShells(shell => shell with { CornerThickness = shell.A });
        double At(int node) => 20 - node / 4.0;
        var model = strip with { CornerThicknesses = [.. Enumerable.Range(0, 40).Select(i => new CornerThickness(At(i), At(i + 1), At(i + 1), At(i)))] };
        var result = model.Cantilever(default, Vec3.UnitY);
        Near(12 / (Young * Width) * Length / 20 * (1 / 100.0 - 1 / 400.0), result.Rotation(40).Y, 1e-3);
        Near(6 / (Width * Math.Pow(At(0) - 0.125, 2)), result.ShellStresses[0].Top.X, 1e-6);
    }

    [Fact]
    public void A_pure_membrane_stretches_and_has_its_other_freedoms_listed_as_idle()
    {
        var model = Strip(Plate(2, poisson: 0) with { Bending = null, TransverseShear = null }, 2);
        var solution = model.Solve(Clamping([0, 3]) with { NodalLoads = [new(2, Vec3.UnitX), new(5, Vec3.UnitX)] });
        Near(2 * Length / (Young * 2 * Width), solution.Cases[0].Translation(2).X, 1e-10);
        Assert.All(solution.Idle, idle => Assert.Equal(Freedoms.T3 | Freedoms.Rotations, idle.Freedoms));
        Assert.Equal(4, solution.Idle.Length);
    }

    [Fact]
    public void Holding_the_drilling_freedom_of_a_flat_plate_leaves_its_bending_unchanged()
    {
        var model = Grid(Plate(5), 4, 4, (a, b) => new(Length * a, Length * b * (1 - a / 3), 0));
        var free = Clamping(model.NodesWhere(p => p.X == 0)) with { NodalLoads = [new(24, Vec3.UnitZ)] };
        var held = free with { Restraints = new([.. free.Restraints.Supports, .. model.NodesWhere(p => p.X > 0).Select(node => new Support(node, Freedoms.R3))]) };
        Near(model.Solve(free).Cases[0].Translation(24).Z, model.Solve(held).Cases[0].Translation(24).Z, 1e-10);
    }

    [Fact]
    public void A_moment_on_the_drilling_freedom_bends_the_membrane_and_reaches_the_supports()
    {
        var result = Strip(Plate(10, poisson: 0), 10).Cantilever(default, new(0, 0, 1e4));

        // The last element takes half the moment as a couple along it, and half as a couple across it, which shears it.
        double bending = 1e4 * (Length * Length - 100 * 100 / 2) / (2 * Young * 10 * Width * Width * Width / 12), shear = 1e4 / 2 / (Young / 2 * 10 * Width);
        Near(bending + shear, result.Translation(10).Y, 1e-4);
        Near(-1e4, result.Reaction.Moment.Z, 1e-8);
    }

    [Fact]
    public void A_beam_that_stands_out_in_a_plates_plane_is_clamped_and_not_hinged()
    {
        var plate = Grid(Plate(10), 4, 4, (a, b) => new(400 * a, 400 * b, 0));
        var model = plate with
        {
            Nodes = [.. plate.Nodes, new(26, new(400 + Length, 200, 0))],
            Beams = [new(99, 0, 14, 25, Vec3.UnitY)],
            BeamSections = [new(2, "", IsotropicMaterial.Of(Young, 0.3), new(400, 13_333, 13_333, 22_500))],
        };
        Near(Math.Pow(Length, 3) / (3 * Young * 13_333), model.Cantilever(Vec3.UnitY).Translation(25).Y, 0.01);
    }

    [Fact]
    public void An_I_beam_of_shells_bends_and_twists_as_beam_theory_says()
    {
        const int Bays = 40;
        const double Span = 4000, Depth = 200, Flange = 100, T = 5;
        Vec3[] outline = [.. new[] { 0, Depth }.SelectMany(z => new[] { -Flange / 2, 0, Flange / 2 }.Select(y => new Vec3(0, y, z)))];
        (int A, int B)[] walls = [(0, 1), (1, 2), (3, 4), (4, 5), (1, 4)];
        var model = new FeModel
        {
            Nodes = [.. Enumerable.Range(0, 6 * Bays + 6).Select(i => new Node(i, outline[i % 6] + Vec3.UnitX * (Span * (i / 6) / Bays)))],
            Shells = [.. Enumerable.Range(0, Bays).SelectMany(i => walls.Select(w => new Shell(i, 0, 6 * i + w.A, 6 * i + w.B, 6 * i + 6 + w.B, 6 * i + 6 + w.A)))],
            ShellSections = [Plate(T)],
        };
        double shear = Young / 2.6, inertia = T * Depth * Depth * (Depth / 12 + Flange / 2);
        Near(Math.Pow(Span, 3) / (3 * Young * inertia) + Span / (shear * T * Depth), model.Cantilever(Vec3.UnitZ).Translation(6 * Bays + 1).Z, 0.005);

        // Vlasov's cantilever under a tip torque, with warping held at the root.
        double torsion = shear * (2 * Flange + Depth) * T * T * T / 3, decay = Math.Sqrt(Young * T * Math.Pow(Flange, 3) * Depth * Depth / 24 / torsion);
        var twisted = model.Solve(Clamping(Enumerable.Range(0, 6)) with { NodalLoads = [new(6 * Bays + 1, Vec3.UnitY), new(6 * Bays + 4, -Vec3.UnitY)] });
        Near(Depth / torsion * (Span - decay * Math.Tanh(Span / decay)), 2 * twisted.Cases[0].Translation(6 * Bays + 1).Y / Depth, 0.02);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Turning_moving_and_renumbering_a_folded_shell_leaves_its_answer_unchanged(bool triangles)
    {
        var random = new Random(2);
        var model = Grid(Plate(4), 6, 5, (a, b) => b < 1 ? new(600 * a, 300 * b, 90 * b * b + 40 * a * b) : new(600 * a, 250, -50), triangles);
        var (axes, shift, force) = (random.NextAxes(), random.NextVector() * 1e5, random.NextVector());
        int[] root = [.. model.NodesWhere(p => p.X == 0)], place = [.. Enumerable.Range(0, model.Nodes.Length)];
        random.Shuffle(place);
        var moved = model.WithShells(s => (s with { A = place[s.A], B = place[s.B], C = place[s.C], D = s.D < 0 ? -1 : place[s.D] }).Cycled()) with
        {
            Nodes = [.. model.Nodes.Index().OrderBy(n => place[n.Index]).Select(n => n.Item with { Position = axes.ToBasic(n.Item.Position) + shift })],
        };
        var first = model.Solve(Clamping(root) with { NodalLoads = [new(41, force)] }).Cases[0];
        var second = moved.Solve(Clamping(root.Select(node => place[node])) with { NodalLoads = [new(place[41], axes.ToBasic(force))] }).Cases[0];
        Assert.Equal(0, axes.ToBasic(first.Translation(41)).DistanceTo(second.Translation(place[41])), 1e-8 * first.Translation(41).Length);
        Near(first.ShellStresses[3].VonMises, second.ShellStresses[3].VonMises, 1e-7);
        Assert.Equal(0, (first.Applied.Moment + first.Reaction.Moment).Length, 1e-8 * first.Applied.Moment.Length);
    }

    private static FeModel Strip(ShellSection section, int elements, bool triangles = false) =>
        Grid(section, elements, 1, (a, b) => new(Length * a, Width * b, 0), triangles);

    private static ShellForces ForcesOf(FeModel model, CaseResult result, int shell)
    {
        double[] u = [.. Enumerable.Range(0, 4).SelectMany(corner => result.Displacements.Skip(6 * model.Shells[shell][corner]).Take(6))];
        return new ShellElements(model, 1).SetUp(shell, new double[ShellElement.WorkspaceSize]).Forces(u);
    }
}
