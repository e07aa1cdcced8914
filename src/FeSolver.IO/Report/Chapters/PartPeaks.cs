using FeSolver.Fem.Results;
using FeSolver.IO.Results;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Report.Chapters;

/// <summary>The worst items of a run that gives no verdicts: the parts that are stressed most, or meshed worst.</summary>
internal static class PartPeaks
{
    public static ResultTable Stresses(Solution solution, DeckUnits units, int listed, ParallelOptions parallel)
    {
        var model = solution.Model;
        int shells = model.Shells.Length;
        string[] parts =
        [
            .. model.ShellSections.Select(section => MassTable.PartName(section.Name, section.Id)),
            .. model.BeamSections.Select(section => MassTable.PartName(section.Name, section.Id)),
        ];
        var peaks = new Peak[solution.Cases.Length][];
        Parallel.For(0, peaks.Length, parallel, index =>
        {
            var (result, own) = (solution.Cases[index], peaks[index] = new Peak[parts.Length]);
            for (int element = 0; element < shells + model.Beams.Length; element++)
            {
                var (section, id) = element < shells
                    ? (model.Shells[element].Section, model.Shells[element].Id)
                    : (model.ShellSections.Length + model.Beams[element - shells].Section, model.Beams[element - shells].Id);
                double stress = CasePeaks.VonMisesOf(model, result, element);
                if (stress > own[section].Stress) own[section] = new(parts[section], result.Case.Id, id, stress);
            }
        });
        var highest = peaks.SelectMany(own => own).Where(peak => peak.Stress > 0).OrderByDescending(peak => peak.Stress).DistinctBy(peak => peak.Part);
        return new("worst", "Highest stresses, one for each part", ["part", "case", "element", $"von Mises {units.Stress}"],
            [.. highest.Take(listed).Select(peak => new object?[] { peak.Part, peak.Case, peak.Element, peak.Stress })]);
    }

    public static ResultTable Shapes(FeModel model, MeshQuality quality, int listed)
    {
        string PartOf(int shell) =>
            MassTable.PartName(model.ShellSections[model.Shells[shell].Section].Name, model.ShellSections[model.Shells[shell].Section].Id);
        var parts = Enumerable.Range(0, model.Shells.Length).Where(shell => quality.Bands[shell] != QualityBand.Good)
            .GroupBy(shell => (Part: PartOf(shell), Band: quality.Bands[shell]))
            .OrderByDescending(shells => (shells.Key.Band, shells.Count())).DistinctBy(shells => shells.Key.Part).Take(listed);
        return new("worst", "Worst shells of each part, and the first of them", ["part", "quality", "shells", "element"],
            [.. parts.Select(shells => new object?[] { shells.Key.Part, Spelling.Of(shells.Key.Band), shells.Count(), model.Shells[shells.First()].Id })]);
    }

    private readonly record struct Peak(string Part, int Case, int Element, double Stress);
}
