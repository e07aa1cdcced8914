using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>A plate on a plane of symmetry is solved at half its thickness, but buckles as the whole plate does.</summary>
internal static class WholePlates
{
    /// <summary>The same subject with such plates at their real thickness. Their stresses need no change.</summary>
    public static CheckSubject Of(CheckSubject subject, ParallelOptions parallel)
    {
        var sections = Array.ConvertAll(subject.Model.ShellSections, PartsOnPlanes.Whole);
        if (sections.SequenceEqual(subject.Model.ShellSections)) return subject;
        var mesh = new MeshTopology(subject.Model with { ShellSections = sections });
        var whole = StiffenedStrips.Attach(mesh, subject.Items, subject.Millimetre, parallel);

        // A strip's mean stress is still weighed by the volumes that were solved.
        var items = subject.Items.Zip(whole, (item, real) =>
            item.Strip is { } strip ? item with { Strip = strip with { Strength = real.Strip!.Strength } } : item);
        return subject with { Mesh = mesh, Items = [.. items] };
    }
}
