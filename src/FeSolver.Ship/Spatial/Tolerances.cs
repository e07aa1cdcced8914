namespace FeSolver.Ship.Spatial;

/// <summary>When plates count as running on into each other, and as meant to meet.</summary>
internal static class Tolerances
{
    /// <summary>The cosine of 20 degrees. A sharper knuckle holds the plating on both sides of it.</summary>
    public const double Smooth = 0.9397;

    /// <summary>The cosine of 45 degrees. The two legs of a sharper corner are loaded in different cases, and are judged apart.</summary>
    public const double Corner = 0.7071;

    /// <summary>Parts that miss each other by less than this many tolerances were probably meant to meet.</summary>
    public const double NearMiss = 25;
}
