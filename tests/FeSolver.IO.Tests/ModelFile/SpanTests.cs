using FeSolver.Ship.Model;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.ModelFile;

public class SpanTests
{
    private const string Light = "profile: T 120x5+60x6, rank: primary", Heavy = "profile: T 300x8+150x12, rank: primary",
        Bar = "profile: FB 60x6, rank: secondary";

    private const string AllRound = "[{x: 0, fix: clamped}, {x: 6000, fix: clamped}, {y: 2000, mirror: y, fix: clamped}]";

    private static ShipStructure Deck(string members, string supports = AllRound, string shape = "y: [-2000, 2000]", string more = "") => Models.Build($$"""
        plates:
          - {name: deck, z: 0, x: [0, 6000], {{shape}}, thickness: 5, material: 5083-O, members: [{{members}}]}
        {{more}}
        supports: {{supports}}
        """);

    private static double[] Lengths(ShipStructure structure, string member) =>
        [.. structure.Spans.Where(span => structure.Members[span.Member].Name == member).Select(span => Math.Round(span.Length, 3))];

    [Theory]
    [InlineData("{x: 0, fix: clamped}, {x: 6000, fix: clamped}", "Clamped", 6000)]
    [InlineData("{x: 0, fix: clamped}, {x: 6000, fix: [uz]}", "ClampedPinned", 6000)]
    [InlineData("{x: 0, fix: pinned}, {x: 6000, fix: pinned}", "SimplySupported", 6000)]
    [InlineData("{x: 0, fix: clamped}", "Cantilever", 6000)]
    [InlineData("{x: 0, fix: clamped}, {x: 6000, fix: [ux, uy]}", "Cantilever", 6000)]
    [InlineData("{x: 0, fix: pinned}, {x: 6000, fix: symmetry}", "SimplySupported", 12000)]
    public void SupportsSetTheEnds(string supports, string ends, double length)
    {
        var span = Deck($"{{name: girder, along: x, at: 0, {Heavy}}}", $"[{supports}]").Spans.Single();
        Assert.Equal((ends, length, 4000), (span.Ends.ToString(), span.Length, Math.Round(span.Spacing, 6)));
    }

    [Fact]
    public void EqualMembersDoNotHoldEachOtherUnlessTheFileSaysSo()
    {
        string Grid(string girder, string beams) => $"{{name: girder, along: x, at: 0, {girder}}}, {{name: beams, along: y, spacing: 2000, {Light}{beams}}}";

        Assert.Equal([4000], Lengths(Deck(Grid(Light, "")), "beams x=2000"));
        Assert.Equal([2000, 2000], Lengths(Deck(Grid(Heavy, "")), "beams x=2000"));
        var stated = Deck(Grid(Light, ", supported_by: girder"));
        Assert.Equal([2000, 2000], Lengths(stated, "beams x=2000"));
        Assert.Equal([6000], Lengths(stated, "girder y=0"));
    }

    [Fact]
    public void AnEdgeGirderWithNoSupportRestsOnTheCantilevers()
    {
        ShipStructure With(string edge, string beams) =>
            Deck($"{{name: edge, along: x, at: 2000, {edge}}}, {{name: beams, along: y, spacing: 1500, {beams}}}", "[{y: -2000, fix: clamped}]");

        var (heavy, light) = (With(Heavy, Light), With("profile: FB 40x5, rank: primary", $"at: [0, 6000], {Heavy}"));
        Assert.All(heavy.Spans.Concat(light.Spans).Where(span => span.Name.StartsWith("beams", StringComparison.Ordinal)), span => Assert.Equal(EndCondition.Cantilever, span.Ends));
        Assert.Equal([1500, 1500, 1500, 1500], Lengths(light, "edge y=2000"));
    }

    [Fact]
    public void APillarHoldsWhatPassesOverItsHead() => Assert.Equal([2500, 3500], Lengths(
        Deck(
            $"{{name: girder, along: x, at: 0, {Heavy}}}",
            AllRound.Replace("[", "[{z: -2000, fix: pinned}, "),
            more: "pillars: [{from: [2500, 20, -2000], to: [2500, 20, 0], profile: TUBE 100x5, material: S235}]"),
        "girder y=0"));

    [Fact]
    public void ASpanRunsOnWhereTheProfileChanges()
    {
        var deck = Deck($"{{name: aft, along: x, at: 0, to: 2000, {Heavy}}}, {{name: fore, along: x, at: 0, from: 2000, {Light}}}");
        Assert.All(deck.Spans, span => Assert.Equal((6000, EndCondition.Clamped), (span.Length, span.Ends)));
        Assert.Equal((2000, (1, 4000)), (deck.Spans[0].End.Distance, deck.Spans[0].End.Beyond));
        Assert.Equal((0, 0), deck.Spans[1].Start.Beyond);
    }

    [Fact]
    public void MirroredHalvesMakeWholeBeamsAndPanels()
    {
        var deck = Deck($"{{name: beams, along: y, spacing: 1000, {Light}}}", shape: "y: [0, 2000], mirror: y");
        Assert.Equal([4000], Lengths(deck, "beams x=1000"));
        Assert.Equal(6, deck.Panels.Length);
        Assert.All(deck.Panels, panel => Assert.Equal((1000, 4000, false), (Math.Round(panel.ShortSide, 3), Math.Round(panel.LongSide, 3), panel.HasFreeEdge)));
    }

