using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Statics;
using FeSolver.Fem.Tests.Elements;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Statics;

public class MechanismTests
{
    [Fact]
    public void A_floating_panel_is_named_with_a_node_and_a_freedom()
    {
        var panel = Grid(Plate(5) with { Name = "hatch" }, 2, 2, (a, b) => new(100 * a, 100 * b, 50));
        var model = panel.WithNodes(default, Vec3.UnitX) with { Beams = [new(1, 0, 9, 10, Vec3.UnitY)], BeamSections = [Section(Slender)] };
        string message = Refusal(model, Clamping([9]));
        Assert.Contains("a loose part of 9 nodes ('hatch') has no support", message);
        Assert.Contains("T1 (translation along x) of node 1", message);
    }

    [Fact]
    public void A_plate_on_one_line_of_pins_is_free_to_swing()
    {
        var model = Grid(Plate(5), 2, 2, (a, b) => new(100 * a, 100 * b, 0));
        string message = Refusal(model, new(1, "", new([.. model.NodesWhere(p => p.X == 0).Select(node => new Support(node, Freedoms.Translations))])));
        Assert.Contains("free in 1 of its 6 rigid motions, so nothing holds T3 (translation along z) of node 3", message);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1)]
    [InlineData(1e3)]
    public void A_hinged_frame_is_refused_at_every_length_and_in_every_unit(double unit)
    {
        var random = new Random(5);
        var section = Section(new(0.01 * unit * unit, 1e-4 * Math.Pow(unit, 4), 1e-4 * Math.Pow(unit, 4), 1e-4 * Math.Pow(unit, 4)));
        for (int length = 1; length <= 30; length++)
        {
            var axes = random.NextAxes();
            Vec3[] corners = [default, axes.Y * 3, axes.Y * 3 + axes.X * length, axes.X * length];
            var model = Chain(section, axes.Z, [.. corners.Select(corner => corner * unit)])
                .WithBeams(beam => beam.A == 1 ? beam : beam with { PinsA = Freedoms.R2, PinsB = Freedoms.R2 });
            Assert.Matches(@"of node [23] .* in 'girder'", Refusal(model, Clamping([0, 3]) with { NodalLoads = [new(1, axes.Y)] }));
        }
    }

    [Fact]
    public void A_hinge_is_found_by_its_lack_of_strain_when_its_pivot_passes()
    {
        // Two plates that share a line of translations alone, under a load that does not swing the outer one.
        for (int seed = 0; seed < 6; seed++)
        {
            var axes = new Random(seed).NextAxes();
            var sheet = Grid(Plate(5), 21, 10, (a, b) => axes.ToBasic(new(100 * Math.Round(21 * a - (a > 0.5 ? 1 : 0)), 1000 * b, 0)));
            var ties = Enumerable.Range(0, 11).Select(row => new RigidLink(row, 22 * row + 10, Freedoms.Translations, [22 * row + 11]));
            var model = sheet with
            {
                Shells = [.. sheet.Shells.Where(shell => shell.A % 22 != 10)],
                RigidLinks = [.. ties],
                Cases = [Clamping(Enumerable.Range(0, 11).Select(row => 22 * row)) with { NodalLoads = [new(21, axes.X)] }],
            };
            var options = new AnalysisOptions { Solver = new() { MaxPivotRatio = double.MaxValue } };
            Assert.Contains("mechanism", Assert.Throws<UnsolvableException>(() => StaticAnalysis.Run(model, options, new())).Message);
        }
    }

    [Fact]
    public void A_slender_cantilever_of_many_elements_is_no_mechanism() =>
        Near(1e15 / (3 * Young * InertiaZ), Line(Slender, 1e5, 500).Cantilever(Vec3.UnitY).Translation(500).Y, 1e-4);

    [Fact]
    public void A_tilted_plane_truss_has_its_skew_freedoms_fixed_and_listed_once()
    {
        var (axes, log) = (new Random(6).NextAxes(), new DiagnosticLog());
        var solution = Truss(axes).Solve(Clamping([0, 2]) with { NodalLoads = [new(1, axes.Y)] }, log);
        Near(axes.Y * (500 / (2 * Young * Area * 0.64)), solution.Cases[0].Translation(1), 1e-9);
        Assert.Equal(4, int.PopCount((int)Assert.Single(solution.Idle).Freedoms));
        Assert.StartsWith("4 freedoms have no stiffness", Assert.Single(log.Warnings).Message);
    }

    [Fact]
    public void A_load_on_an_idle_freedom_is_refused()
    {
        var axes = new Random(6).NextAxes();
        Assert.Matches("nothing gives stiffness to T. .* node 2 .* loads it", Refusal(Truss(axes), Clamping([0, 2]) with { NodalLoads = [new(1, axes.Y + axes.Z * 0.01)] }));
        Assert.Contains("R1 (rotation about x) of node 2", Refusal(Line(Slender with { Torsion = 0 }, 100), Clamping([0]) with { NodalLoads = [new(1, default, Vec3.UnitX)] }));
        Assert.Contains("of node 3", Refusal(Line(Slender, 100).WithNodes(Vec3.UnitZ), Clamping([0]) with { NodalLoads = [new(2, Vec3.UnitX)] }));
    }

    [Fact]
    public void Idle_freedoms_are_refused_when_they_may_not_be_fixed() =>
        Assert.Contains("AUTOSPC is off", Refusal(Truss(Axes.Basic) with { FixIdleFreedoms = false }, Clamping([0, 2])));

    [Fact]
    public void A_case_that_rests_on_the_drilling_tie_is_warned_of()
    {
        var (model, log) = (Grid(Plate(5), 2, 2, (a, b) => new(100 * a, 100 * b, 0)), new DiagnosticLog());
        model.Solve(Clamping([0, 3, 6]) with { NodalLoads = [new(8, default, Vec3.UnitZ)] }, log);
        Assert.Contains("100% of the strain energy is in the slight tie of shells about their normal, most in element 4", Assert.Single(log.Warnings).Message);
    }

    private static FeModel Truss(Axes axes) => Chain(Section(Slender with { Torsion = 0 }) with { IsRod = true }, default, axes.X * -300, axes.Y * 400, axes.X * 300);

    private static string Refusal(FeModel model, LoadCase loadCase) => Assert.Throws<UnsolvableException>(() => model.Solve(loadCase)).Message;
}
