namespace FeSolver.Ship.Meshing.Layout;

/// <summary>An edge that bounds a band, with its ends A and B as distances along (X) and across (Y) the band.</summary>
/// <param name="IsSkew">The lines that cross the band do not meet it square.</param>
internal readonly record struct Rail(WireEdge Edge, Vec2 A, Vec2 B, bool IsSkew)
{
    public double Low => Math.Min(A.X, B.X);

    public double High => Math.Max(A.X, B.X);

    public Vec2 At(double share) => Vec2.Lerp(A, B, share);

    public double ShareOf(double along) => (along - A.X) / (B.X - A.X);

    /// <summary>The distance along the band of the mark that is nearest to a given one.</summary>
    public double NearestMark(double along)
    {
        var marks = Edge.Marks;
        double share = ShareOf(along);
        int after = marks.BinarySearch(share);
        after = Math.Clamp(after < 0 ? ~after : after, 1, marks.Count - 1);
        return At(marks[share - marks[after - 1] < marks[after] - share ? after - 1 : after]).X;
    }
}

/// <summary>One of a face's two directions, with the edges that run along it. Their nodes should face each other across it.</summary>
internal sealed class Band
{
    // Radians from square within which a line keeps its place.
    private const double Square = 1e-3;

    private readonly double[] lows, reaches;

    private Band(Face face, IEnumerable<Rail> rails, Vec2[] stations)
    {
        (Face, Stations) = (face, stations);
        Rails = [.. rails.OrderBy(rail => rail.Low)];
        lows = Array.ConvertAll(Rails, rail => rail.Low);
        reaches = Array.ConvertAll(Rails, rail => rail.High);
        for (int i = 1; i < reaches.Length; i++) reaches[i] = Math.Max(reaches[i], reaches[i - 1]);
        var (min, max) = Vec2.Bounds(stations);
        (Length, Width, Middle) = (max.X - min.X, max.Y - min.Y, (min.Y + max.Y) / 2);
    }

    public Face Face { get; }

    public Rail[] Rails { get; }

    /// <summary>The face's own vertices, from which grid lines start.</summary>
    public Vec2[] Stations { get; }

    public double Length { get; }

    public double Width { get; }

    /// <summary>Halfway across it.</summary>
    public double Middle { get; }

    public static Band Of(Face face, int direction)
    {
        if (face.Flanks is { } flanks) return Mapped(face, flanks, direction);
        Vec2 Place(Vec2 point) => face.ToGrid(point) is var at && direction == 0 ? at : new(at.Y, at.X);
        var straight = face.Sides.Where(side => !side.Edge.IsCurved).ToList();
        var rails = straight.Where(side => face.RunsAlong(side, direction)).DistinctBy(side => side.Edge)
            .Select(side => RailOf(side, Place(side.Start), Place(side.End), Math.Abs(Place(side.Run.Unit).Y) > Square));
        var vertices = straight.SelectMany(side => new[] { side.Start, side.End }).Concat(face.Points.Select(point => point.At));
        return new(face, rails, [.. vertices.Distinct().Select(Place)]);
    }

    /// <summary>Fills <paramref name="found"/> with the rails that reach a distance along the band.</summary>
    public List<Rail> RailsAt(double along, List<Rail> found)
    {
        const double Rounding = 1e-6;
        found.Clear();
        int end = Array.BinarySearch(lows, along + Rounding);
        for (int i = end < 0 ? ~end - 1 : end; i >= 0 && reaches[i] >= along - Rounding; i--)
        {
            if (Rails[i].High >= along - Rounding) found.Add(Rails[i]);
        }

        return found;
    }

    private static Rail RailOf(Side side, Vec2 start, Vec2 end, bool isSkew) =>
        side.Forward ? new(side.Edge, start, end, isSkew) : new(side.Edge, end, start, isSkew);

    // Facing flanks are matched by shares of their lengths, as the mapped grid joins them.
    private static Band Mapped(Face face, Side[][] flanks, int direction)
    {
        double[] lengths = Array.ConvertAll(flanks, flank => flank.Sum(side => side.Edge.Length));
        double length = (lengths[direction] + lengths[direction + 2]) / 2, width = (lengths[1 - direction] + lengths[3 - direction]) / 2;
        List<Rail> rails = [];
        List<Vec2> stations = [];
        foreach (int flank in (ReadOnlySpan<int>)[direction, direction + 2])
        {
            Vec2 Place(double run) => flank < 2 ? new(run / lengths[flank] * length, 0) : new((1 - run / lengths[flank]) * length, width);
            Vec2 Chord(int index) => (flanks[index % 4][^1].End - flanks[index % 4][0].Start).Unit;
            bool isSkew = Math.Abs(Chord(flank).Dot(Chord(flank + 1))) > Square || Math.Abs(Chord(flank).Dot(Chord(flank + 3))) > Square;
            double run = 0;
            stations.Add(Place(0));
            foreach (var side in flanks[flank])
            {
                rails.Add(RailOf(side, Place(run), Place(run += side.Edge.Length), isSkew));
                stations.Add(Place(run));
            }
        }

        return new(face, rails, [.. stations]);
    }
}
