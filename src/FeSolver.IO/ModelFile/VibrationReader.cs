using FeSolver.Fem.Modes;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Vibration;
using static System.FormattableString;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the <c>vibration</c> key of a model file or a deck's check file.</summary>
internal sealed class VibrationReader
{
    private const int MostBlades = 20;
    private const double MostMargin = 0.9, SecondsInMinute = 60;

    private static readonly string[] AreaKeys = ["plate", "x", "y", "z"];

    private readonly (string, string)[] plates;
    private readonly Coordinates coordinates;
    private readonly DiagnosticLog log;

    private VibrationReader(IEnumerable<string> plates, FrameTable? frames, DiagnosticLog log) =>
        (this.plates, coordinates, this.log) = ([.. plates.Distinct().Select(name => (name, name))], new(frames), log);

    /// <inheritdoc cref="Read(YamlValue, IEnumerable{string}, FrameTable?, DiagnosticLog)"/>
    public static VibrationSettings? Read(YamlValue root, ShipModel model, DiagnosticLog log) => Read(root, model.Plates.Select(plate => plate.Name), model.Frames, log);

    /// <summary>Null if the file has no such key.</summary>
    /// <exception cref="InputException">The log holds an error; it lists them all.</exception>
    public static VibrationSettings? Read(YamlValue root, IEnumerable<string> plates, FrameTable? frames, DiagnosticLog log)
    {
        if (root["vibration"] is not { } map) return null;
        var settings = new VibrationReader(plates, frames, log).Read(map);
        log.ThrowIfErrors();
        return settings;
    }

    private static double Margin(YamlValue? value, double otherwise) => value?.As(Dimension.Share) switch
    {
        null => otherwise,
        >= 0 and <= MostMargin and var share => share,
        _ => throw value.Error(Invariant($"is {value.Text}; give 0 to {100 * MostMargin:0} %")),
    };

    private static int Whole(YamlValue value, int most) =>
        value.AsInteger() is >= 1 and var number && number <= most ? number : throw value.Error(Invariant($"is {value.Text}; give 1 to {most}"));

    /// <summary>One frequency, or two that it runs between.</summary>
    private static (double Lowest, double Highest) Range(YamlValue value)
    {
        double[] ends = [.. (value.Items.Count == 1 ? value.Items : value.Exactly(2)).Select(end => end.Positive(Dimension.Frequency))];
        return (ends.Min(), ends.Max());
    }

    private static string InWords(double lowest, double highest, string unit) =>
        lowest == highest ? Invariant($"{lowest:0.##} {unit}") : Invariant($"{lowest:0.##} to {highest:0.##} {unit}");

    private VibrationSettings Read(YamlValue map)
    {
        log.Attempt(() => map.Allow("outfit", "least_frequency", "avoid", "margin", "most_modes"));
        var settings = new VibrationSettings(map.Origin);
        if (map.Mapping == null) return settings;

        double margin = Band.Margin;
        log.Attempt(() => margin = Margin(map["margin"], margin));
        log.Attempt(() => settings = map["most_modes"] is { } most ? settings with { MostModes = Whole(most, ModeRange.MostModes) } : settings);
        if (map["outfit"] is not { Items.Count: > 0 })
            log.Warn(map.Origin, "'vibration' has no 'outfit', and the masses in load cases are not taken; add it, or 'outfit: 0' if there is none");
        return settings with
        {
            Outfit = Each<OutfitMass>(map["outfit"], entry => [ReadOutfit(entry)]),
            Least = Each<LeastFrequency>(map["least_frequency"], entry => [ReadLeast(entry)]),
            Bands = Each(map["avoid"], entry => ReadBands(entry, margin)),
        };
    }

    private T[] Each<T>(YamlValue? list, Func<YamlValue, T[]> read)
    {
        List<T> all = [];
        foreach (var entry in list?.Items ?? []) log.Attempt(() => all.AddRange(read(entry)));
        return [.. all];
    }

    /// <summary>An entry's value: under its key, or alone for every deck.</summary>
    private (YamlValue Value, DeckArea Area) Split(YamlValue entry, string key) =>
        (entry.Mapping == null ? entry : entry.Allow([key, .. AreaKeys]).Required(key), AreaOf(entry));

    private DeckArea AreaOf(YamlValue entry)
    {
        if (entry.Mapping == null) return new([], Box.Everywhere, entry.Origin);
        if (entry["plate"] is { Items.Count: 0 } none) throw none.Error("names no plate; give one, or a list");
        return new([.. (entry["plate"]?.Items ?? []).Select(name => name.OneOf(plates))], coordinates.Region(entry), entry.Origin);
    }

    private OutfitMass ReadOutfit(YamlValue entry)
    {
        var (mass, area) = Split(entry, "mass");
        bool isTotal = Quantity.Is(mass.Text, Dimension.Mass);
        double amount = mass.As(isTotal ? Dimension.Mass : Dimension.MassPerArea);
        return amount >= 0 ? new(area, amount, isTotal) : throw mass.Error($"is {mass.Text}; give a mass of zero or more");
    }

    private LeastFrequency ReadLeast(YamlValue entry)
    {
        var (frequency, area) = Split(entry, "frequency");
        return new(area, frequency.Positive(Dimension.Frequency));
    }

    private Band[] ReadBands(YamlValue entry, double usualMargin)
    {
        if (entry.Mapping == null) throw entry.Error("needs keys; write {blades: 5, shaft_speed: 300 rpm}, {frequency: 25 Hz} or {from: 20 Hz, to: 30 Hz}");
        if ((entry["from"] ?? entry["to"]) != null)
        {
            entry.Allow(["from", "to", .. AreaKeys]);
            double from = entry.Required("from").Positive(Dimension.Frequency), to = entry.Required("to").Positive(Dimension.Frequency);
            return from < to ? [new(AreaOf(entry), from, to)] : throw entry.Required("to").Error("is not above 'from'; give the band's upper end");
        }

        bool isPropeller = (entry["blades"] ?? entry["shaft_speed"]) != null;
        string[] sourceKeys = isPropeller ? ["blades", "shaft_speed"] : ["frequency"];
        entry.Allow([.. sourceKeys, "orders", "margin", .. AreaKeys]);
        int blades = isPropeller ? Whole(entry.Required("blades"), MostBlades) : 1;
        var (lowest, highest) = Range(entry.Required(sourceKeys[^1]));
        double margin = Margin(entry["margin"], usualMargin);
        if (margin == 0 && lowest == highest) throw entry.Error("has a band of no width; give a margin above zero");

        string source = isPropeller ? Invariant($"{blades} blades at {InWords(SecondsInMinute * lowest, SecondsInMinute * highest, "rpm")}") : InWords(lowest, highest, "Hz");
        string width = Invariant($"±{100 * margin:0.#} %{(margin == Band.Margin ? $" by {Band.Margin.Rule}" : "")}");
        double[] orders = entry["orders"] is { Items.Count: > 0 } given ? [.. given.Items.Select(order => order.Positive(Dimension.Number))] : [1];
        var area = AreaOf(entry);
        return Array.ConvertAll(orders, order => Band.Around(
            area, order * blades * lowest, order * blades * highest, margin, order == 1 ? $"{source}, {width}" : Invariant($"order {order:0.##} of {source}, {width}")));
    }
}
