namespace FeSolver.Ship.Spatial;

/// <summary>A straight line between two points. Places on it are distances from its start.</summary>
internal readonly struct Segment(Vec3 start, Vec3 end)
{
    public Vec3 Start => start;

    public Vec3 End => end;

    public double Length { get; } = start.DistanceTo(end);

    public Vec3 Direction { get; } = (end - start).Unit;

    public Vec3 Middle => (start + end) / 2;

    public Segment Reversed => new(end, start);

    public Stretch Whole => new(0, Length);

    public Box Bounds => Box.Around(start, end);

    public Vec3 At(double distance) => distance == Length ? end : start + Direction * distance;

    public Segment Part(Stretch stretch) => new(At(stretch.From), At(stretch.To));

    public double Along(Vec3 point) => Direction.Dot(point - start);

    /// <summary>The point a share of the way along the endless line: 0 at the start and 1 at the end.</summary>
    public Vec3 AtShare(double share) => Vec3.Lerp(start, end, share);

    public double ShareOf(Vec3 point) => start == end ? 0 : (point - start).Dot(end - start) / (end - start).Dot(end - start);

    /// <summary>The shortest step from a point to the endless line.</summary>
    public Vec3 StepFrom(Vec3 point) => AtShare(ShareOf(point)) - point;

    public double DistanceTo(Vec3 point) => At(Math.Clamp(Along(point), 0, Length)).DistanceTo(point);

    /// <summary>The part that another line runs along; null if they only cross, touch or miss.</summary>
    public Stretch? Overlap(Segment other, double tolerance)
    {
        if (Math.Abs(Direction.Dot(other.Direction)) < 0.99) return null;
        double one = Along(other.Start), two = Along(other.End);
        var shared = new Stretch(Math.Max(0, Math.Min(one, two)), Math.Min(Length, Math.Max(one, two)));
        return shared.Length > tolerance && other.DistanceTo(At(shared.From)) <= tolerance && other.DistanceTo(At(shared.To)) <= tolerance ? shared : null;
    }

    /// <summary>Where another line crosses or touches this one; null if it stays further off than the tolerance.</summary>
    public double? Meeting(Segment other, double tolerance)
    {
        var apart = other.Start - start;
        double cosine = Direction.Dot(other.Direction), sineSquared = 1 - cosine * cosine;
        double here = sineSquared > 1e-12 ? (Direction.Dot(apart) - cosine * other.Direction.Dot(apart)) / sineSquared : 0;
        var there = other.At(Math.Clamp(other.Along(At(Math.Clamp(here, 0, Length))), 0, other.Length));
        here = Math.Clamp(Along(there), 0, Length);
        return At(here).DistanceTo(there) <= tolerance ? here : null;
    }

    /// <summary>The part in a region. The tolerance decides whether the line is in it, but does not lengthen the part.</summary>
    public Stretch? Within(Box region, double tolerance)
    {
        double from = 0, to = Length;
        for (int axis = 0; axis < 3; axis++)
        {
            if (Math.Abs(end[axis] - start[axis]) <= tolerance) continue;
            double one = (region.Min[axis] - start[axis]) / Direction[axis], two = (region.Max[axis] - start[axis]) / Direction[axis];
            (from, to) = (Math.Max(from, Math.Min(one, two)), Math.Min(to, Math.Max(one, two)));
        }

        if (from > to) from = to = Math.Clamp((from + to) / 2, 0, Length);
        return region.Contains(At((from + to) / 2), tolerance) ? new(from, to) : null;
    }

    public Segment? PartWithin(Box region, double tolerance) => Within(region, tolerance) is { } stretch ? Part(stretch) : null;
}
