using FeSolver.Fem;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Rules;

/// <summary>Sets what the rules require against what is fitted.</summary>
internal static class Scantlings
{
    public const string Thickness = "thickness", MinimumThickness = "minimum-thickness", Modulus = "modulus", Inertia = "inertia", WebArea = "web-area";
    public const string WebThickness = "web-thickness", FlangeThickness = "flange-thickness", PillarArea = "area";

    private const string NoPillarRule = "the rule's formula for pillars is not built in; 'fesolver check' gives their stress and buckling";
    private const string NoWebCount = "a stack of layers does not say how many webs it has; check its proportions by hand";

    /// <summary>Item by item in the order of <see cref="FittedItems.Of(ShipStructure)"/>, and for each item the rule sets in their order.</summary>
    public static Scantling[] Of(ShipStructure structure, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
    {
        WarnOfAssumptions(structure, rules, log);
        return Of(FittedItems.Of(structure), rules);
    }

    public static void WarnOfAssumptions(ShipStructure structure, IReadOnlyList<IRuleSet> rules, DiagnosticLog log)
    {
        var locations = structure.Panels.Select(panel => panel.Location).Concat(structure.Spans.Select(span => span.Location)).Distinct().ToList();
        foreach (string assumed in rules.SelectMany(rule => locations.SelectMany(rule.Assumptions))) log.Warn(structure.Model.Origin, assumed);
    }

    public static Scantling[] Of(IReadOnlyList<FittedItem> items, IReadOnlyList<IRuleSet> rules, ParallelOptions? parallel = null)
    {
        var all = new Scantling[items.Count * rules.Count];
        Parallel.For(0, all.Length, parallel ?? new() { MaxDegreeOfParallelism = 1 }, index => all[index] = Of(items[index / rules.Count], rules[index % rules.Count]));
        return all;
    }

    public static Scantling Of(FittedItem item, IRuleSet rule, Working? working = null) => item switch
    {
        FittedMember { Gap: { } gap } => new(rule, item, [new(Modulus, RuleValue.NotCovered(gap), double.NaN, "cm3", "Z")]),
        FittedPlate plate => OfPlate(plate, rule, working),
        FittedMember member => OfMember(member, rule, working),
        _ => new(rule, item, [new(PillarArea, RuleValue.NotCovered(NoPillarRule), double.NaN, "cm2", "A")]),
    };

    private static Scantling OfPlate(FittedPlate fitted, IRuleSet rule, Working? working)
    {
        var (pressure, forLoad, minimum) = rule.Require(fitted.Plate, working);
        ScantlingCheck load = new(Thickness, forLoad, fitted.Thickness, "mm", "t"), least = new(Thickness, minimum, fitted.Thickness, "mm", "t min");

        // Half a requirement can fail a plate but never pass it, so the two are then kept apart.
        ScantlingCheck[] checks = forLoad.IsKnown != minimum.IsKnown ? [load, least with { Check = MinimumThickness }]
            : minimum.Value > forLoad.Value ? [least]
            : [load];
        return new(rule, fitted, checks) { Pressure = pressure.Value };
    }

    private static Scantling OfMember(FittedMember fitted, IRuleSet rule, Working? working)
    {
        var member = fitted.Member;
        var required = rule.Require(member, working);
        double breadth = rule.EffectiveBreadth(member, working);
        CrossSection? section = fitted.Layers != null ? CrossSection.Of(fitted.Layers, breadth)
            : fitted.Profile != null ? CrossSection.Of(fitted.Profile, breadth, member.PlateThickness)
            : null;
        double modulus = section?.Modulus ?? double.NaN, inertia = section?.Inertia ?? double.NaN, webArea = section?.WebArea ?? double.NaN;

        List<ScantlingCheck> checks =
        [
            new(Modulus, required.Modulus.Times(1e-3), modulus / 1e3, "cm3", "Z"),
            new(Inertia, required.Inertia.Times(1e-4), inertia / 1e4, "cm4", "I"),
            new(WebArea, required.WebArea.Times(1e-2), webArea / 1e2, "cm2", "Aw"),
        ];
        if (fitted.Profile is { } profile) AddProportions(checks, profile, rule.Proportions(profile.Shape, member.Material), working);
        else if (fitted.Layers != null && rule.Proportions(ProfileShape.Tee, member.Material).WebSlenderness.Applies)
            checks.Add(new(WebThickness, RuleValue.NotCovered(NoWebCount), double.NaN, "mm", "tw"));

        checks.RemoveAll(check => !check.Required.Applies);
        return new(rule, fitted, [.. checks])
        {
            Pressure = required.Pressure.Value,
            EffectiveBreadth = breadth,
            Section = section,
            Mass = member.Material.Density * member.Span *
                (fitted.Profile != null ? fitted.Profile.GrossArea() + breadth * member.PlateThickness : section?.Area ?? double.NaN),
            Stress = required.Beam.Moment / modulus,
            ShearStress = required.Beam.Shear / webArea,
            Deflection = required.Beam.DeflectionTimesStiffness / (member.Material.Young * inertia),
        };
    }

    private static void AddProportions(List<ScantlingCheck> checks, Profile profile, Proportions limits, Working? working)
    {
        var (web, flange, least) = limits;
        web = web with { Value = Math.Max(profile.WebHeight / web.Value, least.Value) };
        flange = flange with { Value = profile.FlangeWidth / flange.Value };
        if (web.IsKnown) working?.Add("tw", web.Value, "mm", $"max({profile.WebHeight:hw} / {limits.WebSlenderness}, {least})");
        if (flange.IsKnown) working?.Add("tf", flange.Value, "mm", $"{profile.FlangeWidth:bf} / {limits.FlangeSlenderness}");
        checks.Add(new(WebThickness, web, profile.WebThickness, "mm", "tw"));
        checks.Add(new(FlangeThickness, flange, profile.FlangeThickness, "mm", "tf"));
    }
}
