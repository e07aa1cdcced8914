using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>The sizes that one group may take, lightest first, and how its usages change along them.</summary>
/// <param name="Plating">The strip that a member of the group bends with.</param>
internal sealed record Ladder(Size[] Rungs, SectionDemand Plating = default)
{
    /// <summary>Each profile that is cut from plate has this many times the modulus and the inertia of the one below.</summary>
    private const double Rise = 1.15;

    /// <summary>Thicker plating or shorter spans than the rule optimum's may allow a few steps below it.</summary>
    private const int RungsBelow = 2;

    /// <summary>The top has this many times the area of the first design or the rule optimum.</summary>
    private const double Heaviest = 10;

    /// <summary>Why it has no rung below the first design's size; empty if nothing forbids one.</summary>
    public string Kept { get; init; } = "";

    public int Top => Rungs.Length - 1;

    /// <param name="unjudged">Why the analysis does not judge the group's stress; null if it does.</param>
    public static Ladder Of(DesignSpace space, int group, RuleOptimum optimum, string? unjudged)
    {
        var (own, choice, range) = (space.Groups[group], optimum.Choices[group], space.RangeOf(group));
        var demands = RuleSizing.Demands(optimum.Design.Items[group], space.Rules);
        var plating = demands.DefaultIfEmpty().MaxBy(demand => demand.Modulus);
        bool isFixed = own.Limits.IsLocked || space.Map.Mass(group, own.First) == 0
            || (own.Kind == GroupKind.Members && range is { IsCutFromPlate: false, List: [] });
        if (isFixed) return new([own.First], plating) { Kept = choice.Kept };

        var sizes = range == null ? own.Limits.Stock.Plates.Select(thickness => new Size(thickness))
            : (range.List.Length > 0 ? range.Listed()
                : own.Kind == GroupKind.Pillars ? Scaled(own.First.Profile!, range)
                : Efficient(range, own.First.Profile!, choice.Size?.Profile ?? choice.Obstacle?.Nearest, demands, plating))
                .Select(profile => StockyProfiles.From(profile, range)).OfType<Profile>().Select(Size.Of);

        // What cannot be checked may be strengthened, but is never lightened.
        string kept = unjudged ?? (own.Kind == GroupKind.Pillars ? "" : choice.Kept);
        if (kept.Length > 0) sizes = sizes.Where(size => size.Measure > own.First.Measure).Prepend(own.First);
        Size[] rungs = [.. sizes.Distinct().OrderBy(size => size.Measure)];
        return rungs.Length > 0 ? new(rungs, plating) { Kept = kept }
            : throw new InputException(own.Origin,
                $"no profile of the stock suits '{own.Name}' within its heights; change them under 'sizing', or lock it");
    }

    /// <summary>The size's own rung, or else the first that is as heavy.</summary>
    public int RungOf(Size size) => Array.IndexOf(Rungs, size) is >= 0 and var own ? own : Math.Min(Top, Rungs.Count(rung => rung.Measure < size.Measure));

    /// <summary>The factor on a usage when the size changes and the forces on the group do not.</summary>
    public double Effect(string check, Size from, Size to)
    {
        // A plate's stress is part membrane and part bending, and its neighbours impose part of what buckles it.
        double thinner = from.Measure / to.Measure;
        if (from.Profile == null)
            return Math.Pow(thinner, check switch { CheckNames.PanelDeflection => 3, CheckNames.Buckling or CheckNames.Stability => 2.5, CheckNames.PlateCapacity => 1.8, _ => 1.5 });
        var (before, after) = (Plating.SectionOf(from.Profile), Plating.SectionOf(to.Profile!));
        return check switch
        {
            CheckNames.Slenderness => from == to ? 1 : 0,
            CheckNames.Shear or CheckNames.WebArea => before.WebArea / after.WebArea,
            CheckNames.Deflection or CheckNames.Inertia or CheckNames.Stability => before.Inertia / after.Inertia,
            CheckNames.Buckling => Math.Sqrt(thinner * before.Inertia / after.Inertia),
            _ => before.Modulus / after.Modulus,
        };
    }

    private static IEnumerable<Profile> Efficient(ProfileRange range, Profile first, Profile? optimum, SectionDemand[] demands, SectionDemand plating)
    {
        var (stock, start) = (range.Stock, optimum ?? first);
        bool isStocked = first.Shape == range.Shape && stock.Plates.Contains(first.WebThickness) && first.WebThickness >= stock.LeastThickness
            && (first.Shape == ProfileShape.FlatBar || stock.Plates.Contains(first.FlangeThickness));
        if (isStocked && (range with { List = [first] }).Listed().Any()) yield return first;
        if (optimum != null) yield return optimum;

        // A group that holds others may be far above its own demands, and is free to come down to them.
        double spare = demands.Select(demand => demand.Usage(start)).DefaultIfEmpty(1).Max();
        for (int step = 1; step <= RungsBelow - Math.Log(Math.Clamp(spare, 0.01, 1), Rise); step++)
        {
            var (section, share) = (plating.SectionOf(start), Math.Pow(Rise, -step));
            var demand = plating with { Modulus = share * section.Modulus, Inertia = 0, WebArea = Math.Min(1, share / spare) * plating.WebArea };
            if (ProfileSearch.Lightest(range, demand) is { } lighter) yield return lighter;
        }

        double most = Heaviest * Math.Max(first.GrossArea(), start.GrossArea());
        for (var profile = start; profile.GrossArea() < most;)
        {
            var section = plating.SectionOf(profile);
            var demand = plating with { Modulus = Rise * section.Modulus, Inertia = Rise * section.Inertia, WebArea = section.WebArea };
            if (ProfileSearch.Lightest(range, demand) is not { } next) yield break;
            yield return profile = next;
        }
    }

    /// <summary>The sections that a pillar may have, lightest first.</summary>
    public static IEnumerable<Profile> OfPillars(Profile first, ProfileRange range) => range.List.Length > 0 ? range.Listed() : Scaled(first, range);

    // A pillar keeps its proportions, with sides in steps of 10 mm and walls from the stock.
    private static IEnumerable<Profile> Scaled(Profile first, ProfileRange range)
    {
        double[] plates = [.. range.Stock.Plates.Where(thickness => thickness >= Math.Min(range.Stock.LeastThickness, first.WebThickness))];
        double Wall(double wanted) => wanted == 0 ? 0 : plates.FirstOrDefault(thickness => thickness >= wanted - 1e-9, double.NaN);
        static double Side(double wanted) => 10 * Math.Ceiling(wanted / 10);

        var scaled = Enumerable.Range(-10, 36).Where(step => step != 0).Select(step => Math.Pow(1.05, step))
            .Select(scale => first with
            {
                WebHeight = Side(scale * first.WebHeight),
                WebThickness = Wall(scale * first.WebThickness),
                FlangeWidth = Side(scale * first.FlangeWidth),
                FlangeThickness = Wall(scale * first.FlangeThickness),
            });
        var sound = scaled.Where(profile => 2 * profile.WebThickness < profile.WebHeight && profile.FlangeThickness <= profile.FlangeWidth
            && (profile.FlangeWidth == 0 || 2 * profile.WebThickness < profile.FlangeWidth));
        return (range with { List = [first, .. sound] }).Listed();
    }
}
