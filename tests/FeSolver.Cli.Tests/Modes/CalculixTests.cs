using FeSolver.IO.Input;

namespace FeSolver.Cli.Tests.Modes;

/// <summary>A stiffened deckhouse against CalculiX, whose quadratic shells are twice the size of ours.</summary>
public sealed class CalculixTests : IDisposable
{
    private const double Tolerance = 0.05;

    private static readonly string Deckhouse = Repository.PathOf("validation/modes/deckhouse.yaml");

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    private static CalculixJob Job()
    {
        Skip.If(Programs.Find("ccx") == null || Programs.Find("sh") == null, "CalculiX (ccx) is not installed");
        return new(ModelLoader.Load(Deckhouse, new(new(), new(), new()) { MeshSize = 100 }).Model);
    }

    private double[] Ours(string command, string file, string column, int count) =>
        [.. tool.Succeed(command, Deckhouse, "--count", $"{count}", "--outputs", "csv").Rows(file).Select(row => Tool.Number(row[column]))];

    [SkippableFact]
    public void The_first_ten_frequencies_agree()
    {
        double[] theirs = Job().Frequencies(tool.Files, 10), ours = Ours("modes", "modes.csv", "frequency", 10);
        Assert.Equal((10, 10), (theirs.Length, ours.Length));
        Assert.All(theirs.Zip(ours), pair => Assert.Equal(pair.First, pair.Second, Tolerance * pair.First));
    }

    [SkippableFact]
    public void The_first_buckling_factor_agrees()
    {
        double theirs = Job().Factors(tool.Files, 2).Where(factor => factor > 0).Min();
        Assert.Equal(theirs, Ours("buckle", "buckling.csv", "factor", 1)[0], Tolerance * theirs);
    }
}
