using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Midship;

namespace FeSolver.IO.Midship;

/// <summary>Reads a midship file's panels and its lists of sizes.</summary>
internal static class SizeReader
{
    private const int MostPanels = 200, MostSizes = 200;

    // The short forms are those of Stokkeland's tables.
    private static readonly (string, PanelType)[] Types =
    [
        .. Enum.GetValues<PanelType>().Select(type => (Spelling.Of(type), type)),
        ("BOT", PanelType.Bottom), ("IBC", PanelType.CargoBottom), ("IB", PanelType.InnerBottom), ("GIR", PanelType.Girder), ("BHD", PanelType.Bulkhead),
        ("SD", PanelType.StrengthDeck), ("TD", PanelType.TankDeck),
    ];

    public static SectionPanel[] Panels(YamlValue root, DiagnosticLog log)
    {
        var list = root.Required("panels");
        if (list.Items.Count is 0 or > MostPanels) throw list.Error($"has {list.Items.Count} entries; give 1 to {MostPanels}");
        double corrosion = root["corrosion"] is { } addition ? Corrosion(addition) : 0;
        bool hasCargo = root["ship"]?.Mapping == null || root["ship"]!["cargo_load"] != null;
        List<SectionPanel> panels = [];
        foreach (var (index, item) in list.Items.Index())
        {
            log.Attempt(() =>
            {
                var panel = Panel(item, index, corrosion);
                if (panels.Exists(other => other.Name.Equals(panel.Name, StringComparison.OrdinalIgnoreCase)))
                    throw new InputException(item.Origin, $"two panels are named {Spelling.Quote(panel.Name)}; rename one");
                if (panel is { Type: PanelType.CargoBottom, Pressure: null } && !hasCargo)
                    throw new InputException(item.Origin,
                        $"panel {Spelling.Quote(panel.Name)} carries cargo; give 'cargo_load' under 'ship', or its own 'pressure'");
                panels.Add(panel);
            });
        }

        return [.. panels];
    }

    public static SizeLists Lists(YamlValue root)
    {
        var map = root["sizes"]?.Allow("thickness", "spacing", "stiffeners", "thickness_step");
        CrossSection[] stiffeners = map?["stiffeners"] is { } list ? [.. Counted(list).Select(StiffenerOf).Distinct()] : [.. BulbFlats.All.Select(CrossSection.Of)];
        return new(
            map?["thickness"] is { } thickness ? Sizes(thickness, Thickness) : Steps(6, 30, 1),
            map?["spacing"] is { } spacing ? Sizes(spacing, Spacing) : Steps(400, 1000, 50),
            [.. stiffeners.OrderBy(stiffener => stiffener.Area)],
            Sizes(root.Required("frame_spacing"), value => value.Within(Dimension.Length, "300 mm", "10 m")),
            map?["thickness_step"]?.Within(Dimension.Length, "0 mm", "150 mm"));
    }

    private static SectionPanel Panel(YamlValue map, int index, double corrosion)
    {
        map.Allow("name", "type", "from", "to", "thickness", "spacing", "stiffener", "corrosion", "pressure", "tank_top", "twin");
        string name = map["name"]?.Text is { Length: > 0 } own ? own : FormattableString.Invariant($"{index + 1}");
        bool isBare = IsNone(map["stiffener"]);
        var panel = new SectionPanel(
            name, map.Required("type").OneOf(Types), Point(map.Required("from")), Point(map.Required("to")),
            map["corrosion"] is { } addition ? Corrosion(addition) : corrosion, map.Origin)
        {
            Thickness = map["thickness"] is { } thickness ? Thickness(thickness) : null,
            Spacing = map["spacing"] is { } spacing ? Spacing(spacing) : isBare ? 0 : null,
            Stiffener = map["stiffener"] is { } profile && !isBare ? StiffenerOf(profile) : null,
            Pressure = 1e3 * map["pressure"]?.Within(Dimension.Stress, "0 kPa", "2000 kPa"),
            TankTop = map["tank_top"]?.Within(Dimension.Length, "100 mm", "100 m"),
            IsTwin = map["twin"]?.AsBoolean(),
        };
        if (panel.IsTwin != null && !panel.IsOnCentreline) throw map["twin"]!.Error("is for a panel on the centreline; remove it");
        if (panel.TankTop < panel.Top) throw map["tank_top"]!.Error("is below the panel's own top; give its height above the keel");
        if (isBare ? panel.Spacing > 0 : panel is { Spacing: 0, Stiffener: not null })
            throw map["spacing"]!.Error("and 'stiffener' disagree; make both 'none', or neither");
        return panel;
    }

    private static Vec2 Point(YamlValue pair)
    {
        var both = pair.Exactly(2);
        return new(both[0].Within(Dimension.Length, "-100 m", "100 m"), both[1].Within(Dimension.Length, "-100 m", "100 m"));
    }

    private static bool IsNone(YamlValue? value) => "none".Equals(value?.Scalar, StringComparison.OrdinalIgnoreCase);

    private static double Corrosion(YamlValue value) => value.Within(Dimension.Length, "0 mm", "10 mm");

    private static double Thickness(YamlValue value) => value.Within(Dimension.Length, "2 mm", "150 mm");

    private static double Spacing(YamlValue value) => IsNone(value) || value.As(Dimension.Length) == 0 ? 0 : value.Within(Dimension.Length, "100 mm", "5 m");

    private static CrossSection StiffenerOf(YamlValue value) => ProfileText.Parse(value) is { Shape: not ProfileShape.Tube, IsClosed: false, CutOut: 0 } profile
        ? CrossSection.Of(profile)
        : throw value.Error($"{Spelling.Quote(value.Text)} is hollow or has holes; give a bulb flat, flat bar, angle or tee");

    private static IReadOnlyList<YamlValue> Counted(YamlValue list) =>
        list.Items.Count is > 0 and <= MostSizes ? list.Items : throw list.Error($"has {list.Items.Count} sizes; give 1 to {MostSizes}");

    // One size, a list, or a range with its step.
    private static double[] Sizes(YamlValue value, Func<YamlValue, double> size)
    {
        if (value.Mapping == null) return [.. Counted(value).Select(size).Distinct().Order()];
        value.Allow("from", "to", "step");
        double from = size(value.Required("from")), to = size(value.Required("to")), step = value.Required("step").Positive(Dimension.Length);
        if (from == 0 || to < from) throw value.Error("does not rise from above zero; check 'from' and 'to'");
        return (to - from) / step < MostSizes ? Steps(from, to, step) : throw value.Error($"has more than {MostSizes} sizes; take a longer step");
    }

    private static double[] Steps(double from, double to, double step) =>
        [.. Enumerable.Range(0, (int)((to - from) / step + 1e-6) + 1).Select(count => Math.Round(from + count * step, 6))];
}
