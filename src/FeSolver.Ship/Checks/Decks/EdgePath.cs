using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Decks;

/// <summary>The shortest way between two nodes along the sides of elements, so that a named span may be cambered or curved.</summary>
internal static class EdgePath
{
    /// <summary>Found by A*; null if there is none within <paramref name="longest"/>.</summary>
    public static int[]? Between(MeshTopology mesh, int from, int to, double longest)
    {
        Dictionary<int, (double Length, int Before)> reached = new() { [from] = (0, -1) };
        PriorityQueue<int, double> queue = new([(from, 0)]);
        while (queue.TryDequeue(out int node, out double estimate) && estimate <= longest)
        {
            if (node == to)
            {
                List<int> path = [];
                for (; node >= 0; node = reached[node].Before) path.Add(node);
                path.Reverse();
                return [.. path];
            }

            foreach (int element in mesh.Around(node))
            {
                for (int side = 0; side < mesh.CornerCount(element); side++)
                {
                    int a = mesh.Node(element, side), b = mesh.Node(element, side + 1), next = a == node ? b : a;
                    double length = reached[node].Length + mesh.Position(a).DistanceTo(mesh.Position(b));
                    if ((a != node && b != node) || (reached.TryGetValue(next, out var known) && known.Length <= length)) continue;
                    reached[next] = (length, node);
                    queue.Enqueue(next, length + mesh.Position(next).DistanceTo(mesh.Position(to)));
                }
            }
        }

        return null;
    }
}
