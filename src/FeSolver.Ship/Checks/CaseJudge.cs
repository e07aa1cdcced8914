using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Loading;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks;

/// <summary>Sets what one load case does to each item beside the limits. Different items may be judged at once.</summary>
internal sealed class CaseJudge(CheckSubject subject, CaseResult result, CaseScope scope, IRuleSet[] rules, CheckSettings settings, BeamFibres[] fibres)
{
    private const string Stress = "MPa", Length = "mm";

    private readonly MeshTopology mesh = subject.Mesh;
    private readonly CapacityCheck capacity = new(subject, result, rules[0].Buckling);
    private readonly ILookup<int, double> failureIndices = result.PlyStresses.ToLookup(ply => ply.Shell, ply => ply.FailureIndex);

    public StressPeaks Peaks { get; } = new(subject, result, scope, fibres, settings);

    public CaseUsage Usage { get; } = new(result.Case.Id, subject.Mesh.Count);

    /// <param name="limits">The item's, under each rule set.</param>
    public List<CheckRow> Judge(CheckItem item, FeLimits[] limits, BucklingParts parts)
    {
        (string Rule, FeLimits Limits)[] judges = [.. rules.Select((rule, index) => (rule.Name, limits[index])).Where(pair => scope.Judges(pair.Name, item.Role))];
        if (item.Gap != null) return [.. judges.Select(judge => Unjudged(item, judge.Rule, CheckNames.VonMises, Stress, item.Gap))];
        if (judges.Length == 0) return [];

        List<CheckRow> rows = [];
        int[] metal = Array.FindAll(item.Elements, IsMetal);
        var peaks = metal.Length > 0 ? FindPeaks(item, metal, judges) : [];
        var sag = item.Span?.Deflection(subject, result) ?? (item.SpanGap != null ? Finding.None(At(item), item.SpanGap) : null);
        var bulges = Array.ConvertAll(item.Panels, panel => panel.Deflection(subject, result));
        foreach (var (rule, limit) in judges)
        {
            for (int kind = 0; kind < peaks.Length; kind++)
            {
                if (!LimitOf(limit, kind).Applies) continue;
                var allowed = Allowables.Stress(LimitOf(limit, kind), peaks[kind].Value, YieldOf(item, kind));
                rows.Add(Row(item, rule, Stresses.NameOf(kind), Stress, peaks[kind], allowed));
            }

            if (sag != null && item.Role is Role.Primary or Role.Secondary)
            {
                var allowed = Allowables.Deflection((item.Span?.Length(mesh) ?? double.NaN) * subject.Millimetre, limit, settings);
                rows.Add(Shown(Row(item, rule, CheckNames.Deflection, Length, sag, allowed), item.Elements.Length > 0 ? item.Elements : item.Span?.Elements ?? []));
            }

            var share = settings.PanelShare is { } own ? new RuleValue(own, Allowables.YardLimit) : limit.PanelShare;
            AddWorst(rows, item.Panels.Where(_ => share.Applies).Select((panel, index) =>
                Shown(Row(item, rule, CheckNames.PanelDeflection, Length, bulges[index], share.Times(panel.Width * subject.Millimetre)), panel.Shells)));
        }

        // The rules' limits depend on the location, and the screenings below do not.
        if (GuessedLocations.GapAt(item.Place) is { } guess) rows = rows.ConvertAll(row => row.Rule == NoRule.Word ? row : row.Unless(guess));
        if (metal.Length < item.Elements.Length) rows.Add(Plies(item));
        foreach (var same in Plating(item, parts).Concat(Columns(item)).GroupBy(row => row.Check)) AddWorst(rows, same);
        if (item.Strip is { } strip) rows.Add(Collapse(item, strip));
        if (parts.Member is { } member) rows.AddRange(Member(item, member));
        if (scope.GapAt(item.Plate, item.Place.Location) is not { } gap) return rows;

        // Without the rule's pressure on it, an item can still fail under its neighbours' but cannot pass.
        return rows.ConvertAll(row => row.Verdict == Verdict.Pass ? row.WithoutValue(gap) : row);
    }

