using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>The cells of one face in its plane, while their shapes are improved. Points before <paramref name="firstFree"/> stay put.</summary>
/// <param name="corners">Four for each cell, the last -1 for a triangle.</param>
internal sealed class FlatMesh(Vec2[] points, int firstFree, List<int> corners)
{
    // A cell's strain below which it is left alone: corners within about 10 degrees of square.
    private const double Settled = 0.002;

    private const double Inverted = 1e9;

    public Vec2[] Points => points;

    public List<int> Corners => corners;

    public void Improve()
    {
        Smooth();
        if (SplitBadQuads()) Smooth();
    }

    /// <summary>Zero for a square or an equilateral triangle, and rising steeply as a corner nears the edge of the "poor" band.</summary>
    private double Strain(int a, int b, int c, int d)
    {
        double Corner(int before, int at, int after)
        {
            Vec2 back = points[before] - points[at], on = points[after] - points[at];
            double backSquare = back.Dot(back), onSquare = on.Dot(on), scale = 1 / Math.Sqrt(backSquare * onSquare), sin = on.Cross(back) * scale;
            if (!(sin > 1e-9)) return Inverted;
            double off = back.Dot(on) * scale;
            if (d < 0) off = off > 0.5 ? 1.8 * (off - 0.5) : 0.8 * (0.5 - off);
            double stretch = Math.Max(0, (backSquare + onSquare) * scale - 2.9);
            return off * off * off * off / (sin * sin) + 0.05 * stretch * stretch;
        }

        return d < 0 ? Corner(c, a, b) + Corner(a, b, c) + Corner(b, c, a) : Corner(d, a, b) + Corner(a, b, c) + Corner(b, c, d) + Corner(c, d, a);
    }

    private double Strain(int cell) => Strain(corners[4 * cell], corners[4 * cell + 1], corners[4 * cell + 2], corners[4 * cell + 3]);

    private double Strain(List<int> cells)
    {
        double sum = 0;
        foreach (int cell in cells) sum += Strain(cell);
        return sum;
    }

    // A pattern search on each node of a strained cell. Plain averaging would pull a graded grid out of line.
    private void Smooth()
    {
        List<int>?[]? around = null;
        for (int cell = 0; cell < corners.Count / 4; cell++)
        {
            if (Strain(cell) < Settled) continue;
            for (int k = 4 * cell; k < 4 * cell + 4; k++)
            {
                if (corners[k] >= firstFree) (around ??= new List<int>?[points.Length])[corners[k]] ??= [];
            }
        }

        if (around is null) return;
        for (int k = 0; k < corners.Count; k++)
        {
            if (corners[k] >= firstFree) around[corners[k]]?.Add(k / 4);
        }

        foreach (double share in (ReadOnlySpan<double>)[0.2, 0.15, 0.1, 0.07, 0.04])
        {
            for (int node = firstFree; node < points.Length; node++)
            {
                if (around[node] is { } cells) Nudge(node, cells, share);
            }
        }
    }

    private void Nudge(int node, List<int> cells, double share)
    {
        double least = Strain(cells), reach = double.MaxValue;
        if (least < 4 * Settled) return;
        foreach (int cell in cells)
        {
            for (int k = 4 * cell; k < 4 * cell + 4; k++)
            {
                if (corners[k] >= 0 && corners[k] != node) reach = Math.Min(reach, (points[corners[k]] - points[node]).Length);
            }
        }

        foreach (var way in (ReadOnlySpan<Vec2>)[new(1, 0), new(0, 1)])
        {
            foreach (double sign in (ReadOnlySpan<double>)[1, -1])
            {
                var start = points[node];
                points[node] = start + way * (sign * share * reach);
                if (Strain(cells) is var strain && strain < least * 0.98)
                {
                    least = strain;
                    break;
                }

                points[node] = start;
            }
        }
    }

    private bool SplitBadQuads()
    {
        int count = corners.Count;
        for (int first = 0; first < count; first += 4)
        {
            int a = corners[first], b = corners[first + 1], c = corners[first + 2], d = corners[first + 3];
            if (d < 0 || Strain(a, b, c, d) < 0.8) continue;
            if (Strain(b, c, d, -1) + Strain(d, a, b, -1) < Strain(a, b, c, -1) + Strain(c, d, a, -1)) (a, b, c, d) = (b, c, d, a);
            var whole = Shape(a, b, c, d).Band;
            if (whole <= QualityBand.Poor || Shape(a, b, c, -1).Band >= whole || Shape(c, d, a, -1).Band >= whole) continue;
            if (Strain(a, b, c, -1) + Strain(c, d, a, -1) >= Inverted) continue;
            (corners[first], corners[first + 1], corners[first + 2], corners[first + 3]) = (a, b, c, -1);
            corners.AddRange(c, d, a, -1);
        }

        return corners.Count > count;
    }

    private ShellShape Shape(int a, int b, int c, int d)
    {
        Vec3 At(int node) => new(points[node].X, points[node].Y, 0);
        return d < 0 ? ShellShape.Of(At(a), At(b), At(c)) : ShellShape.Of(At(a), At(b), At(c), At(d));
    }
}
