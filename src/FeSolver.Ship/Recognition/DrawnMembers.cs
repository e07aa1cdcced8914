using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Recognition;

/// <summary>The member lines of one drawing. Each part of a line goes to the first plate and group that can take it.</summary>
internal sealed class DrawnMembers(Gaps gaps)
{
    private const int Listed = 10;

    private readonly Dictionary<string, DrawnLine[]> lines = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<DrawnLine> limited = [];

    private IEnumerable<DrawnLine> All => lines.Values.SelectMany(layer => layer);

    /// <param name="curves">Is asked only for a layer that is new.</param>
    public void Add(string layer, Func<Curve[]> curves)
    {
        if (!lines.ContainsKey(layer)) lines[layer] = DrawnLine.Of(curves(), gaps);
    }

    /// <summary>Lays lines on the plating that they lie just off, and ends them on the edge or the member that they nearly meet.</summary>
    public void CloseGaps(Facet[] facets)
    {
        var boxed = facets.Select(facet => (Facet: facet, Bounds: facet.Bounds())).ToArray();
        foreach (var drawn in All)
        {
            var bounds = drawn.Line.Bounds;
            Lower(drawn, [.. boxed.Where(other => other.Bounds.Overlaps(bounds, gaps.Widest)).Select(other => other.Facet)]);
        }

        (Segment Line, Box Bounds)[] targets =
            [.. facets.SelectMany(facet => facet.EdgesOf(facet.Plating[0])).Concat(All.Select(drawn => drawn.Line)).Select(line => (line, line.Bounds))];
        foreach (var drawn in All.Where(drawn => drawn.Line.Length > 4 * gaps.Widest && gaps.Widest > 0))
            drawn.Line = new(Reaching(drawn.Line.Start, drawn, targets), Reaching(drawn.Line.End, drawn, targets));
    }

    public Segment[] Take(string layer, Facet[] facets, Box region)
    {
        List<Segment> taken = [];
        var bounds = Box.Around(facets.SelectMany(facet => facet.CornersOf(facet.Outline)));
        foreach (var drawn in lines.GetValueOrDefault(layer, []).Where(drawn => bounds.Overlaps(drawn.Line.Bounds, gaps.Tolerance)))
        {
            var covered = Stretch.Merged(facets.SelectMany(facet => Covered(facet, drawn.Line)));
            if (covered.Count > 0 && region != Box.Everywhere) limited.Add(drawn);
            if (drawn.Line.Within(region, gaps.Tolerance) is not { } within) continue;
            var parts = Stretch.Common(covered, within.Without(drawn.Taken)).FindAll(part => part.Length > 2 * gaps.Tolerance);
            drawn.Taken.AddRange(parts);
            taken.AddRange(parts.Select(drawn.Line.Part));
        }

        return [.. taken];
    }

    /// <summary>A line that no plate took is an error, unless a group's region left it out.</summary>
    public void Report(DiagnosticLog log)
    {
        var left = All.Where(drawn => !limited.Contains(drawn) && drawn.Line.Length > 2 * gaps.Tolerance).ToLookup(drawn => drawn.Taken.Count == 0);
        foreach (var drawn in left[true].DistinctBy(drawn => drawn.Source).Take(Listed))
        {
            string what = $"{drawn.Source.Words}, from {drawn.Line.Start} to {drawn.Line.End},";
            log.Error(drawn.Source.Origin, $"{what} lies on no plate that takes members from it; move it, or change its layer");
        }

        Figure.WarnLeftOut(
            log,
            left[false].Where(drawn => drawn.Line.Whole.Without(drawn.Taken).Exists(part => part.Length > gaps.Widest + gaps.Tolerance))
                .Select(drawn => drawn.Source),
            "runs off its plate, and is cut back to it");
    }

    private List<Stretch> Covered(Facet facet, Segment line) =>
        facet.Covered([facet.Outline], line, gaps.Tolerance).FindAll(part => part.Length > gaps.Tolerance);

    private void Lower(DrawnLine drawn, Facet[] facets)
    {
        var line = drawn.Line;
        if (facets.Sum(facet => Covered(facet, line).Sum(part => part.Length)) >= line.Length - 2 * gaps.Widest) return;
        foreach (var facet in facets)
        {
            double start = facet.HeightOf(line.Start), end = facet.HeightOf(line.End), off = Math.Max(Math.Abs(start), Math.Abs(end));
            var foot = new Segment(line.Start - facet.Normal * start, line.End - facet.Normal * end);
            if (off > gaps.Widest || !(foot.Length > gaps.Tolerance) || Covered(facet, foot).Count == 0) continue;
            drawn.Line = foot;
            gaps.Closed(off, foot.Middle, drawn.Source);
            return;
        }
    }

    private Vec3 Reaching(Vec3 end, DrawnLine drawn, (Segment Line, Box Bounds)[] targets)
    {
        var direction = drawn.Line.Direction;
        var probe = new Segment(end - direction * gaps.Widest, end + direction * gaps.Widest);
        double? nearest = null;
        foreach (var (line, bounds) in targets)
        {
            if (!bounds.Contains(end, gaps.Widest) || Math.Abs(line.Direction.Dot(direction)) > 0.99) continue;
            if (line.DistanceTo(end) <= gaps.Noise) return end;
            if (probe.Meeting(line, gaps.Tolerance) - gaps.Widest is { } step && !(Math.Abs(step) >= Math.Abs(nearest ?? double.MaxValue))) nearest = step;
        }

        // An end on an arc lies a little off its chords, which is no gap in the drawing.
        var target = end + direction * (nearest ?? 0);
        if (end.DistanceTo(target) > gaps.Tolerance) gaps.Closed(end.DistanceTo(target), target, drawn.Source);
        return target;
    }
}
