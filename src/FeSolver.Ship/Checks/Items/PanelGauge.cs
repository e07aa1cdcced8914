using FeSolver.Fem.Results;
using FeSolver.Ship.Meshing;

namespace FeSolver.Ship.Checks.Items;

/// <summary>Measures a panel's own deflection: that of each node from the chord between the supported edges on either side of it.</summary>
internal sealed class PanelGauge
{
    /// <summary>The supported nodes that are tried as a chord's ends. More would only make a huge panel slow.</summary>
    private const int MostEnds = 400;

    /// <summary>A miss along the edge counts this many times a distance across the panel, so that the chord runs straight across.</summary>
    private const double Sideways = 4;

    private readonly MeshTopology mesh;
    private readonly Vec3 centre;
    private readonly Axes axes;
    private readonly int[] held;
    private readonly Chord[] chords;

    /// <param name="across">The axis, 0 or 1, that chords run along.</param>
    public PanelGauge(MeshTopology mesh, Vec3 centre, Axes axes, int[] held, int[] free, int across)
    {
        (this.mesh, this.centre, this.axes, this.held) = (mesh, centre, axes, held);
        int[] ends = held.Length <= MostEnds ? held : [.. Enumerable.Range(0, MostEnds).Select(index => held[(int)((long)index * held.Length / MostEnds)])];
        var points = Array.ConvertAll(ends, Local);
        chords = held.Length == 0 ? [] : Array.ConvertAll(free, node =>
        {
            var point = Local(node);
            (int End, double Square) below = (-1, double.PositiveInfinity), above = below;
            for (int end = 0; end < points.Length; end++)
            {
                double run = points[end][across] - point[across], miss = Sideways * (points[end][1 - across] - point[1 - across]), square = run * run + miss * miss;
                ref var side = ref run < 0 ? ref below : ref above;
                if (square < side.Square) side = (ends[end], square);
            }

            return below.End < 0 || above.End < 0
                ? new Chord(node, Math.Max(below.End, above.End), Math.Max(below.End, above.End), 0)
                : new(node, below.End, above.End, Math.Sqrt(below.Square) / (Math.Sqrt(below.Square) + Math.Sqrt(above.Square)));
        });
    }

    /// <summary>The supported nodes that set the panel's plane, as far as they can; the others settle what these leave open.</summary>
    public required HashSet<int> Anchors { get; init; }

    /// <summary>The largest, in mm.</summary>
    public Finding Deflection(CaseResult result, double millimetre)
    {
        if (held.Length == 0) return Finding.None(centre, "no supported edge was found to measure the panel's deflection from");
        if (chords.Length == 0 && !Array.TrueForAll(held, node => mesh.Holds(node, axes.Z))) return Finding.None(centre, "the panel has no node between its supports; refine the mesh");

        // The plane that best fits the supported nodes goes first, so that a rigid turn shows nothing where a chord is askew.
        Vec3 Point(int node) => Local(node) with { Z = result.Translation(node).Dot(axes.Z) };
        double Weight(int node) => Anchors.Count > 0 && Anchors.Contains(node) ? 1e4 : 1;
        var (mean, total) = (Vec3.Zero, held.Sum(Weight));
        foreach (int node in held) mean += Point(node) * (Weight(node) / total);
        double xx = 0, yy = 0, xy = 0, xz = 0, yz = 0;
        foreach (int node in held)
        {
            var (x, y, z) = (Point(node) - mean) * Math.Sqrt(Weight(node));
            (xx, yy, xy, xz, yz) = (xx + x * x, yy + y * y, xy + x * y, xz + x * z, yz + y * z);
        }

        // This leaves the plane level across supports that lie on one line.
        double ridge = 1e-9 * (xx + yy) + 1e-30, determinant = (xx + ridge) * (yy + ridge) - xy * xy;
        var plane = new Vec3((yz * xy - xz * (yy + ridge)) / determinant, (xz * xy - yz * (xx + ridge)) / determinant, 1);
        var (at, value) = (centre, 0.0);
        foreach (var (node, from, to, share) in chords)
        {
            if (Math.Abs(plane.Dot(Point(node) - Vec3.Lerp(Point(from), Point(to), share))) is var sag && sag > value) (at, value) = (mesh.Position(node), sag);
        }

        return new(value * millimetre, at);
    }

    private Vec3 Local(int node) => axes.ToLocal(mesh.Position(node) - centre);

    private readonly record struct Chord(int Node, int From, int To, double Share);
}
