using FeSolver.IO.Tests.Meshing;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship.Rules;

namespace FeSolver.IO.Tests.Rules;

public class RandomPillarTests
{
    [Fact]
    public void Every_pillar_of_a_random_house_carries_a_part_of_its_decks() => Assert.All(Enumerable.Range(1, 20), seed =>
    {
        var structure = Models.Build(RandomStructure.Of(seed));
        double decks = structure.Facets.Where(facet => new Place(structure.Model.Plates[facet.Plate].Location).IsDeck).Sum(facet => facet.Outline.Area);
        Assert.All(structure.Model.Pillars.Zip(PillarLoads.Of(structure)), pillar =>
        {
            Assert.InRange(pillar.Second.Decks.Sum(deck => deck.Area), 1, decks);
            Assert.InRange(pillar.Second.Length, 1, pillar.First.Axis.Length + 1e-6);
            Assert.False(pillar.Second.IsHanger);
        });
    });
}
