using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Stability;

/// <summary>A flat bar, tee, angle or bulb on the long sides of its panels, in mm.</summary>
/// <param name="FixedEnds">How many of its two ends are fixed. The others are sniped.</param>
internal sealed record Stiffener(Profile Profile, Material Material, double Span, double Spacing, double PlateThickness, Material PlateMaterial, int FixedEnds = 2)
{
    public Tripping Tripping { get; } = new(Profile, Material, Span, Spacing, PlateThickness);
}

/// <summary>The ultimate strength of a stiffener under one load, by IACS UR S35, Sec 5 [2.1] and [2.3]. The numbers are the rule's.</summary>
internal sealed class StiffenerCapacity
{
    /// <summary>A load that may grow this many times is no load.</summary>
    private const double GreatestFactor = 1e6;

    private const int Bisections = 60;

    private readonly Stiffener stiffener;
    private readonly CrossSection section;
    private readonly double axial, bowMoment, pressureMoment, snipeMoment;

    /// <param name="stress">In the plating, from finite elements.</param>
    /// <param name="pressure">In MPa, positive on the plating's bare face.</param>
    public StiffenerCapacity(Stiffener stiffener, ReferenceStress stress, double pressure)
    {
        this.stiffener = stiffener;
        double spacing = stiffener.Spacing, thickness = stiffener.PlateThickness, span = stiffener.Span;
        var plate = new PlateCapacity(Math.Max(span, spacing), spacing, thickness, stiffener.PlateMaterial) { EdgeRestraint = EdgeRestraint(stiffener) };
        PlateReduction = plate.ReductionAlong(stress.Along);

        var profile = Effective(stiffener.Profile, spacing, PlateReduction);
        double area = profile.GrossArea();
        section = CrossSection.Of(profile, Math.Min(PlateReduction, ShearLag(stiffener)) * spacing, thickness);
        section = section with { Inertia = Math.Max(section.Inertia, spacing * Math.Pow(thickness, 3) / 12) };

        bool isBiaxial = stress is { Along: > 0, Across: > 0 };
        double poisson = stiffener.PlateMaterial.Poisson, gross = spacing * thickness + area;
        double across = stress.Across * (stress.RatioAcross >= 0 ? (1 + stress.RatioAcross) / 2 : 1 / (2 * (1 - stress.RatioAcross)));
        double mean = isBiaxial ? Math.Max(0, stress.Along - poisson * across * area / gross) : stress.Along;
        PanelFactor = WholePanel(Math.Max(0, mean) * gross / spacing, Math.Max(0, across) * thickness, Math.Abs(stress.Shear) * thickness);

        double force = gross * (isBiaxial ? Math.Max(0, stress.Along - poisson * stress.Across) : stress.Along);
        axial = force / (PlateReduction * spacing * thickness + area);
        bowMoment = double.IsFinite(PanelFactor) ? BowMoment((stress with { Along = mean }).VonMises) : 0;
        pressureMoment = pressure * spacing * span * span / stiffener.FixedEnds switch { 2 => 24, 1 => 14.2, _ => 8 };
        snipeMoment = stiffener.FixedEnds == 2 ? 0 : 1.2 * (section.NeutralAxis - thickness / 2) * force;
    }

    /// <summary>The share of the plating that carries load: the rule's Cx.</summary>
    public double PlateReduction { get; }

    /// <summary>With the effective plating.</summary>
    public double Inertia => section.Inertia;

    /// <summary>The factor on the stresses at which stiffeners and plating buckle together: the rule's gamma GEB.</summary>
    public double PanelFactor { get; }

    /// <summary>The utilisation where the profile's free edge yields first.</summary>
    public double StiffenerSide()
    {
        var tripping = stiffener.Tripping;
        double Stress(double factor) =>
            factor * axial + (Bow(factor) - pressureMoment - factor * snipeMoment) / section.FlangeModulus + tripping.WarpingStress(factor * axial, tripping.Waves);

        double trips = axial > 0 ? tripping.Elastic(tripping.Waves) / axial : double.PositiveInfinity;
        return Utilisation(Stress, stiffener.Material.Proof, Math.Min(PanelFactor, trips));
    }

