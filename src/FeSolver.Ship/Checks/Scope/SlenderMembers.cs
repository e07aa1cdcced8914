using FeSolver.Ship.Meshing;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Scope;

/// <summary>A beam element's section keeps its shape, so a member whose web may buckle or trip must be of shells to show it.</summary>
internal static class SlenderMembers
{
    /// <summary>The same structure with the groups of such members as shells; null if it has none.</summary>
    public static ShipStructure? AsShells(FeResults fe, StructureMesh mesh, ParallelOptions parallel)
    {
        var (subject, structure) = (fe.Subject, mesh.Structure);
        var modes = new MemberModes(subject, parallel);
        bool IsSlender(int span)
        {
            int index = structure.Panels.Length + span;
            var item = subject.Items[index];
            if (item is not { Gap: null, Profile.Shape: not ProfileShape.Tube } || Array.Exists(item.Elements, subject.Mesh.IsShell)) return false;
            var judging = fe.Solution.Cases.Where((_, at) => subject.Scopes[at].Rank is not { } rank || rank == item.Role);
            return modes.Of(index).Any(mode => mode.Check is CheckNames.Tripping or CheckNames.LocalBuckling && judging.Any(result => mode.Share(result) > 1));
        }

        var isSlender = new bool[structure.Spans.Length];
        Parallel.For(0, isSlender.Length, parallel, span => isSlender[span] = IsSlender(span));
        var groups = structure.Spans.Where((_, span) => isSlender[span]).Select(span => structure.Members[span.Member].Group).ToHashSet();
        Member Meshed(Member member) => groups.Contains(member.Group) ? member with { Group = member.Group with { Elements = MemberElements.Shell } } : member;
        return groups.Count == 0 ? null : structure with { Members = Array.ConvertAll(structure.Members, Meshed) };
    }
}
