namespace FeSolver.Cli.Tests.Modes;

/// <summary>SOL 103 and SOL 105 decks, of masses on springs and of a pinned column, whose answers are known in closed form.</summary>
public sealed class ModeDeckTests : IDisposable
{
    private const double Length = 2000, Euler = Math.PI * Math.PI * 2e5 * 1e4 / (Length * Length);

    // Turned about every axis.
    private const string System9 = "CORD2R,9,,10.,20.,30.,11.,18.,32.\n,12.,22.,31.\n";

    private static readonly double Fundamental = Math.PI / 2 * Math.Sqrt(2e5 * 1e4 / (8e-9 * 100)) / (Length * Length);

    // It bends in one plane alone. Load 1 pushes it with 1000, and load 2 with 2000.
    private static readonly string Column = "MAT1,1,2.+5,,.3,8.-9\nPBAR,1,1,100.,1.+4,1.+4,1.+4\nSPC1,1,12,1\nSPC1,1,2,21\nSPC1,2,126,1\n"
        + "FORCE,1,21,,1000.,-1.\nFORCE,2,21,,2000.,-1.\nFORCE,3,21,,1000.,1.\n"
        + string.Concat(Enumerable.Range(1, 21).Select(node => $"GRID,{node},,{100 * (node - 1)}.,0.,0.,,345\n"))
        + string.Concat(Enumerable.Range(1, 20).Select(bar => $"CBAR,{bar},1,{bar},{bar + 1},0.,1.,0.\n"));

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    private static double Hertz(double stiffness, double mass) => Math.Sqrt(stiffness / mass) / (2 * Math.PI);

    private static void AllNear(IEnumerable<double> expected, IEnumerable<double> found, double share = 1e-3) =>
        Assert.Equal(expected, found, (a, b) => Math.Abs(a - b) <= share * Math.Abs(a));

    private string Deck(int solution, string control, string bulk) =>
        tool.Files.Write("model.bdf", $"SOL {solution}\nCEND\n{control}\nBEGIN BULK\n{bulk}\nENDDATA\n");

    private double[] Frequencies(string deck, params string[] flags) =>
        [.. tool.Succeed("modes", deck, ["--outputs", "csv", .. flags]).Rows("modes.csv").Select(row => Tool.Number(row["frequency"]))];

    private double[] Factors(string deck, params string[] flags) =>
        [.. tool.Succeed("buckle", deck, ["--outputs", "csv", .. flags]).Rows("buckling.csv").Select(row => Tool.Number(row["factor"]))];

    // The fundamental is 19.6 Hz.
    [Theory]
    [InlineData("EIGRL,7,,,3", new[] { 1, 2, 3 })]
    [InlineData("EIGRL,7,0.,0.,2,0,0,0.,MASS", new[] { 1, 2 })]
    [InlineData("EIGRL,7,,100.", new[] { 1, 2 })]
    [InlineData("EIGRL,7,30.,400.", new[] { 2, 3, 4 })]
    [InlineData("EIGRL,7,30.,400.,2", new[] { 2, 3 })]
    [InlineData("EIGRL,7,100.,,1", new[] { 3 })]
    [InlineData("EIGR,7,MGIV,,,,2\n,MAX", new[] { 1, 2 })]
    [InlineData("EIGR,7,INV,30.,200.,5", new[] { 2, 3 })]
    public void The_method_card_chooses_the_modes(string card, int[] waves) =>
        AllNear(waves.Select(n => n * n * Fundamental), Frequencies(Deck(103, "SPC = 1\nMETHOD = 7", Column + card)));

    [Fact]
    public void The_flag_goes_before_the_card_and_a_static_deck_gets_ten_modes()
    {
        Assert.Equal(4, Frequencies(Deck(103, "SPC = 1\nMETHOD = 7", Column + "EIGRL,7,,30.,1"), "--count", "4").Length);
        Assert.Equal(10, Frequencies(Deck(101, "SPC = 1\nLOAD = 1\nTEMP(LOAD) = 4", Column)).Length);
        Assert.Equal(10, Frequencies(Deck(105, "SPC = 1\nSUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 7", Column + "EIGRL,7,,,1")).Length);
    }

