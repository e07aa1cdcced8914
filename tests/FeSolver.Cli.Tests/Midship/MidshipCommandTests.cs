using System.Text;
using FeSolver.Fem.Statics;
using FeSolver.IO.Input;

namespace FeSolver.Cli.Tests.Midship;

/// <summary>The published values are those of Stokkeland (NTNU, 2013).</summary>
public sealed class MidshipCommandTests : IDisposable
{
    private const string Checks = "checks: [thickness, minimum-thickness, stiffener, web-frame, hull-modulus]";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Theory]
    [InlineData("as-built", 1)]
    [InlineData("lightest", 25)]
    [InlineData("blend", 25)]
    [InlineData("cheapest", 25)]
    public void The_published_weights_thicknesses_and_frame_moduli_are_reproduced(string design, int values)
    {
        Assert.Equal(1, Run(Text(design)));
        var checks = tool.Rows("midship_checks.csv");
        var expected = File.ReadLines(Repository.PathOf("validation/midship/expected.csv")).Select(line => line.Split(',')).Where(row => row[0] == design)
            .ToList();
        Assert.Equal(values, expected.Count);
        foreach (string[] row in expected)
        {
            double found = row[2] == "weight" ? Total("weight")
                : Tool.Number(checks.First(check => check["item"] == row[1])[row[2] == "modulus" ? "limit" : "value"]);
            Assert.Equal(Tool.Number(row[3]), found, Tool.Number(row[4]));
        }
    }

    [Fact]
    public void The_published_optimum_has_its_modulus_and_cost_and_buckles()
    {
        Assert.Equal(1, Run(Text("lightest")));
        Assert.Equal(2.1129e6, Total("modulus"), 0.001 * 2.1129e6);

        // The thesis leaves the corrosion addition out of the plates' hours, which is worth 32.5.
        Assert.Equal(31543.6 + 32.5, Total("cost"), 0.2);
        var deck = tool.Rows("midship_checks.csv").Single(row => row["item"] == "deck" && row["check"] == "plate-buckling");
        Assert.Equal("fail", deck["verdict"]);
        Assert.Equal(Math.PI * Math.PI * 206000 / (3 * 0.91) * 0.008 * 0.008, Tool.Number(deck["limit"]), 1e-9);
        Assert.Equal("plate-buckling", tool.Rows("midship_panels.csv").Single(row => row["panel"] == "deck")["governing"]);
    }

    [Fact]
    public void The_search_beats_the_best_known_design_at_any_number_of_threads_and_says_what_it_overlooks()
    {
        string problem = Text("thesis-problem") + "front: 4\n";
        Assert.Equal(0, Run(problem, "--threads", "1"));
        Assert.InRange(Total("weight"), Total("lower_bound"), Math.Min(10094, 1.001 * Total("lower_bound")));
        Assert.Contains("would fail checks that are left out", tool.Error);
        Assert.Contains("PASS WHERE CHECKED", tool.Out);
        Assert.Equal(4, tool.Rows("midship_front.csv").Count);
        string sizes = File.ReadAllText(tool.PathOf("midship_front_sizes.csv"));
        Assert.Equal(0, Run(problem, "--threads", "3"));
        Assert.Equal(sizes, File.ReadAllText(tool.PathOf("midship_front_sizes.csv")));
    }

    [Fact]
    public void With_every_check_the_optimum_passes_when_read_back_and_its_hold_bends_as_a_beam()
    {
        Assert.Equal(0, Run(Text("thesis-problem").Replace(Checks, "front: 0\nhold_length: 7 m").Replace("twin: true", "twin: false"), "--strict"));
        double weight = Total("weight");
        Assert.Equal(0, Run(File.ReadAllText(tool.PathOf("design.yaml")), "--strict"));
        Assert.Equal(weight, Total("weight"));

        var theory = tool.Rows("midship_panels.csv").ToDictionary(row => row["panel"]);
        string hold = tool.Files.Write("hold.yaml", File.ReadAllText(tool.PathOf("hold.yaml")));
        var loaded = ModelLoader.Load(hold, new(new(), new(), new()));
        var solution = StaticAnalysis.Run(loaded.Model, new(), new());
        foreach (string panel in new[] { "deck", "bottom 1" })
        {
            var shells = loaded.Model.Shells.Index().Where(shell => loaded.Model.ShellSections[shell.Item.Section].Name == panel).ToList();
            foreach (var (index, column) in new[] { (0, "hogging_stress"), (1, "sagging_stress") })
            {
                // The larger principal stress is the one along the ship, whatever a shell's axes.
                double found = shells.Select(shell => solution.Cases[index].ShellStresses[shell.Index].Membrane)
                    .Average(stress => Math.Abs(stress.X + stress.Y) / 2 + stress.MaxShear);
                Assert.InRange(found / Math.Abs(Tool.Number(theory[panel][column])), 0.97, 1.03);
            }
        }
    }

    [Theory]
    [InlineData("1200], to: [8150, 4700]", "1200], to: [8150, 4500]", "the section is open: panel 'side 1' ends at y = 8.15 m, z = 4.5 m")]
    [InlineData("  - {name: side 2", "#", "the section is open: the shell stops at y = 8.15 m, z = 4.7 m")]
    [InlineData("  - {name: deck", "#", "the section is open: panel 'side 3'")]
    [InlineData("from: [6650, 9100], to: [8150", "from: [6700, 9100], to: [8150", "the section is open: panel 'deck'")]
    [InlineData("from: [575, 0]", "from: [300, 0]", "panels 'keel' and 'bottom 1' overlap")]
    [InlineData("from: [6650, 4700], to: [8150, 4700]", "from: [6000, 4000], to: [8150, 4700]", "cross at")]
    [InlineData("length: 100 m", "length: 60 m", "outside the rule's range")]
    [InlineData("draught: 7 m", "draught: 10 m", "not less than the depth")]
    [InlineData("breadth: 16.3 m", "breadth: 19 m", "make them agree")]
    [InlineData("to: [575, 0]", "to: [0.575, 0]", "a bare length is in mm")]
    [InlineData("to: 27, step: 1", "to: 27, step: 0.001", "take a longer step")]
    [InlineData("frame_spacing: 1400", "frame_spacing: {from: 1000, to: 2000, step: 10}", "shorten a list")]
    public void A_fault_gets_a_message_and_no_results(string text, string replacement, string message)
    {
        Assert.Equal(2, Run(Text("thesis-problem").Replace(text, replacement)));
        Assert.Contains(message, tool.Error);
        Assert.False(Directory.Exists(tool.Folder));
    }

    [Theory]
    [InlineData("to: 27", "to: 10", "minimum-thickness (keel")]
    [InlineData("2089443 cm3", "9 m3", "hull-modulus (hull girder")]
    [InlineData("span: 8.15 m", "span: 20 m", "web-frame (bottom frame")]
    public void A_problem_without_a_design_says_what_stands_in_the_way(string text, string replacement, string cause)
    {
        Assert.Equal(1, Run(Text("thesis-problem").Replace(text, replacement)));
        Assert.Contains("no feasible design exists", tool.Error);
        Assert.Contains(cause, tool.Error);
    }

    [Fact]
    public void A_file_with_decimal_commas_in_another_encoding_reads_like_a_clean_one()
    {
        Run(Text("as-built"));
        string clean = File.ReadAllText(tool.PathOf("midship_checks.csv"));
        string saved = System.Text.RegularExpressions.Regex.Replace(Text("as-built"), @"(?<=\d)\.(?=\d)", ",")
            .Replace("[3575, 1200]", "[3,575 m; 1,2 m]").Replace("[8150, 4700]", "[8,15 m, 4,7 m]").ReplaceLineEndings("\r\n");
        Assert.Equal(1, tool.Run("midship", tool.Files.Write("saved.yaml", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(saved)])));
        Assert.Equal(clean, File.ReadAllText(tool.PathOf("midship_checks.csv")));
    }

    private static string Text(string name) => File.ReadAllText(Repository.PathOf($"validation/midship/{name}.yaml"));

    private int Run(string text, params string[] flags) => tool.Run("midship", tool.Files.Write("section.yaml", text), ["--outputs", "csv", .. flags]);

    private double Total(string quantity) => Tool.Number(tool.Rows("midship.csv").Single(row => row["quantity"] == quantity)["value"]);
}
