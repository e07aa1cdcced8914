using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Tests.Structures;

public class StructureBuilderTests
{
    private readonly ShipStructure structure = ShipCheck.Build(Decks.Framed(0.003), Decks.Run());

    [Fact]
    public void Members_cut_the_plating_into_panels() => Assert.Equal(3 * 4, structure.Panels.Length);

    [Theory]
    [InlineData("longitudinals", 9, 1200)]
    [InlineData("beams", 2, 2000)]
    public void Primaries_hold_secondaries_and_not_the_other_way(string group, int count, double length)
    {
        var spans = structure.Spans.Where(span => structure.Members[span.Member].Group.Name == group);
        Assert.Equal(Enumerable.Repeat(length, count), spans.Select(span => Math.Round(span.End.Distance - span.Start.Distance, 6)));
    }

    [Fact]
    public void The_supports_take_the_pressure_times_the_area()
    {
        var run = Decks.Run();
        var solution = run.Solve(ShipCheck.Mesh(structure, Decks.Lr.Rules, run).Mesh.Model);
        Assert.Equal(-0.003 * 3600 * 2000, solution.Cases.Single().Applied.Force.Z, 1e-6);
    }
}
