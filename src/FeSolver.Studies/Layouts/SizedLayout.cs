using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Studies.Layouts;

/// <param name="Framing">Null for the skin.</param>
internal sealed record LayoutCheck(string Rule, Framing? Framing, bool ByGrillage, CheckRow Check);

/// <summary>A layout with the thinnest skin and the lightest profiles that pass, or the reason why it has none. Masses are of all copies, in tonnes.</summary>
internal sealed record SizedLayout(Layout Layout)
{
    private const string NoCoreRule = "no formula for a sandwich's core is built in; check its thickness and shear strength";

    /// <summary>Of both skins of a sandwich together.</summary>
    public double Skin { get; private init; } = double.NaN;

    /// <summary>Null if it fits.</summary>
    public string? Obstacle { get; private init; }

    /// <summary>The worst span for each rule set, kind of member and check.</summary>
    public LayoutCheck[] Checks { get; private init; } = [];

    /// <summary>Infinite if it does not fit.</summary>
    public double Mass => Obstacle != null ? double.PositiveInfinity : SkinMass + Enum.GetValues<Framing>().Sum(MassOf);

    public double SkinMass => Plate.Copies * Plate.Length * Plate.Breadth * (Skin * Plate.Material.Density + (Plate.Core ?? 0));

    private LayoutPlate Plate => Layout.Plate;

    private Profile? Longitudinal { get; init; }

    private Primaries Primaries { get; init; } = new(null, null);

    public static SizedLayout Of(Layout layout)
    {
        var (plate, sized) = (layout.Plate, new SizedLayout(layout));
        var skins =
            Array.ConvertAll(plate.Rules, rule => (rule.Name, Needs: rule.Skin(Math.Min(layout.Bay, layout.Spacing), Math.Max(layout.Bay, layout.Spacing))));
        double least = skins.SelectMany(each => new[] { each.Needs.ForLoad, each.Needs.Minimum }).Where(value => value.IsKnown).Max(value => value.Value);
        double skin = plate.Thicknesses.FirstOrDefault(thickness => least / thickness <= CheckRow.FullUse, double.NaN);
        if (double.IsNaN(skin)) return sized with { Obstacle = Invariant($"the skin needs {least:0.##} mm, and the thickest is {plate.Thicknesses[^1]} mm") };
        sized = sized with { Skin = skin };

        double[] spacings = [.. layout.Strips.Where(strip => strip.Panels > 1).Select(strip => strip.Spacing).Distinct()];
        Need[] needs = [.. from spacing in spacings from rule in plate.Rules select Need.ByFormula(rule, Framing.Longitudinals, layout.Bay, spacing, skin)];
        if (needs.Length > 0)
        {
            var (range, demands) = (plate.Profiles[Framing.Longitudinals], Array.ConvertAll(needs, need => need.Demand));
            sized = sized with { Longitudinal = ProfileSearch.Lightest(range, demands) };
            if (sized.Longitudinal == null) return sized with { Obstacle = Explain(Framing.Longitudinals, range, demands) };
        }

        var sizer = new PrimarySizer(layout, skin, sized.Longitudinal is { } longitudinal ? longitudinal.Depth : 0);
        if (sizer.Lightest() is not { } primaries)
        {
            return sized with
            {
                Obstacle = sizer.Blocked is var (framing, range, demands) ? Explain(framing, range, demands) : "no pair of primaries was found that passes",
            };
        }

        sized = sized with { Primaries = primaries };
        return sized.Overlaps
            ? sized with { Obstacle = "neighbouring flanges overlap" }
            : sized with { Checks = sized.Judge(skins, [.. needs, .. sizer.NeedsOf(primaries)]) };
    }

    public Profile? ProfileOf(Framing framing) => framing == Framing.Longitudinals ? Longitudinal : Primaries[framing];

    public double MassOf(Framing framing) =>
        ProfileOf(framing) is { } profile ? Plate.Copies * profile.GrossArea() * Layout.Length(framing) * Plate.Material.Density : 0;

    private bool Overlaps => Width(Framing.Transverses) > Layout.Bay || Layout.Strips.Any(strip => strip.Spacing < (strip.Panels == 1
        ? Width(Framing.Girders)
        : Math.Max(strip.Panels > 2 ? Width(Framing.Longitudinals) : 0, (Width(Framing.Longitudinals) + Width(Framing.Girders)) / 2)));

    private static string Explain(Framing framing, ProfileRange range, SectionDemand[] demands)
    {
        var (_, check, taller) = ProfileSearch.Explain(range, demands);
        string kind = framing.ToString().ToLowerInvariant();
        string height = taller == null ? "" : Invariant($"; a web of {taller.WebHeight} mm would do, and max_height is {range.MostHeight} mm");
        return check == null ? $"no profile for the {kind} keeps the heights and proportions{height}"
            : Invariant($"the {kind} need {check.Check} {check.Value:0.#} {check.Unit}, and the nearest profile has {check.Limit:0.#}{height}");
    }

    private double Width(Framing framing) => ProfileOf(framing) is { } profile ? Math.Max(profile.FlangeWidth, profile.WebThickness) : 0;

    private LayoutCheck[] Judge((string Rule, PlateRequirements Needs)[] skins, Need[] needs)
    {
        LayoutCheck[] OfSkin(string rule, string check, RuleValue required, double fitted) =>
            required.Applies ? [new(rule, null, false, required.Against(fitted, check, "mm", "t"))] : [];
        LayoutCheck[] all =
        [
            .. skins.SelectMany(skin => OfSkin(skin.Rule, CheckNames.Thickness, skin.Needs.ForLoad, Skin)),
            .. skins.SelectMany(skin => OfSkin(skin.Rule, CheckNames.MinimumThickness, skin.Needs.Minimum, Skin)),
            .. Plate.Core == null ? [] : OfSkin(skins[0].Rule, "core", RuleValue.NotCovered(NoCoreRule), double.NaN),
            .. from need in needs from check in need.Checks(ProfileOf(need.Framing)!) select new LayoutCheck(need.Rule, need.Framing, need.ByGrillage, check),
        ];
        return
        [
            .. all.GroupBy(each => (each.Rule, each.Framing, each.ByGrillage, each.Check.Check))
                .Select(same => same.MaxBy(each => double.IsNaN(each.Check.Usage) ? double.PositiveInfinity : each.Check.Usage)!)
                .OrderBy(each => each.Framing),
        ];
    }
}
