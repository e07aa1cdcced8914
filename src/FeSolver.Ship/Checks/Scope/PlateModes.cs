using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Stability;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Scope;

/// <summary>The ways in which plating can fail that its checks do not examine.</summary>
internal static class PlateModes
{
    /// <summary>A layer with less than this share of the skins' stiffness is a core.</summary>
    private const double CoreShare = 0.1;

    private const string Opening = "the plating beside an opening may buckle, and no elastic analysis has settled that; "
        + "stiffen the opening's edge, or thicken the plating";

    /// <summary>What a ply's failure index leaves out.</summary>
    public static IEnumerable<Omission> OfLaminates(CheckSubject subject, CheckItem item)
    {
        var model = subject.Model;
        foreach (int index in item.Elements.Where(subject.Mesh.IsShell).Select(shell => model.Shells[shell].Section).Distinct())
        {
            if (IsSandwich(model.ShellSections[index]))
            {
                yield return new(item, CheckNames.CoreShear, "the shear in a sandwich's core is not judged; set it against the core's strength by hand");
                yield return new(item, CheckNames.Wrinkling, "the wrinkling of a sandwich's skins is not examined; check it by hand");
            }
            else if (model.ShellSections[index] is LaminateSection)
            {
                yield return new(item, CheckNames.InterlaminarShear, "the shear between a laminate's plies is not judged; set it against their bond's strength by hand");
            }
        }
    }

    /// <summary>
    /// For each panel that was screened as a whole rectangle but has a free edge. The low estimate sets each shell's principal compression
    /// against the critical stress of an endless outstand, as wide as the unsupported plating that the shell is part of.
    /// </summary>
    public static IEnumerable<BucklingMode> AtOpenings(CheckSubject subject, CheckItem item)
    {
        var mesh = subject.Mesh;
        foreach (var panel in item.Panels.Where(panel => panel is { HasFreeEdge: true, IsCurved: false } && item.Material != null))
        {
            var held = UnsupportedWidths.HeldSides(mesh, panel.Shells);
            if (held.Count == 0 || (panel.LongSidesHeld + panel.ShortSidesHeld < 4 && !HasHole(mesh, panel))) continue;

            double[] critical = [.. panel.Shells.Zip(UnsupportedWidths.Of(mesh, panel.Shells, held), (shell, width) =>
                CriticalStress.OfOutstand(item.Material!.Elastic.Shear, ShellGeometry.Thickness(mesh.Model, shell) / width))];
            yield return new(CheckNames.OpeningBuckling, Opening,
                result => panel.Shells.Zip(critical, (shell, stress) => MeshAllowance.Compression(result.ShellStresses[shell].Membrane) * subject.Megapascal / stress).Max())
            {
                Compression = result => StabilityResult.Compression(subject, result, panel.Shells),
            };
        }
    }

    // Euler's formula: the nodes, sides and shells of a patch without a hole sum to one.
    private static bool HasHole(MeshTopology mesh, PanelShape panel)
    {
        int nodes = panel.Shells.SelectMany(mesh.Nodes).Distinct().Count();
        int sides = panel.Shells.SelectMany(shell => Enumerable.Range(0, mesh.CornerCount(shell)), (shell, side) => (From: mesh.Node(shell, side), To: mesh.Node(shell, side + 1)))
            .Select(side => (Math.Min(side.From, side.To), Math.Max(side.From, side.To))).Distinct().Count();
        return nodes - sides + panel.Shells.Length < 1;
    }

    private static bool IsSandwich(ShellSection section)
    {
        static double Stiffness(Ply ply) => Math.Max(ply.Material.Q11, ply.Material.Q22);
        return section switch
        {
            LaminateSection { Plies: var plies } => plies.Min(Stiffness) < CoreShare * plies.Max(Stiffness) && plies.Length > 2,
            PlateSection { Membrane: { } skins, TransverseShear: { Shear1Z: > 0 } core } => core.Shear1Z < CoreShare * skins.Q33,
            _ => false,
        };
    }
}
