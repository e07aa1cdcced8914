namespace FeSolver.Fem.Assembly;

/// <summary>
/// An element on a node that depends on thousands of others would join them all in one dense block. An exact change of
/// unknowns avoids that: in each small patch of those nodes, up to six unknowns come to stand for the patch's share of the
/// sums. Patches of such unknowns are treated likewise, until the sums are short.
/// </summary>
internal sealed class LongRows(FeModel model, Dictionary<int, Term[]> rows, byte[] held)
{
    private const int PatchNodes = 80;

    // Of a row's largest factor in a patch. What is left below this is rounding.
    private const double Rounding = 1e-13;

    // The unknowns of rows that were shortened. Changing one would lengthen its rows again.
    private readonly HashSet<int> settled = [];

    /// <param name="freedoms">The freedoms that one tie makes dependent.</param>
    public void Shorten(int[] freedoms)
    {
        if (freedoms.Sum(freedom => rows[freedom].Length) <= PatchNodes) return;
        var nodes = OpenUnknowns(freedoms);
        if (nodes.Length <= PatchNodes) return;
        for (bool inMesh = true; nodes.Length > PatchNodes; (nodes, inMesh) = (OpenUnknowns(freedoms), false))
        {
            var sums = Array.ConvertAll(freedoms, freedom => rows[freedom].ToDictionary(term => term.Freedom, term => term.Factor));
            Dictionary<int, Term[]> changes = [];
            foreach (var patch in Patches(nodes)) Change([.. patch.SelectMany(unknowns => unknowns)], inMesh, sums, changes);

            foreach (int freedom in freedoms) rows.Remove(freedom);
            var affected = rows.Where(row => Array.Exists(row.Value, term => changes.ContainsKey(term.Freedom))).ToList();
            foreach (var (freedom, terms) in affected) rows[freedom] = Elimination.Substitute(terms, changes);
            foreach (var (unknown, terms) in changes) rows.TryAdd(unknown, terms);
            foreach (var (freedom, sum) in freedoms.Zip(sums)) rows[freedom] = [.. sum.Select(term => new Term(term.Key, term.Value)).OrderBy(term => term.Freedom)];
        }

        settled.UnionWith(nodes.SelectMany(unknowns => unknowns));
    }

    /// <summary>
    /// Gauss-Jordan elimination on one patch. Pivots are large, which keeps the new factors small, and in a patch of the mesh
    /// itself they lie inside it, so that few elements touch those of two patches and join them.
    /// </summary>
    private void Change(int[] unknowns, bool inMesh, Dictionary<int, double>[] sums, Dictionary<int, Term[]> changes)
    {
        Vec3[] points = Array.ConvertAll(unknowns, unknown => model.Nodes[unknown / 6].Position);
        var middle = points.Aggregate((a, b) => a + b) / points.Length;
        double radius = Math.Max(points.Max(middle.DistanceTo), double.Epsilon);
        double[] inwardness = Array.ConvertAll(points, point => !inMesh ? 1 : 1 / (1 + 4 * Math.Pow(middle.DistanceTo(point) / radius, 2)));
        List<double[]> left = [], reduced = [];
        foreach (var sum in sums)
        {
            double[] row = Array.ConvertAll(unknowns, sum.GetValueOrDefault);
            double largest = row.Max(Math.Abs);
            if (largest > 0) left.Add(Array.ConvertAll(row, factor => factor / largest));
        }

        List<int> pivots = [];
        while (left.MaxBy(row => row.Max(Math.Abs)) is { } best && best.Max(Math.Abs) > Rounding)
        {
            left.Remove(best);
            int pivot = Enumerable.Range(0, best.Length).MaxBy(i => Math.Abs(best[i]) * inwardness[i]);
            double[] unit = Array.ConvertAll(best, factor => factor / best[pivot]);
            foreach (double[] row in left.Concat(reduced))
            {
                double factor = row[pivot];
                for (int i = 0; i < row.Length; i++) row[i] -= factor * unit[i];
            }

            reduced.Add(unit);
            pivots.Add(pivot);
        }

        foreach (var (pivot, row) in pivots.Zip(reduced))
            changes[unknowns[pivot]] = [.. unknowns.Select((unknown, i) => new Term(unknown, i == pivot ? 1 : -row[i])).Where(term => term.Factor != 0)];
        foreach (int unknown in unknowns.Where(unknown => !changes.ContainsKey(unknown)))
        {
            foreach (var sum in sums) sum.Remove(unknown);
        }
    }

    /// <summary>The unknowns of the rows that may be changed, node by node.</summary>
    private int[][] OpenUnknowns(int[] freedoms) =>
    [
        .. freedoms.SelectMany(freedom => rows[freedom]).Select(term => term.Freedom).Distinct()
            .Where(unknown => !Elimination.Has(held, unknown) && !settled.Contains(unknown))
            .Order().GroupBy(unknown => unknown / 6).Select(node => node.ToArray()),
    ];

    // Neighbours in space, so that a patch joins no distant parts of the mesh.
    private IEnumerable<int[][]> Patches(int[][] nodes)
    {
        if (nodes.Length <= PatchNodes) return [nodes];
        double Along(int[] node, int axis) => model.Nodes[node[0] / 6].Position[axis];
        int longest = Enumerable.Range(0, 3).MaxBy(axis => nodes.Max(node => Along(node, axis)) - nodes.Min(node => Along(node, axis)));
        int[][] sorted = [.. nodes.OrderBy(node => Along(node, longest))];
        return Patches(sorted[..(sorted.Length / 2)]).Concat(Patches(sorted[(sorted.Length / 2)..]));
    }
}
