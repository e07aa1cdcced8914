using System.CommandLine;
using System.Globalization;
using FeSolver.Cli.Running;
using FeSolver.IO.Checks;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Output;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.IO.Sizing;
using FeSolver.Ship;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.Cli.Commands;

internal sealed class OptimizeCommand : ToolCommand
{
    private const int MostRows = 100, FewestSolves = 5;

    private readonly Option<bool> rulesOnly = new("--rules-only") { Description = "Size a model to the rules' formulas, without finite elements" };
    private readonly Option<string[]?> locks = new("--lock") { HelpName = "NAME", Description = "Leave this group as it is; may be repeated" };
    private readonly Option<int?> mostSolves = Flags.Parsed<int?>("--max-solves", "N", "Most solves to spend (default: 120, more if small)", text =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count >= FewestSolves ? count
            : throw new InputException(default, $"{Spelling.Quote(text)} is not a whole number from {FewestSolves}"));

    public OptimizeCommand()
        : base("optimize", "Find the lightest plates and profiles that pass.", "MODEL|TABLE", "A model file (.yaml), or a CSV file or Excel workbook") =>
        Accept([.. Flags.Common, Flags.Strict, rulesOnly, locks, mostSolves, Flags.Vessel, Flags.Rules, .. Flags.Meshing, Flags.MaxMemory, Flags.Scratch]);

    public override ExitStatus Run(Job job)
    {
        var text = ModelLoader.IsYaml(job.Input) ? new SizedText(job.Input) : null;
        if (text == null || text.Root["tables"] != null) return SizeTable(job);
        if (job.Get(Flags.Vessel) != null || job.Get(Flags.Rules) != null)
            throw new InputException(default, "a model is sized for its own vessel and rules; leave --vessel and --rules out");

        var model = new SizedModel(text, job.Get(locks) ?? [], job.LoadSettings);
        if (model.File.Input.Contains(Path.Combine(job.Folder, SizedModel.FileName)))
            throw new InputException(default, "the result would overwrite this input; name another folder with -o");
        return job.Get(rulesOnly) ? SizeToRules(job, model) : SizeWithAnalysis(job, model);
    }

    /// <param name="blocked">Groups that nothing fits. Each is a failure, even if the size that it keeps would pass.</param>
    private static RunResults Judged(Job job, ScantlingInput sized, SectionCurve[] curves, int blocked)
    {
        var scantlings = Scantlings.Of(sized.Items, sized.Rules, job.Parallel);
        var output = ScantlingOutput.Of(scantlings, sized.Rules, isPlaced: sized.Rows.Length == 0, job.Parallel);
        var plots = new CurveOutput(curves);
        return new(job.Command, sized.Title, sized.Files)
        {
            Tally = Tally.Of(scantlings.SelectMany(scantling => scantling.Checks)).WithFailures(blocked),
            Tables = [.. output.Tables, .. plots.Tables],
            Sections = [RuleOutput.Section(sized.Rules), .. output.Sections, .. plots.Sections],
        };
    }

    private static RunResults With(RunResults results, SizingOutput output, Job job, SizedModel model, Design design) => results with
    {
        Tables = [.. output.Tables, .. results.Tables],
        Sections = [.. output.Sections, .. results.Sections],
        KeyFigures = output.KeyFigures,
        Products = [model.Product(design.Sizes, job.Folder)],
    };

    private static void Show(Terminal terminal, SizingOutput output)
    {
        terminal.Table(output.Groups, MostRows, "group", "before", "after", "mass_before", "mass_after", "usage_before", "usage_after", "check", "verdict");
        foreach (var notes in output.Groups.Rows.Where(row => row[^1] is string { Length: > 0 }).GroupBy(row => row[^1], row => row[0]))
            terminal.Line($"{string.Join(", ", notes)}: {notes.Key}");
        terminal.Table(output.Blocked, 10, "item", "check", "rule", "usage", "advice");
        terminal.Line($"{output.Summary}");
    }

