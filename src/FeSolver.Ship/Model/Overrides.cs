namespace FeSolver.Ship.Model;

/// <summary>The user's values in place of those that were found, for every item whose name is or starts with <paramref name="Name"/>.</summary>
internal abstract record ItemOverride(string Name, Origin Origin)
{
    public Location? Location { get; init; }

    public bool Names(string item) =>
        item.StartsWith(Name, StringComparison.OrdinalIgnoreCase) && (item.Length == Name.Length || item[Name.Length] == ' ');
}

internal sealed record SpanOverride(string Name, Origin Origin = default) : ItemOverride(Name, Origin)
{
    public double? Length { get; init; }

    public double? Spacing { get; init; }

    public EndCondition? Ends { get; init; }

    public double? OpeningFactor { get; init; }
}

internal sealed record PanelOverride(string Name, Origin Origin = default) : ItemOverride(Name, Origin)
{
    public double? ShortSide { get; init; }

    public double? LongSide { get; init; }
}
