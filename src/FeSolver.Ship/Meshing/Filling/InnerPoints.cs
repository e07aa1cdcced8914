using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>
/// Chooses the nodes within a face, in its grid's axes: rings around arcs, and elsewhere a grid that lines up with the nodes of its
/// straight sides. Points that crowd the outline are left out; some may lie outside the face.
/// </summary>
internal sealed class InnerPoints
{
    // The least distance of a point from the outline, in steps of its own grid.
    private const double Clearance = 0.55;

    private const int MaxRings = 12;

    private readonly Face face;
    private readonly SizeField sizes;
    private readonly Vec2 min, max;
    private readonly double bucket;
    private readonly bool isRefined;
    private readonly List<(Vec2 A, Vec2 B)>?[,] obstacles;
    private readonly HashSet<Vec2> halves = [];

    public InnerPoints(Face face, Func<int, Vec2> flat, SizeField sizes, Vec2 min, Vec2 max)
    {
        (this.face, this.sizes, this.min, this.max, bucket) = (face, sizes, min, max, sizes.Size);
        isRefined = SizeIn(min, max) < sizes.Size;
        obstacles = new List<(Vec2, Vec2)>?[(int)((max.X - min.X) / bucket) + 1, (int)((max.Y - min.Y) / bucket) + 1];
        foreach (var side in face.Sides)
        {
            for (int step = 0; step < side.Steps; step++) Block(flat(side.Node(step)), flat(side.Node(step + 1)));
        }

        foreach (var (vertex, _) in face.Points) Block(flat(vertex), flat(vertex));
        AddRings(flat);
        AddGrid(Lines(0), Lines(1));
    }

    public List<Vec2> Points { get; } = [];

    private double SizeIn(Vec2 low, Vec2 high)
    {
        Vec3 At(double x, double y) => face.Sheet.Surface.ToSpace(face.FromGrid(new(x, y)));
        return sizes.In(Box.Around(At(low.X, low.Y), At(high.X, low.Y), At(high.X, high.Y), At(low.X, high.Y)));
    }

    private int Bucket(double value, int axis) => Math.Clamp((int)((value - min[axis]) / bucket), 0, obstacles.GetLength(axis) - 1);

    private void Block(Vec2 a, Vec2 b)
    {
        double reach = SizeField.Slack * Clearance * bucket;
        for (int i = Bucket(Math.Min(a.X, b.X) - reach, 0), right = Bucket(Math.Max(a.X, b.X) + reach, 0); i <= right; i++)
        {
            for (int j = Bucket(Math.Min(a.Y, b.Y) - reach, 1), top = Bucket(Math.Max(a.Y, b.Y) + reach, 1); j <= top; j++)
                (obstacles[i, j] ??= []).Add((a, b));
        }
    }

    private bool TryAdd(Vec2 point, double stepX, double stepY)
    {
        if (!(point.X > min.X && point.X < max.X && point.Y > min.Y && point.Y < max.Y)) return false;
        if (obstacles[Bucket(point.X, 0), Bucket(point.Y, 1)] is { } near)
        {
            Vec2 Scaled(Vec2 other) => new((other.X - point.X) / stepX, (other.Y - point.Y) / stepY);
            foreach (var (a, b) in near)
            {
                if (default(Vec2).DistanceTo(Scaled(a), Scaled(b)) < Clearance) return false;
            }
        }

        Points.Add(point);
        return true;
    }

    /// <summary>Steps out from each node of an arc by the spacing of its ring, which gives square cells that grow to the mesh size.</summary>
    private void AddRings(Func<int, Vec2> flat)
    {
        List<(Vec2 At, Vec2 Outward, double Spacing, double Spread)> spokes = [];
        foreach (var loop in face.Loops.Where(loop => Array.Exists(loop, side => side.Edge.IsCurved)))
        {
            var steps = loop.SelectMany(side => Enumerable.Range(0, side.Steps).Select(step => (At: flat(side.Node(step)), side.Edge))).ToList();
            for (int i = 0, before = steps.Count - 1; i < steps.Count; before = i++)
            {
                Vec2 back = steps[i].At - steps[before].At, on = steps[(i + 1) % steps.Count].At - steps[i].At;
                bool ends = steps[before].Edge.IsCurved, starts = steps[i].Edge.IsCurved;
                if (!(ends || starts) || back.Unit.Dot(on.Unit) < 0.69) continue;
                var along = ends == starts ? back.Unit + on.Unit : ends ? on : back;
                double spacing = ends == starts ? (back.Length + on.Length) / 2 : (ends ? back : on).Length;
                spokes.Add((steps[i].At, along.Unit.Left, spacing, spacing * steps[starts ? i : before].Edge.Curvature.Length));
            }
        }

        for (int ring = 0; ring < MaxRings; ring++)
        {
            var outer = spokes;
            spokes = [];
            foreach (var (at, outward, spacing, spread) in outer)
            {
                double size = SizeIn(at, at), step = Math.Min(spacing * (1 + spread / 2), size);
                if (ring > 0 && spacing + step * spread > 1.1 * size) continue;
                if (ring > 1 && spacing > 0.8 * size) continue;
                if (!TryAdd(at + outward * step, step, step)) continue;
                Block(at, Points[^1]);
                spokes.Add((Points[^1], outward, spacing + step * spread, spread));
            }
        }
    }

