using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

public sealed class PillarCheckTests : IDisposable
{
    // A = 1772 mm2 and Euler's stress is 105.1 MPa, so the critical stress is 83.5 MPa and 80 kN is 0.540 of the critical load.
    private const string Post = """
        rules: [lr-2022]
        pillars: [{name: post, from: [0, 0, 0], to: [0, 0, 2700], profile: TUBE 100x6, material: 6082-T6}]
        supports: [{z: 0, fix: [ux, uy, uz, rz]}, {z: 2700, fix: [ux, uy]}]
        load_cases: [{name: load, loads: [{force: [0, 0, -80 kN], at: [0, 0, 2700]}]}]

        """;

    private const string Canopy = """
        rules: [lr-2022]
        plates: [{name: roof, z: 2200, x: [0, 1000], y: [0, 1000], thickness: 30, material: 5083-H321, location: house-top}]
        pillars: [{name: post, from: [100, 100, 0], to: [100, 100, 2200], repeat: {count: 2, x: 800}, profile: TUBE 60x4, material: 6082-T6},
                  {name: post b, from: [100, 900, 0], to: [100, 900, 2200], repeat: {count: 2, x: 800}, profile: TUBE 60x4, material: 6082-T6}]
        supports: [{z: 0, fix: clamped}]
        load_cases: [{name: roll, loads: [{acceleration: [0, 1 g, -1 g]}, {mass: 1 t, plate: roof}]}]

        """;

    private readonly Tool tool = new();

