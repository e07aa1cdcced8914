using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Layouts;

namespace FeSolver.IO.Layouts;

/// <summary>The tables of a layout search. A mass is blank where nothing fits.</summary>
internal sealed class LayoutTables(LayoutFile file, LayoutSearch search)
{
    private static readonly string[] Columns =
    [
        "compartment", "plate", "transverses", "girders", "longitudinals", "bay_mm", "spacing_mm", "skin_mm", "longitudinal", "transverse", "girder",
        "skin_kg", "longitudinals_kg", "transverses_kg", "girders_kg", "mass_kg", "chosen", "note",
    ];

    private readonly HashSet<Layout> chosen =
        [.. search.Best.Where(each => double.IsFinite(each.Mass)).SelectMany(each => each.Plates, (_, plate) => plate.Layout)];

    public ResultTable All => new("layouts", "Every layout", Columns,
    [
        .. from compartment in file.Compartments from plate in compartment.Plates from transverses in compartment.Transverses
           from sized in search.LayoutsOf(plate, transverses) select Row(compartment, sized),
    ]);

    public ResultTable Best =>
        new("layout_best", "The lightest layout", Columns, [.. search.Best.SelectMany(each => each.Plates, (each, plate) => Row(each.Compartment, plate))]);

    public ResultTable Masses => new("layout_masses", "Mass against transverses, with all else at its lightest",
        ["compartment", "transverses", "bay_mm", "mass_kg", "over_lightest_percent"],
    [
        .. from best in search.Best from transverses in best.Compartment.Transverses let each = search.Lightest(best.Compartment, transverses, search.Girders)
           select new object?[] { best.Compartment.Name, transverses, each.Plates[0].Layout.Bay, Kilograms(each.Mass), Over(each.Mass, best.Mass) },
    ]);

    /// <summary>Has no rows unless there is a choice of girders that run on.</summary>
    public ResultTable Girders =>
        new("layout_girders", "Mass of the whole against girders that run on", ["plate", "girders", "mass_kg", "over_lightest_percent"],
    [
        .. from plate in file.Compartments.SelectMany(each => each.Plates).Where(each => each.GirdersRunOn && each.Girders.Length > 1)
        .DistinctBy(each => each.Name)
           from girders in plate.Girders
           let mass = search.Lightest(new Dictionary<string, int>(search.Girders) { [plate.Name] = girders.Length }).Sum(each => each.Mass)
           select new object?[] { plate.Name, girders.Length, Kilograms(mass), Over(mass, search.Best.Sum(each => each.Mass)) },
    ]);

    public ResultTable Checks => new(
        "layout_checks",
        "What the lightest layout needs and has",
        ["compartment", "plate", "rule", "item", "by", "check", "required", "provided", "unit", "usage", "verdict", "note"],
        [
            .. from best in search.Best from plate in best.Plates from row in plate.Checks let check = row.Check select new object?[]
            {
                best.Compartment.Name, plate.Layout.Plate.Name, row.Rule, row.Framing is { } framing ? Spelling.Of(framing) : "skin",
                row.ByGrillage ? "grillage" : "formula",
                check.Check, check.Value, check.Limit, check.Unit, check.Usage, Spelling.Of(check.Verdict), check.Note,
            },
        ]);

    public ResultTable Pressures =>
        new("layout_pressures", "Design pressures", ["compartment", "plate", "rule", "skin_kPa", "longitudinals_kPa", "primaries_kPa"],
    [
        .. from compartment in file.Compartments from plate in compartment.Plates from rule in plate.Rules.GroupBy(each => each.Name)
           let byRank = new[] { Role.Plating, Role.Secondary, Role.Primary }.Select(rank => (object?)(1e3 * rule.Max(each => each.Pressure(rank).Value)))
           select (object?[])[compartment.Name, plate.Name, rule.Key, .. byRank],
    ]);

    /// <summary>Of a composite hull: those that each plate uses.</summary>
    public ResultTable Coefficients => new("layout_coefficients", "Coefficients", ["compartment", "plate", "key", "value", "unit", "confirmed_by", "meaning"],
    [
        .. from compartment in file.Compartments from plate in compartment.Plates from rule in plate.Rules.OfType<RinaComposite>() from each in rule.Used
           select new object?[] { compartment.Name, plate.Name, each.Key, each.Value, each.Unit, each.IsOverridden ? "given" : Spelling.Of(each.Confirmation),
               each.Meaning },
    ]);

    public static double Kilograms(double tonnes) => double.IsFinite(tonnes) ? 1e3 * tonnes : double.NaN;

    private static double Over(double mass, double least) => 100 * (Kilograms(mass) / Kilograms(least) - 1);

    private object?[] Row(Compartment compartment, SizedLayout sized)
    {
        var (layout, framings) = (sized.Layout, Enum.GetValues<Framing>());
        object? Mass(double tonnes) => sized.Obstacle == null ? 1e3 * tonnes : null;
        return
        [
            compartment.Name, layout.Plate.Name, layout.Transverses, layout.Girders.Length, layout.Count(Framing.Longitudinals), layout.Bay, layout.Spacing,
            sized.Skin,
            .. framings.Select(framing => sized.ProfileOf(framing) is { } profile ? ProfileText.Format(profile) : null),
            Mass(sized.SkinMass), .. framings.Select(framing => Mass(sized.MassOf(framing))), Mass(sized.Mass), chosen.Contains(layout) ? "yes" : "no",
            sized.Obstacle,
        ];
    }
}