    /// <summary>A run carries a primary's share of the plating, so it is judged under the pressure for primaries.</summary>
    public IEnumerable<CheckRow> Sagging(Run run)
    {
        var judges = Array.FindAll(rules, rule => scope.Judges(rule.Name, Role.Primary));
        foreach (var (item, sag, length) in judges.Length == 0 ? [] : RunGauge.Of(subject, result, run))
        {
            foreach (var rule in judges)
            {
                var allowed = Allowables.Deflection(length * subject.Millimetre, FeChecks.LimitsOf(rule, item), settings);
                var row = Row(item, rule.Name, CheckNames.Deflection, Length, sag, allowed);

                // The spans have their own rows to say why nothing passes there.
                bool isInDoubt = scope.GapAt(item.Plate, item.Place.Location) != null || GuessedLocations.GapAt(item.Place) != null;
                if (row.Verdict == Verdict.Fail || !isInDoubt) yield return row;
            }
        }
    }

    public IEnumerable<CheckRow> Racking(Tier tier)
    {
        var (drift, height) = tier.Racking(subject, result);
        var item = tier.Wall with { Part = "tiers", Name = $"tier {tier.Number}" };
        foreach (var rule in rules.Where(rule => scope.Judges(rule.Name, Role.Primary)))
        {
            var share = (settings.RackingShare ?? settings.PanelShare) is { } own ? new RuleValue(own, Allowables.YardLimit) : FeChecks.LimitsOf(rule, item).PanelShare;
            if (share.Applies) yield return Row(item, rule.Name, CheckNames.Racking, Length, drift, share.Times(height));
        }
    }

    private static RuleValue LimitOf(FeLimits limits, int kind) => Stresses.NameOf(kind) == CheckNames.Shear ? limits.Shear : limits.Stress;

    private static double YieldOf(CheckItem item, int kind) =>
        (item.Material?.Proof ?? double.NaN) / (Stresses.NameOf(kind) == CheckNames.Shear ? Math.Sqrt(3) : 1);

    private static void AddWorst(List<CheckRow> rows, IEnumerable<CheckRow> candidates)
    {
        if (candidates.MaxBy(row => row.Severity) is { } worst) rows.Add(worst);
    }

    private bool IsMetal(int element) => mesh.MetalOf(element) != null;

    private Vec3 At(CheckItem item) => item.Place.At / subject.Millimetre;

    private Finding[] FindPeaks(CheckItem item, int[] elements, (string Rule, FeLimits Limits)[] judges)
    {
        Span<double> strictest = stackalloc double[Stresses.Count], highest = stackalloc double[Stresses.Count];
        Span<int> at = stackalloc int[Stresses.Count];
        for (int kind = 0; kind < Stresses.Count; kind++)
        {
            (strictest[kind], highest[kind], at[kind]) = (double.NaN, 0, elements[0]);
            foreach (var (_, limits) in judges) strictest[kind] = double.MinNumber(strictest[kind], LimitOf(limits, kind).Value);
        }

        foreach (int element in elements)
        {
            var stresses = Peaks.Judged(element, item.Role);
            double usage = double.NaN;
            for (int kind = 0; kind < Stresses.Count; kind++)
            {
                // A stress that is not a number stays the peak, so that it is never passed over.
                if (stresses[kind] > highest[kind] || double.IsNaN(stresses[kind])) (highest[kind], at[kind]) = (stresses[kind], element);
                double share = stresses[kind] / Allowables.Stress(strictest[kind], stresses[kind], YieldOf(item, kind)).Value;
                if (share > usage || double.IsNaN(usage)) (usage, Usage.Kinds[element]) = (share, (byte)kind);
            }

            Usage.Stress[element] = (float)usage;
        }

        var (gaps, peaks) = (Peaks.Gaps(elements), new Finding[Stresses.Count]);
        for (int kind = 0; kind < Stresses.Count; kind++) peaks[kind] = Peaks.Describe(at[kind], kind, highest[kind]) with { Gap = gaps[kind] };
        return peaks;
    }

    private CheckRow Plies(CheckItem item)
    {
        Finding? worst = null;
        string? gap = null;
        foreach (int shell in item.Elements.Where(element => !IsMetal(element)))
        {
            var indices = failureIndices[shell].DefaultIfEmpty(double.NaN);
            if (indices.Any(double.IsNaN)) gap = "a metal's limits do not apply, and a ply has no failure index; give a laminate its strengths and a failure theory";
            double index = indices.Max();
            Usage.Stress[shell] = (float)Math.Max(0, index / settings.FailureIndex);
            if (worst == null || index > worst.Value || double.IsNaN(worst.Value)) worst = new(index, mesh.Centre(shell));
        }

        return Row(item, CheckNames.Screening, CheckNames.FailureIndex, "", worst! with { Gap = gap }, settings.FailureIndex);
    }

