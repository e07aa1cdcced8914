using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Studies.Layouts;

/// <summary>A weather deck is the exposed design deck, a house top any exposed deck above it, and an interior deck any sheltered or lower one.</summary>
internal enum HullPart { Bottom, Side, WeatherDeck, HouseTop, InteriorDeck }

/// <summary>What RINA's composite formulas need to know of a plate and its hull, in m, tonnes and radians.</summary>
/// <param name="ForeEnd">From the aft perpendicular.</param>
/// <param name="Height">Of the load point above the keel.</param>
internal sealed record HullPlate(HullPart Part, double Length, double Depth, double Draught, double ForeEnd, double Height)
{
    public double Displacement { get; init; }

    /// <summary>The side's angle to the horizontal, and the waterline's to the centreline.</summary>
    public (double Side, double Waterline) BowAngles { get; init; }

    public bool IsSandwich { get; init; }

    /// <summary>The user's, in kPa, which holds where the rule's is less.</summary>
    public double LeastPressure { get; init; }
}

/// <summary>
/// RINA's rules for yachts of 2007, planing and semi-planing hulls of reinforced plastic, as quoted by P. Barili (University of Genoa, 2022).
/// That source omits many coefficients. They have no default, and those that one plate needs are <see cref="Used"/>.
/// </summary>
internal sealed class RinaComposite : ILayoutRule
{
    public const string RuleName = "rina-composite-2007";

    private const double Gravity = 9.81;

    private readonly HullPlate plate;
    private readonly Dictionary<string, Coefficient> coefficients;
    private readonly List<Coefficient> used = [];
    private readonly double pressure, skinPerSpacing, leastPerSpacing, sandwich, breadthOverSpan;
    private readonly Dictionary<Framing, double> modulus;

    /// <param name="framings">The kinds of member that the plate may get.</param>
    public RinaComposite(HullPlate plate, IEnumerable<Framing> framings, IReadOnlyDictionary<string, double> given)
    {
        (this.plate, coefficients) = (plate, Declare(given).ToDictionary(coefficient => coefficient.Key));
        pressure = Math.Max(plate.LeastPressure, plate.Part switch { HullPart.Bottom => OnBottom(), HullPart.Side => OnSide(), _ => OnDeck() });
        string part = plate.Part == HullPart.Bottom ? "bottom" : "other";
        if (plate.IsSandwich)
        {
            double shares = this[$"sandwich.{part}.outer"] + this[$"sandwich.{part}.inner"];
            sandwich = (this["sandwich.base"] + this["sandwich.slope"] * plate.Length) * shares;
        }
        else
        {
            skinPerSpacing = this["k1.skin"] * this["ka"] * this["kof"] * Math.Sqrt(pressure);
            leastPerSpacing = this[$"skin.{part}"] * this["kof"] * Math.Sqrt(plate.Depth);
        }

        double Frames(Framing framing) => plate.Part == HullPart.Side && framing == Framing.Transverses ? this["ksf"] : 1;
        modulus = framings.ToDictionary(framing => framing, framing => this[$"k1.{framing.ToString().ToLowerInvariant()}"] * this["ko"] * Frames(framing));
        breadthOverSpan = this["breadth.span"];
    }

    public string Name => RuleName;

    /// <summary>One whose value is NaN is lacking, and the plate cannot be sized.</summary>
    public IReadOnlyList<Coefficient> Used => used;

    /// <summary>Whether <see cref="HullPlate.BowAngles"/> count.</summary>
    public bool IsBow { get; private set; }

    private double this[string key]
    {
        get
        {
            if (!used.Contains(coefficients[key])) used.Add(coefficients[key]);
            return coefficients[key];
        }
    }

