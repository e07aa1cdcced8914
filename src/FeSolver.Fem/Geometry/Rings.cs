namespace FeSolver.Fem.Geometry;

/// <summary>Closed polygons of any kind of point, without the first point repeated.</summary>
internal static class Rings
{
    public static IEnumerable<(T Start, T End)> Sides<T>(IReadOnlyList<T> ring) => ring.Select((start, i) => (start, ring[(i + 1) % ring.Count]));

    /// <summary>The part where a linear function is not negative (Sutherland and Hodgman, 1974). A ring that is not convex keeps its area and moments.</summary>
    public static T[] Clip<T>(IReadOnlyList<T> ring, Func<T, double> inside, Func<T, T, double, T> lerp)
    {
        List<T> kept = [];
        for (int i = 0; i < ring.Count; i++)
        {
            T here = ring[i], next = ring[(i + 1) % ring.Count];
            double a = inside(here), b = inside(next);
            if (a >= 0) kept.Add(here);
            if (a * b < 0) kept.Add(lerp(here, next, a / (a - b)));
        }

        return [.. kept];
    }
}
