using System.Collections;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>
/// Finds the nodes where a beam stands out from a shell, as a pillar or an outrigger does. The slight drilling penalty
/// would be a hinge to such a beam, so there the node is tied firmly to the membrane's own rotation.
/// </summary>
internal static class DrillingClamps
{
    /// <summary>A flag for each node; null if there is none.</summary>
    public static BitArray? Find(FeModel model, NodeAdjacency around)
    {
        BitArray? clamped = null;
        foreach (ref readonly var beam in model.Beams.AsSpan())
        {
            ReadOnlySpan<int> atA = around[beam.A], atB = around[beam.B];
            if (model.BeamSections[beam.Section].IsRod || atA.ContainsAny(atB)) continue;
            if (!atA.IsEmpty) (clamped ??= new(model.Nodes.Length))[beam.A] = true;
            if (!atB.IsEmpty) (clamped ??= new(model.Nodes.Length))[beam.B] = true;
        }

        if (clamped is null) return null;

        // Decks hold the drilling freedom out of habit, and a firm tie would then hold the membrane too.
        foreach (var restraints in model.Cases.Select(loadCase => loadCase.Restraints).Distinct())
        {
            foreach (var support in restraints.Supports)
            {
                if (clamped[support.Node] && HoldsDrilling(model, support.Node, support.Fixed, around)) clamped[support.Node] = false;
            }
        }

        return clamped;
    }

    private static bool HoldsDrilling(FeModel model, int node, Freedoms held, NodeAdjacency around)
    {
        var axes = model.AxesOf(node);
        foreach (int shell in around[node])
        {
            var normal = axes.ToLocal(ShellGeometry.Normal(model, shell));
            for (int axis = 0; axis < 3; axis++)
            {
                if (held.HasFlag((Freedoms)((int)Freedoms.R1 << axis)) && Math.Abs(normal[axis]) > 0.5) return true;
            }
        }

        return false;
    }
}
