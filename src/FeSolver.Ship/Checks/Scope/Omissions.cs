using FeSolver.Fem.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Checks.Recovery;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Checks.Scope;

/// <summary>Something that applies to an item and was not examined.</summary>
/// <param name="Reason">Why, and what to do about it.</param>
internal sealed record Omission(CheckItem Item, string Check, string Reason)
{
    public string Rule { get; init; } = CheckNames.Screening;

    /// <summary>The id of the case in which it matters most; null if it is of no one case.</summary>
    public int? Case { get; init; }

    /// <summary>Orders the items of a part, so that its row names the one to look at first.</summary>
    public double Urgency { get; init; }
}

/// <summary>A way to buckle that no formula examines. It applies only where the stress is above a low estimate of the critical one.</summary>
/// <param name="Share">The stress in a case over that estimate.</param>
internal sealed record BucklingMode(string Check, string Reason, Func<CaseResult, double> Share)
{
    /// <summary>The compression behind it in a case, in MPa; null if the elements cannot show it in a buckling analysis.</summary>
    public Func<CaseResult, double>? Compression { get; init; }
}

/// <summary>States the scope of a verdict: one not-checked row for each part and each thing that was left out.</summary>
internal static class Omissions
{
    /// <param name="source">What the model was meshed from; null for a deck.</param>
    public static CheckRow[] Of(FeResults fe, StabilityResult stability, IRuleSet[] rules, StructureMesh? source, ParallelOptions parallel)
    {
        var subject = fe.Subject;
        var cases = Array.ConvertAll(fe.Solution.Cases, result => FaceStresses.Of(subject.Model, result));
        var members = new MemberModes(subject, parallel);
        var ofItems = new Omission[subject.Items.Length][];
        Parallel.For(0, ofItems.Length, parallel, index =>
        {
            var item = subject.Items[index];
            var judging = cases.Where((_, at) => Array.Exists(rules, rule => subject.Scopes[at].Judges(rule.Name, item.Role))).ToList();
            var modes = PlateModes.AtOpenings(subject, item).Concat(members.Of(index)).Where(mode => !fe.Parts[index].Answers(mode.Check));
            ofItems[index] = item.Gap != null ? []
                : [.. modes.Select(mode => IfApplies(item, mode, judging, stability)).OfType<Omission>(), .. PlateModes.OfLaminates(subject, item)];
        });

        var all = ofItems.SelectMany(own => own).Concat(UnappliedPressures.Of(subject, rules, source)).Concat(Unjudged(fe, rules));
        return [.. all.GroupBy(each => (each.Rule, each.Item.Part, each.Check, each.Reason), (_, same) => Row(same.MaxBy(each => each.Urgency)!, fe))];
    }

    private static Omission? IfApplies(CheckItem item, BucklingMode mode, List<CaseResult> cases, StabilityResult stability) => cases
        .Select(result => (Result: result, Share: mode.Share(result)))
        .Where(each => each.Share > 1 && !(mode.Compression is { } compression && stability.Answers(each.Result, item, compression(each.Result))))
        .Select(each => new Omission(item, mode.Check, mode.Reason) { Case = each.Result.Case.Id, Urgency = each.Share })
        .MaxBy(omission => omission.Urgency);

    private static IEnumerable<Omission> Unjudged(FeResults fe, IRuleSet[] rules)
    {
        var judged = fe.Rows.Where(row => row.Check == CheckNames.VonMises).Select(row => (row.Rule, row.Part, row.Item)).ToHashSet();
        return
            from item in fe.Subject.Items
            where Array.Exists(item.Elements, element => fe.Subject.Mesh.MetalOf(element) != null)
            from rule in rules
            where !judged.Contains((rule.Name, item.Part, item.Name))
            select new Omission(item, CheckNames.VonMises, "no case with a load judges it under this rule set; add one") { Rule = rule.Name };
    }

    // Every row has a case, so one that is of none takes its rule's first, or the model's.
    private static CheckRow Row(Omission omission, FeResults fe)
    {
        int first = Math.Max(0, Array.FindIndex(fe.Subject.Scopes, scope => scope.Rule == omission.Rule));
        return new(omission.Check, double.NaN, double.NaN, "MPa")
        {
            Case = omission.Case ?? fe.Solution.Cases[first].Case.Id,
            Rule = omission.Rule,
            Part = omission.Item.Part,
            Item = omission.Item.Name,
            At = omission.Item.Place.At / fe.Subject.Millimetre,
            Note = omission.Reason,
        };
    }
}
