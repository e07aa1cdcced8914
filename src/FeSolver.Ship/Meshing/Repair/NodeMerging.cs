using FeSolver.Ship.Meshing.Filling;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Repair;

/// <summary>
/// Removes a sliver by merging two of its nodes. Only nodes of one shell merge, so a gap stays a gap. The node that
/// moves is the one that changes the structure least.
/// </summary>
internal static class NodeMerging
{
    /// <summary>Makes the least harmful merger that leaves the cells around it no worse.</summary>
    /// <param name="share">The harm that may be done, over the cell's longest side.</param>
    public static bool Try(MeshEditor editor, int index, double share) => Options(editor, index, share).Any(option => Merge(editor, option, force: false));

    /// <summary>The mergers of a cell's nodes, the least harmful first.</summary>
    public static IEnumerable<(int Node, int Target, bool IsRung)> Options(MeshEditor editor, int index, double share)
    {
        var (mesh, cell) = (editor.Mesh, editor.Mesh.Cells[index]);
        double longest = Enumerable.Range(0, cell.Count).Max(corner => mesh.Nodes[cell[corner]].DistanceTo(mesh.Nodes[cell.After(corner)]));

        // Between equals the move goes one way everywhere, or a merged line would zigzag.
        double Harm(int node, int target) =>
            editor.Harm(node, mesh.Nodes[target]) * (1 - 1e-4 * (1 + (mesh.Nodes[target] - mesh.Nodes[node]).Unit.Dot(new(0.8, 0.5, 0.33))));

        List<(double Harm, int Node, int Target, bool IsRung)> moves = [];
        for (int pair = 0; pair < (cell.Count == 4 ? 6 : 3); pair++)
        {
            // The sides, and then a quad's diagonals.
            int a = cell[pair % 4], b = pair < 4 ? cell.After(pair) : cell[pair - 2];
            bool isRung = pair < 4 && mesh.Nodes[a].DistanceTo(mesh.Nodes[b]) < GridLines.Rung * longest;
            if (isRung || share > GridLines.Rung) moves.AddRange((Harm(a, b), a, b, isRung), (Harm(b, a), b, a, isRung));
        }

        return moves.Where(move => move.Harm <= share * longest).OrderBy(move => move.Harm).Select(move => (move.Node, move.Target, move.IsRung));
    }

    /// <param name="force">Whether to merge even if the cells around get worse.</param>
    public static bool Merge(MeshEditor editor, (int Node, int Target, bool IsRung) option, bool force)
    {
        var (mesh, (node, target, isRung)) = (editor.Mesh, option);
        int[] moved = editor.Around(node);
        var after = new Cell[moved.Length];
        double before = 0, worst = 0;
        for (int i = 0; i < moved.Length; i++)
        {
            var cell = mesh.Cells[moved[i]];
            int Moved(int corner) => corner == node ? target : corner;
            int[] corners = [.. Enumerable.Range(0, cell.Count).Where(k => Moved(cell[k]) != Moved(cell.After(k))).Select(k => Moved(cell[k]))];
            if (corners.Distinct().Count() < corners.Length) corners = [];
            after[i] = Cell.Of(cell.Face, corners);
            before = Math.Max(before, mesh.Score(cell));
            double score = mesh.Score(after[i]);

            // A thin strip closes rung by rung, so a cell that still has a rung is judged once that has gone too.
            bool isClosing = isRung && cell.Has(target) && corners.Length == 3 && mesh.ShapeOf(after[i]).Aspect > 1 / GridLines.Rung && score < double.MaxValue;
            if (!isClosing) worst = Math.Max(worst, score);
        }

        bool gains = worst < before - 1e-6 || (isRung && worst <= Math.Max(before + 0.05, ShellShape.WorstValid));
        if (!force && !(gains && worst < double.MaxValue)) return false;
        editor.Merge(node, target);
        for (int i = 0; i < moved.Length; i++) editor.Set(moved[i], after[i]);
        return true;
    }
}
