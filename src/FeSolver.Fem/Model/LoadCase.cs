namespace FeSolver.Fem.Model;

/// <summary>One set of loads on one set of restraints. Vectors are in the basic system.</summary>
internal sealed record LoadCase(int Id, string Name, Restraints Restraints, Origin Origin = default)
{
    public NodalLoad[] NodalLoads { get; init; } = [];

    public Pressure[] Pressures { get; init; } = [];

    public BeamLoad[] BeamLoads { get; init; } = [];

    /// <summary>Every mass is loaded by itself times this, as by gravity.</summary>
    public Vec3 Acceleration { get; init; }

    /// <summary>Values other than zero for freedoms that the restraints hold.</summary>
    public EnforcedDisplacement[] Enforced { get; init; } = [];

    /// <summary>If not empty, this case is a sum of the results of earlier cases and has no loads of its own.</summary>
    public CaseFactor[] Combination { get; init; } = [];
}

internal readonly record struct NodalLoad(int Node, Vec3 Force, Vec3 Moment = default);

/// <summary>Force per true area at a shell's corners, along its normal or else the unit vector <paramref name="Direction"/>.</summary>
internal readonly record struct Pressure(int Shell, double A, double B, double C, double D, Vec3 Direction = default)
{
    public static Pressure Uniform(int shell, double value) => new(shell, value, value, value, value);
}

/// <summary>
/// A force (or moment) per length on a beam's axis, linear between two shares, 0 to 1, of its length.
/// Where the shares are equal, <paramref name="AtStart"/> is a point force (or moment).
/// </summary>
internal readonly record struct BeamLoad(int Beam, double Start, double End, Vec3 AtStart, Vec3 AtEnd, bool IsMoment = false);

/// <summary>A given value of one freedom (0 to 5), along the node's own axes.</summary>
internal readonly record struct EnforcedDisplacement(int Node, int Freedom, double Value, Origin Origin = default);

/// <param name="Case">Index into <see cref="FeModel.Cases"/>.</param>
internal readonly record struct CaseFactor(int Case, double Factor);
