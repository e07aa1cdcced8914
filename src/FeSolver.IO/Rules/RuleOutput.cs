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

    public static ResultTable Coefficients(IEnumerable<IRuleSet> rules) => Coefficients(rules.SelectMany(rule => rule.Coefficients));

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
    public static ResultTable Overrides(IEnumerable<IRuleSet> rules) => Overrides(rules.SelectMany(rule => rule.Coefficients));

    public static ResultTable Overrides(IEnumerable<Coefficient> coefficients) => new(
        "overrides",
        "Overridden coefficients",
        ["rule", "key", "value", "rule_value", "unit", "meaning"],
        [.. coefficients.Where(coefficient => coefficient.IsOverridden).Select(coefficient => new[]
        {
            coefficient.Rule, coefficient.Key, Shown(coefficient, coefficient.Value), Shown(coefficient, coefficient.Default), coefficient.Unit, coefficient.Meaning,
        })]);

    public static ReportSection Section(IReadOnlyList<IRuleSet> rules)
    {
        var editions = new ResultTable("rules", "Rules applied", ["rule", "edition"], [.. rules.Select(rule => new object?[] { rule.Name, rule.Title })]);
        var overrides = Overrides(rules);
        return new(Chapter.Criteria, "Rules", editions, overrides.Rows.Count > 0 ? overrides : new Paragraph("No coefficient is overridden."), new Paragraph(Disclaimer));
    }

    private static object? Shown(Coefficient coefficient, double value) => coefficient.Choices.Length > 0 ? coefficient.Choices[(int)value] : value;
}
