using FeSolver.Fem;

namespace FeSolver.IO.Tests.ModelFile;

/// <summary>Each case makes one slip in the aft block, and expects the line of the text that it names.</summary>
public class ModelErrorTests
{
    private const string Bulkhead = "[[FR9, -4800, 0], [FR9, 4800, 0], [FR9, 4800, 2680], [FR9, -4800, 2680]]";

    private static readonly string Block = Models.Example("aft-block");

    [Theory]
    [InlineData("format: 1", "format: 2", "format:", "use format 1 or a newer FeSolver")]
    [InlineData("tier: 1", "teir: 1", "teir", "unknown key 'teir' in 'side'; did you mean 'tier'?")]
    [InlineData("pillars:", "pilars:", "pilars", "did you mean 'pillars'?")]
    [InlineData("[0, 2680]\n    thickness: 5", "[0, 2680]\n    thickness: 0", "thickness: 0", "thickness of plate 'side' is 0")]
    [InlineData("[0, 2680]\n    thickness: 5", "[0, 2680]\n    thickness: 0.005", "thickness: 0", "a bare length is in mm")]
    [InlineData("[FR9, 4800, 2680]", "[FR9+40, 4800, 2680]", "name: forward", "plate 'forward bulkhead' is not flat")]
    [InlineData("[FR9, 4800, 0], [FR9, 4800, 2680]", "[FR9, 4800, 2680], [FR9, 4800, 0]", "name: forward", "sides cross")]
    [InlineData("[FR9, 4800, 0], [FR9, 4800, 2680]", "[FR9, 4800, 2000], [FR9, 4800, 0]", "name: forward", "sides that cross")]
    [InlineData("y: [-700, 700]", "y: [5700, 6700]", "5700", "in plate 'upper deck' lies outside the plate")]
    [InlineData("FR6+600, 4800", "FR6+600, 4700", "4700", "outside plate 'side', 100 mm off its plane")]
    [InlineData("radius: 150", "radius: 600", "radius: 600", "radius too large")]
    [InlineData("x: [FR4+200, FR5-200], z:", "y: [100, 200], z:", "[100, 200]", "edge on")]
    [InlineData("{x: [FR0, FR2], location", "{x: [FR11, FR12], location", "FR11", "covers no part of plate 'upper deck'")]
    [InlineData("at: [-2000, 2000]", "at: [-2000, 20000]", "20000", "'girders y=20000' does not lie on plate 'upper deck'")]
    [InlineData("at: [-2000, 2000]", "at: [FR1]", "at: [FR1]", "frames give x only")]
    [InlineData("FB 50x6, side: -z", "FB 50x6, side: -y", "FB 50x6", "lies in the plane of plate 'upper deck'")]
    [InlineData("along: x, spacing: 400", "along: z, spacing: 400", "FB 50x6", "square through plate 'upper deck'")]
    [InlineData("along: x, spacing: 400", "along: x, spacing: 0.4", "FB 50x6", "a bare length is in mm")]
    [InlineData("along: x, spacing: 400", "along: x", "FB 50x6", "has no position")]
    [InlineData("material: 6082-T6", "material: 6082-T5", "6082-T5", "did you mean '6082-T6'?")]
    [InlineData("name: forward bulkhead", "name: Side", "name: Side", "used twice")]
    [InlineData("    z: 2680 ", "    mirror: y\n    z: 2680 ", "name: upper deck", "plate 'upper deck' overlaps its mirror image")]
    [InlineData(Bulkhead, "[[FR1, 0, 2680], [FR2, 0, 2680], [FR2, 900, 2680]]\n    supporting: false", "FB 100x8", "square through")]
    [InlineData(Bulkhead, "[[FR3, 4800, 0], [FR4, 4800, 0], [FR4, 4800, 900], [FR3, 4800, 900]]", "name: forward", "overlaps plate 'side'")]
    [InlineData(Bulkhead, "[[FR9, -400, 500], [FR9, 400, 500], [FR9, 0, 900]]", "name: forward", "plate 'forward bulkhead' is unsupported")]
    [InlineData("[FR2, 2000, 0], to: [FR2, 2000, 2680]", "[FR2, 2000, 900], to: [FR2, 2000, 1800]", "aft pillar", "pillar 'aft pillar port' is unsupported")]
    [InlineData("to: [FR2, 2000, 2680]", "to: [FR2, 2000, 0]", "aft pillar", "has no length")]
    [InlineData("{x: FR10, fix", "{x: FR11, fix", "FR11", "touches no plate or pillar")]
    [InlineData("breadth: 10.5 m", "breadth: 10.5", "breadth", "check its unit")]
    [InlineData("mesh: {", "spans: [{name: beams FR33, span: 2 m}]\nmesh: {", "spans:", "write one like 'beams FR3 span 1'")]
    public void ASlipIsAnErrorAtItsLine(string right, string wrong, string at, string message) => AssertAt(Models.Errors, right, wrong, at, message);

