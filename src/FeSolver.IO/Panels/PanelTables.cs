using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Panels;

namespace FeSolver.IO.Panels;

/// <summary>The result tables of stiffened panels.</summary>
internal static class PanelTables
{
    private const string NoAdditions =
        "no corrosion addition is known here, so there are no net values; give 'panel type' and 'ship type', 'corrosion' or --corrosion";

    private const string Wasted =
        "the corrosion addition leaves nothing of the plate, the web or the flange, so there are no net values; give a smaller 'corrosion' or --corrosion";
    private const string NotSteel = "the strength formula was derived for steel, and is an estimate for this metal";
    private const string SteelPrices = "this metal is costed at the prices of steel; give --rate plate=... and --rate stiffener=...";

    private static readonly (string Name, Func<StiffenedPanel, object> Of)[] StrengthColumns =
    [
        ("thickness", panel => panel.Thickness),
        ("stiffener_area", panel => panel.Stiffener.Area),
        ("stiffener_centroid", panel => panel.Stiffener.NeutralAxis),
        ("stiffener_inertia_cm4", panel => panel.Stiffener.Inertia / 1e4),
        ("neutral_axis", panel => panel.Section.NeutralAxis - panel.Thickness),
        ("inertia_cm4", panel => panel.Section.Inertia / 1e4),
        ("plate_slenderness", panel => panel.PlateSlenderness),
        ("column_slenderness", panel => panel.ColumnSlenderness),
        ("effective_width_ratio", panel => panel.EffectiveWidth()),
        ("column_ratio", panel => panel.ColumnStress()),
        ("strength_ratio", panel => panel.Ultimate().Stress),
        ("strength", panel => panel.Ultimate().Stress * panel.Yield),
        ("strain_ratio", panel => panel.Ultimate().Strain),
        ("stress_per_pressure", panel => panel.StressPerPressure),
        ("yield_pressure_kpa", panel => 1000 * panel.YieldPressure),
    ];

    /// <summary>Each kind of doubt is one warning, at the first panel that it touches.</summary>
    public static void Warn(PanelResult[] results, PanelRates rates, bool hasTrends, DiagnosticLog log)
    {
        IEnumerable<string> Doubts(PanelResult result) => new[]
        {
            NetGap(result),
            result.Item.IsSteel ? null : NotSteel,
            CostNote(result, rates),
            hasTrends && result.Item.Ship == PanelShip.None ? "no ship is given, so it is in no regression; fill in 'ship'" : null,
            hasTrends && result.Item.Ship is { Length: double.NaN } && result.Item.Ship != PanelShip.None
                ? "its ship has no length to regress on; fill in 'ship length'" : null,
        }.OfType<string>();

        foreach (var doubt in from result in results from text in Doubts(result) group result.Item by text)
        {
            string others = doubt.Count() > 1 ? $" and {doubt.Count() - 1} more" : "";
            log.Warn(doubt.First().Origin, $"{Spelling.Quote(doubt.First().Name)}{others}: {doubt.Key}");
        }
    }

    public static ResultTable Strength(PanelResult[] results) => new(
        "panel_strength",
        "Strength of each panel",
        [
            "ship", "panel", "state", "ship_type", "ship_length_m", "panel_type", "count", "profile", "spacing", "span", "aspect_ratio", "yield", "young",
            "plate_corrosion", "stiffener_corrosion", .. StrengthColumns.Select(column => column.Name), "note",
        ],
        [.. results.SelectMany(result => new[] { StrengthRow(result, isNet: false), StrengthRow(result, isNet: true) })]);

    public static ResultTable Cost(PanelResult[] results, PanelRates rates) => new(
        "panel_cost",
        "Cost of each panel",
        [
            "ship", "panel", "stiffeners", "area_m2", "plate_mass", "stiffener_mass", "material", "cutting", "assembly", "welding", "total",
            "cost_per_m2", "cost_per_tonne", "note",
        ],
        Array.ConvertAll(results, result => CostRow(result.Item, result.Cost, CostNote(result, rates))));

