using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Vibration;

/// <summary>Plating of one plate between primary members, other plates and supports, such as "upper deck bay 7".</summary>
internal sealed record DeckBay(string Part, string Name, int[] Shells, int[] Nodes, Vec3 Centre)
{
    /// <summary>The bays of these parts, numbered in each from aft and then from starboard.</summary>
    public static DeckBay[] Of(CheckSubject subject, IEnumerable<PlatedPart> parts)
    {
        var mesh = subject.Mesh;
        var roles = new Role?[mesh.Count];
        foreach (var item in subject.Items)
        {
            foreach (int element in item.Elements) roles[element] = item.Role;
        }

        var sets = new DisjointSets(mesh.ShellCount);
        List<DeckBay> bays = [];
        foreach (var plate in parts.GroupBy(part => part.Name))
        {
            var shells = plate.SelectMany(part => part.Shells).ToHashSet();
            foreach (int shell in shells)
            {
                for (int side = 0; side < mesh.CornerCount(shell); side++)
                {
                    int[] along = Along(mesh, shell, side);
                    if (IsBoundary(mesh, roles, shell, side, along)) continue;
                    foreach (int other in along.Where(shells.Contains)) sets.Union(shell, other);
                }
            }

            var found = shells.Order().GroupBy(sets.Find).Select(group => Of(mesh, plate.Key, [.. group]))
                .OrderBy(bay => Math.Round(bay.Centre.X * subject.Millimetre)).ThenBy(bay => bay.Centre.Y);
            bays.AddRange(found.Select((bay, index) => bay with { Name = FormattableString.Invariant($"{plate.Key} bay {index + 1}") }));
        }

        return [.. bays];
    }

    private static DeckBay Of(MeshTopology mesh, string part, int[] shells)
    {
        var moment = shells.Aggregate(Vec3.Zero, (sum, shell) => sum + mesh.Centre(shell) * mesh.Area(shell));
        return new(part, part, shells, [.. shells.SelectMany(mesh.Nodes).Distinct()], moment / shells.Sum(mesh.Area));
    }

    /// <summary>The other elements that run along a shell's side.</summary>
    private static int[] Along(MeshTopology mesh, int shell, int side) =>
        Array.FindAll(mesh.Around(mesh.Node(shell, side)).ToArray(), other => other != shell && mesh.Touches(other, mesh.Node(shell, side + 1)));

    private static bool IsBoundary(MeshTopology mesh, Role?[] roles, int shell, int side, int[] along)
    {
        bool IsWall(int other) => roles[other] == Role.Plating && mesh.IsShell(other) && !mesh.AreSmooth(shell, other);
        bool IsSupported(int node) => mesh.Holds(node, mesh.Normal(shell));
        if (Array.Exists(along, other => roles[other] == Role.Primary || IsWall(other))) return true;

        // Plating that is held all over is one bay, and not one for each shell.
        bool isHeldAllOver = along.Append(shell).SelectMany(mesh.Nodes).All(IsSupported);
        return IsSupported(mesh.Node(shell, side)) && IsSupported(mesh.Node(shell, side + 1)) && !isHeldAllOver;
    }
}
