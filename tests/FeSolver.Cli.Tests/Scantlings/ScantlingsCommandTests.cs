using ClosedXML.Excel;

namespace FeSolver.Cli.Tests;

public sealed class ScantlingsCommandTests : IDisposable
{
    private const string Header = "name,location,from aft (m),rank,spacing (mm),span (m),ends,thickness,profile,material\n";
    private const string Beam = "beam,interior-deck,20,primary,1000,2.99,clamped,5,T 110x4+60x5,5083-O\n";

    private static readonly string Vessel = Repository.PathOf("meshes/tables/vessel.yaml");

    private readonly Tool tool = new();

    [Fact]
    public void TheWorkbookAndTheCsvTemplatesGiveTheSameResults()
    {
        string fromCsv = File.ReadAllText(tool.Succeed("scantlings", Vessel).PathOf("scantlings.csv"));
        Assert.Equal(fromCsv, File.ReadAllText(tool.Succeed("scantlings", Repository.PathOf("meshes/tables/scantlings.xlsx")).PathOf("scantlings.csv")));
        Assert.Equal("", tool.Error);
        Assert.StartsWith("rule,item,check,required,provided,unit,verdict,", fromCsv);

        using var book = new XLWorkbook(tool.PathOf("results.xlsx"));
        Assert.Equal(tool.Rows("scantlings.csv").Select(row => row["item"]), book.Worksheet("scantlings").Column(2).CellsUsed().Skip(1).Select(cell => cell.GetText()));
        Assert.Equal(1, tool.Run("scantlings", Repository.PathOf("meshes/tables/stiffeners.csv"), "--strict"));
        Assert.Contains("5 not checked", tool.Out);
    }

    [Fact]
    public void OneFileMayHoldTheVesselThePlatesAndTheStiffeners()
    {
        tool.Succeed("scantlings", tool.Files.Write("all.csv", """
            Scantlings of hull 57
            Rules;LR-2022
            Rule length (m);52,282
            LWL;m;54,464
            Speed;16,5 kn
            Draugth;2,95;m
            Material:;5083 O
            lr-2022.stress.member.deck;0,65

            Item;Location;Panel width [m];Panel length [m];Thickness
            saloon;Interior deck;1,2;0,4;5

            No.;Location;Hierarchy;Spacing;Span [m];End support;Plate thickness;Profile;Web height;Web thickness;Flange width;Flange thickness
            7;interior deck;Primary;1000;2,99;fixed;5;tee;110;4;60;5
            """));
        var rows = tool.Rows("scantlings.csv");
        Assert.Equal(3.4035, Tool.Number(rows[0]["required"]), 1e-4);
        Assert.Equal(41.7407 * 0.6 / 0.65, Tool.Number(rows[1]["required"]), 1e-4);
        Assert.Equal(48.4893, Tool.Number(rows[1]["provided"]), 1e-4);
        Assert.Equal(("", "stress.member.deck is overridden"), (rows[0]["note"], rows[1]["note"]));
        Assert.Contains("cell A6: 'Draugth' is not a known particular and is ignored; did you mean 'draught'?", tool.Error);
        Assert.Matches(@"stress\.member\.deck\s+0\.65\s+0\.6 ", tool.Out);
    }

    [Fact]
    public void ExplainPutsTheNumbersIn()
    {
        tool.Succeed("scantlings", tool.Files.Write("beams.csv", Header + Beam), "--vessel", Vessel, "--rules", "lr-2022", "--explain");
        Assert.Contains("Z = N ΦZ p s l^2 / (fσ σa) = 1 × 0.0833333 × 4.20204 × 1000 × 2.99^2 / (0.6 × 125) = 41.7407 cm3", tool.Out);
    }

    [Fact]
    public void EveryFaultyCellIsListedAtOnce()
    {
        string faulty = "beam,interior dek,20,primary,1000,2990,,5,T 110x4,5083-X\nbeam,side,28000,primary,1000,2.99,clamped,5,FB 50x6,5083-O\n";
        Assert.Equal(2, tool.Run("scantlings", tool.Files.Write("beams.csv", Header + Beam + faulty), "--vessel", Vessel));
        Assert.All(["B3", "F3", "G3", "I3", "J3", "C4"], cell => Assert.Contains($"beams.csv:{cell[1]}: cell {cell} (", tool.Error));
        Assert.False(Directory.Exists(tool.Folder));
    }

    [Fact]
    public void NamesakesStayApartAndAnAssumedPositionIsSaid()
    {
        string side = "beam,side,,primary,1000,2.68,clamped,5,T 130x6+80x8,5083-O\n";
        tool.Succeed("scantlings", tool.Files.Write("beams.csv", Header + Beam + side), "--vessel", Vessel, "--rules", "abs-2022");
        Assert.Equal(["beam", "beam (row 3)"], tool.Rows("scantlings.csv").Select(row => row["item"]));
        Assert.Contains("taken amidships", tool.Error);
        Assert.Contains("taken at the main deck", tool.Error);
    }

    [Theory]
    [InlineData(Header + Beam, "particulars are not given")]
    [InlineData("rule length,52,m\n" + Header + Beam, "no rule set")]
    [InlineData("rules,abs-2022\nrule length,120,m\n" + Header + Beam, "nothing could be checked")]
    [InlineData("rules,abs-2022\nrule length,52,3,m\n" + Header + Beam, "is not a length")]
    [InlineData("rules,abs-2022\nrule length,52,m\n" + Header, "no plate or member")]
    [InlineData("", "no row of headings")]
    public void ATableThatCannotBeJudgedIsNoPass(string text, string message)
    {
        Assert.Equal(2, tool.Run("scantlings", tool.Files.Write("beams.csv", text)));
        Assert.Contains(message, tool.Error);
    }

    public void Dispose() => tool.Dispose();
}
