using FeSolver.Cli.Tests.Checks;

namespace FeSolver.Cli.Tests.Scantlings;

/// <summary>The area that a pillar carries, read back from its load under RINA's 6.21 kPa.</summary>
public sealed class PillarLoadTests : IDisposable
{
    private const string Tube = "profile: TUBE 100x6, material: 6082-T6", Plating = "thickness: 6, material: 5083-O";
    private const string Ends = "{x: 0, fix: clamped}, {x: 8000, fix: clamped}";
    private const string Post = $"{{name: post, from: [4000, 0, 0], to: [4000, 0, 2700], {Tube}}}";
    private const string Deck = $"{{name: deck, z: 2700, x: [0, 8000], y: [-500, 500], {Plating}, location: interior-deck}}";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void APillarTakesHalfTheWayToEachSupportAndMayCarryWhatTheWorkedExampleAllows()
    {
        Assert.Equal(4, Area(Deck, Post, Ends), 0.05);
        var row = Assert.Single(tool.Checks("area", "scantlings.csv"));
        SmallDeck.Near(4 * 6.21 / 96.2, row["usage"], 0.015);
        Assert.Contains("kr-14", row["note"], StringComparison.Ordinal);
        Area(Deck, Post.Replace("100x6", "60x4"), Ends);
        Assert.Equal("fail", Assert.Single(tool.Checks("area", "scantlings.csv"))["verdict"]);
    }

    [Theory]
    [InlineData("[0, 2700]", 3)]
    [InlineData("[2400, 2700]", 4)]
    [InlineData("[2700, 3700]", 4)]
    public void OnlyAWallThatStandsOnSomethingTakesLoadOffIt(string height, double area) =>
        Assert.Equal(area, Area($"{Deck}, {{name: wall, x: 6000, y: [-500, 500], z: {height}, {Plating}, location: bulkhead}}", Post, Ends), 0.05);

    [Fact]
    public void APostThatHangsInTheAirTakesNothingButTheLeastLoad()
    {
        Assert.Equal(4, Area(Deck, $"{Post}, {{name: idle, from: [5000, 0, 1000], to: [5000, 0, 2700], {Tube}}}", Ends), 0.05);
        Assert.Equal(5, Load("idle"), 1e-9);
    }

    [Theory]
    [InlineData(4000, 8)]
    [InlineData(5000, 8)]
    [InlineData(7000, 5)]
    public void ThePillarAboveIsAddedWhereverItStands(int x, double area)
    {
        string upper = Deck.Replace("deck, z: 2700", "upper, z: 5400");
        Assert.Equal(area, Area($"{Deck}, {upper}", $"{Post}, {{name: above, from: [{x}, 0, 2700], to: [{x}, 0, 5400], {Tube}}}", Ends), 0.1);
    }

    [Fact]
    public void AWallAboveAndAHangingDeckBothLoadIt()
    {
        string wall = $"{{name: wall, x: 4000, y: [-500, 500], z: [2700, 5400], {Plating}, location: bulkhead}}";
        Assert.Equal(8, Area($"{Deck}, {Deck.Replace("deck, z: 2700", "upper, z: 5400")}, {wall}", Post, Ends), 0.1);

        string platform = $"{{name: platform, z: 1000, x: [4200, 5200], y: [-500, 500], {Plating}, location: interior-deck}}";
        Assert.Equal(5, Area($"{Deck}, {platform}", $"{Post}, {{name: hanger, from: [4700, 0, 1000], to: [4700, 0, 2700], {Tube}}}", Ends), 0.1);
        Assert.Equal(6.21, Load("hanger"), 0.01);
    }

    [Fact]
    public void AGirderBringsItsLoadWidthPastWallsThatAreNearer()
    {
        // Half of each 4 m span, by half the 3 m between the sides.
        string deck = Deck.Replace("[-500, 500]", "[-1500, 1500], members: [{name: girder, along: x, at: [0], profile: T 200x6+100x10, side: -z, rank: primary}]");
        Assert.Equal(4 * 1.5, Area(deck, Post, $"{Ends}, {{y: 1500, mirror: y, fix: clamped}}"), 0.05);
    }

    [Fact]
    public void APillarOnAPlaneOfSymmetryCarriesBothHalves() =>
        Assert.Equal(4, Area(Deck.Replace("[-500, 500]", "[0, 500]"), Post, $"{Ends}, {{y: 0, fix: symmetry}}"), 0.05);

    [Fact]
    public void ADeckOfGuessedLocationLeavesItsPillarNotChecked()
    {
        Area(Deck.Replace(", location: interior-deck", ""), Post, Ends);
        Assert.Equal("not-checked", Assert.Single(tool.Checks("area", "scantlings.csv"))["verdict"]);
    }

    [Fact]
    public void PillarsAloneCarryAllOfEveryDeckWhereverTheyStand()
    {
        var random = new Random(16);
        string Posts(string name, int foot, int count) => string.Join(", ", Enumerable.Range(0, count).Select(number =>
        {
            int x = 2000 * number + random.Next(100, 1900), y = random.Next(-400, 400);
            return $"{{name: {name}{(number == 0 ? "" : number)}, from: [{x}, {y}, {foot}], to: [{x}, {y}, {foot + 2700}], {Tube}}}";
        }));

        for (int trial = 0; trial < 6; trial++)
        {
            Area($"{Deck}, {Deck.Replace("deck, z: 2700", "upper, z: 5400")}", $"{Posts("post", 0, 4)}, {Posts("above", 2700, 3)}", "{z: 2700, x: 0, fix: [ux]}");
            double[] Loads(string name) => [.. tool.Rows("scantlings_explained.csv")
                .Where(row => row["item"].StartsWith(name, StringComparison.Ordinal) && row["symbol"] == "W").Select(row => Tool.Number(row["value"]))];
            Assert.Equal(8 * 6.21, Loads("above").Sum(), 1e-6);

            // A pillar above is counted in full on the nearest below, and by up to half again on the next.
            Assert.InRange(Loads("post").Sum(), 16 * 6.21, 20 * 6.21);
        }
    }

    private double Area(string plates, string pillars, string supports)
    {
        tool.RunModel("scantlings", $"rules: [rina-2013]\nplates: [{plates}]\npillars: [{pillars}]\nsupports: [{{z: 0, fix: clamped}}, {supports}]", "--explain");
        Assert.DoesNotContain("error", tool.Error, StringComparison.Ordinal);
        return Load("post") / 6.21;
    }

    private double Load(string pillar) => Tool.Number(tool.Rows("scantlings_explained.csv").Single(row => row["item"] == pillar && row["symbol"] == "P")["value"]);
}
