using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Rina;

/// <summary>RINA's rules for aluminium yachts: plating, and the primary beams of decks above the design deck.</summary>
internal sealed class Rina2013(CoefficientStore store, Particulars vessel)
    : RuleSet("RINA, Yachts, 2013", store, vessel, (0, 90, Unconfirmed), BreadthMethod.Schade)
{
    private readonly Coefficient stress = store.Factor("stress", 0.88, Thesis, "allowed von Mises and normal stress over σa");
    private readonly Coefficient shear = store.Factor("shear", 0.577, Thesis, "allowed shear stress over σa");
    private readonly Coefficient reference = store.Factor("material", 110, Thesis, "numerator of K", "MPa");
    private readonly Coefficient joint = store.Factor("joint", 1, Thesis, "joint coefficient η");
    private readonly Coefficient frontHead = store.Factor("head.lowest_front", 1.5, Thesis, "head on the first-tier front", "m");
    private readonly Coefficient wallHead = store.Factor("head.wall", 1, Thesis, "head on other walls", "m");
    private readonly Coefficient platingHead = store.Factor("head.deck_plating", 1, Thesis, "head in the formula of deck plating", "m");
    private readonly Coefficient deckHead = store.Factor("head.deck", 0.9, Thesis, "head on decks above the design deck", "m");
    private readonly Coefficient deckPressure = store.Factor("pressure.deck", 6.9, Thesis, "kPa on a deck for each metre of head");
    private readonly Coefficient wallPressure = store.Factor("pressure.wall", 9.8, Derived, "kPa on a wall for each metre of head");
    private readonly Coefficient plating = store.Factor("plating.factor", 3.9, Thesis, "factor of the plating formula");
    private readonly Coefficient leastWall = store.Term("minimum.wall", 1.75, Thesis, "factor of the least thickness of walls");
    private readonly Coefficient leastDeck = store.Term("minimum.deck", 1.5, Thesis, "factor of the least thickness of decks");
    private readonly Coefficient beam = store.Factor("modulus.primary_deck", 9, Thesis, "factor of the modulus of primary deck beams");
    private readonly Coefficient stiffener = store.Missing("modulus.secondary_deck", "factor of the modulus of secondary deck members");
    private readonly Coefficient frame = store.Missing("modulus.wall", "factor of the modulus of wall members");

    public RinaAccelerations Accelerations { get; } = new(store, vessel);

    protected override bool CoversSteel => false;

    public override (bool X, bool Z) UsesPosition(Location location) => (false, false);

    protected override (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitShares(Role role, Place place) =>
        (stress.Given, shear.Given, RuleValue.NoCriterion);

    // The scantling formulas take the head, so the pressure is no part of their working.
    protected override RuleValue Kilopascals(Role rank, Place place, Working? working) => place.IsDeck && place.Has(Features.StrengthDeck)
        ? RuleValue.NotCovered("the built-in heads of rina-2013 are for superstructure decks, not for a strength deck")
        : (place.IsDeck ? deckPressure : wallPressure) * Head(place);

    protected override (RuleValue ForLoad, RuleValue Minimum) Thickness(in PlateItem plate, RuleValue pressure, Working? working)
    {
        if (!pressure.IsKnown) return (pressure, pressure);
        var (head, least) = plate.Place.IsDeck ? (platingHead, leastDeck) : (Head(plate.Place), leastWall);
        double k = MaterialFactor(plate.Material, working), s = plate.ShortSide / 1000;
        double thickness = plating * s * Math.Sqrt(k * head), minimum = least * Math.Cbrt(Vessel.Length) * Math.Sqrt(k);
        working?.Add("t", thickness, "mm", $"{plating} × {s:s} × √({k:K} × {head:h})");
        if (LacksLength != null) return (thickness, RuleValue.NotCovered(LacksLength));
        working?.Add("t min", minimum, "mm", $"{least} × {Vessel.Length:L}^(1/3) × √({k:K})");
        return (thickness, minimum);
    }

    protected override (RuleValue Modulus, RuleValue Inertia, RuleValue WebArea) Section(in MemberItem member, RuleValue pressure, Working? working) =>
        (pressure.IsKnown ? Modulus(member, working) : pressure, RuleValue.NoCriterion, RuleValue.NoCriterion);

    private RuleValue Modulus(in MemberItem member, Working? working)
    {
        var factor = !member.Place.IsDeck ? frame : member.Rank == Role.Secondary ? stiffener : beam;
        if (double.IsNaN(factor)) return factor.Given;
        if (member.Ends == EndCondition.Cantilever) return RuleValue.NotCovered("the formula of rina-2013 is for spans held at both ends, not for a cantilever");
        var head = Head(member.Place);
        double k = MaterialFactor(member.Material, working), b = member.Spacing / 1000, span = member.Span / 1000, n = member.OpeningFactor;
        double modulus = factor * n * b * span * span * k * head;
        working?.Add("Z", modulus, "cm3", $"{factor} × {n:N} × {b:b} × {span:S}^2 × {k:K} × {head:h}");
        return modulus;
    }

    private double MaterialFactor(Material material, Working? working)
    {
        double k = reference / (joint * material.Proof);
        working?.Add("K", k, "", $"{reference} / ({joint:η} × {material.Proof:σa})");
        return k;
    }

    private Coefficient Head(Place place) => place.IsDeck ? deckHead : place.IsLowestFront ? frontHead : wallHead;
}
