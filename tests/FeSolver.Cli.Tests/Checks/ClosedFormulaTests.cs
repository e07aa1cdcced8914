using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

/// <summary>Structures that buckle although their mean stresses are low, each with a sound twin.</summary>
public sealed class ClosedFormulaTests : IDisposable
{
    private const string Girder = """
        plates:
          - {name: wall, y: 0, x: [0, 4000], z: [0, 1400], thickness: THICKNESS, material: AH36, location: aft-end}
          - {name: top, z: 1400, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36, location: interior-deck}
          - {name: bottom, z: 0, x: [0, 4000], y: [-100, 100], thickness: 15, material: AH36, location: interior-deck}
        supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}]
        load_cases: [{name: load, loads: [{force: [0, 0, -700 kN], from: [1500, 0, 0], to: [2500, 0, 0]}]}]
        """;

    private const string UnderAPillar = """
        plates: [{name: wall, y: 0, x: [0, 12000], z: [0, 800], thickness: THICKNESS, material: 5083-H321, location: bulkhead}]
        supports: [{z: 0, fix: pinned}, {z: 800, fix: [uy]}, {x: 0, fix: [uy]}, {x: 12000, fix: [uy]}]
        load_cases: [{name: load, loads: [{force: [0, 0, -95 kN], from: [5900, 0, 800], to: [6100, 0, 800]}]}]
        """;

