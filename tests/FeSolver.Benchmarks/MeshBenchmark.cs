using System.Diagnostics;
using FeSolver.Fem;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Model;
using static System.FormattableString;

namespace FeSolver.Benchmarks;

internal sealed class MeshBenchmark : IBenchmark
{
    public string Name => "mesh";

    public string Summary => "Meshes a deckhouse and one ten times as long, and the 57 m example at ten times the elements; and rates their quality";

    public void Run(string work, string[] arguments)
    {
        string yacht = File.ReadAllText(Repository.PathOf("meshes/superstructure-57m.yaml"));
        Console.WriteLine("model                        elements  seconds  elements/s  bytes allocated each  quads %  good %");
        Measure("deckhouse, first run", House(10), 40, MemberElements.Shell);
        Measure("deckhouse, 12 m", House(10), 40, MemberElements.Shell);
        Measure("deckhouse, 120 m", House(100), 40, MemberElements.Shell);
        Measure("57 m, beams, 100 mm", yacht, 100, MemberElements.Beam);
        Measure("57 m, beams, 30 mm", yacht, 30, MemberElements.Beam);
        Measure("57 m, shells, 100 mm", yacht, 100, MemberElements.Shell);
        Measure("57 m, shells, 30 mm", yacht, 30, MemberElements.Shell);
    }

    private static string House(int frames) => Invariant($$$"""
        format: 1
        frames: {spacing: 1200}
        plates:
          - {name: deck, z: 2400, x: [FR0, FR{{{frames}}}], y: [-4000, 4000], thickness: 5, material: 5083-O, location: house-top, members: [
              {name: longitudinals, along: x, spacing: 400, profile: FB 60x6, rank: secondary},
              {name: beams, along: y, spacing: 1200, profile: T 150x5+80x8, rank: primary},
              {name: girders, along: x, at: [-2000, 2000], profile: T 300x8+150x12, rank: primary}]}
          - {name: side, mirror: y, y: 4000, x: [FR0, FR{{{frames}}}], z: [0, 2400], thickness: 5, material: 5083-O, location: side,
             openings: [{x: [200, 1000], z: [1000, 1800], radius: 100, repeat: {count: {{{frames}}}, x: 1200}}], members: [
              {name: stringers, along: x, at: [400, 800, 2000], profile: FB 60x6, rank: secondary},
              {name: frames, along: z, spacing: 1200, profile: T 150x5+80x8, rank: primary}]}
        supports: [{z: 0, fix: clamped}]
        """);

    private static void Measure(string name, string text, double size, MemberElements members)
    {
        var log = new DiagnosticLog();
        var model = ModelReader.Read(YamlFile.Parse(text, "model.yaml"), log);
        var structure = ShipCheck.Build(model with { Mesh = new(size, members) }, new(log, new(), new()));
        GC.Collect();
        long before = GC.GetTotalAllocatedBytes(precise: true);
        var clock = Stopwatch.StartNew();
        var mesh = Mesher.Mesh(structure, log, new()).Model;
        double seconds = clock.Elapsed.TotalSeconds, bytes = GC.GetTotalAllocatedBytes(precise: true) - before, count = mesh.ElementCount;
        var quality = MeshQuality.Of(mesh, new());
        Console.WriteLine(Invariant(
            $"{name,-26}{count,11:N0}{seconds,9:0.00}{count / seconds,12:N0}{bytes / count,22:N0}{100 * quality.QuadShare,9:0.00}{100 * quality.Share(QualityBand.Good),8:0.00}"));
    }
}
