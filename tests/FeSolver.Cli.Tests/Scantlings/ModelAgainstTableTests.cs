using System.Text;

namespace FeSolver.Cli.Tests;

/// <summary>The 57 m example and the same members in a table must get the same requirements.</summary>
public sealed class ModelAgainstTableTests
{
    private const string Rules = "lr-2022,rina-2013,abs-2022";

    // Read off the model file by hand, as a yard would off its drawings. The aft perpendicular is 4.8 m aft of frame 0.
    private const string Typed = """
        name,location,tier,from aft (m),above keel (m),rank,spacing,span,ends,thickness,profile,material
        upper beams FR10 span 2,interior-deck,1,16.8,8.15,primary,1200,4 m,clamped,5,T 150x5+80x8,5083-H321
        upper fore beams FR28 span 2,weather-deck,1,38.4,8.15,primary,1200,4 m,clamped,5,T 180x5+80x8,5083-H321
        upper longitudinals y=1200 span 10,interior-deck,1,16.2,8.15,secondary,400,1.2 m,partly-fixed,5,FB 70x6,5083-H321
        tier 1 frames FR10 port span 1,side,1,16.8,6.8,primary,1200,2.7 m,clamped,5,T 150x5+60x6,5083-H321
        tier 1 front stiffeners y=400 span 1,front,1,39.6,6.8,secondary,400,2.7 m,partly-fixed,7,T 110x5+50x6,5083-H321
        top beams FR15 span 1,house-top,3,22.8,13.15,primary,1200,4.8 m,clamped,4,T 200x5+100x8,5083-H321
        tier 1 front panel 3,front,1,39.6,6.8,plating,400,2.7 m,,7,,5083-H321
        """;

    private static readonly string Model = Repository.PathOf("meshes/superstructure-57m.yaml");

    [Fact]
    public void RequirementsAreTheSame()
    {
        using var tool = new Tool();
        List<Dictionary<string, string>> Run(string input, params string[] flags)
        {
            Assert.True(tool.Run("scantlings", input, ["--rules", Rules, "--outputs", "csv", "--quiet", .. flags]) is 0 or 1, tool.Error);
            return [.. tool.Rows("scantlings.csv").Where(row => row["check"] is "thickness" or "modulus" or "inertia" or "web-area")];
        }

        var ofModel = Run(Model).ToDictionary(row => (row["rule"], row["item"], row["check"]));
        var every = new StringBuilder("name,location,tier,x (mm),z (mm),rank,spacing,span,ends,thickness,material,profile,opening factor\n");
        foreach (var item in tool.Rows("scantlings_details.csv").Where(row => row["rule"] == "abs-2022"))
        {
            var place = ofModel[("abs-2022", item["item"], item["rank"] == "plating" ? "thickness" : "modulus")];
            string[] sizes = ["rank", "spacing_mm", "span_mm", "ends", "thickness_mm", "material", "profile", "opening_factor"];
            every.AppendJoin(',', [item["item"], item["location"], item["tier"], place["x"], place["z"], .. sizes.Select(column => item[column])]).Append('\n');
        }

        var typed = Run(tool.Files.Write("typed.csv", Typed), "--vessel", Model);
        var exported = Run(tool.Files.Write("every.csv", every.ToString()), "--vessel", Model);
        Assert.Equal((6 * 5 + 3, ofModel.Count), (typed.Count, exported.Count));
        foreach (var row in typed.Concat(exported))
        {
            string ours = ofModel[(row["rule"], row["item"], row["check"])]["required"];
            Assert.True(ours == row["required"] || Math.Abs(Tool.Number(ours) / Tool.Number(row["required"]) - 1) < 1e-9, $"{row["item"]} {row["check"]}: {ours}, {row["required"]}");
        }
    }
}
