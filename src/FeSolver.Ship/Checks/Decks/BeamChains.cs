using FeSolver.Ship.LoadPaths;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>Joins a deck's beam elements end to end into members.</summary>
internal static class BeamChains
{
    /// <summary>The cosine of 20 degrees. A member runs on through a gentler kink, and through any where its section stays on plating.</summary>
    private const double Straight = Tolerances.Smooth;

    /// <param name="beams">Those that may be joined to each other.</param>
    public static IEnumerable<BeamChain> Of(MeshTopology mesh, int[] beams, Role rank)
    {
        var open = beams.ToHashSet();
        foreach (int seed in beams)
        {
            if (!open.Remove(seed)) continue;
            List<int> nodes = [mesh.Node(seed, 1), mesh.Node(seed, 0)], chain = [seed];
            Extend(mesh, nodes, chain, open);
            nodes.Reverse();
            chain.Reverse();
            Extend(mesh, nodes, chain, open);
            yield return new([.. nodes], [.. chain], rank);
        }
    }

    /// <summary>The unit vector along a beam from one of its nodes.</summary>
    public static Vec3 Away(MeshTopology mesh, int beam, int node) => (mesh.Position(FarEnd(mesh, beam, node)) - mesh.Position(node)).Unit;

    private static int FarEnd(MeshTopology mesh, int beam, int node) => mesh.Node(beam, mesh.Node(beam, 0) == node ? 1 : 0);

    private static void Extend(MeshTopology mesh, List<int> nodes, List<int> chain, HashSet<int> open)
    {
        while (Next(mesh, nodes[^1], chain[^1], open) is >= 0 and var next)
        {
            open.Remove(next);
            chain.Add(next);
            nodes.Add(FarEnd(mesh, next, nodes[^1]));
        }
    }

    private static int Next(MeshTopology mesh, int node, int last, HashSet<int> open)
    {
        int[] others = Array.FindAll(mesh.Around(node).ToArray(), other => other != last && !mesh.IsShell(other));
        double Cosine(int other) => -Away(mesh, last, node).Dot(Away(mesh, other, node));
        int straightest = others.Where(open.Contains).OrderByDescending(Cosine).FirstOrDefault(-1);
        if (straightest >= 0 && Cosine(straightest) > Straight) return straightest;

        // Over a knuckle the member turns with its plating.
        bool TurnsWithPlating(int other) => mesh.PlatingOf(last) is >= 0 and var here && mesh.PlatingOf(other) is >= 0 and var there && !mesh.AreSmooth(here, there);
        int[] alike = Array.FindAll(others, other => mesh.Beam(other).Section == mesh.Beam(last).Section);
        return alike is [var only] && open.Contains(only) && TurnsWithPlating(only) ? only : -1;
    }
}
