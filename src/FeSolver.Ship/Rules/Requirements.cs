namespace FeSolver.Ship.Rules;

/// <summary>What a rule needs to know of a plate panel.</summary>
internal readonly record struct PlateItem(Place Place, double ShortSide, double LongSide, Material Material);

/// <summary>What a rule needs to know of a span. It says nothing of the profile, so one requirement serves every candidate.</summary>
/// <param name="Spacing">The breadth of plating whose load it carries.</param>
internal readonly record struct MemberItem(Place Place, Role Rank, double Span, double Spacing, EndCondition Ends, Material Material, double PlateThickness)
{
    /// <summary>Multiplies the load, and so the modulus, the inertia and the web area required.</summary>
    public double OpeningFactor { get; init; } = 1;

    public Material PlateMaterial { get; init; } = Material;
}

/// <param name="ForLoad">The thickness that the pressure needs.</param>
/// <param name="Minimum">The thickness below which the rule never goes.</param>
internal readonly record struct PlateRequirements(RuleValue Pressure, RuleValue ForLoad, RuleValue Minimum)
{
    /// <summary>The greater of the two; NaN unless both are known.</summary>
    public double Thickness => Math.Max(ForLoad.Value, Minimum.Value);
}

/// <summary>In MPa, mm3, mm4 and mm2.</summary>
internal readonly record struct MemberRequirements(RuleValue Pressure, RuleValue Modulus, RuleValue Inertia, RuleValue WebArea)
{
    /// <summary>What beam theory gives under that pressure with the rule's support coefficients; NaN without a pressure.</summary>
    public BeamTheory Beam { get; init; }
}

/// <param name="Moment">The greatest, Nmm.</param>
/// <param name="Shear">The greatest, N.</param>
/// <param name="DeflectionTimesStiffness">The greatest bending deflection times E I, Nmm3.</param>
internal readonly record struct BeamTheory(double Moment, double Shear, double DeflectionTimesStiffness);

/// <summary>Limits that keep a profile from buckling locally.</summary>
/// <param name="WebSlenderness">The greatest height of one web over its thickness.</param>
/// <param name="FlangeSlenderness">The greatest width of the flange over its thickness.</param>
/// <param name="LeastThickness">Of a web, mm.</param>
internal readonly record struct Proportions(RuleValue WebSlenderness, RuleValue FlangeSlenderness, RuleValue LeastThickness)
{
    public static Proportions None { get; } = new(RuleValue.NoCriterion, RuleValue.NoCriterion, RuleValue.NoCriterion);
}
