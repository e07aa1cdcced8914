using FeSolver.Ship.Rules;

namespace FeSolver.Ship.Sizing;

/// <summary>Every group of a model at the lightest size that the rules' formulas allow.</summary>
/// <param name="Choices">One for each group. A group without a size keeps its first.</param>
internal sealed record RuleOptimum(Design Design, Choice[] Choices)
{
    private const int FreePasses = 4, MostPasses = 24;

    /// <summary>Sizes change spans and effective plating, so the groups are sized again until nothing changes.</summary>
    public static RuleOptimum Of(DesignSpace space)
    {
        var (design, demands) = (space.ByRules(space.First.Sizes), Array.ConvertAll(space.Groups, _ => Array.Empty<SectionDemand>()));
        Choice?[] settled = [];
        List<RuleOptimum> found = [];
        for (int pass = 0; pass < MostPasses; pass++)
        {
            if (settled.Length == 0) settled = [.. space.Indices.Select(group => Settled(space, design, group))];

            // Spans that come and go would never settle, so in the end a group is sized for all that it has had.
            foreach (int group in space.Indices.Where(group => settled[group] == null))
                demands[group] = [.. RuleSizing.Demands(design.Items[group], space.Rules).Union(pass < FreePasses ? [] : demands[group])];
            var choices = new Choice[settled.Length];
            Parallel.For(0, choices.Length, space.Parallel, group =>
                choices[group] = settled[group] ?? RuleSizing.Lightest(space.RangeOf(group)!, demands[group]));
            Size[] sizes = [.. choices.Zip(space.Groups, (choice, group) => choice.Size ?? group.First)];
            KeepHierarchy(space, choices, sizes, demands);

            bool isSettled = sizes.SequenceEqual(design.Sizes);
            if (!isSettled) design = space.ByRules(sizes);
            if (!isSettled && pass % FreePasses < FreePasses - 1) continue;

            // These sizes may hold each other otherwise than they were taken to.
            var real = space.Verified(design);
            found.Add(new(real, choices));
            if (isSettled && real.IsHeldAs(design)) break;
            (design, settled) = (space.ByRules(sizes), []);
        }

        return Enumerable.Reverse(found).MinBy(each => (each.Design.FailingGroups, each.Design.Mass))!;
    }

    /// <summary>The optimal sections of the model's families of members.</summary>
    public SectionCurve[] Curves(DesignSpace space) => SectionCurve.Of(
        space.Indices.Where(group => Design.Items[group].FirstOrDefault() is FittedMember).Select(group =>
            (((FittedMember)Design.Items[group].First()).Member.Rank, space.RangeOf(group)!, RuleSizing.Demands(Design.Items[group], space.Rules))),
        space.Parallel);

    // What no other group's size bears on; null for members that are to be sized.
    private static Choice? Settled(DesignSpace space, Design design, int group)
    {
        var own = space.Groups[group];
        FittedItem[] items = [.. design.Items[group]];
        return own.Limits.IsLocked ? Choice.Keep(RuleSizing.Locked)
            : RuleSizing.Gap(items, space.Rules) is { } gap ? Choice.Keep(gap)
            : own.Kind == GroupKind.Plating ? RuleSizing.Thinnest(items, own.Limits.Stock, space.Rules)
            : own.Kind == GroupKind.Pillars ? RuleSizing.OfPillars(items, own.First, Ladder.OfPillars(own.First.Profile!, space.RangeOf(group)!), space.Rules)
            : null;
    }

    private static void KeepHierarchy(DesignSpace space, Choice[] choices, Size[] sizes, SectionDemand[][] demands)
    {
        for (int round = 0; round < MostPasses; round++)
        {
            foreach (int holder in space.Indices.Where(group => choices[group].Size != null && !space.Hierarchy.IsKept(group, sizes[group], sizes)))
            {
                // On a broad foil a profile bends about the plate's face.
                SectionDemand stiffness = new(0, space.Hierarchy.Needed(holder, sizes), 0, 1e13, 1e-3);
                if (ProfileSearch.Lightest(space.RangeOf(holder)!, [.. demands[holder], stiffness]) is { } profile)
                    choices[holder] = new(sizes[holder] = Size.Of(profile));
            }
        }
    }
}
