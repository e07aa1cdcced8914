using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Grillage;

/// <summary>One case's loads on a sheet's members, as they are gathered, and their way from the secondaries to the primaries.</summary>
internal sealed class LineLoads(GrillageSheet sheet)
{
    /// <summary>Secondaries that rest on each other in a ring pass a load round until this share of it is left.</summary>
    private const double Settled = 1e-14;

    private const int MostPasses = 1000;

    private readonly Dictionary<MemberLine, List<GridLoad>> loads = sheet.Lines.ToDictionary(line => line, _ => new List<GridLoad>());

    /// <summary>The sum of the forces across the plating, N, those that go straight to walls and supports included.</summary>
    public double Across { get; private set; }

    /// <summary>The sum of the sizes of the forces across the plating, and of the moments over a metre.</summary>
    public double Gross { get; private set; }

    /// <summary>The sum of the sizes of the forces in the plating's plane, which a grillage cannot take.</summary>
    public double InPlane { get; private set; }

    /// <summary>Counts a force, and returns its part across the plating.</summary>
    public double Count(Vec3 force, Vec3 normal)
    {
        double across = force.Dot(normal);
        (Across, Gross, InPlane) = (Across + across, Gross + Math.Abs(across), InPlane + (force - normal * across).Length);
        return across;
    }

    /// <summary>Counts a moment, whose part about the normal is a pair of forces in the plane.</summary>
    public void CountMoment(Vec3 moment, Vec3 normal) =>
        (Gross, InPlane) = (Gross + moment.Cross(normal).Length / 1000, InPlane + Math.Abs(moment.Dot(normal)) / 1000);

    /// <param name="line">Null, or one outside the sheet, for a support.</param>
    public void Add(MemberLine? line, GridLoad load)
    {
        if (line != null && (load.AtFrom != 0 || load.AtTo != 0)) loads.GetValueOrDefault(line)?.Add(load);
    }

    /// <summary>Puts a force on the nearest point of a rail's carriers.</summary>
    public void Add(Rail rail, Vec2 at, double force)
    {
        var (carrier, foot) = rail.Nearest(at);
        Add(carrier.Line, GridLoad.Point(carrier.DistanceAt(foot), force));
    }

    /// <param name="load">Spread along the rail.</param>
    public void Add(Rail rail, GridLoad load)
    {
        double covered = 0;
        foreach (var (stretch, carrier) in rail.Pieces)
        {
            if (load.Within(stretch.From, stretch.To) is not { } part) continue;
            double from = carrier.DistanceAt(rail.At(part.From)), to = carrier.DistanceAt(rail.At(part.To)),
                scale = (part.To - part.From) / Math.Abs(to - from);
            covered += part.To - part.From;
            if (Math.Abs(to - from) < 1e-6) Add(carrier.Line, GridLoad.Point(from, part.Force));
            else Add(carrier.Line,
                from < to ? new GridLoad(from, to, part.AtFrom * scale, part.AtTo * scale) : new(to, from, part.AtTo * scale, part.AtFrom * scale));
        }

        if (covered >= load.To - load.From - 1e-7) return;
        foreach (var gap in new Stretch(load.From, load.To).Without(rail.Pieces.Select(piece => piece.Stretch)))
            Add(rail, rail.At(gap.Middle), load.At(gap.Middle) * gap.Length);
    }

    /// <summary>Passes every secondary's load on to what holds it, and gives the loads on each of the sheet's primaries.</summary>
    public IReadOnlyList<GridLoad>[] OnPrimaries(Catchments catchments)
    {
        var secondaries = Array.FindAll(sheet.Lines, line => line.Rank != Role.Primary);
        for (int pass = 0; pass < MostPasses
            && Array.FindAll(secondaries, line => loads[line].Exists(load => Math.Abs(load.Force) > Settled * Gross)) is [_, ..] loaded; pass++)
        {
            foreach (var line in loaded) PassOn(line, catchments);
        }

        return Array.ConvertAll(sheet.Primaries, line => loads[line]);
    }

    // Two point loads with the force and the moment of a linear one.
    private static IEnumerable<(double At, double Force)> AsPoints(GridLoad load, double[] stops)
    {
        if (load.IsPoint) return [(load.From, load.Force)];
        double[] cuts = [load.From, .. stops.Where(stop => stop > load.From && stop < load.To), load.To];
        return cuts.Zip(cuts.Skip(1)).SelectMany(part => (IEnumerable<(double, double)>)
        [
            ((2 * part.First + part.Second) / 3, load.At(part.First) * (part.Second - part.First) / 2),
            ((part.First + 2 * part.Second) / 3, load.At(part.Second) * (part.Second - part.First) / 2),
        ]);
    }

    // Each span is simply supported, as the rules take it when they give a primary its breadth of load.
    private void PassOn(MemberLine line, Catchments catchments)
    {
        var own = loads[line];
        loads[line] = [];
        List<MemberLine.Hold> holds = [];
        foreach (var hold in line.Holds.Where(hold => hold.Kind != SpanSupport.Symmetry)
            .OrderBy(hold => sheet.HolderOf(hold) is not { } by ? 0 : by.Rank == Role.Primary ? 1 : 2))
        {
            if (!holds.Exists(firmer => Math.Abs(firmer.Distance - hold.Distance) <= 2 * sheet.Tolerance)) holds.Add(hold);
        }

        holds.Sort((one, other) => one.Distance.CompareTo(other.Distance));
        double[] stops = [.. holds.Select(hold => hold.Distance)], reactions = new double[stops.Length];
        foreach (var (at, force) in own.SelectMany(load => AsPoints(load, stops)))
        {
            if (stops.Length == 0)
            {
                AddToNearestFirm(sheet.ToPlane(line.PointAt(at)), force, catchments);
                continue;
            }

            var (near, far) = Bearings(line, holds, stops, at);
            double share = near == far ? 0 : (at - stops[near]) / (stops[far] - stops[near]);
            reactions[near] += force * (1 - share);
            reactions[far] += force * share;
        }

        foreach (var (hold, reaction) in holds.Zip(reactions))
        {
            if (sheet.HolderOf(hold) is { } by) Add(by, GridLoad.Point(GrillageSheet.DistanceOn(by, line.PointAt(hold.Distance)), reaction));
        }
    }

    // The two holds that share a load. An overhang levers on a span behind it that is at least as long, unless its root takes the moment.
    private static (int Near, int Far) Bearings(MemberLine line, List<MemberLine.Hold> holds, double[] stops, double at)
    {
        int next = Array.FindIndex(stops, stop => stop >= at);
        if (next > 0) return (next - 1, next);
        int root = next == 0 ? 0 : stops.Length - 1, step = next == 0 ? 1 : -1, far = root;
        if (holds[root].Clamps || line.Holds.Exists(hold => hold.Kind == SpanSupport.Symmetry && (stops[root] - hold.Distance) * step > 0))
            return (root, root);
        double overhang = next == 0 ? stops[0] : line.Length - stops[^1];
        while (far + step >= 0 && far + step < stops.Length && Math.Abs(stops[far] - stops[root]) < overhang) far += step;
        return (root, far);
    }

    private void AddToNearestFirm(Vec2 point, double force, Catchments catchments)
    {
        var carrier = catchments.Rails.SelectMany(rail => rail.Pieces).Select(piece => piece.Carrier).Where(each => each.Line?.Rank != Role.Secondary)
            .MinBy(each => point.DistanceTo(each.Start, each.End))!;
        Add(carrier.Line, GridLoad.Point(carrier.DistanceAt(point), force));
    }
}
