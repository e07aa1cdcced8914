using System.Collections.Concurrent;
using FeSolver.Ship.Meshing.Filling;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Repair;

/// <summary>Mends the bad and invalid shells that lie between lines which nearly coincide or meet at a fine angle, by the gentlest means first.</summary>
internal static class SliverRemoval
{
    private const int MaxSweeps = 4, MaxFollowUps = 16;

    private static readonly double[] DividingPlaces = [0.5, 0.25, 0.75];

    /// <returns>The cells that are still invalid.</returns>
    public static int[] Run(RawMesh mesh, Wireframe wire, SupportRegion[] supports, ParallelOptions parallel)
    {
        var flawed = new bool[mesh.Cells.Count];
        if (flawed.Length == 0) return [];
        Parallel.ForEach(Partitioner.Create(0, flawed.Length), parallel, range =>
        {
            for (int cell = range.Item1; cell < range.Item2; cell++) flawed[cell] = mesh.Score(mesh.Cells[cell]) > ShellShape.WorstPoor;
        });
        SortedSet<int> suspects = [.. Enumerable.Range(0, flawed.Length).Where(cell => flawed[cell])];
        if (suspects.Count == 0) return [];

        var editor = new MeshEditor(mesh, wire, supports);
        void Mend(double accepted, Func<int, bool> repair)
        {
            SortedSet<int> open = [.. suspects];
            for (int sweep = 0; open.Count > 0 && sweep < MaxSweeps; sweep++)
            {
                int[] cells = [.. open];
                open.Clear();
                foreach (int cell in cells.Where(cell => mesh.Score(mesh.Cells[cell]) > accepted && repair(cell)))
                {
                    open.UnionWith(editor.Changed.Keys);
                    editor.Commit();
                }

                suspects.UnionWith(open);
            }

            suspects.RemoveWhere(cell => mesh.Score(mesh.Cells[cell]) <= accepted);
        }

        // Lines are merged before anything slides along them, while their nodes still face each other.
        Mend(ShellShape.WorstPoor, cell => NodeMerging.Try(editor, cell, GridLines.Rung));
        Mend(ShellShape.WorstPoor, cell =>
            NodeMerging.Try(editor, cell, GridLines.Rung) || Reshaping.Recut(editor, cell) || Reshaping.Nudge(editor, cell));
        foreach (double share in (ReadOnlySpan<double>)[0.21, 0.4, 0.8, 1.5, 3, 3])
        {
            Mend(ShellShape.WorstValid, cell => Improve(editor, cell, share));
            Mend(ShellShape.WorstValid, cell => Venture(editor, cell, share));
        }

        return [.. suspects];
    }

    private static bool Improve(MeshEditor editor, int cell, double share) =>
        Reshaping.Recut(editor, cell) || NodeMerging.Try(editor, cell, share) || Reshaping.Fan(editor, cell) || Reshaping.Nudge(editor, cell)
        || (share > 0.5 && Reshaping.Nudge(editor, cell, share / 4));

    /// <summary>Joins a node to the nearest point of the side a-b. Either the node stays and the side bends to it, or it moves.</summary>
    private static bool Pinch(MeshEditor editor, int a, int b, int node, bool stays, double share)
    {
        var nodes = editor.Mesh.Nodes;
        Segment side = new(nodes[a], nodes[b]);
        if (side.ShareOf(nodes[node]) is not (> 0.03 and < 0.97 and var place) || Reshaping.Divide(editor, a, b, place) is not { } foot) return false;
        var (moving, target) = stays ? (foot, node) : (node, foot);
        return editor.Harm(moving, nodes[target]) <= share * side.Length && NodeMerging.Merge(editor, (moving, target, false), force: true);
    }

    private static double Fault(double score) => score > ShellShape.WorstValid ? score - 1 : 0;

    /// <summary>Tries changes that do harm at first, mends what they spoil, and keeps the first that ends with fewer or milder faults.</summary>
    private static bool Venture(MeshEditor editor, int index, double share)
    {
        var (mesh, own) = (editor.Mesh, editor.Mesh.Cells[index]);
        double Score(int cell) => mesh.Score(mesh.Cells[cell]);
        List<Func<bool>> openings =
        [
            .. NodeMerging.Options(editor, index, share).Select(option => (Func<bool>)(() => NodeMerging.Merge(editor, option, force: true))),
            .. from corner in Enumerable.Range(0, own.Count)
               from step in Enumerable.Range(2, own.Count - 2)
               from stays in new[] { true, false }
               select (Func<bool>)(() => Pinch(editor, own[corner], own.After(corner), own[(corner + step) % own.Count], stays, share)),
            .. from corner in Enumerable.Range(0, own.Count)
               from place in DividingPlaces
               select (Func<bool>)(() => Reshaping.Divide(editor, own[corner], own.After(corner), place) is not null),
        ];
        foreach (var open in openings)
        {
            if (open())
            {
                List<int> Spoilt() => [.. editor.Changed.Keys.Where(cell => Score(cell) > ShellShape.WorstValid).OrderByDescending(Score)];
                for (int step = 0; step < MaxFollowUps && Spoilt().Exists(cell => Improve(editor, cell, share));) step++;
                if (editor.Changed.Keys.Sum(cell => Fault(Score(cell))) < editor.Changed.Values.Sum(Fault) - 0.01) return true;
            }

            editor.Undo();
        }

        return false;
    }
}
