namespace FeSolver.Studies.Panels;

/// <summary>Prices in euros and rates of work for steel, from Machado (IST, 2021), who takes most from Leal and Gordo (2017).</summary>
internal sealed record PanelRate(string Name, double Default, string Unit)
{
    public static PanelRate Plate { get; } = new("plate", 600, "per tonne");

    public static PanelRate Stiffener { get; } = new("stiffener", 412, "per tonne");

    public static PanelRate Cutting { get; } = new("cutting", 150, "per tonne");

    public static PanelRate Electricity { get; } = new("electricity", 0.10, "per kWh");

    public static PanelRate CutterPower { get; } = new("cutter-power", 55, "kW");

    public static PanelRate CutterSpeed { get; } = new("cutter-speed", 99.5, "m/h");

    public static PanelRate Labour { get; } = new("labour", 8, "per hour");

    public static PanelRate Assembly { get; } = new("assembly", 0.56, "hours per m of stiffener");

    public static PanelRate Filler { get; } = new("filler", 38.0 / 16, "per kg of weld");

    public static IReadOnlyList<PanelRate> All { get; } = [Plate, Stiffener, Cutting, Electricity, CutterPower, CutterSpeed, Labour, Assembly, Filler];
}

/// <summary>The rates in use: the user's where there are any.</summary>
internal sealed class PanelRates(IReadOnlyDictionary<PanelRate, double> given)
{
    public double this[PanelRate rate] => given.GetValueOrDefault(rate, rate.Default);

    public bool IsGiven(PanelRate rate) => given.ContainsKey(rate);
}
