using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Meshing.Layout;

/// <summary>
/// Carries each vertex across the faces beside it, and on across their neighbours, as a mark on every edge that it meets. Facing edges
/// then have matching stretches, and so can have matching nodes. A line that comes close to a mark joins it and ends.
/// </summary>
/// <remarks>
/// A line that crosses skew edges drifts, and may come round a ring of plates beside itself, again and again. So the further it has
/// drifted, the sooner it joins another.
/// </remarks>
internal sealed class GridLines(Band[] bands, double size)
{
    /// <summary>How far, over the size, a line that has drifted turns aside to join a mark.</summary>
    public const double DriftedReach = 0.7;

    /// <summary>A side shorter than this share of its cell's longest is a rung between two lines that nearly coincide.</summary>
    public const double Rung = 0.2;

    private const double StraightReach = 0.5;

    // The tangent of 20 degrees: a line that turns no more leaves its quads good.
    private const double MostLean = 0.36;

    // The closest, over the size, that two lines run side by side through a wide face: if straight, and after one drift.
    private const double StraightGap = 0.29, DriftedGap = 0.4;

    private const int MostDrifts = 3;

    private readonly ILookup<WireEdge, (Band Band, Rail Rail)> users =
        bands.SelectMany(band => band.Rails.Select(rail => (band, rail))).ToLookup(use => use.rail.Edge);

    // Narrow bands go first, so that where two lines join, the kink falls in a wide face that hardly shows it.
    private readonly Stack<Line> narrow = [], wide = [];
    private readonly Queue<Line> drifted = [];
    private readonly List<Rail> rails = [], others = [];

    /// <summary>Lines closer than this are left for the repair of slivers to merge.</summary>
    public static double MergeDistance(Sheet sheet, double size) => Math.Min(size * Rung, sheet.Width / 4);

    public void Mark()
    {
        foreach (var band in Enumerable.Reverse(bands))
        {
            foreach (var station in band.Stations) Push(new(band, station, 0));
        }

        while (narrow.TryPop(out var line) || wide.TryPop(out line) || drifted.TryDequeue(out line)) Carry(line);
    }

    private void Push(Line line)
    {
        if (line.Band.Width < 2 * size) narrow.Push(line);
        else if (line.Drifts == 0) wide.Push(line);
        else drifted.Enqueue(line);
    }

    private void Carry(Line line)
    {
        var (band, from, _) = line;
        foreach (var rail in band.RailsAt(from.X, rails))
        {
            double share = rail.ShareOf(from.X), mark = rail.NearestMark(from.X), miss = Math.Abs(mark - from.X) * (1 + 1e-6);
            double width = Math.Abs(rail.At(share).Y - from.Y);
            int drifts = line.Drifts + (rail.IsSkew ? 1 : 0);
            if (miss < MergeDistance(band.Face.Sheet, size)) continue;
            if (miss < Math.Min(MostLean * width, (drifts == 0 ? StraightReach : DriftedReach) * size))
            {
                bool mayCrowd = width < 2 * size ? drifts <= MostDrifts : drifts <= 1 && miss >= (drifts == 0 ? StraightGap : DriftedGap) * size;
                if (!mayCrowd || !IsTaken(band, from, mark)) continue;
            }

            rail.Edge.Marks.Insert(~rail.Edge.Marks.BinarySearch(share), share);
            foreach (var (next, own) in users[rail.Edge])
            {
                if (next != band) Push(new(next, own.At(share), drifts + (own.IsSkew ? 1 : 0)));
            }
        }
    }

    /// <summary>Whether a neighbour of the line's start faces the mark better. Joining it too would cost a triangle.</summary>
    private bool IsTaken(Band band, Vec2 from, double mark) => band.RailsAt(mark, others).Exists(rail =>
        Math.Abs(rail.At(rail.ShareOf(mark)).Y - from.Y) < MergeDistance(band.Face.Sheet, size) &&
        Math.Abs(rail.NearestMark(mark) - mark) < 0.9 * Math.Abs(from.X - mark));

    /// <param name="Drifts">The skew edges that it has met.</param>
    private readonly record struct Line(Band Band, Vec2 From, int Drifts);
}
