namespace FeSolver.Ship.Spatial;

/// <summary>A part of a line, as distances along it.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public double Length => To - From;

    public double Middle => (From + To) / 2;

    /// <summary>The same parts in order, those that overlap or touch made one.</summary>
    public static List<Stretch> Merged(IEnumerable<Stretch> parts, double gap = 1e-5)
    {
        List<Stretch> merged = [];
        foreach (var part in parts.OrderBy(part => part.From))
        {
            if (merged.Count > 0 && part.From <= merged[^1].To + gap) merged[^1] = merged[^1] with { To = Math.Max(merged[^1].To, part.To) };
            else merged.Add(part);
        }

        return merged;
    }

    public static List<Stretch> Common(IEnumerable<Stretch> some, IReadOnlyList<Stretch> others) =>
        [.. some.SelectMany(a => others.Select(b => new Stretch(Math.Max(a.From, b.From), Math.Min(a.To, b.To)))).Where(part => part.Length > 0)];

    /// <summary>What is left of this when the parts are taken out.</summary>
    public List<Stretch> Without(IEnumerable<Stretch> parts)
    {
        List<Stretch> left = [];
        double from = From;
        foreach (var part in Merged(parts).Append(new(To, To)))
        {
            if (Math.Min(part.From, To) > from) left.Add(new(from, Math.Min(part.From, To)));
            from = Math.Max(from, part.To);
        }

        return left;
    }
}
