using FeSolver.IO.Results;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.Sizing;

/// <summary>The tables and report sections of a model's sizing.</summary>
internal sealed class SizingOutput
{
    private readonly DesignSpace space;
    private readonly List<ResultTable> tables = [];
    private readonly List<ReportSection> sections = [];

    public SizingOutput(DesignSpace space, RuleOptimum optimum)
        : this(space, space.First, optimum.Design, optimum, [], "Only the rules' formulas were applied; give optimized.yaml to 'fesolver check'.")
    {
    }

    public SizingOutput(FeSizing search)
        : this(search.Trials.Space, search.First!, search.Result!, search.Optimum, search.Trials.Ladders, SizingWords.Of(search.End))
    {
        var steps = search.Trials.History;
        ResultTable history = new("sizing_history", "Every solve", ["solve", "stage", "mass", "best_mass", "failing_groups", "item", "check", "usage"],
            [.. steps.Select(step => new object?[]
            {
                step.Number, step.Stage, step.Mass, step.Best, step.FailingGroups, step.Governing?.Item, step.Governing?.Check, step.Governing?.Usage,
            })]);
        Series Points(string name, bool passes) =>
            new(name, [.. steps.Where(step => step.FailingGroups == 0 == passes).Select(step => ((double)step.Number, step.Mass))], SeriesStyle.Points);
        Series[] series = [new("lightest that passes", [.. steps.Select(step => ((double)step.Number, step.Best))]), Points("fails", false),
            Points("passes", true)];
        var chart = new Chart("Mass at each solve", "solve", "mass (t)", Array.FindAll(series, each => each.Points.Any(point => !double.IsNaN(point.Y))));
        sections.Add(new(Chapter.Sizing, "History", chart with { FileName = "sizing_history" }, history));
        tables.AddRange(history, Ladders(search.Trials.Ladders, search.Result!));
        if (search.Optimum?.Design is not { Passes: false } failing) return;
        tables.Add(Failures("rule_optimum_failures", "What the rule optimum fails", failing));
        sections.Add(new(Chapter.Sizing, "Why the rules alone are not enough", tables[^1]));
    }

    private SizingOutput(DesignSpace space, Design first, Design last, RuleOptimum? optimum, Ladder[] ladders, string ending)
    {
        this.space = space;
        string Note(int group) => ladders.Length == 0 || optimum?.Choices[group].Obstacle != null
            ? optimum == null ? "" : SizingWords.Of(optimum.Choices[group], space.RangeOf(group))
            : ladders[group].Kept is { Length: > 0 } kept ? $"{(ladders[group].Top == 0 ? "left as it is" : "never lightened")}: {kept}" : "";

        Groups = new(
            "sizing",
            "Before and after (t)",
            ["group", "kind", "before", "after", "mass_before", "mass_after", "usage_before", "usage_after", "check", "rule", "item", "verdict", "note"],
            [.. space.Indices.Select(group => Row(group, first, last, Note(group))), Total(first, last)]);
        Blocked = Failures("sizing_blocked", "What still fails", last, withAdvice: true);
        string middle = ladders.Length > 0 && optimum != null ? $"; rule optimum {Weighed(optimum.Design)}" : "";
        double change = 100 * (last.Mass / first.Mass - 1);
        Summary = Invariant($"First design {Weighed(first)}{middle}; optimized {Weighed(last)}, a change of {change:+0.0;-0.0;0} %. {ending}");
        KeyFigures = [("Mass before", first.Mass, "t"), ("Mass after", last.Mass, "t"), ("Change", Math.Round(change, 1), "%")];
        tables.Add(Groups);
        sections.Add(new(Chapter.Sizing, "Before and after", new Paragraph(Summary), Groups));
        if (Blocked.Rows.Count == 0) return;
        tables.Add(Blocked);
        sections.Add(new(Chapter.Sizing, Blocked.Title, Blocked));
    }

    public string Summary { get; }

    public (string Name, double Value, string Unit)[] KeyFigures { get; }

    public ResultTable Groups { get; }

    public ResultTable Blocked { get; }

    public IReadOnlyList<ResultTable> Tables => tables;

    public IReadOnlyList<ReportSection> Sections => sections;

    private static string Weighed(Design design) => Invariant($"{design.Mass:0.000} t ({(design.Passes ? "passes" : "fails")})");

    private static object?[] Total(Design first, Design last)
    {
        static double? Worst(Design design) => design.Usages.Max(usage => (double?)usage.Usage);

        return ["total", null, null, null, first.Mass, last.Mass, Worst(first), Worst(last), null, null, null, last.Passes ? "pass" : "fail", null];
    }

    private object?[] Row(int group, Design first, Design last, string note)
    {
        var (own, before, after, worst) = (space.Groups[group], first.Sizes[group], last.Sizes[group], last.Governing(group));
        bool isOpen = worst == null || last.Unjudged.ContainsKey(group);
        return
        [
            own.Name, Spelling.Of(own.Kind), SizedText.Words(before), SizedText.Words(after), space.Map.Mass(group, before), space.Map.Mass(group, after),
            first.Governing(group)?.Usage, worst?.Usage, worst?.Check, worst?.Rule, worst?.Item,
            worst?.Fails == true ? "fail" : isOpen ? "not-checked" : "pass", note,
        ];
    }

    private ResultTable Failures(string name, string title, Design design, bool withAdvice = false)
    {
        string[] columns = ["group", "item", "check", "rule", "usage", "x", "y", "z"];
        return new(name, title, withAdvice ? [.. columns, "advice"] : columns,
            [.. design.Worst().Where(usage => usage.Fails).OrderByDescending(usage => usage.Usage)
            .Select(usage =>
            {
                var (group, item, check, rule, value, at, _) = usage;
                object?[] row = [group == GroupMap.None ? null : space.Groups[group].Name, item, check, rule, value, at.X, at.Y, at.Z];
                return withAdvice ? [.. row, SizingWords.Advice(space, design, usage)] : row;
            })]);
    }

    private ResultTable Ladders(Ladder[] ladders, Design last) =>
        new("ladders", "Each group's sizes, lightest first", ["group", "rung", "size", "mass", "chosen"],
        [.. ladders.SelectMany((ladder, group) => ladder.Rungs.Select((size, rung) => new object?[]
        {
            space.Groups[group].Name, rung + 1, SizedText.Words(size), space.Map.Mass(group, size), size == last.Sizes[group] ? "yes" : "no",
        }))]);
}
