using FeSolver.Fem.Model;
using FeSolver.Ship.Spatial;

namespace FeSolver.Ship.Meshing.Geometry;

/// <summary>A straight line between two points in space.</summary>
internal readonly record struct Segment(Vec3 A, Vec3 B)
{
    public double Length => A.DistanceTo(B);

    public Box Bounds => BoxTree.Around(A, B);

    public Vec3 At(double share) => Vec3.Lerp(A, B, share);

    /// <summary>Where a point falls on the endless line: 0 at A and 1 at B.</summary>
    public double ShareOf(Vec3 point) => A == B ? 0 : (point - A).Dot(B - A) / (B - A).Dot(B - A);

    /// <summary>The shortest step from a point to the endless line.</summary>
    public Vec3 StepFrom(Vec3 point) => At(ShareOf(point)) - point;

    public double DistanceTo(Vec3 point) => At(Math.Clamp(ShareOf(point), 0, 1)).DistanceTo(point);

    /// <summary>The part inside a box, which may be a single point; null if there is none.</summary>
    public Segment? Within(Box box, double tolerance)
    {
        double from = 0, to = 1;
        for (int axis = 0; axis < 3; axis++)
        {
            double run = B[axis] - A[axis];
            if (Math.Abs(run) <= tolerance) continue;
            double low = (box.Min[axis] - A[axis]) / run, high = (box.Max[axis] - A[axis]) / run;
            (from, to) = (Math.Max(from, Math.Min(low, high)), Math.Min(to, Math.Max(low, high)));
        }

        if (from > to) from = to = (from + to) / 2;
        Segment part = new(At(Math.Clamp(from, 0, 1)), At(Math.Clamp(to, 0, 1)));
        return box.Contains(part.At(0.5), tolerance) ? part : null;
    }
}
