using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>The shells of one face.</summary>
/// <param name="Inner">The nodes that it adds.</param>
/// <param name="Corners">Four for each shell: a node of the wireframe, -1 for a triangle's fourth, or <see cref="InnerNode"/>.</param>
internal sealed record FaceMesh(Vec3[] Inner, int[] Corners)
{
    /// <summary>Turns an index into <see cref="Inner"/> into a corner, and back.</summary>
    public static int InnerNode(int index) => -2 - index;
}

/// <summary>Fills a four-sided face with rows and columns of quads by transfinite interpolation.</summary>
internal static class MappedGrid
{
    /// <summary>Null unless facing flanks have as many nodes as each other, and in about the same places.</summary>
    public static FaceMesh? Fill(Face face, List<Vec3> nodes)
    {
        if (face.Flanks is not { } flanks) return null;
        int[] bottom = NodesOf(flanks[0]), right = NodesOf(flanks[1]), top = NodesOf(flanks[2]), left = NodesOf(flanks[3]);
        if (bottom.Length != top.Length || right.Length != left.Length) return null;
        Array.Reverse(top);
        Array.Reverse(left);
        double[] low = Shares(bottom, nodes), high = Shares(top, nodes), near = Shares(left, nodes), far = Shares(right, nodes);
        int columns = bottom.Length - 1, rows = left.Length - 1;
        Vec3 a = nodes[bottom[0]], b = nodes[bottom[^1]], c = nodes[top[^1]], d = nodes[top[0]];
        double slimness = a.DistanceTo(b) / a.DistanceTo(d);
        if (Lean(low, high) * slimness > 1 || Lean(near, far) / slimness > 1) return null;

        var inner = new Vec3[(columns - 1) * (rows - 1)];
        for (int row = 1, next = 0; row < rows; row++)
        {
            for (int column = 1; column < columns; column++)
            {
                double du = high[column] - low[column], dv = far[row] - near[row];
                double u = (low[column] + near[row] * du) / (1 - du * dv), v = near[row] + u * dv;
                inner[next++] = Vec3.Lerp(nodes[bottom[column]] - Vec3.Lerp(a, b, u), nodes[top[column]] - Vec3.Lerp(d, c, u), v)
                    + Vec3.Lerp(nodes[left[row]], nodes[right[row]], u);
            }
        }

        int At(int column, int row) => row == 0 ? bottom[column] : row == rows ? top[column] : column == 0 ? left[row]
            : column == columns ? right[row] : FaceMesh.InnerNode((row - 1) * (columns - 1) + column - 1);
        int[] corners = new int[4 * columns * rows];
        for (int row = 0, next = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++, next += 4)
            {
                (corners[next], corners[next + 1]) = (At(column, row), At(column + 1, row));
                (corners[next + 2], corners[next + 3]) = (At(column + 1, row + 1), At(column, row + 1));
            }
        }

        return new(inner, corners);
    }

    private static int[] NodesOf(Side[] flank)
    {
        int[] nodes = new int[flank.Sum(side => side.Steps) + 1];
        int next = 0;
        nodes[0] = flank[0].From;
        foreach (var side in flank)
        {
            for (int step = 1; step <= side.Steps; step++) nodes[++next] = side.Node(step);
        }

        return nodes;
    }

    private static double[] Shares(int[] flank, List<Vec3> nodes)
    {
        double[] shares = new double[flank.Length];
        for (int i = 1; i < flank.Length; i++) shares[i] = shares[i - 1] + nodes[flank[i]].DistanceTo(nodes[flank[i - 1]]);
        for (int i = 1; i < flank.Length; i++) shares[i] /= shares[^1];
        return shares;
    }

    private static double Lean(double[] one, double[] other)
    {
        double most = 0;
        for (int i = 0; i < one.Length; i++) most = Math.Max(most, Math.Abs(one[i] - other[i]));
        return most;
    }
}
