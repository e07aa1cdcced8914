using FeSolver.Fem.Elements;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.Fem.Tests.Elements;
using FeSolver.Sparse;
using FeSolver.Sparse.Numeric;
using MathNet.Numerics.LinearAlgebra;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Statics;

public class StaticAnalysisTests
{
    private static readonly BeamSection Stiffener = Section(SectionShapes.Angle(80, 40, 6, 8));

    [Fact]
    public void Cases_that_share_restraints_share_one_factorisation()
    {
        LoadCase free = Clamping([0]), propped = new(2, "", new([new(0, Freedoms.All), new(2, Freedoms.T2)]));
        LoadCase[] cases = [.. Enumerable.Range(0, 50).Select(i => (i % 10 == 9 ? propped : free) with { NodalLoads = [new(1, Vec3.UnitY * i)] })];
        var solution = StaticAnalysis.Run(Line(Slender, 2000, 2) with { Cases = cases }, new(), new());
        Assert.Equal(2, solution.Factorisations);
        Near(48e9 / (3 * Young * InertiaZ), solution.Cases[48].Translation(1).Y, 1e-10);
        Near(-49 * 5 / 16.0, solution.Cases[49].Reactions[1].Force.Y, 1e-10);
    }

    [Fact]
    public void A_settled_support_bends_a_beam_and_one_that_only_moves_it_gives_no_warning()
    {
        var (model, log) = (Line(Slender, 1000, 4), new DiagnosticLog());
        var settled = model.Solve(Clamping([0, 4]) with { Enforced = [new(4, 1, 2)] }, log).Cases[0];
        Near(12 * Young * InertiaZ * 2 / 1e9, settled.Reactions[1].Force.Y, 1e-10);
        Near(new Vec3(0, 0.3, 0), model.Solve(Clamping([0]) with { Enforced = [new(0, 1, 0.3)] }, log).Cases[0].Translation(4), 1e-10);
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void A_combination_equals_its_loads_applied_together_down_to_the_failure_index()
    {
        var fabric = PlaneMaterial.Orthotropic(4e4, 1e4, 0.3, 4e3, 2e-9) with { Strength = new(600, 400, 40, 120, 60) };
        var model = Panel(3) with { ShellSections = [new LaminateSection(1, "", [new(fabric, 2, 0), new(fabric, 3, 1)]) { Theory = FailureTheory.TsaiWu }] };
        var held = Clamping(model.NodesWhere(p => p.X == 0));
        LoadCase[] cases =
        [
            held with { Pressures = model.Uniform(1e-3) },
            held with { Acceleration = new(100, 0, -9810) },
            held with { Combination = [new(0, 1), new(1, -1.5)] },
            held with { Combination = [new(2, 2)] },
            held with { Pressures = model.Uniform(2e-3), Acceleration = new(-300, 0, 3 * 9810) },
        ];
        var results = StaticAnalysis.Run(model with { Cases = cases }, new(), new()).Cases;
        var (sum, direct) = (results[3], results[4]);
        Near(direct.Translation(15), sum.Translation(15), 1e-9);
        Near(direct.Reactions[1].Moment, sum.Reactions[1].Moment, 1e-8);
        Near(direct.Applied.Moment, sum.Applied.Moment, 1e-10);
        Near(direct.BeamForces[1].A.MomentZ, sum.BeamForces[1].A.MomentZ, 1e-8);
        Near(direct.ShellStresses[4].VonMises, sum.ShellStresses[4].VonMises, 1e-8);
        Near(direct.PlyStresses[17].FailureIndex, sum.PlyStresses[17].FailureIndex, 1e-8);
    }

    [Fact]
    public void An_acceleration_loads_every_mass_at_the_centre_of_gravity()
    {
        var model = Panel(4).WithShells(shell => shell with { Offset = 7 }) with { Masses = [new(1, 12, 0.01, new(10, 20, 300))] };
        var acceleration = new Vec3(1000, -2000, 3000);
        var (result, total) = (model.Solve(Clamping([0, 5, 10]) with { Acceleration = acceleration }).Cases[0], MassProperties.Of(model).Total);
        Near(acceleration * total.Mass, result.Applied.Force, 1e-12);
        Near(total.Moment.Cross(acceleration), result.Applied.Moment, 1e-12);
        Near(-result.Applied.Moment, result.Reaction.Moment, 1e-8);
        Assert.InRange(result.Residual, 1e-17, 1e-8);
    }

    [Fact]
    public void A_free_folded_panel_with_offset_stiffeners_has_exactly_six_modes_without_energy()
    {
        var elements = ElementSet.Of(Panel(3), 1);
        var whole = CreateMatrix.Dense<double>(96, 96);
        var k = new double[576];
        for (int element = 0; element < elements.Count; element++)
        {
            int[] freedoms = [.. elements.NodesOf(element, new int[4]).ToArray().SelectMany(node => Enumerable.Range(6 * node, 6))];
            elements.Compute(element, k);
            for (int i = 0; i < freedoms.Length * freedoms.Length; i++) whole[freedoms[i / freedoms.Length], freedoms[i % freedoms.Length]] += k[i];
        }

        var scaled = whole.MapIndexed((i, j, value) => value / Math.Sqrt(whole[i, i] * whole[j, j]));
        double[] energies = [.. scaled.Evd(Symmetricity.Symmetric).EigenValues.Select(value => Math.Abs(value.Real)).Order()];
        Assert.True(energies[5] < 1e-13 && energies[6] > 1e-8, $"The sixth and seventh are {energies[5]} and {energies[6]}.");
    }

    [Fact]
    public void Turning_moving_renumbering_and_node_axes_leave_the_answer_unchanged()
    {
        var model = Panel(4).WithNodes(new(500, 400, 300), new(1200, 0, 0)) with
        {
            Spreaders = [new(1, 25, Freedoms.All, [.. new[] { 7, 8, 12, 18 }.Select(node => new SpreaderNode(node, Freedoms.Translations, node))])],
            RigidLinks = [new(2, 26, Freedoms.All, [4, 9])],
            Masses = [new(3, 25, 0.05)],
        };
        LoadCase Loads(Axes axes, int[] place) => Clamping(model.NodesWhere(p => p.X == 0).Select(node => place[node])) with
        {
            NodalLoads = [new(place[26], axes.ToBasic(new(10, 20, 30)), axes.X * 1e4)],
            Pressures = [new(5, 1e-3, 2e-3, 3e-3, 0), new(6, 1e-3, 1e-3, 0, 0, axes.Y)],
            BeamLoads = [new(1, 0.2, 0.9, axes.Z, axes.Y)],
            Acceleration = axes.Z * -9810,
        };
        var first = model.Solve(Loads(Axes.Basic, [.. Enumerable.Range(0, 27)])).Cases[0];
        for (int seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            var (axes, shift) = (random.NextAxes(), random.NextVector() * 1e5);
            int[] place = [.. Enumerable.Range(0, 27)];
            random.Shuffle(place);
            var moved = model.WithShells(s => s with { A = place[s.A], B = place[s.B], C = place[s.C], D = place[s.D] })
                .WithBeams(b => b with { A = place[b.A], B = place[b.B], Orientation = axes.Z, OffsetA = axes.ToBasic(b.OffsetA), OffsetB = axes.ToBasic(b.OffsetB) }) with
            {
                Nodes = [.. model.Nodes.Index().OrderBy(n => place[n.Index]).Select(n => n.Item with { Position = axes.ToBasic(n.Item.Position) + shift })],
                Spreaders = [new(1, place[25], Freedoms.All, [.. model.Spreaders[0].Nodes.Select(node => node with { Node = place[node.Node] })])],
                RigidLinks = [new(2, place[26], Freedoms.All, [place[4], place[9]])],
                Masses = [new(3, place[25], 0.05)],
            };
            var second = moved.WithRandomAxes(random).Solve(Loads(axes, place)).Cases[0];
            Assert.All(Enumerable.Range(0, 27), node => Near(axes.ToBasic(first.Translation(node)), second.Translation(place[node]), 1e-7));
            Near(first.BeamForces[1].B.MomentZ, second.BeamForces[1].B.MomentZ, 1e-7);
            Near(first.ShellStresses[5].Top.X, second.ShellStresses[5].Top.X, 1e-7);
        }
    }

    [Fact]
    public void Results_are_the_same_bit_for_bit_at_any_thread_count()
    {
        var model = Panel(40);
        model = model with { Cases = [.. Enumerable.Repeat(Clamping(model.NodesWhere(p => p.X == 0)) with { Pressures = model.Uniform(1e-3), Acceleration = Vec3.UnitY }, 3)] };
        var (one, many) = (StaticAnalysis.Run(model, new() { Solver = new() { Threads = 1 } }, new()), StaticAnalysis.Run(model, new() { Solver = new() { Threads = 5 } }, new()));
        Assert.Equal(one.Cases[2].Displacements, many.Cases[2].Displacements);
        Assert.Equal(one.Cases[2].Reactions, many.Cases[2].Reactions);
        Assert.Equal(one.Cases[2].Residual, many.Cases[2].Residual);
    }

    [Fact]
    public void A_kept_analysis_plans_again_only_when_the_equations_are_joined_differently()
    {
        var engine = new CountingSolver();
        using var analysis = new StaticAnalysis(new() { Engine = engine });
        var model = Line(Slender, 1000, 2) with { Cases = [Clamping([0]) with { NodalLoads = [new(2, Vec3.UnitY)] }] };
        analysis.Solve(model, new());
        var resized = analysis.Solve(model with { BeamSections = [Section(Slender with { InertiaZ = 1e5 })] }, new());
        Near(1e9 / (3 * Young * 1e5), resized.Cases[0].Translation(2).Y, 1e-10);
        Assert.Equal(1, engine.Plans);
        analysis.Solve(model with { BeamSections = [Section(Slender with { Torsion = 0 })] }, new());
        Assert.Equal(2, engine.Plans);
    }

    [Fact]
    public void Every_fault_of_a_model_is_listed_at_once()
    {
        var model = Chain(Section(Slender with { Area = -1 }) with { Origin = new(1, 1) }, Vec3.UnitX, default, default, Vec3.UnitX) with
        {
            Springs = [new(5, 0, 0, -1, 0, double.NaN, new(1, 2))],
        };
        var loadCase = Clamping([0]) with { Origin = new(1, 3), BeamLoads = [new(1, 0, 1.5, Vec3.UnitY, default)], Enforced = [new(2, 0, 1, new(1, 4))] };
        var errors = Assert.Throws<InputException>(() => model.Solve(loadCase)).Errors;
        string[] words = ["negative", "spring 5", "beyond the end", "no support", "has no length", "lies along the beam"];
        Assert.Equal([1, 2, 3, 4, 10, 11], errors.Select(error => error.Origin.Line));
        Assert.All(errors.Zip(words), pair => Assert.Contains(pair.Second, pair.First.Message));
    }

    [Fact]
    public void A_case_without_load_is_reported()
    {
        var log = new DiagnosticLog();
        Line(Slender, 1000).Solve(Clamping([0]) with { Name = "empty" }, log);
        Assert.StartsWith("load case 'empty' has no load", Assert.Single(log.Warnings).Message);
    }

    /// <summary>A square plate with its far edge folded up, and an angle along its second row of nodes.</summary>
    private static FeModel Panel(int side) => Grid(Plate(5), side, side, (a, b) => b < 1 ? new(1000 * a, 1000 * b, 0) : new(1000 * a, 1000 - 1000.0 / side, 100)) with
    {
        Beams = [.. Enumerable.Range(side + 1, side).Select(node => new Beam(node, 0, node, node + 1, Vec3.UnitZ) { OffsetA = new(0, 0, 70), OffsetB = new(0, 0, 70) })],
        BeamSections = [Stiffener],
    };

    private sealed class CountingSolver : ILinearSolver
    {
        public int Plans { get; private set; }

        public ISolverPlan Plan(ElementPattern pattern, SolverOptions options)
        {
            Plans++;
            return new SupernodalSolver().Plan(pattern, options);
        }
    }
}
