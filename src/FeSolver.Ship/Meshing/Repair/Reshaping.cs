using FeSolver.Ship.Meshing.Filling;

namespace FeSolver.Ship.Meshing.Repair;

/// <summary>The ways to better a shell without merging nodes.</summary>
internal static class Reshaping
{
    // A smaller gain in score is not worth a change, and would let the repairs go on for long.
    private const double LeastGain = 0.02;

    private static readonly double[] FreeSteps = [0.08, -0.08, 0.25, -0.25], SmallSteps = [0.02, -0.02, 0.06, -0.06];

    /// <summary>Cuts a quad in two, or joins the cell to a neighbour and cuts the two another way.</summary>
    public static bool Recut(MeshEditor editor, int index)
    {
        var mesh = editor.Mesh;
        (double Gain, int[] Old, Cell[] New) best = (LeastGain, [], []);
        foreach (var (old, ring) in Patches(editor, index))
        {
            double before = old.Max(cell => mesh.Score(mesh.Cells[cell]));
            foreach (var cells in Cuts(mesh.Cells[index].Face, ring))
            {
                if (before - cells.Max(mesh.Score) is var gain && gain > best.Gain) best = (gain, old, cells);
            }
        }

        return Replace(editor, best.Old, best.New);
    }

    /// <summary>Puts a new node off the cell's shortest side, and fans cells out from it: the way from a short side to long ones.</summary>
    public static bool Fan(MeshEditor editor, int index)
    {
        var (mesh, cell) = (editor.Mesh, editor.Mesh.Cells[index]);
        var (a, b) = Enumerable.Range(0, cell.Count)
            .Select(k => (A: mesh.Nodes[cell[k]], B: mesh.Nodes[cell.After(k)])).MinBy(side => side.A.DistanceTo(side.B));
        Vec3 inward = mesh.Faces[cell.Face].Sheet.Surface.Normal.Cross(b - a), along = b - a;
        int hub = mesh.Nodes.Count;
        mesh.Nodes.Add(default);
        (double Gain, int[] Old, Cell[] New, Vec3 Hub) best = (LeastGain, [], [], default);
        foreach (var (old, ring) in Patches(editor, index))
        {
            double before = old.Max(other => mesh.Score(mesh.Cells[other]));
            foreach (var (depth, aside) in (ReadOnlySpan<(double, double)>)[(1, 0), (2, 0), (4, 0), (1, 1), (1, -1),
                (2.5, 1.5), (2.5, -1.5), (5, 3), (5, -3)])
            {
                mesh.Nodes[hub] = (a + b) / 2 + inward * depth + along * aside;
                foreach (var cells in Fans(cell.Face, ring, hub))
                {
                    if (Array.TrueForAll(cells, piece => before - mesh.Score(piece) > best.Gain))
                        best = (before - cells.Max(mesh.Score), old, cells, mesh.Nodes[hub]);
                }
            }
        }

        mesh.Nodes[hub] = best.Hub;
        return Replace(editor, best.Old, best.New);
    }

    /// <summary>Divides a side of a cell, and with it every cell that has that side, however they turn out.</summary>
    /// <returns>The new node; null if the side is another cell's diagonal.</returns>
    public static int? Divide(MeshEditor editor, int a, int b, double share)
    {
        var mesh = editor.Mesh;
        int node = editor.Insert(a, b, share);
        foreach (int index in editor.Around(a).Where(index => mesh.Cells[index].Has(b)))
        {
            var cell = mesh.Cells[index];
            int side = Enumerable.Range(0, cell.Count).FirstOrDefault(k => (cell[k], cell.After(k)) == (a, b) || (cell[k], cell.After(k)) == (b, a), -1);
            if (side < 0) return null;
            int[] ring = [node, .. From(cell, side + 1, cell.Count)];
            Replace(editor, [index], Cuts(cell.Face, ring).MinBy(cells => cells.Max(mesh.Score))!);
        }

        return node;
    }

