using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads the <c>checks</c> key of a model file or a deck's check file.</summary>
internal static class CheckSettingsReader
{
    public static CheckSettings Read(YamlValue root, DiagnosticLog log)
    {
        var settings = new CheckSettings();
        if (root["checks"] is not { } map) return settings;
        void Take(string key, Func<YamlValue, CheckSettings> read) => log.Attempt(() => settings = map[key] is { } value ? read(value) : settings);

        log.Attempt(() => map.Allow("patch", "singular_peaks", "panel_deflection", "member_deflection", "racking",
            "panel_buckling_factor", "pillar_buckling_factor", "stability", "failure_index"));
        Take("patch", value => settings with { Patch = Within(value, value.As(Dimension.Length), 5, 1000, "5 to 1000 mm") });
        Take("singular_peaks", value => settings with { MeanAtSingularPeaks = value.OneOf(("element", false), ("mean", true)) });
        Take("panel_deflection", value => settings with { PanelShare = Share(value) });
        Take("member_deflection", value => settings with { MemberShare = Share(value) });
        Take("racking", value => settings with { RackingShare = Share(value) });
        Take("panel_buckling_factor", value => settings with { PanelBucklingFactor = Factor(value) });
        Take("pillar_buckling_factor", value => settings with { PillarBucklingFactor = Factor(value) });
        Take("failure_index", value => settings with { FailureIndex = Within(value, value.As(Dimension.Number), 0.001, 1, "0.001 to 1") });
        Take("stability", value => WithStability(settings, value));
        return settings;
    }

    /// <summary>Logs an error if the file names no rule set, since nothing could then fail.</summary>
    public static void RequireRules(YamlValue root, DiagnosticLog log)
    {
        if (root["rules"] is not { Items.Count: > 0 })
            log.Error((root["rules"] ?? root).Origin, $"no rule set is named, so there is nothing to check against; add 'rules:' with any of {string.Join(", ", RuleSets.Names)}"
                + $", or 'rules: [{NoRule.Word}]' for the proof stress and the yard's limits alone");
    }

    private static CheckSettings WithStability(CheckSettings settings, YamlValue map)
    {
        double? Given(string key) => map[key] is { } value ? Within(value, value.As(Dimension.Number), 0.1, 100, "0.1 to 100") : null;

        map.Allow("plating", "members", "pillars");
        return settings with { PlatingStability = Given("plating"), MemberStability = Given("members") ?? settings.MemberStability, PillarStability = Given("pillars") };
    }

    private static double Factor(YamlValue value) => Within(value, value.As(Dimension.Number), 1, 100, "1 to 100");

    private static double Share(YamlValue value)
    {
        double Plain(string text) => Quantity.Parse(text, Dimension.Number, value.Origin, value.Key);
        return Within(value, value.Text.Split('/') is [var above, var below] ? Plain(above) / Plain(below) : value.As(Dimension.Share), 1e-6, 0.1, "0.0001 % to 10 %");
    }

    private static double Within(YamlValue value, double number, double least, double most, string range) =>
        number >= least && number <= most ? number : throw value.Error($"is {Spelling.Quote(value.Text)}; give a value from {range}");
}
