namespace FeSolver.Cli.Tests.Checks;

public sealed class ScopeTests : IDisposable
{
    private const string RakedFront = """
        rules: [lr-2022]
        plates: [{name: front, corners: [[0,0,0],[0,500,0],[-1500,500,1200],[-1500,0,1200]], thickness: 4, material: 5083-H321}]
        supports: [{y: 0, fix: clamped}, {y: 500, fix: clamped}]
        standard_cases: [deck-pressure, side-pressure]

        """;

    // The bulkhead and the floor have no location.
    private const string Cabin = """
        rules: [lr-2022]
        plates:
          - {name: roof, z: 600, x: [0, 1200], y: [-300, 300], thickness: 12, material: 5083-O, location: house-top}
          - {name: side, mirror: y, y: 300, x: [0, 1200], z: [0, 600], thickness: 12, material: 5083-O, location: side}
          - {name: front, x: 1200, y: [-300, 300], z: [0, 600], thickness: 12, material: 5083-O, location: front}
          - {name: aft, x: 0, y: [-300, 300], z: [0, 600], thickness: 12, material: 5083-O, location: aft-end}
          - {name: bulkhead, x: 600, y: [-300, 300], z: [0, 600], thickness: 12, material: 5083-O}
          - {name: floor, z: 0, x: [0, 1200], y: [-300, 300], thickness: 12, material: 5083-O}
        supports: [{z: 0, y: 300, mirror: y, fix: clamped}]

        """;

