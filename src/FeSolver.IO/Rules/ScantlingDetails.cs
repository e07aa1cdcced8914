using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>What went into each item's requirements, and the properties of what is fitted.</summary>
internal static class ScantlingDetails
{
    private static readonly string[] Columns =
    [
        "rule", "item", "location", "tier", "rank", "material", "pressure_kPa", "spacing_mm", "span_mm", "thickness_mm",
        "rounded_up_mm", "part_rounded_up_mm", "adopted_mm",
        "ends", "opening_factor", "profile", "effective_breadth_mm", "area_mm2", "neutral_axis_mm", "inertia_cm4", "plate_modulus_cm3", "flange_modulus_cm3",
        "mass_kg", "stress_MPa", "deflection_mm",
    ];

    public static ResultTable Of(IReadOnlyList<Scantling> scantlings)
    {
        var ofPart = scantlings.Where(scantling => scantling.Item is FittedPlate).GroupBy(scantling => (scantling.Rule, scantling.Item.Part))
            .ToDictionary(part => part.Key, part => part.Select(Thickness).Aggregate(Math.Max));
        var profiles = scantlings.Select(scantling => (scantling.Item as FittedMember)?.Profile).OfType<Profile>().Distinct()
            .ToDictionary(profile => profile, ProfileText.Format);
        var (locations, ranks, ends) = (Words<Location>(), Words<Role>(), Words<EndCondition>());

        List<object?[]> rows = [];
        foreach (var scantling in scantlings)
        {
            var (rule, (name, place), _) = scantling;
            if (scantling.Item is FittedPlate(_, var plate, var fitted))
            {
                double part = ofPart[(rule, scantling.Item.Part)];
                rows.Add(
                [
                    rule.Name, name, locations[(int)place.Location], place.Tier, ranks[(int)Role.Plating], plate.Material.Name, scantling.Pressure * 1e3,
                    plate.ShortSide, plate.LongSide, fitted, RoundUp(Thickness(scantling)), RoundUp(part), fitted >= part - 1e-9 ? fitted : RoundUp(part),
                    .. new object?[12],
                ]);
            }
            else if (scantling.Item is FittedMember(_, var member, var profile))
            {
                var section = scantling.Section;
                rows.Add(
                [
                    rule.Name, name, locations[(int)place.Location], place.Tier, ranks[(int)member.Rank], member.Material.Name, scantling.Pressure * 1e3,
                    member.Spacing, member.Span, member.PlateThickness, null, null, null,
                    ends[(int)member.Ends], member.OpeningFactor, profile == null ? null : profiles[profile], scantling.EffectiveBreadth,
                    section?.Area, section?.NeutralAxis, section?.Inertia / 1e4, section?.PlateModulus / 1e3, section?.FlangeModulus / 1e3,
                    scantling.Mass * 1e3, scantling.Stress, scantling.Deflection,
                ]);
            }
        }

        return new("scantlings_details", "Design values and section properties", Columns, rows);
    }

    // NaN unless the whole requirement is known.
    private static double Thickness(Scantling plate) => plate.Checks.Select(check => check.Value).Aggregate(Math.Max);

    private static double RoundUp(double thickness) => Math.Ceiling(thickness - 1e-9);

    private static string[] Words<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(Spelling.Of)];
}
