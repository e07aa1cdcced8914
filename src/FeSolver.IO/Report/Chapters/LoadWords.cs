using FeSolver.IO.Report.Html;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Report.Chapters;

/// <summary>A model file's loads in words.</summary>
internal static class LoadWords
{
    public static IEnumerable<string> Of(DesignCase stated) => stated.Combine.Length > 0
        ? [string.Join(" + ", stated.Combine.Select(term => $"{Figures.Of(term.Factor)} × {term.Case}"))]
        : stated.Loads.Select(Of);

    /// <summary>Empty for a box that is open on every side.</summary>
    public static string Region(Box box) => string.Join(", ", "xyz".Select((name, axis) => (Low: box.Min[axis], High: box.Max[axis]) switch
    {
        (double.NegativeInfinity, double.PositiveInfinity) => "",
        (double.NegativeInfinity, var high) => $"{name} up to {Figures.Of(high)}",
        (var low, double.PositiveInfinity) => $"{name} from {Figures.Of(low)}",
        var (low, high) => low == high ? $"{name} = {Figures.Of(low)}" : $"{name} from {Figures.Of(low)} to {Figures.Of(high)}",
    }).Where(words => words.Length > 0));

    private static string Of(DesignLoad load) => load switch
    {
        UniformPressure on => $"Pressure of {Figures.Of(1e3 * on.Pressure)} kPa {Surface(on)}",
        HydrostaticHead on => $"Head of liquid of {Figures.Of(1e12 * on.Density)} kg/m³, its surface at z = {Figures.Of(on.Level)}, {Surface(on)}",
        RulePressure on => $"Each rule set's design pressure, for each rank of structure, {Surface(on)}",
        Acceleration { Value: var value } => $"Acceleration of {Along(value / Acceleration.Gravity, "g")} on the structure and this case's masses",
        SeaVertical => "Gravity and RINA's vertical acceleration, which grows towards the bow, on the structure and this case's masses",
        SeaTransverse sea => $"RINA's transverse acceleration towards {Direction(sea.Towards)}, for a wave height of {Figures.Of(sea.WaveHeight / 1e3)} m",
        AreaMass { IsTotal: true } mass => $"Mass of {Figures.Of(1e3 * mass.Amount)} kg, spread evenly on {Where(mass.Patch)}",
        AreaMass mass => $"Mass of {Figures.Of(1e9 * mass.Amount)} kg/m² on {Where(mass.Patch)}",
        PointLoad point => Amounts(("force", point.Force / 1e3, "kN"), ("moment", point.Moment / 1e6, "kN m"), (1e3 * point.Mass, "kg"))
            + (point.At is { } at ? $" at {Figures.Of(at)}" : "") + (point.Patch is { } patch ? $", spread over {Where(patch)}" : ""),
        LineLoad line => $"{Amounts(("force", line.Force, "kN/m"), default, (1e6 * line.Mass, "kg/m"))} from {Figures.Of(line.From)} to {Figures.Of(line.To)}",
        _ => throw new ArgumentException($"The report has no words for a {load.GetType().Name}.", nameof(load)),
    };

    private static string Amounts((string Name, Vec3 Value, string Unit) first, (string Name, Vec3 Value, string Unit) second,
        (double Value, string Unit) mass)
    {
        var amounts = new[] { first, second }.Where(vector => vector.Value != default)
            .Select(vector => $"{vector.Name} of {Along(vector.Value, vector.Unit)}");
        string words = string.Join(" and ",
            (mass.Value == 0 ? amounts : amounts.Append($"mass of {Figures.Of(mass.Value)} {mass.Unit}")).DefaultIfEmpty("no load"));
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    private static string Along(Vec3 vector, string unit) => AxisOf(vector) is { } axis
        ? $"{Figures.Of(vector.Length)} {unit} along {axis}" : $"{Figures.Of(vector)} {unit}";

    private static string Direction(Vec3 vector) => AxisOf(vector) ?? Figures.Of(vector);

    private static string? AxisOf(Vec3 vector) => Enumerable.Range(0, 3).Where(axis => vector[axis] != 0).ToList() is [var only]
        ? $"{(vector[only] < 0 ? '-' : '+')}{"xyz"[only]}" : null;

    private static string Surface(SurfaceLoad load) => $"on {Where(load.Patch)}, "
        + (load.Towards is { } side ? $"towards {Direction(load.IsReversed ? -side : side)}"
            : load is HydrostaticHead { IsReversed: true } ? "out of its tank, or else up on decks and outboard on walls"
            : load.IsReversed ? "up on decks and outboard on walls" : "down on decks and inboard on walls");

    private static string Where(Patch patch)
    {
        string plates = patch.Plates.Length > 0 ? string.Join(", ", patch.Plates) : "all plating";
        string locations = patch.Locations is { } only ? $" of location {string.Join(", ", only.Select(Spelling.Of))}" : "";
        return plates + locations + (Region(patch.Region) is { Length: > 0 } region ? $" ({region})" : "");
    }
}
