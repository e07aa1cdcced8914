using FeSolver.Fem.Elements.Shells;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>
/// The plating that a beam is welded to between its nodes, which keeps it straight in the plating's own plane. The stiffness knows
/// only the nodes, so a thin stiffener would otherwise be free to zigzag sideways from one to the next, and would seem to buckle early.
/// </summary>
/// <param name="Normal">Zero for a beam that stands free.</param>
/// <param name="IsCorner">Plates meet along it at an angle, and keep it straight in every direction.</param>
internal readonly record struct BeamPlating(Vec3 Normal, bool IsCorner)
{
    public bool IsFree => Normal == default;

    /// <summary>One for each beam.</summary>
    public static BeamPlating[] AllOf(FeModel model)
    {
        var platings = new BeamPlating[model.Beams.Length];
        if (platings.Length == 0) return platings;
        var around = Folds.ShellsAround(model);
        for (int beam = 0; beam < platings.Length; beam++)
        {
            foreach (int shell in around[model.Beams[beam].A])
            {
                if (!around[model.Beams[beam].B].Contains(shell)) continue;
                var (known, normal) = (platings[beam], ShellGeometry.Normal(model, shell));
                platings[beam] = known.IsFree ? new(normal, false) : known with { IsCorner = known.IsCorner || Folds.IsBetween(normal, known.Normal) };
            }
        }

        return platings;
    }

    /// <summary>What is left of a beam's bending along its y and z.</summary>
    public (BeamRow Y, BeamRow Z) Allowed(BeamRow y, BeamRow z, Axes axes)
    {
        if (IsFree || IsCorner) return IsFree ? (y, z) : default;
        var normal = axes.ToLocal(Normal);
        var along = y * normal.Y + z * normal.Z;
        return (along * normal.Y, along * normal.Z);
    }
}
