using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Stability;

/// <summary>The classical formulas for the stress at which a plate or a column buckles.</summary>
internal static class CriticalStress
{
    /// <summary>The elastic critical stress, lowered for yielding above half the proof stress.</summary>
    public static double JohnsonOstenfeld(double elastic, double proof) => elastic <= proof / 2 ? elastic : proof * (1 - proof / (4 * elastic));

    /// <summary>The stress that a plate's buckling coefficients multiply.</summary>
    public static double Reference(IsotropicMaterial material, double thicknessOverWidth) =>
        Math.PI * Math.PI * material.Young / (12 * (1 - material.Poisson * material.Poisson)) * thicknessOverWidth * thicknessOverWidth;

    /// <summary>Of an endless strip in compression, hinged along one edge and free along the other.</summary>
    public static double OfOutstand(double shearModulus, double thicknessOverWidth) => shearModulus * thicknessOverWidth * thicknessOverWidth;

    /// <summary>
    /// The factor on a stress (compression positive, x along the long side) at which a plate buckles, in units of its
    /// reference stress. Held sides are simply supported; shear joins compression by the parabola R + Rs^2 = 1.
    /// </summary>
    public static double Coefficient(PlaneStress stress, double aspect, int longSidesHeld, int shortSidesHeld, double poisson)
    {
        double compression, shear;
        if (longSidesHeld + shortSidesHeld == 4)
        {
            compression = Biaxial(stress.X, stress.Y, aspect);
            shear = Math.Abs(stress.XY) / (5.34 + 4 / (aspect * aspect));
        }
        else
        {
            var (along, across, sheared) = WithFreeSides(aspect, longSidesHeld, shortSidesHeld, poisson);
            (compression, shear) = (stress.X / along + stress.Y / across, Math.Abs(stress.XY) / sheared);
        }

        return 2 / (compression + Math.Sqrt(compression * compression + 4 * shear * shear));
    }

    // Navier's modes. The long side takes as many half-waves as give the lowest load; the short side always takes one.
    private static double Biaxial(double along, double across, double aspect)
    {
        double worst = 0;
        for (int waves = 1; waves <= Math.Min(aspect + 1, 1000); waves++)
        {
            double square = waves * waves / (aspect * aspect);
            worst = Math.Max(worst, (along * square + across) / ((square + 1) * (square + 1)));
        }

        return worst;
    }

    // The outstand's, the column's and the free loaded edge's coefficients are classical. Those for shear, and for two free sides that
    // meet, are lower bounds to Ritz solutions. Under compression towards a free side, the side opposite is built into the plating beyond.
    private static (double Along, double Across, double Shear) WithFreeSides(double aspect, int longSidesHeld, int shortSidesHeld, double poisson)
    {
        double column = 1 - poisson * poisson, twist = 1 - poisson, outstand = 6 * twist / (Math.PI * Math.PI), square = aspect * aspect;
        return (longSidesHeld, shortSidesHeld) switch
        {
            (2, 1) => ((3 + poisson) * twist, column + outstand / square, 4.5),
            (2, 0) => (2.9 * twist, column, 4.1),
            (1, 2) => (outstand + column / square, column / 4 + 2 * twist / square, 0.65 + 3.8 / square),
            (1, _) => (twist / 2, column / 4, 0.25),
            (0, 2) => (column / square, 2 * twist / square, 2.4 / square),
            _ => (column / (4 * square), twist / (2 * square), 0.25 / square),
        };
    }
}
