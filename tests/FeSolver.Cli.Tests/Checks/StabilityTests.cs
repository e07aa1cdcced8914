using static FeSolver.Cli.Tests.Checks.StabilityCases;

namespace FeSolver.Cli.Tests.Checks;

public sealed class StabilityTests : IDisposable
{
    private const string Plating = "rules: [none]\nparts: [{name: deck, properties: [1], role: plating, location: interior-deck, material: 5083-O}]";

    private readonly Tool tool = new();

    private List<Dictionary<string, string>> Rows => tool.Checks("stability");

    private List<Dictionary<string, string>> Failures => Rows.FindAll(row => row["verdict"] == "fail");

    private double Lowest => Failures.Min(row => Tool.Number(row["limit"]));

    public void Dispose() => tool.Dispose();

    // The pillars' factors are Euler's over 4800 mm. The others are CalculiX's, with S8R shells.
    [Theory]
    [InlineData(nameof(Sway), "TUBE 60x4", 0.277, "post", "TUBE 120x6")]
    [InlineData(nameof(Stacked), "TUBE 60x4", 0.277, "lower", "TUBE 120x6")]
    [InlineData(nameof(ShearCancel), "5", 0.63, "wall", "9")]
    [InlineData(nameof(LocalLoad), "5", 0.18, "wall", "14")]
    [InlineData(nameof(DeckPrimary), "FB 60x6", 0.49, "longs", "T 120x8+60x10")]
    [InlineData(nameof(Slender), "FB 300x4", 0.70, "beams", "T 200x8+80x10")]
    [InlineData(nameof(Hole), "5", 0.58, "wall", "10")]
    public void WhatBucklesFailsAndItsSoundTwinPasses(string name, string size, double factor, string item, string sound)
    {
        string model = (string)typeof(StabilityCases).GetField(name).GetValue(null);
        Assert.Equal(1, tool.RunModel("check", Sized(model, size)));
        Assert.Equal(factor, Lowest, 0.1 * factor);
        Assert.Contains(Failures, row => row["item"].StartsWith(item, StringComparison.Ordinal));

        Assert.True(tool.RunModel("check", Sized(model, sound)) == 0, tool.Out);
        AssertStable();
    }

    [Fact]
    public void ADoorIsJudgedOnItsLintelAndJambs()
    {
        tool.RunModel("check", Sized(Door, "8"));
        AssertStable();
        tool.RunModel("check", Sized(Door, "6"));
        Assert.Contains(Failures, row => row["item"] == "wall panel 2");
    }

    [Fact]
    public void ARulePressureCaseJudgesTheModesOfItsOwnRank()
    {
        Assert.Equal(1, tool.RunModel("check", Sized(HardTop, "TUBE 70x4", "abs-2022")));
        var posts = Failures.FindAll(row => row["part"] == "post");
        Assert.Equal(4, posts.Count);
        Assert.All(posts, row => Assert.Equal(("3", 1 / 0.65), (row["case"], Tool.Number(row["value"]))));

        tool.RunModel("check", Sized(HardTop, "TUBE 120x8", "abs-2022"));
        Assert.DoesNotContain(Rows, row => row["part"] == "post" && row["verdict"] != "pass");
        Assert.Contains(Rows, row => row["part"] == "post");
    }

    [Fact]
    public void OptimizeDoesNotCutPostsUntilTheySway()
    {
        Assert.True(tool.RunModel("optimize", Sized(Sway, "TUBE 140x6"), "--lock", "roof", "--mesh-size", "250", "--max-solves", "30") == 0, tool.Error + tool.Out);
        AssertStable();
        tool.Succeed("buckle", tool.Files.Write("sized.yaml", File.ReadAllText(Directory.GetFiles(tool.Folder, "*.yaml").Single())), "--mesh-size", "250", "--outputs", "csv");
        Assert.InRange(Tool.Number(tool.Rows("buckling.csv")[0]["factor"]), 1 / 0.65, 2.5);
    }

