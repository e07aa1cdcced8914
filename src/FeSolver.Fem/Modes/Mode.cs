using FeSolver.Sparse.Eigen;

namespace FeSolver.Fem.Modes;

/// <summary>Which modes are wanted. Its values are buckling factors, or frequencies in cycles per unit of time.</summary>
/// <param name="Count">The most that are found, from the lowest up.</param>
internal sealed record ModeRange(int Count)
{
    /// <summary>The work grows with the cube of the count, and is minutes at this one.</summary>
    public const int MostModes = 500;

    /// <summary>How many are found when nobody says.</summary>
    public const int UsualVibration = 10, UsualBuckling = 5;

    /// <summary>Modes below this are found too, but are left out.</summary>
    public double From { get; init; }

    public double UpTo { get; init; } = double.PositiveInfinity;

    /// <summary>All the modes below a value, or the lowest <paramref name="most"/> of them. If there are none it costs one factorisation.</summary>
    public static ModeRange Below(double value, int most = MostModes) => new(most) { UpTo = value };
}

/// <summary>One way to buckle or to vibrate.</summary>
/// <param name="Value">The factor on the case's loads, or the frequency.</param>
/// <param name="Shape">Three translations and three rotations for each node, in the basic system. At <paramref name="Peak"/> it is 1.</param>
internal sealed record Mode(double Value, double[] Shape, ModePeak Peak)
{
    /// <summary>A motion that strains nothing, of a loose part or a mechanism. Its frequency is zero.</summary>
    public bool IsRigid { get; init; }

    /// <summary>Shape' M Shape, the mass that moves as the peak does; zero for buckling.</summary>
    public double ModalMass { get; init; }

    public Vec3 Translation(int node) => Vec3.At(Shape, 6 * node);

    public Vec3 Rotation(int node) => Vec3.At(Shape, 6 * node + 3);
}

/// <summary>The node that moves furthest, or that turns furthest in a mode where no node moves.</summary>
internal readonly record struct ModePeak(int Node, bool Turns);

/// <summary>The lowest modes in a range, rising.</summary>
/// <param name="CompleteBelow">A count of pivots has shown that the model has no other mode in the range below this value.</param>
/// <param name="End">With <see cref="SearchEnd.Limit"/>, these are all the modes below <paramref name="CompleteBelow"/>.</param>
internal sealed record ModeSet(Mode[] Modes, double CompleteBelow, SearchEnd End);
