using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>A plate on a plane of symmetry is solved at half its thickness and held flat, but buckles as the whole plate does.</summary>
internal static class WholePlates
{
    /// <summary>The same subject with such plates at their real thickness, and their free edges free. Their stresses need no change.</summary>
    public static CheckSubject Of(CheckSubject subject, ParallelOptions parallel)
    {
        var model = subject.Model;
        var sections = Array.ConvertAll(model.ShellSections, PartsOnPlanes.Whole);
        if (sections.SequenceEqual(model.ShellSections)) return subject;
        bool IsShared(int shell) => sections[model.Shells[shell].Section] != model.ShellSections[model.Shells[shell].Section];

        var mesh = new MeshTopology(model with { ShellSections = sections, Cases = WithoutMirrors(subject.Mesh, IsShared) }).With(subject.Mesh.LooseSides);
        PanelShape Freed(PanelShape panel) =>
            Array.Exists(panel.Shells, IsShared) ? PanelShape.Of(mesh, panel.Shells, (panel.LongSide, panel.ShortSide, panel.Axes.X)) : panel;
        CheckItem[] items = [.. subject.Items.Select(item => item with { Panels = Array.ConvertAll(item.Panels, Freed) })];

        // A strip's mean stress is still weighed by the volumes that were solved.
        var whole = StiffenedStrips.Attach(mesh, items, subject.Millimetre, parallel);
        var judged = items.Zip(whole, (item, real) => item.Strip is { } strip ? item with { Strip = strip with { Strength = real.Strip!.Strength } } : item);
        return subject with { Mesh = mesh, Items = [.. judged] };
    }

    // Where only shared plates meet, the plane's own freedoms hold nothing in the real structure.
    private static LoadCase[] WithoutMirrors(MeshTopology mesh, Func<int, bool> isShared)
    {
        bool IsMirror(Support support)
        {
            int[] shells = Array.FindAll(mesh.Around(support.Node).ToArray(), mesh.IsShell);
            if (shells.Length == 0 || !shells.All(isShared)) return false;
            return (support.Fixed & ~SymmetryPlane.FreedomsOf(Outlines.MainAxis(mesh.Normal(shells[0])))) == 0;
        }

        var freed = mesh.Model.Cases.Select(loadCase => loadCase.Restraints).Distinct().ToDictionary(all => all, all =>
        {
            var mirrored = all.Supports.GroupBy(support => support.Node).Where(node => node.All(IsMirror)).Select(node => node.Key).ToHashSet();
            return new Restraints(Array.FindAll(all.Supports, support => !mirrored.Contains(support.Node)), all.Ties);
        });
        return Array.ConvertAll(mesh.Model.Cases, loadCase => loadCase with { Restraints = freed[loadCase.Restraints] });
    }
}
