using FeSolver.IO.Report.Scene;
using FeSolver.IO.Results;

namespace FeSolver.IO.Report.Chapters;

/// <summary>Each case's peaks, and pictures of the response.</summary>
internal static class ResultSections
{
    private const int ModesPictured = 4;

    public static IEnumerable<ReportSection> Of(RunResults run, CasePeaks[] peaks)
    {
        IReportBlock[] shapes = [.. SceneData.ModesOf(run).Where(shown => !shown.Mode.IsRigid).Take(ModesPictured)
            .Select(shown => new Picture("mode_shape", shown.Title, shown.Step) { Mode = shown.Number })];
        return shapes.Length == 0 ? OfStatics(run, peaks) : [.. OfStatics(run, peaks), new(Chapter.Results, "Mode shapes", shapes)];
    }

    private static IEnumerable<ReportSection> OfStatics(RunResults run, CasePeaks[] peaks)
    {
        if (run.Solution is not { Cases: { Length: > 0 } cases }) yield break;
        var table = new ResultTable("peaks", "Peaks of each case",
            ["case", "name", $"displacement {run.Units.Length}", "node", $"von Mises {run.Units.Stress}", "element"],
            [.. cases.Zip(peaks, (result, peak) =>
                new object?[] { result.Case.Id, result.Case.Name, peak.Displacement, peak.Node, peak.VonMises, peak.Element > 0 ? peak.Element : null })]);
        var furthest = cases[peaks.Index().MaxBy(peak => peak.Item.Displacement).Index].Case;
        IReportBlock[] caveat = run.Mesh?.Structure.Model.Cases.Any(stated => stated.Loads.OfType<RulePressure>().Any()) != true ? [] : [new Paragraph(
            "A rule's pressure differs by rank, so each of its cases is a design load for one rank of structure alone. "
            + "These peaks and pictures cover every element, also those that a case does not judge.")];
        yield return new(
            Chapter.Results,
            "Stresses and displacements",
            [
                .. caveat,
                table,
                .. new Picture("von_mises", $"Von Mises stress on the worse face{(cases.Length > 1 ? ": the highest of all cases" : "")}")
                    .BothSides(run.Model!),
                new Picture("displacement", $"Deformed shape{(cases.Length > 1 ? " in the case that moves furthest" : "")}", furthest.Id),
            ]);
        if (run.Fields.Any(field => field.Name == "usage"))
        {
            var usage = new Picture("usage", "Usage in the finite-element checks: the highest of all cases and rules");
            yield return new(Chapter.Results, "Usage", usage.BothSides(run.Model!));
        }
    }
}
