using FeSolver.Ship.Stability;

namespace FeSolver.Studies.Panels;

/// <summary>What it costs to make one panel, a frame space long and at least 2 m wide, by plasma cutting and submerged-arc welding.</summary>
/// <param name="Area">In m2.</param>
internal sealed record PanelCost(
    int Stiffeners, double Area, double PlateMass, double StiffenerMass, double Material, double Cutting, double Assembly, double Welding)
{
    private const double LeastWidth = 2000;

    // The butt joint, in mm: a 30 degree V above a root face.
    private const double Gap = 5, RootFace = 3, HalfAngle = 15 * Math.PI / 180;

    public double Total => Material + Cutting + Assembly + Welding;

    public double PerSquareMetre => Total / Area;

    public double PerTonne => Total / (PlateMass + StiffenerMass);

    /// <param name="density">In t/mm3.</param>
    public static PanelCost Of(StiffenedPanel panel, double density, PanelRates rates)
    {
        var (spacing, thickness, length, stiffener, _, _) = panel;
        var profile = stiffener.Profile!;
        int count = (int)Math.Ceiling(LeastWidth / spacing - 1e-9);
        double width = count * spacing, area = profile.CutOut > 0 ? profile.GrossArea() : stiffener.Area;
        double plateMass = density * width * thickness * length, stiffenerMass = density * count * area * length;
        double cuttingHours = 2 * (width + length + count * stiffener.Depth) / 1000 / rates[PanelRate.CutterSpeed];

        // Half of the butt round its edge is the neighbours'. Each stiffener has two fillets with legs as long as its web is thick.
        double bevel = Math.Max(0, thickness - RootFace), butt = (Gap * thickness + bevel * bevel * Math.Tan(HalfAngle)) * (width + length);
        double fillets = profile.WebThickness * profile.WebThickness * count * length;
        return new(
            count,
            width * length / 1e6,
            plateMass,
            stiffenerMass,
            rates[PanelRate.Plate] * plateMass + rates[PanelRate.Stiffener] * stiffenerMass,
            rates[PanelRate.Cutting] * (plateMass + stiffenerMass) + rates[PanelRate.Electricity] * rates[PanelRate.CutterPower] * cuttingHours,
            rates[PanelRate.Labour] * rates[PanelRate.Assembly] * count * length / 1000,
            rates[PanelRate.Filler] * 1000 * density * (butt + fillets));
    }
}
