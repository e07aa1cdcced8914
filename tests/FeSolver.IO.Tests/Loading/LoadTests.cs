using FeSolver.Fem;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.Ship;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Model;

namespace FeSolver.IO.Tests.Loading;

/// <summary>Each kind of load against its force and moment worked out by hand.</summary>
public class LoadTests
{
    private const double G = 9810, DeckMass = 3000 * 2000 * 10 * 2.7e-9, WallMass = 2 * 3000 * 1000 * 10 * 2.7e-9;

    private const string House = """
        format: 1
        rules: [lr-2022, rina-2013]
        vessel: {rule_length: 49 m, waterline_length: 49 m, breadth: 9 m, depth: 4 m, draught: 2.5 m, speed: 14 kn, service_group: G6, aft_perpendicular: -30 m, baseline: -5 m}
        plates:
          - {name: deck, z: 1000, x: [0, 3000], y: [-1000, 1000], thickness: 10, material: 5083-O, location: interior-deck}
          - {name: side, mirror: y, y: 1000, x: [0, 3000], z: [0, 1000], thickness: 10, material: 5083-O, location: side}
        supports:
          - {z: 0, fix: clamped}
        mesh: {size: 250}

        """;

    private static readonly Vec3 Down = -Vec3.UnitZ;

    [Fact]
    public void A_patch_loads_its_own_area_wherever_its_edges_fall()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 10; trial++)
        {
            int x0 = random.Next(1400), x1 = random.Next(1401, 3001), y0 = random.Next(-1000, 0), y1 = random.Next(1, 1001);
            var applied = Applied(FormattableString.Invariant($"{{pressure: 2 kPa, plate: deck, x: [{x0}, {x1}], y: [{y0}, {y1}]}}"));
            AssertLoad(applied, Down * (0.002 * (x1 - x0) * (y1 - y0)), new((x0 + x1) / 2.0, (y0 + y1) / 2.0, 1000));
        }
    }

    [Theory]
    [InlineData("[[0, -1000, 1000], [3000, -1000, 1000], [3000, 1000, 1000], [0, 1000, 1000]]")]
    [InlineData("[[0, 1000, 1000], [3000, 1000, 1000], [3000, -1000, 1000], [0, -1000, 1000]]")]
    public void Pressure_does_not_follow_the_order_of_the_corners(string corners) => AssertLoad(
        Applied("{pressure: 1 kPa, plate: deck}", House.Replace("z: 1000, x: [0, 3000], y: [-1000, 1000]", $"corners: {corners}")), Down * 6000, new(1500, 0, 1000));

    [Theory]
    [InlineData("", 0)]
    [InlineData(", towards: +y", 6000)]
    [InlineData(", y: 1000", -3000)]
    [InlineData(", y: -1000", 3000)]
    [InlineData(", y: 1000, towards: outboard", 3000)]
    public void Walls_are_pushed_inboard_unless_told_otherwise(string keys, double force) =>
        AssertLoad(Applied($"{{pressure: 1 kPa, plate: side{keys}}}"), new(0, force, 0), new(1500, 0, 500));

    [Fact]
    public void A_liquid_pushes_at_a_third_of_its_depth() =>
        AssertLoad(Applied("{level: 620, density: 1000 kg/m3, plate: side, y: 1000}"), new(0, -1e-9 * G * 620 * 620 / 2 * 3000, 0), new(1500, 1000, 620 / 3.0));

    [Theory]
    [InlineData("{force: [1 kN, 2 kN, -3 kN], at: [1234, 321, 4000], plate: deck, x: [100, 900]}", 1234, 321, 4000)]
    [InlineData("{force: [1 kN, 2 kN, -3 kN], at: [1234, 321, 1000]}", 1234, 321, 1000)]
    [InlineData("{force: [1 kN, 2 kN, -3 kN], plate: deck, x: [100, 900]}", 500, 0, 1000)]
    [InlineData("{force: [1 kN, 2 kN, -3 kN], from: [100, -700, 1000], to: [2100, 900, 1000]}", 1100, 100, 1000)]
    [InlineData("{force: [0.5 kN/m, 1 kN/m, -1.5 kN/m], from: [100, 1000, 1000], to: [2100, 1000, 1000]}", 1100, 1000, 1000)]
    public void A_force_keeps_its_line_of_action(string load, double x, double y, double z) => AssertLoad(Applied(load), new(1000, 2000, -3000), new(x, y, z));

    [Fact]
    public void Masses_and_the_structure_take_the_acceleration()
    {
        var applied = Applied("{acceleration: [0, 0.5 g, 0]}, {mass: 100 kg/m2, plate: deck}, {mass: 2 t, at: [1500, 0, 3000], plate: deck}");
        double mass = DeckMass + WallMass + 0.6 + 2;
        AssertLoad(applied, new(0, 0.5 * G * mass, 0), new(1500, 0, ((DeckMass + 0.6) * 1000 + WallMass * 500 + 2 * 3000) / mass));
    }

    [Fact]
    public void A_glazed_opening_passes_its_pressure_to_its_frame()
    {
        string Holed(string glazed) => House.Replace("location: interior-deck", $"location: interior-deck, openings: [{{x: [500, 1500], y: [0, 600], glazed: {glazed}}}]");
        AssertLoad(Applied("{pressure: 1 kPa, plate: deck}", Holed("true")), Down * 6000, new(1500, 0, 1000));
        AssertLoad(Applied("{pressure: 1 kPa, plate: deck}", Holed("false")), Down * 5400, new((6000 * 1500 - 600 * 1000) / 5400.0, -600 * 300 / 5400.0, 1000));
    }

    [Fact]
    public void A_combination_sums_its_cases()
    {
        var solution = Solve(House + """
            load_cases:
              - {name: both, combine: {a: 2, b: -1}}
              - {name: a, loads: [{pressure: 1 kPa, plate: deck}]}
              - {name: b, combine: {a: 0.5}}
            """);
        AssertLoad(solution.Cases[0].Applied, Down * 9000, new(1500, 0, 1000));
    }

    [Fact]
    public void Standard_cases_follow_the_rules()
    {
        var loaded = Load(House + "standard_cases: {wave_height: 2 m}");
        Assert.Equal(2 * 2 * 3 + 4, loaded.Mesh.Model.Cases.Length);
        Assert.Equal(("rina-2013", Role.Secondary), (loaded.Scopes[4].Rule, loaded.Scopes[4].Rank));
        var cases = StaticAnalysis.Run(loaded.Mesh.Model, new(), new()).Cases.ToDictionary(result => result.Case.Name, result => result.Applied.Force);

        // RINA at 14 kn and 49 m: CF = 0.5, aCG = 0.65 g; the centre of gravity is 31.5 m from aft and 3.75 m above half the depth.
        double weight = (DeckMass + WallMass) * G;
        Assert.Equal(-weight, cases["dead load"].Z, 1e-6);
        Assert.Equal(-weight * (1 + 0.65 * 2 * 31.5 / 49), cases["vertical acceleration"].Z, 1e-6);
        Assert.Equal(-weight * 2.5 * 2 / 49 * (1 + 5 * Math.Pow(1 + 14 / 42.0, 2) * 3.75 / 49), cases["racking to starboard"].Y, 1e-6);
    }

    [Theory]
    [InlineData("{mass: 100 kg/m2, plate: deck}", "without an acceleration")]
    [InlineData("{pressure: 1 kPa, plate: dekc}", "did you mean 'deck'")]
    [InlineData("{pressure: 1 kPa, plate: deck, x: [5000, 6000]}", "covers no part")]
    [InlineData("{pressure: 1 kPa, plate: deck, towards: x}", "runs along")]
    [InlineData("{pressure: 1, plate: deck}", "has no unit")]
    [InlineData("{pressure: 1 kPa, mass: 1 t, plate: deck}", "not a key of a pressure")]
    [InlineData("{force: [0, 0, 1 kN], at: [100, 0, 1200]}", "no structure is at")]
    [InlineData("{force: [0, 0, 1 kN/m], from: [2000, 0, 1000], to: [3500, 0, 1000]}", "499 mm of this line")]
    public void A_load_that_would_be_lost_is_refused_at_its_line(string load, string cause)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => Applied(load)).Errors);
        Assert.Contains(cause, error.Message);
        Assert.Equal(10, error.Origin.Line);
    }

    [Theory]
    [InlineData("{name: deck, z: 1000", "{name: deck, z: 1100", 5, "'deck' is unsupported")]
    [InlineData("mesh:", "load_cases: [{name: a, combine: {a: 2}}]\nmesh:", 9, "combined from itself")]
    public void A_model_that_cannot_stand_is_refused_at_its_line(string good, string bad, int line, string cause)
    {
        var error = Assert.Single(Assert.Throws<InputException>(() => Load(House.Replace(good, bad))).Errors);
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Origin.Line);
    }

    private static LoadedMesh Load(string text)
    {
        using var files = new Scratch();
        var settings = new LoadSettings(new(), new(), new() { MaxDegreeOfParallelism = 1 });
        var file = ModelLoader.ReadShip(YamlFile.Read(files.Write("house.yaml", text)), settings);
        return ShipCheck.Mesh(ShipCheck.Build(file.Model, settings), file.Rules, settings);
    }

    private static Solution Solve(string text) => StaticAnalysis.Run(Load(text).Mesh.Model, new(), new());

    private static Resultant Applied(string loads, string house = House) => Solve($"{house}load_cases: [{{name: a, loads: [{loads}]}}]").Cases[0].Applied;

    private static void AssertLoad(Resultant applied, Vec3 force, Vec3 through)
    {
        Assert.True(applied.Force.DistanceTo(force) < 1e-5, $"force {applied.Force}, not {force}");
        Assert.True(applied.Moment.DistanceTo(through.Cross(force)) < 1e-2, $"moment {applied.Moment}, not {through.Cross(force)}");
    }
}
