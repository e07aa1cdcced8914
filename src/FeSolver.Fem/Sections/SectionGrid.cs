namespace FeSolver.Fem.Sections;

/// <summary>
/// Nine-node cells on a grid through a cross-section's corners, fine near them. A cell that a sloping edge cuts is
/// integrated over its material alone: the finite cell method of Parvizian, Duester and Rank (2007).
/// </summary>
internal sealed class SectionGrid
{
    private static readonly (double At, double Weight)[] Gauss =
    [
        (0.0694318442029737, 0.1739274225687269), (0.3300094782075719, 0.3260725774312731),
        (0.6699905217924281, 0.3260725774312731), (0.9305681557970263, 0.1739274225687269),
    ];

    public SectionGrid(SectionOutline outline)
    {
        var edges = outline.Edges.ToArray();
        double wall = 2 * outline.Area / edges.Sum(edge => double.Hypot(edge.To.Y - edge.From.Y, edge.To.Z - edge.From.Z));
        double[] ys = Lines([.. edges.Select(edge => (edge.From.Y, edge.To.Y))], wall);
        double[] zs = Lines([.. edges.Select(edge => (edge.From.Z, edge.To.Z))], wall);
        int columns = 2 * zs.Length - 1;
        for (int row = 0; row + 1 < ys.Length; row++)
        {
            var band = Array.ConvertAll(outline.Loops, loop => SectionOutline.Clip(loop, true, ys[row], ys[row + 1]));
            for (int column = 0; column + 1 < zs.Length; column++)
            {
                SectionPoint low = new(ys[row], zs[column]), size = new SectionPoint(ys[row + 1], zs[column + 1]) - low;
                var points = Quadrature(Array.ConvertAll(band, loop => SectionOutline.Clip(loop, false, low.Z, zs[column + 1])), low, size);
                if (points.Count == 0) continue;
                int[] nodes = new int[9];
                for (int k = 0; k < 9; k++) nodes[k] = (2 * row + k / 3) * columns + 2 * column + k % 3;
                Cells.Add(new(low, size, nodes, points));
            }
        }
        NodeCount = Renumber(columns * (2 * ys.Length - 1));
    }

    public List<Cell> Cells { get; } = [];

    public int NodeCount { get; }

    private int Renumber(int gridNodes)
    {
        int[] number = new int[gridNodes];
        foreach (var cell in Cells) foreach (int node in cell.Nodes) number[node] = 1;
        int count = 0;
        for (int node = 0; node < gridNodes; node++) if (number[node] == 1) number[node] = count++;
        foreach (var cell in Cells) for (int k = 0; k < 9; k++) cell.Nodes[k] = number[cell.Nodes[k]];
        return count;
    }

    /// <summary>Grid lines along one axis, from the ends of each edge on that axis.</summary>
    private static double[] Lines((double From, double To)[] edges, double wall)
    {
        double low = edges.Min(edge => edge.From), high = edges.Max(edge => edge.From);
        List<double> breaks = [low, high];
        void Add(double at, double gap)
        {
            if (breaks.TrueForAll(other => Math.Abs(other - at) > gap)) breaks.Add(at);
        }
        foreach (var (from, to) in edges) if (Math.Abs(from - to) < 1e-9 * wall) Add(from, 1e-6 * wall);
        foreach (var (from, _) in edges) Add(from, wall / 3);
        breaks.Sort();

        List<double> lines = [.. breaks];
        for (int k = 1; k < breaks.Count; k++)
        {
            double half = (breaks[k] - breaks[k - 1]) / 2, largest = (high - low) / 12, reach = 0;
            for (double step = Math.Min(wall / 10, largest); reach + 1.4 * step < half; step = Math.Min(3 * step, largest))
            {
                reach += step;
                lines.AddRange(breaks[k - 1] + reach, breaks[k] - reach);
            }
            if (half > wall / 5) lines.Add(breaks[k] - half);
        }
        lines.Sort();
        return [.. lines];
    }

    private static List<(SectionPoint At, double Weight)> Quadrature(SectionPoint[][] loops, SectionPoint low, SectionPoint size)
    {
        List<(SectionPoint, double)> points = [];
        double whole = size.Y * size.Z, filled = loops.Sum(loop => SectionOutline.SignedArea(loop)) / whole;
        if (filled < 1e-7) return points;
        foreach (var (s, weightS) in Gauss)
        {
            foreach (var (t, weightT) in Gauss)
            {
                if (filled > 1 - 1e-9)
                {
                    points.Add((new(low.Y + s * size.Y, low.Z + t * size.Z), weightS * weightT * whole));
                    continue;
                }
                foreach (var loop in loops)
                {
                    for (int k = 2; k < loop.Length; k++)
                    {
                        SectionPoint a = loop[k - 1] - loop[0], b = loop[k] - loop[0];
                        points.Add((loop[0] + (a + (b - a) * t) * s, weightS * weightT * s * a.Cross(b)));
                    }
                }
            }
        }
        return points;
    }

    internal sealed record Cell(SectionPoint Low, SectionPoint Size, int[] Nodes, List<(SectionPoint At, double Weight)> Points)
    {
        public bool Holds(SectionPoint at) => at.Y >= Low.Y && at.Y <= Low.Y + Size.Y && at.Z >= Low.Z && at.Z <= Low.Z + Size.Z;

        /// <summary>The nine shape functions and their slopes along y and z.</summary>
        public void Shapes(SectionPoint at, Span<double> value, Span<double> slopeY, Span<double> slopeZ)
        {
            double s = (at.Y - Low.Y) / Size.Y, t = (at.Z - Low.Z) / Size.Z;
            ReadOnlySpan<double> inY = [(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1), 4 * s - 3, 4 - 8 * s, 4 * s - 1];
            ReadOnlySpan<double> inZ = [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1), 4 * t - 3, 4 - 8 * t, 4 * t - 1];
            for (int k = 0; k < 9; k++)
            {
                value[k] = inY[k / 3] * inZ[k % 3];
                slopeY[k] = inY[3 + k / 3] * inZ[k % 3] / Size.Y;
                slopeZ[k] = inY[k / 3] * inZ[3 + k % 3] / Size.Z;
            }
        }
    }
}
