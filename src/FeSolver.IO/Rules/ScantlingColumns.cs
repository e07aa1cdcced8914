using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>The headings and words of a table of plates and stiffeners.</summary>
internal static class ScantlingColumns
{
    public static readonly InputColumn Id = new("id", "no", "nr", "ref"), Name = new("name", "item", "member", "description", "designation"), Part = new("part", "group");
    public static readonly InputColumn Location = new("location"), Features = new("features", "feature"), Rank = new("rank", "role", "hierarchy");
    public static readonly InputColumn Ends = new("ends", "end support", "end condition", "end conditions", "end fixity", "supports", "support");
    public static readonly InputColumn Material = new("material", "alloy"), PlateMaterial = new("plate material", "plating material"), Profile = new("profile", "section");
    public static readonly InputColumn Tier = new("tier") { Dimension = Dimension.Number, Range = (1, 30) };
    public static readonly InputColumn OpeningFactor = new("opening factor") { Dimension = Dimension.Number, Range = (1, 10) };
    public static readonly InputColumn Proof = new("proof stress", "yield", "yield stress") { Dimension = Dimension.Stress, Range = (20, 1500), Unit = "MPa" };
    public static readonly InputColumn X = Position("x"), FromAft = Position("from aft", "from aft perpendicular", "distance from aft perpendicular", "x from aft");
    public static readonly InputColumn Z = Position("z"), AboveKeel = Position("above keel", "height above keel", "above baseline", "height above baseline");
    public static readonly InputColumn AboveWaterline = Position("above waterline", "height above waterline");
    public static readonly InputColumn Width = Length(20, 15_000, "mm", "short side", "panel width", "width", "panel breadth");
    public static readonly InputColumn Long = Length(20, 100_000, "mm", "long side", "panel length", "length");
    public static readonly InputColumn Spacing = Length(20, 15_000, "mm", "spacing", "stiffener spacing", "loaded width");
    public static readonly InputColumn Span = Length(50, 45_000, "m", "span", "span length", "unsupported span");
    public static readonly InputColumn Thickness = Length(0.5, 150, "mm", "thickness", "plate thickness", "plating thickness", "fitted thickness", "plating");
    public static readonly InputColumn WebHeight = Length(10, 5000, "mm", "web height", "hw"), WebThickness = Length(0.5, 150, "mm", "web thickness", "tw");
    public static readonly InputColumn BothWebs = Length(0.5, 300, "mm", "total web thickness"), CutOut = Length(0, 5000, "mm", "cutout", "cutout height");
    public static readonly InputColumn FlangeWidth = Length(0, 2000, "mm", "flange width", "bf"), FlangeThickness = Length(0, 150, "mm", "flange thickness", "tf");

    public static readonly InputColumn[] All =
    [
        Id, Name, Part, Location, Features, Rank, Ends, Material, PlateMaterial, Profile, Tier, OpeningFactor, Proof, X, FromAft, Z, AboveKeel, AboveWaterline,
        Width, Long, Spacing, Span, Thickness, WebHeight, WebThickness, BothWebs, CutOut, FlangeWidth, FlangeThickness,
    ];

    public static readonly Choices<Location> Locations = new(
        Words<Location>(),
        ("superstructure side", Ship.Model.Location.Side),
        ("exposed deck", Ship.Model.Location.WeatherDeck),
        ("inner deck", Ship.Model.Location.InteriorDeck),
        ("minor bulkhead", Ship.Model.Location.Bulkhead));

    public static readonly Choices<Role> Ranks = new(Words<Role>(), ("plate", Role.Plating));

    public static readonly Choices<EndCondition> EndConditions = new(
        Words<EndCondition>(),
        ("fixed", EndCondition.Clamped),
        ("partially fixed", EndCondition.PartlyFixed),
        ("fixed-pinned", EndCondition.ClampedPinned),
        ("pinned", EndCondition.SimplySupported));

    public static readonly Choices<Features> FeatureWords = new(Words<Features>());

    public static readonly Choices<ProfileShape> Shapes = new(
        Words<ProfileShape>(), ("fb", ProfileShape.FlatBar), ("t", ProfileShape.Tee), ("l", ProfileShape.Angle), ("hp", ProfileShape.Bulb));

    private static InputColumn Length(double least, double most, string unit, params string[] names) =>
        new(names) { Dimension = Dimension.Length, Range = (least, most), Unit = unit };

    private static InputColumn Position(params string[] names) => new(names) { Dimension = Dimension.Length, Range = (-600_000, 600_000), Unit = "m", NeedsUnit = true };

    private static (string, T)[] Words<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(value => (Spelling.Of(value), value))];
}
