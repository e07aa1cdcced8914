using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Rules;

/// <summary>Sets what the rules require against what is fitted.</summary>
internal static class Scantlings
{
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

    public static Scantling Of(FittedItem item, IRuleSet rule, Working? working = null)
    {
        var found = item switch
        {
            FittedMember { Gap: { } gap } => new(rule, item, [Open(CheckNames.Modulus, "cm3", gap)]),
            FittedPlate plate => OfPlate(plate, rule, working),
            FittedMember member => OfMember(member, rule, working),
            _ => new(rule, item, [PillarScantling.Of((FittedPillar)item, rule, working)]),
        };
        return GuessedLocations.GapAt(item.Place) is { } guess ? found with { Checks = Array.ConvertAll(found.Checks, check => check.Unless(guess)) } : found;
    }

    /// <summary>A section against what is asked of it in mm3, mm4 and mm2, in the tables' units. What the rule does not ask has no row.</summary>
    public static List<CheckRow> OfSection(RuleValue modulus, RuleValue inertia, RuleValue webArea, CrossSection? section)
    {
        List<CheckRow> checks = [];
        if (modulus.Applies) checks.Add(modulus.Times(1e-3).Against(section?.Modulus / 1e3 ?? double.NaN, CheckNames.Modulus, "cm3", "Z"));
        if (inertia.Applies) checks.Add(inertia.Times(1e-4).Against(section?.Inertia / 1e4 ?? double.NaN, CheckNames.Inertia, "cm4", "I"));
        if (webArea.Applies) checks.Add(webArea.Times(1e-2).Against(section?.WebArea / 1e2 ?? double.NaN, CheckNames.WebArea, "cm2", "Aw"));
        return checks;
    }

    private static CheckRow Open(string check, string unit, string reason) => new(check, double.NaN, double.NaN, unit) { Note = reason };

    private static Scantling OfPlate(FittedPlate fitted, IRuleSet rule, Working? working)
    {
        var (pressure, forLoad, minimum) = rule.Require(fitted.Plate, working);
        var load = forLoad.Against(fitted.Thickness, CheckNames.Thickness, "mm", "t");
        var least = minimum.Against(fitted.Thickness, CheckNames.Thickness, "mm", "t min");

        // Half a requirement can fail a plate but never pass it, so the two are then kept apart.
        CheckRow[] checks = forLoad.IsKnown != minimum.IsKnown ? [load, least with { Check = CheckNames.MinimumThickness }]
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

        var checks = OfSection(required.Modulus, required.Inertia, required.WebArea, section);
        if (fitted.Profile is { } profile) AddProportions(checks, profile, rule.Proportions(profile.Shape, member.Material), working);
        else if (fitted.Layers != null && rule.Proportions(ProfileShape.Tee, member.Material).WebSlenderness.Applies)
            checks.Add(Open(CheckNames.WebThickness, "mm", NoWebCount));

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

    private static void AddProportions(List<CheckRow> checks, Profile profile, Proportions limits, Working? working)
    {
        var (web, flange, least) = limits;
        web = web with { Value = Math.Max(profile.WebHeight / web.Value, least.Value) };
        flange = flange with { Value = profile.FlangeWidth / flange.Value };
        if (web.IsKnown) working?.Add("tw", web.Value, "mm", $"max({profile.WebHeight:hw} / {limits.WebSlenderness}, {least})");
        if (flange.IsKnown) working?.Add("tf", flange.Value, "mm", $"{profile.FlangeWidth:bf} / {limits.FlangeSlenderness}");
        if (web.Applies) checks.Add(web.Against(profile.WebThickness, CheckNames.WebThickness, "mm", "tw"));
        if (flange.Applies) checks.Add(flange.Against(profile.FlangeThickness, CheckNames.FlangeThickness, "mm", "tf"));
    }
}
