using FeSolver.Fem.Geometry;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Model;
using FeSolver.Ship.Structure;

namespace FeSolver.IO.Tests.ModelFile;

/// <summary>Swept, trimmed and laminated plates; the expected values are worked out from meshes/cambered-house.yaml.</summary>
public class ShapeTests
{
    private const double Length = 3 * 1000 + 2 * 800, Radius = (2000 * 2000 + 100 * 100) / 200.0;

    private static readonly ShipStructure House = Models.Build(Models.Example("cambered-house"));

    private static readonly double HalfAngle = Math.Asin(2000 / Radius);

    [Fact]
    public void ItRaisesNoWarning() => Assert.Empty(Models.Warnings(Models.Example("cambered-house")));

    [Fact]
    public void AnArcHasItsGirth() => Assert.Equal(1, House.Area("roof") / (2 * HalfAngle * Radius * Length - Math.PI * 100 * 100), 1e-4);

    [Fact]
    public void AWallIsCutBackToRoofAndSides()
    {
        double segment = Radius * Radius * (2 * HalfAngle - Math.Sin(2 * HalfAngle)) / 2;
        Assert.Equal(1, House.Area("aft end") / (4400 * 1000 + 4200 * 1400 + segment), 2e-4);
        Assert.Equal(2500, House.Model.Pillars.Single().To.Z, 1e-6);
    }

    [Fact]
    public void MembersAndPanelsRunOverGentleFolds()
    {
        Assert.Equal(["beams FR1", "beams FR2", "beams FR3", "beams FR4"], House.Group("beams").Select(member => member.Name));
        Assert.Equal(2 * HalfAngle * Radius, House.Span("beams FR3 span 1").Length, 0.1);
        Assert.Equal(900, House.Span("beams FR3 span 1").Spacing, 1e-6);
        Assert.Equal(1000 + double.Hypot(200, 1400), House.Span("frames FR1 port span 1").Length, 1e-6);
        Assert.Equal(Radius * (Math.Asin(1200 / Radius) - Math.Asin(400 / Radius)) / 2, House.Span("longitudinals y=800 span 1").Spacing, 0.1);
        Assert.Equal(10 * 5, House.Panels.Count(panel => panel.Name.StartsWith("roof", StringComparison.Ordinal)));
        Assert.All(House.Group("beams").SelectMany(member => member.Path), segment => Assert.True(segment.Web.Z < -0.99));
    }

    [Fact]
    public void APanelOnAHalfCylinderIsAsLongAsItsGirth()
    {
        var tunnel = Models.Build("""
            plates: [{arc: [[-1000, 0], [0, 1000], [1000, 0]], x: [0, 800], thickness: 5, material: S235}]
            supports: [{z: 0, fix: pinned}]
            """);
        Assert.Equal(Math.PI * 1000, tunnel.Panels.Single().LongSide, 1.0);
        Assert.Equal(800, tunnel.Panels.Single().ShortSide, 1e-3);
    }

    [Fact]
    public void AnInsertThatFillsHalfAPanelDoesNotThickenIt()
    {
        Assert.Equal(800 * 800, House.Facets.SelectMany(facet => facet.Zones).Where(zone => zone.Thickness == 10).Sum(zone => zone.Shape.Area), 100.0);
        Assert.All(House.Panels.Where(panel => panel.Plate == 0), panel => Assert.Equal(5, panel.Thickness));
    }

    [Fact]
    public void MirroredFlangesPointTheSameWayUp() =>
        Assert.All(House.Group("stringers").SelectMany(member => member.Path), segment =>
            Assert.True(segment.Flange.Z < -0.98 && segment.Web.Y * segment.Start.Y < 0));

    [Fact]
    public void ALaminateHasItsPliesAndItsMass()
    {
        var front = House.Model.Plates.Single(plate => plate.Name == "front");
        Assert.Equal([0, 0, 45, -45, 90, 90, 0, 0, 90, 90, -45, 45, 0, 0], front.Plies.Select(ply => Math.Round(double.RadiansToDegrees(ply.Angle))));
        Assert.Equal(12 * 0.6 * 1.8e-9 + 40 * 1e-10, front.Thickness * front.Material.Density, 1e-15);
        Assert.True(front.Material.IsLaminate);
    }

    [Theory]
    [InlineData("[[0, 900, 0], [2000, 700, 0], [2000, 700, 1000], [0, 900, 1000]]")]
    [InlineData("[[0, 100, 0], [0, 900, 0], [-300, 900, 1000], [-300, 100, 1000]]")]
    [InlineData("[[0, 100, 0], [900, 100, 0], [900, 900, 100], [0, 900, 100]]")]
    public void TheFibresOfAMirrorImageAreMirrored(string corners)
    {
        var pair = Models.Build($$$"""
            laminates: {skin: {plies: [{material: S235, thickness: 2, angle: 30 deg}]}}
            plates: [{corners: {{{corners}}}, mirror: y, laminate: skin}]
            supports: [{z: 0, fix: clamped}]
            """);
        Vec3 Fibre(Facet facet) => pair.Model.Plates[facet.Plate].Plies[0].Angle is var angle
            ? facet.Surface.Axes.ToBasic(new(Math.Cos(angle), Math.Sin(angle), 0)) : default;

        Assert.Equal(1, Math.Abs(Mirror.Of(Fibre(pair.Facets[0])).Dot(Fibre(pair.Facets[1]))), 1e-12);
        Assert.Equal(1, Mirror.Of(pair.Facets[0].Normal).Dot(pair.Facets[1].Normal), 1e-12);
    }

    [Theory]
    [InlineData("FR3+550", 3650, "FR3+550")]
    [InlineData("fr 3 - 0.1 m", 3000, "FR2+900")]
    [InlineData("FR-2-100", -2000, "FR-3+900")]
    [InlineData("Fr.5", 4700, "FR5")]
    [InlineData("FR4.5", 4300, "FR4+400")]
    [InlineData("0.1 m", 100, "FR0")]
    public void FramesAreReadAndNamed(string typed, double x, string label)
    {
        var root = YamlFile.Parse($"frames: {{spacing: 1 m, start: 100, changes: [{{from: FR3, spacing: 800}}]}}\nx: {typed}", "model.yaml");
        var coordinates = Coordinates.Of(root);
        Assert.Equal((x, label), (coordinates.Along(root["x"], 0), coordinates.Frames.Label(x)));
    }

    [Fact]
    public void SizingChangesNoNameOfAMemberOrAPanel()
    {
        Plate Resized(Plate plate) => plate with { Members = [.. plate.Members.Select(group => group with { Profile = ProfileText.Parse("FB 200x20") })] };

        var resized = Models.Build(House.Model with { Plates = [.. House.Model.Plates.Select(Resized)] }, new());
        Assert.Equal(House.Members.Select(member => member.Name), resized.Members.Select(member => member.Name));
        Assert.Equal(House.Panels.Select(panel => panel.Name), resized.Panels.Select(panel => panel.Name));
        Assert.All(resized.Members, member => Assert.Equal(200, member.Group.Profile.WebHeight));
    }
}
