using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm.Locate;
using Coordinate = NetTopologySuite.Geometries.Coordinate;
using Side = NetTopologySuite.Geometries.Location;

namespace FeSolver.Ship.Rules;

/// <summary>A piece of deck, in mm2, whose design pressure is that at one place.</summary>
internal readonly record struct DeckArea(Place Place, double Area);

/// <summary>What a pillar carries, from its own deck and from those above.</summary>
/// <param name="Length">The longest between the decks that it meets, mm.</param>
/// <param name="Cosine">Of its lean from the vertical.</param>
/// <param name="IsHanger">A deck hangs from it, so that it is in tension.</param>
internal sealed record PillarLoad(DeckArea[] Decks, double Length, double Cosine, bool IsHanger);

/// <summary>
/// Follows the decks' load down to the ground, without a solve. Each piece of a deck goes to the nearest pillar, wall or support
/// under it, and what a pillar or a wall takes goes on to the deck that it stands on. A pillar takes at least the area of the spans
/// that end on it.
/// </summary>
internal sealed class PillarLoads
{
    /// <summary>The decks are cut into about this many cells.</summary>
    private const int Cells = 20_000;

    /// <summary>Spans within 25 degrees of each other are one line of members.</summary>
    private const double InLine = 0.9;

    private readonly ShipStructure structure;
    private readonly DeckSupports supports;

    /// <summary>For each pillar, the area by facet and location. It stands at its foremost point, since pressures rise towards the bow.</summary>
    private readonly Dictionary<(int Facet, Location Location), (Vec3 Foremost, double Area)>[] carried;

    /// <summary>For each support, the area that it takes straight from its own deck.</summary>
    private readonly Dictionary<DeckSupport, double> nearestAreas = [];

    private PillarLoads(ShipStructure structure)
    {
        (this.structure, supports) = (structure, new(structure));
        carried = Array.ConvertAll(structure.Model.Pillars, _ => new Dictionary<(int, Location), (Vec3, double)>());
    }

    /// <summary>One for each of the model's pillars.</summary>
    public static PillarLoad[] Of(ShipStructure structure) => structure.Model.Pillars.Length == 0 ? [] : new PillarLoads(structure).Find();

    private PillarLoad[] Find()
    {
        double cellSize = Math.Sqrt(supports.Decks.Sum(facet => structure.Facets[facet].Outline.EnvelopeInternal.Area) / Cells);
        foreach (var cell in supports.Decks.SelectMany(facet => CellsOf(facet, cellSize)))
        {
            if (supports.Nearest(supports.LevelOf(cell.Facet), cell.At) is not { } nearest) continue;
            nearestAreas[nearest] = nearestAreas.GetValueOrDefault(nearest) + cell.Area;
            Carry(nearest, cell.At, cell, 0);
        }

        foreach (var head in supports.PillarHeads) AddSpans(head);
        return [.. structure.Model.Pillars.Select(LoadOn)];
    }

    // Openings are not deducted: a hatch or a stair passes its load to its edge.
    private IEnumerable<Cell> CellsOf(int index, double size)
    {
        var facet = structure.Facets[index];
        var (bounds, outline) = (facet.Outline.EnvelopeInternal, new IndexedPointInAreaLocator(facet.Outline));
        int columns = (int)Math.Ceiling(bounds.Width / size), rows = (int)Math.Ceiling(bounds.Height / size);
        var centres = Enumerable.Range(0, columns * rows)
            .Select(cell => new Coordinate(bounds.MinX + bounds.Width * (cell % columns + 0.5) / columns, bounds.MinY + bounds.Height * (cell / columns + 0.5) / rows))
            .Where(centre => outline.Locate(centre) != Side.Exterior).DefaultIfEmpty(facet.Outline.InteriorPoint.Coordinate).ToList();
        double area = facet.Outline.Area / centres.Count;
        return centres.Select(facet.ToSpace).Select(point => new Cell(index, LocationAt(index, point), point, area));
    }

    private Location LocationAt(int facet, Vec3 point)
    {
        var plate = structure.Model.Plates[structure.Facets[facet].Plate];
        return Array.FindLast(plate.Zones, zone => zone.Location != null && zone.Region.Contains(point, structure.Model.Tolerance))?.Location ?? plate.Location;
    }

