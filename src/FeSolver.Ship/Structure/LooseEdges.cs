namespace FeSolver.Ship.Structure;

/// <summary>A line on a facet along which a member or a wall is too soft to hold the plating.</summary>
internal readonly record struct LooseEdge(int Facet, Segment Line, bool IsMember);

/// <summary>The loose edges of a structure. No panel ends on one.</summary>
/// <param name="tolerance">How far they may lie from the true lines.</param>
internal sealed class LooseEdges(IEnumerable<LooseEdge> edges, double tolerance)
{
    private readonly ILookup<int, LooseEdge> onFacet = edges.ToLookup(edge => edge.Facet);

    public IEnumerable<LooseEdge> All => onFacet.SelectMany(own => own);

    public LooseEdges OfWalls() => new(All.Where(edge => !edge.IsMember), tolerance);

    /// <summary>The parts of a line on a facet that are not loose.</summary>
    public IEnumerable<Segment> FirmParts(int facet, Segment line)
    {
        if (!onFacet.Contains(facet)) return [line];
        var loose = onFacet[facet].Where(edge => line.DistanceTo(edge.Line.Middle) <= tolerance || edge.Line.DistanceTo(line.Middle) <= tolerance)
            .Where(edge => Math.Abs(edge.Line.Direction.Dot(line.Direction)) > Tolerances.Smooth)
            .Select(edge => (One: line.Along(edge.Line.Start), Other: line.Along(edge.Line.End)))
            .Select(ends => new Stretch(Math.Min(ends.One, ends.Other), Math.Max(ends.One, ends.Other))).ToList();
        return loose.Count == 0 ? [line] : line.Whole.Without(loose).Where(part => part.Length > tolerance).Select(line.Part);
    }
}
