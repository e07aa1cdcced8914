using FeSolver.IO.Input;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.IO.Grillage;

/// <summary>One plate's grillage as tables and report sections.</summary>
internal sealed class GrillageOutput(ShipFile file, PlateGrillage grillage)
{
    public const string Limits =
        "A grillage takes only the loads across its own plating. Walls and pillars are rigid, and what other decks bring through them is left out. " +
        "Secondary members carry load to the primaries but add no stiffness.";

    public ResultTable Cases { get; } = GrillageTables.Cases(grillage);

    public ResultTable Worst { get; } = GrillageTables.Worst(grillage.Checks);

    public string Summary => Invariant($"{grillage.Plate.Name}: {grillage.Members.Length} primary members; {Choices(grillage.Settings, file.Rules)}.");

    public static string Choices(GrillageSettings settings, IReadOnlyList<IRuleSet> rules) => string.Join(", ", ((string?[])
    [
        $"shear deformation {(settings.Shear ? "on" : "off")}",
        $"torsion {(settings.Torsion ? "on" : "off")}",
        settings.EffectiveBreadth is { } breadth
            ? Invariant($"effective breadth {breadth} mm") : $"effective breadth by {(rules.Count > 0 ? rules[0].Name : Grillages.UsualRule)}",
        settings.Edges.Length > 0 ? "edges as given" : "edges from the structure",
        settings.AllowableStress is { } stress ? Invariant($"allowable stress {stress:0.##} MPa as given") : null,
        Invariant($"hull-girder stress {settings.HullGirderStress:0.##} MPa"),
    ]).OfType<string>());

    public RunResults Results(string command)
    {
        var (sections, checks) = (GrillageTables.Sections(grillage), GrillageTables.Checks(grillage.Checks));
        var diagrams = grillage.Members.Where(member => member.Spans.Length > 0).Select(member => member.Member.Group.Name).Distinct().Select((group, index) =>
            new ReportSection(Chapter.Grillage, group, [.. GrillageCharts.Of(grillage, group, file.Rules, Invariant($"grillage-{index + 1}-{Slug(group)}"))]));
        return new(command, $"{file.Model.Name}: {grillage.Plate.Name}", file.Input)
        {
            Tally = grillage.Checks.Length > 0 ? Tally.Of(grillage.Checks) : null,
            Tables = [GrillageTables.Stations(grillage), checks, Cases, sections],
            Sections =
            [
                .. file.Rules.Length > 0 ? [RuleOutput.Section(file.Rules)] : Array.Empty<ReportSection>(),
                new(Chapter.Grillage, "The grid and its loads", new Paragraph(Summary), new Paragraph(Limits), GrillageCharts.Plan(grillage), Cases, sections),
                .. grillage.Checks.Length > 0 ? [new(Chapter.Grillage, "Required and fitted", Worst, checks)] : Array.Empty<ReportSection>(),
                .. diagrams,
            ],
        };
    }

    // Safe in a file's name on any system.
    private static string Slug(string name) =>
        string.Concat(name.Take(40).Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '_'));
}
