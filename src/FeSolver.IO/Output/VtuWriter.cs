using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.IO.Results;

namespace FeSolver.IO.Output;

/// <summary>Writes results.vtu. Cells are the shells and then the beams; vectors are in the basic system.</summary>
internal static class VtuWriter
{
    private const byte Line = 3, Triangle = 5, Quad = 9;

    public static void Write(Stream stream, RunResults run)
    {
        var model = run.Model!;
        var (shells, beams) = (model.Shells, model.Beams);
        int points = model.Nodes.Length, cells = shells.Length + beams.Length;
        var cases = run.Solution?.Cases ?? [];
        var file = new VtuFile(points, cells);
        IEnumerable<T> PerCell<T>(Func<Shell, T> ofShell, Func<Beam, T> ofBeam) => shells.Select(ofShell).Concat(beams.Select(ofBeam));

        file.Add(VtuGroup.Points, "position", points, model.Nodes.Select(node => node.Position), components: 3);
        int corners = 0;
        int[] ends = [.. PerCell(shell => corners += shell.CornerCount, _ => corners += 2)];
        file.Add(VtuGroup.Cells, "connectivity", corners, Connectivity(model));
        file.Add(VtuGroup.Cells, "offsets", cells, ends);
        file.Add(VtuGroup.Cells, "types", cells, PerCell(shell => shell.CornerCount == 3 ? Triangle : Quad, _ => Line));

        file.Add(VtuGroup.PointData, "node", points, model.Nodes.Select(node => node.Id));
        file.Add(VtuGroup.CellData, "element", cells, PerCell(shell => shell.Id, beam => beam.Id));
        file.Add(VtuGroup.CellData, "property", cells, PerCell(shell => model.ShellSections[shell.Section].Id, beam => model.BeamSections[beam.Section].Id));
        file.Add(VtuGroup.CellData, "thickness", cells, PerCell(shell => model.ShellSections[shell.Section].Thickness, _ => double.NaN));
        string Label(string field, CaseResult result) => FormattableString.Invariant($"{field} {result.Case.Id} {result.Case.Name}").TrimEnd();
        foreach (var result in cases)
        {
            IEnumerable<double> OnFace(Func<ShellStress, double> value) => result.ShellStresses.Select(value).Concat(beams.Select(_ => double.NaN));
            file.Add(VtuGroup.PointData, Label("displacement", result), points, Enumerable.Range(0, points).Select(result.Translation), components: 3);
            file.Add(VtuGroup.PointData, Label("rotation", result), points, Enumerable.Range(0, points).Select(result.Rotation), components: 3);
            file.Add(VtuGroup.CellData, Label("von_mises", result), cells, Enumerable.Range(0, cells).Select(cell => CasePeaks.VonMisesOf(model, result, cell)));
            file.Add(VtuGroup.CellData, Label("von_mises_bottom", result), cells, OnFace(stress => stress.Bottom.VonMises));
            file.Add(VtuGroup.CellData, Label("von_mises_top", result), cells, OnFace(stress => stress.Top.VonMises));
        }

        foreach (var (_, name, _, _, mode, _) in run.Modes)
        {
            file.Add(VtuGroup.PointData, name, points, Enumerable.Range(0, points).Select(mode.Translation), components: 3);
            if (mode.Peak.Turns) file.Add(VtuGroup.PointData, $"{name} rotation", points, Enumerable.Range(0, points).Select(mode.Rotation), components: 3);
        }

        if (cases.Length > 1)
            file.Add(VtuGroup.CellData, "von_mises", cells, Enumerable.Range(0, cells).Select(cell => cases.Max(result => CasePeaks.VonMisesOf(model, result, cell))));
        foreach (var field in run.Fields)
            file.Add(VtuGroup.CellData, Array.Find(cases, result => result.Case.Id == field.Case) is { } of ? Label(field.Name, of) : field.Name, cells, field.Values);
        file.Write(stream);
    }

    private static IEnumerable<int> Connectivity(FeModel model)
    {
        foreach (var shell in model.Shells)
        {
            for (int corner = 0; corner < shell.CornerCount; corner++) yield return shell[corner];
        }

        foreach (var beam in model.Beams)
        {
            yield return beam.A;
            yield return beam.B;
        }
    }
}
