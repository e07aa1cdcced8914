using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Sizing;

/// <summary>A plate's thickness, or a profile.</summary>
internal sealed record Size(double Thickness, Profile? Profile = null)
{
    /// <summary>What its mass is in proportion to: the thickness, or the profile's area.</summary>
    public double Measure => Profile == null ? Thickness : Profile.GrossArea();

    public static Size Of(Profile profile) => new(0, profile);
}

internal enum GroupKind { Plating, Members, Pillars }

/// <summary>Where a size is used.</summary>
/// <param name="Plate">Empty for pillars, which may have a plate's name.</param>
/// <param name="Group">The name of the members or the pillars; empty for plating.</param>
/// <param name="Zone">Index into <see cref="Model.Plate.Zones"/>; -1 for the plate's own thickness.</param>
internal readonly record struct GroupSite(string Plate, string Group = "", int Zone = -1)
{
    public static GroupSite OfPillars(string name) => new("", name);
}

/// <summary>What has one size: a plate, a zone with a thickness of its own, a group of members, or one entry of pillars.</summary>
internal sealed record SizeGroup(string Name, GroupKind Kind, Size First, GroupSite[] Sites, Origin Origin = default)
{
    public SizeLimits Limits { get; init; } = new(Stock.Any);
}

/// <summary>What the user allows a group or a table's row to be.</summary>
internal sealed record SizeLimits(Stock Stock)
{
    public bool IsLocked { get; init; }

    /// <summary>Of <see cref="Profile.WebHeight"/>.</summary>
    public double MostHeight { get; init; } = ProfileRange.Tallest;

    public double LeastHeight { get; init; }

    /// <summary>Null to keep the shape that it has.</summary>
    public ProfileShape? Shape { get; init; }

    /// <summary>If not empty, its only profiles, whatever their shapes.</summary>
    public Profile[] List { get; init; } = [];

    /// <summary>A box is closed on a pillar and open on a plate, and neither heights nor the rules' proportions limit a pillar.</summary>
    public ProfileRange Range(ProfileShape shape, double cutOut, Material material, IReadOnlyList<IRuleSet> rules, bool isPillar = false)
    {
        var range = ProfileRange.Of(Shape ?? shape, material, isPillar ? [] : rules, Stock);
        if (range is { Shape: ProfileShape.Bulb, List: [] }) range = range with { List = [.. BulbFlats.All] };
        return range with
        {
            MostHeight = isPillar ? ProfileRange.Tallest : MostHeight,
            LeastHeight = isPillar ? 0 : LeastHeight,
            CutOut = cutOut,
            List = Array.FindAll(List.Length > 0 ? List : range.List, profile => profile.Shape != ProfileShape.Box || profile.IsClosed == isPillar),
        };
    }
}
