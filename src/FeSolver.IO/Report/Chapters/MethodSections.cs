using FeSolver.Fem.Sections;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using static System.FormattableString;

namespace FeSolver.IO.Report.Chapters;

/// <summary>The method and the general assumptions of a finite-element run, and any run's warnings.</summary>
internal static class MethodSections
{
    public static Chapter ChapterOfWarnings(RunResults run) => run.Model == null ? Chapter.Assumptions : Chapter.StructuralModel;

    public static IEnumerable<ReportSection> Of(RunResults run)
    {
        if (run.Warnings.Count > 0)
            yield return new(ChapterOfWarnings(run), "Warnings",
                new ResultTable("warnings", "Warnings", ["warning"], [.. run.Warnings.Select(text => new object?[] { text })]));
        if (run.Model == null) yield break;

        yield return new(Chapter.Method, "Analysis", new Paragraph(Analysis(run)));
        yield return new(Chapter.Method, "Elements", [.. Elements(run).Select(text => new Paragraph(text))]);
        yield return new(Chapter.Assumptions, "General", [.. General(run).Select(text => new Paragraph(text))]);
        yield return new(Chapter.Assumptions, "Axes and units", new Paragraph(
            (run.Mesh == null ? "Positions and vectors are in the deck's basic system. " : "x points forward, y to port and z up. ")
            + (run.Units == DeckUnits.Unstated ? "The deck does not state its units; every number here is in the deck's own."
                : $"Unless a table says otherwise, lengths are in {run.Units.Length}, forces in {run.Units.Force}, "
                    + $"stresses in {run.Units.Stress} and masses in {run.Units.Mass}.")));
    }

    private static string Analysis(RunResults run)
    {
        if (run.ModeRun is { } modes)
        {
            return "The structure is analysed by the displacement finite-element method, with six freedoms at each node. "
                + Invariant($"It has {modes.Equations:N0} equations. ")
                + "Its lowest modes are found by the block Lanczos method in double precision. "
                + "A count of the negative pivots of the shifted stiffness (a Sturm sequence check) shows that none below them was missed.";
        }

        return run.Solution is not { } solution ? "This report describes a finite-element model and its loads. The model has not been solved."
            : "The structure is analysed by the displacement finite-element method, linear and static, with six freedoms at each node. "
            + Invariant($"Its {solution.Equations:N0} equations are solved for {Figures.Count(solution.Cases.Length, "load case")} in double precision. ")
            + "Each case's equilibrium is checked afterwards, and is tabled under Structural model.";
    }

    private static IEnumerable<string> Elements(RunResults run)
    {
        var model = run.Model!;
        if (model.Shells.Length > 0)
        {
            yield return "Plating is modelled by four-node shells with assumed stresses and MITC4 transverse shear, "
                + "and by three-node shells where those do not fit. They carry membrane force, bending and transverse shear. "
                + "Stresses are given at each shell's centre on both faces, and are not averaged between elements.";
        }

        if (model.ShellSections.OfType<LaminateSection>().Any()) yield return "Laminates follow classical lamination theory, with transverse shear.";
        if (model.Beams.Length > 0)
        {
            yield return "Beams have two nodes, and carry axial force, torque, and bending with shear deformation about both axes. Offsets are rigid arms. "
                + "A beam's von Mises stress joins the largest normal and shear stresses of its section as if they met at one point.";
        }

        if (run.Mesh?.Structure.Model.Mesh is { } mesh)
        {
            yield return Invariant($"The mesh is made from the model file at a size of {mesh.Size:0.#} mm")
                + (mesh.Regions.Length > 0 ? $", with {Figures.Count(mesh.Regions.Length, "region")} of another size. " : ". ")
                + (mesh.Members == MemberElements.Beam ? "Stiffeners and girders are beams, offset from their plating."
                    : "Stiffeners and girders are made of shells.");
        }
    }

    private static IEnumerable<string> General(RunResults run)
    {
        yield return "Materials are linear elastic, displacements are small, and loads are static and keep their direction. "
            + $"Yielding, post-buckling strength, {(run.ModeRun == null ? "" : "forced ")}vibration and fatigue are outside the analysis.";
        if (run.ModeRun == null)
            yield return "At a sharp corner, a point load or a support the computed stress grows as the mesh is refined, and is no measure of the real one.";
        if (run.Mesh != null)
        {
            yield return "Plates lie at their mid-surfaces with the thickness given, and parts that meet are fully joined. "
                + "Welds, brackets, residual stresses and imperfections are left out unless the model file describes them.";
        }
    }
}
