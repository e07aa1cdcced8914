using FeSolver.Fem.Geometry;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;
using static FeSolver.IO.Tests.Loading.Checked;

namespace FeSolver.IO.Tests.Loading;

/// <summary>A liquid's pressures sum to its mass times the acceleration, whatever holds it.</summary>
public class LiquidTests
{
    private const double G = 9810, Water = 1e-9;

    private const string Stock = "thickness: 10, material: 5083-H321";

    private const string Tank = "{level: 1000, density: 1000 kg/m3, plate: [floor, inner, outer, aft, fore], towards: outboard}";

    [Theory]
    [InlineData(1, 41330)]
    [InlineData(2, 82660)]
    public void APoolWeighsMoreAtTwoG(int g, double weight) => Near(-weight, Solve($$"""
        plates: [{name: floor, z: 0, x: [0, 2000], y: [-1000, 1000], thickness: 20, material: 5083-H321, location: weather-deck}]
        supports: [{y: 1000, mirror: y, fix: clamped}]
        load_cases: [{name: a, loads: [{acceleration: [0, 0, -{{g}} g]}, {level: 1000, density: 1000 kg/m3, plate: floor}]}]
        mesh: {size: 500}
        """).Cases[0].Applied.Force.Z, 1e-4);

    [Fact]
    public void ATanksPressuresSumToTheLiquidsInertia()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 6; trial++)
        {
            Vec3 g = new(random.Next(-20, 21) / 100.0, random.Next(-30, 31) / 100.0, -random.Next(100, 200) / 100.0);
            var (force, moment) = OfLiquid(Box(1700, trial % 2 == 0 ? "bulkhead" : "side"), Tank, g);
            var inertia = g * (G * Water * 3000 * 2000 * 1000);
            Assert.True(force.DistanceTo(inertia) < 1e-6 * inertia.Length, $"{force}, not {inertia}");

            // A sloping surface moves the centre of gravity sideways by s L^2 / 12 h, and up by (s L)^2 / 24 h.
            double sx = -g.X / g.Z * 3000, sy = -g.Y / g.Z * 2000;
            Vec3 centre = new(1500 + sx * 3000 / 12000, 2000 + sy * 2000 / 12000, 500 + (sx * sx + sy * sy) / 24000);
            Assert.True(moment.DistanceTo(centre.Cross(inertia)) < 1e-6 * moment.Length, $"{moment}, not {centre.Cross(inertia)}");
        }
    }

    [Fact]
    public void AFullTankCannotSpill()
    {
        string lid = $"  - {{name: top, z: 1000, x: [0, 3000], y: [1000, 3000], {Stock}, location: weather-deck}}\n";
        var (force, _) = OfLiquid(Box(1000, "bulkhead") + lid, Tank.Replace("fore]", "fore, top]"), new(0, 0.8, -1));
        Assert.True(force.DistanceTo(new Vec3(0, 0.8, -1) * (6 * G)) < 0.1, $"{force}");
    }

    [Fact]
    public void EachOfTwoPoolsHasItsOwnSurface()
    {
        // Each centre of gravity moves 100 mm sideways and 15 mm up. One surface through both would move the liquid far more.
        string pools = Box(1700, "bulkhead").Replace("{name: ", "{mirror: y, name: ");
        var (force, moment) = OfLiquid(pools, Tank, new(0, 0.3, -1));
        Near(12 * G * 0.3, force.Y, 1e-6);
        Near(-12 * G * (100 + 0.3 * 515), moment.X, 1e-6);
    }

    [Fact]
    public void ALiquidKeepsItsWeightInACaseWithoutGravity() => Near(-6 * G, OfLiquid(Box(1700, "bulkhead"), Tank, new(0, 0.3, 0)).Force.Z, 1e-6);

    [Fact]
    public void TheGrillageHasTheSameLiquid()
    {
        string floor = Box(1700, "bulkhead").Replace("location: weather-deck", "location: weather-deck, "
            + "members: [{name: bearers, along: x, at: [1500, 2500], profile: T 200x6+100x8, side: -z, rank: primary}]");
        var found = Of($$"""
            {{floor}}supports: [{x: 0, fix: clamped}, {x: 3000, fix: clamped}]
            mesh: {size: 500}
            load_cases:
              - {name: liquid, combine: {full: 1, empty: -1} }
              - {name: full, loads: [{acceleration: [0, 0.4 g, -2 g]}, {{Tank}}]}
              - {name: empty, loads: [{acceleration: [0, 0.4 g, -2 g]}]}
            """);
        var grillage = found.Result.Grillages.Solved[0];
        Near(12 * G, grillage.Cases[0].Across, 1e-6);

        // The heads over the middles of the two bearers' catchments, 125 mm inboard of each, are 1000 mm less and more 0.2 x 375.
        Near(1075.0 / 925, grillage.Members[1].Spans[0].Peaks[0].Moment.Value / grillage.Members[0].Spans[0].Peaks[0].Moment.Value, 0.02);
    }

    [Theory]
    [InlineData("arc: [[0, 0], [1000, 1000], [2000, 0]], mirror: y, location: bulkhead}", "wall")]
    [InlineData("arc: [[2000, 0], [1000, 1000], [0, 0]], mirror: y, location: side}", "wall")]
    [InlineData($"arc: [[0, 3000], [1000, 4000], [2000, 3000]], location: side}}, {{name: inner, z: [0, 1000], {Stock}, arc: [[0, 3000], [1000, 2000], [2000, 3000]], location: side}}", "[wall, inner]")]
    [InlineData($"arc: [[1000, 1000], [0, 0], [1000, -1000]], location: bulkhead}}, {{name: fore, z: [0, 1000], {Stock}, arc: [[1000, 1000], [2000, 0], [1000, -1000]], location: bulkhead}}", "[wall, fore]")]
    public void ARoundPoolIsInHoopTension(string shape, string plates)
    {
        var solution = Solve($$"""
            plates: [{name: wall, z: [0, 1000], {{Stock}}, {{shape}}]
            supports: [{z: 0, fix: clamped}]
            load_cases:
              - {name: liquid, loads: [{level: 1000, density: 1000 kg/m3, plate: {{plates}}, towards: outboard}]}
              - {name: pressure, loads: [{pressure: 5 kPa, plate: {{plates}}, towards: outboard}]}
            """);
        double Height(int shell) => Enumerable.Range(0, 4).Average(corner => solution.Model.Nodes[solution.Model.Shells[shell][corner]].Position.Z);
        foreach (int shell in Enumerable.Range(0, solution.Model.Shells.Length).Where(shell => Height(shell) is > 400 and < 600))
        {
            double Hoop(int index) => solution.Cases[index].ShellStresses[shell].Membrane is var stress ? stress.X + stress.Y : 0;
            Near(Water * G * (1000 - Height(shell)) * 1000 / 10, Hoop(0), 0.02);
            Near(0.005 * 1000 / 10, Hoop(1), 0.02);
        }

        Assert.All(solution.Cases, result => Assert.True(result.Applied.Force.Length < 1e-6));
    }

    [Theory]
    [InlineData("")]
    [InlineData(", towards: -x")]
    public void TheAdviceForARoundWallIsTheWordThatWorks(string towards) => Assert.Contains("'towards: outboard'", Refusal($$"""
        plates: [{name: wall, arc: [[0, 0], [1000, 1000], [2000, 0]], z: [0, 1000], mirror: y, {{Stock}}, location: bulkhead}]
        supports: [{z: 0, fix: clamped}]
        load_cases: [{name: water, loads: [{level: 1000, plate: wall{{towards}}}]}]
        mesh: {size: 500}
        """));

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, false)]
    public void AFloorThatHoldsAtRestFailsAtSea(int g, bool isSound) => Assert.Equal(isSound ? Verdict.Pass : Verdict.Fail, Of($$"""
        plates: [{name: floor, z: 0, x: [0, 2000], y: [-1000, 1000], thickness: 20, material: 5083-H321, location: weather-deck}]
        supports: [{y: 1000, mirror: y, fix: clamped}]
        load_cases: [{name: a, loads: [{acceleration: [0, 0, -{{g}} g]}, {level: 1000, density: 1000 kg/m3, plate: floor}]}]
        """).Rows.Single(row => row.Check == CheckNames.Normal).Verdict);

    // A 3 by 2 m tank, off the centreline.
    private static string Box(int height, string location) => $$"""
        plates:
          - {name: floor, z: 0, x: [0, 3000], y: [1000, 3000], {{Stock}}, location: weather-deck}
          - {name: inner, y: 1000, x: [0, 3000], z: [0, {{height}}], {{Stock}}, location: {{location}}}
          - {name: outer, y: 3000, x: [0, 3000], z: [0, {{height}}], {{Stock}}, location: {{location}}}
          - {name: aft, x: 0, y: [1000, 3000], z: [0, {{height}}], {{Stock}}, location: bulkhead}
          - {name: fore, x: 3000, y: [1000, 3000], z: [0, {{height}}], {{Stock}}, location: bulkhead}

        """;

    private static (Vec3 Force, Vec3 Moment) OfLiquid(string plates, string liquid, Vec3 g)
    {
        string acceleration = Invariant($"{{acceleration: [{g.X} g, {g.Y} g, {g.Z} g]}}");
        var cases = Solve($$"""
            {{plates}}supports: [{z: 0, fix: clamped}]
            mesh: {size: 450}
            load_cases: [{name: full, loads: [{{acceleration}}, {{liquid}}]}, {name: empty, loads: [{{acceleration}}]}]
            """).Cases;
        return (cases[0].Applied.Force - cases[1].Applied.Force, cases[0].Applied.Moment - cases[1].Applied.Moment);
    }
}
