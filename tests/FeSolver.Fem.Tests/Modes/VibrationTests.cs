using FeSolver.Fem.Elements;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Tests.Elements;
using FeSolver.Sparse.Eigen;
using static FeSolver.Fem.Model.Freedoms;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;
using static FeSolver.Fem.Tests.Modes.ModalModels;

namespace FeSolver.Fem.Tests.Modes;

/// <summary>Unless a test names another source, its values are from Blevins, Formulas for Natural Frequency and Mode Shape.</summary>
public sealed class VibrationTests
{
    private const double Length = 4000, Side = 1000, Turn = 2 * Math.PI;

    private static readonly double OfBeam = Math.Sqrt(Young * InertiaY / (Density * Area)) / (Turn * Length * Length);
    private static readonly double OfPlate = Math.Sqrt(Rigidity(1) / Density) / (Turn * Side * Side);

    private static MassKind Kind(bool lumped) => lumped ? MassKind.Lumped : MassKind.Consistent;

    [Theory]
    [InlineData(true, 2, 16)]
    [InlineData(false, 4, 8)]
    public void A_cantilever_converges(bool lumped, double order, int elements) =>
        Converges(3.5160153 * OfBeam, n => Line(Slender, Length, n).Vibrate(Held((0, All)), Kind(lumped), 1).Modes[0].Value, elements, order, error: 5e-3);

