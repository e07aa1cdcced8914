using System.Runtime.CompilerServices;
using FeSolver.Fem.Elements.Shells;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>Finds the sides along which shells meet at an angle, as a web meets its plate. Each keeps the other's side straight.</summary>
internal static class Folds
{
    public static bool IsBetween(Vec3 normal, Vec3 other) => Math.Abs(normal.Dot(other)) < NodalNormals.Smooth;

    /// <summary>For each shell, bit i is set if the side from corner i to the next is a fold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte[] Of(FeModel model)
    {
        var around = ShellsAround(model);
        Vec3[] normals = [.. Enumerable.Range(0, model.Shells.Length).Select(shell => ShellGeometry.Normal(model, shell))];
        var folds = new byte[normals.Length];
        for (int index = 0; index < folds.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            for (int side = 0; side < shell.CornerCount; side++)
            {
                var atEnd = around[shell[(side + 1) % shell.CornerCount]];
                foreach (int other in around[shell[side]])
                {
                    if (IsBetween(normals[index], normals[other]) && atEnd.Contains(other)) folds[index] |= (byte)(1 << side);
                }
            }
        }

        return folds;
    }

    public static NodeAdjacency ShellsAround(FeModel model) =>
        new(model.Nodes.Length, model.Shells.Length, (shell, buffer) => model.Shells[shell].Nodes(buffer));
}