    /// <param name="steps">How many supports the load has passed. Parts that lean on each other in a ring would never end it.</param>
    private void Carry(DeckSupport support, Vec3 from, Cell load, int steps)
    {
        if (steps > supports.MostSteps) return;
        if (support.Pillar is { } pillar)
        {
            var (foremost, area) = carried[pillar].GetValueOrDefault((load.Facet, load.Location), (load.At, 0));
            carried[pillar][(load.Facet, load.Location)] = (load.At.X > foremost.X ? load.At : foremost, area + load.Area);
        }

        if (support.OnPillar is { } lower) Carry(lower, from, load, steps + 1);
        if (support.OnLevel is not { } level) return;

        var foot = support.FootUnder(from);
        if (supports.Nearest(level, foot) is not { } nearest) return;
        Carry(nearest, foot, load, steps + 1);

        // A pillar's foot is a point load, of which a pillar further off takes its share by the lever rule.
        if (support.Pillar == null || supports.Nearest(level, foot, except: nearest) is not { Pillar: not null } next) return;
        double near = nearest.DistanceTo(foot), far = next.DistanceTo(foot);
        if (near > structure.Model.Tolerance) Carry(next, foot, load with { Area = load.Area * near / (near + far) }, steps + 1);
    }

    // The members may bring more to a pillar than lies nearest to it, as a girder does past a wall that runs beside it.
    private void AddSpans(DeckSupport head)
    {
        var point = head.Top.Start;
        bool EndsHere(SpanEnd end) => end.Support is not (SpanSupport.Free or SpanSupport.Symmetry) && end.Point.DistanceTo(point) <= Reach(head);
        var spans = structure.Spans.Where(span => !span.IsBacked && new Place(span.Location).IsDeck && (EndsHere(span.Start) || EndsHere(span.End))).ToList();

        // Beams and girders that cross on the pillar stand for the same deck, so only one line of them counts.
        double AlongLineOf(MemberSpan line) => spans.Where(span => Math.Abs(DirectionOf(span).Dot(DirectionOf(line))) > InLine).Sum(EndShare);
        if (spans.MaxBy(AlongLineOf) is not { } governing) return;

        double excess = AlongLineOf(governing) - nearestAreas.GetValueOrDefault(head);
        int facet = structure.Members[governing.Member].Path.MinBy(segment => segment.Line.DistanceTo(point)).Facet;
        if (excess > 0) Carry(head, point, new(facet, governing.Location, point, excess), 0);
    }

    // A member that passes within the pillar's own section rests on it.
    private double Reach(DeckSupport head) => structure.Model.Tolerance + structure.Model.Pillars[head.Pillar!.Value].Profile.Depth / 2;

    private static Vec3 DirectionOf(MemberSpan span) => (span.End.Point - span.Start.Point).Unit;

    private static double EndShare(MemberSpan span)
    {
        bool isCantilever = span.Start.Support == SpanSupport.Free || span.End.Support == SpanSupport.Free;
        return span.Spacing * span.Length * (isCantilever ? 1 : 0.5);
    }

    private PillarLoad LoadOn(Pillar pillar, int index)
    {
        // The model has only its own side of what a pillar on a plane of symmetry carries.
        double mirrored = Math.Pow(2, supports.SymmetryPlanesThrough(pillar));
        var areas = carried[index].Select(pair => new DeckArea(GuessedLocations.At(structure, pair.Key.Facet, pair.Key.Location, pair.Value.Foremost), mirrored * pair.Value.Area));
        var decks = areas.GroupBy(deck => deck.Place with { At = default }, (_, same) => new DeckArea(same.MaxBy(deck => deck.Place.At.X).Place, same.Sum(deck => deck.Area)));
        double cosine = carried[index].Count > 0 ? Math.Abs(pillar.Axis.Direction.Z) : 1;
        return new([.. decks], supports.FreeLength(index), cosine, supports.IsHanger(index));
    }

    private readonly record struct Cell(int Facet, Location Location, Vec3 At, double Area);
}
