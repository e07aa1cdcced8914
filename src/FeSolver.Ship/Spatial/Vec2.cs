namespace FeSolver.Ship.Spatial;

/// <summary>A point or a vector in a plane.</summary>
internal readonly record struct Vec2(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Anticlockwise from the x axis, in radians.</summary>
    public double Angle => Math.Atan2(Y, X);

    public Vec2 Unit => this * (1 / Length);

    /// <summary>Turned a quarter turn anticlockwise.</summary>
    public Vec2 Left => new(-Y, X);

    public double this[int axis] => axis == 0 ? X : Y;

    public static Vec2 operator +(Vec2 a, Vec2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Vec2 operator -(Vec2 a, Vec2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Vec2 operator *(Vec2 a, double k) => new(a.X * k, a.Y * k);

    public static Vec2 Lerp(Vec2 a, Vec2 b, double share) => a + (b - a) * share;

    public static (Vec2 Min, Vec2 Max) Bounds(IEnumerable<Vec2> points)
    {
        Vec2 min = new(double.MaxValue, double.MaxValue), max = min * -1;
        foreach (var point in points)
        {
            min = new(Math.Min(min.X, point.X), Math.Min(min.Y, point.Y));
            max = new(Math.Max(max.X, point.X), Math.Max(max.Y, point.Y));
        }

        return (min, max);
    }

    /// <summary>The share of a-b at which c-d crosses it, if each passes strictly between the other's ends.</summary>
    public static double? Crossing(Vec2 a, Vec2 b, Vec2 c, Vec2 d)
    {
        double atA = (d - c).Cross(a - c), atB = (d - c).Cross(b - c);
        return atA * atB < 0 && (b - a).Cross(c - a) * (b - a).Cross(d - a) < 0 ? atA / (atA - atB) : null;
    }

    public double Dot(Vec2 b) => X * b.X + Y * b.Y;

    public double Cross(Vec2 b) => X * b.Y - Y * b.X;

    /// <summary>The share of a-b, 0 to 1, that is nearest to this point.</summary>
    public double ShareOf(Vec2 a, Vec2 b) => a == b ? 0 : Math.Clamp((this - a).Dot(b - a) / (b - a).Dot(b - a), 0, 1);

    public double DistanceTo(Vec2 a, Vec2 b) => (Lerp(a, b, ShareOf(a, b)) - this).Length;

    /// <param name="ring">Without its first point repeated.</param>
    public bool IsInside(Vec2[] ring)
    {
        bool inside = false;
        var a = ring[^1];
        foreach (var b in ring)
        {
            if (a.Y > Y != b.Y > Y && X < a.X + (Y - a.Y) / (b.Y - a.Y) * (b.X - a.X)) inside = !inside;
            a = b;
        }

        return inside;
    }

    /// <summary>Positive for an anticlockwise ring.</summary>
    public static double AreaOf(Vec2[] ring)
    {
        double twice = 0;
        for (int i = 2; i < ring.Length; i++) twice += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        return twice / 2;
    }

    public override string ToString() => FormattableString.Invariant($"({X:0.###}, {Y:0.###})");
}
