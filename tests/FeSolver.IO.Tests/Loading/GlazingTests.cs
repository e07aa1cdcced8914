using FeSolver.Fem.Geometry;
using FeSolver.Ship.Verdicts;
using static FeSolver.IO.Tests.Loading.Checked;

namespace FeSolver.IO.Tests.Loading;

/// <summary>A 3.8 by 1.6 m window under 10 kPa. A mullion at 1 m centres takes 10 N/mm.</summary>
public class GlazingTests
{
    private const string Three = "from: [1000, 3000, 100], to: [1000, 3000, 1700], repeat: {count: 3, x: 1000}";

    [Theory]
    [InlineData(Three, 50, 16000)]
    [InlineData(Three, 400, 16000)]
    [InlineData("from: [1000, 2970, 0], to: [1000, 2970, 1800], repeat: {count: 3, x: 1000}", 200, 16000)]
    [InlineData("from: [2000, 3000, 100], to: [2000, 3000, 1700]", 200, 30400)]
    [InlineData("from: [100, 3000, 900], to: [3900, 3000, 900]", 200, 30400)]
    [InlineData("from: [2000, 2800, 0], to: [2000, 2800, 1800]", 200, 0)]
    public void AMullionThatTouchesTheGlassTakesItsLoadWidth(string place, int size, double force)
    {
        var solution = Solve(Window(Mullions(place), size));
        var (model, result) = (solution.Model, solution.Cases[0]);
        Assert.True(result.Applied.Force.DistanceTo(new(0, -72000, 0)) < 1e-4);
        Assert.True(result.Applied.Moment.DistanceTo(new Vec3(2000, 3000, 900).Cross(new(0, -72000, 0))) < 1);
        Vec3 At(int node) => model.Nodes[node].Position;
        var middle = result.Case.BeamLoads.Where(load => At(model.Beams[load.Beam].A) is { X: 2000 } or { Z: 900 } && At(model.Beams[load.Beam].B) is { X: 2000 } or { Z: 900 });
        Near(force, middle.Sum(load => -(load.AtStart + load.AtEnd).Y / 2 * At(model.Beams[load.Beam].A).DistanceTo(At(model.Beams[load.Beam].B))), 0.01);
    }

    [Fact]
    public void AClampedMullionHasTheStressOfItsLoadWidth()
    {
        const string Frame = "supports: [{z: [0, 100], fix: clamped}, {z: [1700, 1800], fix: clamped}, ";
        var rows = Of(Window(Mullions(Three), 100).Replace("supports: [", Frame)).Rows;
        double modulus = (Math.Pow(50, 4) - Math.Pow(44, 4)) / 12 / 25;
        Near(10 * 1600.0 * 1600 / 12 / modulus, rows.Single(row => row is { Item: "mullion 2", Check: CheckNames.Normal }).Value, 0.02);
    }

    [Theory]
    [InlineData("SHS 50x3", false)]
    [InlineData("SHS 100x6", true)]
    public void ASlenderMullionFailsAndAStoutOnePasses(string profile, bool isSound) =>
        Assert.Equal(isSound ? Verdict.Pass : Verdict.Fail, Of(Window(Mullions(Three, profile), 100), Rina).Rows.Where(row => row.Part == "mullion").MaxBy(row => row.Severity).Verdict);

    [Fact]
    public void AFinOfPlateIsAMullionToo()
    {
        const string Fin = "  - {name: fin, x: 2000, y: [2800, 3000], z: [0, 1800], thickness: 10, material: 5083-O, location: bulkhead}";
        var solution = Solve(Window(Fin, 100));
        var onFin = solution.Cases[0].Case.NodalLoads.Where(load => solution.Model.Nodes[load.Node].Position is { X: 2000, Z: > 450 and < 1350 });
        Near(-0.01 * 1900 * 900, onFin.Sum(load => load.Force.Y), 0.03);
    }

    [Fact]
    public void TheGrillageTakesAMullionsLoadAtItsEnds()
    {
        // The mullion's triangles of glass are 0.8 m high, and the head takes half of them at mid-span. It also takes the two trapezia of
        // glass under it, and the plating as far as the middle of the 200 mm above it.
        var found = Of("""
            plates:
              - {name: side, y: 3000, x: [0, 4000], z: [0, 1800], thickness: 8, material: 5083-H321, location: side,
                 openings: [{x: [0, 4000], z: [0, 1600], glazed: true, notch: true}],
                 members: [{name: head, along: x, at: [1600], profile: T 200x6+100x8, side: -y, rank: primary}]}
              - {name: sill, y: 3000, x: [0, 4000], z: [-200, 0], thickness: 8, material: 5083-H321, location: side}
            pillars: [{name: mullion, from: [2000, 3000, 0], to: [2000, 3000, 1600], profile: SHS 80x5, material: 6082-T6}]
            supports: [{z: [-200, 0], fix: clamped}, {x: 0, fix: pinned}, {x: 4000, fix: pinned}]
            load_cases: [{name: sea, loads: [{pressure: 10 kPa, plate: side}]}]
            mesh: {size: 200}
            """);
        var grillage = found.Result.Grillages.Solved[0];
        Near(Math.Abs(found.Cases[0].Applied.Force.Y), Math.Abs(grillage.Cases[0].Across), 1e-9);
        var head = grillage.Members[0].Responses[0];
        Near(0.01 * 1600 * 800 / 2, Math.Abs(head.At(1999).Shear - head.At(2001).Shear), 0.05);
    }

    [Fact]
    public void HalfAWindowLoadsItsMullionsAsTheWholeOne()
    {
        string whole = Window(Mullions(Three), 100);
        string half = Window(Mullions(Three.Replace("count: 3", "count: 2")), 100).Replace("x: [0, 4000]", "x: [0, 2000]")
            .Replace("glazed: true", "glazed: true, notch: true").Replace("{x: 4000, fix: clamped}", "{x: 2000, fix: symmetry}");
        Near(Of(whole, Rina).Usage("mullion", CheckNames.Normal), Of(half, Rina).Usage("mullion", CheckNames.Normal), 0.01);
    }

    private static string Mullions(string place, string profile = "SHS 50x3") => $"pillars: [{{name: mullion, {place}, profile: {profile}, material: 6082-T6}}]";

    private static string Window(string across, int size) => $$"""
        plates:
          - {name: side, y: 3000, x: [0, 4000], z: [0, 1800], thickness: 30, material: 5083-H321, location: side,
             openings: [{x: [100, 3900], z: [100, 1700], glazed: true}]}
        {{across}}
        supports: [{z: 0, fix: clamped}, {z: 1800, fix: clamped}, {x: 0, fix: clamped}, {x: 4000, fix: clamped}]
        load_cases: [{name: sea, loads: [{pressure: 10 kPa, plate: side}]}]
        mesh: {size: {{size}}}
        """;
}
