using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Rules;

/// <summary>Stands for <c>rules: [none]</c>. Stresses may reach the proof stress, deflections are the yard's, and there is no formula.</summary>
internal sealed class NoRule(CoefficientStore store) : IRuleSet
{
    public const string Word = "none";

    private static readonly RuleValue NoFormula = RuleValue.NotCovered("no rule set is named, so there is no design pressure or formula; name one under 'rules'");

    private readonly Coefficient panelShare = RuleSet.DeclarePanelShare(store);
    private readonly EffectiveBreadths breadths = new(store, BreadthMethod.Schade);

    public string Name => Word;

    public string Title => "No class rule: the proof stress and the yard's limits";

    public IReadOnlyList<Coefficient> Coefficients => store.All;

    public required PillarRule Pillars { get; init; }

    public required BucklingRule Buckling { get; init; }

    public bool HasVessel => false;

    public FeLimits Limits(Role role, Place place, Material material)
    {
        var proof = new RuleValue(material.Proof, "no rule set is named, so the limit is first yield").Unless(material.IsLaminate ? RuleSet.NoProofStress : null);
        return new(proof, proof.Times(1 / Math.Sqrt(3)), RuleValue.NoCriterion, role == Role.Plating ? panelShare.Given : RuleValue.NoCriterion);
    }

    public RuleValue Pressure(Role rank, Place place, Working? working = null) => NoFormula;

    public PlateRequirements Require(in PlateItem plate, Working? working = null) => new(NoFormula, NoFormula, NoFormula);

    public MemberRequirements Require(in MemberItem member, Working? working = null) =>
        new(NoFormula, NoFormula, RuleValue.NoCriterion, RuleValue.NoCriterion) { Beam = new(double.NaN, double.NaN, double.NaN) };

    public double EffectiveBreadth(in MemberItem member, Working? working = null) =>
        breadths.Of(member, working) * member.PlateMaterial.Young / member.Material.Young;

    public Proportions Proportions(ProfileShape shape, Material material) => Rules.Proportions.None;

    public (bool X, bool Z) UsesPosition(Location location) => (false, false);

    public IEnumerable<string> Assumptions(Location location) => [];
}
