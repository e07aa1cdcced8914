using FeSolver.Fem.Elements.Beams;
using FeSolver.Ship.Checks.Items;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>Chains a part's beam elements into members, and cuts these into spans wherever something holds them.</summary>
/// <param name="owners">Each element's part.</param>
internal sealed class SpanFinder(MeshTopology mesh, DeckPart?[] owners)
{
    /// <summary>A member runs on through a kink of less than 30 degrees.</summary>
    private const double Straight = 0.866;

    /// <summary>A member holds one of its own rank that crosses it if it is this many times stiffer.</summary>
    private const double Stiffer = 2;

    public IEnumerable<SpanLine> Of(DeckPart part)
    {
        var open = part.Elements.Where(element => !mesh.IsShell(element)).ToHashSet();
        foreach (int seed in part.Elements)
        {
            if (!open.Remove(seed)) continue;
            List<int> nodes = [mesh.Node(seed, 1), mesh.Node(seed, 0)], beams = [seed];
            Extend(nodes, beams, open);
            nodes.Reverse();
            beams.Reverse();
            Extend(nodes, beams, open);

            var member = beams.ToHashSet();
            var everywhere = Ways(beams[0]).Where(way => nodes.Count > 2 && nodes.TrueForAll(node => mesh.Holds(node, way))).ToList();
            bool[] isHeld = [.. nodes.Select((node, at) => IsHeld(node, beams[Math.Min(at, beams.Count - 1)], at == 0 || at == beams.Count, member, everywhere))];
            for (int start = 0, end = 1; end < nodes.Count; end++)
            {
                if (!isHeld[end] && end < beams.Count) continue;
                yield return SpanLine.Between(mesh, [.. nodes[start..(end + 1)]], isHeld[start], isHeld[end]) with { Elements = [.. beams[start..end]] };
                start = end;
            }
        }
    }

    private void Extend(List<int> nodes, List<int> beams, HashSet<int> open)
    {
        while (true)
        {
            var heading = (mesh.Position(nodes[^1]) - mesh.Position(nodes[^2])).Unit;
            var (best, cosine) = (-1, Straight);
            foreach (int beam in mesh.Around(nodes[^1]))
            {
                if (open.Contains(beam) && Away(beam, nodes[^1]).Dot(heading) is var ahead && ahead > cosine) (best, cosine) = (beam, ahead);
            }

            if (!open.Remove(best)) return;
            beams.Add(best);
            nodes.Add(FarEnd(best, nodes[^1]));
        }
    }

    private int FarEnd(int beam, int node) => mesh.Node(beam, mesh.Node(beam, 0) == node ? 1 : 0);

    private Vec3 Away(int beam, int node) => (mesh.Position(FarEnd(beam, node)) - mesh.Position(node)).Unit;

    private double Rigidity(int beam) => mesh.Model.BeamSections[mesh.Beam(beam).Section] is var section
        ? section.Material.Young * Math.Max(section.Properties.InertiaY, section.Properties.InertiaZ)
        : 0;

    // The ways that a beam can bend: across its plating, or else along either axis of its section.
    private Vec3[] Ways(int beam) => mesh.PlatingOf(beam) is >= 0 and var shell ? [mesh.Normal(shell)]
        : BeamGeometry.Of(mesh.Model, beam - mesh.ShellCount).Axes is var axes ? [axes.Y, axes.Z] : [];

    /// <param name="everywhere">Ways in which every node is held, as in a plane frame, which says nothing about supports.</param>
    private bool IsHeld(int node, int beam, bool isEnd, HashSet<int> member, List<Vec3> everywhere)
    {
        var role = owners[beam]!.Role;
        var ways = Ways(beam).Where(way => !everywhere.Exists(held => Math.Abs(held.Dot(way)) > Straight)).ToList();
        if (ways.Count == 0 || ways.Count(way => mesh.Holds(node, way)) >= (isEnd ? 1 : ways.Count) || (isEnd && mesh.IsLinked(node))) return true;
        if (role != Role.Pillar && ways.Count == 2 && mesh.Holds(node, ways[IsDeepAlongY(beam) ? 0 : 1])) return true;

        var along = Away(beam, node);
        foreach (int other in mesh.Around(node))
        {
            if (!member.Contains(other) && (role == Role.Pillar || Holds(other, node, beam, along, isEnd))) return true;
        }

        return false;
    }

    private bool IsDeepAlongY(int beam) => mesh.Model.BeamSections[mesh.Beam(beam).Section].Properties is var section && section.InertiaZ >= section.InertiaY;

    private bool Holds(int other, int node, int beam, Vec3 along, bool isEnd)
    {
        Role role = owners[beam]!.Role, otherRole = owners[other]?.Role ?? role;
        int plating = mesh.PlatingOf(beam);
        bool isWeakerRank = otherRole == Role.Secondary && role == Role.Primary;
        if (mesh.IsShell(other)) return plating < 0 ? isEnd : !isWeakerRank && !mesh.AreSmooth(plating, other) && !mesh.Touches(other, FarEnd(beam, node));

        var heading = Away(other, node);
        if (otherRole == Role.Pillar || (plating >= 0 && Math.Abs(heading.Dot(mesh.Normal(plating))) > 0.5)) return true;
        if (Math.Abs(heading.Dot(along)) > Straight) return isEnd;
        if (otherRole != role) return !isWeakerRank && otherRole != Role.Plating;
        return isEnd ? Rigidity(other) * Stiffer > Rigidity(beam) || plating < 0 : Rigidity(other) >= Stiffer * Rigidity(beam);
    }
}
