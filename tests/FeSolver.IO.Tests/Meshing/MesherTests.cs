using FeSolver.Fem;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.IO.Tests.Meshing;

public class MesherTests
{
    private const string Plain = "thickness: 5, material: 5083-O, location: interior-deck";

    [Theory]
    [InlineData("panel", "shell")]
    [InlineData("aft-block", "beam")]
    [InlineData("aft-block", "shell")]
    [InlineData("superstructure-57m", "beam")]
    public void The_examples_are_well_shaped(string name, string members)
    {
        var quality = Models.Build(Models.Example(name).Replace("members: beam", $"members: {members}")).Mesh().Quality();
        Assert.InRange(quality.QuadShare, 0.95, 1);
        Assert.InRange(quality.Share(QualityBand.Good) + quality.Share(QualityBand.Poor), 0.99, 1.001);
        Assert.Equal(0, quality.Count(QualityBand.Invalid));
    }

    [Fact]
    public void A_rectangle_is_a_regular_grid()
    {
        var mesh = Deck();
        Assert.Equal((20 * 10, 21 * 11), (mesh.Model.Shells.Length, mesh.Model.Nodes.Length));
        Assert.Equal(2 * (20 + 10), mesh.Quality().FreeEdges.Length);
        Assert.All(mesh.Model.Shells, shell => Assert.Equal(3, shell.Origin.Line));
    }

    [Theory]
    [InlineData("[[530, 170, 0], [1420, 810, 0], [1420, 810, 600], [530, 170, 600]]")]
    [InlineData("[[530, 170, 0.9], [1420, 810, 0.9], [1420, 810, 600], [530, 170, 600]]")]
    [InlineData("[[430, 170, -300], [1320, 810, -300], [1520, 810, 300], [630, 170, 300]]")]
    public void A_wall_shares_every_node_of_its_junction(string corners)
    {
        var mesh = Deck(plates: $"  - {{name: wall, corners: {corners}, {Plain}}}");
        int[] NodesOf(int facet) =>
            [.. mesh.Model.Shells.Where((_, i) => mesh.ShellOwners[i].Index == facet).SelectMany(shell => new[] { shell.A, shell.B, shell.C })];
        int[] foot = [.. NodesOf(1).Distinct().Where(node => Math.Abs(mesh.At(node).Z) < 1)];
        Assert.InRange(foot.Length, 10, 30);
        Assert.Empty(mesh.OpenJunctions());
        Assert.Single(ConnectedParts.Of(mesh.Model).Distinct());
    }

    [Fact]
    public void A_gap_above_the_tolerance_stays_open()
    {
        var mesh = Deck(plates: $"  - {{name: wall, y: 500, x: [0, 1500], z: [3, 600], {Plain}}}");
        Assert.Equal(2, ConnectedParts.Of(mesh.Model).Distinct().Count());
    }

    [Fact]
    public void A_stiffener_beside_another_leaves_no_sliver_and_keeps_its_place()
    {
        var mesh = Deck("members: [{name: bars, along: x, at: [500, 504], profile: FB 50x6, side: -z, rank: secondary}]");
        Assert.Equal(1, mesh.Quality().Share(QualityBand.Good));
        var axes = mesh.Model.Beams.Select(beam => mesh.At(beam.A) + beam.OffsetA).Select(point => (Math.Round(point.Y, 6), Math.Round(point.Z, 6)));
        Assert.Equal([(500, -27.5), (504, -27.5)], axes.Distinct().Order());
    }

    [Theory]
    [InlineData("+y", 1)]
    [InlineData("-y", -1)]
    public void An_angle_points_its_flange_the_given_way(string flange, int sign)
    {
        var model = Deck($"members: [{{name: bars, along: x, at: [500], profile: L 60x5+40x5, side: -z, flange: {flange}, rank: secondary}}]").Model;
        double aside = 200 * 17.5 / 500;
        Assert.Equal(500 + sign * aside, MassProperties.Of(model).BeamSections[0].Centre.Y, 6);
    }

    [Fact]
    public void Flanges_that_are_all_but_level_share_nodes()
    {
        var mesh = Deck("members: [{name: a, along: x, at: [500], profile: T 150x5+80x8, side: -z, rank: primary, elements: shell}, "
            + "{name: b, along: y, at: [1000], profile: T 153x5+60x6, side: -z, rank: primary, elements: shell}]");
        var flanges = mesh.Model.Shells.Where((_, i) => mesh.ShellOwners[i].Kind == ElementKind.Flange).ToList();
        Assert.All(flanges, shell => Assert.Equal(-156.5, mesh.At(shell.A).Z, 6));
        Assert.Equal([-158.5, -156.5], flanges.Select(shell => Math.Round(-156.5 + shell.Offset * mesh.AreaVector(shell).Unit.Z, 6)).Distinct().Order());
        Assert.Equal(2000 * 80 + (1000 - 80) * 60, flanges.Sum(shell => mesh.AreaVector(shell).Length), 3);
    }

