using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.IO.Nastran;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using Xunit.Abstractions;

namespace FeSolver.IO.Tests.Meshing;

public class MeshAccuracyTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("FB 60x6", "T 120x5+60x6")]
    [InlineData("HP 80x5", "L 140x6+60x8")]
    public void Beam_and_shell_members_deflect_alike(string longitudinals, string beams)
    {
        double Deflection(string members)
        {
            string panel = Models.Example("panel").Replace("FB 60x6", longitudinals).Replace("T 120x5+60x6",
                beams).Replace("pressure: rule", "pressure: 1 kPa");
            var mesh = Loaded(panel.Replace("size: 50, members: beam", $"size: 50, members: {members}"));
            var result = Solve(mesh.Model);
            return mesh.MemberNodes.SelectMany(nodes => nodes).Max(node => -result.Translation(node).Z);
        }

        double ratio = Deflection("beam") / Deflection("shell");
        output.WriteLine($"beam over shell: {ratio:F4}");
        Assert.InRange(ratio, 0.95, 1.05);
    }

    [Fact]
    public void The_stress_at_a_round_hole_converges_to_Howlands()
    {
        double Miss(string size)
        {
            var mesh = Loaded(File.ReadAllText(Repository.PathOf("validation/meshing/round-hole.yaml")).Replace("size: 12.5", $"size: {size}"));
            var result = Solve(mesh.Model);

            // The edge is free, so its stress is the modulus times its strain.
            double stress = mesh.Quality().FreeEdges.Where(edge => mesh.At(edge.A).Length < 101).Max(edge => mesh.At(edge.B) - mesh.At(edge.A) is var run
                ? 206000 * (result.Translation(edge.B) - result.Translation(edge.A)).Dot(run) / run.Dot(run) : 0);
            output.WriteLine($"size {size}: {stress / 10:F4}");
            return Math.Abs(stress / 31.4 - 1);
        }

        double coarse = Miss("50"), middling = Miss("25"), fine = Miss("12.5");
        Assert.True(coarse > middling && middling > fine && fine < 0.01, $"{coarse} {middling} {fine}");
    }

    [Fact]
    public void The_written_deck_gives_the_same_answer()
    {
        var model = Loaded("""
            format: 1
            plates:
              - name: deck
                corners: [[0, -500, 0], [1500, -400, 0], [1500, 400, 0], [0, 500, 0]]
                thickness: 5
                material: 5083-O
                location: interior-deck
                openings: [{centre: [350, 0, 0], diameter: 150}]
                members:
                  - {name: angles, along: x, at: [-250], profile: L 60x5+30x5, side: -z, rank: secondary}
                  - {name: girder, along: x, at: [250], profile: T 103x5+40x5, side: -z, rank: primary, elements: shell}
                  - {name: beam, along: y, at: [700], profile: T 100x5+60x6, side: -z, rank: primary, elements: shell}
            pillars: [{name: post, from: [1200, 0, -800], to: [1200, 0, 0], profile: TUBE 160x5, material: S235}]
            supports: [{x: 0, fix: clamped}, {z: -800, fix: pinned}]
            load_cases: [{name: all, loads: [{pressure: 5 kPa, plate: deck}, {acceleration: [0, 1 g, -1 g]}]}]
            mesh: {size: 70}
            """).Model;
        using var scratch = new Scratch();
        using (var file = File.Create(scratch.PathOf("mesh.bdf"))) DeckWriter.Write(file, model);
        var (direct, read) = (Solve(model).Displacements, Solve(DeckReader.Read(scratch.PathOf("mesh.bdf"), new()).Model).Displacements);
        double miss = direct.Zip(read, (a, b) => Math.Abs(a - b)).Max() / direct.Max(Math.Abs);
        output.WriteLine($"read back: {miss:E1}");
        Assert.Single(model.RigidLinks);
        Assert.InRange(miss, 0, 1e-6);
    }

    private static StructureMesh Loaded(string text) => LoadApplier.Apply(Models.Build(text).Mesh(), [], new()).Mesh;

    private static CaseResult Solve(FeModel model) => StaticAnalysis.Run(model, new(), new()).Cases[^1];
}
