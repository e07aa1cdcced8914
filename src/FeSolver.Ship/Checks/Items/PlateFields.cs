using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>Divides a panel into the rectangles that can buckle: itself, unless openings take most of it, and the strips beside each opening.</summary>
internal sealed class PlateFields
{
    /// <summary>Beyond this share of a side, IACS UR S35 no longer takes a panel with an opening as one plate (Table 3, case 17).</summary>
    private const double LargestOpening = 0.7;

    /// <summary>A free edge is an opening's if it curves round this share of the rectangle that holds it.</summary>
    private const double LeastHollow = 0.1;

    /// <summary>Places within this share of the short side are the same.</summary>
    private const double Near = 1e-3;

    private static readonly (int Axis, int Sense)[] Directions = [(0, -1), (0, 1), (1, -1), (1, 1)];

    private readonly MeshTopology mesh;
    private readonly PanelShape panel;
    private readonly Box bounds;
    private readonly double tolerance;

    private PlateFields(MeshTopology mesh, PanelShape panel)
    {
        (this.mesh, this.panel) = (mesh, panel);
        bounds = Around(panel.Shells.SelectMany(mesh.Nodes));
        tolerance = Near * panel.ShortSide;
    }

    private Axes Turned => new(panel.Axes.Y, -panel.Axes.X, panel.Axes.Z);

    public static PlateField[] Of(MeshTopology mesh, PanelShape panel)
    {
        var whole = new PlateField(panel.Shells, panel.Centre, panel.Axes, panel.LongSide, panel.ShortSide, panel.LongSidesHeld, panel.ShortSidesHeld)
        {
            HasStraightEdges = panel.RunsOn,
        };
        return panel is { HasFreeEdge: true, IsCurved: false } ? new PlateFields(mesh, panel).Divide(whole) : [whole];
    }

    // The length of an axis that some opening covers.
    private static double Covered(List<Box> openings, int axis)
    {
        double length = 0, reached = double.NegativeInfinity;
        foreach (var opening in openings.OrderBy(opening => opening.Least[axis]))
        {
            length += Math.Max(0, opening.Most[axis] - Math.Max(reached, opening.Least[axis]));
            reached = Math.Max(reached, opening.Most[axis]);
        }

        return length;
    }

    private PlateField[] Divide(PlateField whole)
    {
        whole = WithMirrorImages(whole);
        var openings = Openings();
        List<PlateField> strips = [];
        foreach (var opening in openings)
        {
            foreach (var (along, sense) in Directions)
            {
                if (Strip(opening, openings, along, sense) is { } strip) strips.Add(strip);
            }
        }

        if (strips.Count == 0) return [whole];
        double lengthCut = Covered(openings, 0) / bounds.Size(0), widthCut = Covered(openings, 1) / bounds.Size(1);
        if (Math.Max(lengthCut, widthCut) > LargestOpening) return [.. strips];

        // The rule's factor is for the stress in a plate without the opening.
        double share = (1 - lengthCut) * (1 - widthCut) / (1 - lengthCut * widthCut);
        return [whole with { ShearShare = share, HasStraightEdges = false }, .. strips];
    }

    // A side on a plane of symmetry is not free: the panel goes on to the mirror image of the side opposite.
    private PlateField WithMirrorImages(PlateField whole)
    {
        int[] held = [panel.ShortSidesHeld, panel.LongSidesHeld];
        double[] sizes = [bounds.Size(0), bounds.Size(1)];
        bool[] isMirrored = [false, false];
        var centre = panel.Centre;
        foreach (var (axis, sense) in Directions)
        {
            if (held[axis] != 1 || !IsMirror(axis, sense)) continue;
            (held[axis], sizes[axis], isMirrored[axis]) = (2, 2 * sizes[axis], true);
            centre += panel.Axes[axis] * bounds.Side(axis, sense);
        }

        if (!isMirrored.Contains(true)) return whole;
        int along = sizes[0] >= sizes[1] ? 0 : 1, across = 1 - along;
        return new(panel.Shells, centre, along == 0 ? panel.Axes : Turned, sizes[along], sizes[across], held[across], held[along])
        {
            HasStraightEdges = whole.HasStraightEdges && along == 0,
            Mirrors = (isMirrored[along], isMirrored[across]),
        };
    }

    private bool IsMirror(int axis, int sense)
    {
        var rim = panel.Shells.SelectMany(mesh.Nodes).Distinct().Where(node => Math.Abs(Local(mesh.Position(node))[axis] - bounds.Side(axis, sense)) < tolerance).ToList();
        return rim.Count > 1 && rim.TrueForAll(node => mesh.Holds(node, panel.Axes[axis]) && mesh.HoldsRotation(node, panel.Axes[1 - axis]))
            && !Sides(panel.Shells).Any(each => rim.Contains(each.From) && rim.Contains(each.To) && mesh.IsHeldSide(each.Shell, each.Side));
    }

