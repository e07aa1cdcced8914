using FeSolver.Fem.Results;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;

namespace FeSolver.IO.Report.Chapters;

/// <summary>The loads as the engineer stated them, as the model carries them, and in sum.</summary>
internal static class LoadSections
{
    public static IEnumerable<ReportSection> Of(RunResults run)
    {
        if (run.Model is not { Cases.Length: > 0 } model) yield break;
        if (run.ModeRun?.Steps.All(found => found.Step is { Case: null, Preload: null }) == true) yield break;
        if (run.Mesh?.Structure.Model.Cases is { Length: > 0 } design)
        {
            yield return new(Chapter.Loads, "Design loads", new ResultTable("design_loads", "Loads as the model file states them", ["name", "load"],
                [.. design.SelectMany(stated => LoadWords.Of(stated).Select(words => new object?[] { stated.Name, words }))]));
        }

        yield return new(Chapter.Loads, "Load cases",
            new ResultTable("applied_loads", "Loads as the finite-element model carries them", ["case", "name", "loads"],
                [.. model.Cases.Select(loads =>
                    new object?[] { loads.Id, loads.Name, string.Join("; ", Describe(loads, model, run.Units).DefaultIfEmpty("none")) })]));
        var pressures = new Picture("pressure", $"Pressure on the plating{(model.Cases.Length > 1 ? ": the highest of all cases" : "")}");
        if (model.Cases.Any(loads => loads.Pressures.Length > 0)) yield return new(Chapter.Loads, "Pressures", pressures);
        if (run.Solution is { } solution)
            yield return new(Chapter.Loads, "Resultants", Resultants("resultants", "Sum of the loads", solution, result => result.Applied, run.Units));
    }

    public static ResultTable Resultants(string name, string title, Solution solution, Func<CaseResult, Resultant> sumOf, DeckUnits units)
    {
        bool isStated = units != DeckUnits.Unstated;
        var (force, moment) = isStated ? (1e-3, 1e-6 * units.Millimetre) : (1, 1);
        return new(name, $"{title}, about the origin{(isStated ? " (kN, kN m)" : "")}", ["case", "name", "Fx", "Fy", "Fz", "Mx", "My", "Mz"],
            [.. solution.Cases.Select(result =>
                (object?[])[result.Case.Id, result.Case.Name, .. Components(sumOf(result).Force * force), .. Components(sumOf(result).Moment * moment)])]);
    }

    private static IEnumerable<object?> Components(Vec3 sum) =>
        Enumerable.Range(0, 3).Select(axis => (object?)(Math.Abs(sum[axis]) < 1e-7 * sum.Length ? 0.0 : sum[axis]));

    private static IEnumerable<string> Describe(LoadCase loads, FeModel model, DeckUnits units)
    {
        if (loads.Combination.Length > 0)
            yield return string.Join(" + ", loads.Combination.Select(term => $"{Figures.Of(term.Factor)} × case {model.Cases[term.Case].Id}"));
        if (loads.Pressures.Length > 0)
        {
            double highest = loads.Pressures.Max(on => Math.Max(Math.Max(Math.Abs(on.A), Math.Abs(on.B)), Math.Max(Math.Abs(on.C), Math.Abs(on.D))));
            string size = units == DeckUnits.Unstated ? Figures.Of(highest) : $"{Figures.Of(1e3 * highest / (units.Millimetre * units.Millimetre))} kPa";
            yield return $"{Figures.Count(loads.Pressures.Length, "shell pressure")} of up to {size}";
        }

        if (loads.NodalLoads.Length > 0) yield return Figures.Count(loads.NodalLoads.Length, "nodal load");
        if (loads.BeamLoads.Length > 0) yield return Figures.Count(loads.BeamLoads.Length, "beam load");
        if (loads.Acceleration != default)
            yield return $"acceleration {Figures.Of(loads.Acceleration)}{(units == DeckUnits.Unstated ? "" : $" {units.Length}/s²")}";
        if (loads.Enforced.Length > 0) yield return Figures.Count(loads.Enforced.Length, "enforced displacement");
    }
}
