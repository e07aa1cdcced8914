using FeSolver.IO.Results;
using FeSolver.Studies.Panels;

namespace FeSolver.IO.Panels;

/// <summary>The plots of stiffened panels.</summary>
internal static class PanelCharts
{
    /// <summary>More lines than this cannot be told apart.</summary>
    private const int MostCurves = 7, MostGroups = 14;

    /// <summary>Of many panels, some spread evenly from the strongest to the weakest.</summary>
    public static Chart Curves(PanelResult[] results)
    {
        var ranked = results.OrderByDescending(result => result.Gross.Ultimate().Stress).ToList();
        var shown = ranked.Count <= MostCurves ? ranked
            : [.. Enumerable.Range(0, MostCurves).Select(place => ranked[place * (ranked.Count - 1) / (MostCurves - 1)])];
        return new(
            "Load-shortening curves, gross" + (shown.Count < ranked.Count ? $": {shown.Count} of {ranked.Count} panels, strongest to weakest" : ""),
            "Strain over yield strain",
            "Mean stress over yield stress",
            shown.ConvertAll(result => new Series($"{result.Item.Ship.Name} {result.Item.Name}".Trim(), [.. result.Gross.Curve(50)])))
        {
            FileName = "load_shortening",
        };
    }

    /// <summary>All panels by panel type and by ship type, then each panel type by ship type.</summary>
    public static IEnumerable<ReportSection> Trends(List<PanelTrend> trends)
    {
        var plotted = trends.FindAll(trend => PanelTrends.Main.Contains(trend.Y));
        bool hasShipTypes = plotted.Exists(HasShipType);
        List<(string Heading, List<Chart> Charts)> sections =
        [
            ("All panels by panel type", Plots(plotted.Where(trend => trend.ShipType == null), trend => trend.PanelType, "by panel type", "by_panel_type")),
            ("All panels by ship type",
                Plots(plotted.Where(trend => trend.PanelType == null && hasShipTypes), trend => trend.ShipType, "by ship type", "by_ship_type")),
            .. plotted.Where(trend => trend.PanelType != null).GroupBy(trend => trend.PanelType).Where(type => type.Any(HasShipType)).Take(MostGroups)
                .Select(type => ($"Panel type {type.Key}, by ship type", Plots(type, trend => trend.ShipType, type.Key!, null))),
        ];
        return sections.Where(section => section.Charts.Count > 0).Select(section => new ReportSection(Chapter.Panels, section.Heading, [.. section.Charts]));
    }

    private static bool HasShipType(PanelTrend trend) => trend.ShipType != null;

    private static List<Chart> Plots(IEnumerable<PanelTrend> trends, Func<PanelTrend, string?> groupOf, string subject, string? fileEnding) =>
    [
        .. trends.GroupBy(trend => (trend.Y, trend.X)).Where(lines => lines.Any(trend => !double.IsNaN(trend.Slope))).Select(lines => new Chart(
            $"{lines.Key.Y.Label}: {subject}", lines.Key.X.Label, lines.Key.Y.Label, [.. SeriesOf([.. lines], groupOf)])
        {
            FileName = fileEnding == null ? null : $"{lines.Key.Y.Name}_on_{lines.Key.X.Name}_{fileEnding}",
        }),
    ];

    // The line of the whole comes last, and shows only the points that no group has shown.
    private static IEnumerable<Series> SeriesOf(PanelTrend[] trends, Func<PanelTrend, string?> groupOf)
    {
        PanelTrend[] groups = [.. trends.Where(trend => groupOf(trend) != null).Take(MostGroups)];
        foreach (var trend in groups.Append(trends.Single(trend => groupOf(trend) == null)))
        {
            string name = FormattableString.Invariant($"{groupOf(trend) ?? "all"} (n = {trend.Points.Length}")
                + (double.IsNaN(trend.R2) ? ")" : FormattableString.Invariant($", R² = {trend.R2:0.00})"));
            yield return new(name, [.. new[] { trend.From, trend.To }.Select(x => (x, trend.Intercept + trend.Slope * x))]);
            yield return new(name, groupOf(trend) != null ? trend.Points
                : [.. trend.Points.Except(groups.SelectMany(group => group.Points))], SeriesStyle.Points);
        }
    }
}
