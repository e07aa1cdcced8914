using CsCheck;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Statics;
using FeSolver.IO.Input;
using FeSolver.IO.Tests.ModelFile;
using Xunit.Abstractions;
using static FeSolver.IO.Tests.Dxf.Sketch;

namespace FeSolver.IO.Tests.Dxf;

public sealed class DeckPlanTests(ITestOutputHelper output) : IDisposable
{
    private const string Deck = $"z: 2400, plates: [{{name: deck, layer: deck, {Drawn.Steel}}}]";
    private const string Stiffened = $"z: 2400, plates: [{{name: deck, layer: deck, {Drawn.Steel}, members: [{{layer: beams, profile: FB 80x8}}]}}]";

    private static readonly string Outline = Rectangle("DECK", 0, 0, 4000, 3000);

    private readonly Drawn drawn = new();

    public void Dispose() => drawn.Dispose();

    [Fact]
    public void The_example_deflects_as_the_same_deck_typed()
    {
        // 16 chords keep a quarter circle of 400 mm within half the tolerance.
        static string Corner(int side, int step) =>
            FormattableString.Invariant($"[{6800 + 400 * Math.Sin(step * Math.PI / 32)}, {side * (2600 + 400 * Math.Cos(step * Math.PI / 32))}, 2400]");
        var corners = Enumerable.Range(0, 17).Select(step => Corner(-1, step)).Concat(Enumerable.Range(0, 17).Select(step => Corner(1, 16 - step)));
        string example = Models.Example("deck-plan");
        using var files = new Scratch();
        string typed = files.Write("typed.yaml", $$"""
            frames: {spacing: 1200}
            plates:
              - name: deck
                corners: [[0, -3000, 2400], {{string.Join(", ", corners)}}, [0, 3000, 2400]]
                thickness: 6
                material: 5083-H321
                openings:
                  - {x: [2500, 3500], y: [-400, 400], radius: 200}
                  - {x: 5400, y: 1750, diameter: 300}
                members:
                  - {name: longitudinals, along: x, spacing: 500, profile: FB 70x7, rank: secondary}
                  - {name: beams, along: y, spacing: frames, profile: T 120x5+60x6, rank: primary}
                  - {name: girders, along: x, at: [-1000, 1000], profile: T 220x6+100x10, rank: primary}
            pillars: [{name: post, mirror: y, from: [3600, 1000, 0], to: [3600, 1000, 2400], profile: TUBE 80x6, material: 6082-T6}]
            {{example[example.IndexOf("supports:", StringComparison.Ordinal)..]}}
            """);
        static (double Deflection, string[] Spans) Solved(string path)
        {
            var loaded = ModelLoader.Load(path, new(new(), new(), new()) { MeshSize = 200 });
            var result = StaticAnalysis.Run(loaded.Model, new(), new()).Cases[0];
            return (Enumerable.Range(0, loaded.Model.Nodes.Length).Max(node => -result.Translation(node).Z),
                [.. loaded.Mesh.Structure.Spans.Select(span => span.Name)]);
        }

        var (fromDrawing, fromText) = (Solved(Repository.PathOf("meshes/deck-plan.yaml")), Solved(typed));
        output.WriteLine($"drawn {fromDrawing.Deflection:F4} mm, typed {fromText.Deflection:F4} mm");
        Assert.InRange(fromDrawing.Deflection / fromText.Deflection, 0.99, 1.01);
        Assert.Equal(fromText.Spans, fromDrawing.Spans);
    }