    /// <summary>The grid's lines in one direction. Each stretch takes them from the longest side that runs along it.</summary>
    private double[] Lines(int direction)
    {
        List<double> lines = [];
        List<(double Low, double High)> covered = [];
        double closest = GridLines.MergeDistance(face.Sheet, sizes.Size) * 0.99;
        void Offer(double line, double room)
        {
            int at = lines.BinarySearch(line);
            if (at < 0 && (~at == 0 || line - lines[~at - 1] > room) && (~at == lines.Count || lines[~at] - line > room)) lines.Insert(~at, line);
        }

        Offer(min[direction], closest);
        Offer(max[direction], 0);
        foreach (var point in face.Points) Offer(face.ToGrid(point.At)[direction], closest);
        foreach (var side in face.Sides.Where(side => face.RunsAlong(side, direction))
            .OrderByDescending(side => Math.Round(Math.Abs(face.ToGrid(side.Run.Unit)[direction]), 4)).ThenByDescending(side => side.Edge.Length))
        {
            double a = face.ToGrid(side.Forward ? side.Start : side.End)[direction], b = face.ToGrid(side.Forward ? side.End : side.Start)[direction];
            var (low, high) = (Math.Min(a, b), Math.Max(a, b));
            var overlaps = covered.FindAll(range => range.Low < high + closest && range.High > low - closest);
            foreach (double share in side.Edge.Divisions)
            {
                double line = double.Lerp(a, b, share);
                if (!overlaps.Exists(range => line > range.Low && line < range.High)) Offer(line, closest);
            }

            covered.RemoveAll(overlaps.Contains);
            covered.Add(overlaps.Aggregate((Low: low, High: high), (all, range) => (Math.Min(all.Low, range.Low), Math.Max(all.High, range.High))));
        }

        List<double> filled = [lines[0]];
        for (int i = 1; i < lines.Count; i++)
        {
            int count = sizes.StepsIn(lines[i] - lines[i - 1]);
            for (int k = 1; k <= count; k++) filled.Add(double.Lerp(lines[i - 1], lines[i], (double)k / count));
        }

        return [.. filled];
    }

    // Coarse to fine and to and fro, which keeps the triangulation's walks and flips short.
    private void AddGrid(double[] xs, double[] ys)
    {
        for (int stride = 1 << int.Log2(Math.Max(xs.Length, ys.Length)); stride > 0; stride /= 2)
        {
            int columns = (xs.Length - 2) / stride;
            for (int row = 1, j = stride; j < ys.Length - 1; row++, j += stride)
            {
                for (int k = 1; k <= columns; k++)
                {
                    int column = row % 2 == 0 ? k : columns + 1 - k, i = column * stride;
                    if (row % 2 == 0 && column % 2 == 0) continue;
                    Vec2 point = new(xs[i], ys[j]);
                    double size = isRefined ? SizeIn(point, point) : double.MaxValue;
                    TryAdd(point, Math.Min(size, Math.Min(xs[i] - xs[i - 1], xs[i + 1] - xs[i])),
                        Math.Min(size, Math.Min(ys[j] - ys[j - 1], ys[j + 1] - ys[j])));
                }
            }
        }

        for (int j = 1; isRefined && j < ys.Length; j++)
        {
            for (int i = 1; i < xs.Length; i++) Halve(new(xs[i - 1], ys[j - 1]), new(xs[i], ys[j]));
        }
    }

    private void Halve(Vec2 low, Vec2 high)
    {
        double size = SizeIn(low, high);
        Vec2 middle = (low + high) * 0.5, extent = high - low;
        ReadOnlySpan<double> xs = extent.X > SizeField.Slack * size ? [low.X, middle.X, high.X] : [low.X, high.X];
        ReadOnlySpan<double> ys = extent.Y > SizeField.Slack * size ? [low.Y, middle.Y, high.Y] : [low.Y, high.Y];
        if (xs.Length + ys.Length == 4) return;
        foreach (double y in ys)
        {
            foreach (double x in xs)
            {
                Vec2 point = new(x, y);
                if ((x != middle.X && y != middle.Y) || !halves.Add(point)) continue;
                double here = SizeIn(point, point);
                TryAdd(point, Math.Min(here, xs[1] - xs[0]), Math.Min(here, ys[1] - ys[0]));
            }
        }

        for (int j = 1; j < ys.Length; j++)
        {
            for (int i = 1; i < xs.Length; i++) Halve(new(xs[i - 1], ys[j - 1]), new(xs[i], ys[j]));
        }
    }
}