    // One rod has half of its mass at its tip when that is lumped, and a third when it is consistent.
    [Theory]
    [InlineData("", "", 2)]
    [InlineData("PARAM,COUPMASS,1", "", 3)]
    [InlineData("PARAM,COUPMASS,-1", "", 2)]
    [InlineData("PARAM,COUPMASS,1", "lumped", 2)]
    [InlineData("", "consistent", 3)]
    public void COUPMASS_or_the_flag_chooses_the_mass_and_WTMASS_scales_it(string parameter, string flag, double divisor)
    {
        string deck =
            Deck(103, "", $"GRID,1,,0.,0.,0.,,123456\nGRID,2,,10.,0.,0.,,23456\nMAT1,1,1000.,,.3,4.\nCONROD,1,1,2,1,2.\nPARAM,WTMASS,.25\n{parameter}");
        AllNear([Hertz(200, 20 / divisor)], Frequencies(deck, flag == "" ? [] : ["--mass", flag]), 1e-9);
    }

    // The springs lie along system 9, so a mass in other axes, or with a wrong sign, would change the frequencies.
    [Theory]
    [InlineData("CONM2,9,1,9,8.\n,10.,2.,10.,0.,0.,6.")]
    [InlineData("CONM1,9,1,9,8.,0.,8.,0.,0.\n,8.,0.,0.,0.,10.,0.,0.,0.\n,-2.,10.,0.,0.,0.,0.,0.,6.")]
    public void A_mass_has_its_inertias_in_its_own_axes(string card)
    {
        string springs =
            "CELAS2,1,100.,1,1\nCELAS2,2,200.,1,2\nCELAS2,3,300.,1,3\nCELAS2,6,900.,1,6\nCELAS2,4,400.,1,4,1,5\nCELAS2,5,500.,1,4\nCELAS2,7,500.,1,5\n";
        string deck = Deck(103, "", $"{System9}GRID,1,,1.,2.,3.,9\n{springs}PARAM,WTMASS,.5\n{card}");
        double[] expected = [.. new[] { Hertz(100, 4), Hertz(200, 4), Hertz(300, 4), Hertz(900, 3), Hertz(500, 4), Hertz(1300, 6) }.Order()];
        AllNear(expected, Frequencies(deck), 1e-7);
        Assert.Contains("no more than 6 modes", tool.Error);

        File.Copy(tool.Succeed("mesh",
            tool.Files.Write("loaded.bdf", File.ReadAllText(deck).Replace("103", "101").Replace("BEGIN BULK", "LOAD = 1\nBEGIN BULK\nGRAV,1,,1.,1.")),
            "--outputs", "summary").PathOf("mesh.bdf"), deck, overwrite: true);
        AllNear(expected, Frequencies(deck), 1e-7);
    }

    [Fact]
    public void Scalar_masses_act_on_a_freedom_or_on_the_difference_of_two_and_have_weight()
    {
        const string Bulk = "GRID,1,,0.,0.,0.,,23456\nGRID,2,,5.,0.,0.,,23456\nCELAS2,1,100.,1,1\nCELAS2,2,100.,2,1\n"
            + "CMASS2,3,4.,1,1\nCMASS1,4,8,,,2,1\nPMASS,7,1.,8,4.\nCMASS2,5,3.,1,1,2,1\nGRAV,1,,10.,1.";
        AllNear([Hertz(100, 10), Hertz(100, 4)], Frequencies(Deck(103, "", Bulk)), 1e-9);
        AllNear([0.4, 0.4],
            tool.Succeed("solve", Deck(101, "LOAD = 1", Bulk), "--outputs", "csv").Rows("displacements.csv").Select(row => Tool.Number(row["t1"])), 1e-9);
    }

