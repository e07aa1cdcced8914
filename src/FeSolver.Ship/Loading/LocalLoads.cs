using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Loading;

/// <summary>Puts a load at a point, or along a line, on the elements that lie there.</summary>
internal sealed class LocalLoads(StructureMesh mesh)
{
    private readonly FeModel model = mesh.Model;
    private readonly double tolerance = mesh.Structure.Model.Tolerance;
    private readonly Symmetry symmetry = new(mesh.Structure.Model);

    /// <summary>False, and nothing added, if none of the shells and no pillar is at the point.</summary>
    /// <param name="shells">Null for any.</param>
    public bool TryAdd(Vec3 at, Vec3 force, Vec3 moment, IEnumerable<int>? shells, LoadSum sum)
    {
        var near = TrianglesNear(at, 0, shells).Select(triangle => (Triangle: triangle, Gap: triangle.Excess(at).Max())).Where(found => found.Gap <= tolerance).ToList();
        if (near.Count > 0)
        {
            var point = new SurfacePoint(near.MinBy(found => found.Gap).Triangle, at);
            sum.Add(point, force);

            // As couples: a shell has next to no stiffness against a moment about its normal at one node.
            var corners = near.SelectMany(found => (int[])[found.Triangle.A, found.Triangle.B, found.Triangle.C]).Distinct().ToDictionary(node => node, _ => 1.0);
            if (moment != default && MemberEndAt(at, corners.Keys) is { } end) sum.Add(end, default, moment);
            else if (moment != default) sum.Spread(corners, at, default, moment, [.. symmetry.Through(at).Where(plane => plane.Side != 0)]);
        }
        else if (shells != null || !TryAddToPillar(at, force, moment, sum)) return false;

        sum.PointLoads.Add(at);
        return true;
    }

    /// <summary>Returns the length of the line that lies on no shell.</summary>
    /// <param name="perLength">The force per length at a point.</param>
    public double AddLine(Vec3 from, Vec3 to, Func<Vec3, Vec3> perLength, LoadSum sum)
    {
        double length = from.DistanceTo(to), missed = 0;
        var triangles = TrianglesNear((from + to) / 2, length / 2, null).Where(triangle => Crossing(triangle, from, to, tolerance) != null).ToList();
        var crossings = triangles.SelectMany(triangle => (IEnumerable<(double Start, double End)?>)[Crossing(triangle, from, to, 1e-6), Crossing(triangle, from, to, tolerance)]);
        double[] cuts = [.. crossings.OfType<(double Start, double End)>().SelectMany(crossing => (double[])[crossing.Start, crossing.End]).Concat([0, 1]).Distinct().Order()];
        var reach = triangles.ConvertAll(triangle => Crossing(triangle, from, to, tolerance)!.Value);
        for (int i = 1; i < cuts.Length; i++)
        {
            double share = (cuts[i - 1] + cuts[i]) / 2, piece = (cuts[i] - cuts[i - 1]) * length;
            var middle = Vec3.Lerp(from, to, share);
            var under = triangles.Where((_, index) => reach[index].Start <= share && share <= reach[index].End).ToList();
            if (under.Count == 0) missed += piece;
            else sum.Add(new SurfacePoint(under.MinBy(triangle => triangle.Excess(middle).Max()), middle), perLength(middle) * piece);
        }

        return missed;
    }

    // The shares of a line between which it is within reach of a triangle.
    private static (double Start, double End)? Crossing(ShellTriangle triangle, Vec3 from, Vec3 to, double reach)
    {
        double start = 0, end = 1;
        foreach (var (first, last) in triangle.Excess(from).Zip(triangle.Excess(to)))
        {
            if (first > reach && last > reach) return null;
            if (first > reach) start = Math.Max(start, (first - reach) / (first - last));
            if (last > reach) end = Math.Min(end, (first - reach) / (first - last));
        }

        return start < end ? (start, end) : null;
    }

    private IEnumerable<ShellTriangle> TrianglesNear(Vec3 centre, double radius, IEnumerable<int>? shells) => (shells ?? Enumerable.Range(0, model.Shells.Length))
        .Where(shell => ShellTriangle.Bounds(model, shell).Contains(centre, radius + tolerance))
        .SelectMany(shell => ShellTriangle.Of(model, shell));

    // A moment at the end of a member is meant for the member, whose beam can take it about any axis.
    private int? MemberEndAt(Vec3 at, IEnumerable<int> nodes) => nodes.Where(node => model.Nodes[node].Position.DistanceTo(at) <= tolerance)
        .Where(node => Enumerable.Range(0, model.Beams.Length).Where(beam => model.Beams[beam].A == node || model.Beams[beam].B == node).ToList() is [var only]
            && mesh.BeamOwners[only].Kind == ElementKind.MemberBeam)
        .Select(node => (int?)node).FirstOrDefault();

    private bool TryAddToPillar(Vec3 at, Vec3 force, Vec3 moment, LoadSum sum)
    {
        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            if (mesh.BeamOwners[beam].Kind != ElementKind.Pillar) continue;
            Vec3 a = model.Nodes[model.Beams[beam].A].Position, b = model.Nodes[model.Beams[beam].B].Position;
            double share = at.ShareAlong(a, b);
            if (at.DistanceTo(Vec3.Lerp(a, b, share)) > tolerance) continue;
            sum.BeamLoads.Add(new BeamLoad(beam, share, share, force, force));
            if (moment != default) sum.BeamLoads.Add(new BeamLoad(beam, share, share, moment, moment, IsMoment: true));
            return true;
        }

        return false;
    }
}