    [Fact]
    public void APanelWithManyModesHidesNoOther()
    {
        tool.RunModel("check", """
            rules: [none]
            plates:
              - {name: thin, z: 0, x: [0, 2400], y: [0, 600], thickness: 1, material: AH36, location: interior-deck}
              - {name: thick, z: 500, x: [0, 600], y: [0, 600], thickness: 4, material: AH36, location: interior-deck}
            supports: [{x: 0, fix: [ux, uz]}, {y: 0, fix: [uy, uz]}, {y: 600, fix: [uz]}, {x: 2400, fix: [uz]}, {x: 600, z: 500, fix: [uz]}]
            load_cases:
              - {name: a, loads: [{force: [-100 kN, 0, 0], from: [2400, 0, 0], to: [2400, 600, 0]}, {force: [-100 kN, 0, 0], from: [600, 0, 500], to: [600, 600, 500]}]}
              - {name: half, combine: {a: 0.5}}
            """);
        double expected = 4 * Math.PI * Math.PI * 206000 * 64 / (12 * 0.91) / 600 / 100e3;
        var thick = Assert.Single(Failures, row => row["part"] == "thick");
        SmallDeck.Near(expected, thick["limit"], 0.03);
        var thin = Failures.FindAll(row => row["part"] == "thin");
        SmallDeck.Near(expected / 64, thin[0]["limit"], 0.03);
        SmallDeck.Near(expected / 32, thin[1]["limit"], 0.03);
    }

    // The strip has dozens of modes below the pillar's factor of 4, and all pass.
    [Theory]
    [InlineData(2, "pass")]
    [InlineData(3, "fail")]
    public void SoundPanelsDoNotCrowdOutAPillar(int kilonewtons, string verdict)
    {
        tool.RunModel("check", $$"""
            rules: [none]
            checks: {stability: {pillars: 4} }
            plates: [{name: strip, z: 0, x: [0, 8000], y: [0, 400], thickness: 4, material: AH36, location: interior-deck}]
            pillars: [{name: post, from: [0, 900, 0], to: [0, 900, 4800], profile: TUBE 64x4, material: 6082-T6}]
            supports: [{x: 0, y: [0, 400], fix: [ux, uz]}, {y: 0, fix: [uy, uz]}, {y: 400, fix: [uz]}, {x: 8000, fix: [uz]},
                       {at: [0, 900, 0], fix: [ux, uy, uz, rz]}, {z: 4800, fix: [ux, uy]}]
            load_cases: [{name: a, loads: [{force: [-90 kN, 0, 0], from: [8000, 0, 0], to: [8000, 400, 0]}, {force: [0, 0, -{{kilonewtons}} kN], at: [0, 900, 4800]}]}]
            """);
        Assert.Equal(verdict, Assert.Single(Rows, row => row["part"] == "post")["verdict"]);

        // Euler's load is 10.2 kN.
        Assert.All(Failures, row => SmallDeck.Near(10.2 / kilonewtons, row["limit"], 0.03));
    }

    [Fact]
    public void AHalfModelSwaysAsTheWholeDoes()
    {
        const string Frame = """
            rules: [none]
            plates: [{name: roof, z: 2400, x: [0, 1000], y: [FROM, 500], thickness: 40, material: 5083-H321, location: house-top}]
            pillars: [{name: post, MIRROR from: [100, 400, 0], to: [100, 400, 2400], repeat: {count: 2, x: 800}, profile: TUBE 60x4, material: 6082-T6}]
            supports: [{z: 0, fix: pinned}, {z: 2400, x: 0, fix: [ux]} PLANE]
            load_cases: [{name: load, loads: [{pressure: 60 kPa, plate: roof}]}]
            """;
        tool.RunModel("check", Frame.Replace("FROM", "-500").Replace("MIRROR", "mirror: y,").Replace("PLANE", ""));
        double whole = Lowest;
        Assert.Equal(1, tool.RunModel("check", Frame.Replace("FROM", "0").Replace("MIRROR", "").Replace("PLANE", ", {y: 0, fix: symmetry}")));
        Assert.Equal(whole, Lowest, 0.01 * whole);
        Assert.All(Failures, row => Assert.Contains("antisymmetric about y = 0", row["note"], StringComparison.Ordinal));
    }

