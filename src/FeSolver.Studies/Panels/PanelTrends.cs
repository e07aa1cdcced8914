using MathNet.Numerics;

namespace FeSolver.Studies.Panels;

/// <summary>Something that is known of a panel; NaN where it is not.</summary>
internal sealed record PanelMeasure(string Name, string Label, Func<PanelResult, double> Of);

/// <summary>A least-squares line through one group of panels.</summary>
/// <param name="ShipType">Null for all types, as is <paramref name="PanelType"/>.</param>
/// <param name="Slope">NaN, with the intercept and R2, if every point has the same x. R2 is also NaN if every point has the same y.</param>
internal sealed record PanelTrend(
    PanelMeasure Y, PanelMeasure X, string? ShipType, string? PanelType, (double X, double Y)[] Points, int Ships, double Slope, double Intercept, double R2)
{
    public double From => Points.Min(point => point.X);

    public double To => Points.Max(point => point.X);
}

/// <summary>Regresses the panels of a fleet on ship length and on aspect ratio.</summary>
internal static class PanelTrends
{
    public static PanelMeasure[] Abscissae { get; } =
    [
        new("ship_length_m", "Ship length, m", panel => panel.Item.Ship.Length / 1000),
        new("aspect_ratio", "Aspect ratio", panel => panel.Item.AspectRatio),
    ];

    /// <summary>Those that are plotted as well as fitted.</summary>
    public static PanelMeasure[] Main { get; } =
    [
        new("strength_ratio", "Strength over yield stress", panel => panel.Gross.Ultimate().Stress),
        new("stress_per_pressure", "Bending stress over pressure", panel => panel.Gross.StressPerPressure),
        new("yield_pressure_kpa", "First-yield pressure, kPa", panel => 1000 * panel.Gross.YieldPressure),
        new("cost_per_m2", "Cost per m²", panel => panel.Cost.PerSquareMetre),
        new("cost_per_tonne", "Cost per tonne", panel => panel.Cost.PerTonne),
    ];

    /// <summary>For all panels, each panel type, each ship type and each pair of the two. Empty unless there are two ships or more.</summary>
    public static List<PanelTrend> Of(IEnumerable<PanelResult> results)
    {
        PanelResult[] fleet = [.. results.Where(panel => panel.Item.Ship != PanelShip.None)];
        if (fleet.DistinctBy(panel => panel.Item.Ship).Count() < 2) return [];
        var typed = fleet.Where(panel => panel.Item.Type.Length > 0);
        var classed = fleet.Where(panel => panel.Item.Ship.Type.Length > 0);
        (string? Ship, string? Panel, PanelResult[] Panels)[] groups =
        [
            (null, null, fleet),
            .. typed.GroupBy(panel => panel.Item.Type).Select(group => ((string?)null, (string?)group.Key, group.ToArray())),
            .. classed.GroupBy(panel => panel.Item.Ship.Type).Select(group => ((string?)group.Key, (string?)null, group.ToArray())),
            .. classed.Where(panel => panel.Item.Type.Length > 0).GroupBy(panel => (Ship: panel.Item.Ship.Type, Panel: panel.Item.Type))
                .Select(group => ((string?)group.Key.Ship, (string?)group.Key.Panel, group.ToArray())),
        ];
        return [.. from y in Main.Concat(Further(fleet))
                   from x in Abscissae
                   from set in groups
                   let trend = Fitted(y, x, set.Ship, set.Panel, set.Panels)
                   where trend != null
                   select trend];
    }

    private static PanelMeasure[] Further(PanelResult[] fleet)
    {
        var bottoms = fleet.Where(panel => panel.Item.Type == CorrosionAdditions.Bottom).GroupBy(panel => panel.Item.Ship).ToDictionary(
            ship => ship.Key, ship => (Area: ship.Average(panel => panel.Cost.PerSquareMetre), Mass: ship.Average(panel => panel.Cost.PerTonne)));
        (double Area, double Mass) Bottom(PanelResult panel) =>
            panel.Item.Type != CorrosionAdditions.Bottom && bottoms.TryGetValue(panel.Item.Ship, out var cost) ? cost : (double.NaN, double.NaN);

        return
        [
            new("plate_slenderness", "Plate slenderness", panel => panel.Gross.PlateSlenderness),
            new("column_slenderness", "Column slenderness", panel => panel.Gross.ColumnSlenderness),
            new("net_strength_ratio", "Net strength over yield stress", panel => panel.Net?.Ultimate().Stress ?? double.NaN),
            new("net_yield_pressure_kpa", "Net first-yield pressure, kPa", panel => 1000 * panel.Net?.YieldPressure ?? double.NaN),
            new("cost_per_m2_over_bottom", "Cost per m² over the bottom's", panel => panel.Cost.PerSquareMetre / Bottom(panel).Area),
            new("cost_per_tonne_over_bottom", "Cost per tonne over the bottom's", panel => panel.Cost.PerTonne / Bottom(panel).Mass),
        ];
    }

    private static PanelTrend? Fitted(PanelMeasure y, PanelMeasure x, string? shipType, string? panelType, PanelResult[] panels)
    {
        var known = panels.Select(panel => (panel.Item.Ship, X: x.Of(panel), Y: y.Of(panel))).Where(point => double.IsFinite(point.X + point.Y)).ToList();
        if (known.Count == 0) return null;
        double[] xs = [.. known.Select(point => point.X)], ys = [.. known.Select(point => point.Y)];
        var (intercept, slope) = Varies(xs) ? Fit.Line(xs, ys) : (double.NaN, double.NaN);
        double r2 = Varies(xs) && Varies(ys) ? GoodnessOfFit.CoefficientOfDetermination(xs.Select(at => intercept + slope * at), ys) : double.NaN;
        return new(y, x, shipType, panelType, [.. xs.Zip(ys)], known.DistinctBy(point => point.Ship).Count(), slope, intercept, Math.Clamp(r2, 0, 1));
    }

    private static bool Varies(double[] values) => values.Max() - values.Min() > 1e-9 * Math.Abs(values[0]);
}
