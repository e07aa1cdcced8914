using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Results;

/// <summary>The response to one load case. Vectors are in the basic system.</summary>
internal sealed record CaseResult(LoadCase Case)
{
    /// <summary>Three translations and three rotations for each node.</summary>
    public required double[] Displacements { get; init; }

    /// <summary>What the supports exert, for each supported node in index order.</summary>
    public required NodalLoad[] Reactions { get; init; }

    /// <summary>One for each shell.</summary>
    public required ShellStress[] ShellStresses { get; init; }

    /// <summary>One for each beam.</summary>
    public required BeamForces[] BeamForces { get; init; }

    /// <summary>For each ply of each laminated shell, in order.</summary>
    public PlyStress[] PlyStresses { get; init; } = [];

    /// <summary>The sum of the loads, about the origin.</summary>
    public Resultant Applied { get; init; }

    /// <summary>The sum of the reactions, about the origin.</summary>
    public Resultant Reaction { get; init; }

    /// <summary>The norm of K u - f over that of f, on the free equations.</summary>
    public double Residual { get; init; }

    public Vec3 Translation(int node) => Vec3.At(Displacements, 6 * node);

    public Vec3 Rotation(int node) => Vec3.At(Displacements, 6 * node + 3);
}

internal readonly record struct Resultant(Vec3 Force, Vec3 Moment);
