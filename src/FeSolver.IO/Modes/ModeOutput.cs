using FeSolver.Fem.Elements;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.IO.Input;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using static System.FormattableString;

namespace FeSolver.IO.Modes;

/// <summary>The results of <c>modes</c> or <c>buckle</c>. A run that found no mode has no table, and says why in its warnings.</summary>
internal sealed class ModeOutput
{
    private const int OpeningRows = 10;

    private readonly LoadedModel loaded;
    private readonly ModeRun run;
    private readonly bool isBuckling;
    private readonly string outfit = "";

    public ModeOutput(ModeInput input, ModeRun run)
    {
        (loaded, this.run) = (input.Loaded, run);
        if (input.Outfitted is { } outfitted)
        {
            double mass = MassProperties.Of(outfitted).Total.Mass - MassProperties.Of(loaded.Model).Total.Mass;
            outfit = $", with {Figures.Of(mass)} {loaded.Units.Mass} of outfit";
        }

        isBuckling = run.Steps[0].Step.Case != null;
        Table = isBuckling ? ModeTables.Factors(loaded.Model, run) : ModeTables.Frequencies(loaded.Model, run);
    }

    public ResultTable Table { get; }

    /// <summary>What has been shown about the modes that are not listed.</summary>
    public string Completeness => Table.Rows.Count == 0 ? "No mode was found, and a count of pivots shows that there is none in the range searched."
        : run.Steps is [{ Set.CompleteBelow: < double.PositiveInfinity and > 0 and var bound, Step.Range.From: 0 }]
            ? $"A count of pivots shows that no mode below {Value(bound)} is missing."
            : "A count of pivots shows that no mode in between is missing.";

    /// <summary>What the figures stand for, and what they leave out.</summary>
    public string Meaning => isBuckling
        ? "A factor is the multiple of a case's loads at which the perfect, elastic structure buckles. Yielding and imperfections lower it."
        : $"The mass is {(run.Steps[0].Step.Mass == MassKind.Lumped ? "lumped" : "consistent")}, and is that of "
            + (loaded.Mesh == null ? $"the deck's elements and masses{outfit}."
                : $"the {(outfit.Length > 0 ? "" : "bare ")}structure{outfit}: the masses in load cases are left out.");

    public RunResults Results(string command)
    {
        var results = loaded.Results(command);
        ResultTable[] tables = Table.Rows.Count > 0 ? [Table] : [];
        var lowest = run.Steps.SelectMany(found => found.Set.Modes).Where(mode => !mode.IsRigid).MinBy(mode => mode.Value);
        var (name, unit) = isBuckling ? ("Lowest factor", "") : ("Lowest frequency", "Hz");
        return results with
        {
            Model = loaded.Model with { Cases = [.. loaded.Model.Cases, .. SupportCases()] },
            ModeRun = run,
            Modes = [.. run.Steps.SelectMany(found => found.Set.Modes.Select((mode, index) => Shown(found.Step, index + 1, mode)))],
            KeyFigures = lowest == null ? [] : [(name, lowest.Value, unit), ("Modes", Table.Rows.Count, "")],
            Opening = Table with { Name = "lowest", Title = "The lowest modes", Rows = [.. Table.Rows.OrderBy(ValueOf).Take(OpeningRows)] },
            Tables = [.. tables, .. results.Tables],
            Sections = [new(Chapter.Results, Table.Title, [new Paragraph($"{Meaning} {Completeness}"), .. tables])],
        };
    }

    private object? ValueOf(object?[] row) => row[Array.IndexOf(Table.Columns, isBuckling ? "factor" : "frequency")];

    private string Value(double value) => isBuckling ? $"a factor of {Figures.Of(value)}" : $"{Figures.Of(value)} Hz";

    // The report tables the supports case by case, so a step whose supports no case has stands as one without loads.
    private IEnumerable<LoadCase> SupportCases() => run.Steps.Select(found => found.Step)
        .Where(step => loaded.Model.Cases.All(loads => loads.Restraints != step.Restraints))
        .Select(step => new LoadCase(step.Id, step.Name, step.Restraints, step.Origin));

    private ShownMode Shown(ModeStep step, int number, Mode mode)
    {
        string of = step.Case is not { } index ? (run.Steps.Length > 1 ? Invariant($" of subcase {step.Id}") : "")
            : loaded.Model.Cases[index].Id == step.Id ? Invariant($" of case {step.Id}") : Invariant($" of subcase {step.Id}");
        string value = mode.IsRigid ? "a rigid motion" : Value(mode.Value);
        return new(Invariant($"Mode {number}{of}: {value}"), Invariant($"mode {number}{of}"), step.Id, number, mode, step.Restraints);
    }
}
