using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Rules;
using Types = FeSolver.Studies.Panels.CorrosionAdditions;

namespace FeSolver.IO.Panels;

/// <summary>The headings and words of a table of stiffened panels.</summary>
internal static class PanelColumns
{
    // Their ranges leave a bare number one credible unit.
    private static readonly Dimension Metres = Dimension.Length with { BareUnit = 1000 }, Megapascals = Dimension.Stress with { BareUnit = 1 };

    public static readonly InputColumn Name = new("name", "panel", "panel name", "item"), Type = new("panel type", "location", "region");
    public static readonly InputColumn Ship = new("ship", "ship name", "vessel", "vessel name"), ShipType = new("ship type", "vessel type");
    public static readonly InputColumn ShipLength = new("ship length", "length", "lpp", "lbp", "length between perpendiculars")
    {
        Dimension = Metres,
        Range = (5000, 600_000),
        Unit = "m",
    };

    public static readonly InputColumn Spacing = Length(20, 15_000, "spacing", "stiffener spacing", "s");
    public static readonly InputColumn Thickness = Length(0.5, 150, "thickness", "plate thickness", "plating thickness", "plating", "t", "tp");
    public static readonly InputColumn Span = Length(50, 45_000, "span", "frame spacing", "panel length", "l");
    public static readonly InputColumn Profile = new("profile", "stiffener", "stiffener type", "section", "shape");
    public static readonly InputColumn Depth = Length(10, 5000, "stiffener depth", "dw"), Centroid = Length(1, 5000, "stiffener centroid", "ys");
    public static readonly InputColumn Area = new("stiffener area", "as")
    {
        Dimension = new("area", null, ("cm2", 100), ("mm2", 1)),
        Range = (10, 1e6),
        Unit = "cm2",
    };

    public static readonly InputColumn Inertia = new("stiffener inertia", "is")
    {
        Dimension = new("second moment", null, ("cm4", 1e4), ("mm4", 1)),
        Range = (10, 1e13),
        Unit = "cm4",
    };

    public static readonly InputColumn Material = new("material", "grade", "steel grade", "alloy");
    public static readonly InputColumn Yield = Stress(60, 1500, "yield", "yield stress", "yield strength", "plate yield", "proof stress", "sy", "reh");
    public static readonly InputColumn StiffenerYield = Stress(60, 1500, "stiffener yield", "stiffener yield stress");
    public static readonly InputColumn Young = Stress(40_000, 250_000, "young", "young's modulus", "modulus", "elastic modulus", "e");
    public static readonly InputColumn Density = new("density") { Dimension = Dimension.Density, Range = (1e-9, 1e-8), Unit = "t/m3" };
    public static readonly InputColumn Corrosion = Length(0, 20, "corrosion", "corrosion addition", "tc");
    public static readonly InputColumn PlateCorrosion = Length(0, 20, "plate corrosion", "plate tc");
    public static readonly InputColumn StiffenerCorrosion = Length(0, 20, "stiffener corrosion", "stiffener tc");

    public static readonly InputColumn[] All =
    [
        Name, ScantlingColumns.Id, Type, Ship, ShipType, ShipLength, Spacing, Thickness, Span, Profile, Depth, Centroid, Area, Inertia, Material,
        Yield, StiffenerYield, Young, Density, Corrosion, PlateCorrosion, StiffenerCorrosion,
        ScantlingColumns.WebHeight, ScantlingColumns.WebThickness, ScantlingColumns.FlangeWidth, ScantlingColumns.FlangeThickness,
    ];

    private static readonly Dictionary<string, string> PanelTypes = Words(
        [Types.Bottom, "outer bottom", "bottom shell"],
        [Types.InnerBottom, "tank top", "double bottom"],
        [Types.Side, "side shell"],
        [Types.Bulkhead, "longitudinal bulkhead", "long. bulkhead"],
        [Types.Deck, "main deck", "strength deck", "upper deck", "weather deck"]);

    private static readonly Dictionary<string, string> ShipTypes = Words(
        [Types.BulkCarrier, "bulk", "bulker", "BK"],
        [Types.Container, "container ship", "container carrier", "CC"],
        [Types.Multipurpose, "MP", "MPV"],
        [Types.Passenger, "passenger ship", "P"],
        [Types.Tanker, "oil tanker", "T"]);

    /// <summary>Null if it is none of those that have corrosion additions; likewise <see cref="ShipTypeNamed"/>.</summary>
    public static string? PanelTypeNamed(string text) => PanelTypes.GetValueOrDefault(InputColumn.Fold(text));

    public static string? ShipTypeNamed(string text) => ShipTypes.GetValueOrDefault(InputColumn.Fold(text));

    private static Dictionary<string, string> Words(params string[][] lists) =>
        lists.SelectMany(words => words.Select(word => (InputColumn.Fold(word), words[0]))).ToDictionary();

    private static InputColumn Length(double least, double most, params string[] names) =>
        new(names) { Dimension = Dimension.Length, Range = (least, most), Unit = "mm" };

    private static InputColumn Stress(double least, double most, params string[] names) =>
        new(names) { Dimension = Megapascals, Range = (least, most), Unit = "MPa" };
}
