using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Grillage;

/// <summary>A straight run, in a grillage's plane, of something that plating rests on.</summary>
/// <param name="Line">Null for a wall or a support, which takes its load out of the grillage.</param>
/// <param name="OnLine">The distances along the line at the run's start and end.</param>
internal sealed record Carrier(Vec2 Start, Vec2 End, MemberLine? Line = null, Stretch OnLine = default)
{
    /// <summary>Where two lie together, the lower takes the load.</summary>
    public int Softness => Line == null ? 0 : Line.Rank == Role.Primary ? 1 : 2;

    public double DistanceAt(Vec2 point) => OnLine.From + OnLine.Length * point.ShareOf(Start, End);
}

/// <summary>The carriers on one straight line, without overlaps. A place on it is a distance from its origin.</summary>
internal sealed class Rail(Vec2 origin, Vec2 direction)
{
    private readonly List<(Stretch Stretch, Carrier Carrier)> pieces = [];

    public Vec2 Direction => direction;

    public IReadOnlyList<(Stretch Stretch, Carrier Carrier)> Pieces => pieces;

    public static List<Rail> Of(IEnumerable<Carrier> carriers, double tolerance)
    {
        List<Rail> rails = [];
        foreach (var carrier in carriers.Where(each => (each.End - each.Start).Length > tolerance).OrderBy(each => each.Softness))
        {
            var rail = rails.Find(known => known.Holds(carrier.Start, carrier.End, tolerance));
            if (rail == null) rails.Add(rail = new(carrier.Start, (carrier.End - carrier.Start).Unit));
            double one = rail.Along(carrier.Start), other = rail.Along(carrier.End);
            var open = new Stretch(Math.Min(one, other), Math.Max(one, other)).Without(rail.pieces.Select(piece => piece.Stretch));
            rail.pieces.AddRange(open.Where(part => part.Length > 1e-6).Select(part => (part, carrier)));
        }

        return rails;
    }

    public double Along(Vec2 point) => direction.Dot(point - origin);

    /// <summary>To the left.</summary>
    public double Off(Vec2 point) => direction.Cross(point - origin);

    public Vec2 At(double along, double off = 0) => origin + direction * along + direction.Left * off;

    public bool Holds(Vec2 one, Vec2 other, double tolerance) => Math.Abs(Off(one)) <= tolerance && Math.Abs(Off(other)) <= tolerance;

    public double Covered(Stretch part) => pieces.Sum(piece => Math.Max(0, Math.Min(part.To, piece.Stretch.To) - Math.Max(part.From, piece.Stretch.From)));

    /// <summary>The point of its carriers that is nearest to a point.</summary>
    public (Carrier Carrier, Vec2 Foot) Nearest(Vec2 point)
    {
        double along = Along(point);
        var (stretch, carrier) = pieces.MinBy(piece => Math.Abs(Math.Clamp(along, piece.Stretch.From, piece.Stretch.To) - along));
        return (carrier, At(Math.Clamp(along, stretch.From, stretch.To)));
    }

    public double DistanceTo(Vec2 point) => (Nearest(point).Foot - point).Length;
}
