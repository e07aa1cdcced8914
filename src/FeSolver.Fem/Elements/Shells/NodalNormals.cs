using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>
/// The normals of the smooth surfaces through each node, whichever way their shells are wound. Surfaces that meet at a
/// fold keep a normal each. Flat ones, which are most of a ship, store nothing.
/// </summary>
internal sealed class NodalNormals
{
    // The cosine of 20.1 degrees: a fold of just 20 must not fall either way by rounding.
    public const double Smooth = 0.93909425209;

    // The square of the sine below which two shells are in one plane.
    private const double Flat = 1e-20;

    private const int ChunkShift = 12;

    private readonly Vec3[][] chunks;

    // For each node, where its normals end within its chunk.
    private readonly int[] ends;

    public NodalNormals(FeModel model, NodeAdjacency around, int threads)
    {
        ends = new int[model.Nodes.Length];
        chunks = new Vec3[(ends.Length >> ChunkShift) + 1][];
        Parallel.For(0, chunks.Length, new() { MaxDegreeOfParallelism = Math.Max(1, threads) }, chunk =>
        {
            List<Vec3> found = [];
            List<Facet> facets = [];
            for (int node = chunk << ChunkShift; node < Math.Min(ends.Length, (chunk + 1) << ChunkShift); node++)
            {
                AddNormals(model, node, around[node], facets, found);
                ends[node] = found.Count;
            }

            chunks[chunk] = [.. found];
        });
    }

    /// <summary>The surface's normal at each corner of a shell, on the side of the shell's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Corners At(in Shell shell, Vec3 own)
    {
        var first = At(shell.A, own);
        return new(first, At(shell.B, own), At(shell.C, own), shell.D < 0 ? first : At(shell.D, own), shell.CornerCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddNormals(FeModel model, int node, ReadOnlySpan<int> shells, List<Facet> scratch, List<Vec3> found)
    {
        CollectionsMarshal.SetCount(scratch, shells.Length);
        var facets = CollectionsMarshal.AsSpan(scratch);
        for (int i = 0; i < facets.Length; i++) facets[i] = new(shells[i], Corners.Of(model, shells[i]).AreaVector.Unit);
        while (facets.Length > 1)
        {
            int count = GatherSurface(facets, out bool curved);
            if (curved) found.Add(MeanNormal(model, node, facets[..count]));
            facets = facets[count..];
        }
    }

    /// <summary>Brings to the front, turned the same way, the facets that the first reaches without crossing a fold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int GatherSurface(Span<Facet> facets, out bool curved)
    {
        curved = false;
        int count = 1;
        for (int reached = 0; reached < count; reached++)
        {
            for (int other = count; other < facets.Length; other++)
            {
                var facet = facets[other];
                double cos = facet.Normal.Dot(facets[reached].Normal);
                if (!(Math.Abs(cos) >= Smooth)) continue;
                var sin = facet.Normal.Cross(facets[reached].Normal);
                curved |= sin.Dot(sin) > Flat;
                facets[other] = facets[count];
                facets[count++] = cos > 0 ? facet : facet with { Normal = -facet.Normal };
            }
        }

        return count;
    }

    // Weighted by the angle at the node, so that splitting a shell in two changes nothing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vec3 MeanNormal(FeModel model, int node, ReadOnlySpan<Facet> facets)
    {
        Vec3 sum = default;
        foreach (var facet in facets)
        {
            int corner = 0;
            while (model.Shells[facet.Shell][corner] != node) corner++;
            var corners = Corners.Of(model, facet.Shell);
            sum += facet.Normal * corners.AngleAt(corner, corners.AreaVector.Unit);
        }

        return sum.Unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vec3 At(int node, Vec3 own)
    {
        var nearest = own;
        double best = Smooth;
        for (int i = (node & ((1 << ChunkShift) - 1)) == 0 ? 0 : ends[node - 1]; i < ends[node]; i++)
        {
            var normal = chunks[node >> ChunkShift][i];
            double cos = normal.Dot(own);
            if (Math.Abs(cos) > best) (best, nearest) = (Math.Abs(cos), cos > 0 ? normal : -normal);
        }

        return nearest;
    }

    private readonly record struct Facet(int Shell, Vec3 Normal);
}
