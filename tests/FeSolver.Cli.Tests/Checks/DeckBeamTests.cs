using static FeSolver.Cli.Tests.Checks.SmallDeck;

namespace FeSolver.Cli.Tests.Checks;

/// <summary>Members of beam elements in decks, against beam theory. The bar is 20 wide and 100 deep.</summary>
public sealed class DeckBeamTests : IDisposable
{
    private const double Inertia = 20 * 1e6 / 12, Modulus = Inertia / 50, Span = 4000;
    private const string Part = "parts: [{name: bar, properties: [1], role: primary, location: interior-deck, material: 5083-O}]\n", Lr = "rules: [lr-2022]\n" + Part;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("lr-2022", 0.60 * 125, 0.60 * 125 / 1.7320508)]
    [InlineData("rina-2013", 0.88 * 125, 0.577 * 125)]
    [InlineData("abs-2000", 0.70 * 125, null)]
    [InlineData("abs-2022", 125 / 1.67, null)]
    public void TheVerdictAndTheExitStatusTurnAtEachSocietysLimit(string rule, double stress, double? shear)
    {
        foreach (var (usage, status) in new[] { (0.999, 0), (1.001, 1) })
        {
            var deck = Bar(4).Hold("123456", (x, _, _) => x == 0);
            Assert.Equal(status, deck.Force(deck.Node(Span), usage * stress * 2000, 0, 0).Check(tool, $"rules: [{rule}]\n{Part}"));
            Near(usage, Row(tool, "bar", "von-mises", rule)["usage"], 1e-6);
        }

        Assert.Equal(shear, tool.Rows("checks.csv").Find(row => row["check"] == "shear") is { } found ? Tool.Number(found["limit"]) : null, (a, b) => a == b || Math.Abs(a - b ?? 1) < 1e-4);
        Near(Span / (rule == "lr-2022" ? 625 : 100), Row(tool, "bar span 1", "deflection", rule)["limit"], 1e-9);
    }

    [Fact]
    public void ASpanIsMeasuredFromItsChordEvenWithNoNodeAtItsMiddle()
    {
        var deck = Loaded(5, 0.1).Hold("1234", (x, _, _) => x == 0).Hold("23", (x, _, _) => x == Span);
        deck.Add($"SPCD,1,{deck.Node(Span)},3,-50.").Check(tool, Lr);
        var row = Row(tool, "bar span 1", "deflection");
        Near(5 * 0.1 * Math.Pow(Span, 4) / (384 * Young * Inertia), row["value"], 0.005);
        Near(Span / 625, row["limit"], 1e-9);
    }

    [Fact]
    public void OneElementShowsItsInnerMomentButNotItsDeflection()
    {
        var deck = Bar(1).Hold("1234", (x, _, _) => x == 0).Hold("23", (x, _, _) => x == Span).Add($"PLOAD1,1,1,FZ,FR,0.3,-1000.");
        Assert.Equal(0, deck.Check(tool, Lr));
        Near(1000 * Span * 0.3 * 0.7 / Modulus, Row(tool, "bar", "normal")["value"], 1e-6);
        Assert.Equal("not-checked", Row(tool, "bar span 1", "deflection")["verdict"]);
        Assert.Equal(1, deck.Check(tool, Lr, "--strict"));
    }

    [Fact]
    public void OneElementShowsTheMomentOfItsOwnWeight()
    {
        Bar(1).Hold("1234", (x, _, _) => x == 0).Hold("23", (x, _, _) => x == Span).Add($"GRAV,1,,9810.,0.,0.,-1.").Check(tool, Lr);
        Near(2.7e-9 * 2000 * 9810 * Span * Span / 8 / Modulus, Row(tool, "bar", "normal")["value"], 1e-6);
    }

    [Fact]
    public void AnOverhangIsACantileverWhoseRootTurns()
    {
        var deck = Bar(16).Hold("1234", (x, _, _) => x == 0).Hold("3", (x, _, _) => x == 3000).Hold("2", (_, _, _) => true);
        deck.Force(deck.Node(Span), 0, 0, -1000).Check(tool, Lr);
        var row = Row(tool, "bar span 2", "deflection");
        double bending = 1e12 / (3 * Young * Inertia);
        Near(4 * bending, row["value"], 0.01);
        Near(1000.0 / 625, row["limit"], 1e-9);
        Near(3 * bending, row["note"].Split(' ')[1], 0.01);
    }

    [Fact]
    public void HalfASpanIsMirrored()
    {
        Loaded(4, 0.01).Hold("234", (x, _, _) => x == 0).Hold("156", (x, _, _) => x == Span).Hold("2", (_, _, _) => true).Check(tool, Lr);
        var row = Row(tool, "bar span 1", "deflection");
        Near(5 * 0.01 * Math.Pow(2 * Span, 4) / (384 * Young * Inertia), row["value"], 0.005);
        Near(2 * Span / 625, row["limit"], 1e-9);
    }

    [Fact]
    public void AGirderEndsAStiffenersSpanButNotTheOtherWayRound()
    {
        var deck = Bar(8).Add($"PBARL,2,1,,BAR\n,5.,40.").Bars(2, (2000, -1000, 0), (0, 250, 0), 8).Hold("123456", (x, y, _) => x is 0 or Span || Math.Abs(y) == 1000);
        deck.Force(deck.Node(2000), 0, 0, -100).Check(tool, Lr.Replace("}]", "}, {name: stiffener, properties: [2], role: secondary, location: side, material: 5083-O}]"));
        var limits = tool.Rows("checks.csv").Where(row => row["check"] == "deflection").Select(row => (row["item"], Tool.Number(row["limit"])));
        Assert.Equal([("bar span 1", Span / 625), ("stiffener span 1", 1000.0 / 400), ("stiffener span 2", 1000.0 / 400), ("stiffener span 1 to 2", 2000.0 / 400)], limits);
    }

    [Fact]
    public void VonMisesStressPutsShearWhereItActs()
    {
        // In a stub the shear at the neutral axis, 1.5 V / A, governs; bending at the root is half of that.
        var deck = new SmallDeck().Add($"PBARL,1,1,,BAR\n,20.,100.").Bars(1, default, (12.5, 0, 0), 1).Hold("123456", (x, _, _) => x == 0);
        deck.Force(deck.Node(12.5), 0, 0, 20000).Check(tool, Lr);
        Near(Math.Sqrt(3) * 15, Row(tool, "bar", "von-mises")["value"], 1e-4);
    }

    [Fact]
    public void ABarWithoutStressPointsCannotPassInBending()
    {
        var deck = new SmallDeck().Add($"PBAR,1,1,2000.,1.6+6,6.6+4,2.+5").Bars(1, default, (250, 0, 0), 4).Hold("123456", (x, _, _) => x == 0);
        deck.Force(deck.Node(1000), 0, 0, -10).Check(tool, Lr);
        var row = Row(tool, "bar", "von-mises");
        Assert.Equal("not-checked", row["verdict"]);
        Assert.Contains("no stress points", row["note"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("12", 1)]
    [InlineData("", 2)]
    public void APillarBucklesAtEulersLoadAboutItsWeakAxis(string head, double lengthFactor)
    {
        double euler = Math.PI * Math.PI * Young * (100 * 8000 / 12.0) / Math.Pow(lengthFactor * 2000, 2);
        foreach (var (usage, status) in new[] { (0.99, 0), (1.01, 1) })
        {
            var deck = new SmallDeck().Add($"PBARL,1,1,,BAR\n,20.,100.").Bars(1, default, (0, 0, 500), 4).Hold("123456", (_, _, z) => z == 0).Hold(head, (_, _, z) => z == 2000 && head != "");
            deck.Force(deck.Node(0, 0, 2000), 0, 0, -usage * 0.65 * euler);
            Assert.Equal(status, deck.Check(tool, "rules: [rina-2013]\nparts: [{name: pillar, properties: [1], role: pillar, material: 5083-O}]"));
            Near(usage, Row(tool, "pillar", "buckling", "kr-14")["usage"], 1e-6);
        }
    }

    [Fact]
    public void ADeckInMetresIsJudgedInMegapascalsAndMillimetres()
    {
        var deck = new SmallDeck().Add($"MAT1,2,69.+9,,0.33\nPBARL,1,2,,BAR\n,0.02,0.1").Bars(1, default, (0.25, 0, 0), 8).Hold("123456", (x, _, _) => x == 0);
        const string Spans = "spans: [{name: arm, part: bar, from: [0, 0, 0], to: [2, 0, 0], cantilever: true}]";
        Assert.Equal(0, deck.Force(deck.Node(2), 0, 0, -100).Check(tool, $"units: N-m\n{Lr}{Spans}"));
        Near(100 * 2000 / Modulus, Row(tool, "bar", "von-mises")["value"], 1e-6);
        var row = Row(tool, "arm", "deflection");
        Near(100 * 8e9 / (3 * Young * Inertia), row["value"], 0.005);
        Assert.Equal(("3.2", "2"), (row["limit"], row["x"]));

        Assert.Equal(2, deck.Check(tool, Lr));
        Assert.Contains("check 'units'", tool.Error, StringComparison.Ordinal);
    }

    private static SmallDeck Bar(int count) => new SmallDeck().Add($"PBARL,1,1,,BAR\n,20.,100.").Bars(1, default, (Span / count, 0, 0), count);

    private static SmallDeck Loaded(int count, double load) =>
        Enumerable.Range(1, count).Aggregate(Bar(count), (deck, element) => deck.Add($"PLOAD1,1,{element},FZ,FR,0.,{-load:F4},1.,{-load:F4}"));
}
