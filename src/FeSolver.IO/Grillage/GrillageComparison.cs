using FeSolver.Fem;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Checks;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Model;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Grillage;

/// <summary>The grillages of all a model's plates, to set beside a check. They take no part in its verdict, and never stop it.</summary>
internal sealed class GrillageComparison
{
    private readonly ShipFile file;
    private readonly PlateGrillage[] solved = [];
    private readonly (string Plate, string Reason)[] unsolved;

    public GrillageComparison(ShipFile file, DiagnosticLog log, CancellationToken cancellation)
    {
        this.file = file;
        try
        {
            (solved, unsolved) = Grillages.Of(file.Structure, file.Rules, GrillageReader.Read(file.Root, file.Structure.Model, new()), cancellation);
        }
        catch (InputException faults)
        {
            foreach (var (origin, message) in faults.Errors) log.Warn(origin, $"no grillage is solved: {message}");
            unsolved = [.. Grillages.PlatesOf(file.Structure).Select(plate => (plate, "the 'grillage' key has a fault; see the warnings"))];
        }
    }

    /// <summary>The same spans, each primary with its grillage's values in the case that the finite elements' are of.</summary>
    public MemberComparison[] AddTo(MemberComparison[] comparisons)
    {
        var spans = solved.SelectMany(plate => plate.Members).SelectMany(member => member.Spans, (member, span) => (member.Cases, Span: span))
            .ToLookup(each => each.Span.Item.Name);
        var rows = solved.SelectMany(plate => plate.Checks).ToLookup(row => (row.Rule, row.Item));
        return Array.ConvertAll(comparisons, comparison =>
        {
            if (spans[comparison.Rule.Item.Name].FirstOrDefault() is not ({ } cases, { } span)) return comparison;
            var peaks = Array.FindIndex(cases, each => each.Id == comparison.Case && each.IsLoaded) is >= 0 and var index ? span.Peaks[index] : null;
            return comparison with
            {
                GrillageUsage = rows[(comparison.Rule.Rule.Name, span.Item.Name)].Select(row => row.Usage).Append(double.NaN).Max(),
                GrillageStress = peaks == null ? double.NaN : Math.Abs(peaks.Moment.Value) / span.Section.Modulus,
                GrillageDeflection = peaks == null ? double.NaN : Math.Abs(peaks.Deflection.Value),
            };
        });
    }

    /// <summary>The most used span of each primary member under each rule set, by any method; the worst first.</summary>
    public static ResultTable Primaries(IEnumerable<MemberComparison> comparisons)
    {
        static double Most(MemberComparison span) => new[] { span.Rule.Usage, span.GrillageUsage, span.Governing?.Usage ?? double.NaN }.AsEnumerable().Max();

        var members = comparisons.Where(span => span.Rule.Item is FittedMember { Member.Rank: Role.Primary })
            .GroupBy(span => (span.Rule.Rule, span.Rule.Item.Name[..span.Rule.Item.Name.LastIndexOf(" span ", StringComparison.Ordinal)]));
        return new(
            "primaries",
            "Each primary member's most used span, by rule, grillage and finite elements (MPa, mm)",
            [
                "rule", "part", "item", "rule_usage", "grillage_usage", "fe_usage", "case", "rule_stress", "grillage_stress", "fe_stress",
                "rule_deflection", "grillage_deflection", "fe_deflection", "x", "y", "z",
            ],
            [
                .. from span in members.Select(member => member.MaxBy(Most)!).OrderByDescending(Most) let rule = span.Rule let at = rule.Item.Place.At
                    select new object?[]
                {
                    rule.Rule.Name, rule.Item.Part, rule.Item.Name, rule.Usage, span.GrillageUsage, span.Governing?.Usage, span.Case, rule.Stress,
                    span.GrillageStress, span.Stress,
                    rule.Deflection, span.GrillageDeflection, span.Deflection, at.X, at.Y, at.Z,
                },
            ]);
    }

    public IEnumerable<ReportSection> Sections(ResultTable primaries)
    {
        if (primaries.Rows.Count == 0) yield break;
        yield return new(Chapter.Grillage, "Rule, grillage and finite elements",
        [
            new Paragraph(
                $"The grillage is a cross-check and takes no part in the verdict. {GrillageOutput.Limits} Each plate's most used group is drawn below."),
            primaries,
            .. unsolved.Select(each => new Paragraph($"No grillage of '{each.Plate}': {each.Reason}.")),
        ]);
        foreach (var plate in solved)
        {
            if (plate.Checks.Where(row => row.Verdict != Verdict.NotChecked).MaxBy(row => row.Usage) is not { } worst) continue;
            yield return new(Chapter.Grillage, $"Grillage of {plate.Plate.Name}",
            [
                new Paragraph(string.Join("; ", [$"With {GrillageOutput.Choices(plate.Settings, file.Rules)}", .. plate.Notes]) + "."),
                .. GrillageCharts.Of(plate, worst.Part, file.Rules, null),
            ]);
        }
    }
}
