using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Sizing;

/// <summary>Reads the <c>sizing</c> key: the yard's stock, and the limits of each group.</summary>
internal sealed class SizingReader
{
    public const int MaxSizes = 1000;

    public static readonly string[] StockKeys =
        ["plates", "profiles", "step", "least_thickness", "least_flange_width", "web_slenderness", "flat_bar_slenderness", "flange_slenderness",
            "height_over_width"];

    private static readonly string[] LimitKeys = [.. StockKeys, "max_height", "min_height", "locked"];

    private readonly List<(string Name, SizeLimits Limits)> groups = [];
    private readonly List<string> locked = [];
    private SizeLimits usual = new(Stock.Any);

    /// <param name="names">What may be named: the groups of a model, or the names and parts of a table's rows.</param>
    /// <param name="locks">Named on the command line.</param>
    /// <exception cref="InputException">With every fault found.</exception>
    public SizingReader(YamlValue? root, IEnumerable<string> names, IEnumerable<string> locks, DiagnosticLog log)
    {
        (string, string)[] known = [.. names.Distinct().Select(name => (name, name))];
        var map = root?["sizing"] is { IsEmpty: false } given ? given : null;
        log.Attempt(() =>
        {
            usual = map == null ? usual : Limits(map.Allow([.. LimitKeys, "groups"]), usual);
            foreach (var name in (map?["locked"]?.Items ?? []).Concat(locks.Select(name => new YamlValue("--lock", default, default) { Scalar = name })))
                log.Attempt(() => locked.Add(name.OneOf(known)));
            foreach (var entry in map?["groups"]?.Items ?? []) log.Attempt(() => AddGroup(entry.Allow([.. LimitKeys, "name", "shape"]), known));
        });
        log.ThrowIfErrors();
    }

    /// <summary>Reads those of <see cref="StockKeys"/> that a map has.</summary>
    public static Stock ReadStock(YamlValue map, Stock stock) => stock with
    {
        Plates = map["plates"] is { } plates ? [.. Some(plates).Select(plate => Length(plate, 0.5, 150)).Distinct().Order()] : stock.Plates,
        Profiles = map["profiles"] is { } profiles ? [.. Some(profiles).Select(ProfileText.Parse)] : stock.Profiles,
        Step = map["step"] is { } step ? Length(step, 0.5, 100) : stock.Step,
        LeastThickness = map["least_thickness"] is { } least ? Length(least, 0.5, 150) : stock.LeastThickness,
        LeastFlangeWidth = map["least_flange_width"] is { } width ? Length(width, 1, 1000) : stock.LeastFlangeWidth,
        WebSlenderness = Ratio(map["web_slenderness"], 2) ?? stock.WebSlenderness,
        FlatBarSlenderness = Ratio(map["flat_bar_slenderness"], 2) ?? stock.FlatBarSlenderness,
        FlangeSlenderness = Ratio(map["flange_slenderness"], 2) ?? stock.FlangeSlenderness,
        HeightOverWidth = Ratio(map["height_over_width"], 0.2) ?? stock.HeightOverWidth,
    };

    /// <param name="names">Those that it goes by, its own first.</param>
    public SizeLimits For(params string[] names)
    {
        bool IsNamed(string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase);

        var own = names.SelectMany(name => groups.Where(group => group.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            .Select(group => group.Limits).FirstOrDefault(usual);
        return own with { IsLocked = locked.Exists(IsNamed) };
    }

    private static IReadOnlyList<YamlValue> Some(YamlValue list) =>
        list.Items.Count is > 0 and <= MaxSizes ? list.Items : throw list.Error($"has {list.Items.Count} sizes; give 1 to {MaxSizes}");

    private static double Length(YamlValue value, double least, double most) => value.As(Dimension.Length) is var length && length >= least && length <= most
        ? length
        : throw value.Error(FormattableString.Invariant($"is {value.Text}, outside {least} to {most} mm; a bare length is in mm, so check its unit"));

    private static double? Ratio(YamlValue? value, double least) => value == null ? null
        : value.As(Dimension.Number) is var ratio && ratio >= least && ratio <= 300 ? ratio
        : throw value.Error(FormattableString.Invariant($"is {value.Text}; give {least} to 300"));

    private static SizeLimits Limits(YamlValue map, SizeLimits limits)
    {
        limits = limits with
        {
            Stock = ReadStock(map, limits.Stock),
            MostHeight = map["max_height"] is { } most ? Length(most, 10, ProfileRange.Tallest) : limits.MostHeight,
            LeastHeight = map["min_height"] is { } least ? Length(least, 10, ProfileRange.Tallest) : limits.LeastHeight,
        };
        return limits.LeastHeight <= limits.MostHeight ? limits : throw map.Error("has a min_height above its max_height; change one");
    }

    private void AddGroup(YamlValue entry, (string, string)[] known)
    {
        var limits = Limits(entry, usual);
        limits = limits with
        {
            List = entry["profiles"] == null ? [] : limits.Stock.Profiles,
            Shape = entry["shape"] is not { } shape ? null
                : ScantlingColumns.Shapes.Find(shape.Text)
                    ?? throw shape.Error($"{Spelling.Quote(shape.Text)} is not known; {ScantlingColumns.Shapes.Suggest(shape.Text)}"),
        };
        foreach (var value in entry.Required("name").Items)
        {
            string name = value.OneOf(known);
            if (groups.Exists(group => group.Name == name)) throw value.Error($"{Spelling.Quote(name)} is given twice under 'groups'; join the two entries");
            groups.Add((name, limits));
            if (entry["locked"]?.AsBoolean() == true) locked.Add(name);
        }
    }
}
