using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

public sealed class MemberDeflectionTests : IDisposable
{
    // One beam of a deck whose 6 m beams are 400 mm apart.
    private const string SoftDeck = """
        rules: [rina-2013]
        materials: {sections: {like: 6082-T6, welded: false}}
        plates:
          - {name: deck, z: 2400, x: [0, 400], y: [-3000, 3000], thickness: 14, material: 5083-H321, location: interior-deck,
             members: [{name: beams, along: y, at: [200], profile: T 65x6+90x12, rank: primary, material: sections}]}
        supports: [{y: 3000, mirror: y, fix: [uz, ux]}, {y: 3000, fix: [uy]}, {x: 0, fix: symmetry}, {x: 400, fix: symmetry}]
        load_cases: [{name: load, loads: [{pressure: 6.21 kPa, plate: deck}]}]

        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("rina-2013")]
    [InlineData("abs-2022")]
    [InlineData("abs-2000")]
    [InlineData("none")]
    public void WhereTheRuleHasNoLimitTheYardsFailsASoftBeam(string rule)
    {
        Assert.Equal(1, tool.RunModel("check", SoftDeck.Replace("rina-2013", rule)));
        var row = Assert.Single(tool.Checks("deflection"));
        Assert.Equal(("fail", "60"), (row["verdict"], row["limit"]));
        Assert.Contains("the yard's limit", row["note"], StringComparison.Ordinal);

        // 5 w l^4 / 384 E I, with I = 618 cm4 for the beam and its plating.
        Near(5 * 6.21e-3 * 400 * Math.Pow(6000, 4) / (384 * 70000 * 6.18e6), row["value"], 0.03);
    }

    [Fact]
    public void ADeeperBeamPassesUntilTheYardAsksForMore()
    {
        string sound = SoftDeck.Replace("T 65x6", "T 130x6").Replace("6.21 kPa", "rule");
        tool.RunModel("check", sound);
        Assert.Equal("pass", Assert.Single(tool.Checks("deflection"))["verdict"]);
        Assert.Equal(1, tool.RunModel("check", sound + "checks: {member_deflection: 1/400}"));
        Assert.Equal(("fail", "15"), (tool.Worst("deflection", "beams")["verdict"], tool.Worst("deflection", "beams")["limit"]));
    }

    [Fact]
    public void TheYardsLimitNeverLoosensARules()
    {
        tool.RunModel("check", SoftDeck.Replace("rina-2013", "lr-2022") + "checks: {member_deflection: 5 %}");
        Near(6000 / 625.0, Assert.Single(tool.Checks("deflection"))["limit"], 1e-9);
    }

    [Fact]
    public void AShareThatIsNotCredibleIsRefused()
    {
        Assert.Equal(2, tool.RunModel("check", SoftDeck + "checks: {member_deflection: 50 %}"));
        Assert.Contains("member_deflection is '50 %'", tool.Error, StringComparison.Ordinal);
    }
}
