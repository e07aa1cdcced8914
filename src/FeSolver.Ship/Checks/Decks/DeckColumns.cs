using FeSolver.Fem.Elements.Beams;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>Cuts a deck's pillars into columns wherever something joins them.</summary>
internal static class DeckColumns
{
    public static IEnumerable<SpanLine> Of(MeshTopology mesh, DeckPart part)
    {
        foreach (var chain in BeamChains.Of(mesh, Array.FindAll(part.Elements, element => !mesh.IsShell(element)), Role.Pillar))
        {
            var (nodes, beams, _) = chain;
            var axes = BeamGeometry.Of(mesh.Model, beams[0] - mesh.ShellCount).Axes;

            // A plane frame is held out of its plane at every node, which says nothing about supports.
            Vec3[] ways = Array.FindAll([axes.Y, axes.Z], way => nodes.Length == 2 || !Array.TrueForAll(nodes, node => mesh.Holds(node, way)));
            bool IsHeld(int at)
            {
                bool isEnd = at == 0 || at == beams.Length;
                return ways.Length == 0 || ways.Count(way => mesh.Holds(nodes[at], way)) >= (isEnd ? 1 : ways.Length)
                    || (isEnd && mesh.IsLinked(nodes[at])) || mesh.Around(nodes[at]).Length > (isEnd ? 1 : 2);
            }

            for (int start = 0, end = 1; end < nodes.Length; end++)
            {
                if (end < beams.Length && !IsHeld(end)) continue;
                yield return SpanLine.Between(mesh, nodes[start..(end + 1)], IsHeld(start), IsHeld(end)) with { Elements = beams[start..end] };
                start = end;
            }
        }
    }
}
