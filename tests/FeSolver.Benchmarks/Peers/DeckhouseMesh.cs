using FeSolver.Fem.Geometry;

namespace FeSolver.Benchmarks.Peers;

/// <summary>A <see cref="Deckhouse"/> as quadrilaterals on one lattice. Nodes are counted from zero.</summary>
internal sealed record DeckhouseMesh(Vec3[] Nodes, DeckhouseMesh.Quad[] Quads, int[] Clamped)
{
    public static DeckhouseMesh Of(Deckhouse house)
    {
        var rectangles = house.Rectangles().ToList();
        List<double>[] lines = [.. Enumerable.Range(0, 3).Select(axis => Lattice(rectangles, axis, house.Size))];
        var nodes = new List<Vec3>();
        var numbers = new Dictionary<(int, int, int), int>();
        var quads = new List<Quad>();
        foreach (var (part, (normal, i, j, k)) in Cells(rectangles, lines))
        {
            int Corner(int along, int across)
            {
                var (x, y, z) = normal switch { 0 => (i, j + along, k + across), 1 => (i + across, j, k + along), _ => (i + along, j + across, k) };
                if (numbers.TryAdd((x, y, z), nodes.Count)) nodes.Add(new Vec3(lines[0][x], lines[1][y], lines[2][z]));
                return numbers[(x, y, z)];
            }
            if (part != null) quads.Add(new Quad(part.Value, Corner(0, 0), Corner(1, 0), Corner(1, 1), Corner(0, 1)));
        }
        return new DeckhouseMesh([.. nodes], [.. quads], [.. Enumerable.Range(0, nodes.Count).Where(node => nodes[node].Z == 0)]);
    }

    /// <summary>The same structure turned about z and then about x, so that no plate lies in a coordinate plane.</summary>
    public DeckhouseMesh Turned(double degrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
        Vec3 Turn(Vec3 p)
        {
            double y = sin * p.X + cos * p.Y;
            return new Vec3(cos * p.X - sin * p.Y, cos * y - sin * p.Z, sin * y + cos * p.Z);
        }
        return this with { Nodes = Array.ConvertAll(Nodes, Turn) };
    }

    /// <summary>The same structure with no order in its node and element numbers.</summary>
    public DeckhouseMesh Shuffled(int seed)
    {
        var random = new Random(seed);
        int[] number = [.. Enumerable.Range(0, Nodes.Length)];
        random.Shuffle(number);
        var nodes = new Vec3[Nodes.Length];
        for (int node = 0; node < nodes.Length; node++) nodes[number[node]] = Nodes[node];
        var quads = Array.ConvertAll(Quads, q => new Quad(q.Part, number[q.A], number[q.B], number[q.C], number[q.D]));
        random.Shuffle(quads);
        return new DeckhouseMesh(nodes, quads, Array.ConvertAll(Clamped, node => number[node]));
    }

    /// <summary>Every rectangle's edges along one axis, with the gaps between them divided evenly.</summary>
    private static List<double> Lattice(List<Deckhouse.Rectangle> rectangles, int axis, double size)
    {
        int[] marks = [.. rectangles.SelectMany(r => new[] { r.Low[axis], r.High[axis] }).Distinct().Order()];
        List<double> line = [marks[0]];
        foreach (var (from, to) in marks.Zip(marks.Skip(1)))
        {
            int steps = Math.Max(1, (int)Math.Round((to - from) / size));
            line.AddRange(Enumerable.Range(1, steps).Select(step => from + (double)(to - from) * step / steps));
        }
        return line;
    }

    private static List<(DeckhousePart? Part, (int Normal, int I, int J, int K) Cell)> Cells(List<Deckhouse.Rectangle> rectangles, List<double>[] lines)
    {
        var cells = new List<(DeckhousePart?, (int, int, int, int))>();
        var index = new Dictionary<(int, int, int, int), int>();
        foreach (var rectangle in rectangles)
        {
            int[] low = [.. rectangle.Low.Select((at, axis) => lines[axis].BinarySearch(at))];
            int[] end = [.. rectangle.High.Select((at, axis) => lines[axis].BinarySearch(at))];
            int normal = Enumerable.Range(0, 3).First(axis => low[axis] == end[axis]);
            end[normal]++;
            for (int i = low[0]; i < end[0]; i++)
                for (int j = low[1]; j < end[1]; j++)
                    for (int k = low[2]; k < end[2]; k++)
                    {
                        var cell = (normal, i, j, k);
                        if (index.TryAdd(cell, cells.Count)) cells.Add((rectangle.Part, cell));
                        else cells[index[cell]] = (rectangle.Part, cell);
                    }
        }
        return cells;
    }

    internal readonly record struct Quad(DeckhousePart Part, int A, int B, int C, int D);
}
