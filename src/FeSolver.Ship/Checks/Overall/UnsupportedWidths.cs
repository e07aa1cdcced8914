using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Overall;

/// <summary>How far plating of any shape reaches from its supports.</summary>
internal static class UnsupportedWidths
{
    /// <summary>This many circles follow a panel's shape closely enough, however fine its mesh.</summary>
    private const int MostCircles = 2000;

    public static List<Segment> HeldSides(MeshTopology mesh, int[] shells) =>
    [
        .. from shell in shells
           from side in Enumerable.Range(0, mesh.CornerCount(shell))
           where mesh.IsHeldSide(shell, side)
           select new Segment(mesh.Position(mesh.Node(shell, side)), mesh.Position(mesh.Node(shell, side + 1))),
    ];

    /// <summary>For each shell, the radius of the largest circle that holds it, is centred on the plating and reaches just to a support.</summary>
    /// <param name="held">Not empty.</param>
    public static IEnumerable<double> Of(MeshTopology mesh, int[] shells, List<Segment> held)
    {
        var radii = shells.SelectMany(mesh.Nodes).Distinct().ToDictionary(node => node, node => held.Min(edge => edge.DistanceTo(mesh.Position(node))));
        int stride = 1 + radii.Count / MostCircles;
        var circles = radii.OrderByDescending(node => node.Value).Where((_, rank) => rank % stride == 0)
            .Select(node => (Centre: mesh.Position(node.Key), Radius: node.Value)).ToList();
        foreach (int shell in shells)
        {
            var centre = mesh.Centre(shell);
            double own = Math.Max(mesh.Nodes(shell).Max(node => radii[node]), held.Min(edge => edge.DistanceTo(centre)));
            yield return Math.Max(own, circles.Find(circle => circle.Centre.DistanceTo(centre) <= circle.Radius).Radius);
        }
    }

    /// <summary>Divides shells into the walls that lie between folds, members and supports, such as webs and flanges.</summary>
    public static IEnumerable<int[]> Walls(MeshTopology mesh, int[] shells)
    {
        var open = shells.ToHashSet();
        foreach (int seed in shells.Where(open.Remove))
        {
            List<int> wall = [seed];
            for (int next = 0; next < wall.Count; next++)
            {
                int shell = wall[next];
                foreach (int side in Enumerable.Range(0, mesh.CornerCount(shell)).Where(side => !mesh.IsHeldSide(shell, side)))
                {
                    int[] around = mesh.Around(mesh.Node(shell, side)).ToArray();
                    wall.AddRange(around.Where(other => mesh.Touches(other, mesh.Node(shell, side + 1)) && open.Remove(other)));
                }
            }

            yield return [.. wall];
        }
    }
}
