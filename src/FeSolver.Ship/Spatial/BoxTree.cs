using FeSolver.Fem.Model;

namespace FeSolver.Ship.Spatial;

/// <summary>Finds the boxes in space that touch a given one. NetTopologySuite's trees are for the plane only.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    private readonly Box[] boxes, bounds;
    private readonly int[] order;

    public BoxTree(Box[] boxes)
    {
        this.boxes = boxes;
        order = [.. Enumerable.Range(0, boxes.Length)];
        bounds = new Box[4 * (boxes.Length / LeafSize + 1)];
        if (boxes.Length > 0) Build(1, 0, boxes.Length, new double[boxes.Length]);
    }

    public static Box Around(params ReadOnlySpan<Vec3> points)
    {
        Box box = new(points[0], points[0]);
        foreach (var point in points) box = Join(box, new(point, point));
        return box;
    }

    /// <summary>The distance between two boxes; zero if they touch.</summary>
    public static double Gap(Box a, Box b) => Highest(Highest(a.Min - b.Max, b.Min - a.Max), Vec3.Zero).Length;

    /// <summary>Fills <paramref name="found"/> with the indices, in order, of the boxes within a margin of this one.</summary>
    public List<int> Near(Box box, double margin, List<int> found)
    {
        found.Clear();
        Vec3 reach = new(margin, margin, margin);
        if (boxes.Length > 0) Search(1, 0, boxes.Length, new(box.Min - reach, box.Max + reach), found);
        found.Sort();
        return found;
    }

    private static Vec3 Highest(Vec3 a, Vec3 b) => new(a.X > b.X ? a.X : b.X, a.Y > b.Y ? a.Y : b.Y, a.Z > b.Z ? a.Z : b.Z);

    private static Box Join(in Box a, in Box b) => new(-Highest(-a.Min, -b.Min), Highest(a.Max, b.Max));

    private static bool Touch(in Box a, in Box b) =>
        a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y && a.Min.Z <= b.Max.Z && b.Min.Z <= a.Max.Z;

    private void Build(int node, int start, int end, double[] keys)
    {
        Box all = boxes[order[start]], middles = new(all.Min + all.Max, all.Min + all.Max);
        for (int i = start + 1; i < end; i++)
        {
            ref var box = ref boxes[order[i]];
            all = Join(all, box);
            middles = Join(middles, new(box.Min + box.Max, box.Min + box.Max));
        }

        bounds[node] = all;
        if (end - start <= LeafSize) return;
        var size = middles.Max - middles.Min;
        int axis = size.X >= size.Y && size.X >= size.Z ? 0 : size.Y >= size.Z ? 1 : 2;
        for (int i = start; i < end; i++) keys[i] = boxes[order[i]].Min[axis] + boxes[order[i]].Max[axis];
        Array.Sort(keys, order, start, end - start);
        Build(2 * node, start, (start + end) / 2, keys);
        Build(2 * node + 1, (start + end) / 2, end, keys);
    }

    private void Search(int node, int start, int end, in Box box, List<int> found)
    {
        if (!Touch(bounds[node], box)) return;
        if (end - start > LeafSize)
        {
            Search(2 * node, start, (start + end) / 2, box, found);
            Search(2 * node + 1, (start + end) / 2, end, box, found);
            return;
        }

        for (int i = start; i < end; i++)
        {
            if (Touch(boxes[order[i]], box)) found.Add(order[i]);
        }
    }
}
