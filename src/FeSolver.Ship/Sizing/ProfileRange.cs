using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Sizing;

/// <summary>The profiles that one member may have: those of a list, or all that can be cut from the stocked plates.</summary>
/// <param name="Limits">Each rule set's limits for a shape.</param>
internal sealed record ProfileRange(ProfileShape Shape, Stock Stock, Func<ProfileShape, Proportions[]> Limits)
{
    /// <summary>Where the search ends when no height limit is given.</summary>
    public const double Tallest = 3000;

    /// <summary>Of <see cref="Profile.WebHeight"/>.</summary>
    public double MostHeight { get; init; } = Tallest;

    public double LeastHeight { get; init; }

    /// <summary>Every profile gets it, and its web is at least twice as high.</summary>
    public double CutOut { get; init; }

    /// <summary>If not empty, the only profiles allowed, whatever their shapes.</summary>
    public Profile[] List { get; init; } = [.. Stock.Profiles.Where(profile => profile.Shape == Shape)];

    /// <summary>A profile's governing slenderness, where the analysis will judge it.</summary>
    public Func<Profile, SlendernessRatio>? Slenderness { get; init; }

    public bool IsCutFromPlate => List.Length == 0 && Shape is not (ProfileShape.Bulb or ProfileShape.Tube);

    public static ProfileRange Of(ProfileShape shape, Material material, IReadOnlyList<IRuleSet> rules, Stock? stock = null) =>
        new(shape, stock ?? Stock.Any, any => [.. rules.Select(rule => rule.Proportions(any, material))]);

    /// <summary>Those of the list that keep the heights and the rules' proportions, lightest first.</summary>
    public IEnumerable<Profile> Listed() =>
        List.Select(profile => CutOut > 0 && profile.Shape != ProfileShape.Tube ? profile with { CutOut = CutOut } : profile)
            .Where(profile => profile.WebHeight <= MostHeight && profile.WebHeight >= Math.Max(LeastHeight, 2 * profile.CutOut) && KeepsTheRules(profile))
            .Distinct().OrderBy(profile => profile.GrossArea());

    // A limit that is not known is NaN, which no comparison exceeds.
    public bool KeepsTheRules(Profile profile) => !Limits(profile.Shape).Any(limit =>
        profile.WebHeight / limit.WebSlenderness.Value > profile.WebThickness || limit.LeastThickness.Value > profile.WebThickness ||
        profile.FlangeWidth / limit.FlangeSlenderness.Value > profile.FlangeThickness);
}
