using FeSolver.Ship.Stability;

namespace FeSolver.Studies.Panels;

/// <summary>The ship that a panel belongs to. What is not known is empty or NaN.</summary>
/// <param name="Length">Between perpendiculars, in mm.</param>
internal sealed record PanelShip(string Name, string Type, double Length)
{
    public static PanelShip None { get; } = new("", "", double.NaN);
}

/// <summary>A stiffened panel as it is built, from a row of a table or from a model.</summary>
/// <param name="Type">Where in the ship it is, such as "bottom"; empty if that is not known.</param>
/// <param name="Gross">With its length between frames for a span, even if it is a cantilever.</param>
internal sealed record PanelItem(string Name, string Type, StiffenedPanel Gross, Material Material, Origin Origin)
{
    public PanelShip Ship { get; init; } = PanelShip.None;

    /// <summary>How many alike spans of a model it stands for.</summary>
    public int Count { get; init; } = 1;

    public bool IsCantilever { get; init; }

    /// <summary>The corrosion additions that the user gave for this panel, in mm.</summary>
    public (double? Plate, double? Stiffener) Corrosion { get; init; }

    public bool IsSteel => IsSteelModulus(Material.Young);

    public double AspectRatio => Gross.Span / Gross.Spacing;

    /// <summary>Structural steels lie near 206 GPa, titanium near 110 and aluminium near 70.</summary>
    public static bool IsSteelModulus(double young) => young > 150_000;
}