    [Fact]
    public void A_free_deck_has_its_rigid_modes_unless_the_range_leaves_them_out()
    {
        double free = 22.37329 / (Math.PI * Math.PI) * Fundamental;
        AllNear([0, 0, 0, free], Frequencies(Deck(103, "METHOD = 7", Column + "EIGRL,7,,,4\nSUPORT,1,126\nPARAM,COUPMASS,1")));
        Assert.Equal(["rigid motion", "rigid motion", "rigid motion", ""], tool.Rows("modes.csv").Select(row => row["note"]));
        AllNear([free], Frequencies(Deck(103, "METHOD = 7", Column + "EIGRL,7,1.-6,,1\nPARAM,COUPMASS,1")));
    }

    [Theory]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 7\nSTATSUB = 1")]
    [InlineData("METHOD = 7\nSUBCASE 1\nLOAD = 1\nSUBCASE 2\nSTATSUB(PRELOAD) = 1")]
    public void STATSUB_preloads_the_vibration(string control) =>
        AllNear([Fundamental * Math.Sqrt(1 - 1000 / Euler)], Frequencies(Deck(103, $"SPC = 1\n{control}", Column + "EIGRL,7,,,1")));

    [Theory]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 7", 1000)]
    [InlineData("METHOD = 7\nSUBCASE 1\nLOAD = 1\nSUBCASE 2", 1000)]
    [InlineData("LOAD = 1\nMETHOD = 7", 1000)]
    [InlineData("LOAD = 1\nSUBCASE 1\nSUBCASE 2\nMETHOD = 7", 1000)]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nLOAD = 2\nSUBCASE 3\nMETHOD = 7\nSTATSUB = 2", 2000)]
    [InlineData("STATSUB = 2\nSUBCASE 1\nLOAD = 1\nSUBCASE 2\nLOAD = 2\nSUBCASE 3\nMETHOD = 7", 2000)]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nLOAD = 2\nSUBCOM 3\nSUBSEQ = 1., 2.\nSUBCASE 4\nMETHOD = 7\nSTATSUB(BUCKLING) = 3", 5000)]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 7\nSPC = 2", 4000)]
    [InlineData("SUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 8", 250)]
    public void A_buckling_subcase_takes_its_load_supports_and_method(string control, double eulerOverFactor) =>
        AllNear([Euler / eulerOverFactor], Factors(Deck(105, $"SPC = 1\n{control}", Column + "EIGRL,7,,,1\nEIGB,8,INV,6.,30.,1,1,1\n,MAX")));

    [Fact]
    public void A_preload_is_not_scaled_and_each_subcase_names_its_case()
    {
        const string Control = "SPC = 1\nSUBCASE 1\nLOAD = 1\nSUBCASE 2\nLOAD = 2\nSUBCASE 3\nMETHOD = 7\nSTATSUB(PRELOAD) = 2\nSTATSUB(BUCKLING) = 1\nSUBCASE 4\nMETHOD = 7\nSTATSUB = 2";
        AllNear([(Euler - 2000) / 1000, Euler / 2000], Factors(Deck(105, Control, Column + "EIGRL,7,,,1")));
        Assert.Equal([("1", "3"), ("2", "4")], tool.Rows("buckling.csv").Select(row => (row["case"], row["subcase"])));
        AllNear([Euler / 1000, Euler / 2000],
            Factors(Deck(105, "SPC = 1\nSUBCASE 1\nLOAD = 1\nMETHOD = 7\nSUBCASE 2\nLOAD = 2\nMETHOD = 7", Column + "EIGRL,7,,,1")));
    }

    [Fact]
    public void A_static_deck_has_each_case_buckled_and_one_in_tension_gets_a_message()
    {
        AllNear([Euler / 1000, 4 * Euler / 1000],
            Factors(Deck(101, "SPC = 1\nSUBCASE 1\nLOAD = 3\nLABEL = pull\nSUBCASE 2\nLOAD = 1", Column), "--count", "2"));
        Assert.Contains("nothing buckles under load case 'pull'", tool.Error);
        Assert.Equal(["1000", "along y", "11", "property 1"],
            new[] { "x", "direction", "node", "part" }.Select(column => tool.Rows("buckling.csv")[0][column]));

        tool.Succeed("buckle", Deck(101, "SPC = 1\nLOAD = 3", Column), "--quiet");
        Assert.Contains("no compression", tool.Error);
        Assert.False(File.Exists(tool.PathOf("buckling.csv")));
        Assert.Contains("No mode was found", File.ReadAllText(tool.PathOf("report.html")));
    }

    [Fact]
    public void A_column_of_one_element_is_warned_of()
    {
        const string Bulk =
            "MAT1,1,2.+5,,.3\nPBAR,1,1,100.,1.+4,1.+4,1.+4\nGRID,1,,0.,0.,0.,,123456\nGRID,2,,2000.,0.,0.,,23456\nCBAR,1,1,1,2,0.,1.,0.\nFORCE,1,2,,1.,-1.";
        Assert.Contains("model.bdf:9: warning: an element of property 1 is too long",
            tool.Succeed("buckle", Deck(101, "LOAD = 1", Bulk), "--outputs", "csv").Error);
    }

    [Fact]
    public void An_inertia_about_the_normal_of_one_shell_node_is_warned_of()
    {
        const string Bulk =
            "MAT1,1,2.+5,,.3,8.-9\nPSHELL,1,1,5.,1\nGRID,1,,0.,0.,0.,,123456\nGRID,2,,100.,0.,0.\nGRID,3,,100.,100.,0.\nGRID,4,,0.,100.,0.,,123456\n"
            + "CQUAD4,1,1,1,2,3,4\nCONM2,2,3,,.001\n,0.,0.,0.,0.,0.,50.";
        Frequencies(Deck(103, "", Bulk), "--count", "1");
        Assert.Contains("mode 1, at node 3, turns a shell about its normal", tool.Error);
    }

    [Theory]
    [InlineData("modes", 103, "METHOD = 9", "", 2, "model.bdf:4: METHOD 9 refers to EIGRL, EIGR or EIGB 9, which is not defined")]
    [InlineData("modes", 103, "METHOD = 7", "EIGRL,7,50.,20.", 2, "EIGRL 7: its range holds no positive value")]
    [InlineData("modes", 103, "METHOD = 7", "EIGRL,7,,,9000", 2, "the limit is 500")]
    [InlineData("modes", 103, "METHOD = 7", "EIGRL,7\n,ND=3", 2, "ND=3 on a continuation is not supported")]
    [InlineData("modes", 103, "METHOD = 7\nM2GG = ADDED", "EIGRL,7", 2, "M2GG is not supported")]
    [InlineData("modes", 103, "METHOD = 7", "EIGRL,7,,1.", 0, "has no mode from 0 to 1")]
    [InlineData("modes", 103, "SUBCASE 1\nLOAD = 4\nSUBCASE 2\nMETHOD = 7\nSTATSUB = 1", "EIGRL,7\nFORCE,4,21,,9000.,-1.", 3, "buckles under its preload")]
    [InlineData("buckle", 105, "SUBCASE 1\nLOAD = 1\nSUBCASE 2\nMETHOD = 7\nSTATSUB = 5", "EIGRL,7", 2, "STATSUB names subcase 5, which is not a static subcase")]
    [InlineData("buckle", 103, "METHOD = 7", "EIGRL,7", 2, "no static subcase to buckle under")]
    [InlineData("solve", 101, "SUBCASE 1\nLOAD = 1\nSUBCASE 2\nLOAD = 2\nSTATSUB = 1", "", 2, "STATSUB in a static subcase is not supported")]
    public void What_cannot_be_done_is_said_plainly(string command, int solution, string control, string cards, int status, string message)
    {
        Assert.Equal(status, tool.Run(command, Deck(solution, $"SPC = 1\n{control}", Column + cards), "--outputs", "csv"));
        Assert.Contains(message, tool.Error);
        Assert.False(File.Exists(tool.PathOf("modes.csv")) || File.Exists(tool.PathOf("buckling.csv")));
    }

    [Fact]
    public void A_deck_without_mass_is_refused()
    {
        Assert.Equal(2, tool.Run("modes", Deck(103, "SPC = 1", Column.Replace(",8.-9", ""))));
        Assert.Contains("the model has no mass", tool.Error);
    }
}
