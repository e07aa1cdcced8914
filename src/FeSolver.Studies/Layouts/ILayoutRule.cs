using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;

namespace FeSolver.Studies.Layouts;

/// <summary>What one rule set asks of one plate, whatever its layout; in N, mm and MPa.</summary>
internal interface ILayoutRule
{
    string Name { get; }

    RuleValue Pressure(Role rank);

    PlateRequirements Skin(double shortSide, double longSide);

    /// <summary>The rule's formulas for one span between rigid supports.</summary>
    MemberRequirements Require(Framing framing, double span, double spacing, double skin, EndCondition ends);

    double EffectiveBreadth(Framing framing, double span, double spacing, double skin);

    /// <summary>What a primary member may reach in the grillage.</summary>
    FeLimits Limits(Framing framing);

    Proportions Proportions(ProfileShape shape);
}

/// <summary>A rule set for metal, at one place.</summary>
/// <param name="leastPressure">The user's, which holds where the rule's is less.</param>
internal sealed class MetalRule(IRuleSet rule, Place place, Material material, double leastPressure) : ILayoutRule
{
    public string Name => rule.Name;

    public RuleValue Pressure(Role rank) => rule.Pressure(rank, place).Times(Raise(rank));

    // A thickness grows no faster than the root of the pressure.
    public PlateRequirements Skin(double shortSide, double longSide)
    {
        var (_, forLoad, minimum) = rule.Require(new PlateItem(place, shortSide, longSide, material));
        return new(Pressure(Role.Plating), forLoad.Times(Math.Sqrt(Raise(Role.Plating))), minimum);
    }

    public MemberRequirements Require(Framing framing, double span, double spacing, double skin, EndCondition ends)
    {
        var item = Item(framing, span, spacing, skin) with { Ends = ends };
        var ((_, modulus, inertia, webArea), raise) = (rule.Require(item), Raise(item.Rank));
        return new(Pressure(item.Rank), modulus.Times(raise), inertia.Times(raise), webArea.Times(raise));
    }

    public double EffectiveBreadth(Framing framing, double span, double spacing, double skin) => rule.EffectiveBreadth(Item(framing, span, spacing, skin));

    public FeLimits Limits(Framing framing) => rule.Limits(Role.Primary, PlaceOf(framing), material);

    public Proportions Proportions(ProfileShape shape) => rule.Proportions(shape, material);

    private double Raise(Role rank) => rule.Pressure(rank, place).Value is > 0 and var own && own < leastPressure ? leastPressure / own : 1;

    private Place PlaceOf(Framing framing) => framing == Framing.Transverses ? place : place with { Features = place.Features | Features.Longitudinal };

    private MemberItem Item(Framing framing, double span, double spacing, double skin) => framing == Framing.Longitudinals
        ? new(PlaceOf(framing), Role.Secondary, span, spacing, EndCondition.PartlyFixed, material, skin)
        : new(PlaceOf(framing), Role.Primary, span, spacing, EndCondition.Clamped, material, skin);
}
