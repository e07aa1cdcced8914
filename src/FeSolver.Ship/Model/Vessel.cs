namespace FeSolver.Ship.Model;

/// <summary>The particulars that the rules need; lengths in mm. What is null was not given.</summary>
internal sealed record Vessel
{
    public double? RuleLength { get; init; }

    public double? WaterlineLength { get; init; }

    public double? Breadth { get; init; }

    public double? Depth { get; init; }

    public double? Draught { get; init; }

    public double? SpeedKnots { get; init; }

    public string? ServiceGroup { get; init; }

    /// <summary>The model's x at the aft perpendicular.</summary>
    public double? AftPerpendicular { get; init; }

    /// <summary>The model's z at the keel.</summary>
    public double? Baseline { get; init; }
}