    [Fact]
    public void APanelAtAPlaneOfSymmetryHasItsWholeSize()
    {
        var deck = Deck($"{{name: bars, along: x, at: [300, 1000], {Bar}}}", "[{x: 0, fix: clamped}, {x: 6000, fix: clamped}, {y: 0, fix: symmetry}]",
            "y: [0, 2000]");
        Assert.Equal(600, deck.PanelAt(100, 100, 0).ShortSide, 1e-6);
        Assert.Equal(300 + 350, deck.Span("bars y=300 span 1").Spacing, 1e-6);
    }

    // One beam cut: its neighbours carry one and a half spacings. Two cut: two spacings.
    [Theory]
    [InlineData(3500, 1.5)]
    [InlineData(4500, 2)]
    public void AMemberBesideAnOpeningCarriesThoseThatItCuts(double end, double factor)
    {
        var deck = Deck($"{{name: beams, along: y, spacing: 1000, {Light}}}", shape: $"y: [-2000, 2000], openings: [{{x: [2500, {end}], y: [-100, 100]}}]");
        Assert.Equal((1000, factor), (Math.Round(deck.Span("beams x=2000 span 1").Spacing, 6), deck.Span("beams x=2000 span 1").OpeningFactor));
        Assert.Equal(1, deck.Span("beams x=1000 span 1").OpeningFactor);
    }

    [Fact]
    public void ABeamCutByAHatchRestsOnTheCarlingsUnlessItIsTheStiffer()
    {
        ShipStructure With(string supports) => Deck(
            $"{{name: beams, along: y, spacing: 1000, {Light}}}, {{name: carlings, along: x, at: [-800, 800], from: 2000, to: 4000, {Light}}}",
            supports,
            "y: [-2000, 2000], openings: [{x: [2200, 3800], y: [-600, 600]}]");

        // Clamped, it sags by w 1400^4 / 8 E I at its tip, which is less than the w 4000^4 / 384 E I of the beams that carry the carlings.
        Assert.Equal([1400], Lengths(With(AllRound), "beams x=3000 part 1"));
        var deck = With(AllRound.Replace("clamped", "pinned"));
        Assert.Equal([1200, 200], Lengths(deck, "beams x=3000 part 1"));
        Assert.Equal([2000], Lengths(deck, "carlings y=800"));
        Assert.Equal((1000, 1.5), (Math.Round(deck.Span("beams x=2000 span 1").Spacing, 6), deck.Span("beams x=2000 span 1").OpeningFactor));
    }

    [Fact]
    public void ABeamCarriesOnWhereABulkheadEnds()
    {
        var deck = Deck(
            $"{{name: beams, along: y, spacing: 3000, {Light}}}",
            more: "  - {name: wall, x: 3000, y: [-2000, 500], z: [-2000, 0], thickness: 5, material: 5083-O}");
        var span = deck.Spans.Single();
        Assert.Equal((1500, "wall", EndCondition.Clamped), (Math.Round(span.Length, 6), span.Start.HeldBy, span.Ends));
    }

    [Fact]
    public void ABracketTakesNoMembersPlaceAndHoldsNothing() => Assert.Equal([4000], Lengths(
        Deck(
            $"{{name: beams, along: y, spacing: 3000, {Light}}}",
            more: "brackets: [{corner: [3000, 2000, 0], arms: [[0, -300, 0], [0, 0, -300]], thickness: 5, material: 5083-O}]"),
        "beams x=3000"));

    [Fact]
    public void SkewMembersHaveTheirTrueSpacing()
    {
        var deck = Deck($"{{name: bars, along: [1, 1, 0], spacing: 500, through: [3000, 0, 0], {Bar}}}");
        var middle = deck.Spans.Single(span => span.Start.Point.DistanceTo(new(1000, -2000, 0)) < 1e-6);
        Assert.Equal(4000 * Math.Sqrt(2), middle.Length, 1e-6);
        Assert.Equal(500, middle.Spacing, 5.0);
    }

    [Fact]
    public void TheFileHasTheLastWord()
    {
        var deck = Deck(
            $"{{name: beams, along: y, spacing: 2000, {Light}, span: 3.5 m, load_width: 900, supported_at: 500}}",
            more: "spans: [{name: beams x=4000, span: 3 m, ends: simply-supported, opening_factor: 2}]\npanels: [{name: deck panel 1, short_side: 700, location: front}]");
        Assert.Equal([(3500, 900, 1), (3500, 900, 1), (3000, 900, 2), (3000.0, 900.0, 2.0)],
            deck.Spans.Select(span => (span.Length, span.Spacing, span.OpeningFactor)));
        Assert.Equal((2500, EndCondition.SimplySupported), (deck.Spans[2].End.Distance, deck.Spans[2].Ends));
        Assert.Equal([(700, Location.Front), (2000, Location.InteriorDeck), (2000.0, Location.InteriorDeck)],
            deck.Panels.Select(panel => (panel.ShortSide, panel.Location)));
    }

    [Fact]
    public void TheRimOfADoorIsAsWideAsAStripWithItsMoment()
    {
        var deck = Deck("", shape: "y: [-2000, 2000], openings: [{x: [100, 5900], y: [-1900, 1900]}]");
        Assert.Equal(Math.Sqrt(6 * 100 * (100 + 3800)), deck.Panels.Single().ShortSide, 1e-6);
    }
}