    /// <summary>The utilisation where the plating yields first.</summary>
    public double PlateSide() => Utilisation(
        factor => factor * axial + (Bow(factor) + pressureMoment + factor * snipeMoment) / section.PlateModulus, stiffener.PlateMaterial.Proof, PanelFactor);

    private static double Utilisation(Func<double, double> stress, double proof, double elasticFactor)
    {
        // The pressure is not scaled, so where it alone yields the section there is no factor to find.
        if (stress(0) >= proof) return Math.Max(stress(0) / proof, 1 / elasticFactor);
        if (elasticFactor > 1 && stress(1) <= 0) return 0;

        double low = 0, high = Math.Min(elasticFactor, GreatestFactor);
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            if (stress(middle) < proof) low = middle;
            else high = middle;
        }

        return high < GreatestFactor ? 1 / high : 0;
    }

    private static double EdgeRestraint(Stiffener stiffener)
    {
        double share = stiffener.Profile.Shape switch { ProfileShape.FlatBar => 0.1, ProfileShape.Angle => 0.4, _ => 0.3 };
        return stiffener.FixedEnds < 2 ? 1 : 1 + share * Math.Pow(Math.Min(1, stiffener.Profile.WebThickness / stiffener.PlateThickness), 3);
    }

    // The share of the spacing that bends with the stiffener.
    private static double ShearLag(Stiffener stiffener)
    {
        double ratio = stiffener.Span / stiffener.Spacing * stiffener.FixedEnds switch { 2 => 1 / Math.Sqrt(3), 1 => 0.75, _ => 1 };
        return ratio >= 1 ? Math.Min(1, 1.12 / (1 + 1.75 / Math.Pow(ratio, 1.6))) : 0.407 * ratio;
    }

    // Buckled plating twists a flat bar, which then carries less. The rule's line falls below zero for a very deep bar.
    private static Profile Effective(Profile profile, double spacing, double plateReduction)
    {
        const double LeastShare = 0.01;
        if (profile.Shape != ProfileShape.FlatBar) return profile;
        double share = 1 - 2 * Math.PI * Math.PI / 3 * Math.Pow(profile.WebHeight / spacing, 2) * (1 - plateReduction);
        return profile with { WebThickness = Math.Max(LeastShare, share) * profile.WebThickness };
    }

    // An orthotropic plate six spacings wide, under forces per length.
    private double WholePanel(double along, double across, double shear)
    {
        var metal = stiffener.PlateMaterial;
        double span = stiffener.Span, width = 6 * stiffener.Spacing;
        double stiff = stiffener.Material.Young * section.Inertia / stiffener.Spacing;
        double plain = metal.Young * Math.Pow(stiffener.PlateThickness, 3) / (12 * (1 - metal.Poisson * metal.Poisson));

        double Compression(int waves)
        {
            double square = Math.Pow(waves * span / width, 2);
            return span * span * (along + square * across) / (Math.PI * Math.PI * (stiff + 2 * plain * square + plain * square * square));
        }

        int worst = 1;
        while (Compression(worst + 1) > Compression(worst)) worst++;
        double compressed = Compression(worst);
        double ratio = Math.Min(1, plain / stiff);
        double sheared = span * span / 4 * shear / (Math.Pow(Math.Pow(stiff, 3) * plain, 0.25) * (8.125 + 5.64 * Math.Sqrt(ratio) - 0.6 * ratio));
        return 2 / (compressed + Math.Sqrt(compressed * compressed + 4 * sheared * sheared));
    }

    // Of an initial bow of a thousandth of the span, before it is amplified.
    private double BowMoment(double vonMises)
    {
        double square = Math.Min(stiffener.Material.Proof, stiffener.PlateMaterial.Proof) / (PanelFactor * vonMises);
        double reduction = Math.Sqrt(square) <= 1.56 ? 1 - square * square / 12 : 3 / (square * square);
        return Math.Pow(Math.PI / stiffener.Span, 2) * stiffener.Material.Young * section.Inertia * reduction * stiffener.Span / 1000;
    }

    private double Bow(double factor) => bowMoment * factor / (PanelFactor - factor);
}
