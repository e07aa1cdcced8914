namespace FeSolver.Studies.Midship;

/// <summary>The cost of a metre of ship, by item.</summary>
internal readonly record struct Cost(double Material, double Consumables, double Labour)
{
    public double Total => Material + Consumables + Labour;

    public static Cost operator +(Cost a, Cost b) => new(a.Material + b.Material, a.Consumables + b.Consumables, a.Labour + b.Labour);
}

/// <summary>Rigo's (2001) cost model, with the rates to which Stokkeland (2013) tuned it. Hours and consumables are those for steel 10 mm thick.</summary>
/// <param name="Plate">For a kg of plate.</param>
/// <param name="Stiffener">For a kg of stiffener.</param>
/// <param name="Consumables">For a metre of stiffener.</param>
/// <param name="Labour">For an hour.</param>
/// <param name="StiffenerHours">To fit and weld a metre of stiffener.</param>
/// <param name="PlateHours">To prepare a square metre of plate.</param>
/// <param name="FrameHours">To fit and weld a metre of web frame.</param>
internal sealed record CostRates(
    double Plate = 0.8, double Stiffener = 1.6, double Consumables = 2, double Labour = 64, double StiffenerHours = 2.5, double PlateHours = 0.15,
    double FrameHours = 0, string Currency = "EUR")
{
    private const double UsualThickness = 10, ConsumablesPerMm = 0.05, WeldingPerMm = 0.02, PreparingPerMm = 0.04;

    public Cost OfPlate(double kilograms, double squareMetres, double thickness) =>
        new(Plate * kilograms, 0, Labour * squareMetres * PlateHours * (1 + PreparingPerMm * (thickness - UsualThickness)));

    public Cost OfStiffeners(double kilograms, double metres, double web) => new(
        Stiffener * kilograms,
        Consumables * metres * (1 + ConsumablesPerMm * (web - UsualThickness)),
        Labour * metres * StiffenerHours * (1 + WeldingPerMm * (web - UsualThickness)));

    public Cost OfFrames(double kilograms, double metres) => new(Plate * kilograms, 0, Labour * metres * FrameHours);
}
