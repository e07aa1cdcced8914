using static System.FormattableString;

namespace FeSolver.Studies.Midship;

/// <summary>Finds what keeps a list of panels from being the half section of a ship.</summary>
internal static class SectionFaults
{
    private const double Tolerance = SectionLayout.Tolerance, ShortestPanel = 50;

    // As shares of the breadth: a free edge nearer than this to another panel is a slip, and the section may be this much off the particulars.
    private const double Gap = 0.03, Mismatch = 0.05;

    public static void Find(CargoShip ship, SectionLayout layout, DiagnosticLog log)
    {
        var panels = layout.Panels;
        foreach (var panel in panels)
        {
            if (panel.Breadth < ShortestPanel)
                log.Error(panel.Origin,
                    Invariant($"panel '{panel.Name}' is only {panel.Breadth:0.###} mm wide; a bare length is in mm, so write 'm' after metres"));
            if (Math.Min(panel.From.X, panel.To.X) < -Tolerance) log.Error(panel.Origin, $"panel '{panel.Name}' has a negative y; give the port half alone");
        }

        if (!Array.Exists(panels, panel => panel.IsShell && panel.Type != PanelType.Side) || !Array.Exists(panels, panel => panel.Type == PanelType.Side))
            log.Error(ship.Origin, "the section is open: it lacks a bottom or a side; add panels of type 'bottom' and 'side'");
        if (!log.HasErrors) FindOverlaps(panels, log);
        if (!log.HasErrors) FindOpenings(ship, layout, log);
        if (log.HasErrors) return;

        var (low, high) = Vec2.Bounds(panels.Where(panel => panel.IsShell).SelectMany(panel => panel.Ends));
        if (Math.Max(Math.Abs(2 * high.X - ship.Breadth), Math.Max(Math.Abs(low.Y), Math.Abs(high.Y - ship.Depth))) > Mismatch * ship.Breadth)
        {
            log.Error(ship.Origin,
                Invariant($"the shell is {2 * high.X / 1000:0.###} m broad and runs from z = {low.Y / 1000:0.###} to {high.Y / 1000:0.###} m, ")
                + Invariant(
                    $"but the ship is {ship.Breadth / 1000:0.###} m broad and {ship.Depth / 1000:0.###} m deep; make them agree, with z = 0 at the keel"));
        }
    }

    private static string Place(Vec2 point) => Invariant($"y = {point.X / 1000:0.###} m, z = {point.Y / 1000:0.###} m");

    private static void FindOverlaps(SectionPanel[] panels, DiagnosticLog log)
    {
        foreach (var (index, later) in panels.Index())
        {
            foreach (var earlier in panels[..index])
            {
                var shared = later.Ends.Where(end => SectionLayout.Touches(end, earlier)).Concat(earlier.Ends.Where(end => SectionLayout.Touches(end, later)))
                    .ToList();
                string both = $"panels '{earlier.Name}' and '{later.Name}'";
                if (shared.Count > 0 && shared.MaxBy(end => (end - shared[0]).Length) is var last && (last - shared[0]).Length > 2 * Tolerance)
                    log.Error(later.Origin, $"{both} overlap from {Place(shared[0])} to {Place(last)}; shorten or remove one");
                else if (shared.Count == 0 && Vec2.Crossing(later.From, later.To, earlier.From, earlier.To) is { } share)
                    log.Error(later.Origin, $"{both} cross at {Place(Vec2.Lerp(later.From, later.To, share))}; end one there, or split it in two");
            }
        }
    }

    private static void FindOpenings(CargoShip ship, SectionLayout layout, DiagnosticLog log)
    {
        var (panels, deck) = (layout.Panels, layout.SideTop);
        foreach (var panel in panels)
        {
            foreach (var end in layout.FreeEnds(panel))
            {
                // A hatch leaves a deck's inboard edge free, and the edges of its coaming and of the girder under it.
                bool isAtHatch = !panel.IsShell && (panel.Top >= deck - Tolerance
                    || (panel.Type is PanelType.StrengthDeck or PanelType.TankDeck && end.X < panel.Middle.X));
                bool isNearMiss = Array.Exists(panels, other =>
                    !SectionLayout.Meet(panel, other) && end.DistanceTo(other.From, other.To) < Gap * ship.Breadth);
                if (!isAtHatch || isNearMiss)
                    log.Error(panel.Origin,
                        $"the section is open: panel '{panel.Name}' ends at {Place(end)} and meets nothing; move that end or add the missing panel");
            }
        }

        if (log.HasErrors) return;
        var keel = panels.Where(panel => panel.IsShell).MinBy(panel => (Math.Min(panel.From.X, panel.To.X), panel.Bottom))!;
        var shell = JoinedTo(keel, panels.Where(panel => panel.IsShell));
        var reach = shell.SelectMany(panel => panel.Ends.Select(end => (Panel: panel, End: end))).MaxBy(end => (end.End.Y, end.End.X));
        if (keel.Ends.MinBy(end => end.X) is { X: > Tolerance } start)
            log.Error(keel.Origin, $"the section is open: the shell starts at {Place(start)}; carry it to the centreline");
        else if (reach.End.Y < deck - Tolerance)
            log.Error(reach.Panel.Origin, $"the section is open: the shell stops at {Place(reach.End)}; add the missing keel, bottom or side panel");

        foreach (var loose in panels.Except(JoinedTo(keel, panels)))
            log.Error(loose.Origin, $"the section is open: panel '{loose.Name}' is not joined to the hull; move it or add the missing panel");
    }

    private static List<SectionPanel> JoinedTo(SectionPanel start, IEnumerable<SectionPanel> panels)
    {
        List<SectionPanel> joined = [start], left = [.. panels.Where(panel => panel != start)];
        for (int next = 0; next < joined.Count; next++)
        {
            var from = joined[next];
            joined.AddRange(left.Where(panel => SectionLayout.Meet(panel, from)));
            left.RemoveAll(panel => SectionLayout.Meet(panel, from));
        }

        return joined;
    }
}
