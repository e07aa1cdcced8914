namespace FeSolver.Ship.Recognition;

/// <summary>Turns the chords around an opening back into rounded corners, so that the mesh size decides how finely they are cut.</summary>
internal static class Fillets
{
    /// <param name="ring">Each point in order, with the arc that it lies within.</param>
    public static Opening Recover((Vec3 Point, Stroke? Arc)[] ring, double noise, Origin origin)
    {
        int first = Math.Max(0, Array.FindIndex(ring, vertex => vertex.Arc == null));
        ring = [.. ring[first..], .. ring[..(first + 1)]];
        List<(Vec3 Point, double Radius)> corners = [];
        for (int i = 0, next; i < ring.Length - 1; i = next)
        {
            for (next = i + 1; next < ring.Length - 1 && ring[next].Arc != null;) next++;
            var within = ring[(i + 1)..next];
            corners.Add((ring[i].Point, 0));
            if (within.DistinctBy(vertex => vertex.Arc).Count() == 1 && Fillet(ring[i].Point, ring[next].Point, within[0].Arc!.Value, noise) is { } fillet)
                corners.Add(fillet);
            else corners.AddRange(within.Select(vertex => (vertex.Point, 0.0)));
        }

        corners = Shapes.WithoutStraights(corners, corner => corner.Point, noise, corner => corner.Radius > 0);
        return new([.. corners.Select(corner => corner.Point)], Fitting(corners), origin);
    }

    // Null if the ring follows only a part of the arc, or a gap was closed at its end.
    private static (Vec3, double)? Fillet(Vec3 from, Vec3 to, Stroke arc, double noise)
    {
        double apart = Math.Min(from.DistanceTo(arc.Start) + to.DistanceTo(arc.End), from.DistanceTo(arc.End) + to.DistanceTo(arc.Start));
        return apart <= 2 * noise ? (arc.Corner, arc.Start.DistanceTo(arc.End) / 2 / Math.Sin(arc.Angle / 2)) : null;
    }

    // Round-off must not leave two fillets longer than the side between them.
    private static double[] Fitting(List<(Vec3 Point, double Radius)> corners)
    {
        int count = corners.Count;
        Vec3 Side(int i) => corners[(i + 1) % count].Point - corners[i % count].Point;
        double Setback(int i) => corners[i % count].Radius * Math.Tan(Math.Acos(Math.Clamp(Side(i + count - 1).Unit.Dot(Side(i).Unit), -1, 1)) / 2);
        double Room(int i) => Math.Min(1, Side(i).Length / (Setback(i) + Setback(i + 1)));

        return [.. corners.Select((corner, i) => corner.Radius == 0 ? 0 : corner.Radius * Math.Min(Room(i + count - 1), Room(i)))];
    }
}
