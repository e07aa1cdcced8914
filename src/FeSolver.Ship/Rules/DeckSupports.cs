using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Rules;

/// <summary>A pillar's head, a wall's head or a support under a deck, and what it stands on in turn.</summary>
/// <param name="top">Where it meets the deck; a point for a pillar.</param>
/// <param name="foot">Where its load leaves it.</param>
internal sealed class DeckSupport(int level, Segment top, Segment foot)
{
    /// <summary>The decks that it holds.</summary>
    public int Level => level;

    public Segment Top => top;

    /// <summary>Index into <see cref="ShipModel.Pillars"/>.</summary>
    public int? Pillar { get; init; }

    /// <summary>Set for one of the model's supports, which may cover an area.</summary>
    public Box? Region { get; init; }

    /// <summary>It stands on one of the model's supports, or on something that is not followed further.</summary>
    public bool IsOnGround { get; set; }

    public int? OnLevel { get; set; }

    public DeckSupport? OnPillar { get; set; }

    public double DistanceTo(Vec3 point) => Region?.DistanceTo(new(point, point)) ?? Nearest(top, point).DistanceTo(point);

    public Vec3 FootUnder(Vec3 point) => Nearest(foot, point);

    private static Vec3 Nearest(Segment line, Vec3 point) => line.AtShare(Math.Clamp(line.ShareOf(point), 0, 1));
}

/// <summary>
/// What holds each level of a structure up. A level is a set of decks that touch. A wall or a pillar counts only if it leads down to
/// the model's supports, so that a fascia or a post that hangs in the air takes no load off a pillar.
/// </summary>
internal sealed class DeckSupports
{
    /// <summary>A bar that rises by less than this share of its length is a strut, and a flatter edge is a wall's head or foot.</summary>
    private const double LeastRise = 0.3;

    private const int NoLevel = -1;

    private readonly ShipStructure structure;
    private readonly double tolerance;
    private readonly Box[] bounds;
    private readonly BoxTree facets;
    private readonly int[] levels;
    private readonly List<DeckSupport> heads = [];
    private readonly HashSet<int> hangers = [];
    private readonly Dictionary<int, DeckSupport[]> holding;

    public DeckSupports(ShipStructure structure)
    {
        (this.structure, tolerance) = (structure, structure.Model.Tolerance);
        bounds = Array.ConvertAll(structure.Facets, facet => facet.Bounds());
        facets = new(bounds);
        Decks = [.. Enumerable.Range(0, bounds.Length).Where(facet => new Place(PlateOf(facet).Location).IsDeck)];
        levels = FindLevels();
        AddPillars();
        holding = Standing([.. heads, .. Walls(), .. Boundaries()]).GroupBy(support => support.Level).ToDictionary(level => level.Key, level => level.ToArray());
        MostSteps = 2 * holding.Count + heads.Count(head => head.OnPillar != null);
    }

    /// <summary>The facets of the decks.</summary>
    public int[] Decks { get; }

    /// <summary>No path to the ground passes more supports than this.</summary>
    public int MostSteps { get; }

    public IEnumerable<DeckSupport> PillarHeads => holding.Values.SelectMany(level => level).Where(support => support is { Pillar: not null, Level: not NoLevel });

    public int LevelOf(int facet) => levels[facet];

    public bool IsHanger(int pillar) => hangers.Contains(pillar);

    /// <summary>Null if nothing holds the level up.</summary>
    public DeckSupport? Nearest(int level, Vec3 point, DeckSupport? except = null)
    {
        var (nearest, least) = ((DeckSupport?)null, double.PositiveInfinity);
        foreach (var support in holding.GetValueOrDefault(level, []))
        {
            // Pillars come first, and so win a tie.
            double distance = support.DistanceTo(point);
            if (support != except && distance < least - tolerance) (nearest, least) = (support, distance);
        }

        return nearest;
    }

