using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.Sizing;

/// <summary>A yard's table with each row at its lightest size.</summary>
internal sealed class SizedTable
{
    private static readonly InputColumn MaxHeight = Height("max height", "max web height", "maximum height", "height limit", "web height limit");
    private static readonly InputColumn MinHeight = Height("min height", "min web height", "minimum height");
    private static readonly InputColumn Shape = new("shape", "profile type"), Locked = new("locked", "lock");
    private static readonly InputColumn AddedPressure = new("added pressure") { Dimension = Dimension.Stress, Range = (0, 1), Unit = "kPa", NeedsUnit = true };
    private static readonly Choices<bool> Answers =
        new([("yes", true), ("no", false)], ("true", true), ("false", false), ("x", true), ("1", true), ("0", false));

    private readonly IRuleSet[] rules;
    private readonly RowToSize[] rows;

    /// <param name="locks">Named on the command line.</param>
    public SizedTable(ScantlingInput input, IEnumerable<string> locks, DiagnosticLog log, ParallelOptions parallel)
    {
        var reader = new SizingReader(input.Root, input.Items.SelectMany(item => new[] { item.Name, item.Part }), locks, log);
        (rules, rows) = (input.Rules, new RowToSize[input.Items.Length]);
        foreach (var (index, item) in input.Items.Index()) log.Attempt(() => rows[index] = Read(input.Rows[index], item, reader.For(item.Name, item.Part)));
        log.ThrowIfErrors();

        var sized = new SizedRow[rows.Length];
        Parallel.For(0, rows.Length, parallel, index => sized[index] = new(rows[index], RuleSizing.Of(rows[index], rules), rules));
        Items = Array.ConvertAll(sized, row => row.Item);
        Blocked = sized.Count(row => !row.Fits);
        Table = new(
            "optimized",
            "The lightest sizes (mm, mm2 and kg)",
            [
                "item", "part", "before", "profile", "web_height", "web_thickness", "flange_width", "flange_thickness", "thickness", "area_before", "area",
                "mass_before", "mass", "usage_before", "usage", "check", "rule", "verdict", "note",
            ],
            [.. sized.Select(Row)]);
        var weighed = sized.Select(row => (Before: SizedRow.Mass(row.Given.Item), After: SizedRow.Mass(row.Item))).Where(mass => mass.Before + mass.After > 0).ToList();
        double before = weighed.Sum(mass => mass.Before), after = weighed.Sum(mass => mass.After);
        Summary = Invariant($"{sized.Count(row => row.Choice.Size != null)} of {rows.Length} rows are sized, and nothing fits {Blocked}. ") +
            Invariant($"The {weighed.Count} profiles that were given weigh {before:0.0} kg before and {after:0.0} kg after.");
    }

    public static InputColumn[] Columns => [MaxHeight, MinHeight, Shape, Locked, AddedPressure];

    /// <summary>A row that nothing fits is as it was given.</summary>
    public FittedItem[] Items { get; }

    /// <summary>How many rows nothing fits.</summary>
    public int Blocked { get; }

    public ResultTable Table { get; }

    public string Summary { get; }

    public SectionCurve[] Curves(ParallelOptions parallel) => SectionCurve.Of(
        rows.Where(row => row.Item is FittedMember { Layers: null })
            .Select(row => (((FittedMember)row.Item).Member.Rank, row.Range(rules), RuleSizing.Demands([row.Item], rules, row.AddedPressure))),
        parallel);

    private static InputColumn Height(params string[] names) => new(names) { Dimension = Dimension.Length, Range = (10, 100_000), Unit = "mm" };

    private static RowToSize Read(InputRow row, FittedItem item, SizeLimits limits)
    {
        var profile = (item as FittedMember)?.Profile;
        limits = limits with
        {
            IsLocked = limits.IsLocked || row.OneOf(Locked, Answers) == true,
            MostHeight = row.Number(MaxHeight) ?? limits.MostHeight,
            LeastHeight = row.Number(MinHeight) ?? limits.LeastHeight,
            Shape = row.OneOf(Shape, ScantlingColumns.Shapes) ?? limits.Shape ?? ScantlingColumns.Shapes.Find(row.Text(ScantlingColumns.Profile) ?? ""),
        };
        return new(item, limits, profile?.CutOut ?? row.Number(ScantlingColumns.CutOut) ?? 0, row.Number(AddedPressure) ?? 0);
    }

    private static object?[] Row(SizedRow row)
    {
        var (given, sized, fits) = (row.Given.Item, row.Item, row.Fits);
        var (before, after, (check, rule)) = (SizedRow.SizeOf(given), fits ? SizedRow.SizeOf(sized) : null, row.Governing(sized));
        var profile = after?.Profile;
        return
        [
            sized.Name, sized.Part, before == null ? null : SizedText.Words(before),
            !fits ? SizingWords.NothingFits : profile == null ? null : SizedText.Words(after!),
            profile?.WebHeight, profile?.WebThickness, profile?.FlangeWidth, profile?.FlangeThickness, profile == null ? after?.Thickness : null,
            before?.Profile == null ? null : before.Measure, profile == null ? null : after!.Measure, SizedRow.Mass(given), fits ? SizedRow.Mass(sized) : double.NaN,
            row.Governing(given).Check.Usage, fits ? check.Usage : null, fits ? check.Check : row.Choice.Obstacle!.Check?.Check, fits ? rule : null,
            Spelling.Of(row.Verdict), SizingWords.Of(row.Choice, given is FittedMember ? row.Given.Range(row.Rules) : null),
        ];
    }
}
