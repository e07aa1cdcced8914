using static System.FormattableString;
using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

/// <summary>The <c>frequency</c> rows, against beam and plate theory in N, mm and tonne.</summary>
public sealed class FrequencyTests : IDisposable
{
    private const double Modulus = 70000, Poisson = 0.33, Density = 2.66e-9, KgPerSquareMetre = 1e-9;

    private const string Common = """
        rules: [none]
        materials: {alloy: {young: 70 GPa, poisson: 0.33, density: 2660 kg/m3, yield: 215 MPa, ultimate: 305 MPa}}
        load_cases: [{name: load, loads: [{pressure: 0.01 kPa, plate: deck}]}]
        """;

    private const string DeckPart = "rules: [none]\nparts:\n  - {name: deck, properties: [1], role: plating, location: interior-deck, material: 5083-O}\n";

    private readonly Tool tool = new();

    private List<Dictionary<string, string>> Rows => tool.Checks("frequency");

    private List<Dictionary<string, string>> Bays => Rows.FindAll(row => row["item"].Contains(" bay ", StringComparison.Ordinal));

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData(70, 0, "beam", "pass")]
    [InlineData(70, 60, "beam", "fail")]
    [InlineData(70, 60, "shell", "fail")]
    [InlineData(105, 60, "beam", "pass")]
    public void A_deck_that_spans_one_way_has_the_frequency_of_a_clamped_beam(double depth, double outfit, string members, string verdict)
    {
        int status = Check(OneWay(depth), Invariant($"{{outfit: {outfit} kg/m2, least_frequency: 15 Hz}}"), "--members", members);
        var row = Assert.Single(Bays);

        // Beam theory leaves out shear, in the web and in the plating.
        Near(ClampedBeam(depth, outfit), row["raw"], 0.04);
        Assert.Equal((verdict, verdict == "fail" ? 1 : 0), (row["verdict"], status));
        Near(15 / Tool.Number(row["raw"]), row["usage"], 1e-9);
    }

    // As a beam, the deck has 9.8 Hz.
    [Theory]
    [InlineData("{blades: 4, shaft_speed: 135 rpm}", "fail", "in the band of 7.2 to 10.8 Hz")]
    [InlineData("{blades: 4, shaft_speed: 105 rpm}", "pass", "above the band of 5.6 to 8.4 Hz")]
    [InlineData("{blades: 4, shaft_speed: 105 rpm, margin: 50 %}", "fail", "in the band of 3.5 to 10.5 Hz")]
    [InlineData("{blades: 3, shaft_speed: [100 rpm, 120 rpm], orders: [1, 2]}", "fail", "in the band of 8 to 14.4 Hz (order 2")]
    [InlineData("{frequency: 540 rpm}", "fail", "in the band of 7.2 to 10.8 Hz")]
    [InlineData("{from: 5 Hz, to: 9 Hz}", "pass", "above the band of 5 to 9 Hz")]
    public void A_mode_in_a_band_fails(string band, string verdict, string note)
    {
        Check(OneWay(70), $"{{outfit: 60 kg/m2, avoid: {band}}}", "--mesh-size", "200");
        var row = Assert.Single(Bays);
        Assert.Equal(verdict, row["verdict"]);
        Assert.Contains(note, row["note"]);
    }

    [Fact]
    public void A_grillage_has_the_orthotropic_plates_frequency_above_hundreds_of_panel_modes()
    {
        const double Side = 3200, Spacing = 400, Thickness = 0.8, AlongX = 4e6, AlongY = 2e6, BarArea = 300;
        var deck = new SmallDeck().Add($"PSHELL,1,1,{Thickness:F1},1").Plate(32, 32, 100, (_, _) => 1)
            .Add($"PBAR,2,1,{BarArea:F1},{AlongX:F1},{AlongX:F1},1000.").Add($"PBAR,3,1,{BarArea:F1},{AlongY:F1},{AlongY:F1},1000.");
        for (double at = Spacing; at < Side; at += Spacing) deck.Bars(2, (0, at, 0), (100, 0, 0), 32).Bars(3, (at, 0, 0), (0, 100, 0), 32);
        deck.Hold("123", (x, y, _) => x is 0 or Side || y is 0 or Side).Force(deck.Node(1600, 1600), 0, 0, -1);
        deck.Check(tool, DeckPart + "  - {name: bars, properties: [2, 3], role: secondary, location: interior-deck, material: 5083-O}\n"
            + "vibration: {outfit: 100 kg/m2, least_frequency: 5 Hz, most_modes: 20}");

        double mass = 100 * KgPerSquareMetre + 2.7e-9 * (Thickness + 2 * BarArea / Spacing);
        double expected = Math.PI / 2 * Math.Sqrt(Young * (AlongX + AlongY) / Spacing / mass) / (Side * Side);
        Near(expected, Assert.Single(Bays)["raw"], 0.02);
        Assert.Equal("pass", Bays[0]["verdict"]);

        // Each of the 64 panels has three modes or more below the deck's, and the verdict says that they are not judged.
        Assert.True(Navier(Spacing, Spacing / 2, Thickness, 100) < expected);
        Assert.Contains("single panels (64)", Assert.Single(Rows, row => row["verdict"] == "not-checked")["note"]);
    }

    [Fact]
    public void The_sag_of_the_panels_lowers_the_decks_frequency_as_in_the_whole_model()
    {
        string yaml = $"{Common}\n{OneWay(120, thickness: 5, span: 3500)}\nvibration: {{outfit: 100 kg/m2, least_frequency: 5 Hz}}";
        tool.RunModel("modes", yaml, "--count", "1");
        double whole = Tool.Number(tool.Rows("modes.csv")[0]["frequency"]);
        tool.RunModel("check", yaml);
        Near(whole, Assert.Single(Bays)["raw"], 0.02);
    }

    [Fact]
    public void A_soft_panel_is_named_with_the_clamped_plates_frequency()
    {
        Check("""
            plates:
              - {name: deck, z: 0, x: [0, 1200], y: [0, 800], thickness: 4, material: alloy, location: interior-deck,
                 members: [{name: bar, along: x, at: [400], profile: FB 150x10, side: -z, rank: secondary}]}
            supports: [{x: 0, fix: clamped}, {x: 1200, fix: clamped}, {y: 0, fix: clamped}, {y: 800, fix: clamped}]
            mesh: {size: 50}
            """, "{outfit: 30 kg/m2, least_frequency: 50 Hz}");
        double clamped = 3.561 * Math.Sqrt(Rigidity(4) / PerArea(4, 30) * (Math.Pow(1200, -4) + Math.Pow(400, -4) + 0.6047 / Math.Pow(1200 * 400, 2)));
        Near(clamped, Assert.Single(Rows, row => row["verdict"] == "not-checked")["raw"], 0.03);
        Assert.Equal("pass", Assert.Single(Bays)["verdict"]);
    }

    [Fact]
    public void A_half_model_fails_on_its_antisymmetric_mode()
    {
        double second = Navier(2000, 1500, 10, 20);
        Check("""
            plates: [{name: deck, z: 0, x: [0, 2000], y: [0, 1500], thickness: 10, material: alloy, location: interior-deck}]
            supports: [{x: 0, fix: pinned}, {x: 2000, fix: pinned}, {y: 1500, fix: pinned}, {y: 0, fix: symmetry}]
            """, Invariant($"{{outfit: 20 kg/m2, avoid: {{frequency: {second:F2} Hz, margin: 10 %}}}}"));
        AssertAntisymmetric(second);
    }

    [Fact]
    public void So_does_half_a_deck_in_metres()
    {
        double second = Navier(2000, 1500, 10, 20);
        var deck = new SmallDeck().Add($"MAT1,2,7.+10,,0.33,2660.").Add($"PSHELL,1,2,0.01,2").Plate(16, 12, 0.125, (_, _) => 1)
            .Hold("123", (x, y, _) => x is 0 or 2 || y == 1.5).Hold("246", (_, y, _) => y == 0);
        deck.Force(deck.Node(1, 0.5), 0, 0, -1);
        deck.Check(tool, Invariant($"units: N-m\n{DeckPart}vibration: {{outfit: 20 kg/m2, avoid: {{frequency: {second:F2} Hz, margin: 10 %}}}}"));
        AssertAntisymmetric(second);

        tool.Succeed("modes", tool.Files.PathOf("deck.yaml"), "--count", "1", "--outputs", "csv");
        Near(Navier(2000, 3000, 10, 20), tool.Rows("modes.csv")[0]["frequency"], 0.01);
        Assert.Contains("with 60 kg of outfit", tool.Out);
    }

    [Fact]
    public void Each_bay_has_its_own_mass_limit_and_modes()
    {
        Check("""
            plates: [{name: deck, z: 0, x: [0, 4500], y: [0, 1500], thickness: 10, material: alloy, location: interior-deck}]
            supports: [{x: 0, fix: clamped}, {x: 1500, fix: clamped}, {x: 3000, fix: clamped}, {x: 4500, fix: clamped}, {y: 0, fix: clamped}, {y: 1500, fix: clamped}]
            """, "{outfit: [20 kg/m2, {mass: 450 kg, x: [1.5 m, 3 m]}], least_frequency: [20 Hz, {frequency: 40 Hz, plate: deck, x: [3 m, 4.5 m]}]}");

        // Leissa's clamped square plate.
        static double Clamped(double outfit) => 35.99 / (2 * Math.PI * 1500 * 1500) * Math.Sqrt(Rigidity(10) / PerArea(10, outfit));
        Assert.Equal(["pass", "fail", "fail"], Bays.Select(row => row["verdict"]));
        Assert.Equal(["20", "20", "40"], Bays.Select(row => row["value"]));
        foreach (var (row, outfit) in Bays.Zip([20, 220, 20])) Near(Clamped(outfit), row["raw"], 0.02);
    }

    [Fact]
    public void A_slender_mast_does_not_lend_its_mode_to_the_deck()
    {
        // As a cantilever it has 3 Hz.
        string mast = "pillars: [{name: mast, from: [500, 0, 0], to: [500, 0, 2500], profile: TUBE 20x2, material: alloy}]";
        Check($"{OneWay(110)}\n{mast}", "{outfit: 60 kg/m2, least_frequency: 15 Hz}");
        Assert.Equal("pass", Assert.Single(Bays)["verdict"]);
    }

    [Fact]
    public void A_roof_that_sways_on_its_pillars_fails()
    {
        Check("""
            plates: [{name: deck, z: 2000, x: [0, 1000], y: [-500, 500], thickness: 40, material: alloy, location: house-top}]
            pillars: [{name: post, mirror: y, repeat: {count: 2, x: 800}, from: [100, 400, 0], to: [100, 400, 2000], profile: TUBE 40x3, material: alloy}]
            supports: [{z: 0, fix: clamped}]
            """, "{outfit: 100 kg/m2, least_frequency: 5 Hz}");
        double stiffness = 4 * 12 * Modulus * (Math.PI / 64 * (Math.Pow(40, 4) - Math.Pow(34, 4))) / Math.Pow(2000, 3);
        var row = Assert.Single(Bays);
        Near(Math.Sqrt(stiffness / (1e6 * PerArea(40, 100))) / (2 * Math.PI), row["raw"], 0.03);
        Assert.Equal("fail", row["verdict"]);
        Assert.Contains("(along ", row["note"]);
    }

    [Theory]
    [InlineData("T 180x6+80x8", 1)]
    [InlineData("T 260x6+100x10", 0)]
    public void The_sun_deck_has_a_bay_between_each_two_beams_and_passes_with_deeper_ones(string beams, int status)
    {
        string yaml = File.ReadAllText(Repository.PathOf("meshes/sun-deck.yaml")).Replace("T 180x6+80x8", beams);
        Assert.Equal(status, tool.Run("check", tool.Files.Write("model.yaml", yaml), "--outputs", "csv", "--mesh-size", "200"));
        Assert.Equal(["600", "1800", "3000", "4200", "5400"], Rows.Select(row => Invariant($"{Tool.Number(row["x"]):0}")));
    }

    [Fact]
    public void Modes_carries_the_outfit()
    {
        double Lowest(string key)
        {
            Assert.Equal(0, tool.RunModel("modes", $"{Common}\n{Plate(100)}\n{key}", "--count", "1"));
            return Tool.Number(tool.Rows("modes.csv")[0]["frequency"]);
        }

        Assert.Equal(Math.Sqrt(PerArea(10, 0) / PerArea(10, 50)), Lowest("vibration: {outfit: 200 kg}") / Lowest(""), 1e-6);
    }

    [Fact]
    public void A_quick_check_counts_them_as_not_checked()
    {
        Check(Plate(250), "{outfit: 0, least_frequency: 500 Hz}", "--quick");
        Assert.Equal("not-checked", Assert.Single(Rows)["verdict"]);
    }

    [Fact]
    public void Without_the_key_there_is_no_row()
    {
        Assert.Equal(0, tool.RunModel("check", $"{Common}\n{Plate(250)}"));
        Assert.Empty(Rows);
    }

    [Theory]
    [InlineData("{outfit: 0, avoid: {from: 200 Hz, to: 300 Hz}, most_modes: 2}", "the search stopped at 2 modes")]
    [InlineData("{outfit: 10 kg/m2}", "sets no limit")]
    public void What_is_not_known_does_not_pass(string key, string note)
    {
        Check(Plate(250), key);
        Assert.Equal("not-checked", Assert.Single(Rows)["verdict"]);
        Assert.Contains(note, Rows[0]["note"]);
    }

    [Fact]
    public void A_bay_that_is_one_shell_wide_does_not_pass()
    {
        var deck = new SmallDeck().Add($"PSHELL,1,1,5.,1").Plate(5, 4, 500, (_, _) => 1).Hold("123", (x, _, _) => x is 0 or 500 or 2500);
        deck.Force(deck.Node(1500, 1000), 0, 0, -1).Check(tool, $"{DeckPart}vibration: {{outfit: 0, least_frequency: 1 Hz}}");
        Assert.Equal(["not-checked", "pass"], Rows.Select(row => row["verdict"]));
        Assert.Contains("refine the mesh", Rows[0]["note"]);
    }

    [Theory]
    [InlineData("0", "the model has no mass")]
    [InlineData("1 kg/m2", "its plating has no mass")]
    public void A_deck_without_density_does_not_pass(string outfit, string note)
    {
        var deck = new SmallDeck().Add($"MAT1,2,69000.,,0.33").Add($"PSHELL,1,2,10.,2").Plate(6, 6, 200, (_, _) => 1).Hold("123", (x, _, _) => x is 0 or 1200);
        deck.Force(deck.Node(600, 600), 0, 0, -1).Check(tool, $"{DeckPart}vibration: {{outfit: {outfit}, least_frequency: 1 Hz}}");
        Assert.Equal("not-checked", Assert.Single(Rows)["verdict"]);
        Assert.Contains(note, Rows[0]["note"]);
    }

    [Theory]
    [InlineData("{least_frequency: 8}", "has no unit")]
    [InlineData("{least_frequncy: 8 Hz}", "least_frequency")]
    [InlineData("{outfit: -5 kg/m2}", "zero or more")]
    [InlineData("{outfit: {mass: 5 kg/m2, plate: dek}}", "'dek' is not known")]
    [InlineData("{outfit: {mass: 5 kg/m2, x: [9 m, 10 m]}}", "covers no deck")]
    [InlineData("{avoid: {blades: 5}}", "has no 'shaft_speed'")]
    [InlineData("{avoid: {from: 30 Hz, to: 20 Hz}}", "is not above 'from'")]
    [InlineData("{avoid: [20 Hz, 30 Hz]}", "needs keys")]
    [InlineData("{margin: 120 %}", "give 0 to 90 %")]
    [InlineData("8 Hz", "needs keys and values")]
    public void A_fault_is_named_with_its_line(string key, string message)
    {
        Assert.Equal(2, Check(Plate(500), key));
        Assert.Contains(message, tool.Error);
        Assert.Contains("model.yaml:9", tool.Error);
    }

    private static double Rigidity(double thickness) => Modulus * Math.Pow(thickness, 3) / (12 * (1 - Poisson * Poisson));

    private static double PerArea(double thickness, double outfit) => Density * thickness + outfit * KgPerSquareMetre;

    /// <summary>A simply supported plate's mode with half waves of these lengths.</summary>
    private static double Navier(double a, double b, double thickness, double outfit) =>
        Math.PI / 2 * (1 / (a * a) + 1 / (b * b)) * Math.Sqrt(Rigidity(thickness) / PerArea(thickness, outfit));

    private static double ClampedBeam(double depth, double outfit)
    {
        const double Span = 4000, Breadth = 400, Thickness = 6, Web = 8;
        double plate = Breadth * Thickness, bar = Web * depth, arm = (depth + Thickness) / 2;
        double inertia = (plate * Thickness * Thickness + bar * depth * depth) / 12 + plate * bar / (plate + bar) * arm * arm;
        double perLength = Density * bar + Breadth * PerArea(Thickness, outfit);
        return 22.37 / (2 * Math.PI * Span * Span) * Math.Sqrt(Modulus * inertia / perLength);
    }

    private static string OneWay(double depth, double thickness = 6, double span = 4000) => Invariant($$"""
        plates:
          - {name: deck, z: 0, x: [0, {{span}}], y: [-600, 600], thickness: {{thickness}}, material: alloy, location: interior-deck,
             members: [{name: bars, along: x, at: [-400, 0, 400], profile: FB {{depth}}x8, side: -z, rank: secondary}]}
        supports: [{x: 0, fix: clamped}, {x: {{span}}, fix: clamped}, {y: 600, mirror: y, fix: symmetry}]
        """);

    private static string Plate(double size) => Invariant($$"""
        plates: [{name: deck, z: 0, x: [0, 2000], y: [0, 2000], thickness: 10, material: alloy, location: interior-deck}]
        supports: [{x: 0, fix: pinned}, {x: 2000, fix: pinned}, {y: 0, fix: pinned}, {y: 2000, fix: pinned}]
        mesh: {size: {{size}}}
        """);

    private int Check(string structure, string vibration, params string[] flags)
    {
        int status = tool.RunModel("check", $"{Common}\n{structure}\nvibration: {vibration}", flags);
        Assert.True(status < 2 || structure == Plate(500), tool.Error);
        return status;
    }

    private void AssertAntisymmetric(double frequency)
    {
        var row = Assert.Single(Rows);
        Near(frequency, row["raw"], 0.015);
        Assert.Equal("fail", row["verdict"]);
        Assert.Contains("(antisymmetric)", row["note"]);
    }
}
