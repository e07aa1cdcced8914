using System.Runtime.InteropServices;
using FeSolver.Fem.Elements.Shells;

namespace FeSolver.IO.Report.Scene;

/// <summary>Joins the elements of one section that face one way within a cube, and draws each such patch between its outermost nodes.</summary>
internal static class Patches
{
    // A deck with a property for each element never gets small while its sections are kept apart.
    private const int TriesBySection = 4;

    public static SceneCells Of(FeModel model, int limit)
    {
        double weight = model.Shells.Length + (double)SceneCells.BeamWeight * model.Beams.Length;
        double size = 1.15 * TypicalSize(model) * Math.Sqrt(weight / limit);
        var cellOf = new int[model.Shells.Length + model.Beams.Length];
        for (int tries = 0; ; tries++)
        {
            var (shells, beams) = Sort(model, new(size), tries < TriesBySection, cellOf);
            weight = shells + (double)SceneCells.BeamWeight * beams;
            if (weight <= limit) return new(model, JoinShells(model, cellOf, shells), JoinBeams(model, cellOf, shells, beams), cellOf);
            size *= 1.1 * Math.Pow(weight / limit, 0.7);
        }
    }

    private static double TypicalSize(FeModel model)
    {
        double Side(int a, int b) => model.Nodes[a].Position.DistanceTo(model.Nodes[b].Position);
        return model.Shells.Select(shell => Side(shell.A, shell.B)).Concat(model.Beams.Select(beam => Side(beam.A, beam.B))).Average() is > 0 and var mean
            ? mean : 1;
    }

    private static (int Shells, int Beams) Sort(FeModel model, Grid grid, bool bySection, int[] cellOf)
    {
        Dictionary<(int, int, int, int), int> cells = [];
        int CellAt(Vec3 centre, Vec3 direction, int kind)
        {
            ref int cell = ref CollectionsMarshal.GetValueRefOrAddDefault(cells, grid.KeyOf(centre, direction, kind), out bool exists);
            return exists ? cell : cell = cells.Count - 1;
        }

        int element = 0;
        for (; element < model.Shells.Length; element++)
            cellOf[element] = CellAt(ShellGeometry.Centre(model, element), Corners.Of(model, element).AreaVector, bySection ? model.Shells[element].Section : 0);
        int shells = cells.Count;
        foreach (ref readonly var beam in model.Beams.AsSpan())
        {
            Vec3 a = model.Nodes[beam.A].Position, b = model.Nodes[beam.B].Position;
            cellOf[element++] = CellAt((a + b) / 2, b - a, bySection ? ~beam.Section : -1);
        }

        return (shells, cells.Count - shells);
    }

    // A patch starts as its first shell, whose corners then move out along their diagonals. Cells are numbered as they are first met.
    private static Shell[] JoinShells(FeModel model, int[] cellOf, int count)
    {
        var patches = new Shell[count];
        var diagonals = new (Vec3 ToC, Vec3 ToD)[count];
        for (int element = 0, met = 0; element < model.Shells.Length; element++)
        {
            var shell = model.Shells[element];
            int cell = cellOf[element];
            if (cell == met)
            {
                Vec3 along = (model.Nodes[shell.B].Position - model.Nodes[shell.A].Position).Unit, across = ShellGeometry.Normal(model, element).Cross(along);
                (patches[met], diagonals[met++]) = (shell, (along + across, across - along));
                continue;
            }

            var (patch, (toC, toD)) = (patches[cell], diagonals[cell]);
            patches[cell] = patch with
            {
                A = Outermost(patch.A, shell, -toC),
                B = Outermost(patch.B, shell, -toD),
                C = Outermost(patch.C, shell, toC),
                D = Outermost(patch[patch.CornerCount - 1], shell, toD),
            };
        }

        return patches;

        int Outermost(int node, in Shell shell, Vec3 direction)
        {
            for (int corner = 0; corner < shell.CornerCount; corner++) node = Further(model, node, shell[corner], direction);
            return node;
        }
    }

    private static Beam[] JoinBeams(FeModel model, int[] cellOf, int first, int count)
    {
        var runs = new Beam[count];
        for (int index = 0, met = 0; index < model.Beams.Length; index++)
        {
            var beam = model.Beams[index];
            int cell = cellOf[model.Shells.Length + index] - first;
            var run = cell == met ? runs[met++] = beam : runs[cell];
            var along = model.Nodes[run.B].Position - model.Nodes[run.A].Position;
            runs[cell] = run with
            {
                A = Further(model, Further(model, run.A, beam.A, -along), beam.B, -along),
                B = Further(model, Further(model, run.B, beam.A, along), beam.B, along),
            };
        }

        return runs;
    }

    private static int Further(FeModel model, int node, int other, Vec3 direction) =>
        (model.Nodes[other].Position - model.Nodes[node].Position).Dot(direction) > 0 ? other : node;
}
