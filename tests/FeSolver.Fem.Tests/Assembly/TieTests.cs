using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Statics;
using FeSolver.Fem.Tests.Elements;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Assembly;

public class TieTests
{
    [Fact]
    public void A_long_chain_of_rigid_links_in_turned_axes_is_one_rigid_arm()
    {
        const int Links = 2000;
        var model = Line(Slender, 1000).WithNodes([.. Enumerable.Range(1, Links).Select(i => new Vec3(1000, 500.0 * i / Links, 0))]).WithRandomAxes(new(1)) with
        {
            RigidLinks = [.. Enumerable.Range(1, Links).Reverse().Select(i => new RigidLink(i, i, Freedoms.All, [i + 1]))],
        };
        var result = model.Solve(Clamping([0]) with { NodalLoads = [new(Links + 1, Vec3.UnitZ)] }).Cases[0];
        Near(1e9 / (3 * Young * InertiaY) + 500 * 500 * 1000 / (Shear * Torsion), result.Translation(Links + 1).Z, 1e-9);
    }

    [Fact]
    public void A_rigid_link_on_a_shells_edge_bends_it_as_a_beam_and_its_held_leader_takes_the_reaction()
    {
        var strip = Grid(Plate(10, poisson: 0), 10, 2, (a, b) => new(1000 * a, 50 * b, 0));
        var model = strip.WithNodes(new(-100, 25, 0), new(1000, 25, 0)) with
        {
            RigidLinks = [new(1, 33, Freedoms.All, [0, 11, 22]), new(2, 34, Freedoms.All, [10, 21, 32])],
        };
        var result = model.Solve(Clamping([33]) with { NodalLoads = [new(34, default, Vec3.UnitY)] }).Cases[0];
        Near(1000 / (Young * 50 * 1000 / 12), result.Rotation(34).Y, 1e-8);
        Near(-Vec3.UnitY, Assert.Single(result.Reactions).Moment, 1e-8);
    }

    [Fact]
    public void A_linear_tie_acts_as_a_lever_and_the_force_that_it_leaks_is_warned_of()
    {
        var model = new FeModel { Nodes = [], Springs = [new(1, 0, 0, -1, 0, 10)] }.WithNodes(default, Vec3.UnitX);
        var log = new DiagnosticLog();
        var result = model.Solve(new(1, "", new([], [new([new(1, 0, 1), new(0, 0, -3)])])) { NodalLoads = [new(1, Vec3.UnitX)] }, log).Cases[0];
        Near(0.9, result.Translation(1).X, 1e-12);
        Assert.Contains(log.Warnings, warning => warning.Message.Contains("the reactions miss the loads"));
    }

