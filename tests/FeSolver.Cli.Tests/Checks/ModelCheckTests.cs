using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

public sealed class ModelCheckTests : IDisposable
{
    private const string Vessel = """
        vessel: {rule_length: 52 m, waterline_length: 54 m, breadth: 10 m, depth: 5.4 m, draught: 3 m, speed: 16 kn, service_group: G6, aft_perpendicular: 0, baseline: -5400}
        frames: {spacing: 1200}

        """;

    // The first frame lies along the aft wall, so it spans nothing.
    private const string House = $$"""
        rules: [lr-2022, abs-2022]
        {{Vessel}}plates:
          - name: deck
            z: 2000
            x: [0, 2400]
            y: [-1200, 1200]
            thickness: 6
            material: 5083-O
            location: interior-deck
            members:
              - {name: beams, along: y, at: [0, 1200], profile: T 120x5+60x6, side: -z, rank: primary}
              - {name: longitudinals, along: x, at: [-400, 400], profile: FB 80x8, side: -z, rank: secondary}
          - {name: side, mirror: y, y: 1200, x: [0, 2400], z: [0, 2000], thickness: 10, material: 5083-O, location: side}
          - {name: aft wall, x: 0, y: [-1200, 1200], z: [0, 2000], thickness: 10, material: 5083-O, location: aft-end}
        supports: [{z: 0, fix: clamped}, {x: 2400, fix: clamped, cut: true}]
        mesh: {size: 200}

        """;

    private const string RuleCase = "load_cases: [{name: rule, loads: [{pressure: rule, plate: deck}]}]";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void EachRuleCaseJudgesItsOwnRankAndEveryRowLiesOnItsItem()
    {
        Check(House + RuleCase);
        var rows = tool.Rows("checks.csv").FindAll(row => row["rule"] is not ("screening" or "iacs-s35" or "kr-14") && row["part"] != "tiers");
        bool IsRun(Dictionary<string, string> row) => row["item"].Contains(" to ", StringComparison.Ordinal) || row["item"].Contains(" along ", StringComparison.Ordinal);
        Assert.Equal(["3", "6"], rows.Where(IsRun).Select(row => row["case"]).Distinct());
        rows.RemoveAll(IsRun);
        Assert.All(rows.GroupBy(row => row["case"]), one => Assert.Single(one.DistinctBy(row => (row["rule"], row["item"].Contains("panel", StringComparison.Ordinal) ? "" : row["part"]))));
        Assert.Equal(6, rows.DistinctBy(row => row["case"]).Count());
        Assert.All(rows.Where(row => row["part"] == "longitudinals"), row => Assert.Contains($"y={row["y"]} ", row["item"], StringComparison.Ordinal));
        Assert.Subset(rows.Select(row => row["item"]).ToHashSet(), tool.Rows("scantlings.csv").Select(row => row["item"]).ToHashSet());
        Assert.Contains(rows, row => row["note"] == "at a cut boundary" && Tool.Number(row["x"]) > 2200);
    }

    [Fact]
    public void TheRowsDoNotDependOnTheThreads()
    {
        Check(House + RuleCase, "--threads", "1");
        string alone = File.ReadAllText(tool.PathOf("checks.csv"));
        Check(House + RuleCase, "--threads", "3");
        Assert.Equal(alone, File.ReadAllText(tool.PathOf("checks.csv")));
    }

    [Fact]
    public void AScantlingAloneFailsTheModel()
    {
        Assert.Equal(1, Check(House + "load_cases: [{name: light, loads: [{pressure: 0.01 kPa, plate: deck}]}]"));
        Assert.DoesNotContain(tool.Rows("checks.csv"), row => row["verdict"] == "fail");
        Assert.Contains(tool.Rows("scantlings.csv"), row => row["verdict"] == "fail");
    }

