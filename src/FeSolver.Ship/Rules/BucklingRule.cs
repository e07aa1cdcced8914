using FeSolver.Ship.Verdicts;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules;

/// <summary>
/// What IACS UR S35 allows of plates and stiffeners. It serves beside every rule set, since we have no buckling formula of theirs.
/// The formulas are in <see cref="Stability.PlateCapacity"/> and <see cref="Stability.StiffenerCapacity"/>.
/// </summary>
internal sealed class BucklingRule
{
    /// <summary>As in the <c>rule</c> column and under <c>overrides</c>.</summary>
    public const string Name = "iacs-s35";

    public const string Title = "IACS UR S35, February 2023 with Corr.1: buckling of plates and stiffeners";

    private readonly CoefficientStore store;
    private readonly Coefficient atRest, atSea;

    public BucklingRule(IReadOnlyDictionary<string, double>? overrides = null)
    {
        store = new(Name, overrides ?? new Dictionary<string, double>());
        atRest = store.Factor("allowed.static", 0.8, RuleText, "allowed utilisation of a plate or stiffener under static load (KR Pt 14 Ch 8 Sec 1 Table 1)");
        atSea = store.Factor("allowed.dynamic", 1, RuleText, "allowed utilisation of a plate or stiffener under static and dynamic load (the same table)");
        FlatBar = store.Factor("slenderness.flat_bar", 22, RuleText, "a flat bar's height over its thickness (Sec 2)");
        Bulb = store.Factor("slenderness.bulb", 45, RuleText, "a bulb flat's height over its thickness (Sec 2)");
        Web = store.Factor("slenderness.web", 75, RuleText, "height over thickness of the web of a tee or an angle (Sec 2)");
        Outstand = store.Factor("slenderness.flange", 12, RuleText, "a flange's outstand from the web's middle over its thickness (Sec 2)");
        LeastFlange = store.Term("flange.least_width", 0.2, RuleText, "least width of a stiffener's flange over the web's height (Sec 2)");
    }

    public IReadOnlyList<Coefficient> Coefficients => store.All;

    public Coefficient FlatBar { get; }

    public Coefficient Bulb { get; }

    public Coefficient Web { get; }

    public Coefficient Outstand { get; }

    public Coefficient LeastFlange { get; }

    /// <summary>The utilisation that a plate or a stiffener may reach.</summary>
    /// <param name="isDynamic">Whether the load holds the accelerations of a seaway beside the static load.</param>
    public RuleValue Allowed(bool isDynamic, Material material)
    {
        var share = (isDynamic ? atSea : atRest).Given;
        return share with { Note = Notes.Join(share.Note, material.SteelRuleNote(Name)) };
    }
}
