using System.Globalization;
using FeSolver.Benchmarks.Peers;

namespace FeSolver.Benchmarks;

/// <summary>Times <c>modes</c> and <c>buckle</c> against CalculiX on a deckhouse, and <c>modes</c> against <c>solve</c> on any model.</summary>
internal sealed class ModesBenchmark : IBenchmark
{
    private const int Modes = 20, Threads = 2, Repeats = 3;
    private const string WithoutPeer = "ours";

    private static readonly string[] StaticPhases = ["assemble", "order", "factor", "solve", "recover"];

    public string Name => "modes";

    public string Summary => $"20 modes and the first buckling factor against CalculiX and a static solve; takes deckhouses, files, and `{WithoutPeer}`";

    public void Run(string work, string[] arguments)
    {
        string[] models = [.. arguments.Where(word => word != WithoutPeer)];
        foreach (string model in models.Length > 0 ? models : ["block", Repository.PathOf("meshes/superstructure-57m.yaml")])
        {
            Console.WriteLine($"\n{Path.GetFileName(model)}, on {Threads} threads; ours is the fastest of {Repeats} runs");
            string folder = Directory.CreateDirectory(Path.Combine(work, "modes", Path.GetFileNameWithoutExtension(model))).FullName;
            try
            {
                Measure(model, folder, withPeer: !arguments.Contains(WithoutPeer));
            }
            catch (NotMeasuredException lack)
            {
                Console.WriteLine($"  not measured: {lack.Message}");
            }
        }
    }

    private static void Measure(string model, string folder, bool withPeer)
    {
        var mesh = Deckhouse.Named.TryGetValue(model, out var house) ? DeckhouseMesh.Of(house) : null;
        string input = mesh == null ? Path.GetFullPath(model) : Path.Combine(folder, model + ".bdf");
        if (mesh != null) DeckhouseFiles.WriteNastran(input, mesh);

        double solve = Ours(folder, "solve", input).Min(run => StaticPhases.Sum(run.SecondsOf));
        var modes = Ours(folder, "modes", input, "--count", $"{Modes}").MinBy(run => run.Process.Seconds);
        Console.WriteLine($"  solve    {solve:F2} s from assembly to recovery; {modes.Number("model", "equations"):N0} equations");
        Console.WriteLine($"  modes    {Describe(modes)} Hz; {modes.SecondsOf("modes") / solve:F1} static solves");
        if (mesh == null) return;

        var buckle = Ours(folder, "buckle", input, "--count", "1").MinBy(run => run.Process.Seconds);
        Console.WriteLine($"  buckle   {Describe(buckle)}");
        if (!withPeer) return;
        Compare("modes", modes, Peer(folder, mesh, $"*FREQUENCY\n{Modes}", columns: 5, wanted: 3));

        // CalculiX finds the factor nearest to 1, which is the lowest only under a load that does not buckle the model.
        double scale = Lowest(buckle) / 2;
        var (process, factor) = Peer(folder, mesh, $"*BUCKLE\n1\n{DeckhouseFiles.CalculixLoad(scale)}", columns: 2, wanted: 1);
        Compare("buckle", buckle, (process, factor * scale));
    }

    private static List<OurRun> Ours(string folder, params string[] arguments) =>
        [.. Enumerable.Range(0, Repeats).Select(_ => OurRun.Of(folder, [.. arguments, "--threads", $"{Threads}", "--outputs", "summary,csv"]))];

    private static string Describe(OurRun run) => $"{run.Process} in all; the search {run.SecondsOf("modes"):F2} s, "
        + $"{run.Summary.GetProperty("lanczos_steps")} steps, {run.Number("solver", "factorisations")} factorisations; "
        + $"lowest {Lowest(run):G4}";

    private static double Lowest(OurRun run) => run.Summary.GetProperty("modes")[0].GetProperty("lowest").GetDouble();

    /// <summary>A run of CalculiX, and one value from the first row of the first table that it prints.</summary>
    private static (TimedProcess Process, double Lowest) Peer(string folder, DeckhouseMesh mesh, string step, int columns, int wanted)
    {
        const string Job = "calculix";
        string printed = Path.Combine(folder, Job + ".dat");
        File.Delete(printed);
        DeckhouseFiles.WriteCalculix(Path.Combine(folder, Job + ".inp"), mesh, step);
        var process = TimedProcess.Run(folder, ["ccx", Job], [("OMP_NUM_THREADS", $"{Threads}")]);
        string[] row = (File.Exists(printed) ? File.ReadLines(printed) : [])
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .FirstOrDefault(fields => fields.Length == columns && fields[0] == "1") ?? throw new NotMeasuredException("ccx printed no eigenvalue");
        return (process, double.Parse(row[wanted], CultureInfo.InvariantCulture));
    }

    private static void Compare(string what, OurRun ours, (TimedProcess Process, double Lowest) theirs) => Console.WriteLine(
        $"  CalculiX, {what}: {theirs.Process}; lowest {theirs.Lowest:G4}; FeSolver is {theirs.Process.Seconds / ours.Process.Seconds:F1} times faster");
}
