using FeSolver.Ship.Rules.Abs;
using FeSolver.Ship.Rules.Lr;
using FeSolver.Ship.Rules.Rina;

namespace FeSolver.Ship.Rules.Catalogue;

/// <summary>The rule sets by name. A new society is a folder and a line here.</summary>
internal static class RuleSets
{
    private static readonly (string Name, Func<CoefficientStore, Particulars, PillarRule, BucklingRule, IRuleSet> Create)[] Known =
    [
        ("lr-2022", (store, vessel, pillars, buckling) => new LrRules(2022, store, vessel) { Pillars = pillars, Buckling = buckling }),
        ("lr-2013", (store, vessel, pillars, buckling) => new LrRules(2013, store, vessel) { Pillars = pillars, Buckling = buckling }),
        ("rina-2013", (store, vessel, pillars, buckling) => new Rina2013(store, vessel) { Pillars = pillars, Buckling = buckling }),
        ("abs-2022", (store, vessel, pillars, buckling) => new Abs2022(store, vessel) { Pillars = pillars, Buckling = buckling }),
        ("abs-2000", (store, vessel, pillars, buckling) => new Abs2000(store, vessel) { Pillars = pillars, Buckling = buckling }),
    ];

    public static IEnumerable<string> Names => Known.Select(known => known.Name);

    /// <param name="name">One of <see cref="Names"/>, or <see cref="NoRule.Word"/>.</param>
    /// <param name="overrides">By <see cref="Coefficient.Key"/>, in each coefficient's own unit.</param>
    public static IRuleSet Create(
        string name, Vessel vessel, IReadOnlyDictionary<string, double>? overrides = null, PillarRule? pillars = null, BucklingRule? buckling = null)
    {
        var store = new CoefficientStore(name, overrides ?? new Dictionary<string, double>());
        pillars ??= new();
        buckling ??= new();
        return name == NoRule.Word ? new NoRule(store) { Pillars = pillars, Buckling = buckling }
            : Known.Single(known => known.Name == name).Create(store, new(vessel), pillars, buckling);
    }

    /// <summary>RINA's, with the user's overrides if it is among the rule sets.</summary>
    public static RinaAccelerations Accelerations(IEnumerable<IRuleSet> rules, Vessel vessel) =>
        (rules.OfType<Rina2013>().FirstOrDefault() ?? (Rina2013)Create("rina-2013", vessel)).Accelerations;
}