    /// <summary>A pillar's longest length between its ends and the decks that are held up by more than itself.</summary>
    public double FreeLength(int pillar)
    {
        var axis = structure.Model.Pillars[pillar].Axis;
        bool IsBraced(int level) => Array.Exists(holding.GetValueOrDefault(level, []), support => support.Pillar == null);
        double[] stations = [.. Landings(axis).Where(landing => IsBraced(landing.Level)).Select(landing => axis.Along(landing.Point)).Append(0).Append(axis.Length).Order()];
        return stations.Zip(stations.Skip(1), (from, to) => to - from).Max();
    }

    public int SymmetryPlanesThrough(Pillar pillar) => new[] { Freedoms.T1, Freedoms.T2 }.Index().Count(across => Array.Exists(structure.Model.Supports, support =>
        (support.Fixed & Freedoms.Translations) == across.Item && support.Fixed.HasFlag(Freedoms.R3)
        && support.Region.Min[across.Index] == support.Region.Max[across.Index]
        && support.Region.Contains(pillar.From, tolerance) && support.Region.Contains(pillar.To, tolerance)));

    private Plate PlateOf(int facet) => structure.Model.Plates[structure.Facets[facet].Plate];

    private List<int> Near(Box box) => facets.Near(box, tolerance, []);

    private bool Touches(int facet, Vec3 point) => structure.Facets[facet].Nearest(point).DistanceTo(point) <= tolerance;

    private int[] FindLevels()
    {
        var (sets, isDeck) = (new DisjointSets(bounds.Length), Decks.ToHashSet());
        foreach (int deck in Decks)
        {
            var corners = structure.Facets[deck].CornersOf(structure.Facets[deck].Outline);
            foreach (int other in Near(bounds[deck]).Where(other => isDeck.Contains(other) && sets.Find(other) != sets.Find(deck)))
            {
                if (Array.Exists(corners, corner => Touches(other, corner))) sets.Union(deck, other);
            }
        }

        return [.. Enumerable.Range(0, bounds.Length).Select(facet => isDeck.Contains(facet) ? sets.Find(facet) : NoLevel)];
    }

    private IEnumerable<(int Level, Vec3 Point)> Landings(Segment axis) =>
        from facet in Near(axis.Bounds)
        where levels[facet] != NoLevel
        let point = Connections.Landing(axis, structure.Facets[facet], tolerance)
        where point != null
        select (levels[facet], point.Value);

    private bool IsHeldUp(Vec3 point) => Array.Exists(structure.Model.Supports, support => support.Fixed.HasFlag(Freedoms.T3) && support.Region.Contains(point, tolerance));

    private int? LevelAt(Vec3 point, int other) =>
        Near(new(point, point)).Where(facet => levels[facet] != NoLevel && levels[facet] != other && Touches(facet, point)).Select(facet => (int?)levels[facet]).FirstOrDefault();

    // A pillar has a head under each deck that it meets, or else one at its top for another pillar to stand on.
    private void AddPillars()
    {
        foreach (var (index, pillar) in structure.Model.Pillars.Index().Where(each => Math.Abs(each.Item.Axis.Direction.Z) >= LeastRise))
        {
            var (foot, top) = pillar.From.Z < pillar.To.Z ? (pillar.From, pillar.To) : (pillar.To, pillar.From);
            var landings = Landings(pillar.Axis).Where(landing => landing.Point.DistanceTo(foot) > tolerance).Append((Level: NoLevel, Point: top));
            heads.AddRange(landings.DistinctBy(landing => landing.Level)
                .Select(landing => new DeckSupport(landing.Level, new(landing.Point, landing.Point), new(foot, foot)) { Pillar = index }));
        }

        var tops = heads.FindAll(head => head.Level == NoLevel);
        foreach (var head in heads)
        {
            var foot = head.FootUnder(default);
            head.IsOnGround = IsHeldUp(foot);
            if (head.IsOnGround) continue;
            head.OnPillar = tops.Find(top => top.Pillar != head.Pillar && top.DistanceTo(foot) <= tolerance);
            head.OnLevel = head.OnPillar == null ? LevelAt(foot, head.Level) : null;
            head.IsOnGround = head is { OnPillar: null, OnLevel: null } && Near(new(foot, foot)).Exists(facet => Touches(facet, foot));
        }
    }

