using static FeSolver.Ship.Meshing.Filling.Triangulation;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>Joins triangles into quads, the squarest first, and then shifts pairs along so that lone triangles find each other.</summary>
internal sealed class QuadPairing(Triangulation triangles, List<Vec2> points, int firstFree)
{
    // The cosine of a quad's worst corner: all but square; at most 140 degrees; and what smoothing can still mend.
    private const double Square = 0.05, Usable = 0.766, Mendable = 0.93;

    private const int LongestShift = 3;

    // For each triangle, the half-edge that it shares with its partner, plus one.
    private readonly int[] partner = new int[triangles.Triangles];

    /// <summary>Four vertices for each cell, the last -1 for a triangle.</summary>
    public List<int> Cells()
    {
        List<(double Cost, int Edge)> offers = [];
        for (int pass = 0; pass < 2; pass++)
        {
            for (int edge = 0; edge < 3 * triangles.Triangles; edge++)
            {
                if (!IsOpen(edge) || triangles.Across(edge) < edge) continue;
                double cost = Cost(edge);
                if (cost < Square) Pair(edge);
                else if (pass == 1 && cost < Mendable) offers.Add((cost, edge));
            }
        }

        offers.Sort();
        foreach (var (_, edge) in offers.Where(offer => offer.Cost < Usable && IsOpen(offer.Edge))) Pair(edge);
        for (int depth = 0; depth <= LongestShift; depth++)
        {
            for (int triangle = 0; triangle < partner.Length; triangle++)
            {
                if (partner[triangle] == 0 && triangles.IsInside(triangle)) Shift(triangle, depth, [triangle]);
            }
        }

        List<int> cells = new(2 * partner.Length);
        for (int triangle = 0; triangle < partner.Length; triangle++)
        {
            if (!triangles.IsInside(triangle)) continue;
            int edge = partner[triangle] - 1;
            if (edge < 0) cells.AddRange(triangles.From(3 * triangle), triangles.From(3 * triangle + 1), triangles.From(3 * triangle + 2), -1);
            else if (edge < triangles.Across(edge) && Corners(edge) is var (a, b, c, d)) cells.AddRange(a, b, c, d);
        }

        return cells;
    }

    private bool IsOpen(int edge) =>
        partner[edge / 3] == 0 && triangles.IsInside(edge / 3) && triangles.Across(edge) >= 0 && partner[triangles.Across(edge) / 3] == 0;

    private void Pair(int edge) => (partner[edge / 3], partner[triangles.Across(edge) / 3]) = (edge + 1, triangles.Across(edge) + 1);

    private (int A, int B, int C, int D) Corners(int edge) =>
        (triangles.From(edge), triangles.From(Previous(triangles.Across(edge))), triangles.From(Next(edge)), triangles.From(Previous(edge)));

    private double Cost(int edge)
    {
        var (a, b, c, d) = Corners(edge);
        return Math.Max(Math.Max(Corner(d, a, b), Corner(a, b, c)), Math.Max(Corner(b, c, d), Corner(c, d, a)));
    }

    private double Corner(int before, int at, int after)
    {
        Vec2 back = points[at] - points[before], on = points[after] - points[at];
        double cos = Math.Abs(back.Dot(on)) / Math.Sqrt(back.Dot(back) * on.Dot(on));
        return back.Cross(on) <= 0 || (cos > Usable && Math.Max(at, Math.Max(before, after)) < firstFree) ? 1 : cos;
    }

    /// <summary>Finds a partner for a triangle, taking it from at most <paramref name="depth"/> pairs in turn.</summary>
    private bool Shift(int triangle, int depth, List<int> path)
    {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
        {
            int across = triangles.Across(edge), other = across / 3;
            if (across < 0 || path.Contains(other) || (partner[other] != 0 && depth == 0) || Cost(edge) >= Mendable) continue;
            if (partner[other] != 0)
            {
                int left = triangles.Across(partner[other] - 1) / 3;
                if (Cost(partner[other] - 1) < Square || !Shift(left, depth - 1, [.. path, other, left])) continue;
            }

            Pair(edge);
            return true;
        }

        return false;
    }
}
