using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Model;

/// <summary>The middle and the diagonal of the box round a model: the length that makes moments comparable with forces.</summary>
internal readonly record struct Extent(Vec3 Centre, double Size)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Extent Of(FeModel model)
    {
        Vec3 low = model.Nodes[0].Position, high = low;
        foreach (ref readonly var node in model.Nodes.AsSpan())
        {
            var (x, y, z) = node.Position;
            low = new(Math.Min(low.X, x), Math.Min(low.Y, y), Math.Min(low.Z, z));
            high = new(Math.Max(high.X, x), Math.Max(high.Y, y), Math.Max(high.Z, z));
        }

        return new((low + high) / 2, low == high ? 1 : low.DistanceTo(high));
    }
}