    private static ExitStatus SizeToRules(Job job, SizedModel model)
    {
        var space = model.Space;
        Scantlings.WarnOfAssumptions(space.First.Structure, space.Rules, job.Log);
        var optimum = RuleOptimum.Of(space);
        var written = ShipCheck.Build(model.With(optimum.Design.Sizes, job.LoadSettings).Model, job.LoadSettings with { Log = new() });
        var sized = new ScantlingInput(model.File.Model.Name, model.File.Input, space.Rules, FittedItems.Of(written));
        var results = Judged(job, sized, optimum.Curves(space), optimum.Choices.Count(choice => choice.Obstacle != null));
        var output = new SizingOutput(space, optimum);
        return job.Finish(With(results, output, job, model, optimum.Design), () => Show(job.Terminal, output), variant: "rule optimum");
    }

    private ExitStatus SizeTable(Job job)
    {
        var input = ScantlingInput.Read(job.Input, job.Get(Flags.Vessel), job.Get(Flags.Rules), job.LoadSettings, SizedTable.Columns);
        if (input.Rows.Length == 0) throw new InputException(default, "a model file's name ends in .yaml or .yml; rename it");
        var table = job.Clock.Time("size", () => new SizedTable(input, job.Get(locks) ?? [], job.Log, job.Parallel));
        var results = Judged(job, input with { Items = table.Items }, job.Clock.Time("size", () => table.Curves(job.Parallel)), table.Blocked);
        ReportSection section = new(Chapter.Sizing, "Before and after", new Paragraph(table.Summary), table.Table);
        results = results with { Tables = [table.Table, .. results.Tables], Sections = [section, .. results.Sections] };
        return job.Finish(results, variant: "rule optimum", show: () =>
        {
            job.Terminal.Table(table.Table, MostRows, "item", "before", "profile", "thickness", "area_before", "area", "usage", "check", "verdict");
            foreach (var row in table.Table.Rows.Where(row => row[^1] is string { Length: > 0 }).Take(MostRows)) job.Terminal.Line($"{row[0]}: {row[^1]}");
            job.Terminal.Line($"{table.Summary}\n{RuleOutput.Disclaimer}");
        });
    }

    private ExitStatus SizeWithAnalysis(Job job, SizedModel model)
    {
        job.PrintWarnings();
        var file = model.File;
        var criteria = new Criteria(file.Rules, CheckSettingsReader.Read(file.Root, job.Log)) { Grillage = GrillageReader.Read(file.Root, file.Model, job.Log) };
        criteria = criteria with { Vibration = VibrationReader.Read(file.Root, file.Model, job.Log) };
        job.Log.ThrowIfErrors();
        using var analysis = new DesignAnalysis(criteria, job.LoadSettings);
        var search = new FeSizing(new(model.Space, analysis, step => job.Terminal.Step(SizingWords.Of(step))), job.Get(mostSolves));
        try
        {
            search.Run();
            analysis.Dispose();
            var input = CheckInput.Of(model.With(search.Result!.Sizes, job.LoadSettings), criteria);
            var result = ShipCheck.Run(input.Model!, criteria, job.LoadSettings);
            var check = job.Clock.Time("check", () => new CheckOutput(input, result, job.Parallel));
            var output = new SizingOutput(search);
            return job.Finish(With(check.Results(job.Command), output, job, model, search.Result), variant: "optimum", show: () =>
            {
                CheckCommand.Show(job.Terminal, input, check);
                Show(job.Terminal, output);
            });
        }
        catch (Exception) when (job.Cancellation.IsCancellationRequested && search.Result is { Passes: true } best)
        {
            var output = new SizingOutput(search);
            var results = With(new(job.Command, model.File.Model.Name, model.File.Input), output, job, model, best);
            ResultWriter.Write(job.Folder, results, Outputs.Csv | Outputs.Report, "interrupted", job.Clock, new());
            job.Terminal.Warn($"{output.Summary} It is in {job.Folder}.");
            return ExitStatus.Interrupted;
        }
    }
}