    /// <summary>From no strain to three times the yield strain in tenths, and at the peak.</summary>
    public static ResultTable Curves(PanelResult[] results) => new(
        "load_shortening",
        "Load-shortening curves",
        ["ship", "panel", "state", "strain_ratio", "stress_ratio"],
        [.. from result in results
            from state in new[] { (Name: "gross", Panel: (StiffenedPanel?)result.Gross), (Name: "net", Panel: result.Net) }
            from point in state.Panel?.Curve(10) ?? []
            select new object?[] { result.Item.Ship.Name, result.Item.Name, state.Name, point.Strain, point.Stress }]);

    public static ResultTable Regressions(IEnumerable<PanelTrend> trends) => new(
        "regressions",
        "Regressions",
        ["quantity", "against", "ship_type", "panel_type", "count", "ships", "slope", "intercept", "r2", "from", "to", "note"],
        [.. trends.Select(trend => new object?[]
        {
            trend.Y.Name, trend.X.Name, trend.ShipType ?? "all", trend.PanelType ?? "all", trend.Points.Length, trend.Ships,
            trend.Slope, trend.Intercept, trend.R2, trend.From, trend.To,
            double.IsNaN(trend.Slope) ? "one abscissa gives no line" : trend.Points.Length == 2 ? "any two points lie on a line"
                : trend.Ships < 5 ? "few ships" : null,
        })]);

    public static ResultTable Rates(PanelRates rates) => new(
        "rates",
        "Rates",
        ["rate", "value", "unit", "source"],
        [.. PanelRate.All.Select(rate => new object?[] { rate.Name, rates[rate], rate.Unit, rates.IsGiven(rate) ? "given" : "built in" })]);

    /// <summary>The named columns that hold anything, headed in words, for a page or a screen.</summary>
    public static ResultTable Brief(ResultTable table, params string[] columns)
    {
        int[] kept = [.. columns.Select(name => Array.IndexOf(table.Columns, name)).Where(index => table.Rows.Any(row => row[index] is not (null or "")))];
        return new(
            $"{table.Name}_brief",
            table.Title,
            Array.ConvertAll(kept, index => table.Columns[index].Replace('_', ' ').Replace("kpa", "kPa", StringComparison.Ordinal)),
            [.. table.Rows.Select(row => Array.ConvertAll(kept, index => row[index]))]);
    }

    private static object?[] StrengthRow(PanelResult result, bool isNet)
    {
        var (item, panel, taken) = (result.Item, isNet ? result.Net : result.Gross, isNet ? result.Corrosion : (0, 0));
        var profile = item.Gross.Stiffener.Profile!;
        string?[] notes =
        [
            isNet ? NetGap(result) : null,
            item.IsSteel ? null : NotSteel,
            item.IsCantilever ? "a cantilever, which counts twice its length" : null,
            profile.Shape == ProfileShape.Bulb && item.Gross.Stiffener == CrossSection.Of(profile) && BulbFlats.Find(profile) == null
                ? "this bulb flat is not in the catalogue, and is taken as its equivalent angle" : null,
        ];
        return
        [
            item.Ship.Name, item.Name, isNet ? "net" : "gross", item.Ship.Type, item.Ship.Length / 1000, item.Type, item.Count, ProfileText.Format(profile),
            item.Gross.Spacing, item.Gross.Span, item.AspectRatio, item.Gross.Yield, item.Gross.Young, taken?.Plate, taken?.Stiffener,
            .. StrengthColumns.Select(column => panel is { } known ? column.Of(known) : null), string.Join("; ", notes.OfType<string>()),
        ];
    }

    private static object?[] CostRow(PanelItem item, PanelCost cost, string? note) =>
    [
        item.Ship.Name, item.Name, cost.Stiffeners, cost.Area, cost.PlateMass, cost.StiffenerMass, cost.Material, cost.Cutting, cost.Assembly, cost.Welding,
        cost.Total, cost.PerSquareMetre, cost.PerTonne, note,
    ];

    private static string? NetGap(PanelResult result) => result.Corrosion == null ? NoAdditions : result.Net == null ? Wasted : null;

    private static string? CostNote(PanelResult result, PanelRates rates) =>
        result.Item.IsSteel || (rates.IsGiven(PanelRate.Plate) && rates.IsGiven(PanelRate.Stiffener)) ? null : SteelPrices;
}