    public static IReadOnlyList<Coefficient> Declare(IReadOnlyDictionary<string, double> given)
    {
        var store = new CoefficientStore(RuleName, given);
        store.Missing("a", "factor on L in the sea pressure, by position along the hull");
        store.Missing("av", "design vertical acceleration", "g");
        store.Missing("fl", "slamming factor FL, by position");
        store.Missing("f1", "slamming factor F1, by deadrise");
        store.Missing("fa", "slamming factor Fa, by loaded area");
        store.Missing("cs", "divisor Cs of the slamming pressure");
        store.Missing("c1", "bow pressure factor C1");
        store.Missing("c2", "bow pressure factor C2");
        store.Missing("kv", "bow pressure speed factor kv");
        store.Missing("ka", "panel aspect factor ka");
        store.Missing("kof", "laminate factor kof, for bending strength");
        store.Missing("ko", "laminate factor Ko, for tensile strength");
        store.Missing("ksf", "side frame factor KSF");
        store.Missing("k1.skin", "k1 of the single skin's formula");
        foreach (string framing in new[] { "longitudinals", "transverses", "girders" }) store.Missing($"k1.{framing}", $"k1 of the modulus of the {framing}");
        store.Missing("skin.other", "factor on kof s √D, the least single skin of a side or deck");
        store.Factor("skin.bottom", 16, Thesis, "factor on kof s √D, the least single skin of the bottom");
        store.Factor("water", 10, Thesis, "pressure of a metre of water", "kPa");
        store.Factor("bottom.wave", 0.24, Thesis, "factor on √L in the bottom's sea pressure");
        store.Factor("bottom.slamming", 15, Thesis, "factor of the slamming pressure");
        store.Factor("side.factor", 66.25, Thesis, "factor of the side's sea pressure");
        store.Term("side.base", 0.024, Thesis, "added to a on the side");
        store.Factor("side.reach", 0.15, Thesis, "height over L at which the side's sea pressure ends");
        store.Term("bow.length", 0.3, Thesis, "share of L that takes the bow pressure");
        store.Term("bow.base", 0.6, Unconfirmed, "added to sin γ cos(90° - α)");
        store.Factor("deck.factor", 6.9, Thesis, "deck pressure of a metre of head", "kPa");
        store.Term("deck.bow", 0.075, Thesis, "share of L that takes the forward heads");
        store.Factor("head.weather.forward", 1.5, Thesis, "head on the exposed design deck, forward", "m");
        store.Factor("head.weather.aft", 1, Thesis, "head on the exposed design deck, aft of that", "m");
        store.Factor("head.top.forward", 1, Thesis, "head on a higher exposed deck, forward", "m");
        store.Factor("head.other", 0.5, Thesis, "head on any other deck", "m");
        store.Line("sandwich", 0.25, 2.2, Thesis, "thickness that a sandwich's skins are shares of", "mm");
        store.Factor("sandwich.bottom.outer", 0.5, Thesis, "share of the bottom's outer skin");
        store.Factor("sandwich.bottom.inner", 0.4, Thesis, "share of the bottom's inner skin");
        store.Factor("sandwich.other.outer", 0.45, Thesis, "share of a side's or deck's outer skin");
        store.Factor("sandwich.other.inner", 0.35, Thesis, "share of a side's or deck's inner skin");
        store.Factor("breadth.span", 0.2, Thesis, "greatest effective breadth over the span");
        return store.All;
    }

    public RuleValue Pressure(Role rank) => pressure / 1e3;

    public PlateRequirements Skin(double shortSide, double longSide) => plate.IsSandwich
        ? new(Pressure(Role.Plating), sandwich, RuleValue.NoCriterion)
        : new(Pressure(Role.Plating), skinPerSpacing * shortSide / 1e3, leastPerSpacing * shortSide / 1e3);

    // Z = k1 s S2 Ko p is in cm3 with lengths in m.
    public MemberRequirements Require(Framing framing, double span, double spacing, double skin, EndCondition ends) =>
        new(Pressure(Role.Primary), modulus[framing] * pressure * spacing * span * span / 1e6, RuleValue.NoCriterion, RuleValue.NoCriterion);

    public double EffectiveBreadth(Framing framing, double span, double spacing, double skin) => Math.Min(breadthOverSpan * span, spacing);

    public FeLimits Limits(Framing framing) => new(
        RuleValue.NotCovered("no allowable stress of a laminate is built in"),
        RuleValue.NotCovered("no allowable shear stress of a laminate is built in; give 'allowable_shear'"),
        RuleValue.NotCovered("no deflection limit of a laminate is built in; give 'span_ratio'"),
        RuleValue.NoCriterion);

    public Proportions Proportions(ProfileShape shape) => Ship.Rules.Proportions.None;

    private double OnBottom()
    {
        double below = plate.Draught - plate.Height, length = plate.Length;
        double sea = this["bottom.wave"] * Math.Sqrt(length) * (1 - below / (2 * plate.Draught)) + this["water"] * (below + this["a"] * length);
        double slamming =
            this["bottom.slamming"] * (1 + this["av"]) * plate.Displacement * Gravity * this["fl"] * this["f1"] * this["fa"] / (length * this["cs"]);
        return Math.Max(Math.Max(sea, this["water"] * plate.Depth), slamming);
    }

    private double OnSide()
    {
        double above = plate.Height - plate.Draught, length = plate.Length;
        double sea = Math.Max(this["side.factor"] * (this["a"] + this["side.base"]) * (this["side.reach"] * length - above), this["water"] * plate.Depth);
        IsBow = plate.ForeEnd > (1 - this["bow.length"]) * length;
        if (!IsBow) return sea;

        // The source prints 0.6 times sin γ. A sum is likelier, and is never less.
        var (side, waterline) = plate.BowAngles;
        double speed = this["kv"] * (this["bow.base"] + Math.Sin(waterline) * Math.Sin(side)) + this["c2"] * Math.Sqrt(length) * Math.Cos(side);
        return Math.Max(sea, this["c1"] * speed * speed);
    }

    private double OnDeck() => this["deck.factor"] * this[(plate.Part, plate.ForeEnd > (1 - this["deck.bow"]) * plate.Length) switch
    {
        (HullPart.WeatherDeck, true) => "head.weather.forward",
        (HullPart.WeatherDeck, false) => "head.weather.aft",
        (HullPart.HouseTop, true) => "head.top.forward",
        _ => "head.other",
    }];
}
