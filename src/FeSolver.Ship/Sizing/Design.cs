using FeSolver.Ship.Rules;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Sizing;

/// <summary>The greatest usage of one check on one item.</summary>
/// <param name="Group">The group whose size bears on it most directly, or <see cref="GroupMap.None"/>.</param>
/// <param name="IsScantling">It comes from a rule's formula, and not from an analysis.</param>
internal sealed record ItemUsage(int Group, string Item, string Check, string Rule, double Usage, Vec3 At, bool IsScantling)
{
    public bool Fails => CheckRow.Fails(Usage);

    public (string, string, bool) Key => (Item, Check, IsScantling);
}

/// <summary>One size for each group, and what the checks that were made say of it.</summary>
/// <param name="Items">What the rules judge, by group.</param>
internal sealed record Design(Size[] Sizes, double Mass, ShipStructure Structure, ILookup<int, FittedItem> Items, ItemUsage[] Usages)
{
    public bool IsSolved { get; init; }

    /// <summary>Its supports were found for these sizes, and not taken from another design.</summary>
    public bool IsVerified { get; init; }

    /// <summary>For groups with an item whose stress no rule set judges in every case, the reason.</summary>
    public IReadOnlyDictionary<int, string> Unjudged { get; init; } = new Dictionary<int, string>();

    public IEnumerable<ItemUsage> Failures => Usages.Where(usage => usage.Fails);

    public bool Passes => !Failures.Any();

    public int FailingGroups => Failures.DistinctBy(usage => usage.Group).Count();

    public ItemUsage? Governing(int group) => Usages.Where(usage => usage.Group == group).MaxBy(usage => usage.Usage);

    /// <summary>Whether the two have the same spans and panels.</summary>
    public bool IsHeldAs(Design other)
    {
        static IEnumerable<object> Shape(ShipStructure structure) =>
        [
            .. structure.Spans.Select(span => (span.Name, Math.Round(span.Length), Math.Round(span.Spacing), span.Ends, span.IsBacked)),
            .. structure.Panels.Select(panel => (Math.Round(panel.ShortSide), Math.Round(panel.LongSide))),
        ];

        return Shape(Structure).SequenceEqual(Shape(other.Structure));
    }

    /// <summary>The worst item of each group under each check.</summary>
    public IEnumerable<ItemUsage> Worst() =>
        Usages.GroupBy(usage => (usage.Group, usage.Check, usage.IsScantling), (_, same) => same.MaxBy(usage => usage.Usage)!);
}
