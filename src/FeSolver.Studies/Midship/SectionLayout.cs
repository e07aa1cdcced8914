using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace FeSolver.Studies.Midship;

/// <summary>A space that panels, or panels and the centreline, enclose.</summary>
/// <param name="Ring">Without its first point repeated.</param>
/// <param name="Walls">The panels around it.</param>
/// <param name="IsHold">Cargo rests on its floor.</param>
internal sealed record SectionCell(Vec2[] Ring, int[] Walls, bool IsHold)
{
    public double Top => Ring.Max(point => point.Y);
}

/// <summary>How the panels of a half section meet.</summary>
internal sealed class SectionLayout
{
    /// <summary>Points nearer than this, in mm, are one.</summary>
    public const double Tolerance = 1;

    // Plates that turn by more than 60 degrees meet in a corner and not in a butt.
    private const double ButtCosine = 0.5;

    /// <exception cref="InputException">The panels do not form a section.</exception>
    public SectionLayout(CargoShip ship, SectionPanel[] panels, DiagnosticLog log)
    {
        Panels = panels;
        SectionFaults.Find(ship, this, log);
        log.ThrowIfErrors();
        Butts = FindButts();
        Cells = FindCells();
    }

    public SectionPanel[] Panels { get; }

    /// <summary>Pairs of panels of which one continues the other. Each end is in one at most.</summary>
    public (int A, int B)[] Butts { get; }

    public SectionCell[] Cells { get; }

    /// <summary>The upper edge of the side shell.</summary>
    public double SideTop => Panels.Where(panel => panel.IsShell).Max(panel => panel.Top);

    public static bool Touches(Vec2 point, SectionPanel panel) => point.DistanceTo(panel.From, panel.To) <= Tolerance;

    public static bool Meet(SectionPanel a, SectionPanel b) => Touches(a.From, b) || Touches(a.To, b) || Touches(b.From, a) || Touches(b.To, a);

    /// <summary>The ends that no other panel holds. One on the centreline meets its mirror image.</summary>
    public IEnumerable<Vec2> FreeEnds(SectionPanel panel) => panel.Ends.Where(
        end => (end.X > Tolerance || panel.IsOnCentreline) && !Array.Exists(Panels, other => other != panel && Touches(end, other)));

    /// <summary>The top of the highest tank that the panel bounds, or its own.</summary>
    public double TankTop(int panel) =>
        Panels[panel].TankTop ?? Cells.Where(cell => !cell.IsHold && cell.Walls.Contains(panel)).Select(cell => cell.Top).Append(Panels[panel].Top).Max();

    private (int, int)[] FindButts()
    {
        var ends = Panels.SelectMany((panel, index) => panel.Ends.Select(at => (Panel: index, At: at, Inwards: (panel.Middle - at).Unit))).ToArray();
        var pairs = from a in ends
                    from b in ends
                    let straightness = -a.Inwards.Dot(b.Inwards)
                    where a.Panel < b.Panel && (a.At - b.At).Length <= Tolerance && straightness > ButtCosine
                    orderby Panels[a.Panel].IsShell && Panels[b.Panel].IsShell descending, straightness descending
                    select (a, b);
        HashSet<(int, Vec2)> taken = [];
        List<(int, int)> butts = [];
        foreach (var (a, b) in pairs)
        {
            if (taken.Contains((a.Panel, a.At)) || taken.Contains((b.Panel, b.At))) continue;
            taken.UnionWith([(a.Panel, a.At), (b.Panel, b.At)]);
            butts.Add((a.Panel, b.Panel));
        }

        return [.. butts];
    }

    private SectionCell[] FindCells()
    {
        List<Vec2> joints = [];
        foreach (var end in Panels.SelectMany(panel => panel.Ends))
        {
            if (!joints.Exists(joint => (joint - end).Length <= Tolerance)) joints.Add(end);
        }

        var (low, high) = Vec2.Bounds(joints);
        var pieces = Panels.Select(panel => (panel.From, panel.To)).Append((From: new(0, low.Y), To: new(0, high.Y))).SelectMany(line =>
        {
            var along = joints.Where(joint => joint.DistanceTo(line.From, line.To) <= Tolerance)
                .OrderBy(joint => joint.ShareOf(line.From, line.To)).Select(joint => new Coordinate(joint.X, joint.Y)).ToList();
            return along.Zip(along.Skip(1), (a, b) => a.CompareTo(b) < 0 ? (a, b) : (b, a));
        });
        var polygonizer = new Polygonizer();
        foreach (var (a, b) in pieces.Distinct()) polygonizer.Add(new LineString([a, b]));
        return [.. polygonizer.GetPolygons().Cast<Polygon>().Select(CellOf).OrderBy(cell => cell.Top).ThenBy(cell => cell.Ring.Min(point => point.X))];
    }

    private SectionCell CellOf(Polygon polygon)
    {
        Vec2[] closed = [.. polygon.Shell.Coordinates.Select(point => new Vec2(point.X, point.Y))];
        var middles = closed.Zip(closed.Skip(1), (a, b) => Vec2.Lerp(a, b, 0.5)).ToList();
        int[] walls = [.. Enumerable.Range(0, Panels.Length).Where(panel => middles.Exists(middle => Touches(middle, Panels[panel])))];
        bool isHold = middles.Exists(middle => (middle + new Vec2(0, 2 * Tolerance)).IsInside(closed)
            && Array.Exists(Panels, panel => panel.Type == PanelType.CargoBottom && Touches(middle, panel)));
        return new(closed[..^1], walls, isHold);
    }
}