    // The plating between one side of an opening and the panel's edge or the next opening.
    private PlateField? Strip(Box opening, List<Box> openings, int along, int sense)
    {
        int across = 1 - along;
        double edge = opening.Side(across, sense);
        double width = openings.Where(other => other.Least[along] < opening.Most[along] && other.Most[along] > opening.Least[along])
            .Select(other => sense * (other.Side(across, -sense) - edge)).Where(gap => gap > 0)
            .Append(sense * (bounds.Side(across, sense) - edge)).Min();
        bool IsInside(int shell)
        {
            var at = Local(mesh.Centre(shell));
            double aside = sense * (at[across] - edge);
            return aside > 0 && aside < width && at[along] > opening.Least[along] && at[along] < opening.Most[along];
        }

        int[] shells = Array.FindAll(panel.Shells, IsInside);
        if (width <= tolerance || shells.Length == 0) return null;

        // An outstand's buckle dies out within its own width of the opening. A strip with two free sides, or a free end, spans the panel.
        bool isHeld = Sides(shells).Where(each => mesh.IsHeldSide(each.Shell, each.Side))
            .Sum(each => Math.Abs(Local(mesh.Position(each.To))[along] - Local(mesh.Position(each.From))[along])) >= PanelShape.HeldShare * opening.Size(along);
        int endsHeld = along == 0 ? panel.ShortSidesHeld : panel.LongSidesHeld;
        double reach = isHeld && endsHeld == 2 ? width : double.PositiveInfinity;
        double length = Math.Min(bounds.Most[along], opening.Most[along] + reach) - Math.Max(bounds.Least[along], opening.Least[along] - reach);

        var centre = panel.Centre + panel.Axes[along] * ((opening.Least[along] + opening.Most[along]) / 2) + panel.Axes[across] * (edge + sense * width / 2);
        bool isLong = length >= width;
        var axes = isLong == (along == 0) ? panel.Axes : Turned;
        int sidesHeld = isHeld ? 1 : 0;
        var field = isLong ? new PlateField(shells, centre, axes, length, width, sidesHeld, endsHeld) : new(shells, centre, axes, width, length, endsHeld, sidesHeld);
        return field with { IsBesideOpening = true };
    }

    // The rectangles round each run of free sides that is hollow: a hole, or a notch in the panel's edge.
    private List<Box> Openings()
    {
        var free = Sides(panel.Shells).Where(each => mesh.IsFreeSide(each.Shell, each.Side) && !mesh.IsHeldSide(each.Shell, each.Side) && !IsOnRim(each)).ToList();
        var atNode = free.SelectMany(side => new[] { (Node: side.From, Side: side), (Node: side.To, Side: side) }).ToLookup(end => end.Node, end => end.Side);
        HashSet<ShellSide> seen = [];
        List<Box> openings = [];
        foreach (var seed in free.Where(seen.Add))
        {
            List<ShellSide> run = [seed];
            for (int next = 0; next < run.Count; next++) run.AddRange(atNode[run[next].From].Concat(atNode[run[next].To]).Where(seen.Add));

            int[] nodes = [.. run.SelectMany(side => new[] { side.From, side.To })];
            var box = Around(nodes);
            var origin = mesh.Position(nodes.MinBy(node => atNode[node].Count()));
            double hollow = run.Sum(side => HollowArea(side, origin));
            if (Math.Min(box.Size(0), box.Size(1)) > tolerance && hollow > LeastHollow * box.Size(0) * box.Size(1)) openings.Add(box);
        }

        return openings;
    }

    // The triangle between a side and a point, positive if the point is on the side away from the shell.
    private double HollowArea(ShellSide side, Vec3 point)
    {
        var from = mesh.Position(side.From);
        return (point - from).Cross(mesh.Position(side.To) - from).Dot(mesh.Normal(side.Shell)) / 2;
    }

    private bool IsOnRim(ShellSide side)
    {
        var middle = Local((mesh.Position(side.From) + mesh.Position(side.To)) / 2);
        return Enumerable.Range(0, 2).Any(axis => Math.Min(middle[axis] - bounds.Least[axis], bounds.Most[axis] - middle[axis]) < tolerance);
    }

    private IEnumerable<ShellSide> Sides(int[] shells) => shells.SelectMany(
        shell => Enumerable.Range(0, mesh.CornerCount(shell)), (shell, side) => new ShellSide(shell, side, mesh.Node(shell, side), mesh.Node(shell, side + 1)));

    private Vec3 Local(Vec3 point) => panel.Axes.ToLocal(point - panel.Centre);

    private Box Around(IEnumerable<int> nodes)
    {
        var points = nodes.Select(node => Local(mesh.Position(node))).ToList();
        return new(new(points.Min(at => at.X), points.Min(at => at.Y), 0), new(points.Max(at => at.X), points.Max(at => at.Y), 0));
    }

    private readonly record struct ShellSide(int Shell, int Side, int From, int To);

    private readonly record struct Box(Vec3 Least, Vec3 Most)
    {
        public double Size(int axis) => Most[axis] - Least[axis];

        public double Side(int axis, int sense) => sense > 0 ? Most[axis] : Least[axis];
    }
}
