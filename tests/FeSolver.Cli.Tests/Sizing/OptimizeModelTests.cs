using System.Text;
using System.Text.RegularExpressions;
using FeSolver.Cli.Running;

namespace FeSolver.Cli.Tests.Sizing;

public sealed class OptimizeModelTests : IDisposable
{
    private const string Bars = "FB 60x6", Beams = "T 120x5+60x6", Deck = "thickness: 5";

    private static readonly string Panel = File.ReadAllText(Repository.PathOf("meshes/panel.yaml")).Replace("size: 50", "size: 400");

    private readonly Tool tool = new();

    private string Optimized => File.ReadAllText(tool.PathOf("optimized.yaml"));

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_result_is_the_lightest_of_every_combination_that_check_passes_at_any_number_of_threads()
    {
        string[] plates = ["4", "5"], bars = ["FB 50x6", "FB 60x6", "FB 80x6"], beams = ["T 100x4+40x4", "T 110x4+60x5", "T 160x5+80x8"];
        string model = $$"""
            {{Panel}}
            sizing:
              plates: [{{string.Join(", ", plates)}}]
              profiles: [{{string.Join(", ", bars.Concat(beams))}}]
            """;
        var passing = plates.SelectMany(_ => bars, (plate, bar) => model.Replace(Deck, $"thickness: {plate}").Replace($"profile: {Bars}", $"profile: {bar}"))
            .SelectMany(_ => beams, (text, beam) => text.Replace($"profile: {Beams}", $"profile: {beam}"))
            .Select(text => (Text: text, Status: Run("check", text), Mass: (double)tool.Summary["model"]["mass"])).Where(each => each.Status == 0).ToList();
        Assert.InRange(passing.Count, 2, 17);
        foreach (string threads in new[] { "1", "3" })
        {
            Assert.Equal(0, Run("optimize", model, "--threads", threads));
            Assert.Equal(passing.MinBy(each => each.Mass).Text, Optimized);
            Assert.Equal(passing.Min(each => each.Mass), Tool.Number(tool.Rows("sizing.csv")[^1]["mass_after"]), 1e-9);
        }
    }

    [Fact]
    public void No_step_down_is_said_to_be_left_only_when_each_was_tried_alone_and_check_agrees()
    {
        string model = File.ReadAllText(Repository.PathOf("meshes/aft-block.yaml")).Replace("size: 100", "size: 1200");
        Assert.Equal(0, Run("optimize", model));
        Assert.Contains("No group of this design can go one step down", tool.Out);
        var (optimum, ladders) = (Optimized, tool.Rows("ladders.csv").ToLookup(row => row["group"]));
        foreach (string group in new[] { "longitudinals", "beams", "girders", "edge beam" })
        {
            string below = ladders[group].TakeWhile(row => row["chosen"] == "no").Last()["size"];
            Assert.Equal(1, Run("check", Regex.Replace(optimum, $"(?<=name: {group},.*profile: )[^,]+", below)));
        }

        // Too few to reach a passing design and then try each step alone.
        Assert.Equal(0, Run("optimize", model, "--max-solves", "10"));
        Assert.Contains("raise --max-solves", tool.Out);
    }

    [Fact]
    public void A_design_that_fails_is_strengthened_and_a_locked_group_is_left()
    {
        string weak = Panel.Replace(Bars, "FB 30x4");
        Assert.Equal(1, Run("check", weak));
        Assert.Equal(0, Run("optimize", $"{weak}sizing: {{locked: [Beams]}}\n", "--lock", "deck"));
        Assert.Equal([("5", "5"), (Beams, Beams)], tool.Rows("sizing.csv").Where(row => row["note"].Contains("locked"))
            .Select(row => (row["before"], row["after"])));
        Assert.Equal(0, Run("check", Optimized));
    }