    private IEnumerable<DeckSupport> Walls()
    {
        foreach (int wall in Enumerable.Range(0, bounds.Length).Where(facet => levels[facet] == NoLevel && PlateOf(facet).IsSupporting))
        {
            foreach (int deck in Near(bounds[wall]).Where(facet => levels[facet] != NoLevel))
            {
                foreach (var top in Junction(wall, deck).Where(top => top.Middle.Z > bounds[wall].Min.Z + tolerance))
                {
                    if (Follow(wall, top, levels[deck]) is { } support) yield return support;
                }
            }
        }
    }

    private IEnumerable<Segment> Junction(int wall, int deck)
    {
        var (own, other) = (structure.Facets[wall], structure.Facets[deck]);
        if (own.Cut(other.Normal, other.Normal.Dot(other.Surface.Base)) is not { } line) return [];
        return Stretch.Common(own.Covered(own.Plating, line, tolerance), other.Covered([other.Outline], line, tolerance))
            .Where(stretch => stretch.Length > tolerance).Select(line.Part);
    }

    // Down a wall, strip by strip, to the support or the deck that it stands on; null if it ends in the air.
    private DeckSupport? Follow(int wall, Segment top, int level)
    {
        while (true)
        {
            var facet = structure.Facets[wall];
            var edges = facet.EdgesOf(facet.Outline).Where(edge => Math.Abs(edge.Direction.Z) < LeastRise && edge.Middle.Z < top.Middle.Z - tolerance);
            if (edges.OrderBy(edge => edge.Middle.Z).ToArray() is not [var foot, ..]) return null;
            if (IsHeldUp(foot.Middle)) return new(level, top, foot) { IsOnGround = true };
            if (LevelAt(foot.Middle, level) is { } below) return new(level, top, foot) { OnLevel = below };

            double lowest = bounds[wall].Min.Z - tolerance;
            wall = Near(foot.Bounds).FirstOrDefault(next => levels[next] == NoLevel && bounds[next].Min.Z < lowest && Touches(next, foot.Middle), -1);
            if (wall < 0) return null;
        }
    }

    private IEnumerable<DeckSupport> Boundaries() =>
        from support in structure.Model.Supports
        where support.Fixed.HasFlag(Freedoms.T3)
        from level in Decks.Where(deck => support.Region.Overlaps(bounds[deck], tolerance)).Select(LevelOf).Distinct()
        select new DeckSupport(level, default, default) { Region = support.Region, IsOnGround = true };

    // From the ground up. A level that nothing stands under may hang from the pillars that rise from it.
    private List<DeckSupport> Standing(List<DeckSupport> all)
    {
        HashSet<DeckSupport> standing = [];
        HashSet<int> held = [];
        bool Stands(DeckSupport support) => support.IsOnGround || (support.OnPillar is { } lower && standing.Contains(lower))
            || (support.OnLevel is { } level && held.Contains(level) && !(support.Pillar is { } pillar && hangers.Contains(pillar)));
        bool Hangs(DeckSupport head) => head.OnLevel is { } level && !held.Contains(level) && (held.Contains(head.Level) || IsHeldUp(head.Top.Start));

        while (true)
        {
            var found = all.FindAll(support => !standing.Contains(support) && Stands(support));
            if (found.Count == 0) all.AddRange(found = [.. heads.Where(Hangs).DistinctBy(head => head.Pillar).Select(AsHanger)]);
            if (found.Count == 0) return all.FindAll(standing.Contains);
            standing.UnionWith(found);
            held.UnionWith(found.Select(support => support.Level).Where(level => level != NoLevel));
        }
    }

    private DeckSupport AsHanger(DeckSupport head)
    {
        hangers.Add(head.Pillar!.Value);
        var foot = head.FootUnder(default);
        return new(head.OnLevel!.Value, new(foot, foot), head.Top) { Pillar = head.Pillar, OnLevel = IsHeldUp(head.Top.Start) ? null : head.Level };
    }
}
