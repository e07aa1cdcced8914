using FeSolver.IO.Results;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>Says which rules were applied, with which coefficients, and which of those are the user's.</summary>
internal static class RuleOutput
{
    public const string Disclaimer =
        "These results do not replace class approval. Many coefficients come from published applications of the rules and not from the rule text; " +
        "rule_coefficients.csv says how far each is confirmed.";

    public static ResultTable Coefficients(IEnumerable<IRuleSet> rules) => Coefficients(InForce(rules));

    public static ResultTable Coefficients(IEnumerable<Coefficient> coefficients) => new(
        "rule_coefficients",
        "Rule coefficients",
        ["rule", "key", "value", "rule_value", "unit", "overridden", "confirmed_by", "meaning"],
        [.. coefficients.Select(coefficient => new[]
        {
            coefficient.Rule, coefficient.Key, Shown(coefficient, coefficient.Value), Shown(coefficient, coefficient.Default), coefficient.Unit,
            coefficient.IsOverridden ? "yes" : "no", Spelling.Of(coefficient.Confirmation), coefficient.Meaning,
        })]);

    /// <summary>Has no rows if nothing is overridden.</summary>
    public static ResultTable Overrides(IEnumerable<IRuleSet> rules) => Overrides(InForce(rules));

    public static ResultTable Overrides(IEnumerable<Coefficient> coefficients) => new(
        "overrides",
        "Overridden coefficients",
        ["rule", "key", "value", "rule_value", "unit", "meaning"],
        [.. coefficients.Where(coefficient => coefficient.IsOverridden).Select(coefficient => new[]
        {
            coefficient.Rule, coefficient.Key, Shown(coefficient, coefficient.Value), Shown(coefficient, coefficient.Default), coefficient.Unit, coefficient.Meaning,
        })]);

    public static ReportSection Section(IReadOnlyList<IRuleSet> rules, bool hasPillars = false, bool checksBuckling = false)
    {
        List<object?[]> applied = [.. rules.Select(rule => new object?[] { rule.Name, rule.Title })];
        if (hasPillars || checksBuckling) applied.Add([PillarRule.Name, PillarRule.Title]);
        if (checksBuckling) applied.Add([BucklingRule.Name, BucklingRule.Title]);
        var editions = new ResultTable("rules", "Rules applied", ["rule", "edition"], applied);
        var overrides = Overrides(rules);
        return new(Chapter.Criteria, "Rules", editions, overrides.Rows.Count > 0 ? overrides : new Paragraph("No coefficient is overridden."), new Paragraph(Disclaimer));
    }

    private static IEnumerable<Coefficient> InForce(IEnumerable<IRuleSet> rules) =>
        rules.SelectMany(rule => rule.Coefficients).Concat(rules.Take(1).SelectMany(rule => rule.Pillars.Coefficients.Concat(rule.Buckling.Coefficients)));

    private static object? Shown(Coefficient coefficient, double value) => coefficient.Choices.Length > 0 ? coefficient.Choices[(int)value] : value;
}