    [Fact]
    public void Loose_lines_in_any_order_with_gaps_and_doubles_give_the_outline_exactly()
    {
        (double X, double Y)[] corners = [(0, 0), (4000, 0), (4000, 1000), (2500, 1000), (1500, 3000), (0, 3000)];
        foreach (int seed in Gen.Int.Values(40))
        {
            var random = new Random(seed);
            string[] lines = [.. corners.SelectMany((start, i) =>
            {
                var end = corners[(i + 1) % corners.Length];
                double length = double.Hypot(end.X - start.X, end.Y - start.Y);
                double a = random.Next(-2, 3) / length, b = 1 + random.Next(-2, 3) / length;
                (a, b) = random.Next(2) == 0 ? (a, b) : (b, a);
                string line = Line("DECK", double.Lerp(start.X, end.X, a), double.Lerp(start.Y, end.Y, a),
                    double.Lerp(start.X, end.X, b), double.Lerp(start.Y, end.Y, b));
                return Enumerable.Repeat(line, random.Next(1, 3));
            })];
            random.Shuffle(lines);
            Assert.Equal(4e6 + 2000 * 2000, drawn.Build(new Sketch(string.Concat(lines)).Bytes, Deck).Area("deck"), 1.0);
        }
    }

    [Fact]
    public void Inner_loops_are_openings_that_keep_their_radii()
    {
        string slot = "0 LWPOLYLINE; 8 DECK; 70 1; 10 2000; 20 1000; 10 3000; 20 1000; 42 1; 10 3000; 20 1400; 10 2000; 20 1400; 42 1;";
        string crossed = Rectangle("DECK", 500, 2000, 1500, 2500) + Line("DECK", 500, 2000, 1500, 2500) + Line("DECK", 500, 2500, 1500, 2000);
        var structure = drawn.Build(new Sketch(Outline + Circle("DECK", 800, 800, 300) + Line("DECK", 750, 800, 850, 800) + slot + crossed).Bytes, Deck);
        Assert.Equal([0, 200, 300], structure.Model.Plates.Single().Openings.Select(hole => Math.Round(hole.Radii.Distinct().Average(), 4)).Order());
        Assert.All(structure.Model.Plates[0].Openings, hole => Assert.Equal(4, hole.Corners.Length));
        Assert.Equal(1, structure.Area("deck") / (12e6 - Math.PI * (300 * 300 + 200 * 200) - 400_000 - 500_000), 2e-3);
        Assert.Empty(drawn.Warnings);
    }

    [Fact]
    public void A_layer_of_openings_may_notch_the_edge_and_be_glazed()
    {
        var structure = drawn.Build(new Sketch(Outline + Rectangle("CUT", 3500, 1000, 4500, 2000)).Bytes,
            $"z: 0, plates: [{{layer: DECK, {Drawn.Steel}, openings: [{{layer: 'c*', notch: true, glazed: true}}]}}]");
        Assert.Equal(11.5e6, structure.Area("DECK"), 1e-3);
        Assert.True(structure.Model.Plates[0].Openings.Single().IsGlazed);
        Assert.Empty(drawn.Warnings);
    }

    [Fact]
    public void Pieces_of_a_line_are_one_member_that_reaches_the_edge()
    {
        var sketch = new Sketch(Outline + Line("BEAMS", 1000, 3, 1000, 1500) + Line("BEAMS", 1000, 3000, 1000, 1502) + Line("BEAMS", 1000, 500, 1000, 900));
        var member = drawn.Build(sketch.Bytes, Stiffened).Members.Single();
        Assert.Equal("beams x=1000", member.Name);
        Assert.Equal(3000, member.Length(), 1e-9);
        Assert.Collection(
            drawn.Warnings,
            first => Assert.StartsWith($"plan.dxf:{sketch.LineOf("LINE")}: a gap of 3 mm at (1000, 0, 2400)", first),
            second => Assert.StartsWith($"plan.dxf:{sketch.LineOf("LINE", 1)}: a gap of 2 mm", second));
    }

    [Theory]
    [InlineData("9 $INSUNITS; 70 6", "", 1000)]
    [InlineData("9 $INSUNITS; 70 1", "", 25.4)]
    [InlineData("9 $INSUNITS; 70 1", "units: cm,", 10)]
    [InlineData("9 $INSUNITS; 70 0", "", 1)]
    public void Units_and_shift_place_the_plan_and_its_pillars(string header, string units, double size)
    {
        var sketch = new Sketch(Rectangle("DECK", 0, 0, 400, 300) + Circle("P", 100, 200, 4) + Circle("P", 100, 200, 3), header: header);
        var structure = drawn.Build(sketch.Bytes, $"{units} shift: [1 m, -50, 0], {Deck}, pillars: [{{layer: P, to: 0, profile: TUBE 80x6, material: S235}}]");
        Assert.Equal(1, structure.Area("deck") / (120_000 * size * size), 1e-9);
        Assert.InRange(structure.Model.Pillars.Single().To.DistanceTo(new Vec3(1000 + 100 * size, 200 * size - 50, 0)), 0, 1e-6);
        Assert.Equal(size == 1, drawn.Warnings.Any(warning => warning.Contains("states no unit")));
    }

