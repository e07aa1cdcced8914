using System.Globalization;
using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Sizing;
using FeSolver.Ship;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Benchmarks;

/// <summary>Takes each group of an optimum alone one step down its ladder, and checks that design from scratch.</summary>
internal sealed class LadderBenchmark : IBenchmark
{
    public string Name => "ladder";

    public string Summary => "name an optimized.yaml: whether any one group can go a step down its ladder and still pass";

    public void Run(string work, string[] arguments)
    {
        if (arguments is not [var path, ..]) throw new ArgumentException("Name the optimized.yaml of a run of 'fesolver optimize'.");
        var model = new SizedModel(new(path), [], Settings());
        var (checks, groups) = (CheckSettingsReader.Read(model.File.Root, new()), model.Space.Groups);
        var rungs = TableReader.Read(Path.Combine(Path.GetDirectoryName(path), "ladders.csv"), new()).Single().Rows.Skip(1).ToLookup(row => row[0].Text);
        List<string> passing = [];
        foreach (var (index, group) in groups.Index())
        {
            if (rungs[group.Name].TakeWhile(row => row[4].Text == "no").LastOrDefault()?[2].Text is not { } below) continue;
            Size[] sizes = [.. model.Space.First.Sizes];
            sizes[index] = group.Kind == GroupKind.Plating ? new(double.Parse(below, CultureInfo.InvariantCulture)) : Size.Of(ProfileText.Parse(below));
            var (usage, what) = Worst(model.With(sizes, Settings()), checks);
            if (usage <= 1) passing.Add(group.Name);
            Console.WriteLine($"{group.Name,-32} {SizedText.Words(group.First),-18} to {below,-18} {(usage <= 1 ? "PASSES" : "fails ")} {usage:F3} {what}");
        }

        Console.WriteLine($"{passing.Count} of {groups.Length} groups can go one step down and still pass. {string.Join(", ", passing)}");
    }

    private static LoadSettings Settings() => new(new(), new(), new() { MaxDegreeOfParallelism = Environment.ProcessorCount });

    private static (double Usage, string What) Worst(ShipFile file, CheckSettings checks)
    {
        var settings = Settings();
        var structure = ShipCheck.Build(file.Model, settings);
        if (Array.Find(Scantlings.Of(structure, file.Rules, settings.Log), each => each.Verdict == Verdict.Fail) is { } failed)
            return (failed.Governing.Usage, $"{failed.Governing.Check}, {failed.Item.Name}");
        var worst = ShipCheck.Analyse(ShipCheck.Mesh(structure, file.Rules, settings), new(file.Rules, checks), settings).Rows.MaxBy(row => row.Usage);
        return (worst.Usage, $"{worst.Check}, {worst.Item}");
    }
}
