using FeSolver.Ship.Rules;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Studies.Midship;

/// <summary>
/// DNV's Rules for Ships, Pt.3 Ch.1 (January 2013), as Stokkeland (NTNU, 2013) simplifies them for a dry-cargo midship section.
/// Arguments and results are in N and mm, but pressures are in kN/m2.
/// </summary>
internal sealed class Dnv2013
{
    public const string Name = "dnv-2013", Title = "DNV Rules for Ships, Pt.3 Ch.1, January 2013, simplified";
    public const double ShortestShip = 100_000, LongestShip = 500_000, LeastBlock = 0.6;

    private readonly CoefficientStore store;
    private readonly CargoShip ship;
    private readonly double f1, length, cappedLength;
    private readonly Dictionary<PanelType, (Coefficient Stress, Coefficient Slope, Coefficient Base)> plating = [];
    private readonly Coefficient plateFactor, centreGirder, stiffenerFactor, stiffenerCorrosion, frameFactor, frameStress, frameSlope, bottomWeb, sideWeb;
    private readonly Coefficient girderStress, leastModulus, leastInertia, coamingBase, coamingSlope;

    public Dnv2013(CargoShip ship, IReadOnlyDictionary<string, double> overrides)
    {
        (this.ship, store, f1, length) = (ship, new(Name, overrides), ship.MaterialFactor, ship.Length / 1000);
        cappedLength = Math.Min(length, 300);
        Loads = new(ship, store);
        plateFactor = store.Factor("plate.factor", 15.8, Thesis, "factor in the thickness for pressure");
        (PanelType Type, string Key, double Stress, double Base, double Slope)[] table =
        [
            (PanelType.Keel, "keel", 120, 7, 0.05), (PanelType.Bottom, "bottom", 120, 5, 0.04), (PanelType.CargoBottom, "cargo-bottom", 140, 7, 0.03),
            (PanelType.InnerBottom, "inner-bottom", 140, 6, 0.03), (PanelType.Girder, "girder", 130, 6, 0.02), (PanelType.Side, "side", 140, 5, 0.04),
            (PanelType.InnerSide, "inner-side", 140, 5, 0.04), (PanelType.Bulkhead, "bulkhead", 160, 5, 0.03),
            (PanelType.StrengthDeck, "strength-deck", 120, 5.5, 0.02), (PanelType.TankDeck, "tank-deck", 120, 5.5, 0.02),
        ];
        foreach (var row in table)
        {
            var stress = store.Factor($"plate.stress.{row.Key}", row.Stress, Thesis, $"allowed stress over f1 in {row.Key} plating", "MPa");
            var (slope, start) = store.Line($"minimum.{row.Key}", row.Slope, row.Base, Thesis, $"least {row.Key} thickness", "mm");
            plating[row.Type] = (stress, slope, start);
        }

        centreGirder =
            store.Term("minimum.centre-girder.slope", 0.04, Thesis, "least thickness of a girder on the centreline: the part that grows with length");
        stiffenerFactor = store.Factor("stiffener.factor", 83, Thesis, "factor in a longitudinal's modulus");
        stiffenerCorrosion = store.Term("stiffener.corrosion", 0.06, Unconfirmed, "share added to a longitudinal's modulus for each mm of corrosion");
        StiffenerStress = f1 * store.Factor("stiffener.stress", 160, Thesis, "allowed bending stress over f1 in a longitudinal", "MPa");
        CombinedStress = f1 * store.Factor("combined.stress", 225, Unconfirmed, "allowed sum over f1 of a longitudinal's own and hull-girder stress", "MPa");
        GirderShare = store.Factor("combined.share", 130.0 / 175, Unconfirmed, "share of the hull-girder stress in that sum");
        Young = store.Factor("buckling.young", 206_000, Thesis, "Young's modulus", "MPa");
        Yield = store.Factor("buckling.yield", YieldOf(f1), Unconfirmed, "yield stress of the steel that has this material factor", "MPa");
        BucklingUsage = store.Factor("buckling.usage", 1, Thesis, "share of the critical stress that may be used");
        frameFactor = store.Factor("frame.factor", 100, Thesis, "factor in a web frame's modulus");
        frameStress = store.Factor("frame.stress", 160, Thesis, "allowed stress over f1 in a web frame", "MPa");
        frameSlope = store.Term("frame.web.slope", 0.02, Thesis, "a frame's web thickness: the part that grows with length");
        bottomWeb = store.Factor("frame.web.bottom", 6, Thesis, "a floor's thickness: the constant part", "mm");
        sideWeb = store.Factor("frame.web.side", 5, Thesis, "a side frame's web thickness: the constant part", "mm");
        girderStress = store.Factor("hull.stress", 175, Thesis, "allowed hull-girder stress over f1", "MPa");
        leastModulus = store.Term("hull.least-modulus", 1, Unconfirmed, "factor on the least modulus, Cw L^2 B (CB + 0.7) / f1");
        leastInertia = store.Factor("hull.least-inertia", 3, Unconfirmed, "factor on the least inertia, Cw L^3 B (CB + 0.7)");
        coamingBase = store.Factor("hull.coaming.base", 0.9, Unconfirmed, "share of a coaming's height above the neutral axis that counts, on the centreline");
        coamingSlope = store.Term("hull.coaming.slope", 0.2, Unconfirmed, "growth of that share with y / B");
    }

