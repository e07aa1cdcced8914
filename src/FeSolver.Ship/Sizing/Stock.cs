using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Sizing;

/// <summary>What the yard builds from, and the proportions that it keeps; in mm.</summary>
internal sealed record Stock
{
    /// <summary>Whole millimetres, and no list of profiles.</summary>
    public static Stock Any { get; } = new();

    /// <summary>The thicknesses of plate, ascending.</summary>
    public double[] Plates { get; init; } = [.. Enumerable.Range(1, 100).Select(thickness => (double)thickness)];

    /// <summary>A member whose shape is among these takes one of them. Any other is cut from the plates.</summary>
    public Profile[] Profiles { get; init; } = [];

    /// <summary>Web heights and flange widths are multiples of it.</summary>
    public double Step { get; init; } = 1;

    /// <summary>Of a web or flange that is cut from plate.</summary>
    public double LeastThickness { get; init; } = 4;

    public double LeastFlangeWidth { get; init; }

    /// <summary>The greatest height of one web over its thickness; null to leave it to the rules.</summary>
    public double? WebSlenderness { get; init; }

    public double? FlatBarSlenderness { get; init; }

    /// <summary>The greatest width of a flange over its thickness; null to leave it to the rules.</summary>
    public double? FlangeSlenderness { get; init; }

    /// <summary>The least height of a tee's or an angle's web over the width of its flange. A box's is 1.</summary>
    public double HeightOverWidth { get; init; } = 1.5;
}
