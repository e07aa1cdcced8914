using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Stability;

/// <summary>
/// One stiffener with its plating between two frames, in mm and MPa. Its compressive strength follows Gordo and Guedes Soares
/// (1993): Faulkner's effective width on a Johnson-Ostenfeld column. Stresses are shares of the yield stress, and strains of the yield strain.
/// </summary>
/// <param name="Span">Between pinned ends; twice a cantilever's length.</param>
internal readonly record struct StiffenedPanel(double Spacing, double Thickness, double Span, CrossSection Stiffener, double Yield, double Young)
{
    /// <summary>With the whole breadth of plating.</summary>
    public CrossSection Section => Stiffener.WithPlating(Spacing, Thickness);

    public double PlateSlenderness => Spacing / Thickness * Math.Sqrt(Yield / Young);

    /// <summary>Not divided by pi.</summary>
    public double ColumnSlenderness => Section is var section ? Span * Math.Sqrt(section.Area / section.Inertia * Yield / Young) : 0;

    /// <summary>The bending stress in the farther fibre under a unit pressure, with pinned ends.</summary>
    public double StressPerPressure => Spacing * Span * Span / 8 / Section.Modulus;

    /// <summary>The pressure at which that fibre first yields.</summary>
    public double YieldPressure => Yield / StressPerPressure;

    /// <summary>The share of the plating that still carries load.</summary>
    public double EffectiveWidth(double strain = 1) =>
        PlateSlenderness * Math.Sqrt(strain) is > 1 and var slenderness ? (2 - 1 / slenderness) / slenderness : 1;

    /// <summary>What the column would carry if all its plating stayed effective.</summary>
    public double ColumnStress(double strain = 1) =>
        Math.Min(strain, 1) * CriticalStress.JohnsonOstenfeld(Math.Pow(Math.PI / ColumnSlenderness, 2) / strain, 1);

    /// <summary>The load-shortening curve: the mean stress at a strain, both positive in compression.</summary>
    public double MeanStress(double strain) => strain <= 0 ? Math.Max(strain, -1)
        : ColumnStress(strain) * (Stiffener.Area + EffectiveWidth(strain) * Spacing * Thickness) / (Stiffener.Area + Spacing * Thickness);

    /// <summary>The curve up to three times the yield strain, with its peak among the points.</summary>
    /// <param name="steps">To each yield strain.</param>
    public IEnumerable<(double Strain, double Stress)> Curve(int steps)
    {
        var panel = this;
        return Enumerable.Range(0, 3 * steps + 1).Select(step => (double)step / steps).Union([Ultimate().Strain]).Order()
            .Select(strain => (strain, panel.MeanStress(strain)));
    }

    /// <summary>The curve's peak. It is at the yield strain unless the column is slender, and never beyond.</summary>
    public (double Strain, double Stress) Ultimate()
    {
        double low = 0, high = 1;
        if (MeanStress(1) >= MeanStress(1 - 1e-6)) return (1, MeanStress(1));
        while (high - low > 1e-6 * high)
        {
            double third = (high - low) / 3;
            (low, high) = MeanStress(low + third) < MeanStress(high - third) ? (low + third, high) : (low, high - third);
        }

        return (high, MeanStress(high));
    }
}