    // The elastic screening and the rule's capacity of each field of an item's panels.
    private IEnumerable<CheckRow> Plating(CheckItem item, BucklingParts parts)
    {
        foreach (var (panel, fields) in item.Panels.Zip(parts.Fields))
        {
            string? gap = !Array.TrueForAll(panel.Shells, IsMetal) ? "the buckling formulas are for isotropic plate, not for laminates" : null;
            if (gap != null)
            {
                yield return Unjudged(item, CheckNames.Screening, CheckNames.Buckling, Stress, gap);
                continue;
            }

            gap = panel.IsCurved ? "the panel is too curved for a flat plate's buckling formulas"
                : panel.LongSidesHeld + panel.ShortSidesHeld == 0 ? "the panel has no supported side"
                : null;
            foreach (var field in fields)
            {
                var (samples, thickness) = field.Stresses(subject, result);
                var (acting, critical) = Buckling.OfField(field, samples, thickness, item.Material!);
                double limit = (gap == null ? critical : item.Material!.Proof) / settings.PanelBucklingFactor;
                var found = gap == null ? acting : acting with { Note = "", Gap = gap };
                yield return Shown(Row(item, CheckNames.Screening, CheckNames.Buckling, Stress, found, limit), field.Shells);
                if (gap == null && capacity.OfPlate(field, samples, thickness, item.Material!) is { } plate)
                    yield return OfCapacity(item, CheckNames.PlateCapacity, "", plate, field.Shells);
            }
        }
    }

    private IEnumerable<CheckRow> Member(CheckItem item, PlatedMember member)
    {
        if (member.IsStiffener) yield return OfCapacity(item, CheckNames.StiffenerCapacity, "", capacity.OfStiffener(member), member.Strip.Members);
        yield return OfCapacity(item, CheckNames.Tripping, Stress, capacity.OfTripping(member), member.Strip.Members);
    }

    private CheckRow OfCapacity(CheckItem item, string check, string unit, (Finding Acting, RuleValue Allowed) found, int[] elements) =>
        Shown(Row(item, BucklingRule.Name, check, unit, found.Acting, found.Allowed), elements);

    private IEnumerable<CheckRow> Columns(CheckItem item)
    {
        foreach (var column in item.Columns)
        {
            var (acting, allowed) = new PillarCheck(subject, result, Peaks, rules[0].Pillars).Of(column, item.Material!);
            yield return Shown(Row(item, PillarRule.Name, CheckNames.Buckling, Stress, acting, allowed), column.Elements);
        }

        if (item.Role == Role.Pillar && Array.Exists(item.Elements, mesh.IsShell))
            yield return Unjudged(item, PillarRule.Name, CheckNames.Buckling, Stress, "a pillar of shells has no section to give its buckling load; model it with bars");
    }

    private CheckRow Collapse(CheckItem item, StiffenedStrip strip) => Shown(
        Row(item, CheckNames.Screening, CheckNames.UltimateStrength, Stress, strip.Compression(subject, result), strip.Strength / settings.PanelBucklingFactor),
        strip.Members);

    private CheckRow Shown(CheckRow row, int[] elements)
    {
        Usage.Spread(elements, row.Usage);
        return row;
    }

    private CheckRow Unjudged(CheckItem item, string rule, string check, string unit, string reason) => Row(item, rule, check, unit, Finding.None(At(item), reason), double.NaN);

    private CheckRow Row(CheckItem item, string rule, string check, string unit, Finding found, RuleValue limit)
    {
        if (double.IsNaN(found.Value) && found.Gap == null) found = found with { Gap = "a shell's stress on its faces is unknown; leave Z1 and Z2 of its PSHELL blank" };
        bool isOpen = found.Gap != null && !(found.Value > limit.Value);
        return new(check, isOpen ? double.NaN : found.Value, limit.Value, unit)
        {
            Case = result.Case.Id,
            Rule = rule,
            Part = item.Part,
            Item = item.Name,
            At = found.At,
            Site = found.Site,
            Note = Notes.Join(isOpen ? found.Gap! : Notes.Join(found.Note, found.Gap == null ? "" : $"it may be higher: {found.Gap}"), limit.Note),
            Raw = found.Raw,
            Mean = found.Mean,
        };
    }
}
