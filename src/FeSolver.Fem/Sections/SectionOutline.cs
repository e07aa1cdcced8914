namespace FeSolver.Fem.Sections;

/// <summary>A polygon with holes, and its area and inertias by Green's theorem.</summary>
internal sealed class SectionOutline
{
    /// <exception cref="ArgumentException">The loops enclose no area.</exception>
    public SectionOutline(SectionPoint[][] loops)
    {
        Loops = [.. loops.Select((loop, index) => Directed(loop, index == 0))];
        Area = Loops.Sum(loop => SignedArea(loop));
        if (!(Area > 0) || !double.IsFinite(Area)) throw new ArgumentException("The cross-section encloses no area.", nameof(loops));
        Centroid = new(Integral((a, b) => (a.Y + b.Y) / 6) / Area, Integral((a, b) => (a.Z + b.Z) / 6) / Area);
        Loops = [.. Loops.Select(loop => loop.Select(point => point - Centroid).ToArray())];
        InertiaZ = Integral((a, b) => (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12);
        InertiaY = Integral((a, b) => (a.Z * a.Z + a.Z * b.Z + b.Z * b.Z) / 12);
        double product = Integral((a, b) => (2 * a.Y * a.Z + a.Y * b.Z + b.Y * a.Z + 2 * b.Y * b.Z) / 24);
        InertiaYZ = Math.Abs(product) < 1e-12 * (InertiaY + InertiaZ) ? 0 : product;
    }

    /// <summary>From the centroid. The outer loop turns from y towards z, and holes the other way.</summary>
    public SectionPoint[][] Loops { get; }

    /// <summary>In the coordinates that the loops were given in.</summary>
    public SectionPoint Centroid { get; }

    public double Area { get; }

    public double InertiaZ { get; }

    public double InertiaY { get; }

    public double InertiaYZ { get; }

    public IEnumerable<(SectionPoint From, SectionPoint To)> Edges => Loops.SelectMany(Rings.Sides);

    public static double SignedArea(IReadOnlyList<SectionPoint> loop)
    {
        double twice = 0;
        for (int k = 2; k < loop.Count; k++) twice += (loop[k - 1] - loop[0]).Cross(loop[k] - loop[0]);
        return twice / 2;
    }

    /// <summary>The part of a loop between two values of y or of z.</summary>
    public static SectionPoint[] Clip(IReadOnlyList<SectionPoint> loop, bool alongY, double low, double high)
    {
        static SectionPoint Lerp(SectionPoint from, SectionPoint to, double share) => from + (to - from) * share;
        return Rings.Clip(Rings.Clip(loop, p => (alongY ? p.Y : p.Z) - low, Lerp), p => high - (alongY ? p.Y : p.Z), Lerp);
    }

    private static SectionPoint[] Directed(SectionPoint[] loop, bool outer)
    {
        var distinct = loop.Where((point, k) => point != loop[(k + 1) % loop.Length]).ToArray();
        if (SignedArea(distinct) > 0 != outer) Array.Reverse(distinct);
        return distinct;
    }

    private double Integral(Func<SectionPoint, SectionPoint, double> term) =>
        Edges.Sum(edge => edge.From.Cross(edge.To) * term(edge.From, edge.To));
}
