using System.Collections.Concurrent;
using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Meshing;

/// <summary>A side, between two nodes, that belongs to one shell only. All three are indices.</summary>
internal readonly record struct FreeEdge(int A, int B, int Shell);

/// <summary>How well shaped a model's shells are, and where they end.</summary>
/// <param name="Bands">One for each shell.</param>
internal sealed record MeshQuality(QualityBand[] Bands, int Quads, FreeEdge[] FreeEdges)
{
    /// <summary>0 to 1; one for a model without shells.</summary>
    public double QuadShare => Bands.Length == 0 ? 1 : (double)Quads / Bands.Length;

    public static MeshQuality Of(FeModel model, ParallelOptions parallel)
    {
        var bands = new QualityBand[model.Shells.Length];
        if (bands.Length == 0) return new(bands, 0, []);
        Parallel.ForEach(Partitioner.Create(0, bands.Length), parallel, range =>
        {
            for (int shell = range.Item1; shell < range.Item2; shell++) bands[shell] = ShellShape.Of(model, shell).Band;
        });
        return new(bands, model.Shells.Count(shell => shell.D >= 0), FreeEdgesOf(model));
    }

    public int Count(QualityBand band) => System.Runtime.InteropServices.MemoryMarshal.AsBytes(Bands.AsSpan()).Count((byte)band);

    /// <summary>0 to 1; zero for a model without shells.</summary>
    public double Share(QualityBand band) => (double)Count(band) / Math.Max(1, Bands.Length);

    private static FreeEdge[] FreeEdgesOf(FeModel model)
    {
        var around = new NodeAdjacency(model.Nodes.Length, model.Shells.Length, (index, buffer) => model.Shells[index].Nodes(buffer));
        List<FreeEdge> free = [];
        for (int index = 0; index < model.Shells.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            for (int corner = 0, a = shell[shell.CornerCount - 1]; corner < shell.CornerCount; a = shell[corner++])
            {
                bool shared = false;
                foreach (int other in around[a]) shared = shared || (other != index && HasSide(model.Shells[other], a, shell[corner]));
                if (!shared) free.Add(new(a, shell[corner], index));
            }
        }

        return [.. free];
    }

    private static bool HasSide(in Shell shell, int a, int b)
    {
        for (int corner = 0, before = shell[shell.CornerCount - 1]; corner < shell.CornerCount; before = shell[corner++])
        {
            if ((before == a && shell[corner] == b) || (before == b && shell[corner] == a)) return true;
        }

        return false;
    }
}
