using FeSolver.Fem.Geometry;
using FeSolver.Fem.Statics;
using FeSolver.IO.Input;
using nietras.SeparatedValues;

namespace FeSolver.Cli.Tests.Grillage;

/// <summary>The models of validation/grillage against their closed forms and against the shell model.</summary>
public sealed class GrillageValidationTests(Xunit.Abstractions.ITestOutputHelper output) : IDisposable
{
    private readonly Tool tool = new();

    public static string PathOf(string name) => Repository.PathOf($"validation/grillage/{name}");

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("crossing-beams")]
    [InlineData("continuous-beam")]
    [InlineData("elastic-ends")]
    [InlineData("through-secondaries")]
    public void MatchesTheClosedForm(string model)
    {
        Assert.True(tool.Run("grillage", PathOf($"{model}.yaml"), "--plate", "deck", "--outputs", "csv") < 2, tool.Error);
        var rows = tool.Rows("grillage.csv");
        int compared = 0;
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(PathOf("expected.csv"));
        foreach (var line in reader)
        {
            string[] cells = line[["model", "case", "member", "x", "y", "column", "reference"]].ToStringsArray();
            if (cells[0] != model) continue;
            var there = rows.FindAll(row => row["case"] == cells[1] && row["member"].StartsWith(cells[2], StringComparison.Ordinal)
                && PointOf(row).DistanceTo(new(Tool.Number(cells[3]), Tool.Number(cells[4]), 0)) < 1e-7);
            Assert.NotEmpty(there);
            Assert.All(there, row => Assert.Equal(1, Tool.Number(row[cells[5]]) / Tool.Number(cells[6]), 1e-9));
            compared++;
        }

        Assert.NotEqual(0, compared);
    }

    // Hinged members sag all along, where the plating helps most, and the grillage counts only the rule's breadth of it. So the grillage
    // must be the softer, by no more than the whole plating could add: 20 % to a beam's inertia, and 18 % to a girder's.
    [Theory]
    [InlineData("clamped", 0.9, 1.1)]
    [InlineData("[uz]", 1, 1.2)]
    public void ARegularDeckDeflectsNearlyAsTheShellModelDoes(string fix, double least, double most)
    {
        string path = tool.Files.Write("deck.yaml", File.ReadAllText(PathOf("regular-deck.yaml")).Replace("fix: clamped", $"fix: {fix}")
            .Replace("supports:", "supports:\n  - {x: 0, y: 0, z: 0, fix: [ux, uy]}\n  - {x: 7200, y: 0, z: 0, fix: [uy]}").Replace("size: 100", "size: 150"));
        Assert.True(tool.Run("grillage", path, "--outputs", "csv") < 2, tool.Error);
        var model = ModelLoader.Load(path, new(new(), new(), new() { MaxDegreeOfParallelism = 1 })).Model;
        var shells = StaticAnalysis.Run(model, new(), new()).Cases[0];
        var members = tool.Rows("grillage.csv").GroupBy(row => row["member"]).ToList();
        Assert.Equal(7, members.Count);
        foreach (var member in members)
        {
            var deepest = member.MaxBy(row => Tool.Number(row["deflection"]))!;
            int node = Enumerable.Range(0, model.Nodes.Length).MinBy(index => model.Nodes[index].Position.DistanceTo(PointOf(deepest)));
            double ratio = Tool.Number(deepest["deflection"]) / -shells.Translation(node).Z;
            output.WriteLine($"{fix} {member.Key}: {ratio:0.000}");
            Assert.InRange(ratio, least, most);
        }
    }

    private static Vec3 PointOf(Dictionary<string, string> row) => new(Tool.Number(row["x"]), Tool.Number(row["y"]), Tool.Number(row["z"]));
}