    [Fact]
    public void A_stocky_beam_has_the_frequency_of_Timoshenko()
    {
        const double Span = 300, Wave = Math.PI / Span;
        var bar = SectionShapes.Bar(100, 60);
        double shear = bar.ShearFactorZ * Shear * bar.Area, bending = Young * bar.InertiaY, mass = Density * bar.Area, rotary = Density * bar.InertiaY;
        double b = mass * (bending * Wave * Wave + shear) + rotary * shear * Wave * Wave, c = shear * bending * Math.Pow(Wave, 4);
        double squared = (b - Math.Sqrt(b * b - 4 * mass * rotary * c)) / (2 * mass * rotary);
        var held = Held((0, Translations | R1), (32, Translations | R1));
        Near(Math.Sqrt(squared) / Turn, Line(bar, Span, 32).Vibrate(held, MassKind.Consistent, 1).Modes[0].Value, 1e-3);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_shaft_twists_without_moving(bool lumped)
    {
        var shaft = Line(Slender with { Torsion = 10 }, Length, 16);
        var mode = shaft.Vibrate(Held((0, All)), Kind(lumped), 1).Modes[0];
        Near(Math.Sqrt(Shear * 10 / (Density * (InertiaY + InertiaZ))) / (4 * Length), mode.Value, 1e-3);
        Assert.Equal(new(16, Turns: true), mode.Peak);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(true, true)]
    [InlineData(false, true)]
    public void A_simply_supported_plate_converges(bool lumped, bool triangles) => Converges(2 * Math.PI * Math.PI * OfPlate, n =>
    {
        var plate = Rectangle(Plate(1), Side, Side, n, n, triangles);
        return plate.Vibrate(plate.Edges(), Kind(lumped), 1).Modes[0].Value;
    }, 24, order: 2, error: 5e-3);

    // NAFEMS FV16. Its published targets are up to 1 % above the converged values of a thin plate.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cantilevered_plate_meets_NAFEMS_FV16(bool lumped)
    {
        var plate = Rectangle(Plate(50), 10_000, 10_000, 40, 40);
        double[] found = plate.Vibrate(Clamping(plate.NodesWhere(p => p.X == 0)), Kind(lumped), 6).Values();
        Assert.All(new[] { 0.4179, 1.0242, 2.5627, 3.2749, 3.7271, 6.5241 }.Zip(found), pair => Near(pair.First, pair.Second, 5e-3));
        Assert.All(new[] { 0.421, 1.029, 2.582, 3.306, 3.753, 6.555 }.Zip(found), pair => Near(pair.First, pair.Second, 0.015));
    }

    // Leissa, Vibration of Plates. The fourth and fifth elastic modes are a repeated pair.
    [Fact]
    public void A_free_plate_has_six_rigid_modes_and_then_its_own()
    {
        var axes = new Random(2).NextAxes();
        var modes = Grid(Plate(1), 24, 24, (u, v) => axes.ToBasic(new(Side * u, Side * v, 0))).Vibrate(Held(), MassKind.Consistent, 11).Modes;
        Assert.All(modes[..6], mode => Assert.True(mode is { IsRigid: true, Value: 0 }));
        Assert.DoesNotContain(modes[6..], mode => mode.IsRigid);
        Assert.All(new[] { 13.468, 19.596, 24.270, 34.801, 34.801 }.Zip(modes[6..]), pair => Near(pair.First * OfPlate, pair.Second.Value, 5e-3));
    }

    [Theory]
    [InlineData(true, 400)]
    [InlineData(false, 12)]
    public void A_free_beam_has_six_rigid_modes_and_then_its_own(bool lumped, int elements)
    {
        var modes = Line(Slender, Length, elements).Vibrate(Held(), Kind(lumped), 7).Modes;
        Assert.Equal(6, modes.Count(mode => mode.IsRigid));
        Near(22.37329 * OfBeam, modes[6].Value, 1e-3);
    }

    [Fact]
    public void A_mass_on_a_massless_beam_has_three_modes_and_no_more()
    {
        const double Mass = 0.2;
        var beam = Line(Slender, Length, 10);
        beam = beam with { BeamSections = [beam.BeamSections[0] with { Material = IsotropicMaterial.Of(Young, 0.3) }], Masses = [new(1, 10, Mass)] };
        var found = beam.Vibrate(Held((0, All)), MassKind.Lumped, 10);
        double[] stiffnesses = [3 * Young * InertiaY / Math.Pow(Length, 3), 3 * Young * InertiaZ / Math.Pow(Length, 3), Young * Area / Length];
        Assert.Equal((3, SearchEnd.Limit), (found.Modes.Length, found.End));
        Assert.All(stiffnesses.Zip(found.Modes), pair => Near(Math.Sqrt(pair.First / Mass) / Turn, pair.Second.Value, 1e-6));
        Assert.All(found.Modes, mode => Near(Mass, mode.ModalMass, 1e-5));
    }

    [Fact]
    public void A_mass_on_an_offset_and_a_rigid_link_swings_with_all_its_inertia()
    {
        const double Stiffness = 5e6, Mass = 0.3, Own = 4000;
        var pendulum = new FeModel
        {
            Nodes = [new(1, default), new(2, new(0, 100, 0))],
            Springs = [new(1, 0, 3, -1, 0, Stiffness)],
            RigidLinks = [new(2, 0, All, [1])],
            Masses = [new(3, 1, Mass, new(0, 200, 400)) { Inertia = new(Vec3.UnitX * Own, default, default) }],
        };
        Near(Math.Sqrt(Stiffness / (Own + Mass * 500 * 500)) / Turn, pendulum.Vibrate(Held((0, All & ~R1)), MassKind.Lumped, 1).Modes[0].Value, 1e-9);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_mass_matrix_has_the_mass_and_the_centre_of_gravity_of_the_model(bool lumped)
    {
        var random = new Random(5);
        var heavy = PlaneMaterial.Of(IsotropicMaterial.Of(Young, 0.3, Density));
        var laminate = new LaminateSection(1, "", [new(heavy, 3, 0), new(heavy with { Density = 1e-9 }, 9, 0)]) { AddedMass = 1e-8, Bottom = 2 };
        var model = Grid(laminate, 3, 2, (u, v) => new(600 * u + 90 * u * v, 400 * v * (1 + u / 3), 0)).WithShells(shell => shell with { Offset = 15 });
        var section = Section(SectionShapes.Angle(120, 80, 6, 9)) with { Taper = [new(1, SectionShapes.Angle(120, 80, 6, 9) with { AddedMass = 2e-5 })] };
        model = model with
        {
            Beams = [new(1, 0, 0, 6, Vec3.UnitZ) { OffsetA = random.NextVector() * 50, OffsetB = random.NextVector() * 50, PinsB = R2 }],
            BeamSections = [section],
            Masses = [new(1, 3, 0.01, random.NextVector() * 80)],
        };
        var matrix = new MassMatrix(new(ElementSet.Of(model, 1)), new(Kind(lumped)));
        Vec3 force = default, moment = default, way = random.NextVector();
        for (int element = 0; element < matrix.Count; element++)
        {
            int[] nodes = matrix.NodesOf(element, new int[4]).ToArray();
            var mass = new MassElement(nodes, new double[36 * nodes.Length * nodes.Length]);
            matrix.Compute(element, mass.Matrix);
            for (int i = 0; i < nodes.Length; i++)
            {
                force += mass.Weight(6 * i, way);
                moment += mass.Weight(6 * i + 3, way) + model.Nodes[nodes[i]].Position.Cross(mass.Weight(6 * i, way));
            }
        }

        var total = MassProperties.Of(model).Total;
        Near(way * total.Mass, force, 1e-12);
        Near(total.Moment.Cross(way), moment, 1e-12);
    }

    [Fact]
    public void A_model_without_mass_or_with_all_of_it_held_is_refused()
    {
        var beam = Line(Slender, Length, 2);
        beam = beam with { BeamSections = [beam.BeamSections[0] with { Material = IsotropicMaterial.Of(Young, 0.3) }] };
        Assert.Contains("has no mass", Assert.Throws<InputException>(() => beam.Vibrate(Held((0, All)), MassKind.Lumped, 1)).Message);
        beam = beam with { Masses = [new(1, 0, 1)] };
        Assert.Contains("nothing vibrates", Assert.Throws<InputException>(() => beam.Vibrate(Held((0, All)), MassKind.Lumped, 1)).Message);
    }
}
