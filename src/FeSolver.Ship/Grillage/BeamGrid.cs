using FeSolver.Fem.Sections;
using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Grillage;

/// <summary>Continuous beams that rest on each other where they cross, loaded across their plane. Places are distances along a line.</summary>
/// <param name="Tolerance">Places nearer than this are one.</param>
internal sealed record BeamGrid(GridLine[] Lines, GridCrossing[] Crossings, double Tolerance)
{
    public bool Shear { get; init; } = true;

    public bool Torsion { get; init; }
}

/// <param name="Stretches">End to end, from zero.</param>
internal sealed record GridLine(GridStretch[] Stretches, GridHold[] Holds)
{
    /// <summary>Where it lies along a wall, and so does not bend.</summary>
    public IReadOnlyList<Stretch> Backed { get; init; } = [];
}

internal readonly record struct GridStretch(double From, double To, GridSection Section);

/// <param name="Torsion">The torsion constant, mm4.</param>
internal sealed record GridSection(IsotropicMaterial Material, CrossSection Plated, double Torsion = 0)
{
    /// <summary>The share of its stiffness and its loads that the grid has: less than all on a plane of symmetry.</summary>
    public double Share { get; init; } = 1;
}

/// <param name="Fixity">Against bending, in Nmm/rad: <see cref="Hinged"/>, <see cref="Clamped"/> or a spring between them.</param>
internal readonly record struct GridHold(double Distance, double Fixity)
{
    public const double Hinged = 0, Clamped = double.PositiveInfinity;

    /// <summary>On a plane of symmetry: free to deflect.</summary>
    public bool Slides { get; init; }

    /// <summary>Free to twist, as on a pillar.</summary>
    public bool Twists { get; init; }
}

/// <param name="Angle">From line A's direction to line B's, anticlockwise.</param>
internal readonly record struct GridCrossing(int A, double OnA, int B, double OnB, double Angle = Math.PI / 2);

/// <summary>A force per length, linear between two places. Where they are equal, a point force or moment.</summary>
internal readonly record struct GridLoad(double From, double To, double AtFrom, double AtTo, bool IsMoment = false)
{
    public bool IsPoint => From == To;

    public double Force => IsMoment ? 0 : IsPoint ? AtFrom : (AtFrom + AtTo) / 2 * (To - From);

    public static GridLoad Point(double at, double force) => new(at, at, force, force);

    public static GridLoad Even(double from, double to, double perLength) => new(from, to, perLength, perLength);

    public double At(double distance) => IsPoint ? AtFrom : AtFrom + (AtTo - AtFrom) * ((distance - From) / (To - From));

    public GridLoad Times(double factor) => this with { AtFrom = factor * AtFrom, AtTo = factor * AtTo };

    /// <summary>The part of a spread load between two places; null if there is none.</summary>
    public GridLoad? Within(double from, double to)
    {
        (from, to) = (Math.Max(from, From), Math.Min(to, To));
        return to > from ? new(from, to, At(from), At(to)) : null;
    }
}