    public DnvLoads Loads { get; }

    public IReadOnlyList<Coefficient> Coefficients => store.All;

    public double StiffenerStress { get; }

    public double CombinedStress { get; }

    public double GirderShare { get; }

    public double Young { get; }

    public double Yield { get; }

    public double BucklingUsage { get; }

    public double RequiredInertia => 1e4 * leastInertia * Loads.WaveTerm * length;

    public double RequiredModulus(double moment) => Math.Max(moment / (girderStress * f1), 1e3 * leastModulus * Loads.WaveTerm / f1);

    /// <summary>The share of its height above the neutral axis at which a point above the deck counts.</summary>
    public double CoamingShare(double y) => coamingBase + coamingSlope * y / ship.Breadth;

    /// <summary>The net thickness for a pressure on a field with these sides.</summary>
    public double Thickness(PanelType type, double pressure, double spacing, double span)
    {
        double shorter = Math.Min(spacing, span), aspect = Math.Clamp(Math.Pow(1.1 - 0.25 * shorter / Math.Max(spacing, span), 2), 0.72, 1);
        return plateFactor * aspect * shorter / 1000 * Math.Sqrt(pressure / (plating[type].Stress * f1));
    }

    public double MinimumThickness(SectionPanel panel)
    {
        var (_, slope, start) = plating[panel.Type];
        double rate = panel.Type switch
        {
            PanelType.Girder when panel.IsOnCentreline => centreGirder,

            // From 4.6 m above the waterline it falls by a quarter in each 2.3 m, to a quarter.
            PanelType.Side or PanelType.InnerSide => slope * Math.Clamp(1 - (panel.Bottom - ship.Draught - 4600) / (4 * 2300), 0.25, 1),
            _ => slope,
        };
        return start + rate * cappedLength / Math.Sqrt(f1);
    }

    /// <summary>The moment that a longitudinal's gross section must carry.</summary>
    public double StiffenerMoment(double pressure, double spacing, double span, double corrosion) =>
        stiffenerFactor * span * span * spacing * pressure / 1e6 * (1 + stiffenerCorrosion * corrosion);

    public double FrameWeb(FrameKind kind) => (kind == FrameKind.Bottom ? bottomWeb : sideWeb) + frameSlope * cappedLength / Math.Sqrt(f1);

    public double FrameModulus(double pressure, double spacing, double span) => frameFactor * span * span * spacing * pressure / 1e6 / (frameStress * f1);

    /// <summary>The breadth of skin that acts as a frame's flange: the thesis's fit as far as it holds, then a line to the whole spacing.</summary>
    public static double FrameFlange(double spacing, double span)
    {
        double ratio = 0.6 * span / spacing, fitted = Math.Min(ratio, 4), share = Math.Max(0, (0.4385 - 0.0525 * fitted) * fitted - 0.0015);
        return spacing * double.Lerp(share, 1, Math.Clamp((ratio - 4) / 3, 0, 1));
    }

    // Between two grades, the lower.
    private static double YieldOf(double f1) => f1 switch { >= 1.47 => 390, >= 1.39 => 355, >= 1.28 => 315, >= 1.08 => 265, _ => 235 * Math.Min(1, f1) };
}
