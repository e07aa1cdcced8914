using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Abs;

/// <summary>The ABS guide for yachts: displacement yachts.</summary>
internal sealed class Abs2022(CoefficientStore store, Particulars vessel)
    : RuleSet("ABS, Yachts, 2022", store, vessel, (24, 90, Transcription), BreadthMethod.Abs)
{
    private readonly AbsHeads heads = new(store, vessel);
    private readonly Coefficient safety = store.Factor("safety_factor", 1.67, Thesis, "σa over the allowed stress");
    private readonly Coefficient perMetre = store.Factor("pressure", 10, Thesis, "kPa for each metre of head");
    private readonly Coefficient reference = store.Factor("material", 235, Thesis, "numerator of q", "MPa");
    private readonly Coefficient deckDivisor = store.Factor("plating.deck.divisor", 272, Thesis, "divisor of the deck plating formula");
    private readonly Coefficient deckAddition = store.Term("plating.deck.addition", 2, Thesis, "addition to deck plating", "mm");
    private readonly Coefficient wallPlating = store.Factor("plating.wall", 0.003, Thesis, "factor of the wall plating formula");
    private readonly Coefficient leastExposed = store.Term("minimum.weather_deck", 5, Thesis, "least thickness of a weather deck", "mm");
    private readonly Coefficient leastOther = store.Term("minimum.other", 4, Thesis, "least thickness elsewhere", "mm");
    private readonly Coefficient deckBeam = store.Factor("modulus.deck", 7.8, Thesis, "factor of the modulus of deck members");
    private readonly Coefficient wallBeam = store.Factor("modulus.wall", 3.43, Thesis, "factor of the modulus of wall members");
    private readonly Coefficient amidships = store.Factor("modulus.c.amidships", 0.64, Thesis, "C of strength-deck longitudinals within 0.4 L amidships");
    private readonly Coefficient outside = store.Factor("modulus.c.outside", 0.48, Thesis, "C of strength-deck longitudinals elsewhere");
    private readonly Coefficient otherMember = store.Factor("modulus.c.other", 0.51, Thesis, "C of other deck members");

    public override (bool X, bool Z) UsesPosition(Location location) => (location != Location.InteriorDeck, !new Place(location).IsDeck);

    protected override (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitShares(Role role, Place place) =>
        (safety.Given with { Value = 1 / safety.Value }, RuleValue.NoCriterion, RuleValue.NoCriterion);

    protected override RuleValue Kilopascals(Role rank, Place place, Working? working) => heads.At(place, working).Times(perMetre);

    protected override (RuleValue ForLoad, RuleValue Minimum) Thickness(in PlateItem plate, RuleValue pressure, Working? working)
    {
        var least = plate.Place.Location == Location.WeatherDeck ? leastExposed : leastOther;
        var forLoad = pressure;
        if (pressure.IsKnown)
        {
            double s = plate.ShortSide, h = pressure.Value / perMetre, q = MaterialFactor(plate.Material, working);
            forLoad = plate.Place.IsDeck ? s * Math.Sqrt(q * h) / deckDivisor + deckAddition : wallPlating * s * Math.Sqrt(q * h);
            if (plate.Place.IsDeck) working?.Add("t", forLoad.Value, "mm", $"{s:s} × √({q:q} × {h:h}) / {deckDivisor} + {deckAddition}");
            else working?.Add("t", forLoad.Value, "mm", $"{wallPlating} × {s:s} × √({q:q} × {h:h})");
        }

        working?.Add("t min", least, "mm", $"{least}");
        return (forLoad, least.Value);
    }

    protected override (RuleValue Modulus, RuleValue Inertia, RuleValue WebArea) Section(in MemberItem member, RuleValue pressure, Working? working) =>
        (pressure.IsKnown ? Modulus(member, pressure.Value / perMetre, working) : pressure, RuleValue.NoCriterion, RuleValue.NoCriterion);

    private double Modulus(in MemberItem member, double h, Working? working)
    {
        double s = member.Spacing / 1000, l = member.Span / 1000, n = member.OpeningFactor, load = n * h * s * l * l, modulus;
        if (member.Ends is not (EndCondition.Clamped or EndCondition.PartlyFixed))
        {
            // The rule's formulas hold for fixed ends only, so other spans are held to its allowed stress.
            var moment = Supports[member.Ends].Moment;
            double proof = member.Material.Proof;
            modulus = 1000 * moment * perMetre * load * safety / proof;
            working?.Add("Z", modulus, "cm3", $"1000 × {moment:ΦZ} × {n:N} × {perMetre} × {h:h} × {s:s} × {l:l}^2 × {safety} / {proof:σa}");
            return modulus;
        }

        double q = MaterialFactor(member.Material, working);
        if (!member.Place.IsDeck)
        {
            modulus = wallBeam * load * q;
            working?.Add("Z", modulus, "cm3", $"{wallBeam} × {n:N} × {h:h} × {s:s} × {l:l}^2 × {q:q}");
            return modulus;
        }

        bool isStrengthLongitudinal = member.Rank == Role.Secondary && member.Place.Has(Features.StrengthDeck) && member.Place.Has(Features.Longitudinal);
        var c = !isStrengthLongitudinal ? otherMember : Vessel.ShareOfLength(member.Place.At) is >= 0.3 and <= 0.7 ? amidships : outside;
        modulus = deckBeam * c * load * q;
        working?.Add("Z", modulus, "cm3", $"{deckBeam} × {c:C} × {n:N} × {h:h} × {s:s} × {l:l}^2 × {q:q}");
        return modulus;
    }

    private double MaterialFactor(Material material, Working? working)
    {
        working?.Add("q", reference / material.Proof, "", $"{reference} / {material.Proof:σa}");
        return reference / material.Proof;
    }
}
