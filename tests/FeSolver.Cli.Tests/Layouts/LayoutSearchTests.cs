using System.Text.RegularExpressions;
using FeSolver.IO.Layouts;
using FeSolver.Ship.Profiles;
using FeSolver.Studies.Layouts;
using static System.FormattableString;

namespace FeSolver.Cli.Tests.Layouts;

/// <summary>The search against plain enumeration, and its grid and sizes against the commands that work from a model.</summary>
public sealed class LayoutSearchTests : IDisposable
{
    public static readonly string Small = File.ReadAllText(Repository.PathOf("validation/layout/two-compartments.yaml"));

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void ItAgreesWithPlainEnumeration()
    {
        (double Mass, string Layout) Lightest(string text)
        {
            var rows = tool.Succeed("layout", tool.Files.Write("deck.yaml", text), "--outputs", "csv").Rows("layout_best.csv");
            return (rows.Sum(row => Tool.Number(row["mass_kg"])),
                string.Join(' ', rows.Select(row => $"{row["transverses"]}/{row["girders"]}/{row["longitudinals"]}")));
        }

        int[] two = [0, 1];
        var each = from girders in two
                   from aft in two
                   from forward in two
                   from inAft in two
                   from inForward in two
                   select Lightest(Small
            .Replace("girders: [1, 2]", Invariant($"girders: {1 + girders}"))
            .Replace("transverses: [1, 2]", Invariant($"transverses: {1 + aft}, plates: {{deck: {{longitudinals: {2 + inAft}}}}}"))
            .Replace("transverses: [3, 4]", Invariant($"transverses: {3 + forward}, plates: {{deck: {{longitudinals: {2 + inForward}}}}}")));
        var all = each.ToList();
        Assert.Equal(32, all.DistinctBy(one => one.Layout).Count());
        Assert.Equal(all.Min(), Lightest(Small));
    }

    [Fact]
    public void TheSameInputGivesTheSameFilesAtAnyNumberOfThreads()
    {
        string path = tool.Files.Write("deck.yaml", Small);
        string Run(string threads) => File.ReadAllText(tool.Succeed("layout", path, "--outputs", "csv", "--threads", threads).PathOf("layouts.csv"))
            + File.ReadAllText(tool.PathOf("layout_checks.csv"));
        Assert.Equal(Run("1"), Run("4"));
    }

    [Theory]
    [InlineData("hinged", 3)]
    [InlineData("clamped", 0)]
    [InlineData("800 kNm/rad", 1)]
    public void ItsGridIsThatOfTheGrillageCommand(string ends, int inWidest)
    {
        const string Longitudinals = "      - {name: longitudinals, along: x, spacing: 500, profile: FB 60x6, side: -z, rank: secondary}\n";
        string model = File.ReadAllText(Repository.PathOf("validation/grillage/regular-deck.yaml"))
            .Replace(Longitudinals, inWidest == 0 ? "" : Longitudinals.Replace("500", Invariant($"{2000 / (inWidest + 1)}")));
        tool.Run("grillage", tool.Files.Write("model.yaml", $"{model}grillage: {{effective_breadth: 500, edges: {ends}}}\n"), "--outputs", "csv");
        double Greatest(string group, string column) =>
            tool.Rows("grillage.csv").Where(row => row["member"].StartsWith(group, StringComparison.Ordinal)).Max(row => Math.Abs(Tool.Number(row[column])));

        var plate = Plate(Small.Replace("5000", "6000").Replace("[0, 2400]", "[0, 7200]")
            .Replace("girders: [1, 2]", $"girders: {{count: 2, ends: {ends}}}, transverses: {{ends: {ends}}}"));
        var forces = new LayoutGrid(new(plate, 5, plate.Girders[0], inWidest)).Solve(bay =>
            CrossSection.Of(bay.Framing == Framing.Girders ? new Profile(ProfileShape.Tee, 300, 8, 150, 12) : new(ProfileShape.Tee, 180, 5, 80, 8), 500, 6));
        foreach (var (framing, group) in new[] { (Framing.Transverses, "beams"), (Framing.Girders, "girders") })
        {
            Assert.Equal(1, 5e-3 * forces.Where(each => each.Bay.Framing == framing).Max(each => each.Moment) / Greatest(group, "moment"), 1e-6);
            Assert.Equal(1, 5e-3 * forces.Where(each => each.Bay.Framing == framing).Max(each => each.Shear) / Greatest(group, "shear"), 1e-6);
        }
    }

