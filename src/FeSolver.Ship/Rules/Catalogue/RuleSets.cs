using FeSolver.Ship.Rules.Abs;
using FeSolver.Ship.Rules.Lr;
using FeSolver.Ship.Rules.Rina;

namespace FeSolver.Ship.Rules.Catalogue;

/// <summary>The rule sets by name. A new society is a folder and a line here.</summary>
internal static class RuleSets
{
    private static readonly (string Name, Func<CoefficientStore, Particulars, IRuleSet> Create)[] Known =
    [
        ("lr-2022", (store, vessel) => new LrRules(2022, store, vessel)),
        ("lr-2013", (store, vessel) => new LrRules(2013, store, vessel)),
        ("rina-2013", (store, vessel) => new Rina2013(store, vessel)),
        ("abs-2022", (store, vessel) => new Abs2022(store, vessel)),
        ("abs-2000", (store, vessel) => new Abs2000(store, vessel)),
    ];

    public static IEnumerable<string> Names => Known.Select(known => known.Name);

    /// <param name="overrides">By <see cref="Coefficient.Key"/>, in each coefficient's own unit.</param>
    public static IRuleSet Create(string name, Vessel vessel, IReadOnlyDictionary<string, double>? overrides = null) =>
        Known.Single(known => known.Name == name).Create(new(name, overrides ?? new Dictionary<string, double>()), new(vessel));

    /// <summary>RINA's, with the user's overrides if it is among the rule sets.</summary>
    public static RinaAccelerations Accelerations(IEnumerable<IRuleSet> rules, Vessel vessel) =>
        (rules.OfType<Rina2013>().FirstOrDefault() ?? (Rina2013)Create("rina-2013", vessel)).Accelerations;
}
