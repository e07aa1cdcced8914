using nietras.SeparatedValues;

namespace FeSolver.Cli.Tests.Checks;

/// <summary>The models of validation/checks against their hand calculations.</summary>
public sealed class CheckValidationTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("clamped-beam")]
    [InlineData("pinned-beam")]
    [InlineData("cantilever")]
    [InlineData("flexible-beams")]
    [InlineData("clamped-plate")]
    [InlineData("plate-buckling")]
    [InlineData("euler-pillar")]
    public void IsWithinThreePercent(string model) => Compare(model, _ => true);

    [Theory]
    [InlineData("clamped-beam")]
    [InlineData("pinned-beam")]
    [InlineData("cantilever")]
    public void IsWithinThreePercentWithMembersOfShells(string model) => Compare(model, check => check != "von-mises", "--members", "shell");

    [Theory]
    [InlineData("plate-buckling", "196 kN/m", "202 kN/m")]
    [InlineData("plate-buckling", "60.5 kN/m", "62 kN/m")]
    [InlineData("plate-buckling", "244 kN/m", "251 kN/m")]
    [InlineData("euler-pillar", "-62 kN", "-63 kN")]
    public void TheVerdictTurnsAtTheBucklingLoad(string model, string below, string above)
    {
        string text = File.ReadAllText(PathOf($"{model}.yaml"));
        tool.Succeed("check", PathOf($"{model}.yaml"), "--outputs", "summary");
        Assert.Equal(1, tool.Run("check", tool.Files.Write("more.yaml", text.Replace(below, above)), "--outputs", "csv"));
        Assert.Equal("buckling", Assert.Single(tool.Rows("checks.csv"), row => row["verdict"] == "fail" && row["check"] != "stability")["check"]);
    }

    // The plating's own bending is p b^4 / 8 D = 0.045 mm, on a beam that sags 4.81 mm under 1 kPa and may sag 4800 / 625 = 7.68 mm.
    [Theory]
    [InlineData("1.57 kPa", 0)]
    [InlineData("1.62 kPa", 1)]
    public void TheVerdictTurnsAtTheBeamsDeflectionWhichIsNotItsPlatings(string pressure, int status)
    {
        string text = File.ReadAllText(PathOf("pinned-beam.yaml")).Replace("1 kPa", pressure);
        Assert.Equal(status, tool.Run("check", tool.Files.Write("beam.yaml", text), "--outputs", "csv"));
        Assert.All(tool.Rows("checks.csv").Where(row => row["check"] == "panel-deflection"), row => Assert.InRange(Tool.Number(row["value"]), 0.07, 7.68 / 10));
    }

    // With 300 x 6 of plating I = 398.5 cm4 and Z = 50.46 cm3, so w l^2 / 8 Z = 17.12 MPa. The tube touches the plate along a line.
    [Fact]
    public void ATubeOnPlatingHasItsBendingStress()
    {
        string text = File.ReadAllText(PathOf("pinned-beam.yaml")).Replace("T 120x5+60x6", "TUBE 100x5");
        tool.Run("check", tool.Files.Write("tube.yaml", text), "--outputs", "csv");
        SmallDeck.Near(17.12, Assert.Single(tool.Rows("checks.csv"), row => (row["part"], row["check"]) == ("beam", "von-mises"))["value"], 0.03);
    }

    private static string PathOf(string name) => Repository.PathOf($"validation/checks/{name}");

    private void Compare(string model, Func<string, bool> isCompared, params string[] flags)
    {
        Assert.True(tool.Run("check", PathOf($"{model}.yaml"), ["--outputs", "csv", .. flags]) < 2, tool.Error);
        var rows = tool.Rows("checks.csv");
        int compared = 0;
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(PathOf("expected.csv"));
        foreach (var line in reader)
        {
            string[] cells = line[["model", "case", "part", "check", "column", "reference"]].ToStringsArray();
            if (cells[0] != model || !isCompared(cells[3])) continue;
            var worst = rows.Where(row => (row["case"], row["part"], row["check"]) == (cells[1], cells[2], cells[3])).MaxBy(row => Tool.Number(row[cells[4]]))!;
            SmallDeck.Near(Tool.Number(cells[5]), worst[cells[4]], 0.03);
            compared++;
        }

        Assert.NotEqual(0, compared);
    }
}
