namespace FeSolver.Ship.Recognition;

/// <summary>
/// A straight line, or an arc of at most a right angle. An arc is kept as its ends and the corner where their tangents meet,
/// so that it stays exact in a block that is mirrored or unevenly scaled.
/// </summary>
/// <param name="Angle">What the arc turns through before any such scaling, in radians; zero for a straight line.</param>
internal readonly record struct Stroke(Vec3 Start, Vec3 End, Vec3 Corner = default, double Angle = 0)
{
    private const int MostChords = 180;

    /// <summary>Whether it is an arc of a circle, and not of an ellipse.</summary>
    public bool IsRound => Angle > 0 && Math.Abs(Corner.DistanceTo(Start) - Corner.DistanceTo(End)) < 1e-6 * Start.DistanceTo(End)
        && Math.Abs(2 * Corner.DistanceTo(Start) * Math.Cos(Angle / 2) / Start.DistanceTo(End) - 1) < 1e-6;

    /// <summary>An arc about a centre in a plane of constant z, anticlockwise if the sweep is positive.</summary>
    public static Stroke[] Arc(Vec3 centre, double radius, double from, double sweep)
    {
        int count = Math.Max(1, (int)Math.Ceiling(Math.Abs(sweep) / (Math.PI / 2) - 1e-6));
        double step = sweep / count;
        Vec3 At(double steps, double reach) => centre + new Vec3(Math.Cos(from + steps * step), Math.Sin(from + steps * step), 0) * reach;

        return [.. Enumerable.Range(0, count)
            .Select(i => new Stroke(At(i, radius), At(i + 1, radius), At(i + 0.5, radius / Math.Cos(step / 2)), Math.Abs(step)))];
    }

    /// <param name="bulge">The tangent of a quarter of the angle turned, positive if anticlockwise.</param>
    public static Stroke[] Bulged(Vec3 start, Vec3 end, double bulge)
    {
        if (Math.Abs(bulge) < 1e-7) return [new(start, end)];
        var centre = (start + end) / 2 + Vec3.UnitZ.Cross(end - start) * ((1 / bulge - bulge) / 4);
        var arc = Arc(centre, centre.DistanceTo(start), Math.Atan2(start.Y - centre.Y, start.X - centre.X), 4 * Math.Atan(bulge));
        arc[0] = arc[0] with { Start = start };
        arc[^1] = arc[^1] with { End = end };
        return arc;
    }

    public Stroke Moved(Func<Vec3, Vec3> map) => new(map(Start), map(End), Angle > 0 ? map(Corner) : default, Angle);

    /// <summary>The point a share of the way along.</summary>
    public Vec3 At(double share)
    {
        if (Angle == 0) return Vec3.Lerp(Start, End, share);
        double half = Angle / 2, turned = half * (2 * share - 1), sine = Math.Sin(half);
        double rise = 2 * Math.Sin((half + turned) / 2) * Math.Sin((half - turned) / 2) * Math.Cos(half) / (sine * sine);
        var middle = (Start + End) / 2;
        return middle + (End - middle) * (Math.Sin(turned) / sine) + (Corner - middle) * rise;
    }

    /// <summary>The points between its ends of chords that stray no further than <paramref name="sag"/> and turn by at most 15 degrees.</summary>
    public Vec3[] Between(double sag)
    {
        if (Angle == 0) return [];
        double needed = Math.Max(Math.Sqrt(At(0.5).DistanceTo((Start + End) / 2) / sag) * 1.03, Angle / (Math.PI / 12));
        var (self, count) = (this, (int)Math.Clamp(Math.Ceiling(needed - 1e-6), 1, MostChords));
        return [.. Enumerable.Range(1, count - 1).Select(i => self.At((double)i / count))];
    }
}
