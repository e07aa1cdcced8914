using FeSolver.IO.Results;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Midship;
using FeSolver.Studies.Midship.Search;

namespace FeSolver.IO.Midship;

/// <summary>The result tables of a midship section.</summary>
internal static class MidshipTables
{
    public static ResultTable Totals(SizedSection sized)
    {
        var (result, objective) = (sized.Assessment, sized.Objective);
        var (design, girder, axis, money) = (result.Design, result.Section.Girder, result.Moments.NeutralAxis, $"{result.Section.Problem.Rates.Currency}/m");
        double depth = result.Section.Problem.Ship.Depth;
        List<object?[]> rows = [["weight", design.Weight, "kg/m"], ["cost", design.Cost.Total, money]];
        if (double.IsFinite(sized.Bound) && !result.Failures.Any())
        {
            string unit = objective.PerCost == 0 ? "kg/m" : objective.PerWeight == 0 ? money : "";
            double value = objective.Of(design);
            rows.AddRange(["objective", value, unit], ["lower_bound", sized.Bound, unit], ["gap", 100 * (1 - sized.Bound / value), "%"]);
        }

        rows.AddRange(
            ["material_cost", design.Cost.Material, money],
            ["consumables_cost", design.Cost.Consumables, money],
            ["labour_cost", design.Cost.Labour, money],
            ["frame_weight", design.FrameWeight, "kg/m"],
            ["frame_spacing", design.FrameSpacing, "mm"],
            ["sagging_moment", girder.Sagging / 1e6, "kNm"],
            ["hogging_moment", girder.Hogging / 1e6, "kNm"],
            ["neutral_axis", axis, "mm"],
            ["inertia", result.Moments.Inertia / 1e12, "m4"],
            ["modulus", result.Modulus / 1e3, "cm3"],
            ["required_modulus", girder.RequiredModulus / 1e3, "cm3"],
            ["deck_modulus", result.Moments.Inertia / (depth - axis) / 1e3, "cm3"],
            ["bottom_modulus", result.Moments.Inertia / axis / 1e3, "cm3"]);
        return new("midship", "The section", ["quantity", "value", "unit"], rows);
    }

    public static ResultTable Panels(Assessment result) => new(
        "midship_panels",
        "Panels (mm, kPa, MPa, kg/m)",
        ["panel", "type", "pressure", "required_thickness", "thickness", "gross_thickness", "spacing", "stiffener", "governing", "governing_usage",
            "sagging_stress", "hogging_stress", "weight", "cost"],
        [.. result.Section.Panels.Select((panel, index) =>
        {
            var (strake, governing, girder) = (result.Design.Strakes[index], result.Governing(index), result.Section.Girder);
            return new object?[]
            {
                panel.Name, Spelling.Of(panel.Type), result.Section.Pressures[index], strake.RequiredThickness, strake.Thickness,
                strake.Thickness + panel.Corrosion, strake.Spacing, DesignFile.StiffenerOf(strake),
                governing == null ? "none" : NameOf(governing, result, index), governing?.Usage,
                result.Stress(-girder.Sagging, panel.Middle.Y), result.Stress(girder.Hogging, panel.Middle.Y), strake.Weight, strake.Cost.Total,
            };
        })]);

    public static ResultTable Checks(IEnumerable<CheckRow> rows, string title = "Every check") => new(
        "midship_checks",
        title,
        ["item", "check", "value", "limit", "unit", "usage", "verdict", "note"],
        [.. rows.Select(row =>
            new object?[] { row.Item, row.Check, row.Value, row.Limit, row.Unit, row.Usage, Spelling.Of(row.Verdict), row.Note })]);

    public static ResultTable Front(MidshipDesign[] front) => new(
        "midship_front",
        "Weight against cost",
        ["design", "weight", "cost", "frame_spacing"],
        [.. front.Select((design, index) => new object?[] { index + 1, design.Weight, design.Cost.Total, design.FrameSpacing })]);

    public static ResultTable FrontSizes(MidshipDesign[] front, SectionPanel[] panels) => new(
        "midship_front_sizes",
        "The sizes of each design on the front",
        ["design", "panel", "thickness", "spacing", "stiffener"],
        [.. front.SelectMany((design, index) => design.Strakes.Zip(
            panels, (strake, panel) => new object?[] { index + 1, panel.Name, strake.Thickness, strake.Spacing, DesignFile.StiffenerOf(strake) }))]);

    // A thinner plate may break a check of another panel, by moving the neutral axis or lowering the inertia.
    private static string NameOf(CheckRow row, Assessment result, int panel) =>
        result.OfPanels.Where((_, other) => other != panel).Any(rows => rows.Contains(row)) ? $"{row.Check} of {row.Item}" : row.Check;
}