    // Half of a hinged plate twice as long as it is wide. It buckles in two half waves with k = 4, and its symmetric modes need 4.69.
    [Fact]
    public void ADecksPlaneOfSymmetryIsRecognised()
    {
        Compressed(8, 1.1).Hold("156", (x, _, _) => x == 0).Check(tool, Plating);
        Assert.Equal(1 / 1.1, Lowest, 0.02);
        Assert.Contains("antisymmetric about x = 0", Failures[0]["note"], StringComparison.Ordinal);
    }

    // A quarter of a hinged plate of 1600 by 800, which k = 4 buckles at 145.5 kN/m. Its planes alone hold it in its own plane.
    [Theory]
    [InlineData(130, "pass")]
    [InlineData(160, "fail")]
    public void AQuarterModelIsExaminedInEveryCombination(int load, string verdict)
    {
        tool.RunModel("check", $$"""
            rules: [none]
            plates: [{name: plate, z: 0, x: [0, 800], y: [0, 400], thickness: 5, material: AH36, location: interior-deck}]
            supports: [{x: 0, fix: symmetry}, {y: 0, fix: symmetry}, {x: 800, fix: [uz]}, {y: 400, fix: [uz]}]
            load_cases: [{name: a, symmetric: true, loads: [{force: [-{{load}} kN/m, 0, 0], from: [800, 0, 0], to: [800, 400, 0]}]}]
            """);
        Assert.Equal([verdict], Rows.Select(row => row["verdict"]).Distinct());
        Assert.All(Failures, row => SmallDeck.Near(145.5 / load, row["limit"], 0.02));
    }

    // A third of a short tube under outside pressure. A perfect one buckles at 0.92 E (t / R)^2.5 R / L, which is 40 kPa (Windenburg and Trilling).
    [Theory]
    [InlineData(8, "pass")]
    [InlineData(25, "not-checked")]
    [InlineData(60, "fail")]
    public void ACurvedPanelDoesNotPassOnItsPerfectShape(int pressure, string verdict)
    {
        tool.RunModel("check", $$"""
            rules: [none]
            plates: [{name: shell, x: [0, 200], arc: [[-346.41, 200], [0, 400], [346.41, 200]], strips: 40, thickness: 1, material: 6082-T6, location: house-top}]
            supports: [{x: 0, fix: pinned}, {x: 200, fix: [uy, uz]}, {z: 200, fix: [uy, uz]}]
            load_cases: [{name: a, loads: [{pressure: {{pressure}} kPa, plate: shell}]}]
            mesh: {size: 25}
            """);
        Assert.Equal([verdict], Rows.Select(row => row["verdict"]).Distinct());
        Assert.DoesNotContain(tool.NotChecked(), row => row["check"] == "buckling");
    }

    [Theory]
    [InlineData(1, 1.5, false)]
    [InlineData(2, 1.5, false)]
    [InlineData(1, 0.2, true)]
    [InlineData(3, 0.9, true)]
    [InlineData(8, 0.9, true)]
    public void AMeshThatCannotShowAPanelBuckleDoesNotPassIt(int across, double share, bool passes)
    {
        Compressed(across, share).Hold("13", (x, _, _) => x == 0).Check(tool, Plating);
        Assert.NotEmpty(Rows);
        Assert.Empty(Failures);
        Assert.Equal(passes, Rows.TrueForAll(row => row["verdict"] == "pass"));
    }

