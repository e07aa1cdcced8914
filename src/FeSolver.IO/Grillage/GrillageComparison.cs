using FeSolver.IO.Results;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Grillage;

/// <summary>The grillages of a check, set beside its rule scantlings and finite elements.</summary>
internal static class GrillageComparison
{
    public static ResultTable Primaries(IEnumerable<MemberComparison> comparisons) =>
        new(
            "primaries",
            "Each primary member's most used span, by rule, grillage and finite elements (MPa, mm)",
            [
                "rule", "part", "item", "rule_usage", "grillage_usage", "fe_usage", "case", "rule_stress", "grillage_stress", "fe_stress",
                "rule_deflection", "grillage_deflection", "fe_deflection", "x", "y", "z",
            ],
            [
                .. from span in MemberComparison.Primaries(comparisons) let rule = span.Rule let at = rule.Item.Place.At
                    select new object?[]
                {
                    rule.Rule.Name, rule.Item.Part, rule.Item.Name, rule.Usage, span.GrillageUsage, span.Governing?.Usage, span.Case, rule.Stress,
                    span.GrillageStress, span.Stress,
                    rule.Deflection, span.GrillageDeflection, span.Deflection, at.X, at.Y, at.Z,
                },
            ]);

    public static IEnumerable<ReportSection> Sections(PlateGrillages grillages, IRuleSet[] rules, ResultTable primaries)
    {
        if (primaries.Rows.Count == 0) yield break;
        yield return new(Chapter.Grillage, "Rule, grillage and finite elements",
        [
            new Paragraph(
                $"The grillage is a cross-check and takes no part in the verdict. {GrillageOutput.Limits} Each plate's most used group is drawn below."),
            primaries,
            .. grillages.Unsolved.Select(each => new Paragraph($"No grillage of '{each.Plate}': {each.Reason}.")),
        ]);
        foreach (var plate in grillages.Solved)
        {
            if (plate.Checks.Where(row => row.Verdict != Verdict.NotChecked).MaxBy(row => row.Usage) is not { } worst) continue;
            yield return new(Chapter.Grillage, $"Grillage of {plate.Plate.Name}",
            [
                new Paragraph(string.Join("; ", [$"With {GrillageOutput.Choices(plate.Settings, rules)}", .. plate.Notes]) + "."),
                .. GrillageCharts.Of(plate, worst.Part, rules, null),
            ]);
        }
    }
}
