using FeSolver.Ship.Verdicts;
using static FeSolver.Ship.Rules.Confirmation;
using static System.FormattableString;

namespace FeSolver.Ship.Rules;

/// <summary>
/// The pillar check of the Korean Register's Rules for Steel Ships, 2025, Pt 14 Ch 8. It serves beside every rule set, since we have
/// no pillar formula of theirs. The formulas are in <see cref="Stability.Column"/>. The same chapter limits the slenderness of primary members.
/// </summary>
internal sealed class PillarRule
{
    /// <summary>As in the <c>rule</c> column and under <c>overrides</c>.</summary>
    public const string Name = "kr-14";

    public const string Title = "Korean Register, Steel Ships, Pt 14 Ch 8, 2025: pillars, and the slenderness of primary members";

    private readonly CoefficientStore store;
    private readonly Coefficient atRest, atSea;
    private readonly double safetyFactor;

    /// <param name="safetyFactor">The user's own on the critical stress, which holds where it is stricter than the rule.</param>
    public PillarRule(IReadOnlyDictionary<string, double>? overrides = null, double safetyFactor = 1)
    {
        (store, this.safetyFactor) = (new(Name, overrides ?? new Dictionary<string, double>()), safetyFactor);
        atRest = store.Factor("allowed.static", 0.65, RuleText, "allowed utilisation of a pillar under static load (Sec 1 Table 1)");
        atSea = store.Factor("allowed.dynamic", 0.75, RuleText, "allowed utilisation of a pillar under static and dynamic load (Sec 1 Table 1)");
        LeastLoad = store.Term("load.least", 5, RuleText, "least load on a pillar without FE (LR Naval Ships 2023, Vol 1 Pt 6 Ch 3 Sec 12)", "kN");
        Tube = store.Factor("slenderness.tube", 50, RuleText, "a tube's mean radius over its wall (Sec 2)");
        GirderWeb = store.Factor("slenderness.web", 100, RuleText, "height over thickness of a primary member's web (Sec 2 [4.1])");
        GirderOutstand = store.Factor("slenderness.flange", 12, RuleText, "outstand over thickness of a primary member's flange (Sec 2 [4.1])");
    }

    public IReadOnlyList<Coefficient> Coefficients => store.All;

    public Coefficient LeastLoad { get; }

    public Coefficient Tube { get; }

    public Coefficient GirderWeb { get; }

    public Coefficient GirderOutstand { get; }

    /// <summary>What a row must say of a material that the rule was not written for.</summary>
    public static string NoteOn(Material material) => material.SteelRuleNote(Name);

    /// <summary>The share of the critical stress that a pillar may take.</summary>
    /// <param name="isDynamic">Whether the load holds the accelerations of a seaway beside the static load.</param>
    public RuleValue Allowed(bool isDynamic)
    {
        var share = isDynamic ? atSea : atRest;
        if (safetyFactor > 1 && 1 / safetyFactor < share) return new(1 / safetyFactor, Invariant($"pillar_buckling_factor is {safetyFactor:0.###}"));
        return new(share, Notes.Join(Invariant($"{share.Value:0.###} of the critical stress is allowed under {(isDynamic ? "static and dynamic" : "static")} load"), share.Given.Note));
    }
}
