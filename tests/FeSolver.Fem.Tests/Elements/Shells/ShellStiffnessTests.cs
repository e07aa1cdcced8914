using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using MathNet.Numerics.LinearAlgebra;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

public class ShellStiffnessTests
{
    private static readonly Vec3[] Skewed = [new(0, 0, 0), new(9, 1, 0), new(7, 6, 0), new(-1, 8, 0)];

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 0.7)]
    [InlineData(true, 0.7)]
    public void A_free_folded_and_curved_shell_has_exactly_six_modes_without_energy(bool triangles, double offset)
    {
        var model = Folded(new Random(1), triangles).WithShells(shell => shell with { Offset = offset });
        double[] energies = [.. Assemble(model).Evd(Symmetricity.Symmetric).EigenValues.Select(value => Math.Abs(value.Real)).Order()];
        Assert.True(energies[5] < 1e-14 * energies[^1], $"{energies[5] / energies[^1]}");
        Assert.True(energies[6] > 1e-9 * energies[^1], $"{energies[6] / energies[^1]}");
    }

    [Fact]
    public void Rigid_motion_of_warped_offset_shells_gives_no_force()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 20; trial++)
        {
            var model = Folded(random, trial % 2 == 0).WithShells(shell => shell with { Offset = random.NextDouble() });
            Vec3 move = random.NextVector(), turn = random.NextVector();
            var k = Assemble(model);
            var forces = k * Vector<double>.Build.Dense(Field(model, p => (move + turn.Cross(p), turn)));
            Assert.True(forces.InfinityNorm() < 1e-13 * k.InfinityNorm());
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Stiffness_is_symmetric_and_the_same_for_every_order_and_winding_of_the_corners(bool triangles)
    {
        var random = new Random(3);
        var model = Folded(random, triangles).WithShells(shell => shell with { Offset = 0.4 });
        var k = Assemble(model);
        Assert.True((k - k.Transpose()).InfinityNorm() < 1e-14 * k.InfinityNorm());
        for (int trial = 0; trial < 12; trial++)
        {
            model = model.WithShells(shell => random.Next(2) == 0 ? shell.Cycled() : shell.Reversed());
            random.Shuffle(model.Shells);
            Assert.True((Assemble(model) - k).InfinityNorm() < 1e-12 * k.InfinityNorm());
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void Internal_forces_are_the_stiffness_times_the_displacements(int corners)
    {
        var random = new Random(4);
        var model = Single(Plate(1), [.. Skewed[..corners].Select(p => p + random.NextVector())]);
        double[] u = Field(model, _ => (random.NextVector(), random.NextVector())), forces = new double[24];
        new ShellElements(model, 1).SetUp(0, new double[ShellElement.WorkspaceSize]).InternalForces(u, forces, out _);
        var expected = Assemble(model) * Vector<double>.Build.Dense(u);
        for (int i = 0; i < u.Length; i++) Assert.Equal(expected[i], forces[i], 1e-13 * expected.InfinityNorm());
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(4, 0)]
    [InlineData(4, 0.6)]
    public void Stress_on_each_face_is_given_in_Nastrans_element_axes(int corners, double materialAngle)
    {
        // A stretch of 1e-3 and a curvature of -1e-3 along the plane's x, on a plate 1 thick that lies anyhow in space.
        var plane = new Random(5).NextAxes();
        var model = Single(Plate(1, poisson: 0), [.. Skewed[..corners].Select(plane.ToBasic)])
            .WithShells(shell => shell with { MaterialAngle = materialAngle });
        double[] u = Field(model, p =>
        {
            double x = p.Dot(plane.X);
            return (plane.ToBasic(new(x, 0, x * x / 2)) * 1e-3, plane.Y * (-1e-3 * x));
        });

        // The diagonals rise at atan(6/7) and fall at atan(7/10).
        double angle = corners == 3 ? Math.Atan2(1, 9) : (Math.Atan2(6, 7) - Math.Atan2(7, 10)) / 2;
        var (sin, cos) = Math.SinCos(angle);
        var stress = StressOf(new ShellElements(model, 1), 0, u);
        foreach (var (face, size) in new (PlaneStress, double)[] { (stress.Bottom, 300), (stress.Top, 100) })
        {
            Assert.Equal(size * cos * cos, face.X, 1e-9);
            Assert.Equal(size * sin * sin, face.Y, 1e-9);
            Assert.Equal(-size * sin * cos, face.XY, 1e-9);
        }
    }

    [Fact]
    public void Swelling_a_curved_shell_bends_nothing()
    {
        var model = Grid(Plate(2), 4, 2, (a, b) => new(10 * Math.Sin(a), 5 * b, 10 * Math.Cos(a)));
        double[] all = Field(model, p => (p * 1e-3, default));
        double[] u = [.. Enumerable.Range(0, 4).SelectMany(corner => all.Skip(6 * model.Shells[1][corner]).Take(6))];
        var stress = StressOf(new ShellElements(model, 1), 1, u);
        Near(Young * 1e-3 / 0.7, stress.Top.X, 1e-12);
        Near(Young * 1e-3 / 0.7, stress.Bottom.X, 1e-12);
    }

    [Theory]
    [InlineData(19, true)]
    [InlineData(20, true)]
    [InlineData(21, false)]
    [InlineData(90, false)]
    public void Normals_are_averaged_up_to_a_fold_of_twenty_degrees_and_ignore_a_web(double degrees, bool smooth)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
        var deck = Grid(Plate(1), 2, 1, (a, b) => a < 1 ? new(2 * a - 1, b, 0) : new(cos, b, sin));
        var model = deck with
        {
            Nodes = [.. deck.Nodes, new(7, new(0.6, 0, -0.8)), new(8, new(0.6, 1, -0.8))],
            Shells = [deck.Shells[0], deck.Shells[1].Reversed(), new(3, 0, 1, 4, 7, 6)],
        };
        var around = new NodeAdjacency(model.Nodes.Length, model.Shells.Length, (shell, buffer) => model.Shells[shell].Nodes(buffer));
        var normals = new NodalNormals(model, around, 1).At(model.Shells[0], Vec3.UnitZ);
        Assert.Equal(Vec3.UnitZ, normals.A);
        Assert.Equal(smooth ? -Math.Sin(double.DegreesToRadians(degrees / 2)) : 0, normals.B.X, 1e-12);
    }

    [Theory]
    [InlineData(true, true, 18)]
    [InlineData(true, false, 5)]
    [InlineData(false, true, 9)]
    public void A_blank_material_takes_away_just_its_own_action(bool membrane, bool bending, int rank)
    {
        var solid = Plate(1);
        var model = Single(solid with { Membrane = membrane ? solid.Membrane : null, Bending = bending ? solid.Bending : null }, Skewed);
        var values = Assemble(model).Svd(false).S;
        Assert.Equal(rank, values.Count(value => value > 1e-12 * values[0]));
        Assert.Equal(membrane && bending, new ShellElements(model, 1).HoldsAllFreedoms(0));
    }

    [Fact]
    public void A_material_without_a_shear_modulus_is_finite_and_does_not_claim_every_freedom()
    {
        var model = Single(PlateSection.Solid(1, "", 1, new(Young, 0, 0, 0)), Skewed);
        Assert.All(Assemble(model).Enumerate(), value => Assert.True(double.IsFinite(value)));
        Assert.False(new ShellElements(model, 1).HoldsAllFreedoms(0));
    }

    [Fact]
    public void Stiffness_and_stress_allocate_nothing()
    {
        var shells = new ShellElements(Folded(new Random(6), false), 1);
        double[] k = new double[576], u = new double[24];
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            shells.Stiffness(1, k);
            StressOf(shells, 1, u);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    private static ShellStress StressOf(ShellElements shells, int shell, double[] u)
    {
        var element = shells.SetUp(shell, stackalloc double[ShellElement.WorkspaceSize]);
        element.InternalForces(u, stackalloc double[ElementSet.MaxFreedoms], out var stress);
        return stress;
    }

    /// <summary>A gently curved, roughened plate with a flange at right angles.</summary>
    private static FeModel Folded(Random random, bool triangles) => Grid(Plate(1), 3, 3, (a, b) =>
        (a < 1 ? new Vec3(30 * a, 30 * b, 5 * a * a + 4 * a * b) : new(20, 30 * b, -9)) + random.NextVector() * 0.4, triangles);

    private static double[] Field(FeModel model, Func<Vec3, (Vec3 Move, Vec3 Turn)> at) =>
        [.. model.Nodes.Select(node => at(node.Position)).SelectMany(u => new[] { u.Move.X, u.Move.Y, u.Move.Z, u.Turn.X, u.Turn.Y, u.Turn.Z })];

    private static Matrix<double> Assemble(FeModel model)
    {
        var shells = new ShellElements(model, 2);
        var whole = Matrix<double>.Build.Dense(6 * model.Nodes.Length, 6 * model.Nodes.Length);
        double[] k = new double[576];
        foreach (var (index, shell) in model.Shells.Index())
        {
            shells.Stiffness(index, k);
            int size = 6 * shell.CornerCount;
            int Equation(int freedom) => 6 * shell[freedom / 6] + freedom % 6;
            for (int i = 0; i < size * size; i++) whole[Equation(i / size), Equation(i % size)] += k[i];
        }

        return whole;
    }
}
