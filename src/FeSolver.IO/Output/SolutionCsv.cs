using System.Text;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.IO.Results;

namespace FeSolver.IO.Output;

/// <summary>The CSV files that hold a row for every node or element.</summary>
internal sealed class SolutionCsv(Solution solution, ResultFolder folder, ParallelOptions parallel)
{
    private const string NodeColumns = "node,t1,t2,t3,r1,r2,r3";

    private readonly FeModel model = solution.Model;

    public void Write()
    {
        Add("displacements", NodeColumns, _ => model.Nodes.Length, (rows, result, node) =>
            NodeRow(rows, result, node, result.Translation(node), result.Rotation(node)));
        Add("reactions", NodeColumns, result => result.Reactions.Length, (rows, result, index) =>
            NodeRow(rows, result, result.Reactions[index].Node, result.Reactions[index].Force, result.Reactions[index].Moment));
        Add("shell_stresses", "element,surface,sx,sy,txy,von_mises", _ => model.Shells.Length, (rows, result, shell) =>
        {
            FaceRow(rows, result, shell, "bottom", result.ShellStresses[shell].Bottom);
            FaceRow(rows, result, shell, "top", result.ShellStresses[shell].Top);
        });
        Add("beam_results", "element,end,axial,shear_y,shear_z,torque,moment_y,moment_z,s1,s2,s3,s4,shear,von_mises", _ => model.Beams.Length, (rows, result, beam) =>
        {
            EndRow(rows, result, beam, 0, result.BeamForces[beam].A);
            EndRow(rows, result, beam, 1, result.BeamForces[beam].B);
        });
        if (solution.Cases.Any(result => result.PlyStresses.Length > 0))
            Add("ply_stresses", "element,ply,s1,s2,t12,failure_index", result => result.PlyStresses.Length, PlyRow);
        if (solution.Idle.Length > 0) folder.Add("autospc.csv", stream => CsvRows.WriteTable(stream, IdleTable()));
    }

    private void Add(string name, string columns, Func<CaseResult, int> count, Action<CsvRows, CaseResult, int> format) =>
        folder.Add($"{name}.csv", stream =>
        {
            stream.Write(Encoding.ASCII.GetBytes($"case,{columns}\n"));
            foreach (var result in solution.Cases) CsvRows.WriteBlocks(stream, count(result), parallel, (rows, item) => format(rows, result, item));
        });

    private void NodeRow(CsvRows rows, CaseResult result, int node, Vec3 along, Vec3 about)
    {
        var axes = model.NodeAxes[model.Nodes[node].Axes];
        (along, about) = (axes.ToLocal(along), axes.ToLocal(about));
        rows.Add(result.Case.Id).Add(model.Nodes[node].Id).Add(along.X).Add(along.Y).Add(along.Z).Add(about.X).Add(about.Y).Add(about.Z).EndRow();
    }

    private void FaceRow(CsvRows rows, CaseResult result, int shell, string face, PlaneStress stress) =>
        rows.Add(result.Case.Id).Add(model.Shells[shell].Id).Add(face).Add(stress.X).Add(stress.Y).Add(stress.XY).Add(stress.VonMises).EndRow();

    private void EndRow(CsvRows rows, CaseResult result, int beam, int end, SectionForces forces)
    {
        var section = model.BeamSections[model.Beams[beam].Section].PropertiesAt(end);
        rows.Add(result.Case.Id).Add(model.Beams[beam].Id).Add(end == 0 ? "A" : "B")
            .Add(forces.Axial).Add(forces.ShearY).Add(forces.ShearZ).Add(forces.Torque).Add(forces.MomentY).Add(forces.MomentZ);
        for (int corner = 0; corner < 4; corner++)
            rows.Add(BeamStress.Normal(section, forces, corner < section.StressPoints.Length ? section.StressPoints[corner] : section.Centroid));
        var stress = BeamStress.Of(section, forces);
        rows.Add(stress.Shear).Add(stress.VonMises).EndRow();
    }

    private void PlyRow(CsvRows rows, CaseResult result, int index)
    {
        var (shell, ply, stress, failureIndex) = result.PlyStresses[index];
        rows.Add(result.Case.Id).Add(model.Shells[shell].Id).Add(ply + 1).Add(stress.X).Add(stress.Y).Add(stress.XY).Add(failureIndex).EndRow();
    }

    private ResultTable IdleTable() => new("autospc", "Freedoms without stiffness", ["node", "freedoms"],
        [.. solution.Idle.Select(idle => new object?[] { model.Nodes[idle.Node].Id, Digits(idle.Freedoms) })]);

    private static string Digits(Freedoms freedoms) => string.Concat("123456".Where((_, bit) => ((int)freedoms >> bit & 1) != 0));
}
