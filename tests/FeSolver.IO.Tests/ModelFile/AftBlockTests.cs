using FeSolver.Fem.Geometry;
using FeSolver.Ship.Model;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.ModelFile;

/// <summary>Every expected value is counted or worked out from meshes/aft-block.yaml.</summary>
public class AftBlockTests
{
    private static readonly ShipStructure Block = Models.Build(Models.Example("aft-block"));

    [Fact]
    public void ItRaisesNoWarning() => Assert.Empty(Models.Warnings(Models.Example("aft-block")));

    [Fact]
    public void OpeningsAreCutFromThePlating()
    {
        static double Rounded(double width, double height, double radius) => width * height - (4 - Math.PI) * radius * radius;

        Assert.Equal(1, Block.Area("upper deck") / (12000 * 9600 - Rounded(1000, 1400, 150)), 1e-4);
        Assert.Equal(1, Block.Area("side") / (2 * (9600 * 2680 - Rounded(800, 1100, 100) - Math.PI * 250 * 250)), 1e-3);
        Assert.Equal(2400 * 9600, Block.Facets[0].Zones.Single(zone => zone.Location == Location.WeatherDeck).Shape.Area, 1e-3);
    }

    [Fact]
    public void ASpacingLeavesOutEdgesAndWalls()
    {
        Assert.Equal(Enumerable.Range(1, 8).Select(frame => $"beams FR{frame}"), Block.Group("beams").Select(member => member.Name));
        Assert.Equal(2 * 6, Block.Group("frames").Length);
        Assert.Equal(23, Block.Group("stiffeners").Length);
    }

    // Of 23 lines the girders take two, the carlings a bay of two, and the hatch a metre of three.
    [Fact]
    public void PrimariesAndOpeningsTakeThePlaceOfLongitudinals() =>
        Assert.Equal(21 * 12000 - 2 * 1200 - 3 * 1000, Block.Group("longitudinals").Sum(member => member.Length()), 1e-3);

    [Fact]
    public void TheMirrorImageHasItsWebsInboardAndItsOwnNames()
    {
        Assert.Equal(new Vec3(0, -1, 0), Block.Members.Single(member => member.Name == "frames FR3 port").Path[0].Web);
        Assert.Equal(new Vec3(0, 1, 0), Block.Members.Single(member => member.Name == "frames FR3 starboard").Path[0].Web);
        Assert.Equal([("aft pillar port", 2000), ("aft pillar starboard", -2000.0)], Block.Model.Pillars.Select(pillar => (pillar.Name, pillar.To.Y)));
        Assert.Distinct(Block.Members.Select(member => member.Name));
    }

    [Theory]
    [InlineData("beams FR3 span 1", 2800, 1200, "Clamped", "side", "girders y=-2000")]
    [InlineData("beams FR3 span 2", 4000, 1200, "Clamped", "girders y=-2000", "girders y=2000")]
    [InlineData("beams FR1 span 3", 2800, 1200, "Cantilever", "girders y=2000", "")]
    [InlineData("edge beam FR0 span 2", 4000, 600, "Clamped", "girders y=-2000", "girders y=2000")]
    [InlineData("girders y=2000 span 1", 2400, 2000 + 2800, "Cantilever", "", "aft pillar port")]
    [InlineData("girders y=2000 span 2", 8400, 2000 + 1400, "ClampedPinned", "aft pillar port", "forward bulkhead")]
    [InlineData("girders y=2000 span 3", 1200, 2000 + 1400, "Clamped", "forward bulkhead", "the next block")]
    [InlineData("carlings y=800 span 1", 1200, 800 + 600, "SimplySupported", "beams FR7", "beams FR8")]
    [InlineData("longitudinals y=1200 span 4", 1200, 400, "PartlyFixed", "beams FR3", "beams FR4")]
    [InlineData("longitudinals y=4400 span 1", 2400, 200 + 400, "PartlyFixed", "edge beam FR0", "beams FR2")] // The tip of the light beam at FR1 hangs on it.
    [InlineData("longitudinals y=0 part 1 span 8", 100, 400, "Cantilever", "beams FR7", "")]
    [InlineData("frames FR3 starboard span 1", 2680, 1200, "Clamped", "a support", "upper deck")]
    [InlineData("stringers z=700 port span 1", 1200, 350 + 750, "PartlyFixed", "end frame FR2 port", "frames FR3 port")]
    [InlineData("stiffeners y=400 span 1", 2680, 400, "PartlyFixed", "a support", "upper deck")]
    public void SpansRunBetweenWhatHoldsThem(string name, double length, double spacing, string ends, string first, string last)
    {
        var span = Block.Span(name);
        Assert.Equal((length, spacing, ends, first, last),
            (Math.Round(span.Length, 3), Math.Round(span.Spacing, 3), span.Ends.ToString(), span.Start.HeldBy, span.End.HeldBy));
        Assert.Equal(1, span.OpeningFactor);
    }

    [Fact]
    public void ASpanOnTheEdgeOfAZoneTakesTheMoreExposedSide()
    {
        Assert.Equal(Location.WeatherDeck, Block.Span("beams FR2 span 2").Location);
        Assert.Equal(Location.InteriorDeck, Block.Span("longitudinals y=1200 span 3").Location);
    }

    [Theory]
    [InlineData(600, 200, 2680, 400, 1200, "WeatherDeck", false)]
    [InlineData(600, 4600, 2680, 400, 1200, "WeatherDeck", true)]
    [InlineData(3000, 4600, 2680, 400, 1200, "InteriorDeck", false)]
    [InlineData(4200, -4800, 1500, 1200, 1500, "Side", false)]
    [InlineData(8500, 600, 2680, 400, 1200, "InteriorDeck", true)]
    [InlineData(10800, 200, 1000, 400, 2680, "Bulkhead", false)]
    public void PanelsLieBetweenMembers(double x, double y, double z, double shortSide, double longSide, string location, bool free)
    {
        var panel = Block.PanelAt(x, y, z);
        Assert.Equal((shortSide, longSide, location, free),
            (Math.Round(panel.ShortSide, 3), Math.Round(panel.LongSide, 3), panel.Location.ToString(), panel.HasFreeEdge));
    }
}
