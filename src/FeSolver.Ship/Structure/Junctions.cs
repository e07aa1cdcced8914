namespace FeSolver.Ship.Structure;

internal enum JunctionKind
{
    /// <summary>The plating runs on into the other facet, flat or nearly so. It holds nothing up.</summary>
    Seam,

    /// <summary>Another plate meets it at an angle, and so holds it.</summary>
    Wall,

    /// <summary>A plate that supports nothing meets it.</summary>
    Attachment,

    /// <summary>A support holds it out of its plane.</summary>
    Support,

    Symmetry,
}

/// <summary>A line on a facet where something meets it.</summary>
/// <param name="Other">The other facet; or the support.</param>
internal readonly record struct Junction(JunctionKind Kind, Segment Line, int Other)
{
    public bool Holds => Kind is JunctionKind.Wall or JunctionKind.Support;
}

/// <summary>Finds the lines on which facets meet each other and the supports.</summary>
internal sealed class Junctions
{
    private readonly List<Junction>[] lines;
    private readonly int[][] sheets;

    public Junctions(ShipModel model, Facet[] facets, DiagnosticLog log)
    {
        (Model, Facets) = (model, facets);
        lines = [.. facets.Select(_ => new List<Junction>())];
        Bounds = [.. facets.Select(facet => facet.Bounds())];
        Near = [.. Bounds.Select((box, a) => Enumerable.Range(0, facets.Length).Where(b => b != a && box.Overlaps(Bounds[b], Tolerances.NearMiss * Tolerance)).ToArray())];
        for (int a = 0; a < facets.Length; a++)
        {
            foreach (int b in Near[a])
            {
                if (Math.Abs(facets[a].Normal.Dot(facets[b].Normal)) <= Tolerances.Smooth) AddCrossing(a, b);
                else if (a < b && !Overlap(a, b, log)) AddEdges(a, b);
            }

            for (int support = 0; support < model.Supports.Length; support++) AddSupport(a, support);
        }

        sheets = [.. lines.Select((on, facet) =>
            on.Where(line => line.Kind == JunctionKind.Seam).Select(line => line.Other).Prepend(facet).Distinct().ToArray())];
    }

    public ShipModel Model { get; }

    public Facet[] Facets { get; }

    public Box[] Bounds { get; }

    /// <summary>For each facet, those that it may meet or nearly meet.</summary>
    public int[][] Near { get; }

    public double Tolerance => Model.Tolerance;

    public IReadOnlyList<Junction> On(int facet) => lines[facet];

    public Plate PlateOf(int facet) => Model.Plates[Facets[facet].Plate];

    /// <summary>A facet and those that its plating runs on into.</summary>
    public int[] Sheet(int facet) => sheets[facet];

    /// <summary>Whether fixing these freedoms stops movement along a direction, or with <paramref name="rotation"/> turning about it.</summary>
    public static bool Stops(Freedoms freedoms, Vec3 direction, bool rotation = false) =>
        Enumerable.Range(0, 3).Sum(axis => ((int)freedoms >> (rotation ? axis + 3 : axis) & 1) * direction[axis] * direction[axis]) >= 0.5;

    private JunctionKind KindOf(int other) => PlateOf(other).IsSupporting ? JunctionKind.Wall : JunctionKind.Attachment;

    private void Add(int facet, JunctionKind kind, Segment line, IEnumerable<Stretch> parts, int other) =>
        lines[facet].AddRange(parts.Where(part => part.Length > Tolerance).Select(part => new Junction(kind, line.Part(part), other)));

    private void AddCrossing(int a, int b)
    {
        var (own, other) = (Facets[a], Facets[b]);
        if (own.Cut(other.Normal, other.Normal.Dot(other.Surface.Base)) is not { } line) return;
        Add(a, KindOf(b), line, Stretch.Common(own.Covered([own.Outline], line, Tolerance), other.Covered(other.Plating, line, Tolerance)), b);
    }

    // Planes this nearly parallel cut each other nowhere in particular, so the facets' own edges are used.
    private void AddEdges(int a, int b)
    {
        foreach (var (own, other) in new[] { (a, b), (b, a) })
        {
            foreach (var edge in Facets[own].EdgesOf(Facets[own].Outline))
            {
                var covered = Facets[other].Covered([Facets[other].Outline], edge, Tolerance);
                if (covered.Count == 0) continue;
                var inside = Facets[other].Inside(edge, Tolerance);
                Add(own, JunctionKind.Seam, edge, covered.SelectMany(part => part.Without(inside)), other);

                // An edge that rises out of the other's plane stays within the tolerance for a little way, without being a junction.
                if (Math.Abs(Facets[other].HeightOf(edge.Start) - Facets[other].HeightOf(edge.End)) > 2 * Tolerance) continue;
                Add(own, KindOf(other), edge, inside, other);
                Add(other, KindOf(own), edge, inside, own);
            }
        }
    }

    private bool Overlap(int a, int b, DiagnosticLog log)
    {
        var (own, other) = (Facets[a], Facets[b]);
        if (other.CornersOf(other.Outline).Any(corner => Math.Abs(own.HeightOf(corner)) > Tolerance) || own.Plate == other.Plate) return false;
        var outline = FacetGeometry.PolygonOf([.. other.CornersOf(other.Outline).Select(own.ToPlane)]);
        var shared = own.Plating.SelectMany(shape => FacetGeometry.Common(shape, outline));
        foreach (var opening in other.Openings) shared = FacetGeometry.Without(shared,
            FacetGeometry.PolygonOf([.. other.CornersOf(opening.Shape).Select(own.ToPlane)]));
        if (shared.FirstOrDefault(piece => 2 * piece.Area > Tolerance * piece.Length) is not { } overlap) return false;

        var (first, second, place) = (PlateOf(a), PlateOf(b), own.ToSpace(overlap.InteriorPoint.Coordinate));
        if (first.Name == second.Name && second.IsMirrorImage != first.IsMirrorImage)
            log.Error(second.Origin, $"plate '{second.Name}' overlaps its mirror image; keep it to one side of the centreline, or remove 'mirror'");
        else if (!(first.IsMirrorImage && second.IsMirrorImage))
            log.Error(second.Origin, $"plate '{second.Name}' overlaps plate '{first.Name}' at {place}; shorten one, or use a zone for thicker plating");
        return true;
    }

    private void AddSupport(int index, int support)
    {
        var (facet, (region, freedoms, _, _)) = (Facets[index], Model.Supports[support]);
        if (!region.Overlaps(Bounds[index], Tolerance)) return;
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (double position in new[] { region.Min[axis], region.Max[axis] }.Distinct().Where(double.IsFinite))
            {
                if (facet.Cut(Axes.Basic[axis], position) is not { } line || line.Within(region, Tolerance) is not { } within) continue;
                bool holds = Stops(freedoms, facet.Normal), mirrors = Stops(freedoms, line.Direction, rotation: true);
                if (holds || mirrors)
                    Add(index, holds ? JunctionKind.Support
                        : JunctionKind.Symmetry, line, Stretch.Common(facet.Covered([facet.Outline], line, Tolerance), [within]), support);
            }
        }
    }
}
