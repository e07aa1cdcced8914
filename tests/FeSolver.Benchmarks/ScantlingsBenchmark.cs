using System.Diagnostics;
using System.Globalization;
using FeSolver.Cli;
using FeSolver.IO.Output;
using FeSolver.IO.Results;

namespace FeSolver.Benchmarks;

internal sealed class ScantlingsBenchmark : IBenchmark
{
    private static readonly string[] Columns =
        ["name", "location", "tier", "from aft (m)", "above keel (m)", "rank", "spacing (mm)", "span (m)", "ends", "thickness (mm)", "profile", "material"];

    private static readonly string[] Locations = ["interior-deck", "weather-deck", "house-top", "side", "deckhouse-side", "front", "aft-end", "bulkhead"];

    public string Name => "scantlings";

    public string Summary => "The whole scantlings command on [rows] plates and members under one to three rule sets, from CSV and from Excel";

    public void Run(string work, string[] arguments)
    {
        var random = new Random(1);
        int count = arguments.Length > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : 10_000;
        var table = new ResultTable("members", "", Columns, [.. Enumerable.Range(0, count).Select(index => Row(index, random))]);
        using (var file = File.Create(Path.Combine(work, "members.csv"))) CsvRows.WriteTable(file, table);
        using (var file = File.Create(Path.Combine(work, "members.xlsx"))) WorkbookWriter.Write(file, [table]);

        string[] choices = ["lr-2022", "lr-2022,rina-2013", "lr-2022,rina-2013,abs-2022"];
        foreach (var (input, rules) in choices.SelectMany(rules => new[] { ("members.csv", rules), ("members.xlsx", rules) }))
        {
            var start = new ProcessStartInfo("dotnet") { RedirectStandardOutput = true };
            string[] words =
            [
                typeof(App).Assembly.Location, "scantlings", Path.Combine(work, input), "--vessel", Repository.PathOf("meshes/tables/vessel.yaml"),
                "--rules", rules, "-o", Path.Combine(work, "scantlings-results"),
            ];
            foreach (string word in words) start.ArgumentList.Add(word);
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start)!;
            string verdict = process.StandardOutput.ReadToEnd().TrimEnd().Split('\n')[^1];
            process.WaitForExit();
            Console.WriteLine(FormattableString.Invariant(
                $"{input}, {rules}: {count} rows in {clock.Elapsed.TotalSeconds:0.00} s, start-up and every output included. {verdict}"));
        }
    }

    private static object[] Row(int index, Random random)
    {
        string rank = (index % 3) switch { 0 => "plating", 1 => "secondary", _ => "primary" };
        string profile = rank == "secondary" ? $"FB {10 * random.Next(5, 13)}x8" : $"T {10 * random.Next(10, 40)}x8+{10 * random.Next(6, 16)}x10";
        return
        [
            $"item {index}", Locations[random.Next(Locations.Length)], random.Next(1, 4), random.Next(20, 480) / 10.0, random.Next(55, 140) / 10.0, rank,
            rank == "primary" ? random.Next(800, 2000) : random.Next(300, 500), random.Next(600, rank == "primary" ? 6000 : 1500) / 1000.0,
            rank == "primary" ? "clamped" : null, random.Next(5, 9), rank == "plating" ? null : profile, "5083-O",
        ];
    }
}
