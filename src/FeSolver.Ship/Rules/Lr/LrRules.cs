using FeSolver.Ship.Profiles;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Lr;

/// <summary>Lloyd's Register, Special Service Craft, displacement mode. The editions differ in their pressures.</summary>
internal sealed class LrRules(int edition, CoefficientStore store, Particulars vessel)
    : RuleSet($"Lloyd's Register, Special Service Craft, {edition}", store, vessel, (0, 150, Unconfirmed), BreadthMethod.Lr)
{
    // Our one source for 2013 has no design factors, and puts the exposure term on an aft superstructure deck too.
    private readonly LrPressures pressures = new(store, vessel, exposureOnEveryWeatherDeck: edition < 2022);
    private readonly LrDesignFactors? design = edition < 2022 ? null : new(store, vessel);
    private readonly LrLimits limits = new(store);
    private readonly LrMinimums minimums = new(store, vessel);
    private readonly Coefficient plating = store.Factor("plating.factor", 0.0224, Thesis, "factor of the plating formula");
    private readonly Coefficient curvature = store.Factor("plating.curvature", 1, Thesis, "curvature factor γ: flat, which is safe for convex panels");

    public override (bool X, bool Z) UsesPosition(Location location) => (location != Location.InteriorDeck, false);

    protected override (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitShares(Role role, Place place)
    {
        var stress = role == Role.Pillar ? limits.PillarStress() : Stress(role, place).Given;
        return (stress, stress.Times(1 / Math.Sqrt(3)), limits.SpanRatio(role, place).Given);
    }

    protected override RuleValue Kilopascals(Role rank, Place place, Working? working)
    {
        var pressure = pressures.At(place, working);
        return design == null || !pressure.IsKnown || place.Location == Location.Bulkhead ? pressure : design.Apply(pressure.Value, rank, place, working);
    }

    protected override (RuleValue ForLoad, RuleValue Minimum) Thickness(in PlateItem plate, RuleValue pressure, Working? working)
    {
        if (!pressure.IsKnown) return (pressure, minimums.Thickness(plate.Place, plate.Material, working));
        double p = pressure.Value, s = plate.ShortSide, proof = plate.Material.Proof;
        double aspect = Math.Min(2, plate.LongSide / s), beta = aspect * (1 - aspect / 4);
        var stress = Stress(Role.Plating, plate.Place);
        double thickness = plating * s * curvature * beta * Math.Sqrt(p / (stress * proof));
        working?.Add("AR", aspect, "", $"min(2, {plate.LongSide:l} / {s:s})");
        working?.Add("β", beta, "", $"{aspect:AR} × (1 - {aspect:AR} / 4)");
        working?.Add("t", thickness, "mm", $"{plating} × {s:s} × {curvature:γ} × {beta:β} × √({p:p} / ({stress:fσ} × {proof:σa}))");
        return (thickness, minimums.Thickness(plate.Place, plate.Material, working));
    }

    protected override (RuleValue Modulus, RuleValue Inertia, RuleValue WebArea) Section(in MemberItem member, RuleValue pressure, Working? working)
    {
        if (!pressure.IsKnown) return (pressure, pressure, pressure);
        var (moment, deflection, shear) = Supports[member.Ends];
        var (stress, ratio) = (Stress(member.Rank, member.Place), limits.SpanRatio(member.Rank, member.Place));
        double p = pressure.Value, s = member.Spacing, l = member.Span / 1000, n = member.OpeningFactor;
        double proof = member.Material.Proof, young = member.Material.Young;
        double modulus = n * moment * p * s * l * l / (stress * proof);
        double inertia = n * 100 * deflection * ratio * p * s * l * l * l / young;
        double webArea = n * shear * p * s * l / (100 * stress * proof / Math.Sqrt(3));
        working?.Add("Z", modulus, "cm3", $"{n:N} × {moment:ΦZ} × {p:p} × {s:s} × {l:l}^2 / ({stress:fσ} × {proof:σa})");
        working?.Add("I", inertia, "cm4", $"100 × {n:N} × {deflection:ΦI} × {ratio:fδ} × {p:p} × {s:s} × {l:l}^3 / {young:E}");
        working?.Add("Aw", webArea, "cm2", $"{n:N} × {shear:ΦA} × {p:p} × {s:s} × {l:l} / (100 × {stress:fτ} × {proof:σa} / √(3))");
        return (modulus, inertia, webArea);
    }

    protected override Proportions ProportionLimits(ProfileShape shape, Material material) => minimums.Proportions(shape, material);

    // Without a length the bow cannot be told from the rest, so its lower coefficient holds.
    private Coefficient Stress(Role role, Place place) => limits.Stress(role, place, LacksLength != null || Vessel.IsInForwardQuarter(place.At));
}
