using FeSolver.Fem;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Tests.Rules;

public class RuleReaderTests
{
    [Theory]
    [InlineData("stress.pillar: 0.6", "stress.pillar", 0.6)]
    [InlineData("Stress: {Member: {house-top: 0.7}}", "stress.member.house_top", 0.7)]
    [InlineData("ends.clamped.moment: 1/10", "ends.clamped.moment", 0.1)]
    [InlineData("panel_deflection: 0.75 %", "panel_deflection", 0.0075)]
    [InlineData("design.least.weather_deck: 5000 Pa", "design.least.weather_deck", 5)]
    [InlineData("design.least.weather_deck: 0", "design.least.weather_deck", 0)]
    [InlineData("breadth.method: Schade", "breadth.method", 2)]
    public void AnOverrideReplacesOneCoefficient(string text, string key, double value)
    {
        var changed = Assert.Single(Read($"rules: [LR 2022, lr-2013]\noverrides: {{lr-2022: {{{text}}}}}").SelectMany(rule => rule.Coefficients), each => each.IsOverridden);
        Assert.Equal(("lr-2022", key), (changed.Rule, changed.Key));
        Assert.Equal(value, changed.Value, 1e-12);
    }

    [Theory]
    [InlineData("rules: [lr-2021]", "did you mean 'lr-2022'")]
    [InlineData("overrides: {lr-2022: {stress.pilar: 1}}", "did you mean 'stress.pillar'")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 0}}", "above zero")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 1/0}}", "above zero")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 75 MPa}}", "plain number")]
    [InlineData("overrides: {lr-2022: {stress.pillar: 1, stress: {pillar: 1}}}", "twice")]
    [InlineData("overrides: {stress.pillar: 1}", "not known")]
    public void AFaultyRuleOrOverrideIsRefused(string text, string message) => Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void NoKeyIsUsedTwiceInARuleSet() =>
        Assert.All(RuleSets.Names, name => Assert.Distinct(RuleSets.Create(name, new()).Coefficients.Select(coefficient => Spelling.Fold(coefficient.Key))));

    private static IRuleSet[] Read(string text)
    {
        var log = new DiagnosticLog();
        var rules = RuleReader.Read(YamlFile.Parse(text, "rules.yaml"), new(), log);
        log.ThrowIfErrors();
        return rules;
    }
}