    private const string Strip = """
        rules: [rina-2013]
        plates: [{name: deck, z: 0, x: [0, 2000], y: [0, 400], thickness: 8, material: 5083-O, location: interior-deck}]
        supports: [{y: 0, fix: clamped}, {y: 400, fix: clamped}]

        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void NothingPassesOnAGuessedLocationAndEveryOutputSaysSo()
    {
        Assert.Equal(1, tool.RunModel("check", RakedFront, "--strict", "--outputs", "csv,summary,report"));
        Assert.DoesNotContain(tool.Rows("checks.csv").Concat(tool.Rows("scantlings.csv")), row => row["rule"] == "lr-2022" && row["verdict"] != "not-checked");
        string reason = Assert.Single(tool.NotChecked())["note"];
        Assert.Contains("no 'location'", reason, StringComparison.Ordinal);
        Assert.Equal(reason, Assert.Single(tool.NotChecked("scantlings.csv"))["note"]);
        Assert.Equal(2, (int)tool.Summary["checks"]["not_checked"]);
        Assert.Contains("0 failed, 2 not checked", tool.Out, StringComparison.Ordinal);
        Assert.Contains("<b>2</b> not checked", File.ReadAllText(tool.PathOf("report.html")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("scantlings")]
    public void AFailureOnAGuessStandsAndAGivenLocationIsJudged(string command)
    {
        Assert.Equal(1, tool.RunModel(command, RakedFront.Replace("thickness: 4", "thickness: 2")));
        Assert.Equal(1, tool.RunModel(command, RakedFront.Replace("thickness: 4", "location: front, thickness: 4")));
        Assert.Equal(0, tool.RunModel(command, RakedFront.Replace("thickness: 4", "location: front, thickness: 8"), "--strict"));
        Assert.Equal(0, tool.RunModel(command, RakedFront.Replace("thickness: 4", "zones: [{x: [-1500, 0], location: interior-deck}], thickness: 8"), "--strict"));
    }

    [Fact]
    public void WhatIsShutOffFromTheWeatherIsNoGuess()
    {
        Assert.Equal(0, tool.RunModel("scantlings", Cabin, "--strict"));

        // With a bulwark for its aft wall, the weather reaches the bulkhead and the floor aft of it.
        Assert.Equal(1, tool.RunModel("scantlings", Cabin.Replace("x: 0, y: [-300, 300], z: [0, 600]", "x: 0, y: [-300, 300], z: [0, 400]"), "--strict"));
        Assert.Equal([("bulkhead", "600"), ("floor", "300")], tool.NotChecked("scantlings.csv").Select(row => (row["part"], row["x"])));
    }

    // RINA's pressure on a deck is 6.9 x 0.9 = 6.21 kPa.
    [Theory]
    [InlineData("[{name: a, loads: [{pressure: rule, plate: deck}]}]", true)]
    [InlineData("[{name: a, loads: [{pressure: 6.21 kPa, plate: deck}]}]", true)]
    [InlineData("[{name: a, loads: [{pressure: rule, plate: deck, x: [0, 930]}]}, {name: b, loads: [{pressure: rule, plate: deck, x: [930, 2000]}]}]", true)]
    [InlineData("[{name: a, loads: [{pressure: 4 kPa, plate: deck}]}, {name: b, combine: {a: 2}}]", true)]
    [InlineData("[{name: a, loads: [{pressure: 6 kPa, plate: deck}]}]", false)]
    [InlineData("[{name: a, loads: [{pressure: rule, plate: deck, x: [0, 1700]}]}]", false)]
    [InlineData("[{name: a, loads: [{pressure: rule, plate: deck}, {pressure: 5 kPa, plate: deck, towards: +z}]}]", false)]
    public void ARulePressureThatNoCaseAppliesIsNotChecked(string cases, bool isApplied)
    {
        Assert.Equal(isApplied ? 0 : 1, tool.RunModel("check", $"{Strip}load_cases: {cases}", "--strict"));
        Assert.Equal(isApplied ? [] : [("rina-2013", "deck", "rule-pressure")], tool.NotChecked().Select(row => (row["rule"], row["part"], row["check"])));
    }

    [Theory]
    [InlineData(0.006, 1)]
    [InlineData(0.007, 0)]
    public void ADecksPressureIsSetAgainstTheRulesWhenItsVesselIsGiven(double pressure, int status)
    {
        var deck = new SmallDeck().Add($"PSHELL,1,1,8.,1,,1").Plate(4, 4, 100, (_, _) => 1).Hold("123456", (x, y, _) => x is 0 or 400 || y is 0 or 400);
        string parts = $"rules: [rina-2013]\n{SmallModel.Vessel}\nparts: [{{name: deck, properties: [1], role: plating, location: interior-deck, material: 5083-O}}]";
        Assert.Equal(status, deck.Add($"PLOAD2,1,{pressure},1,THRU,16").Check(tool, parts, "--strict"));
        Assert.Equal(status, tool.Checks("rule-pressure").Count);
    }

    [Theory]
    [InlineData("foam", "core-shear", "wrinkling")]
    [InlineData("glass", "interlaminar-shear")]
    public void WhatAPlysFailureIndexLeavesOutIsNotChecked(string middle, params string[] modes)
    {
        tool.RunModel("check", Strip.Replace("rina-2013", "none").Replace("thickness: 8, material: 5083-O", "laminate: stack") + $$$"""
            ply_materials:
              glass: {young: 22 GPa, shear: 3.5 GPa, poisson: 0.15, density: 1800 kg/m3, tension: 400 MPa, compression: 300 MPa, shear_strength: 50 MPa}
              foam: {young: 95 MPa, shear: 35 MPa, poisson: 0.32, density: 60 kg/m3, tension: 1.5 MPa, compression: 0.9 MPa, shear_strength: 0.3 MPa}
            laminates: {stack: {plies: [{material: glass, thickness: 3}, {material: {{{middle}}}, thickness: 20}, {material: glass, thickness: 3}]}}
            load_cases: [{name: a, loads: [{pressure: 5 kPa, plate: deck}]}]
            """);
        Assert.Equal(modes, tool.NotChecked().Select(row => row["check"]));
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(12, false)]
    public void AShearedWallMayBuckleBesideItsWindow(int thickness, bool applies) => Expect(applies, "opening-buckling", $$"""
        plates: [{name: wall, y: 0, x: [0, 1200], z: [0, 1200], thickness: {{thickness}}, material: AH36, location: aft-end, openings: [{x: [250, 950], z: [250, 950], radius: 150}]}]
        supports: [{x: 0, fix: [uy]}, {x: 1200, fix: [uy]}, {z: 0, fix: [uy]}, {z: 1200, fix: [uy]}, {at: [0, 0, 0], fix: [ux, uz]}, {at: [1200, 0, 0], fix: [uz]}]
        load_cases:
          - name: shear
            loads: [{force: [60 kN, 0, 0], from: [0, 0, 1200], to: [1200, 0, 1200]}, {force: [-60 kN, 0, 0], from: [0, 0, 0], to: [1200, 0, 0]},
                    {force: [0, 0, 60 kN], from: [1200, 0, 0], to: [1200, 0, 1200]}, {force: [0, 0, -60 kN], from: [0, 0, 0], to: [0, 0, 1200]}]
        """);

    [Theory]
    [InlineData("FB 60x6", true)]
    [InlineData("T 120x8+60x10", false)]
    public void ACompressedPrimaryMayBuckleAsAColumn(string profile, bool applies) => Expect(applies, "column-buckling", $$"""
        plates:
          - {name: deck, z: 0, x: [0, 3000], y: [0, 600], thickness: 8, material: AH36, location: interior-deck,
             members: [{name: longs, along: x, at: [0, 300, 600], profile: {{profile}}, side: -z, rank: primary}]}
        supports: [{x: 0, z: 0, fix: pinned}, {x: 3000, z: 0, fix: [uy, uz]}]
        load_cases: [{name: load, loads: [{force: [-700 kN/m, 0, 0], from: [3000, 0, 0], to: [3000, 600, 0]}]}]
        """);

    [Theory]
    [InlineData(200, 2, true)]
    [InlineData(100, 8, false)]
    public void AThinWalledPillarMayBuckleLocally(double size, double wall, bool applies)
    {
        var deck = new SmallDeck().Add($"PBARL,1,1,,I\n,{size:F1},{size:F1},{size:F1},{wall:F1},{wall:F1},{wall:F1}").Bars(1, (0, 0, 0), (0, 0, 500), 4);
        deck.Hold("123456", (_, _, z) => z == 0).Hold("12", (_, _, z) => z == 2000).Force(deck.Node(0, 0, 2000), 0, 0, -60000);
        Assert.Equal(applies ? 1 : 0, deck.Check(tool, "rules: [none]\nparts: [{name: post, properties: [1], role: pillar, material: 5083-O}]", "--strict"));
        Assert.Equal(applies ? ["not-checked"] : [], tool.Checks("local-buckling").Select(row => row["verdict"]));
    }

    [Theory]
    [InlineData("meshes/aft-block-mended.yaml")]
    [InlineData("meshes/deck-plan.yaml")]
    [InlineData("meshes/stiffened-block.yaml")]
    [InlineData("src/FeSolver.IO/ModelFile/starter.yaml")]
    public void TheExamplesLeaveNothingUnchecked(string path) => tool.Succeed("check", Repository.PathOf(path), "--strict", "--outputs", "summary");

    // Without the buckling analysis: one row for the part where the mode applies, and none where it does not.
    private void Expect(bool applies, string mode, string model)
    {
        // The closed formulas fail what may buckle, too.
        int status = tool.RunModel("check", $"rules: [none]\n{model}", "--quick");
        Assert.True(status == (applies ? 1 : 0), tool.Error + tool.Out);
        Assert.Equal(applies, tool.NotChecked().Exists(row => row["check"] != "stability"));
        Assert.Equal(applies ? ["not-checked"] : [], tool.Checks(mode).Select(row => row["verdict"]));
    }
}
