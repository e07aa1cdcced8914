using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Rules;

/// <summary>What every society's rules share: the range of lengths and materials, beam theory and the effective breadth.</summary>
internal abstract class RuleSet : IRuleSet
{
    public const string NoProofStress = "a laminate has no proof stress to take a share of";

    private readonly CoefficientStore store;
    private readonly Coefficient panelShare;
    private readonly EffectiveBreadths breadths;

    /// <param name="lengths">The rule lengths that it covers, in m.</param>
    protected RuleSet(
        string title, CoefficientStore store, Particulars vessel, (double Least, double Most, Confirmation Confirmation) lengths, BreadthMethod breadth)
    {
        (Title, this.store, Vessel) = (title, store, vessel);
        var least = store.Term("length.least", lengths.Least, lengths.Confirmation, "least rule length covered", "m");
        var most = store.Factor("length.most", lengths.Most, lengths.Confirmation, "greatest rule length covered", "m");
        panelShare = DeclarePanelShare(store);
        (breadths, Supports, LacksLength) = (new(store, breadth), new(store), vessel.Lacks("rule_length"));
        if (vessel.Length < least || vessel.Length > most)
        {
            OutOfRange = FormattableString.Invariant(
                $"the vessel's length, {vessel.Length:0.###} m, is outside the range of {Name}, {least.Value} to {most.Value} m");
        }
    }

    public string Name => store.Rule;

    public string Title { get; }

    public IReadOnlyList<Coefficient> Coefficients => store.All;

    public required PillarRule Pillars { get; init; }

    public required BucklingRule Buckling { get; init; }

    public bool HasVessel => LacksLength == null;

    /// <summary>Why the rule set says nothing of this vessel; null if it does.</summary>
    public string? OutOfRange { get; }

    protected Particulars Vessel { get; }

    protected Supports Supports { get; }

    protected string? LacksLength { get; }

    protected virtual bool CoversSteel => true;

    public static Coefficient DeclarePanelShare(CoefficientStore store) =>
        store.Factor("panel_deflection", 0.01, Confirmation.Thesis, "deflection of a panel over its short side");

    public FeLimits Limits(Role role, Place place, Material material)
    {
        var (stress, shear, ratio) = LimitShares(role, place);
        string? gap = OutOfRange ?? (material.IsLaminate ? NoProofStress : null);
        return new(
            stress.Times(material.Proof).Unless(gap),
            shear.Times(material.Proof).Unless(gap),
            role is Role.Primary or Role.Secondary ? ratio.Unless(OutOfRange) : RuleValue.NoCriterion,
            role == Role.Plating ? panelShare.Given.Unless(OutOfRange) : RuleValue.NoCriterion);
    }

    public RuleValue Pressure(Role rank, Place place, Working? working = null) =>
        OutOfRange != null ? RuleValue.NotCovered(OutOfRange) : Kilopascals(rank == Role.Pillar ? Role.Primary : rank, place, working).Times(1e-3);

    public PlateRequirements Require(in PlateItem plate, Working? working = null)
    {
        var pressure = Pressure(Role.Plating, plate.Place, working);
        if (Gap(plate.Material) is { } gap) return new(pressure, RuleValue.NotCovered(gap), RuleValue.NotCovered(gap));
        var (forLoad, minimum) = Thickness(plate, pressure.Times(1e3), working);
        return new(pressure, forLoad, minimum);
    }

    public MemberRequirements Require(in MemberItem member, Working? working = null)
    {
        var pressure = Pressure(member.Rank, member.Place, working);
        string? gap = Gap(member.Material);
        var (modulus, inertia, webArea) = Section(member, pressure.Times(1e3), gap == null ? working : null);
        return new(pressure, modulus.Times(1e3).Unless(gap), inertia.Times(1e4).Unless(gap), webArea.Times(1e2).Unless(gap))
        {
            Beam = Supports.Under(pressure.Value, member),
        };
    }

    public double EffectiveBreadth(in MemberItem member, Working? working = null)
    {
        double breadth = breadths.Of(member, working), plate = member.PlateMaterial.Young, own = member.Material.Young;

        // Alloys of one metal differ by a per cent or two, which no rule counts.
        if (Math.Abs(plate / own - 1) < 0.1) return breadth;
        working?.Add("be", breadth * plate / own, "mm", $"{breadth:be} × {plate:Ep} / {own:E}");
        return breadth * plate / own;
    }

    public Proportions Proportions(ProfileShape shape, Material material)
    {
        var (web, flange, least) = ProportionLimits(shape, material);
        string? gap = Gap(material);
        return new(web.Unless(gap), flange.Unless(gap), least.Unless(gap));
    }

    public abstract (bool X, bool Z) UsesPosition(Location location);

    public IEnumerable<string> Assumptions(Location location) => Vessel.Assumptions(UsesPosition(location).X, UsesPosition(location).Z);

    /// <summary>The stresses as shares of the proof stress.</summary>
    protected abstract (RuleValue Stress, RuleValue Shear, RuleValue SpanRatio) LimitShares(Role role, Place place);

    protected abstract RuleValue Kilopascals(Role rank, Place place, Working? working);

    /// <summary>In mm, as the steps "t" and "t min".</summary>
    /// <param name="pressure">In kPa.</param>
    protected abstract (RuleValue ForLoad, RuleValue Minimum) Thickness(in PlateItem plate, RuleValue pressure, Working? working);

    /// <summary>In cm3, cm4 and cm2, as the steps "Z", "I" and "Aw".</summary>
    /// <param name="pressure">In kPa.</param>
    protected abstract (RuleValue Modulus, RuleValue Inertia, RuleValue WebArea) Section(in MemberItem member, RuleValue pressure, Working? working);

    protected virtual Proportions ProportionLimits(ProfileShape shape, Material material) => Rules.Proportions.None;

    private string? Gap(Material material) => OutOfRange ?? (material.IsAluminium() || (CoversSteel && material.IsSteel())
        ? null
        : $"the formulas of {Name} are for aluminium{(CoversSteel ? " and steel" : "")}, and {material.Name} is a laminate or has another Young's modulus");
}
