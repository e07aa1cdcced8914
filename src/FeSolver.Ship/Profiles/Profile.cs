namespace FeSolver.Ship.Profiles;

internal enum ProfileShape { FlatBar, Tee, Angle, Box, Tube, Bulb }

/// <summary>A member's cross-section without its plating, in mm.</summary>
/// <param name="WebHeight">Excludes plate and flange. A tube's outer diameter; a bulb's whole height.</param>
/// <param name="WebThickness">Of one web: a box has two. A tube's wall.</param>
internal sealed record Profile(ProfileShape Shape, double WebHeight, double WebThickness, double FlangeWidth = 0, double FlangeThickness = 0)
{
    /// <summary>Height of a cut-out centred in the web; zero for none.</summary>
    public double CutOut { get; init; }

    /// <summary>A box with a flange at its foot too, as a pillar is. On a member the plating closes the box.</summary>
    public bool IsClosed { get; init; }
}
