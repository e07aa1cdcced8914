using FeSolver.IO.Input;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship;

namespace FeSolver.IO.Tests.LoadPaths;

public class DeckSpanTests
{
    [Theory]
    [InlineData("aft-block")]
    [InlineData("aft-block-mended")]
    [InlineData("cambered-house")]
    [InlineData("deckhouse-3d")]
    [InlineData("deck-plan")]
    public void An_example_and_its_mesh_have_the_same_spans(string name)
    {
        var settings = new LoadSettings(new(), new(), new() { MaxDegreeOfParallelism = 1 });
        var file = ModelLoader.ReadShip(YamlFile.Read(Repository.PathOf($"meshes/{name}.yaml")), settings);
        var mesh = ShipCheck.Mesh(ShipCheck.Build(file.Model, settings), file.Rules, settings).Mesh;
        var (ofModel, ofDeck) = SpansOfMesh.Of(mesh);
        Assert.Equal(ofModel, ofDeck);
    }
}
