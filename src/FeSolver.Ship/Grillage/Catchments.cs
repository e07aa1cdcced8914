namespace FeSolver.Ship.Grillage;

/// <summary>The convex part of the plane whose load goes to one rail; its corners run anticlockwise.</summary>
internal sealed record Catchment(Rail Rail, Vec2[] Corners)
{
    public (Vec2 Min, Vec2 Max) Bounds { get; } = Vec2.Bounds(Corners);
}

/// <summary>Cuts a plane into convex cells along its rails, and gives each point of a cell to the nearest rail on the cell's edge.</summary>
internal sealed class Catchments
{
    /// <summary>A rail whose carriers run along less than this share of a cell's edge only happens to point along it.</summary>
    private const double LeastCover = 0.25;

    private readonly double tolerance;
    private readonly List<(Vec2[] Corners, Rail[] Rails)> cells = [];

    /// <param name="hull">Convex and anticlockwise.</param>
    public Catchments(Vec2[] hull, List<Rail> rails, double tolerance)
    {
        (Rails, this.tolerance) = (rails, tolerance);
        Divide(hull, rails);
        All = [.. cells.SelectMany(cell => Share(cell.Corners, cell.Rails))];
    }

    public IReadOnlyList<Rail> Rails { get; }

    public Catchment[] All { get; }

    /// <summary>
    /// Each rail's share of a point load. Shares go inversely as the distances to the cell's edges, which in a rectangle keeps
    /// the load's moment about both axes.
    /// </summary>
    public IEnumerable<(Rail Rail, double Share)> SharesOf(Vec2 point)
    {
        if (Rails.Where(rail => rail.DistanceTo(point) <= tolerance).MinBy(rail => rail.Nearest(point).Carrier.Softness) is { } under) return [(under, 1)];
        var around = cells.MaxBy(cell => Rings.Sides(cell.Corners).Where(edge => (edge.End - edge.Start).Length > tolerance)
            .Select(edge => (edge.End - edge.Start).Unit.Cross(point - edge.Start))
            .DefaultIfEmpty(double.NegativeInfinity).Min()).Rails;
        double total = around.Sum(rail => 1 / rail.DistanceTo(point));
        return around.Select(rail => (rail, 1 / rail.DistanceTo(point) / total));
    }

    private static Vec2 Middle(Vec2[] corners) => corners.Aggregate((sum, corner) => sum + corner) * (1.0 / corners.Length);

    private static IEnumerable<Catchment> Share(Vec2[] corners, Rail[] rails)
    {
        var middle = Middle(corners);
        double From(Rail rail, Vec2 point) => rail.Off(point) * (rail.Off(middle) < 0 ? -1 : 1);
        return rails.Select(rail => (Rail: rail,
            Part: rails.Where(other => other != rail).Aggregate(corners, (part, other) => Rings.Clip(part, point => From(other, point) - From(rail, point), Vec2.Lerp))))
            .Where(each => Vec2.AreaOf(each.Part) > 0).Select(each => new Catchment(each.Rail, each.Part));
    }

    // Rails that run right across a cell cut first, so that only one that ends in open plating is drawn on past its end.
    private void Divide(Vec2[] hull, List<Rail> all)
    {
        for (var open = new Stack<(Vec2[] Corners, List<Rail> Rails)>([(hull, all)]); open.TryPop(out var cell);)
        {
            var (corners, middle) = (cell.Corners, Middle(cell.Corners));
            var met = cell.Rails.Select(rail => (Rail: rail, Cover: Cover(rail, corners))).Where(each => each.Cover > 0).ToList();
            var cutting = met.FindAll(each => corners.Min(each.Rail.Off) < -tolerance && corners.Max(each.Rail.Off) > tolerance);
            if (cutting.Count > 0)
            {
                var cut = cutting.MaxBy(each => (Math.Round(each.Cover, 2), -Math.Abs(each.Rail.Off(middle)))).Rail;
                foreach (int side in (int[])[1, -1]) open.Push((Rings.Clip(corners, point => side * cut.Off(point), Vec2.Lerp), met.ConvertAll(each => each.Rail)));
                continue;
            }

            Rail[] edges = [.. met.Where(each => each.Cover >= LeastCover).Select(each => each.Rail)];
            cells.Add((corners, edges.Length > 0 ? edges : [all.MinBy(rail => rail.DistanceTo(middle))!]));
        }
    }

    // The share of a rail's way through a cell, or along its edge, that its carriers take up.
    private double Cover(Rail rail, Vec2[] corners)
    {
        double from = double.PositiveInfinity, to = double.NegativeInfinity;
        for (int i = 0; i < corners.Length; i++)
        {
            Vec2 here = corners[i], next = corners[(i + 1) % corners.Length];
            double a = rail.Off(here), b = rail.Off(next);
            if (Math.Abs(a) > tolerance && (a * b >= 0 || Math.Abs(b) <= tolerance)) continue;
            double along = rail.Along(Math.Abs(a) <= tolerance ? here : Vec2.Lerp(here, next, a / (a - b)));
            (from, to) = (Math.Min(from, along), Math.Max(to, along));
        }

        return to - from > tolerance && rail.Covered(new Stretch(from, to)) is var covered && covered > tolerance ? covered / (to - from) : 0;
    }
}
