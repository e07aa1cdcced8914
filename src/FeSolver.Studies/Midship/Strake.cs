using FeSolver.Ship.Profiles;

namespace FeSolver.Studies.Midship;

/// <summary>A panel with its sizes chosen, and all that follows from them alone. Sums take in its mirror image.</summary>
/// <param name="Thickness">Net of corrosion.</param>
/// <param name="Spacing">Zero without stiffeners.</param>
internal sealed record Strake(double Thickness, double Spacing, CrossSection? Stiffener)
{
    /// <summary>The plate's thickness with the stiffeners spread over it.</summary>
    public double Smeared => Thickness + (Stiffener?.Area / Spacing ?? 0);

    public AreaMoments Moments { get; init; }

    /// <summary>In kg for a metre of ship, corrosion addition included.</summary>
    public double Weight { get; init; }

    public Cost Cost { get; init; }

    public double RequiredThickness { get; init; }

    /// <summary>Of a stiffener with its plating.</summary>
    public double Modulus { get; init; }

    /// <summary>In a stiffener, from the pressure.</summary>
    public double BendingStress { get; init; }

    /// <summary>The compression that the plating between stiffeners may carry.</summary>
    public double PlateStrength { get; init; }

    /// <summary>The same for a stiffener between frames.</summary>
    public double ColumnStrength { get; init; }

    /// <summary>The hull-girder compression that the chosen checks allow.</summary>
    public double MostCompression { get; init; }

    /// <summary>The hull-girder stress of either sign that they allow.</summary>
    public double MostStress { get; init; }
}

/// <summary>A size for each panel, and the frame spacing. Weight and cost are those of a metre of ship.</summary>
internal sealed record MidshipDesign(double FrameSpacing, Strake[] Strakes, double FrameWeight, Cost FrameCost)
{
    public AreaMoments Moments => Strakes.Aggregate(default(AreaMoments), (sum, strake) => sum + strake.Moments);

    public double Weight => FrameWeight + Strakes.Sum(strake => strake.Weight);

    public Cost Cost => Strakes.Aggregate(FrameCost, (sum, strake) => sum + strake.Cost);
}