    [Theory]
    [InlineData("0 SPLINE; 8 DECK", "this SPLINE on layer 'DECK' is not read")]
    [InlineData("0 TEXT; 8 DECK; 0 TEXT; 0 HATCH", "entities skipped: 2 TEXT, 1 HATCH")]
    [InlineData("0 CIRCLE; 8 SOFA; 40 1", "layers that give no structure, with their curves and faces: 'SOFA' (1)")]
    [InlineData("0 LINE; 8 DECK; 10 900; 11 900; 21 3000", "this LINE on layer 'DECK' has plating on both sides")]
    public void What_gives_no_structure_is_reported(string entity, string warning)
    {
        Assert.Equal(12e6, drawn.Build(new Sketch(Outline + entity).Bytes, Deck).Area("deck"), 1e-3);
        Assert.Contains(drawn.Warnings, said => said.StartsWith("plan.dxf", StringComparison.Ordinal) && said.Contains(warning));
    }

    [Fact]
    public void One_file_may_give_two_decks()
    {
        string upper = $"file: PLAN.DXF, z: 4800, shift: [-9000, 0, 0], plates: [{{layer: upper, {Drawn.Steel}}}]";
        var structure = drawn.Build(new Sketch(Outline + Rectangle("UPPER", 9000, 0, 11000, 3000)).Bytes, $"{Deck}}}, {{{upper}");
        Assert.Equal([new(4000, 3000, 2400), new Vec3(2000, 3000, 4800)], structure.Model.Plates.Select(plate => plate.Outlines[0].MaxBy(at => at.Length)));
        Assert.Empty(drawn.Warnings);
    }

    [Fact]
    public void An_opening_that_does_not_close_is_an_error_at_its_entity()
    {
        var sketch = new Sketch(Outline + $"0 LWPOLYLINE; 8 DECK; {Points(500, 500)}{Points(900, 500)}{Points(900, 900)}{Points(500, 900)}{Points(500, 520)}");
        Assert.Matches($"^plan.dxf:{sketch.LineOf("LWPOLYLINE", 1)}: the outline is not closed: .* 20 mm from the nearest", drawn.Error(sketch.Bytes, Deck));
        Assert.Equal(12e6 - 160_000, drawn.Build(sketch.Bytes, $"gap: 25, {Deck}").Area("deck"), 1e-3);
    }

    [Fact]
    public void A_line_off_its_plate_is_named_by_its_line_or_its_handle()
    {
        var sketch = new Sketch(Outline + Line("BEAMS", 1000, 0, 1000, 3000) + Line("BEAMS", 5000, 0, 5000, 3000) + "5 2F");
        Assert.StartsWith($"plan.dxf:{sketch.LineOf("LINE", 1)}: this LINE on layer 'BEAMS', from (5000, 0, 2400)", drawn.Error(sketch.Bytes, Stiffened));
        Assert.StartsWith("plan.dxf, handle 2F: this LINE", drawn.Error(sketch.Binary(), Stiffened));
    }

    [Theory]
    [InlineData($"z: 0, plates: [{{layer: dekc, {Drawn.Steel}}}]", "did you mean 'DECK'?")]
    [InlineData($"plates: [{{layer: deck, {Drawn.Steel}}}]", "if that is a deck plan, give its 'z'")]
    [InlineData($"units: m, {Deck}", "over 2 km from the origin; check the drawing's 'units'")]
    [InlineData("z: 0", "It has 'DECK'")]
    public void A_slip_in_the_model_file_gets_advice(string keys, string advice) => Assert.Contains(advice, drawn.Error(new Sketch(Outline).Bytes, keys));
}