    [Theory]
    [InlineData("rules: [lr-2022, abs-2022]", "", RuleCase, "no rule set is named")]
    [InlineData("mesh:", "mesh:", "", "load")]
    [InlineData("mesh:", "checks: {patch: 0}\nmesh:", RuleCase, "patch is '0'")]
    public void WithoutARuleOrALoadThereIsNoVerdict(string text, string replacement, string cases, string message)
    {
        Assert.Equal(2, Check(House.Replace(text, replacement) + cases));
        Assert.Contains(message, tool.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void RackingIsTheSwayOfAPortal()
    {
        // Two walls under a far stiffer deck: each bends as a guided strip, P h^3 / 12 D for each millimetre of wall.
        Check($$"""
            rules: [rina-2013]
            {{Vessel}}plates:
              - {name: deck, z: 2000, x: [0, 400], y: [-500, 500], thickness: 100, material: 5083-O, location: interior-deck}
              - {name: side, mirror: y, y: 500, x: [0, 400], z: [0, 2000], thickness: 10, material: 5083-O, location: side}
            supports: [{z: 0, fix: clamped}, {x: 0, fix: symmetry}, {x: 400, fix: symmetry}]
            load_cases: [{name: sway, loads: [{force: [0, 100 N, 0], at: [200, 0, 2000]}]}]
            mesh: {size: 100}
            """);
        var row = Row(tool, "tier 1", "racking", "rina-2013");
        Near(100.0 / 800 * 8e9 / (Young * 1000 / (1 - 0.33 * 0.33)), row["value"], 0.01);
        Assert.Equal("20", row["limit"]);
    }

    [Fact]
    public void ACantileverOnASoftRootPassesTheRuleAndFailsFe()
    {
        Check($$"""
            rules: [lr-2022]
            {{Vessel}}plates:
              - name: deck
                z: 0
                x: [0, 4800]
                y: [-100, 100]
                thickness: 6
                material: 5083-O
                location: interior-deck
                members: [{name: girder, along: x, at: [0], profile: T 120x5+60x6, side: -z, rank: primary}]
            supports: [{x: 0, fix: clamped}, {x: 3600, fix: [uz]}]
            load_cases: [{name: rule, loads: [{pressure: rule, plate: deck, x: [3600, 4800]}]}]
            """);
        var span = Assert.Single(tool.Rows("rules_against_fe.csv"), row => row["finding"] == "passes-rule-fails-fe");
        Assert.Contains("is not clamped", span["cause"], StringComparison.Ordinal);
        Near(Tool.Number(span["rule_stress"]), span["fe_stress"], 0.03);

        // The back span's end turns by M l / 4 E I, which adds three times the cantilever's own bending.
        Near(4 * Tool.Number(span["rule_deflection"]), span["fe_deflection"], 0.1);
    }

    [Fact]
    public void FinerMeshesSettleASmoothPlateAndNotASharpCorner()
    {
        Check($$"""
            rules: [rina-2013]
            {{Vessel}}plates:
              - {name: notched, corners: [[0, 0, 0], [800, 0, 0], [800, 400, 0], [400, 400, 0], [400, 800, 0], [0, 800, 0]], thickness: 20, material: 5083-O, location: interior-deck}
            supports: [{y: 800, fix: clamped}]
            load_cases: [{name: pull, loads: [{force: [100 kN/m, 0, 0], from: [800, 0, 0], to: [800, 400, 0]}, {force: [0, -100 kN/m, 0], from: [800, 0, 0], to: [800, 400, 0]}]}]
            mesh: {size: 50}
            """, "--converge");
        var row = Assert.Single(tool.Rows("convergence.csv"), row => row["check"] == "von-mises");
        Assert.Equal(("growing", "at a sharp corner"), (row["finding"], row["note"]));
        Assert.Equal("settled", Assert.Single(tool.Rows("convergence.csv"), row => row["check"] == "panel-deflection")["finding"]);
    }

    private int Check(string yaml, params string[] flags) => tool.Run("check", tool.Files.Write("model.yaml", $"format: 1\n{yaml}\n"), ["--outputs", "csv", .. flags]);
}
