using System.Globalization;
using System.Text.Json.Nodes;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Layouts;
using FeSolver.IO.ModelFile;
using Json.Schema;

namespace FeSolver.IO.Tests.ModelFile;

public class SchemaTests
{
    private const string Plate = "z: 0, x: [0, 900], y: [0, 900], thickness: 5, material: S235";

    private static readonly string Text = File.ReadAllText(Repository.PathOf("schema/model.schema.json"));

    [Theory]
    [InlineData("meshes/aft-block.yaml")]
    [InlineData("meshes/panel.yaml")]
    [InlineData("meshes/sun-deck.yaml")]
    [InlineData("meshes/cambered-house.yaml")]
    [InlineData("meshes/superstructure-57m.yaml")]
    [InlineData("src/FeSolver.IO/ModelFile/starter.yaml")]
    public void TheExamplesAreValidAndAMistypedKeyIsNot(string path)
    {
        var (schema, model) = (JsonSchema.FromText(Text), Json(YamlFile.Read(Repository.PathOf(path))));
        Assert.True(schema.Evaluate(model).IsValid);
        model["plates"][0]["thicknes"] = 5;
        Assert.False(schema.Evaluate(model).IsValid);
    }

    [Theory]
    [InlineData("meshes/layout-deck.yaml")]
    [InlineData("meshes/layout-yacht-16m.yaml")]
    public void TheLayoutSchemaHasTheReadersKeysAndTakesTheExamples(string path)
    {
        string text = File.ReadAllText(Repository.PathOf("schema/layout.schema.json"));
        static IEnumerable<string> Keys(JsonNode map) => map["properties"].AsObject().Select(pair => pair.Key);
        var root = JsonNode.Parse(text);
        Assert.Equal(LayoutReader.Keys, Keys(root));
        Assert.Equal(LayoutReader.CompartmentKeys, Keys(root["definitions"]["compartment"]));
        Assert.Equal([.. LayoutPlateReader.Keys, .. LayoutPlateReader.MetalKeys, .. LayoutPlateReader.CompositeKeys], Keys(root["definitions"]["plate"]));
        Assert.True(JsonSchema.FromText(text).Evaluate(Json(YamlFile.Read(Repository.PathOf(path)))).IsValid);
    }

    [Theory]
    [InlineData("meshes/deck-plan.yaml")]
    [InlineData("meshes/deckhouse-3d.yaml")]
    public void TheDrawnExamplesAreValidAndAMistypedKeyIsNot(string path)
    {
        var (schema, model) = (JsonSchema.FromText(Text), Json(YamlFile.Read(Repository.PathOf(path))));
        Assert.True(schema.Evaluate(model).IsValid);
        model["drawings"][0]["plates"][0]["members"][0]["profil"] = "FB 50x5";
        Assert.False(schema.Evaluate(model).IsValid);
    }

    [Fact]
    public void ItHasTheReadersTopLevelKeys() => Assert.Equal(ModelReader.Keys.Order(), KeysAt(""));

    // The reader lists its keys when it meets one that is like none of them.
    [Theory]
    [InlineData("properties/vessel", "vessel: {?}")]
    [InlineData("properties/frames", "frames: {?}")]
    [InlineData("properties/mesh", "mesh: {?}")]
    [InlineData("properties/mesh/properties/regions/items", "mesh: {regions: [{?}]}")]
    [InlineData("properties/spans/items", "spans: [{?}]")]
    [InlineData("properties/panels/items", "panels: [{?}]")]
    [InlineData("properties/load_cases/items", "load_cases: [{?}]")]
    [InlineData("definitions/load", "load_cases: [{loads: [{?}]}]")]
    [InlineData("definitions/material", "materials: {a: {?}}")]
    [InlineData("definitions/ply_material", "ply_materials: {a: {?}}")]
    [InlineData("definitions/laminate", "laminates: {a: {?}}")]
    [InlineData("definitions/plate", "plates: [{?}]")]
    [InlineData("definitions/zone", $"plates: [{{{Plate}, zones: [{{?}}]}}]")]
    [InlineData("definitions/opening", $"plates: [{{{Plate}, openings: [{{?}}]}}]")]
    [InlineData("definitions/members", $"plates: [{{{Plate}, members: [{{?}}]}}]")]
    [InlineData("definitions/bracket", "brackets: [{?}]")]
    [InlineData("definitions/pillar", "pillars: [{?}]")]
    [InlineData("definitions/support", "supports: [{?}]")]
    [InlineData("definitions/drawing", "drawings: [{?}]")]
    [InlineData("definitions/drawn_plate", "drawings: {file: PLAN, z: 0, plates: [{?}]}")]
    [InlineData("definitions/drawn_pillar", "drawings: {file: PLAN, z: 0, pillars: [{?}]}")]
    [InlineData("definitions/drawn_opening", "drawings: {file: PLAN, z: 0, plates: [{layer: DECK, openings: [{layer: A, ?}]}]}")]
    [InlineData("definitions/drawn_members", "drawings: {file: PLAN, z: 0, plates: [{layer: DECK, members: [{layer: BEAMS, ?}]}]}")]
    public void ItHasTheReadersKeys(string path, string model)
    {
        string message = Models.Errors(model.Replace("?", "qqqqqqqqqqqq: 1").Replace("PLAN", $"'{Repository.PathOf("meshes/deck-plan.dxf")}'"))
            .Single(error => error.Message.StartsWith("unknown key", StringComparison.Ordinal)).Message;
        Assert.Equal(message.Split("use one of: ")[1].Split(", ").Order(), KeysAt(path));
    }

    private static IEnumerable<string> KeysAt(string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries).Aggregate(JsonNode.Parse(Text), (node, key) => node[key])["properties"].AsObject()
            .Select(pair => pair.Key).Order();

    private static JsonNode Json(YamlValue value) =>
        value.Mapping != null ? new JsonObject(value.Mapping.Select(entry => KeyValuePair.Create(entry.Key, Json(entry))))
        : value.Sequence != null ? new JsonArray([.. value.Sequence.Select(Json)])
        : decimal.TryParse(value.Scalar, CultureInfo.InvariantCulture, out decimal number) ? number
        : bool.TryParse(value.Scalar, out bool flag) ? flag : value.Scalar;
}
