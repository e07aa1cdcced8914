using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Checks;

/// <summary>How a rule's verdict on a span stands to the finite elements', the most pressing first.</summary>
internal enum Agreement { PassesRuleFailsFe, FailsRulePassesFe, FarOversized, Agree, NotCompared }

/// <summary>One span under one rule set: what the rule's beam theory assumes, beside what the finite elements found.</summary>
/// <param name="Case">The case that <paramref name="Stress"/> (MPa) and <paramref name="Deflection"/> (mm) are of: the rule's own pressure, if it was solved.</param>
/// <param name="Governing">The span's worst row under this rule set in any case.</param>
internal sealed record MemberComparison(Scantling Rule, int? Case, double Stress, double Deflection, CheckRow? Governing, Agreement Agreement, string Cause)
{
    /// <summary>A span that uses less than this under both methods could be much lighter.</summary>
    public const double Oversized = 0.3;

    /// <summary>The name of the member that it is a span of.</summary>
    public string Member { get; init; } = "";

    /// <summary>A primary's worst by its plate's grillage, in any case.</summary>
    public double GrillageUsage { get; init; } = double.NaN;

    /// <summary>By the grillage in <see cref="Case"/>, as is <see cref="GrillageDeflection"/>.</summary>
    public double GrillageStress { get; init; } = double.NaN;

    public double GrillageDeflection { get; init; } = double.NaN;

    /// <summary>Each span under each rule set, in the order of <paramref name="scantlings"/>.</summary>
    /// <param name="fe">Of the items that <see cref="ModelItems"/> finds in <paramref name="structure"/>.</param>
    public static MemberComparison[] Of(ShipStructure structure, Scantling[] scantlings, PlateGrillage[] grillages, FeResults fe)
    {
        var (subject, solution, rows, _, _) = fe;
        var gridSpans = grillages.SelectMany(plate => plate.Members).SelectMany(member => member.Spans, (member, span) => (member.Cases, Span: span))
            .ToLookup(each => each.Span.Item.Name);
        var gridRows = grillages.SelectMany(plate => plate.Checks).ToLookup(row => (row.Rule, row.Item));
        var spans = structure.Spans.Select((span, index) => (Span: span, Item: subject.Items[structure.Panels.Length + index])).ToLookup(pair => pair.Item.Name);
        var found = rows.Where(row => row.Verdict != Verdict.NotChecked && spans.Contains(row.Item)).ToLookup(row => (row.Rule, row.Item));
        var cases = solution.Cases.Zip(subject.Scopes).ToDictionary(pair => pair.First.Case.Id);
        return [.. scantlings.Where(rule => rule.Item is FittedMember).Select(rule =>
        {
            var (span, item) = spans[rule.Item.Name].First();
            var compared = WithFe(rule, span, item) with { Member = structure.Members[span.Member].Name };
            return gridSpans[item.Name].FirstOrDefault() is ({ } gridCases, { } gridSpan)
                ? compared.WithGrillage(gridSpan, gridCases, gridRows[(rule.Rule.Name, item.Name)])
                : compared;
        })];

        MemberComparison WithFe(Scantling rule, MemberSpan span, CheckItem item)
        {
            var own = found[(rule.Rule.Name, item.Name)];
            if (own.MaxBy(row => row.Usage) is not { } governing) return new MemberComparison(rule, null, double.NaN, double.NaN, null, Agreement.NotCompared, "");
            var stress = own.Where(row => row.Check == CheckNames.Normal).MaxBy(row => (cases[row.Case].Second.Rule != null, row.Value));
            var result = cases[(stress ?? governing).Case].First;
            var sag = item.Span?.Deflection(subject, result);
            var agreement = double.IsNaN(rule.Usage) ? Agreement.NotCompared
                : !CheckRow.Fails(rule.Usage) && governing.Verdict == Verdict.Fail ? Agreement.PassesRuleFailsFe
                : CheckRow.Fails(rule.Usage) && governing.Verdict == Verdict.Pass ? Agreement.FailsRulePassesFe
                : Math.Max(rule.Usage, governing.Usage) < Oversized ? Agreement.FarOversized
                : Agreement.Agree;
            var (worst, scope) = cases[governing.Case];
            string cause = agreement switch
            {
                Agreement.PassesRuleFailsFe => string.Join("; ", WhyWorse(rule, span, item, subject, worst, scope, governing)
                    .DefaultIfEmpty("it carries more than its own strip of plating, or what it is joined to bends it")),
                Agreement.FailsRulePassesFe when stress == null || cases[stress.Case].Second.Rule == null || stress.Value < 0.1 * rule.Stress => "no case puts the rule's pressure on it",
                Agreement.FailsRulePassesFe => "crossing members and plating share its load, or its ends are stiffer than the rule takes them",
                Agreement.FarOversized => "its size is set by a longer span of its group, or by the least proportions",
                _ => "",
            };
            return new(rule, result.Case.Id, stress?.Value ?? double.NaN, sag is { Gap: null } ? sag.Value : double.NaN, governing, agreement, cause);
        }
    }