    private Dictionary<string, string> Buckling => Row(tool, "post", "buckling", "kr-14");

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("", 0.831)]
    [InlineData("overrides: {kr-14: {allowed.static: 1}}", 0.540)]
    [InlineData("checks: {pillar_buckling_factor: 1.2}", 0.831)]
    [InlineData("checks: {pillar_buckling_factor: 2}", 1.081)]
    public void TheWorkedExampleOfATube(string settings, double usage)
    {
        Assert.Equal(usage > 1 ? 1 : 0, tool.RunModel("check", Post + settings, "--strict"));
        Near(usage, Buckling["usage"], 0.002);
        Assert.Contains("its use on aluminium is FeSolver's extension", Buckling["note"], StringComparison.Ordinal);
    }

    [Fact]
    public void ACaseAtSeaMayUseMoreOfTheCriticalStress()
    {
        tool.RunModel("check", Post + "standard_cases: [vertical-acceleration]");
        var rows = tool.Checks("buckling");
        Near(0.65 * 83.5, rows[0]["limit"], 0.002);
        Near(0.75 * 83.5, rows[1]["limit"], 0.002);
    }

    [Theory]
    [InlineData("lr-2022")]
    [InlineData("rina-2013")]
    [InlineData("abs-2022")]
    [InlineData("abs-2000")]
    [InlineData("none")]
    public void AHangerFailsOverTheProofStressUnderEveryRuleAndPassesWellUnderIt(string rule)
    {
        string hanger = Post.Replace("lr-2022", rule).Replace("100x6", "100x5");
        Assert.Equal(1, tool.RunModel("check", hanger.Replace("-80 kN", "1500 kN")));
        Near(1500e3 / (Math.PI * 95 * 5), Row(tool, "post", "normal", rule)["value"], 1e-6);
        Assert.Equal(0, tool.RunModel("check", hanger.Replace("-80 kN", "100 kN"), "--strict"));
    }

    [Fact]
    public void PostsThatBendFailAtTheLowestCoefficientOfPrimaryMembers()
    {
        Assert.Equal(1, tool.RunModel("check", Canopy));
        var row = tool.Worst("von-mises", "post b");
        Near(0.6 * 115, row["limit"], 1e-9);
        Assert.Contains("the lowest coefficient of primary members", row["note"], StringComparison.Ordinal);

        // Each post takes a quarter of 1.08 t at 1 g, with a moment of at least P l / 2 on Z = 9240 mm3.
        Assert.True(Tool.Number(row["value"]) > 1080 * 9.81 / 4 * 1100 / 9240);
        Assert.Equal(0, tool.RunModel("check", Canopy.Replace("60x4", "160x8").Replace("thickness: 30", "thickness: 60")));
    }

    [Theory]
    [InlineData("overrides: {lr-2022: {length.most: 30}}", 200, "not-checked")]
    [InlineData("overrides: {lr-2022: {length.most: 30}}", 210, "fail")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 1.5}}", 200, "pass")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 1.5}}", 210, "fail")]
    public void NoRuleOrLackOfOneLetsAPillarYieldAt204Kilonewtons(string settings, int load, string verdict)
    {
        tool.RunModel("check", Post.Replace("-80 kN", $"{load} kN") + settings);
        Assert.Equal(verdict, Row(tool, "post", "von-mises")["verdict"]);
    }

    [Fact]
    public void APlateThatYieldsFailsUnderARuleThatSaysNothingOfIt()
    {
        const string Strip = """
            rules: [abs-2022]
            overrides: {abs-2022: {length.most: 40}}
            plates: [{name: strip, z: 0, x: [0, 400], y: [0, 200], thickness: 10, material: 5083-H321, location: interior-deck}]
            supports: [{x: 0, fix: clamped}]
            load_cases: [{name: pull, loads: [{force: [1400 kN/m, 0, 0], from: [400, 0, 0], to: [400, 200, 0]}]}]
            """;
        Assert.Equal(1, tool.RunModel("check", Strip));
        Assert.Equal(("fail", "125"), (tool.Worst("von-mises", "strip")["verdict"], tool.Worst("von-mises", "strip")["limit"]));
        Assert.NotEmpty(tool.Rows("hot_spots.csv"));
        Assert.Equal(0, tool.RunModel("check", Strip.Replace("1400", "700")));
    }

    [Fact]
    public void BendingThatPassesAloneFailsAPillarThatIsNearlyBuckling()
    {
        // 1.2 kN at mid-height is 20.6 MPa of bending. With 45.2 MPa of compression the stress passes, but 0.831 + 0.179 / (1 - 0.661) is over 1.
        Assert.Equal(1, tool.RunModel("check", Post.Replace("loads: [", "loads: [{force: [1.2 kN, 0, 0], at: [0, 0, 1350]}, ") + "mesh: {size: 90}"));
        Assert.Equal("pass", Row(tool, "post", "normal")["verdict"]);
        double usage = Tool.Number(Buckling["usage"]);
        Assert.Equal(1, 0.831 / usage + 0.179 / (usage - 0.661), 0.005);
    }

    [Theory]
    [InlineData("z: 1350, x: [-200, 200], y: [-200, 200]")]
    [InlineData("y: 0, x: [0, 200], z: [900, 1800]")]
    public void APlateThatMerelyTouchesAPillarDoesNotShortenIt(string plate)
    {
        tool.RunModel("check", Post + $"plates: [{{name: shelf, {plate}, thickness: 3, material: 5083-O, location: bulkhead}}]");
        Near(0.65 * 83.5, Buckling["limit"], 0.002);
    }

    [Fact]
    public void AWallAlongAPillarHoldsItOneWayAndADeckBothWays()
    {
        tool.RunModel("check", Post + "plates: [{name: wall, y: 0, x: [0, 400], z: [0, 2700], thickness: 3, material: 5083-O, location: bulkhead}]");
        Near(0.65 * 83.5, Buckling["limit"], 0.002);

        const string Deck = "plates: [{name: deck, z: 1350, x: [-200, 200], y: [-200, 200], thickness: 3, material: 5083-O, location: interior-deck}]";
        tool.RunModel("check", Post.Replace("supports: [", "supports: [{x: 200, fix: [ux, uy]}, ") + Deck);
        Near(0.65 * 115 * (1 - 115 / (16 * 105.1)), Buckling["limit"], 0.002);
    }

    [Fact]
    public void APlatformOnTopDoesNotHoldAPostsHead()
    {
        string post = Post.Replace("{z: 0, fix: [ux, uy, uz, rz]}, {z: 2700, fix: [ux, uy]}", "{z: 0, fix: clamped}");
        Assert.Equal(1, tool.RunModel("check", post + "plates: [{name: top, z: 2700, x: [-200, 200], y: [-200, 200], thickness: 20, material: 5083-O, location: house-top}]"));
        Near(0.65 * 105.1 / 4, Buckling["limit"], 0.002);
    }

    [Fact]
    public void ADecksPillarOfOpenSectionTwists()
    {
        // A cruciform with arms of 100 x 4 twists at G (t / b)^2 = 41.5 MPa, far under its Euler stress.
        var deck = new SmallDeck().Add($"PBARL,1,1,,CROSS\n,196.,4.,200.,4.").Bars(1, default, (0, 0, 500), 4).Hold("1236", (_, _, z) => z == 0).Hold("12", (_, _, z) => z == 2000);
        Assert.Equal(1, deck.Force(deck.Node(0, 0, 2000), 0, 0, -50_000).Check(tool, "rules: [lr-2022]\nparts: [{name: post, properties: [1], role: pillar, material: 5083-O}]"));
        Near(0.65 * Young / 2.66 * 0.04 * 0.04, Buckling["limit"], 0.03);
        Assert.Equal("pass", Row(tool, "post", "von-mises")["verdict"]);
    }
}
