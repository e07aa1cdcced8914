namespace FeSolver.Ship.Model;

/// <summary>A plane in which the supports mirror the model.</summary>
/// <param name="Axis">The ship's axis that is normal to it: 0, 1 or 2.</param>
/// <param name="Region">The part of it that is held.</param>
/// <param name="Side">1 or -1, the side that the model lies on; 0 if it lies on both, so that no part is cut in half.</param>
/// <param name="IsHalved">The file gives the parts and loads on it at half their size; null if it does not say.</param>
internal sealed record SymmetryPlane(int Axis, Box Region, int Side, bool? IsHalved, Origin Origin)
{
    public Vec3 Normal => Axes.Basic[Axis];

    public double Position => (Region.Min[Axis] + Region.Max[Axis]) / 2;

    /// <summary>Whether the model carries half of the parts that the file puts on it.</summary>
    public bool Halves { get; init; }

    /// <summary>The same for loads. In doubt they act in full, which is on the safe side.</summary>
    public bool HalvesLoads => Side != 0 && IsHalved == false;

    /// <summary>Such as "y = 0".</summary>
    public string Name => FormattableString.Invariant($"{"xyz"[Axis]} = {Position + 0.0:0.#}");

    public double HeightOf(Vec3 point) => point[Axis] - Position;

    public Vec3 Mirror(Vec3 point) => point - Normal * (2 * HeightOf(point));

    public bool Holds(double tolerance, params Vec3[] points) => Array.TrueForAll(points, point => Region.Contains(point, tolerance));

    /// <summary>No movement through a plane, and no turning out of it.</summary>
    public static Freedoms FreedomsOf(int axis) => Translation(axis) | (Freedoms.Rotations & ~Rotation(axis));

    public static Freedoms Translation(int axis) => (Freedoms)((int)Freedoms.T1 << axis);

    private static Freedoms Rotation(int axis) => (Freedoms)((int)Freedoms.R1 << axis);
}

/// <summary>A model's planes of symmetry, and what lies on them.</summary>
internal sealed class Symmetry
{
    private const int Vertical = 2;

    // The cosine of one degree.
    private const double Parallel = 0.99985;

    private readonly double tolerance;

    public Symmetry(ShipModel model)
    {
        tolerance = model.Tolerance;
        Planes = [.. model.Supports.GroupBy(support => support.Region).Select(same => PlaneOf([.. same], model)).OfType<SymmetryPlane>()];
    }

    public SymmetryPlane[] Planes { get; }

    /// <summary>The planes that hold all of these points: one point, the ends of a line, or the corners of a plate.</summary>
    public IEnumerable<SymmetryPlane> Through(params Vec3[] points) =>
        Planes.Where(plane => plane.Holds(tolerance, points)).DistinctBy(plane => plane.Axis);

    /// <summary>
    /// The share that the model carries of a part that the file puts at these points: 1 off the planes, 1/2 on one and 1/4 on two.
    /// A member's whole load width is its modelled one divided by this.
    /// </summary>
    public double ShareAt(params Vec3[] points) => Planes.Length == 0 ? 1 : ShareOf(Through(points));

    public double ShareOf(Segment line) => ShareAt(line.Start, line.End);

    /// <summary>For plating with this normal, which lies on a plane only if it is parallel to it.</summary>
    public double ShareOfPlating(Vec3 point, Vec3 normal) =>
        Planes.Length == 0 ? 1 : ShareOf(Through(point).Where(plane => Math.Abs(normal[plane.Axis]) > Parallel));

    private static double ShareOf(IEnumerable<SymmetryPlane> planes) => Math.Pow(0.5, planes.Count(plane => plane.Halves));

    private static int SideOf(ShipModel model, int axis, double position)
    {
        var corners = model.Plates.SelectMany(plate => plate.Outlines).SelectMany(outline => outline);
        var bounds = Box.Around(corners.Concat(model.Pillars.SelectMany(pillar => new[] { pillar.From, pillar.To })));
        bool reachesAbove = bounds.Max[axis] > position + model.Tolerance;
        bool reachesBelow = bounds.Min[axis] < position - model.Tolerance;
        return (reachesAbove ? 1 : 0) - (reachesBelow ? 1 : 0);
    }

    private SymmetryPlane? PlaneOf(SupportRegion[] supports, ShipModel model)
    {
        var region = supports[0].Region;
        int[] flat = [.. Enumerable.Range(0, 3).Where(axis => region.Max[axis] - region.Min[axis] <= 2 * tolerance)];
        var held = supports.Aggregate(Freedoms.None, (all, support) => all | support.Fixed);
        bool isNamed = Array.Exists(supports, support => support.IsSymmetry);
        foreach (int axis in flat)
        {
            // The same freedoms in a level plane are a footing that may slide, and at a point they only stop a rigid motion.
            bool mirrors = isNamed ? region.Min[axis] == region.Max[axis] : axis != Vertical && flat.Length < 3 && Mirrors(held, axis);
            if (!mirrors) continue;
            int side = SideOf(model, axis, (region.Min[axis] + region.Max[axis]) / 2);
            bool? isHalved = supports.Max(support => support.IsHalved);
            return new(axis, region, side, isHalved, supports[0].Origin) { Halves = side != 0 && !(isHalved ?? model.IsAsWritten) };
        }

        return null;
    }

    // One of the two rotations is enough: people leave out the one about the plating's normal.
    private static bool Mirrors(Freedoms held, int axis) =>
        held.HasFlag(SymmetryPlane.Translation(axis)) && (held & Freedoms.Rotations) != 0 && (held & ~SymmetryPlane.FreedomsOf(axis)) == 0;
}
