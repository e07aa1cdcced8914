using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>The shells of one plate panel, the rectangle around them and the edges that hold it, in the model's units.</summary>
/// <param name="Axes">x along the long side, z along the mean normal.</param>
internal sealed record PanelShape(int[] Shells, Vec3 Centre, Axes Axes, double LongSide, double ShortSide)
{
    /// <summary>The least share of a side that must be supported for the side to count as held.</summary>
    public const double HeldShare = 0.4;

    public required PanelGauge Gauge { get; init; }

    /// <summary>How many of the two long sides are held.</summary>
    public required int LongSidesHeld { get; init; }

    public required int ShortSidesHeld { get; init; }

    /// <summary>The width that its deflection is set against: the short side, unless only its short sides hold it.</summary>
    public required double Width { get; init; }

    /// <summary>At an opening, or at the edge of the plate.</summary>
    public required bool HasFreeEdge { get; init; }

    /// <summary>Whether plating goes on in its plane past one long side at least.</summary>
    public required bool RunsOn { get; init; }

    /// <summary>Whether it turns by more than 45 degrees from its mean plane, and so is no plate.</summary>
    public required bool IsCurved { get; init; }

    /// <param name="known">The sides and long axis that the structure gives; null to take them from the shells.</param>
    public static PanelShape Of(MeshTopology mesh, int[] shells, (double Long, double Short, Vec3 Axis)? known = null)
    {
        var (sum, area, hasFreeEdge) = (Vec3.Zero, 0.0, false);
        List<(Vec3 From, Vec3 To)> edges = [], shared = [];
        List<(int From, int To)> heldSides = [];
        HashSet<int> nodes = [], held = [];
        foreach (int shell in shells)
        {
            sum += mesh.Normal(shell) * (mesh.Normal(shell).Dot(sum) < 0 ? -mesh.Area(shell) : mesh.Area(shell));
            area += mesh.Area(shell);
            for (int side = 0; side < mesh.CornerCount(shell); side++)
            {
                int from = mesh.Node(shell, side), to = mesh.Node(shell, side + 1);
                if (nodes.Add(from) && mesh.Holds(from, mesh.Normal(shell))) held.Add(from);
                if (mesh.IsHeldSide(shell, side))
                {
                    held.UnionWith([from, to]);
                    heldSides.Add((from, to));
                    edges.Add((mesh.Position(from), mesh.Position(to)));
                    if (HasPlatingBeyond(mesh, shell, side)) shared.Add(edges[^1]);
                }
                else
                {
                    hasFreeEdge = hasFreeEdge || mesh.IsFreeSide(shell, side) || IsLooseRim(mesh, shell, side);
                }
            }
        }

        var normal = sum.Unit;
        Vec3[] points = [.. nodes.Select(mesh.Position)];
        var firstSide = mesh.Position(mesh.Node(shells[0], 1)) - mesh.Position(mesh.Node(shells[0], 0));
        var box = Directions(known is { } given ? [given.Axis, firstSide] : edges.Select(edge => edge.To - edge.From).Append(firstSide), normal)
            .Take(known == null ? 24 : 1).Select(direction => Rectangle.Around(points, direction, normal)).MinBy(found => found.Long * found.Short)
            ?? Rectangle.Around(points, firstSide, mesh.Normal(shells[0]));
        int longHeld = box.SidesHeld(edges, 0), shortHeld = box.SidesHeld(edges, 1);

        // Beside a free long side, only the short sides show how the panel tilts: the sag of its one long support would pass for a tilt.
        HashSet<int> anchors = [.. heldSides.Zip(edges)
            .Where(side => longHeld == 1 && Math.Abs((side.Second.To - side.Second.From).Unit.Dot(box.Axes.Y)) > Math.Sqrt(0.5))
            .SelectMany(side => new[] { side.First.From, side.First.To })];
        return new(shells, box.Centre, box.Axes, known?.Long ?? box.Long, known?.Short ?? box.Short)
        {
            Gauge = new(mesh, box.Centre, box.Axes, [.. nodes.Where(held.Contains)], [.. nodes.Where(node => !held.Contains(node))], longHeld > 0 ? 1 : 0)
            {
                Anchors = anchors,
            },
            LongSidesHeld = longHeld,
            ShortSidesHeld = shortHeld,
            Width = longHeld == 0 && shortHeld > 0 ? box.Long : known?.Short ?? Math.Min(box.Short, area / box.Long),
            HasFreeEdge = hasFreeEdge,
            RunsOn = box.SidesHeld(shared, 0) > 0,
            IsCurved = shells.Any(shell => Math.Abs(mesh.Normal(shell).Dot(normal)) < Math.Sqrt(0.5)),
        };
    }

    public Finding Deflection(CheckSubject subject, CaseResult result) =>
        IsCurved ? Finding.None(Centre, "the panel is too curved to have a plane to deflect from") : Gauge.Deflection(result, subject.Millimetre);

    private static bool IsLooseRim(MeshTopology mesh, int shell, int side) => mesh.LooseSides.Contains((shell, side)) && !HasPlatingBeyond(mesh, shell, side);

    private static bool HasPlatingBeyond(MeshTopology mesh, int shell, int side) => Array.Exists(mesh.Around(mesh.Node(shell, side)).ToArray(), other =>
        other != shell && mesh.IsShell(other) && mesh.AreSmooth(shell, other) && mesh.Touches(other, mesh.Node(shell, side + 1)));

    // Each distinct direction once, a quarter turn being the same.
    private static IEnumerable<Vec3> Directions(IEnumerable<Vec3> sides, Vec3 normal)
    {
        List<Vec3> seen = [];
        foreach (var side in sides)
        {
            var flat = side - normal * side.Dot(normal);
            if (flat.Length <= 0.5 * side.Length || seen.Exists(other => Math.Abs(other.Dot(flat.Unit)) is > 0.99999 or < 0.004)) continue;
            seen.Add(flat.Unit);
            yield return flat.Unit;
        }
    }

    private sealed record Rectangle(Vec3 Centre, Axes Axes, double Long, double Short)
    {
        public static Rectangle Around(Vec3[] points, Vec3 along, Vec3 normal)
        {
            var axes = Axes.FromXY(along, normal.Cross(along));
            Vec3 least = axes.ToLocal(points[0]), most = least;
            foreach (var point in points)
            {
                var (x, y, z) = axes.ToLocal(point);
                least = new(Math.Min(least.X, x), Math.Min(least.Y, y), Math.Min(least.Z, z));
                most = new(Math.Max(most.X, x), Math.Max(most.Y, y), Math.Max(most.Z, z));
            }

            Vec3 size = most - least, centre = axes.ToBasic((least + most) / 2);
            return size.X >= size.Y ? new(centre, axes, size.X, size.Y) : new(centre, new(axes.Y, -axes.X, axes.Z), size.Y, size.X);
        }

        /// <summary>How many of the two sides along an axis are held. A slanting edge counts towards the sides that it faces.</summary>
        public int SidesHeld(List<(Vec3 From, Vec3 To)> edges, int axis)
        {
            double low = 0, high = 0, length = axis == 0 ? Long : Short;
            foreach (var (from, to) in edges)
            {
                double run = Math.Abs((to - from).Dot(Axes[axis]));
                if (((from + to) / 2 - Centre).Dot(Axes[1 - axis]) < 0) low += run;
                else high += run;
            }

            return (low >= HeldShare * length ? 1 : 0) + (high >= HeldShare * length ? 1 : 0);
        }
    }
}