    private const string Window = """
        plates: [{name: wall, y: 0, x: [0, 1200], z: [0, 1200], thickness: THICKNESS, material: AH36, location: aft-end, openings: [{x: [250, 950], z: [250, 950], radius: 150}]}]
        supports: [{x: 0, fix: [uy]}, {x: 1200, fix: [uy]}, {z: 0, fix: [uy]}, {z: 1200, fix: [uy]}, {at: [0, 0, 0], fix: [ux, uz]}, {at: [1200, 0, 0], fix: [uz]}]
        load_cases:
          - name: shear
            loads: [{force: [60 kN, 0, 0], from: [0, 0, 1200], to: [1200, 0, 1200]}, {force: [-60 kN, 0, 0], from: [0, 0, 0], to: [1200, 0, 0]},
                    {force: [0, 0, 60 kN], from: [1200, 0, 0], to: [1200, 0, 1200]}, {force: [0, 0, -60 kN], from: [0, 0, 0], to: [0, 0, 1200]}]
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    // The factors are CalculiX's, for 5 mm. The formulas take hinged edges, so they must be on the safe side.
    [Theory]
    [InlineData(Girder, 0.63)]
    [InlineData(UnderAPillar, 0.18)]
    [InlineData(Window, 0.58)]
    public void StressesNeitherCancelNorSpreadThin(string model, double factor)
    {
        Assert.Equal(1, Check(model.Replace("THICKNESS", "5")));
        Assert.True(Usage("buckling", "wall") >= 1 / factor);
        Assert.Equal(0, Check(model.Replace("THICKNESS", "12")));
    }

    // As one plate, this wall would buckle at 1.5 MPa.
    [Theory]
    [InlineData(10, "pass")]
    [InlineData(4, "fail")]
    public void ADoorIsJudgedOnItsLintelAndJambs(int thickness, string verdict)
    {
        Check($$"""
            plates:
              - {name: wall, x: 0, y: [-2400, 2400], z: [0, 2400], thickness: {{thickness}}, material: 5083-H321, location: aft-end,
                 openings: [{y: [-1500, 1500], z: [50, 2150], radius: 100}],
                 members: [{name: posts, along: z, at: [-1600, 1600], profile: T 100x6+80x10, side: +x, rank: primary}]}
            supports: [{z: 0, fix: clamped}, {z: 2400, fix: [ux]}, {y: 2400, mirror: y, fix: [ux]}]
            load_cases: [{name: deck, loads: [{force: [0, 0, -10 kN/m], from: [0, -2400, 2400], to: [0, 2400, 2400]}]}]
            mesh: {size: 100}
            """);
        var row = Row(tool, "wall panel 2", "buckling", "screening");
        Assert.Equal((verdict, "the plating beside an opening"), (row["verdict"], row["note"]));
    }

    [Theory]
    [InlineData("FB 300x4", "beam", "fail")]
    [InlineData("FB 300x4", "shell", "fail")]
    [InlineData("T 200x8+80x10", "beam", "pass")]
    [InlineData("T 200x8+80x10", "shell", "pass")]
    public void ASlenderBeamTrips(string profile, string members, string verdict)
    {
        int status = Check($$"""
            plates:
              - {name: deck, z: 0, x: [0, 4000], y: [-600, 600], thickness: 6, material: AH36, location: interior-deck,
                 members: [{name: beams, along: x, spacing: 400, profile: {{profile}}, side: -z, rank: primary}]}
            supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}, {y: 600, mirror: y, fix: symmetry}]
            load_cases: [{name: load, loads: [{pressure: 38 kPa, plate: deck}]}]
            mesh: {size: 100, members: {{members}}}
            """, "--strict");
        Assert.True(status == (verdict == "pass" ? 0 : 1), tool.Out);
        Assert.Equal(Enumerable.Repeat(verdict, 6), tool.Checks("tripping").Concat(tool.Checks("slenderness")).Select(row => row["verdict"]));
    }

    // Bryan's k = 4 for the whole 1200 x 400 x 5 plate gives 39.80 MPa, and S35's Cx = 1.13 (1 / 1.772 - 0.22 / 3.140) = 0.5585.
    [Theory]
    [InlineData("", 0.8)]
    [InlineData("overrides: {iacs-s35: {allowed.static: 0.72}}", 0.72)]
    public void HalfAPanelIsMirrored(string overrides, double allowed)
    {
        Check($$"""
            {{overrides}}
            plates: [{name: plate, z: 0, x: [0, 1200], y: [0, 200], thickness: 5, material: 5083-O, location: interior-deck}]
            supports: [{x: 0, fix: [ux, uz]}, {x: 1200, fix: [uz]}, {y: 200, fix: [uz]}, {y: 0, fix: symmetry}]
            load_cases: [{name: along, loads: [{force: [-150 kN/m, 0, 0], from: [1200, 0, 0], to: [1200, 200, 0]}]}]
            """);
        Assert.Equal(30 / 39.80, Usage("buckling", "plate"), 1e-3);
        Assert.Equal(30 / (0.5585 * 125) / allowed, Usage("plate-capacity", "plate"), 1e-3);
        Assert.Contains("aluminium is FeSolver's extension", tool.Worst("plate-capacity", "plate")["note"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SHS 200x2", "iacs-s35", "fail")]
    [InlineData("SHS 100x5", "iacs-s35", "pass")]
    [InlineData("T 200x2+200x12", "iacs-s35", "fail")]
    [InlineData("T 100x10+100x10", "iacs-s35", "pass")]
    [InlineData("TUBE 200x2", "kr-14", "fail")]
    [InlineData("TUBE 100x5", "kr-14", "pass")]
    public void APillarsWallHasALimit(string profile, string rule, string verdict)
    {
        Check($$"""
            pillars: [{name: post, from: [0, 0, 0], to: [0, 0, 2000], profile: {{profile}}, material: 6082-T6}]
            supports: [{z: 0, fix: clamped}, {z: 2000, fix: [ux, uy]}]
            load_cases: [{name: load, loads: [{force: [0, 0, -80 kN], at: [0, 0, 2000]}]}]
            """);
        Assert.Equal(verdict, Row(tool, "post", "slenderness", rule)["verdict"]);
        Assert.Empty(tool.Checks("local-buckling"));
    }

    // A bar 80 x 4 on 5 mm plating, against 22 sqrt(235 / 125) sqrt(69000 / 206000).
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void ADecksProfileIsReadFromItsSection(int side)
    {
        var deck = new SmallDeck().Add($"PSHELL,1,1,5.,1,,1").Add($"PBARL,2,1,,BAR\n,4.,80.").Plate(12, 8, 100, (_, _) => 1);
        for (int bar = 0; bar < 12; bar++)
            deck.Add($"CBAR,{200 + bar},2,{deck.Node(100 * bar, 400)},{deck.Node(100 * bar + 100, 400)},0.,0.,1.\n,,,0.,0.,{side * 42.5},0.,0.,{side * 42.5}");
        deck.Hold("123456", (x, y, _) => x is 0 or 1200 || y is 0 or 800).Add($"PLOAD2,1,0.005,1,THRU,96").Check(tool, """
            rules: [none]
            parts:
              - {name: deck, properties: [1], role: plating, location: interior-deck, material: 5083-O}
              - {name: bar, properties: [2], role: secondary, location: interior-deck, material: 5083-O}
            """);
        var row = Row(tool, "bar span 1", "slenderness", "iacs-s35");
        Near(20, row["value"], 1e-9);
        Near(17.458, row["limit"], 1e-4);
        Assert.True(Usage("tripping", "bar") > 0);
        Assert.Single(tool.Checks("stiffener-capacity"));
    }

    // Euler's stress for a bar 60 x 6 with 300 x 6 of plating over 3 m is 46 MPa, and it carries about 100.
    [Theory]
    [InlineData("FB 60x6", "primary", "fail")]
    [InlineData("FB 60x6", "secondary", "fail")]
    [InlineData("T 160x8+80x10", "secondary", "pass")]
    public void ACompressedStiffenerBucklesWithItsPlating(string profile, string rank, string verdict)
    {
        Check($$"""
            plates:
              - {name: deck, z: 0, x: [0, 3000], y: [0, 600], thickness: 6, material: AH36, location: interior-deck,
                 members: [{name: longs, along: x, at: [0, 300, 600], profile: {{profile}}, side: -z, rank: {{rank}}}]}
            supports: [{x: 0, z: 0, fix: pinned}, {x: 3000, z: 0, fix: [uy, uz]}]
            load_cases: [{name: load, loads: [{force: [-700 kN/m, 0, 0], from: [3000, 0, 0], to: [3000, 600, 0]}]}]
            """);
        Assert.Equal(verdict, tool.Worst("stiffener-capacity", "longs")["verdict"]);
    }

    private int Check(string model, params string[] flags) => tool.RunModel("check", $"rules: [none]\n{model}", flags);

    private double Usage(string check, string part) => Tool.Number(tool.Worst(check, part)["usage"]);
}
