using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>
/// Gives a round hole rings of quads. The face is meshed as if it were whole; then a square patch of cells is taken out, and each
/// node around the patch sends a spoke to the circle.
/// </summary>
internal sealed class RoundHoles
{
    private const int FewestSpokes = 12;

    private readonly Face face;
    private readonly List<Vec3> nodes, inner;
    private readonly List<int> rings = [];

    private RoundHoles(Face face, List<Vec3> nodes, Vec3[] inner) => (this.face, this.nodes, this.inner) = (face, nodes, [.. inner]);

    /// <summary>Null if the face has no round hole that nothing else touches, or one has too little room.</summary>
    public static FaceMesh? Fill(Face face, Wireframe wire, List<Vec3> nodes, SizeField sizes, Func<Face, FaceMesh?> fill)
    {
        var round = face.Loops.Skip(1).Where(loop => IsCircle(loop, wire)).ToList();
        if (round.Count == 0 || fill(new(face.Sheet, face.Zone, [.. face.Loops.Except(round)], face.Points)) is not { } whole) return null;
        var holes = new RoundHoles(face, nodes, whole.Inner);
        var circles = round.ConvertAll(loop =>
            face.ToGrid(Centre(loop)) is var centre ? (Centre: centre, Radius: (face.ToGrid(loop[0].Start) - centre).Length) : default);
        double[] reaches = [.. circles.Select(circle =>
            Math.Max(1.45 * circle.Radius, circle.Radius + sizes.In(Box.Around(face.Sheet.Surface.ToSpace(face.FromGrid(circle.Centre)))) * 1.6))];
        var tree = new BoxTree([.. circles.Select((circle, k) => Box.Around(Flat(circle.Centre) - new Vec3(reaches[k], reaches[k], 0),
            Flat(circle.Centre) + new Vec3(reaches[k], reaches[k], 0)))]);

        var patches = circles.ConvertAll(_ => new List<int[]>());
        List<int> kept = [], near = [];
        for (int first = 0; first < whole.Corners.Length; first += 4)
        {
            var cell = whole.Corners.AsSpan(first, whole.Corners[first + 3] == -1 ? 3 : 4);
            Vec2 middle = default;
            foreach (int corner in cell) middle += holes.At(corner) * (1.0 / cell.Length);
            if (tree.Near(Box.Around(Flat(middle)), 0, near).Count == 0) kept.AddRange(whole.Corners.AsSpan(first, 4));
            else patches[near.MinBy(k => (circles[k].Centre - middle).Length - circles[k].Radius)].Add([.. cell]);
        }

        return circles.Zip(patches).All(hole => holes.AddRings(hole.First.Centre, hole.First.Radius, hole.Second))
            ? new([.. holes.inner], [.. kept, .. holes.rings]) : null;
    }

    private static Vec3 Flat(Vec2 point) => new(point.X, point.Y, 0);

    private static Vec2 Centre(Side[] loop) => Vec2.Bounds(loop.Select(side => side.Start)) is var (min, max) ? (min + max) * 0.5 : default;

    private static bool IsCircle(Side[] loop, Wireframe wire)
    {
        var centre = Centre(loop);
        double radius = (loop[0].Start - centre).Length;
        return Array.TrueForAll(loop, side =>
            side.Edge.IsCurved && wire.IsOnOneOutline(side.From) && Math.Abs((side.Start - centre).Length / radius - 1) < 1e-4);
    }

    private Vec2 At(int corner) => face.ToGrid(face.Sheet.Surface.ToPlane(Space(corner)));

    private Vec3 Space(int corner) => corner < 0 ? inner[FaceMesh.InnerNode(corner)] : nodes[corner];

    /// <summary>The nodes around a patch, anticlockwise; null unless it is one piece with no line or point of the structure inside.</summary>
    private static int[]? Rim(List<int[]> patch)
    {
        HashSet<(int A, int B)> sides = [.. patch.SelectMany(cell => cell.Select((corner, k) => (corner, cell[(k + 1) % cell.Length])))];
        Dictionary<int, int> next = [];
        foreach (var (a, b) in sides)
        {
            if (sides.Contains((b, a)) ? a >= 0 && b >= 0 : !next.TryAdd(a, b)) return null;
        }

        if (next.Count < FewestSpokes || sides.Any(side => side.A >= 0 && !next.ContainsKey(side.A))) return null;
        List<int> rim = [next.Keys.Min()];
        while (next[rim[^1]] != rim[0]) rim.Add(next[rim[^1]]);
        return rim.Count == next.Count ? [.. rim] : null;
    }

    private bool AddRings(Vec2 centre, double radius, List<int[]> patch)
    {
        if (Rim(patch) is not { } rim) return false;
        var spokes = Array.ConvertAll(rim, corner => At(corner) - centre);
        double[] angles = new double[rim.Length];
        angles[0] = Math.Atan2(spokes[0].Y, spokes[0].X);
        for (int k = 1; k < rim.Length; k++) angles[k] = angles[k - 1] + Math.Atan2(spokes[k - 1].Cross(spokes[k]), spokes[k - 1].Dot(spokes[k]));
        if (Array.Exists(spokes, spoke => spoke.Length < 1.05 * radius)) return false;

        // Rings deepen with their radius, which keeps the cells square; spokes lean a little towards even spacing on the circle.
        double pitch = 2 * Math.PI / rim.Length, phase = angles.Select((angle, k) => angle - k * pitch).Average();
        int count = Math.Max(1, (int)Math.Round(Math.Log(spokes.Average(spoke => spoke.Length) / radius) / pitch));
        int Corner(int first, int ring, int k) => ring == count ? rim[k % rim.Length] : FaceMesh.InnerNode(first + k % rim.Length * count + ring);
        int first = inner.Count;
        for (int k = 0; k < rim.Length; k++)
        {
            double angle = double.Lerp(angles[k], phase + k * pitch, 0.3), ratio = spokes[k].Length / radius;
            Vec2 foot = new(radius * Math.Cos(angle), radius * Math.Sin(angle));
            for (int ring = 0; ring < count; ring++)
                inner.Add(face.Sheet.Surface.ToSpace(face.FromGrid(centre + Vec2.Lerp(foot, spokes[k],
                    (Math.Pow(ratio, (double)ring / count) - 1) / (ratio - 1)))));
        }

        int bad = 0;
        for (int ring = 0; ring < count; ring++)
        {
            for (int k = 0; k < rim.Length; k++)
            {
                int a = Corner(first, ring, k), b = Corner(first, ring + 1, k), c = Corner(first, ring + 1, k + 1), d = Corner(first, ring, k + 1);
                var band = ShellShape.Of(Space(a), Space(b), Space(c), Space(d)).Band;
                if (band == QualityBand.Invalid || (At(c) - At(a)).Cross(At(d) - At(b)) <= 0 || (band == QualityBand.Bad && ++bad > rim.Length / 4))
                    return false;
                rings.AddRange(a, b, c, d);
            }
        }

        return true;
    }
}
