using FeSolver.Ship.Grillage;
using FeSolver.Ship.Sizing;

namespace FeSolver.Studies.Layouts;

internal enum Framing { Longitudinals, Transverses, Girders }

/// <summary>The plating between two bulkheads. Its transverses make rings, so every plate has the same number.</summary>
/// <param name="Transverses">The numbers to try, ascending.</param>
internal sealed record Compartment(string Name, int[] Transverses, LayoutPlate[] Plates, Origin Origin = default);

/// <summary>A rectangle of plating that is held on all four edges, and the choices for its framing.</summary>
/// <param name="Thicknesses">Those that its skin may have, ascending.</param>
internal sealed record LayoutPlate(string Name, double Length, double Breadth, Material Material, ILayoutRule[] Rules, double[] Thicknesses)
{
    /// <summary>Two for a hull's sides.</summary>
    public int Copies { get; init; } = 1;

    /// <summary>Each choice is the girders' distances from one edge, ascending.</summary>
    public required double[][] Girders { get; init; }

    /// <summary>Whether its girders run on through the bulkheads, so that all plates of this name that say so have the same number.</summary>
    public bool GirdersRunOn { get; init; }

    /// <summary>The numbers to try in the widest strip between girders, ascending.</summary>
    public required int[] Longitudinals { get; init; }

    public required IReadOnlyDictionary<Framing, ProfileRange> Profiles { get; init; }

    /// <summary>As <see cref="GridHold.Fixity"/>.</summary>
    public double TransverseEnds { get; init; } = GridHold.Hinged;

    public double GirderEnds { get; init; } = GridHold.Hinged;

    public bool Shear { get; init; } = true;

    /// <summary>The mass per area of a sandwich's core; null for a single skin.</summary>
    public double? Core { get; init; }

    public PrimaryLimits Limits { get; init; } = new();

    public Origin Origin { get; init; }
}

/// <summary>The user's limits for the primaries, in place of the rules'.</summary>
/// <param name="HullGirderStress">Taken from the girders' allowable stress.</param>
internal sealed record PrimaryLimits(double? Stress = null, double? Shear = null, double? SpanRatio = null, double HullGirderStress = 0);
