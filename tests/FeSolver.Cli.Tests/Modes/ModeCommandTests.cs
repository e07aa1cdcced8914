using System.Text;
using System.Text.RegularExpressions;

namespace FeSolver.Cli.Tests.Modes;

/// <summary>The two commands on model files.</summary>
public sealed class ModeCommandTests : IDisposable
{
    /// <summary>Simply supported, and without a load case.</summary>
    internal const string Plate = """
        format: 1
        materials: {steel: {young: 200 GPa, poisson: 0.3, density: 8000 kg/m3, yield: 235 MPa, ultimate: 400 MPa}}
        plates: [{name: deck, z: 0, x: [0, 1500], y: [0, 1000], thickness: 5, material: steel}]
        supports: [{x: 0, fix: pinned}, {x: 1500, fix: pinned}, {y: 0, fix: pinned}, {y: 1000, fix: pinned}]
        mesh: {size: 50}

        """;

    private readonly Tool tool = new();

    public static IEnumerable<object[]> References =>
        File.ReadLines(Repository.PathOf("validation/modes/expected.csv")).Skip(1).Select(line => line.Split(',')[..4]);

    public void Dispose() => tool.Dispose();

    [Theory]
    [MemberData(nameof(References))]
    public void The_lowest_factor_is_within_a_tenth_of_the_reference_and_names_its_part(string model, string members, string factor, string part)
    {
        var lowest = tool.Succeed("buckle", Repository.PathOf($"validation/modes/{model}.yaml"), "--members", members, "--count", "1", "--outputs", "csv")
            .Rows("buckling.csv")[0];
        Assert.Equal(1, Tool.Number(lowest["factor"]) / Tool.Number(factor), 0.1);
        Assert.Equal(part, lowest["part"]);
    }

    [Fact]
    public void A_web_that_only_shells_can_buckle_is_warned_of_as_a_beam() => Assert.Contains(
        "a web or flange of 'deck beams' may buckle below the lowest factor",
        tool.Succeed("buckle", Repository.PathOf("validation/modes/slender.yaml"), "--count", "1", "--outputs", "csv").Error);

    [Fact]
    public void A_plate_has_the_frequencies_and_the_shape_of_theory_at_any_number_of_threads()
    {
        string model = tool.Files.Write("plate.yaml", Plate);
        var rows = tool.Succeed("modes", model, "--count", "3", "--threads", "1", "--outputs", "csv,vtu,summary").Rows("modes.csv");
        double unit = Math.PI / 2 * Math.Sqrt(2e5 * 25 / (12 * 0.91 * 8e-9));
        foreach (var ((m, n), row) in new[] { (1, 1), (2, 1), (1, 2) }.Zip(rows))
            Assert.Equal(1, Tool.Number(row["frequency"]) / (unit * (m * m / 2.25e6 + n * n / 1e6)), 0.01);
        Assert.Equal(["1", "deck", "along z", "750", "500"], new[] { "mode", "part", "direction", "x", "y" }.Select(column => rows[0][column]));
        Assert.Equal(8e-9 * 5 * 1.5e6 / 4, Tool.Number(rows[0]["modal_mass"]), 1e-4);
        Assert.Equal(("", 3), (tool.Error, (int)tool.Summary["modes"][0]["found"]));

        byte[] file = File.ReadAllBytes(tool.PathOf("results.vtu"));
        Assert.All(Vectors(file, "position").Zip(Vectors(file, "mode 1")),
            node => Assert.Equal(double.SinPi(node.First[0] / 1500) * double.SinPi(node.First[1] / 1000), node.Second[2], 5e-3));
        Assert.Equal(file, File.ReadAllBytes(tool.Succeed("modes", model, "--count", "3", "--threads", "3", "--outputs", "vtu").PathOf("results.vtu")));
    }

    [Fact]
    public void A_mesh_too_coarse_for_a_mode_is_warned_of() =>
        Assert.Contains("shells to a half wave", tool.Succeed("modes", tool.Files.Write("plate.yaml", Plate), "--mesh-size", "250", "--outputs", "csv").Error);

    [Theory]
    [InlineData("buckle", "--count", "1", 2, "has no load case")]
    [InlineData("modes", "--count", "0", 2, "is not a whole number from 1 to 500")]
    [InlineData("modes", "--mass", "heavy", 2, "is not lumped or consistent")]
    [InlineData("modes", "--max-memory", "1M", 3, "The solver needs at least")]
    public void What_cannot_be_done_is_said_plainly(string command, string flag, string value, int status, string message)
    {
        Assert.Equal(status, tool.Run(command, tool.Files.Write("plate.yaml", Plate), flag, value));
        Assert.Contains(message, tool.Error);
    }

    /// <summary>An array of three doubles to a point, from a VTU file's raw data.</summary>
    private static double[][] Vectors(byte[] file, string name)
    {
        string text = Encoding.Latin1.GetString(file);
        int offset = (int)Tool.Number(Regex.Match(text, $"Name=\"{name}\"[^>]*offset=\"(\\d+)\"").Groups[1].Value);
        int start = text.IndexOf("\n_", StringComparison.Ordinal) + 2 + offset;
        return [.. file.Skip(start + sizeof(long)).Take((int)BitConverter.ToInt64(file, start)).Chunk(sizeof(double))
            .Select(bytes => BitConverter.ToDouble(bytes)).Chunk(3)];
    }
}
