using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Grillage;

/// <summary>Sets the modulus, web area and inertia that a grillage's forces need against those fitted.</summary>
internal static class GrillageChecks
{
    /// <summary>Stands in the <c>rule</c> column where the user gives an allowable stress and no rule set.</summary>
    public const string OwnRule = "own";

    /// <summary>In mm. The slope of a shorter cantilever is that of the span behind it, which has its own limit.</summary>
    private const double LongestStub = 300;

    public static IEnumerable<CheckRow> Of(GrillageMember member, IReadOnlyList<IRuleSet> rules, GrillageSettings settings) => member.Spans.SelectMany(span =>
        rules.Count > 0
            ? rules.SelectMany(rule => Of(member, span, rule.Name, rule.Limits(Role.Primary, span.Item.Place, span.Item.Member.Material), settings))
        : settings.AllowableStress == null ? []
        : Of(member, span, OwnRule, new(RuleValue.NoCriterion, RuleValue.NoCriterion, RuleValue.NoCriterion, RuleValue.NoCriterion), settings));

    /// <summary>The stress that is left for local bending, MPa.</summary>
    /// <exception cref="InputException">The hull girder leaves none.</exception>
    public static RuleValue Allowable(GrillageSpan span, RuleValue limit, GrillageSettings settings)
    {
        var whole = settings.AllowableStress is { } given ? new RuleValue(given) : limit;
        double hull = span.Item.Place.Has(Features.Longitudinal) ? settings.HullGirderStress : 0;
        return hull >= whole.Value
            ? throw new InputException(settings.Origin,
                Invariant($"hull_girder_stress, {hull:0.#} MPa, leaves '{span.Item.Part}' nothing of its allowable {whole.Value:0.#} MPa; check both"))
            : whole with { Value = whole.Value - hull };
    }

    private static IEnumerable<CheckRow> Of(GrillageMember member, GrillageSpan span, string rule, FeLimits limits, GrillageSettings settings)
    {
        var judged = member.Cases.Index().Where(each => each.Item.Scope.Judges(rule, Role.Primary)).ToList();
        string? gap = member.Gap
            ?? judged.Select(each => each.Item.Scope.GapAt(member.Member.Plate, span.Span.Location)).FirstOrDefault(reason => reason != null)
            ?? (judged.Exists(each => each.Item.IsLoaded) ? null : "no load case bears across this plate");

        CheckRow Row(string check, RuleValue limit, Func<SpanPeaks, (double Place, double Value)> peak, double needs, double fitted, string unit,
            Func<double, string> note)
        {
            var (index, worst) = judged.DefaultIfEmpty((Index: 0, Item: member.Cases[0])).MaxBy(each => Math.Abs(peak(span.Peaks[each.Index]).Value));
            var (place, value) = peak(span.Peaks[index]);
            var row = new CheckRow(check, Math.Abs(value) * needs, fitted, unit)
            {
                Case = worst.Id,
                Rule = rule,
                Part = span.Item.Part,
                Item = span.Item.Name,
                At = member.Line.PointAt(place),
            };

            // What is left out could only be expected to make a failure worse.
            return !limit.IsKnown ? row with { Note = limit.Note }
                : gap != null && row.Verdict == Verdict.Pass ? row with { Value = double.NaN, Note = gap }
                : row with { Note = Notes.Join(note(Math.Abs(value)), limit.Note) };
        }

        var (stress, section) = (Allowable(span, limits.Stress, settings), span.Section);
        if (stress.Applies)
            yield return Row(CheckNames.Modulus, stress, peaks => peaks.Moment, 1e-3 / stress.Value, section.Modulus / 1e3, "cm3",
                moment => Invariant($"{moment / 1e6:0.###} kNm at {stress.Value:0.#} MPa"));
        if (limits.Shear.Applies)
            yield return Row(CheckNames.WebArea, limits.Shear, peaks => peaks.Shear, 1e-2 / limits.Shear.Value, section.WebArea / 1e2, "cm2",
                shear => Invariant($"{shear / 1e3:0.###} kN at {limits.Shear.Value:0.#} MPa"));
        if (!limits.SpanRatio.Applies || span.Span is { Ends: EndCondition.Cantilever, Length: <= LongestStub }) yield break;
        double allowed = span.Span.Length / limits.SpanRatio.Value, inertia = section.Inertia / 1e4;
        yield return Row(CheckNames.Inertia, limits.SpanRatio, peaks => peaks.Deflection, inertia / allowed, inertia, "cm4",
            sag => Invariant($"it deflects {sag:0.###} mm, and may {allowed:0.###} mm"));
    }
}