    // One isotropic ply, so that the plate's own k = 4 holds: 4 π² D / b is 14.7 kN.
    [Theory]
    [InlineData(10, "pass")]
    [InlineData(20, "fail")]
    public void ALaminateIsJudged(int kilonewtons, string verdict)
    {
        tool.RunModel("check", $$$"""
            rules: [none]
            ply_materials: {mat: {young: 13 GPa, shear: 5 GPa, poisson: 0.3, density: 1600 kg/m3, tension: 200 MPa, compression: 200 MPa, shear_strength: 80 MPa}}
            laminates: {stack: {plies: [{material: mat, thickness: 5}]}}
            plates: [{name: skin, z: 0, x: [0, 400], y: [0, 400], laminate: stack, location: interior-deck}]
            supports: [{x: 0, fix: [ux, uz]}, {y: 0, fix: [uy, uz]}, {y: 400, fix: [uz]}, {x: 400, fix: [uz]}]
            load_cases: [{name: a, loads: [{force: [-{{{kilonewtons}}} kN, 0, 0], from: [400, 0, 0], to: [400, 400, 0]}]}]
            mesh: {size: 50}
            """);
        Assert.Equal(verdict, Assert.Single(Rows)["verdict"]);
        Assert.Empty(tool.Checks("buckling"));
        Assert.All(Failures, row => SmallDeck.Near(14.7 / kilonewtons, row["limit"], 0.03));
    }

    [Fact]
    public void TheRequiredFactorsCanBeChanged()
    {
        tool.RunModel("check", Sized(Hole, "5") + "checks: {stability: {plating: 0.3}}");
        Assert.Empty(Failures);
        tool.RunModel("check", Sized(Sway, "TUBE 120x6") + "checks: {stability: {pillars: 5}}");
        Assert.Equal("5", Failures[0]["value"]);
        Assert.Equal(2, tool.RunModel("check", Sized(Hole, "5") + "checks: {stability: {members: 0}}"));
        Assert.Contains("from 0.1 to 100", tool.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void AQuickCheckCountsItAsNotChecked()
    {
        Assert.Equal(1, tool.RunModel("check", Sized(DeckPrimary, "FB 60x6"), "--quick", "--strict"));
        Assert.Equal(["stability", "column-buckling"], tool.NotChecked().Select(row => row["check"]));
        Assert.Equal(2, tool.RunModel("check", Sized(Hole, "5"), "--quick", "--converge"));
    }

    [Fact]
    public void ACaseWithoutCompressionSaysSo()
    {
        Compressed(4, -0.5).Hold("13", (x, _, _) => x == 0).Check(tool, Plating);
        Assert.Contains("no compression", Assert.Single(Rows)["note"], StringComparison.Ordinal);
    }

    // A square plate, hinged on three sides and pressed on one by a share of the load that k = 4 gives.
    private static SmallDeck Compressed(int across, double share)
    {
        const double Side = 800, Thickness = 5;
        double size = Side / across, critical = 4 * Math.PI * Math.PI * SmallDeck.Young * Math.Pow(Thickness, 3) / (12 * (1 - 0.33 * 0.33)) / Side;
        var deck = new SmallDeck().Add($"PSHELL,1,1,{Thickness:F1},1,,1").Plate(across, across, size, (_, _) => 1);
        for (int i = 0; i <= across; i++) deck.Force(deck.Node(Side, i * size), -share * critical / across * (i % across == 0 ? 0.5 : 1), 0, 0);
        return deck.Hold("3", (x, y, _) => x == Side || y is 0 or Side).Hold("2", (x, y, _) => x == Side && y == 0);
    }

    private void AssertStable()
    {
        Assert.NotEmpty(Rows);
        Assert.All(Rows, row => Assert.Equal("pass", row["verdict"]));
        Assert.DoesNotContain(tool.NotChecked(), row => row["check"] is "opening-buckling" or "column-buckling" or "tripping" or "local-buckling");
    }
}