    [Theory]
    [InlineData(", 2680], [FR9, -4800, 2680]", ", 2677], [FR9, -4800, 2677]", "name: forward", "plate 'forward bulkhead' stops 3 mm below plate 'upper deck'")]
    [InlineData(", 2680], [FR9, -4800, 2680]", ", 2684], [FR9, -4800, 2684]", "name: forward", "plate 'forward bulkhead' runs 4 mm past plate 'upper deck'")]
    [InlineData("z: [0, 2680]", "z: [0, 2675]", "name: side", "plate 'side' stops 5 mm below plate 'upper deck'")]
    [InlineData("y: [-4800, 4800]", "y: [-4800, 4790]", "name: upper deck", "plate 'upper deck' stops 10 mm to starboard of plate 'side'")]
    [InlineData("z: [0, 2680]", "z: [5, 2680]", "{z: 0, fix", "plate 'side' stops less than 25 mm short of this support")]
    [InlineData("to: [FR2, 2000, 2680]", "to: [FR2, 2000, 2380]", "aft pillar", "pillar 'aft pillar port' stops 300 mm below plate 'upper deck'")]
    [InlineData("to: FR8,", "to: FR8-10,", "name: carlings", "stops 10 mm short of 'beams FR8'")]
    [InlineData("y: [-700, 700]", "y: [4000, 5000]", "[4000, 5000]", "partly outside")]
    [InlineData("    location: side\n", "", "name: side", "'side' has no 'location'")]
    public void ANearMissIsAWarningAtItsLine(string right, string wrong, string at, string message) => AssertAt(Models.Warnings, right, wrong, at, message);

    [Fact]
    public void AGapWithinTheToleranceIsAJunction()
    {
        string text = Block.Replace(", 2680], [FR9, -4800, 2680]", ", 2677], [FR9, -4800, 2677]") + "tolerance: 4\n";
        Assert.Empty(Models.Warnings(text));
        Assert.Equal("forward bulkhead", Models.Build(text).Span("girders y=2000 span 2").End.HeldBy);
    }

    [Fact]
    public void AllErrorsComeAtOnce() =>
        Assert.Equal(3 + 1 + 1, Models.Errors(Block.Replace("thickness: 5", "thickness: 0").Replace("FB 60x6", "FB 60").Replace("TUBE 70x7.5", "TUBE")).Count);

    [Fact]
    public void AModelWithoutSupportsIsRefused() => Assert.Contains(
        "plate 'deck' is unsupported", Models.Errors("plates: [{name: deck, z: 0, x: [0, 900], y: [0, 900], thickness: 5, material: S235}]").Single().Message);

    private static void AssertAt(Func<string, IReadOnlyList<Diagnostic>> diagnose, string right, string wrong, string at, string message)
    {
        Assert.Contains(right, Block);
        string text = Block.Replace(right, wrong);
        int line = 1 + Array.FindIndex(text.Split('\n'), each => each.Contains(at, StringComparison.Ordinal));
        var found = diagnose(text);
        Assert.True(found.Any(each => each.Origin.Line == line && each.Message.Contains(message, StringComparison.Ordinal)),
            $"line {line}:\n{string.Join('\n', found)}");
    }
}