    [Fact]
    public void ThePrimariesAreAsNearTheLightestPairOfAListAsTheManualSays()
    {
        string[] tees =
            [.. Enumerable.Range(0, 24).Select(i => (int)(70 * Math.Pow(1.09, i))).Select(h => Invariant($"T {h}x{4 + h / 60}+{h / 2}x{5 + h / 40}"))];
        var random = new Random(1);
        string Ends() => random.Next(2) == 0 ? "hinged" : "clamped";
        for (int trial = 0; trial < 6; trial++)
        {
            var plate = Plate(Small.Replace("5000", Invariant($"{random.Next(2500, 7000)}")).Replace("[0, 2400]", Invariant($"[0, {random.Next(2500, 8000)}]"))
                .Replace("girders: [1, 2]", Invariant($"girders: {{count: {random.Next(1, 4)}, ends: {Ends()}}}, transverses: {{ends: {Ends()}}}")));
            Profile[] list = [.. tees.Select(text => IO.ModelFile.ProfileText.Parse(text))];
            plate = plate with { Profiles = plate.Profiles.ToDictionary(pair => pair.Key, pair => pair.Value with { List = list }) };
            var layout = new Layout(plate, random.Next(1, 6), plate.Girders[0], 3);

            var judge = new PrimarySizer(layout, 5, 0);
            var least = list.SelectMany(_ => list, (transverse, girder) => new Primaries(transverse, girder)).OrderBy(judge.Volume).First(judge.Passes);
            Assert.InRange(judge.Volume(new PrimarySizer(layout, 5, 0).Lightest()) / judge.Volume(least), 1, 1.041);
        }
    }

    [Fact]
    public void AModelOfTheChosenLayoutPassesTheRulesAndTheGrillage()
    {
        string head = Small[..Small.IndexOf("\nplates:", StringComparison.Ordinal)];
        var best = tool.Succeed("layout", tool.Files.Write("deck.yaml", head + """

            plates: [{name: deck, location: interior-deck, breadth: 6000, material: 5083-O, girders: 2, longitudinals: 3}]
            compartments: [{x: [0, 9000], transverses: 5}]
            """), "--outputs", "csv").Rows("layout_best.csv")[0];
        string model = tool.Files.Write("model.yaml", head + $$"""

            plates:
              - {name: deck, z: 0, x: [0, 9000], y: [-3000, 3000], thickness: {{best["skin_mm"]}}, material: 5083-O, location: interior-deck, members: [
                  {name: longitudinals, along: x, spacing: 500, profile: {{best["longitudinal"]}}, side: -z, rank: secondary},
                  {name: beams, along: y, spacing: 1500, profile: {{best["transverse"]}}, side: -z, rank: primary},
                  {name: girders, along: x, at: [-1000, 1000], profile: {{best["girder"]}}, side: -z, rank: primary}]}
            supports: [{x: 0, fix: [uz]}, {x: 9000, fix: [uz]}, {y: -3000, fix: [uz]}, {y: 3000, fix: [uz]}]
            load_cases: [{name: rule, loads: [{pressure: rule, plate: deck}]}]
            """);
        tool.Succeed("grillage", model, "--outputs", "csv", "--strict");

        // The longitudinals of a real deck run on through its bulkheads; those of this model end on pins.
        tool.Run("scantlings", model, "--outputs", "csv");
        var rows = tool.Rows("scantlings.csv").FindAll(row => !Regex.IsMatch(row["item"], "^longitudinals .* span [16]$"));
        Assert.Equal(["pass"], rows.Select(row => row["verdict"]).Distinct());
    }

    private LayoutPlate Plate(string text) => LayoutReader.Read(tool.Files.Write("plate.yaml", text), new()).Compartments[0].Plates[0];
}
