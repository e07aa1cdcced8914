using System.Diagnostics;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using FeSolver.IO.Nastran;
using static System.FormattableString;

namespace FeSolver.Benchmarks.Decks;

/// <summary>Writes and reads a stiffened plate under pressure. The first reading includes the compiler's time, as a user's does.</summary>
internal sealed class DeckBenchmark : IBenchmark
{
    public string Name => "decks";

    public string Summary => "MB/s of the Nastran writer and reader [nodes, default 1000000 | a deck to read]";

    public void Run(string work, string[] arguments)
    {
        string path = arguments is [var given, ..] && File.Exists(given) ? given : Path.Combine(work, "plate.bdf");
        if (path != arguments.FirstOrDefault())
        {
            var model = Plate((int)Math.Sqrt(int.TryParse(arguments.FirstOrDefault(), out int nodes) ? nodes : 1_000_000));
            Time("write", path, () =>
            {
                using var file = File.Create(path);
                DeckWriter.Write(file, model);
            });
        }

        Time("first read", path, () => DeckReader.Read(path, new()));
        Time("read", path, () => DeckReader.Read(path, new()));
        Time("read, 1 thread", path, () => DeckReader.Read(path, new(), threads: 1));
    }

    private static void Time(string what, string path, Action action)
    {
        GC.Collect();
        var watch = Stopwatch.StartNew();
        action();
        double seconds = watch.Elapsed.TotalSeconds, megabytes = new FileInfo(path).Length / 1e6;
        Console.WriteLine(Invariant($"{what,-16}{megabytes,8:0.0} MB{seconds,8:0.000} s{megabytes / seconds,8:0} MB/s"));
    }

    private static FeModel Plate(int side)
    {
        var steel = IsotropicMaterial.Of(206_000, 0.3, 7.85e-9);
        int cells = side - 1;
        int Corner(int cell) => cell / cells * side + cell % cells;
        var all = Enumerable.Range(0, cells * cells);
        return new()
        {
            Nodes = [.. Enumerable.Range(0, side * side).Select(node => new Node(node + 1, new(node % side * 30.0, node / side * 100 / 3.0, 2500)))],
            Shells = [.. all.Select(cell => new Shell(cell + 1, 0, Corner(cell), Corner(cell) + 1, Corner(cell) + side + 1, Corner(cell) + side))],
            ShellSections = [PlateSection.Solid(1, "deck", 6, steel)],
            Beams = [.. all.Where(cell => cell / cells % 12 == 0).Select(cell =>
                new Beam(cells * cells + cell + 1, 0, Corner(cell), Corner(cell) + 1, Vec3.UnitZ) { OffsetA = new(0, 0, -43), OffsetB = new(0, 0, -43) })],
            BeamSections = [new(2, "stiffeners", steel, SectionShapes.Bar(80, 6))],
            Cases = [new(1, "pressure", new([.. Enumerable.Range(0, side).Select(node => new Support(node, Freedoms.All))]))
            {
                Pressures = [.. all.Select(cell => Pressure.Uniform(cell, -0.005))],
            }],
        };
    }
}
