using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>Brings a profile within the limits on <see cref="Slenderness"/>.</summary>
internal static class StockyProfiles
{
    /// <summary>The profile if it keeps them. Else one of plate is thickened or widened until it does; null if the range has none.</summary>
    public static Profile? From(Profile profile, ProfileRange range)
    {
        double Thicker(double thickness) => range.Stock.Plates.FirstOrDefault(plate => plate > thickness, double.NaN);

        while (range.Slenderness?.Invoke(profile) is { } ratio && CheckRow.Fails(ratio.Usage))
        {
            profile = ratio.Part switch
            {
                SlenderPart.Web => profile with { WebThickness = Thicker(profile.WebThickness) },
                SlenderPart.FlangeWidth => profile with { FlangeWidth = profile.FlangeWidth + range.Stock.Step },
                _ => profile with { FlangeThickness = Thicker(profile.FlangeThickness) },
            };
            if (!range.IsCutFromPlate || double.IsNaN(profile.WebThickness + profile.FlangeThickness)) return null;
        }

        return profile;
    }
}
