using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Abs;

/// <summary>The ABS guide for motor pleasure yachts, of which we have the decks.</summary>
internal sealed class Abs2000(CoefficientStore store, Particulars vessel)
    : RuleSet("ABS, Motor Pleasure Yachts, 2000", store, vessel, (0, 61, Unconfirmed), BreadthMethod.Schade)
{
    private readonly Coefficient stress = store.Factor("stress", 0.70, Thesis, "design stress over σa");
    private readonly (Coefficient Slope, Coefficient Base) exposed = store.Line("pressure.exposed", 0.2, 4.5, Thesis, "pressure on the exposed main deck and forward", "kPa");
    private readonly (Coefficient Slope, Coefficient Base) other = store.Line("pressure.other", 0.1, 4.5, Thesis, "pressure on other decks", "kPa");
    private readonly Coefficient wall = store.Missing("pressure.wall", "pressure on walls and bulkheads", "kPa");
    private readonly Coefficient aspect = store.Factor("plating.aspect", 0.5, Thesis, "aspect factor k: that of a long panel, which is safe for all");
    private readonly Coefficient least = store.Term("minimum.spacing", 0.012, Thesis, "least thickness over the short side");
    private readonly Coefficient beam = store.Factor("modulus.factor", 83.3, Thesis, "factor of the modulus of a span with fixed ends");

    public override (bool X, bool Z) UsesPosition(Location location) => (new Place(location).IsExposedDeck, false);

    protected override (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitShares(Role role, Place place) =>
        (stress.Given, RuleValue.NoCriterion, RuleValue.NoCriterion);

    protected override RuleValue Kilopascals(Role rank, Place place, Working? working)
    {
        if (!place.IsDeck)
        {
            if (wall.IsOverridden) working?.Add("p", wall, "kPa", $"{wall}");
            return wall.Given;
        }

        if (LacksLength != null) return RuleValue.NotCovered(LacksLength);
        var (slope, constant) = place.IsExposedDeck && (place.Has(Features.StrengthDeck) || Vessel.IsInForwardQuarter(place.At)) ? exposed : other;
        double pressure = slope * Vessel.Length + constant;
        working?.Add("p", pressure, "kPa", $"{slope} × {Vessel.Length:L} + {constant}");
        return pressure;
    }

    protected override (RuleValue ForLoad, RuleValue Minimum) Thickness(in PlateItem plate, RuleValue pressure, Working? working)
    {
        if (!pressure.IsKnown) return (pressure, pressure);
        double s = plate.ShortSide, design = DesignStress(plate.Material, working);
        double thickness = s * Math.Sqrt(pressure.Value * aspect / (1000 * design));
        working?.Add("t", thickness, "mm", $"{s:s} × √({pressure.Value:p} × {aspect:k} / (1000 × {design:σd}))");
        working?.Add("t min", least * s, "mm", $"{least} × {s:s}");
        return (thickness, least * s);
    }

    protected override (RuleValue Modulus, RuleValue Inertia, RuleValue WebArea) Section(in MemberItem member, RuleValue pressure, Working? working)
    {
        if (!pressure.IsKnown) return (pressure, RuleValue.NoCriterion, RuleValue.NoCriterion);
        double p = pressure.Value, s = member.Spacing / 1000, l = member.Span / 1000, n = member.OpeningFactor;
        double design = DesignStress(member.Material, working), modulus = n * p * s * l * l / design;
        if (member.Ends is EndCondition.Clamped or EndCondition.PartlyFixed)
        {
            modulus *= beam;
            working?.Add("Z", modulus, "cm3", $"{beam} × {n:N} × {p:p} × {s:s} × {l:l}^2 / {design:σd}");
        }
        else
        {
            // The rule's factor is 1000/12, so other ends take their own moment.
            var moment = Supports[member.Ends].Moment;
            modulus *= 1000 * moment;
            working?.Add("Z", modulus, "cm3", $"1000 × {moment:ΦZ} × {n:N} × {p:p} × {s:s} × {l:l}^2 / {design:σd}");
        }

        return (modulus, RuleValue.NoCriterion, RuleValue.NoCriterion);
    }

    private double DesignStress(Material material, Working? working)
    {
        working?.Add("σd", stress * material.Proof, "MPa", $"{stress} × {material.Proof:σa}");
        return stress * material.Proof;
    }
}
