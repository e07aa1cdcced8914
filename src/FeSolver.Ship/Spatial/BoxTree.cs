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

    /// <summary>Fills <paramref name="found"/> with the indices, in order, of the boxes within a margin of this one.</summary>
    public List<int> Near(Box box, double margin, List<int> found)
    {
        found.Clear();
        Vec3 reach = new(margin, margin, margin);
        if (boxes.Length > 0) Search(1, 0, boxes.Length, new(box.Min - reach, box.Max + reach), found);
        found.Sort();
        return found;
    }

    private void Build(int node, int start, int end, double[] keys)
    {
        Box all = boxes[order[start]], middles = new(all.Min + all.Max, all.Min + all.Max);
        for (int i = start + 1; i < end; i++)
        {
            ref var box = ref boxes[order[i]];
            all = all.Union(box);
            middles = middles.Union(new(box.Min + box.Max, box.Min + box.Max));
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
        if (!bounds[node].Overlaps(box, 0)) return;
        if (end - start > LeafSize)
        {
            Search(2 * node, start, (start + end) / 2, box, found);
            Search(2 * node + 1, (start + end) / 2, end, box, found);
            return;
        }

        for (int i = start; i < end; i++)
        {
            if (boxes[order[i]].Overlaps(box, 0)) found.Add(order[i]);
        }
    }
}
