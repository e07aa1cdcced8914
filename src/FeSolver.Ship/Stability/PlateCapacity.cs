using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Stability;

/// <summary>The uniform stresses that stand for a panel's field, in MPa. Compression is positive, and x runs along the long side.</summary>
/// <param name="RatioAcross">The least over the greatest stress across the panel, along its length: the rule's psi.</param>
internal readonly record struct ReferenceStress(double Along, double Across, double Shear, double RatioAcross = 1)
{
    public double VonMises => new PlaneStress(Along, Across, Shear).VonMises;

    /// <summary>False if both principal stresses are tensile, so that nothing can buckle.</summary>
    public bool HasCompression => (Along + Across) / 2 + new PlaneStress(Along, Across, Shear).MaxShear > 0;
}

internal enum FreeSide { None, Long, Short }

/// <summary>The ultimate strength of a plate panel by IACS UR S35, Sec 5 [2.2]. The numbers are the rule's, and cases are those of its Table 3.</summary>
internal sealed record PlateCapacity(double LongSide, double ShortSide, double Thickness, Material Material)
{
    /// <summary>Whether neighbouring plating keeps the edges straight: the rule's method A, as against B.</summary>
    public bool HasStraightEdges { get; init; }

    public FreeSide Free { get; init; }

    /// <summary>What the stiffeners on the long sides add to the buckling factor along the panel: the rule's F long.</summary>
    public double EdgeRestraint { get; init; } = 1;

    /// <summary>The share of the buckling factor in shear that an opening leaves (case 17).</summary>
    public double ShearShare { get; init; } = 1;

    /// <summary>The stress at which the panel would buckle with a factor of one.</summary>
    public double EulerStress => CriticalStress.Reference(Material.Elastic, Thickness / ShortSide);

    /// <summary>The rule's C tau.</summary>
    public double ShearReduction
    {
        get
        {
            double factor = Free switch
            {
                FreeSide.Long => Math.Sqrt(3) * (0.6 + 4 / (Aspect * Aspect)),
                FreeSide.Short => 8,
                _ => Math.Sqrt(3) * (5.34 + 4 / (Aspect * Aspect)),
            };
            return Math.Min(1, 0.84 / Slenderness(ShearShare * factor));
        }
    }

    private double Aspect => LongSide / ShortSide;

    /// <summary>The rule's Cx, under an even stress (cases 1 and 3).</summary>
    public double ReductionAlong(double stress)
    {
        if (stress <= 0) return 1;
        if (Free == FreeSide.Long) return WithFreeSide(0.425 + 1 / (Aspect * Aspect));
        if (Free == FreeSide.Short) return WithFreeSide(Classical(new(1, 0, 0)));

        double slenderness = Slenderness(EdgeRestraint * 4);
        double c = CurveFactor(1);
        return slenderness <= Plateau(c) ? 1 : c * (1 / slenderness - 0.22 / (slenderness * slenderness));
    }

    /// <summary>The rule's Cy (cases 2 and 6).</summary>
    public double ReductionAcross(double stress, double ratio)
    {
        if (stress <= 0) return 1;
        if (Free == FreeSide.Short) return WithFreeSide(1 + 0.425 / (Aspect * Aspect));
        if (Free == FreeSide.Long) return WithFreeSide(Classical(new(0, 1, 0)));

        double factor = TransverseFactor.Of(Aspect, ratio);
        double slenderness = Slenderness(factor);
        double c = CurveFactor(ratio);
        double q = slenderness < Plateau(c) ? slenderness * (1 - slenderness / c) : 0.22;
        double t = slenderness + 14 / (15 * slenderness) + 1.0 / 3;
        double h = Math.Max(q, slenderness - 2 * slenderness / (c * (t + Math.Sqrt(t * t - 4))));
        double plastic = Math.Clamp(slenderness * slenderness - 0.5, 1, 3);
        double f = Math.Max(0, (HasStraightEdges ? 1 - 1 / Aspect : 1) * (1 - (factor / 0.91 - 1) / plastic));
        return c * (1 / slenderness - (q + f * f * (h - q)) / (slenderness * slenderness));
    }

    /// <summary>The rule's eta: the stresses over those, in the same mix, at which the panel collapses.</summary>
    public double Utilisation(ReferenceStress stress)
    {
        double proof = Material.Proof;
        double along = stress.Along / (ReductionAlong(stress.Along) * proof);
        double across = stress.Across / (ReductionAcross(stress.Across, stress.RatioAcross) * proof);
        double shear = Math.Sqrt(3) * Math.Abs(stress.Shear) / (ShearReduction * proof);
        double plateSlenderness = ShortSide / Thickness * Math.Sqrt(proof / Material.Young);
        double exponent = 2 / Math.Pow(plateSlenderness, 0.25);
        double coupling = 0.7 - 0.3 * plateSlenderness / (Aspect * Aspect);

        double Combined(double x, double y)
        {
            double sum = Math.Pow(x, exponent) - coupling * Math.Pow(x * y, exponent / 2) + Math.Pow(y, exponent) + Math.Pow(shear, exponent);
            return Math.Pow(sum, 1 / exponent);
        }

        double all = along < 0 || across < 0 ? stress.VonMises / proof : Combined(along, across);
        return Math.Max(all, Math.Max(Combined(Math.Max(0, along), 0), Combined(0, Math.Max(0, across))));
    }

    private static double CurveFactor(double ratio) => Math.Min(1.25, 1.25 - 0.12 * ratio);

    // The slenderness up to which a plate reaches its proof stress.
    private static double Plateau(double c) => c / 2 * (1 + Math.Sqrt(1 - 0.88 / c));

    private double Slenderness(double factor) => Math.Sqrt(Material.Proof / (factor * EulerStress));

    // We have no case of the rule for compression towards a free side.
    private double Classical(PlaneStress unit) =>
        CriticalStress.Coefficient(unit, Aspect, Free == FreeSide.Long ? 1 : 2, Free == FreeSide.Short ? 1 : 2, Material.Poisson);

    private double WithFreeSide(double factor)
    {
        double slenderness = Slenderness(factor);
        return Math.Min(1, HasStraightEdges ? 0.75 / slenderness : 1 / (slenderness * slenderness + 0.51));
    }
}
