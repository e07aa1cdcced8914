using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Studies.Layouts;

/// <summary>What one rule set asks of one span, by its formulas or through the grillage; in mm3, mm4 and mm2.</summary>
internal readonly record struct Need(string Rule, Framing Framing, bool ByGrillage, RuleValue Modulus, RuleValue Inertia, RuleValue WebArea, double Breadth,
    double Skin)
{
    public SectionDemand Demand => new(Known(Modulus), Known(Inertia), Known(WebArea), Breadth, Skin);

    public static Need ByFormula(ILayoutRule rule, Framing framing, double span, double spacing, double skin, EndCondition ends = EndCondition.PartlyFixed)
    {
        var (_, modulus, inertia, webArea) = rule.Require(framing, span, spacing, skin, ends);
        return new(rule.Name, framing, false, modulus, inertia, webArea, rule.EffectiveBreadth(framing, span, spacing, skin), skin);
    }

    /// <param name="breadth">The effective breadth that the grid was solved with.</param>
    public static Need OfGrillage(ILayoutRule rule, PrimaryLimits given, BayForces forces, double breadth, double skin)
    {
        var (pressure, (stress, shear, ratio)) = (rule.Pressure(Role.Primary), LimitsOf(rule, given, forces.Bay.Framing));
        RuleValue For(RuleValue limit, double perPressure) => !limit.IsKnown ? limit : pressure.Times(perPressure);
        return new(
            rule.Name,
            forces.Bay.Framing,
            true,
            For(stress, forces.Moment / stress.Value),
            For(ratio, forces.Section.Inertia * forces.Sag * ratio.Value),
            For(shear, forces.Shear / shear.Value),
            breadth,
            skin);
    }

    /// <summary>The rule's limits or the user's, less the hull girder's share.</summary>
    public static (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitsOf(ILayoutRule rule, PrimaryLimits given, Framing framing)
    {
        static RuleValue Either(double? own, RuleValue rules) => own is { } value ? new(value) : rules;

        var limits = rule.Limits(framing);
        var stress = Either(given.Stress, limits.Stress);
        return (
            stress with { Value = stress.Value - (framing == Framing.Girders ? given.HullGirderStress : 0) },
            Either(given.Shear, limits.Shear),
            Either(given.SpanRatio, limits.SpanRatio));
    }

    public List<CheckRow> Checks(Profile profile) => Scantlings.OfSection(Modulus, Inertia, WebArea, Demand.SectionOf(profile));

    private static double Known(RuleValue value) => value.IsKnown ? value.Value : 0;
}
