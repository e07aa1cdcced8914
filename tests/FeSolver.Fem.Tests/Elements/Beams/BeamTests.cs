using FeSolver.Fem.Elements;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Elements;

public class BeamTests
{
    private const double Length = 1000;

    [Fact]
    public void Section_forces_of_a_cantilever_are_the_tip_loads_carried_back()
    {
        var (a, b) = Line(Slender, Length).Cantilever(new(1, 2, 3), new(4, 5, 6)).BeamForces[0];
        Near(new Vec3(1, 2, 3), new(a.Axial, a.ShearY, a.ShearZ), 1e-10);
        Near(new Vec3(4, 5 - 3 * Length, 6 + 2 * Length), new(a.Torque, a.MomentY, a.MomentZ), 1e-10);
        Near(new Vec3(4, 5, 6), new(b.Torque, b.MomentY, b.MomentZ), 1e-9);
    }

    [Fact]
    public void Offsets_along_the_beam_change_its_length()
    {
        var model = Line(Slender, Length).WithBeams(beam => beam with { OffsetA = new(-Length / 2, 0, 0), OffsetB = new(Length / 2, 0, 0) });
        Near(2 * Length / (Young * Area), model.Cantilever(Vec3.UnitX).Translation(1).X, 1e-12);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pull_beside_the_centroid_bends_the_beam_whether_by_offset_or_by_section(bool byOffset)
    {
        var model = byOffset
            ? Line(Slender, Length, 3).WithBeams(beam => beam with { OffsetA = new(0, 30, 20), OffsetB = new(0, 30, 20) })
            : Line(Slender with { Centroid = new(30, 20) }, Length, 3);
        var result = model.Cantilever(Vec3.UnitX);
        var stretch = Length / Young * new Vec3(1 / Area + 900 / InertiaZ + 400 / InertiaY, 15 * Length / InertiaZ, 10 * Length / InertiaY);
        Near(stretch, result.Translation(3), 1e-10);
        Near(30, result.BeamForces[1].A.MomentZ, 1e-9);
        Near(-20, result.BeamForces[1].A.MomentY, 1e-9);
    }

    [Fact]
    public void Weight_and_added_mass_act_at_the_centroid_and_twist_a_channel()
    {
        var model = Line(Slender with { Centroid = new(0, 25), AddedMass = 1e-5 }, Length);
        var solution = model.Solve(Clamping([0]) with { Acceleration = new(0, -9810, 0) });
        double weight = 9810 * (Density * Area + 1e-5);
        Near(weight * 25 * Length * Length / (2 * Shear * Torsion), solution.Cases[0].Rotation(1).X, 1e-10);
        Near(-weight * Length * Length / 2, solution.Cases[0].BeamForces[0].A.MomentZ, 1e-10);
        Near(weight * Length / 9810, solution.Mass, 1e-12);
        Near(new Vec3(Length / 2, 0, 25), MassProperties.Of(model).Total.Centre, 1e-12);
    }

    [Fact]
    public void A_point_moment_on_a_simple_span_gives_a_couple_of_reactions()
    {
        var model = Line(Slender, Length).WithBeams(beam => beam with { PinsA = Freedoms.R3, PinsB = Freedoms.R3 });
        var result = model.Solve(Clamping([0, 1]) with { BeamLoads = [new(0, 0.3, 0.3, new(0, 0, 5000), default, IsMoment: true)] }).Cases[0];
        Near(new Vec3(0, 5, 0), result.Reactions[0].Force, 1e-12);
        Assert.Equal(0, result.Reactions[0].Moment.Length, 1e-9);
    }

    [Fact]
    public void A_shear_release_leaves_a_guided_end()
    {
        var model = Line(Slender, Length).WithBeams(beam => beam with { PinsB = Freedoms.T2 });
        var (a, b) = model.Solve(Clamping([0, 1]) with { BeamLoads = [new(0, 0, 1, Vec3.UnitY, Vec3.UnitY)] }).Cases[0].BeamForces[0];
        Near(Length * Length / 3, a.MomentZ, 1e-10);
        Near(-Length * Length / 6, b.MomentZ, 1e-10);
    }

    [Fact]
    public void A_beam_that_its_pins_leave_free_under_its_load_is_refused()
    {
        var model = Line(Slender, Length).WithBeams(beam => beam with { PinsA = Freedoms.T2, PinsB = Freedoms.T2 });
        var loadCase = Clamping([0, 1]) with { BeamLoads = [new(0, 0, 1, Vec3.UnitY, Vec3.UnitY)] };
        Assert.Contains("beam element 1 is a mechanism", Assert.Throws<UnsolvableException>(() => model.Solve(loadCase)).Message);
    }

    [Fact]
    public void A_rod_passes_its_weight_to_its_ends_without_moments()
    {
        var model = Chain(Section(Slender) with { IsRod = true }, default, default, new(600, 0, 800));
        var result = model.Solve(Clamping([0, 1]) with { Acceleration = new(0, 0, -1) }).Cases[0];
        Assert.All(result.Reactions, reaction => Near(Vec3.UnitZ * (Density * Area * 500), reaction.Force + reaction.Moment, 1e-10));
    }

    [Fact]
    public void A_tapered_rod_stretches_by_the_logarithm_of_its_areas_and_has_its_mass_towards_the_thick_end()
    {
        var model = Chain(Section(Slender) with { IsRod = true, Taper = [new(1, Slender with { Area = Area / 100 })] }, default, default, Vec3.UnitX * Length);
        Near(Length * Math.Log(100) / (Young * 0.99 * Area), model.Cantilever(Vec3.UnitX).Translation(1).X, 1e-9);
        Near(Length * 1.02 / 3.03, MassProperties.Of(model).Total.Centre.X, 1e-12);
    }

    [Fact]
    public void Stresses_at_the_corners_of_a_bar_follow_beam_theory()
    {
        var bar = SectionShapes.Bar(100, 20);
        var forces = new SectionForces(2000, 1000, 0, 0, 1e5, 1e6);
        double aboutZ = 1e6 / (20 * 100 * 100 / 6.0), aboutY = 1e5 / (100 * 20 * 20 / 6.0);
        Near(1 - aboutZ + aboutY, BeamStress.Normal(bar, forces, new(50, 10)), 1e-12);
        var stress = BeamStress.Of(bar, forces);
        Near(new Vec3(1 + aboutZ + aboutY, 1 - aboutZ - aboutY, 0.6), new(stress.Max, stress.Min, stress.Shear), 1e-12);
        Near(Math.Sqrt(46 * 46 + 3 * 0.36), stress.VonMises, 1e-12);
        Assert.True(BeamStress.KnowsBending(bar) && BeamStress.KnowsTorsion(bar));
        Assert.False(BeamStress.KnowsBending(Slender) || BeamStress.KnowsTorsion(Slender));
    }

    [Fact]
    public void One_element_is_exact_so_splitting_it_changes_nothing()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            var root = SectionShapes.Bar(100, 40) with { InertiaYZ = 6e5, Centroid = new(20, -10) };
            var tip = SectionShapes.Bar(50 + 100 * random.NextDouble(), 30) with { Centroid = new(5, 8) };
            var (start, along, side, offset) = (random.NextVector() * 1e4, random.NextVector().Unit * Length, random.NextVector(), random.NextVector() * 50);
            var (p, q, isMoment) = (random.NextVector(), random.NextVector(), random.Next(2) == 0);
            var (middle, pins) = (root.Towards(tip, 0.5), (Freedoms)random.Next(64) & ~Freedoms.T1);
            BeamSection Tapered(SectionProperties from, SectionProperties to) => Section(from) with { Taper = [new(1, to)] };

            var whole = Chain(Tapered(root, tip), side, start, start + along).WithBeams(beam => beam with { OffsetA = offset, OffsetB = offset, PinsB = pins });
            var halves = Chain(Tapered(root, middle), side, start, start + along / 2, start + along)
                .WithBeams(beam => beam with { OffsetA = offset, OffsetB = offset, Section = beam.A, PinsB = beam.A == 1 ? pins : default });
            halves = halves with { BeamSections = [.. halves.BeamSections, Tapered(middle, tip)] };
            var one = whole.Solve(Clamping([0, 1]) with { BeamLoads = [new(0, 0.25, 0.75, p, q, isMoment)], Enforced = [new(1, 1, 1e-4)] }).Cases[0];
            var two = halves.Solve(Clamping([0, 2]) with
            {
                BeamLoads = [new(0, 0.5, 1, p, (p + q) / 2, isMoment), new(1, 0, 0.5, (p + q) / 2, q, isMoment)],
                Enforced = [new(2, 1, 1e-4)],
            }).Cases[0];
            Near(one.Reactions[0].Force, two.Reactions[0].Force, 1e-6);
            Near(one.Reactions[0].Moment, two.Reactions[0].Moment, 1e-6);
            Near(one.BeamForces[0].A.MomentY, two.BeamForces[0].A.MomentY, 1e-5);
        }
    }

    [Fact]
    public void A_section_described_two_ways_gives_one_answer()
    {
        var upright = Line(SectionShapes.Bar(100, 20), Length);
        var flat = Line(SectionShapes.Bar(20, 100), Length).WithBeams(beam => beam with { Orientation = Vec3.UnitZ });
        Near(upright.Cantilever(new(1, 2, 3)).Translation(1), flat.Cantilever(new(1, 2, 3)).Translation(1), 1e-12);
    }

    [Fact]
    public void A_bush_acts_at_its_own_position_along_its_own_axes()
    {
        var axes = new Random(3).NextAxes();
        var model = new FeModel { Nodes = [], Bushes = [new(1, 0, 1, axes.X * 30, axes, [1, 2, 3, 4e4, 5e4, 6e4])] }.WithNodes(default, axes.X * 100);
        var result = model.Solve(Clamping([0]) with { NodalLoads = [new(1, axes.Y)] }).Cases[0];
        Near(axes.Y * (1 / 2.0 + 70 * 70 / 6e4), result.Translation(1), 1e-10);
    }

    [Fact]
    public void Springs_follow_their_nodes_axes_and_those_to_ground_count_as_reactions()
    {
        var model = new FeModel { Nodes = [], Springs = [new(1, 0, 0, -1, 0, 1e10), new(2, 0, 1, -1, 0, 2)] }.WithNodes(Vec3.UnitX).WithRandomAxes(new(4));
        var (soft, log) = (model.AxesOf(0).Y, new DiagnosticLog());
        var result = model.Solve(new(1, "", new Restraints([])) { NodalLoads = [new NodalLoad(0, soft)] }, log).Cases[0];
        Near(soft / 2, result.Translation(0), 1e-5);
        Near(-soft, result.Reaction.Force, 1e-5);
        Assert.Contains("T3 R1 R2 R3 of node 1", Assert.Single(log.Warnings).Message);
    }
}
