using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.Output;
using FeSolver.IO.Results;
using FeSolver.IO.Tests.ModelFile;
using FeSolver.Ship;
using FeSolver.Ship.Meshing;
using static FeSolver.IO.Tests.Dxf.Sketch;

namespace FeSolver.IO.Tests.Dxf;

public sealed class SpatialDrawingTests : IDisposable
{
    private const string Deck = $"plates: [{{layer: deck, {Drawn.Steel}}}]";
    private const string House = $"plates: [{{layer: deck, {Drawn.Steel}}}, {{layer: walls, {Drawn.Steel}}}]";

    private readonly Drawn drawn = new();

    public void Dispose() => drawn.Dispose();

    [Fact]
    public void Coplanar_faces_facing_either_way_become_one_plate_with_its_hole()
    {
        var tiles = Enumerable.Range(0, 9).Where(i => i != 4).Select(i => (X: i % 3 * 1000, Y: i / 3 * 1000, Turned: i % 2 * 1000))
            .Select(tile => Level(tile.X + tile.Turned, tile.Y, tile.X + 1000 - tile.Turned, tile.Y + 1000));
        var structure = drawn.Build(new Sketch(string.Concat(tiles)).Bytes, Deck);
        Assert.Equal(4, structure.Model.Plates.Single().Outlines.Single().Length);
        Assert.Equal(8e6, structure.Area("deck"), 1e-3);
        Assert.Empty(drawn.Warnings);
    }

    [Theory]
    [InlineData(0, 1000, 1002, 2400)]
    [InlineData(200, 800, 1002, 2400)]
    [InlineData(0, 1000, 1000, 2402)]
    public void A_slit_or_a_step_between_faces_is_closed_and_reported(int from, int to, int start, int height)
    {
        var structure = drawn.Build(new Sketch(Level(0, 0, 1000, 1000) + Level(start, from, 1500, to, height)).Bytes, Deck);
        Assert.Equal(2400, structure.Facets.Single().Surface.Base.Z, 1e-9);
        Assert.Equal(1e6 + 500 * (to - from), structure.Area("deck"), 1.0);
        Assert.All(drawn.Warnings, warning => Assert.Matches(@"^plan.dxf:\d+: a gap of 2 mm", warning));
        Assert.NotEmpty(drawn.Warnings);
    }

    [Theory]
    [InlineData(0, 2397)]
    [InlineData(1500, 2397)]
    [InlineData(1500, 2403)]
    public void A_wall_that_misses_the_deck_by_a_little_is_brought_to_it(int x, int top)
    {
        var sketch = new Sketch(Level(0, 0, 4000, 3000) + Face("WALLS", x, 0, 0, x, 3000, 0, x, 3000, top, x, 0, top));
        var structure = drawn.Build(sketch.Bytes, House, "supports: [{z: 0, fix: clamped}]");
        Assert.Equal(3000 * 2400, structure.Area("walls"), 1e-3);
        Assert.Equal(12e6, structure.Area("deck"), 1e-3);
        Assert.All(drawn.Warnings, warning => Assert.StartsWith($"plan.dxf:{sketch.LineOf("3DFACE", 1)}: a gap of 3 mm", warning));
        Assert.Equal(2, drawn.Warnings.Length);
    }

    [Fact]
    public void A_wider_gap_stays_open() => Assert.Contains("is unsupported", Assert.Throws<InputException>(() => drawn.Build(
        new Sketch(Level(0, 0, 4000, 3000) + Face("WALLS", 0, 0, 0, 0, 3000, 0, 0, 3000, 2390, 0, 0, 2390)).Bytes, House,
        "supports: [{z: 0, fix: clamped}]")).Message);

    [Fact]
    public void A_box_whose_faces_each_fall_short_meshes_without_a_crack()
    {
        foreach (int seed in Gen.Int.Values(8))
        {
            var random = new Random(seed);
            double Short(double length) => length - 3 * random.NextDouble();
            string Side(int y) => Face("WALLS", 0, y, 0, Short(4000), y, 0, Short(4000), y, Short(2400), 0, y, Short(2400));
            string End(int x) => Face("WALLS", x, 0, 0, x, Short(3000), 0, x, Short(3000), Short(2400), x, 0, Short(2400));

            var sketch = new Sketch(Level(0, 0, Short(4000), Short(3000)) + Side(0) + Side(3000) + End(0) + End(4000));
            var structure = drawn.Build(sketch.Bytes, House, "supports: [{z: 0, fix: clamped}]\nmesh: {size: 500}");
            var model = Mesher.Mesh(structure, drawn.Log, new()).Model;
            var edges = model.Shells.SelectMany(shell =>
                Enumerable.Range(0, shell.CornerCount).Select(i => (A: shell[i], B: shell[(i + 1) % shell.CornerCount])));
            var free = edges.CountBy(edge => (Math.Min(edge.A, edge.B), Math.Max(edge.A, edge.B))).Where(edge => edge.Value == 1).Select(edge => edge.Key);
            Assert.Equal(14_000, free.Sum(edge => model.Nodes[edge.Item1].Position.DistanceTo(model.Nodes[edge.Item2].Position)), 0.5);
            Assert.Equal(5, structure.Facets.Length);
        }
    }

    [Fact]
    public void The_example_is_a_cambered_roof_on_walls_with_windows()
    {
        var log = new DiagnosticLog();
        var settings = new LoadSettings(log, new(), new());
        var structure = ShipCheck.Build(ModelLoader.ReadShip(YamlFile.Read(Repository.PathOf("meshes/deckhouse-3d.yaml")), settings).Model, settings);
        Assert.Equal([("roof", 8), ("sides", 1), ("sides", 1), ("front", 1)], structure.Model.Plates.Select(plate => (plate.Name, plate.Outlines.Length)));
        Assert.Equal(1, structure.Area("sides") / (2 * 4800 * 2300 - 4 * Math.PI * 250 * 250), 2e-3);
        Assert.Equal(["beams FR1", "beams FR2", "beams FR3"], structure.Group("beams").Select(member => member.Name));
        Assert.Equal(6, structure.Group("frames").Length);
        Assert.Equal(2400, structure.Model.Pillars.Single().To.Z, 1e-6);
        Assert.StartsWith("a gap of 3 mm", log.Warnings.Single().Message);
    }

    [Fact]
    public void A_mesh_written_as_DXF_reads_back_as_its_structure()
    {
        using var stream = new MemoryStream();
        var panel = Models.Build(Models.Example("panel").Replace("size: 50", "size: 200"));
        MeshDrawing.Write(stream, Mesher.Mesh(panel, new(), new()).Model, DeckUnits.Millimetres);
        var structure = drawn.Build(stream.ToArray(), $"plates: [{{layer: deck, {Drawn.Steel}, members: [{{layer: 'deck_*', profile: FB 60x6}}]}}]");
        Assert.Equal(3600 * 2400, structure.Area("deck"), 1e-3);
        Assert.Equal(panel.Members.Select(member => member.Length()).Order(), structure.Members.Select(member => Math.Round(member.Length(), 6)).Order());
        Assert.Empty(drawn.Warnings);
    }

    private static string Level(double x1, double y1, double x2, double y2, double z = 2400) => Face("DECK", x1, y1, z, x2, y1, z, x2, y2, z, x1, y2, z);
}