    /// <summary>The most used span of each primary member under each rule set, by any method; the worst first.</summary>
    public static IEnumerable<MemberComparison> Primaries(IEnumerable<MemberComparison> spans)
    {
        static double Most(MemberComparison span) => new[] { span.Rule.Usage, span.GrillageUsage, span.Governing?.Usage ?? double.NaN }.AsEnumerable().Max();
        return spans.Where(span => span.Rule.Item is FittedMember { Member.Rank: Role.Primary }).GroupBy(span => (span.Rule.Rule, span.Member))
            .Select(member => member.MaxBy(Most)!).OrderByDescending(Most);
    }

    private MemberComparison WithGrillage(GrillageSpan span, GrillageCase[] cases, IEnumerable<CheckRow> rows)
    {
        var peaks = Array.FindIndex(cases, each => each.Id == Case && each.IsLoaded) is >= 0 and var index ? span.Peaks[index] : null;
        return this with
        {
            GrillageUsage = rows.Select(row => row.Usage).Append(double.NaN).Max(),
            GrillageStress = peaks == null ? double.NaN : Math.Abs(peaks.Moment.Value) / span.Section.Modulus,
            GrillageDeflection = peaks == null ? double.NaN : Math.Abs(peaks.Deflection.Value),
        };
    }

    // What the rule's formula assumes and the solution shows to be untrue.
    private static IEnumerable<string> WhyWorse(Scantling rule, MemberSpan span, CheckItem item, CheckSubject subject, CaseResult result, CaseScope scope, CheckRow governing)
    {
        if (scope.Rule == null) yield return $"it fails in '{result.Case.Name}', which is not the rule's pressure";
        if (governing.Site != PeakSite.Ordinary) yield return $"the peak is {PeakSites.Describe(governing.Site)}";
        if (item.Span is not { Datum: SpanDatum.Chord or SpanDatum.Root } line) yield break;

        var mesh = subject.Mesh;
        var chord = mesh.Position(line.Nodes[^1]) - mesh.Position(line.Nodes[0]);
        var (length, along) = (chord.Length, chord.Unit);
        double sag = line.Deflection(subject, result).Value;
        string Holder(int node) => (mesh.Position(node).DistanceTo(span.Start.Point) < mesh.Position(node).DistanceTo(span.End.Point) ? span.Start : span.End).HeldBy is { Length: > 0 } name
            ? name
            : "the boundary";

        if (line.Datum == SpanDatum.Root)
        {
            double turned = result.Rotation(line.Nodes[0]).Cross(chord).Length;
            if (turned > 0.25 * sag) yield return Invariant($"its root at {Holder(line.Nodes[0])} is not clamped: its rotation gives {turned:0.#} of {sag:0.#} mm");
            yield break;
        }

        int[] ends = [line.Nodes[0], line.Nodes[^1]];
        var tilt = along.Cross(result.Translation(ends[1]) - result.Translation(ends[0]));
        int lower = ends.MaxBy(node => along.Cross(result.Translation(node)).Length);
        if (tilt.Length > Math.Max(sag, 0.5 * rule.Deflection)) yield return Invariant($"its support at {Holder(lower)} moves {tilt.Length:0.#} mm more than the other");

        // A pinned end turns by 3.2 times the deflection over the span; a third of that is no clamp.
        foreach (int end in span.Ends == EndCondition.SimplySupported ? [] : ends)
        {
            double turn = along.Cross(result.Rotation(end) - tilt / length).Length * length;
            bool isTakenAsClamped = span.Ends != EndCondition.ClampedPinned || (end == ends[0] ? span.Start : span.End).IsClamped;
            if (isTakenAsClamped && turn > Math.Max(sag, 2 * rule.Deflection)) yield return $"its end at {Holder(end)} turns, and is not really clamped";
        }

        double shearing = rule.ShearStress * length / (4 * item.Material!.Elastic.Shear);
        if (governing.Check == CheckNames.Deflection && scope.Rule != null && shearing > 0.2 * rule.Deflection)
            yield return Invariant($"shear in its web adds {shearing:0.#} mm, which the rule leaves out");
    }
}
