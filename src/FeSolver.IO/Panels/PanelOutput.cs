using FeSolver.IO.Results;
using FeSolver.Studies.Panels;

namespace FeSolver.IO.Panels;

/// <summary>Everything that is written of stiffened panels.</summary>
/// <param name="Briefs">The main columns of strength, cost and the regressions over all panels.</param>
internal sealed record PanelOutput(ResultTable[] Tables, ResultTable[] Briefs, ReportSection[] Sections)
{
    public const string Caveat =
        "The strength formula was derived for steel. It leaves out lateral pressure, residual stress and tripping, and is no class rule.";

    private static readonly ReportSection[] Method =
    [
        new(Chapter.Method, "Compressive strength", new Paragraph(
            "Each panel is one stiffener with its plating between two frames. Its load-shortening curve follows Gordo and Guedes Soares (1993): "
            + "Faulkner's effective width on a pin-ended Johnson-Ostenfeld column. "
            + $"The strength is the curve's peak, in MPa and as a ratio to the yield stress. {Caveat}")),
        new(Chapter.Method, "Bending", new Paragraph(
            "The stress is that of a simply supported beam under uniform pressure, with the whole breadth of plating, "
            + "in the fibre farthest from the neutral axis. "
            + "A stiffener that runs on over its frames has two thirds of that stress, and first yields at 1.5 times the pressure.")),
        new(Chapter.Method, "Corrosion", new Paragraph(
            "Net values have the corrosion additions taken off the plate, the web and the flange. "
            + "Unless the input gives them, those of steel follow the type of panel and "
            + "of ship as Machado (2021) takes them from the IACS Common Structural Rules, "
            + "and are not confirmed against the rule's text. Other metals have none.")),
    ];

    public (string Name, double Value, string Unit)[] KeyFigures { get; private init; } = [];

    public static PanelOutput Of(PanelResult[] results, List<PanelTrend> trends, PanelRates rates)
    {
        var (strength, cost) = (PanelTables.Strength(results), PanelTables.Cost(results, rates));
        var ofAllPanels = trends.Where(trend => trend is { ShipType: null, PanelType: null });
        var overall = PanelTables.Regressions(ofAllPanels) with { Title = "Regressions over all panels" };
        ResultTable[] briefs =
        [
            PanelTables.Brief(
                strength, "ship", "panel", "state", "profile", "thickness", "plate_slenderness", "column_slenderness", "strength_ratio", "strength",
                "stress_per_pressure", "yield_pressure_kpa"),
            PanelTables.Brief(cost, "ship", "panel", "material", "cutting", "assembly", "welding", "total", "cost_per_m2", "cost_per_tonne"),
            PanelTables.Brief(overall, "quantity", "against", "count", "ships", "slope", "intercept", "r2", "from", "to"),
        ];
        ReportSection[] sections =
        [
            .. Method,
            new(Chapter.Method, "Cost", new Paragraph(
                "The cost is that of a panel one frame space long and at least 2 m wide, plasma cut and submerged-arc welded. "
                + "The built-in rates are for steel, in euros, from Machado (2021). "
                + "Frames, painting, transport and the labour of welding are left out, so the cost nearly follows the weight."), PanelTables.Rates(rates)),
            new(Chapter.Panels, "Strength", PanelCharts.Curves(results), briefs[0]),
            new(Chapter.Panels, "Cost", briefs[1]),
        ];
        ResultTable[] tables = [strength, cost, PanelTables.Curves(results)];
        double[] ratios = Array.ConvertAll(results, result => result.Gross.Ultimate().Stress);
        (string, double, string)[] figures =
        [
            ("Panels", results.Sum(result => result.Item.Count), ""),
            ("Lowest gross strength", ratios.Min(), "of yield"),
            ("Highest gross strength", ratios.Max(), "of yield"),
        ];
        if (trends.Count == 0) return new(tables, briefs, sections) { KeyFigures = figures };

        var fits = new ReportSection(Chapter.Panels, "Regressions", new Paragraph(
            "Each line is a least-squares fit in which every panel counts once. "
            + "It describes these ships between the ends of its range, and is no measure of capacity. "
            + "Panels of one ship are not independent, so weigh a fit by its count of ships. The full tables hold every group."), briefs[2]);
        return new([.. tables, PanelTables.Regressions(trends)], briefs, [.. sections, fits, .. PanelCharts.Trends(trends)]) { KeyFigures = figures };
    }
}