    /// <summary>Moves one of the cell's nodes within its face, or along its line.</summary>
    /// <param name="leeway">The harm that a node may do by leaving its lines, over the cell's size; zero to keep to them.</param>
    public static bool Nudge(MeshEditor editor, int index, double leeway = 0)
    {
        var (mesh, cell) = (editor.Mesh, editor.Mesh.Cells[index]);
        bool moved = false;
        for (int corner = 0; corner < cell.Count; corner++)
        {
            int node = cell[corner];
            if (leeway == 0 && (editor.IsVertex(node) || editor.EdgesOf(node) is [{ IsCurved: true }] or [_, _, ..])) continue;
            var (x, y, _) = mesh.Faces[cell.Face].Sheet.Surface.Axes;
            Vec3[] ways = leeway == 0 && editor.EdgesOf(node) is [var edge] ? [(edge.Line.End - edge.Line.Start).Unit] : [x, y, (x + y).Unit, (x - y).Unit];
            int[] around = editor.Around(node);
            double Worst() => around.Max(other => mesh.Score(mesh.Cells[other]));
            var start = mesh.Nodes[node];
            double reach = Enumerable.Range(0, cell.Count).Max(k => mesh.Nodes[cell[k]].DistanceTo(start));
            var (least, best) = (Worst() - LeastGain, start);
            foreach (var way in ways)
            {
                foreach (double share in leeway == 0 ? FreeSteps : SmallSteps)
                {
                    mesh.Nodes[node] = start;
                    if (leeway > 0 && editor.Harm(node, start + way * (share * reach)) > leeway * reach) continue;
                    mesh.Nodes[node] = start + way * (share * reach);
                    if (Worst() is var worst && worst < least) (least, best) = (worst, mesh.Nodes[node]);
                }
            }

            mesh.Nodes[node] = start;
            if (best == start) continue;
            editor.Move(node, best);
            moved = true;
        }

        return moved;
    }

    private static IEnumerable<int> From(Cell cell, int first, int count) => Enumerable.Range(first, count).Select(k => cell[k % cell.Count]);

    private static bool Replace(MeshEditor editor, int[] old, Cell[] cells)
    {
        for (int i = 0; i < Math.Max(old.Length, cells.Length); i++)
            editor.Set(i < old.Length ? old[i] : editor.Mesh.Cells.Count, i < cells.Length ? cells[i] : Cell.Of(cells[0].Face, []));
        return old.Length > 0;
    }

    /// <summary>The cell alone, and with each neighbour that no line of the structure parts it from; and the nodes around them.</summary>
    private static IEnumerable<(int[] Cells, int[] Ring)> Patches(MeshEditor editor, int index)
    {
        var (mesh, cell) = (editor.Mesh, editor.Mesh.Cells[index]);
        yield return ([index], [.. From(cell, 0, cell.Count)]);
        for (int corner = 0; corner < cell.Count; corner++)
        {
            int a = cell[corner], b = cell.After(corner);
            if (editor.EdgesOf(a).Intersect(editor.EdgesOf(b)).Any()) continue;
            if (editor.Around(a).Where(other => other != index && mesh.Cells[other].Face == cell.Face && mesh.Cells[other].Has(b))
                .ToArray() is not [int other]) continue;
            var next = mesh.Cells[other];
            int start = Enumerable.Range(0, next.Count).First(k => next[k] == a);
            int[] ring = [.. From(cell, corner + 1, cell.Count), .. From(next, start + 1, next.Count - 2)];
            if (ring.Distinct().Count() == ring.Length) yield return ([index, other], ring);
        }
    }

    private static IEnumerable<Cell[]> Cuts(int face, int[] ring)
    {
        if (ring.Length == 4) yield return [Cell.Of(face, ring)];
        int[] twice = [.. ring, .. ring];
        int size = ring.Length == 6 ? 4 : 3;
        for (int start = 0; start < ring.Length && ring.Length > 3; start++)
            yield return [Cell.Of(face, twice.AsSpan(start, size)), Cell.Of(face, twice.AsSpan((start + size - 1)..(start + ring.Length + 1)))];
    }

    /// <summary>Each bit of a mask leaves out a spoke, which makes a quad of the triangles on either side of it.</summary>
    private static IEnumerable<Cell[]> Fans(int face, int[] ring, int hub)
    {
        for (int mask = 0; mask < 1 << ring.Length; mask++)
        {
            bool Skips(int k) => (mask >> (k % ring.Length) & 1) == 1;
            if ((mask & (mask >> 1 | mask << (ring.Length - 1))) != 0) continue;
            yield return [.. Enumerable.Range(0, ring.Length).Where(k => !Skips(k))
                .Select(k => new Cell(face, hub, ring[k], ring[(k + 1) % ring.Length], Skips(k + 1) ? ring[(k + 2) % ring.Length] : -1))];
        }
    }
}