    [Fact]
    public void Where_nothing_can_pass_it_names_the_check_and_the_place_for_a_pillar()
    {
        string sizing = "sizing: {plates: [5], locked: [longitudinals], groups: [{name: beams, profiles: [T 120x4+50x4, T 120x5+60x6]}]}\n";
        Assert.Equal(1, Run("optimize", Panel.Replace("4 kPa", "30 kPa") + sizing));
        var beam = tool.Rows("sizing_blocked.csv").First(row => row["group"] == "beams" && row["check"] == "von-mises");
        Assert.Matches(@"allow a web of about \d+ mm, or add a pillar at \[(1200|2400), 0, 0\]", beam["advice"]);
        Assert.Contains("No design that passes was found", tool.Out);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void Only_the_sizes_change_in_the_file_whatever_its_encoding_line_ends_and_quotes(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        string odd = name == "iso-8859-1" ? "Größe" : "Größe 🚢";
        byte[] Saved(string deck, string bars, string beams) => [.. encoding.Preamble, .. encoding.GetBytes(
            $"# {odd}\n{Panel}".Replace(Deck, $"thickness: &t {deck} mm  # {odd}, thickness: 5").Replace(Bars, $"\"{bars}\"").Replace(Beams, beams)
                .Replace("\n", "\r\n"))];

        string input = tool.Files.Write("model.yaml", Saved("5", Bars, Beams));
        string[] after = [.. tool.Succeed("optimize", input, "--rules-only", "--outputs", "csv").Rows("sizing.csv").Select(row => row["after"])];

        // LR's least thickness is 3.47 mm.
        Assert.Equal(Saved("4", after[1], after[2]), File.ReadAllBytes(tool.PathOf("optimized.yaml")));
        Assert.Equal(Saved("5", Bars, Beams), File.ReadAllBytes(input));
    }

    [Fact]
    public void Sizes_that_an_alias_ties_stay_one_size()
    {
        string beams = $"""
            name: beams
                    along: y
                    at: [1200]
                    profile: &beam {Beams}
                    rank: primary
                  - {"{name: fore, along: y, at: [2000], profile: *beam, rank: primary}"}
            """;
        string tied = Panel.Replace($"{{name: beams, along: y, spacing: 1200, profile: {Beams}, side: -z, rank: primary}}", beams);
        Assert.Equal(0, Run("optimize", tied, "--rules-only"));
        Assert.Equal(["deck", "longitudinals", "beams", "total"], tool.Rows("sizing.csv").Select(row => row["group"]));
        Assert.Contains("profile: *beam", Optimized);
        Assert.Equal(0, Run("scantlings", Optimized));
    }

    [Fact]
    public void To_the_rules_girders_go_on_holding_their_beams_and_pillars_are_left()
    {
        Assert.Equal(0, Run("optimize", File.ReadAllText(Repository.PathOf("meshes/aft-block.yaml")).Replace("TUBE 70x7.5", "TUBE 100x8"), "--rules-only"));
        Assert.Equal("TUBE 100x8", tool.Rows("sizing.csv").Single(row => row["group"] == "aft pillar")["after"]);
        Assert.Contains(tool.Rows("scantlings.csv"), row => row["item"] == "beams FR5 span 3");
        Assert.Equal(0, Run("scantlings", Optimized));
    }

    [Fact]
    public void A_drawing_is_still_found_from_the_result_folder()
    {
        tool.Succeed("optimize", Repository.PathOf("meshes/deck-plan.yaml"), "--rules-only", "--outputs", "csv");
        string[] PlatesAndSpans(string model)
        {
            tool.Succeed("scantlings", model, "--outputs", "csv");
            return [.. tool.Rows("scantlings.csv").Select(row => row["item"]).Distinct()];
        }

        string[] after = PlatesAndSpans(tool.PathOf("optimized.yaml"));
        Assert.NotEmpty(after);
        Assert.Equal(PlatesAndSpans(Repository.PathOf("meshes/deck-plan.yaml")), after);
    }

    [Fact]
    public void An_interruption_keeps_the_best_design_that_has_passed()
    {
        using var stop = new CancellationTokenSource();
        using var error = new Tripwire("passes", stop);
        string[] arguments = ["optimize", tool.Files.Write("model.yaml", Panel.Replace(Bars, "FB 30x4")), "-o", tool.Folder];
        Assert.Equal(130, App.Run(arguments, new Terminal(TextWriter.Null, error), stop.Token));
        Assert.Equal(0, Run("check", Optimized));
    }

    [Theory]
    [InlineData("sizing: {locked: [beems]}", "model.yaml:42: locked 'beems' is not known; did you mean 'beams'")]
    [InlineData("sizing: {max_height: 0.3}", "model.yaml:42: max_height is 0.3, outside 10 to 3000 mm")]
    [InlineData("sizing: {plates: []}", "plates has 0 sizes")]
    [InlineData("sizing: {groups: [{name: beams, heigth: 100}]}", "unknown key 'heigth'")]
    public void Bad_settings_are_refused_with_their_line(string sizing, string message)
    {
        Assert.Equal(2, Run("optimize", Panel + sizing));
        Assert.Contains(message, tool.Error);
    }

    private int Run(string command, string text, params string[] flags) =>
        tool.Run(command, tool.Files.Write("model.yaml", text), ["--outputs", command == "check" ? "summary" : "summary,csv", .. flags]);

    private sealed class Tripwire(string word, CancellationTokenSource stop) : StringWriter
    {
        public override void WriteLine(string value)
        {
            if (value.Contains(word)) stop.Cancel();
        }
    }
}
