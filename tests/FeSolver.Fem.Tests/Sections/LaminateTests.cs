using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Tests.Elements;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Sections;

public class LaminateTests
{
    private const double E1 = 140_000, E2 = 10_000, Nu12 = 0.3, G12 = 5_000;

    private static readonly PlaneMaterial Carbon = PlaneMaterial.Orthotropic(E1, E2, Nu12, G12, 0) with { Strength = new(1500, 1200, 50, 200, 80, -3e-6) };

    [Fact]
    public void Plies_of_one_isotropic_material_are_a_solid_plate()
    {
        var solid = Plate(6);
        var plate = new SectionStiffness(solid);
        var stack = new SectionStiffness(new LaminateSection(1, "", [new(solid.Membrane, 1, 0.3), new(solid.Membrane, 3, -1), new(solid.Membrane, 2, 2)]));
        for (int i = 0; i < 36; i++) Assert.Equal(plate.Matrix[i], stack.Matrix[i], 1e-14 * Young);
        Near(1.2 * 2.6 / Young, stack.ShearFlexibility.XX, 1e-12);
        Near(1.2 * 2.6 / Young, stack.ShearFlexibility.YY, 1e-12);
    }

    [Theory]
    [InlineData(30, 0, false)]
    [InlineData(0, 30, false)]
    [InlineData(50, -20, false)]
    [InlineData(30, 0, true)]
    public void A_ply_pulled_at_thirty_degrees_to_its_fibres_has_the_off_axis_stress_and_strain(double plyAngle, double shellAngle, bool triangles)
    {
        var section = new LaminateSection(1, "", [new(Carbon, 2, double.DegreesToRadians(plyAngle))]) { Theory = FailureTheory.MaxStress };

        // The second triangle's first side is the diagonal.
        var model = Grid(section, 1, 1, (a, b) => new(10 * a, 10 * b, 0), triangles)
            .WithShells(shell => shell with { MaterialAngle = double.DegreesToRadians(shellAngle - 45 * (shell.Id - 1)) });
        var held = new Restraints([new(0, Freedoms.All & ~Freedoms.R3), new(2, Freedoms.T1)]);
        var result = model.Solve(new(1, "", held) { NodalLoads = [new(1, new(1000, 0, 0)), new(3, new(1000, 0, 0))] }).Cases[0];

        const double CC = 0.75, SS = 0.25;
        Near(1000 * (CC * CC / E1 + (1 / G12 - 2 * Nu12 / E1) * CC * SS + SS * SS / E2), result.Translation(1).X, 1e-8);
        Assert.Equal(model.Shells.Length, result.PlyStresses.Length);
        foreach (var ply in result.PlyStresses)
        {
            Near(75, ply.Stress.X, 1e-8);
            Near(25, ply.Stress.Y, 1e-8);
            Near(-25 * Math.Sqrt(3), ply.Stress.XY, 1e-8);
            Near(25 * Math.Sqrt(3) / 80, ply.FailureIndex, 1e-8);
        }
    }

    [Fact]
    public void An_unsymmetric_strip_in_tension_curls_about_its_neutral_axis()
    {
        // Moduli 3 E below and E above, each 1 thick: the neutral axis is 1/4 below the middle, and EI = 13/12 E per width.
        var section = new LaminateSection(1, "", [new(Isotropic(3 * Young), 1, 0), new(Isotropic(Young), 1, 0)]);
        var result = Grid(section, 4, 1, (a, b) => new(100 * a, b, 0)).Cantilever(Vec3.UnitX);
        const double Curvature = 0.25 / (13.0 / 12 * Young);
        Near(-Curvature * 100 * 100 / 2, result.Translation(4).Z, 1e-7);
        Near(0.25 + Young * Curvature * 1.25, result.ShellStresses[1].Top.X, 1e-7);
        Near(0.75 - 3 * Young * Curvature * 0.25, result.PlyStresses[0].Stress.X, 1e-7);
        Assert.True(double.IsNaN(result.PlyStresses[0].FailureIndex));
    }

    [Fact]
    public void A_sandwich_cantilever_adds_the_shear_of_its_core()
    {
        // Allen's thin faces on a weak core: D = E f d^2 / 2, S = G d^2 / c, and the core carries Q / d.
        const double Face = 1, Core = 30, D = Core + Face, Span = 500, Width = 20, Skin = 20_000, Foam = 25;
        var foam = PlaneMaterial.Orthotropic(0, 0, 0, 0, 0) with { Shear1Z = Foam, Shear2Z = Foam };
        var section = new LaminateSection(1, "", [new(Isotropic(Skin), Face, 0), new(foam, Core, 0), new(Isotropic(Skin), Face, 0)]);
        var result = Grid(section, 25, 1, (a, b) => new(Span * a, Width * b, 0)).Cantilever(new(0, 0, Width));
        Near(Span * Span * Span / (3 * Skin * Face * D * D / 2) + Span * Core / (Foam * D * D), result.Translation(25).Z, 0.002);
        Near(1 / D, result.PlyStresses[1].Shear1Z, 0.001);
        Near((Span - 10) / (D * Face), result.PlyStresses[0].Stress.X, 0.001);
    }

    [Theory]
    [InlineData("Hill", 0.16 + 0.25 + 0.25 + 600.0 * 100 / (1500 * 1500))]
    [InlineData("Hoffman", -0.1 - 1.5 + 0.2 + 1 + 0.25 + 600.0 * 100 / (1500 * 1200))]
    [InlineData("TsaiWu", -0.1 - 1.5 + 0.2 + 1 + 0.25 + 0.36)]
    [InlineData("MaxStress", 0.5)]
    [InlineData("MaxStrain", (100 + Nu12 * 600 * E2 / E1) / 200)]
    public void Failure_indices_match_a_hand_calculation(string theory, double expected)
    {
        // Stresses of 600 along the fibres, -100 across and 40 in shear.
        var strain = new PlaneStrain((600 + Nu12 * 100) / E1, -100 / E2 - Nu12 * 600 / E1, 40 / G12);
        Near(expected, PlyFailure.Index(Enum.Parse<FailureTheory>(theory), Carbon, strain), 1e-12);
        var asStrains = Carbon with { Strength = new(1500 / E1, 1200 / E1, 50 / E2, 200 / E2, 80 / G12, -3e-6, AsStrain: true) };
        Near(expected, PlyFailure.Index(Enum.Parse<FailureTheory>(theory), asStrains, strain), 1e-12);
    }

    [Fact]
    public void A_ply_in_bending_fails_at_its_worse_face()
    {
        var stack = new PlyStack(new(1, "", [new(Carbon, 1, Math.PI / 2)]) { Theory = FailureTheory.MaxStrain });
        var ply = stack.StressOf(0, 0, [0, 0, 0, -0.004, 0, 0], 0, 0);
        Assert.Equal(0, ply.Stress.Y, 1e-12);
        Near(0.002 * E2 / 50, ply.FailureIndex, 1e-12);
    }

    private static PlaneMaterial Isotropic(double young) => PlaneMaterial.Of(IsotropicMaterial.Of(young, 0));
}