    [Fact]
    public void A_spreader_conserves_force_and_moment_and_follows_a_rigid_motion()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var cloud = Chain(Section(Slender), Vec3.UnitZ, [.. Enumerable.Range(0, 6).Select(_ => random.NextVector() * 500)]);
            var model = cloud.WithNodes(random.NextVector() * 2000).WithRandomAxes(random) with
            {
                Spreaders = [new(1, 6, Freedoms.All, [.. Enumerable.Range(0, 6).Select(i => new SpreaderNode(i, i < 4 ? Freedoms.Translations : (Freedoms)random.Next(64), 0.2 + random.NextDouble()))])],
            };
            var (shift, turn) = (random.NextVector(), random.NextVector() * 1e-3);
            Vec3 Moved(int node) => shift + turn.Cross(model.Nodes[node].Position);
            var result = model.Solve(Clamping(Enumerable.Range(0, 6)) with
            {
                NodalLoads = [new(6, random.NextVector() * 1e3, random.NextVector() * 1e6)],
                Enforced = [.. Enumerable.Range(0, 36).Select(i => new EnforcedDisplacement(i / 6, i % 6, model.AxesOf(i / 6)[i % 3].Dot(i % 6 < 3 ? Moved(i / 6) : turn)))],
            }).Cases[0];
            Near(Moved(6), result.Translation(6), 1e-9);
            Near(turn, result.Rotation(6), 1e-9);
            Near(-result.Applied.Force, result.Reaction.Force, 1e-7);
            Near(-result.Applied.Moment, result.Reaction.Moment, 1e-7);
        }
    }

    [Fact]
    public void A_spreader_shares_a_force_by_its_weights()
    {
        var model = Line(Slender, 900).WithNodes(new Vec3(600, 0, 0)) with
        {
            Spreaders = [new(1, 2, Freedoms.Translations, [new(0, Freedoms.Translations, 1), new(1, Freedoms.Translations, 2)])],
        };
        var result = model.Solve(Clamping([0, 1]) with { NodalLoads = [new(2, new(3, 6, 0))] }).Cases[0];
        Near(new Vec3(-2, -4, 0), result.Reactions[1].Force, 1e-10);
    }

    [Fact]
    public void A_spreaders_reference_can_be_held_when_other_freedoms_are_eliminated()
    {
        var model = Line(Slender, 1000, 2).WithNodes(new Vec3(250, 0, 0)) with
        {
            Spreaders = [new(1, 3, Freedoms.T1, [new(0, Freedoms.Translations, 1), new(1, Freedoms.Translations, 1)]) { Eliminated = [(0, Freedoms.T1)] }],
        };
        var result = model.Solve(new(1, "", new([new(3, Freedoms.All), new(0, Freedoms.All & ~Freedoms.T1)])) { NodalLoads = [new(2, Vec3.UnitX)] }).Cases[0];
        Near((125 + 500) / (Young * Area), result.Translation(2).X, 1e-10);
        Near(-Vec3.UnitX, result.Reactions[1].Force, 1e-10);
    }

    [Theory]
    [InlineData(45, 4)]
    [InlineData(13, 150)]
    public void Masts_on_long_spreaders_that_overlap_stay_sparse_and_exact(int side, int shared)
    {
        var deck = Grid(Plate(20), side, side, (a, b) => new(2000 * a, 2000 * b, 100 * a * b));
        int count = deck.Nodes.Length, widest = 0;
        var cloud = Enumerable.Range(0, count).Select(node => new SpreaderNode(node, Freedoms.Translations, 1 + node % 3)).ToArray();
        var bare = deck.WithNodes(new(900, 1200, 300), new(400, 500, 200), new(900, 1200, 2300), new(400, 500, 1200)) with
        {
            Spreaders = [new(1, count, Freedoms.All, cloud), new(2, count + 1, Freedoms.All, [cloud[^1], .. cloud[..shared]])],
        };
        var masted = bare with { BeamSections = [Section(Slender)], Beams = [new(1, 0, count, count + 2, Vec3.UnitX), new(2, 0, count + 1, count + 3, Vec3.UnitX)] };
        var (held, force) = (Clamping(deck.NodesWhere(p => p.X == 0)), new Vec3(100, 200, 300));
        var options = new AnalysisOptions { InspectMatrix = (pattern, _) => widest = Enumerable.Range(0, pattern.ElementCount).Max(pattern.SizeOfElement) };

        // Free masts are statically determinate, so they load the deck just as their resultants do.
        var solution = StaticAnalysis.Run(masted with { Cases = [held with { NodalLoads = [new(count + 2, force), new(count + 3, force)] }] }, options, new());
        var expected = bare.Solve(held with
        {
            NodalLoads = [new(count, force, new Vec3(0, 0, 2000).Cross(force)), new(count + 1, force, new Vec3(0, 0, 1000).Cross(force))],
        });
        double miss = Enumerable.Range(0, count + 2).Max(node => expected.Cases[0].Translation(node).DistanceTo(solution.Cases[0].Translation(node)));
        Assert.InRange(miss / expected.Cases[0].Displacements.Max(Math.Abs), 0, 1e-6);
        Near(-2 * force, solution.Cases[0].Reaction.Force, 1e-6);

        // Plain elimination would join all the deck's nodes in one element of 3 x count equations.
        if (count < 1000) return;
        Assert.InRange(widest, 24, 3 * count / 4);
        Assert.InRange(solution.Solver.FactorNonzeros, 1, 4 * expected.Solver.FactorNonzeros);
    }

    [Fact]
    public void Rounding_in_turned_axes_gives_a_leader_no_stiffness()
    {
        var axes = new Random(7).NextAxes();
        var model = new FeModel
        {
            Nodes = [new(1, default, 1), new(2, axes.X * 700, 1)],
            NodeAxes = [Axes.Basic, axes],
            Springs = [new(1, 1, 0, -1, 0, 4)],
            RigidLinks = [new(2, 0, Freedoms.T1, [1])],
        };
        var solution = model.Solve(new(1, "", new Restraints([])) { NodalLoads = [new(0, axes.X)] });
        Near(axes.X / 4, solution.Cases[0].Translation(0), 1e-12);
        Assert.Equal(Freedoms.All & ~Freedoms.T1, solution.Idle[0].Freedoms);
    }

    [Fact]
    public void Every_fault_of_the_ties_is_located()
    {
        var model = Line(Slender, 1000, 8) with
        {
            RigidLinks =
            [
                new(1, 1, Freedoms.T1, [2], new(1, 1)), new(2, 2, Freedoms.T1, [1], new(1, 2)),
                new(3, 3, Freedoms.All, [4], new(1, 3)), new(4, 5, Freedoms.T3, [4], new(1, 4)),
                new(5, 5, Freedoms.All, [0], new(1, 5)),
            ],
            Spreaders = [new(6, 6, Freedoms.All, [new(7, Freedoms.Translations, 1), new(8, Freedoms.Translations, 1)], new(1, 6))],
        };
        var loadCase = new LoadCase(1, "", new([new(0, Freedoms.All)], [new([new(7, 0, 0), new(8, 0, 1)], new(1, 7))]));
        var errors = Assert.Throws<InputException>(() => model.Solve(loadCase)).Errors;
        Assert.Equal([2, 4, 5, 6, 7], errors.Select(error => error.Origin.Line));
        string[] words = ["closes a loop", "T3 (translation along z) of node 5 dependent, as rigid element 3", "a support holds it", "lie on a line", "factor of zero"];
        Assert.All(errors.Zip(words), pair => Assert.Contains(pair.Second, pair.First.Message));
    }
}
