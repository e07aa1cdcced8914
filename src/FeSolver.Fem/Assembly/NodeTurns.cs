using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Assembly;

/// <summary>Turns vectors and matrices, six values to a node, from the basic system to the nodes' own axes.</summary>
internal static class NodeTurns
{
    /// <summary>The component of a whole model's vector along one freedom.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Along(FeModel model, double[] vector, int freedom) =>
        model.NodeAxes.Length == 1 || model.Nodes[freedom / 6].Axes == 0
            ? vector[freedom]
            : model.AxesOf(freedom / 6)[freedom % 3].Dot(Vec3.At(vector, freedom - freedom % 3));

    /// <summary>Turns an element's matrix in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ToOwnAxes(FeModel model, ReadOnlySpan<int> nodes, Span<double> k)
    {
        int size = 6 * nodes.Length;
        for (int first = 0; first < size; first += 3)
        {
            if (model.Nodes[nodes[first / 6]].Axes == 0) continue;
            var axes = model.AxesOf(nodes[first / 6]);
            for (int row = 0; row < size; row++) axes.ToLocal(Vec3.At(k, size * row + first)).CopyTo(k, size * row + first);
            for (int at = size * first; at < size * (first + 1); at++)
                (k[at], k[at + size], k[at + 2 * size]) = axes.ToLocal(new(k[at], k[at + size], k[at + 2 * size]));
        }
    }
}
