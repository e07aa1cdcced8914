namespace FeSolver.Ship.Checks.Items;

/// <summary>What the user may choose about the checks, beside the rule sets' own coefficients.</summary>
internal sealed record CheckSettings
{
    /// <summary>Diameter, in mm, of the patch over which a shell's stress is averaged.</summary>
    public double Patch { get; init; } = 200;

    /// <summary>Whether the patch mean, and not the element's value, is judged at a cut, a point load or a sharp corner.</summary>
    public bool MeanAtSingularPeaks { get; init; }

    /// <summary>The yard's share of a panel's short side; null for the rule's.</summary>
    public double? PanelShare { get; init; }

    /// <summary>The yard's share of a member's span, for where the rule has no limit.</summary>
    public double MemberShare { get; init; } = 0.01;

    /// <summary>The yard's share of a tier's height; null for the share that panels have.</summary>
    public double? RackingShare { get; init; }

    /// <summary>Divides a panel's critical stress.</summary>
    public double PanelBucklingFactor { get; init; } = 1;

    /// <summary>Divides a pillar's critical stress, where that is stricter than the pillar rule.</summary>
    public double PillarBucklingFactor { get; init; } = 1;

    /// <summary>The least buckling factor of plating; null for <see cref="PanelBucklingFactor"/>, whose default is that of IACS UR S11.5.</summary>
    public double? PlatingStability { get; init; }

    /// <summary>The least buckling factor of members. The default is that of IACS UR S11.5 for stiffeners.</summary>
    public double MemberStability { get; init; } = 1.1;

    /// <summary>The least buckling factor of pillars; null for the inverse of the share that the pillar rule allows.</summary>
    public double? PillarStability { get; init; }

    /// <summary>The most that a ply's failure index may be.</summary>
    public double FailureIndex { get; init; } = 1;
}