    [Fact]
    public void A_shell_web_has_its_cut_outs()
    {
        var mesh = Deck("members: [{name: a, along: x, at: [500], profile: T 300x6+80x8 cutout 200, side: -z, rank: primary, elements: shell}]", size: 40);
        double area = mesh.Model.Shells.Where((_, i) => mesh.ShellOwners[i].Kind == ElementKind.Web).Sum(shell => mesh.AreaVector(shell).Length);
        Assert.InRange(area / (2000 * 306.5 - 5 * Math.PI * 100 * 100), 1, 1.01);
    }

    [Fact]
    public void A_web_on_a_leaning_wall_ends_on_its_support()
    {
        var mesh = Models.Build($$"""
            format: 1
            plates:
              - {name: wall, x: [0, 1000], section: [[0, 0], [400, 1000]], {{Plain}},
                 members: [{name: a, along: z, at: [500], profile: T 150x5+80x8, side: -y, rank: primary, elements: shell}]}
            supports: [{z: 0, fix: clamped}]
            """).Mesh();
        var flange = mesh.Model.Shells.Where((_, i) => mesh.ShellOwners[i].Kind == ElementKind.Flange);
        Assert.Equal(0, flange.Min(shell => Math.Min(mesh.At(shell.A).Z, mesh.At(shell.C).Z)), 6);
    }

    [Fact]
    public void A_support_across_a_plate_gets_a_line_of_nodes()
    {
        var mesh = Deck(rest: "  - {x: 1234, fix: pinned}\n  - {x: 555, y: 333, fix: pinned}");
        Assert.InRange(mesh.Model.Nodes.Count(node => Math.Abs(node.Position.X - 1234) < 1e-6), 11, 12);
        Assert.Contains(mesh.Model.Nodes, node => node.Position.DistanceTo(new(555, 333, 0)) < 1e-6);
    }

    [Fact]
    public void A_coarse_mesh_still_has_four_elements_along_a_span_and_across_a_panel()
    {
        var mesh = Deck("members: [{name: bars, along: y, spacing: 500, profile: FB 50x6, side: -z, rank: secondary}]", size: 450);
        Assert.All(mesh.MemberNodes, nodes => Assert.Equal(5, nodes.Length));
        Assert.Equal(4 * 4 * 4, mesh.Model.Shells.Length);
    }

    [Fact]
    public void A_pillar_is_tied_to_the_nodes_under_it()
    {
        var mesh = Deck(rest: "pillars: [{name: post, from: [1010, 490, 0], to: [1010, 490, 900], profile: TUBE 150x6, material: S235}]", size: 25);
        var link = Assert.Single(mesh.Model.RigidLinks);
        Assert.Equal(mesh.PillarNodes[0][0], link.Leader);
        Assert.InRange(link.Followers.Length * 25.0 * 25 / (Math.PI * 75 * 75), 0.8, 1.3);
        Assert.All(link.Followers, node => Assert.InRange(mesh.At(node).DistanceTo(new(1010, 490, 0)), 1, 76));
    }

    [Fact]
    public void A_size_region_refines_only_near_itself()
    {
        var mesh = Deck(regions: "{x: [200, 500], y: [300, 600], size: 25}");
        double Area(Func<Vec3, bool> where) => mesh.Model.Shells.Where(shell => where(mesh.At(shell.A))).Average(shell => mesh.AreaVector(shell).Length);
        Assert.InRange(Area(point => point is { X: > 210 and < 490, Y: > 310 and < 590 }), 600, 650);
        Assert.Equal(10000, Area(point => point.X > 1000), 3);
    }

    [Theory]
    [InlineData(0.01, "", 9)]
    [InlineData(100, "{x: [0, 1000], size: 0.05}", 10)]
    public void Too_fine_a_size_is_refused_at_its_line(double size, string regions, int line)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => Deck(size: size, regions: regions)).Errors);
        Assert.Contains("the limit is 20 million", error.Message);
        Assert.Equal(line, error.Origin.Line);
    }

    [Fact]
    public void Resizing_gives_what_a_new_mesh_would()
    {
        string panel = Models.Example("panel");
        var heavier = Models.Build(panel.Replace("FB 60x6", "FB 70x8").Replace("T 120x5", "T 160x5").Replace("thickness: 5", "thickness: 6"));
        var (resized, fresh) = (Mesher.Resize(Models.Build(panel).Mesh(), heavier).Model, heavier.Mesh().Model);
        Assert.Equal(fresh.Beams, resized.Beams);
        Assert.Equal(heavier.Mass(), MassProperties.Of(resized).Total.Mass, 9);
        Assert.Throws<ArgumentException>(() => Mesher.Resize(Deck(), heavier));
    }

    private static StructureMesh Deck(string keys = "tier: 1", string plates = "", string rest = "", double size = 100, string regions = "") => Models.Build(FormattableString.Invariant($$"""
        format: 1
        plates:
          - {name: deck, z: 0, x: [0, 2000], y: [0, 1000], {{Plain}}, {{keys}}}
        {{plates}}
        supports:
          - {x: 0, fix: clamped}
        {{rest}}
        mesh:
          size: {{size}}
          regions: [{{regions}}]
        """)).Mesh();
}
