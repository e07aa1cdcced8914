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

/// <summary>A rigid post of height h on a spring k topples under the load k / h, whatever it is made of.</summary>
public sealed class RigidArmTests
{
    private const double Height = 500, Stiffness = 3e6;

    private static readonly LoadCase Foot = Held((0, All & ~R1));

    private static FeModel Post(params Vec3[] points) =>
        new FeModel { Nodes = [new(1, default)], Springs = [new(1, 0, 3, -1, 0, Stiffness)] }.WithNodes(points);

    private static LoadCase Loading(int node, double force = -1) => Foot with { NodalLoads = [new(node, Vec3.UnitZ * force)] };

    [Fact]
    public void A_chain_of_rigid_links_topples_and_has_no_other_mode()
    {
        var post = Post(new(0, 70, 200), Vec3.UnitZ * Height) with { RigidLinks = [new(2, 1, All, [2]), new(1, 0, All, [1])] };
        var found = post.Buckle(Loading(2), count: 3);
        Near(Stiffness / Height, Assert.Single(found.Modes).Value, 1e-9);
        Assert.Equal(SearchEnd.Limit, found.End);
        Assert.Empty(post.Buckle(Loading(2, force: 1)).Modes);
    }

    [Fact]
    public void A_load_spreader_topples()
    {
        var post = Post(new(90, 0, 0), new(-30, 80, 0), new(-40, -50, 0), Vec3.UnitZ * Height) with
        {
            RigidLinks = [new(1, 0, All, [1, 2, 3])],
            Spreaders = [new(2, 4, All, [new(1, Translations, 1), new(2, Translations, 2), new(3, Translations, 3)])],
        };
        Near(Stiffness / Height, post.Factor(Loading(4)), 1e-9);
    }

    // With no strain to bound the search, its last count is of a huge matrix that is both indefinite and singular.
    [Fact]
    public void An_arm_that_is_loaded_across_has_one_mode_whichever_way_it_is_turned()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var axes = new Random(seed).NextAxes();
            var arm = Post(axes.Z * Height) with { Springs = [.. Enumerable.Range(3, 3).Select(about => new Spring(about, 0, about, -1, 0, Stiffness))], RigidLinks = [new(1, 0, All, [1])] };
            var found = arm.Buckle(Held((0, Translations)) with { NodalLoads = [new(1, axes.X)] }, count: 3);
            Near(2 * Stiffness / Height, Assert.Single(found.Modes).Value, 1e-9);
        }
    }

    [Fact]
    public void A_weight_on_an_arm_topples() => Near(Stiffness / Height / 2,
        (Post() with { Masses = [new(1, 0, 2, Vec3.UnitZ * Height)] }).Factor(Foot with { Acceleration = -Vec3.UnitZ }), 1e-9);

    [Fact]
    public void A_bush_far_from_its_node_topples()
    {
        var post = Post(Vec3.UnitZ * Height) with { Bushes = [new(2, 0, 1, Vec3.UnitZ * 100, Axes.Basic, [1e8, 1e8, 1e8, 1e12, 1e12, 1e12])] };
        Near(Stiffness / Height, post.Factor(Loading(1)), 1e-3);
    }

    // When a loaded body turns rigidly by θ, its stresses do the work that its loads would lose: the sum of P . θ x (θ x r).
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_rigid_turn_of_a_frame_with_offsets_and_links_does_the_work_of_its_loads(int seed)
    {
        var random = new Random(seed);
        var frame = Chain(Section(SectionShapes.Angle(120, 80, 6, 9)), random.NextVector(), [.. Enumerable.Range(0, 5).Select(_ => random.NextVector() * 900)])
            .WithBeams(beam => beam with { OffsetA = random.NextVector() * 90, OffsetB = random.NextVector() * 90 })
            .WithNodes(random.NextVector() * 900).WithRandomAxes(random) with
        { RigidLinks = [new(9, 3, All, [5])] };
        NodalLoad[] loads = [.. Enumerable.Range(1, 5).Select(node => new NodalLoad(node, random.NextVector(), random.NextVector() * 300))];
        AssertWorkOfRigidTurn(frame, Held((0, All)) with { NodalLoads = loads }, random.NextVector());
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(true, 30)]
    [InlineData(false, 0)]
    [InlineData(false, -30)]
    public void A_rigid_turn_of_a_bent_plate_does_the_work_of_its_loads(bool triangles, double offset)
    {
        var random = new Random(4);
        var axes = random.NextAxes();
        var plate = Grid(Plate(20), 6, 3, (u, v) => axes.ToBasic(new(900 * u + 100 * v, 400 * v * (1 + 0.3 * u), 0)), triangles)
            .WithShells(shell => shell with { Offset = offset });

        // The loads run along the whole tip, as a shell's mean shear forces do not show the detail of a point load.
        NodalLoad[] loads = [.. Enumerable.Range(0, 4).Select(row => new NodalLoad(7 * row + 6, axes.ToBasic(new(1, 2, 3)) * (row % 3 == 0 ? 0.5 : 1)))];
        AssertWorkOfRigidTurn(plate, Clamping(Enumerable.Range(0, 4).Select(row => 7 * row)) with { NodalLoads = loads }, random.NextVector(), 0.01);
    }

    private static void AssertWorkOfRigidTurn(FeModel model, LoadCase loadCase, Vec3 turn, double share = 1e-9)
    {
        var solution = model.Solve(loadCase);
        var matrix = new GeometricStiffness(new(ElementSet.Of(solution.Model, 1)), solution.Cases[0], new());
        double work = 0;
        for (int element = 0; element < matrix.Count; element++)
        {
            Vec3[] parts = [.. matrix.NodesOf(element, new int[4]).ToArray().SelectMany(node => new[] { turn.Cross(model.Nodes[node].Position), turn })];
            double[] motion = [.. parts.SelectMany(part => new[] { part.X, part.Y, part.Z })], entries = new double[motion.Length * motion.Length];
            matrix.Compute(element, entries);
            work += entries.Select((entry, at) => entry * motion[at / motion.Length] * motion[at % motion.Length]).Sum();
        }

        double[] lost = [.. loadCase.NodalLoads.Concat(solution.Cases[0].Reactions)
            .Select(load => -load.Force.Dot(turn.Cross(turn.Cross(model.Nodes[load.Node].Position))))];
        Assert.Equal(lost.Sum(), work, share * loadCase.NodalLoads.Sum(load => load.Force.Length) * Extent.Of(model).Size * turn.Dot(turn));
    }
}
