namespace FeSolver.Ship.Model;

/// <summary>Where a group's members lie: where planes normal to <paramref name="Across"/> cut the plate, and on given lines.</summary>
/// <param name="Across">A unit vector; a member's position is its distance from the origin along it.</param>
/// <param name="Side">The side of the plate that the webs stand on.</param>
internal sealed record MemberLayout(Vec3 Across, Vec3 Side)
{
    /// <summary>Members lie at <see cref="Offset"/> plus its multiples, but not on the plate's edge or along a wall. Zero for none.</summary>
    public double Spacing { get; init; }

    public double Offset { get; init; }

    /// <summary>As <see cref="Spacing"/>, but on every frame.</summary>
    public bool OnFrames { get; init; }

    /// <summary>Positions that the spacing leaves out.</summary>
    public double[] Except { get; init; } = [];

    /// <summary>Positions that get a member even on an edge or along a wall.</summary>
    public double[] At { get; init; } = [];

    public Segment[] Lines { get; init; } = [];

    /// <summary>The lines come from a drawing, whose order means nothing, so they are named by their place where they have one.</summary>
    public bool IsDrawn { get; init; }

    /// <summary>Members are cut back to this.</summary>
    public Box Region { get; init; } = Box.Everywhere;

    /// <summary>The side that an angle's flange or a bulb points to; null for rising positions.</summary>
    public Vec3? Flange { get; init; }

    /// <summary>
    /// What positions are measured along. For members along one of the ship's axes it is another of them, so that the frames of a
    /// tapered side stay in the planes of the deck's beams. Zero if the direction is square to the plate.
    /// </summary>
    public static Vec3 AcrossFor(Vec3 along, Vec3[][] outlines)
    {
        Vec3[] areas = [.. outlines.Select(Outlines.AreaVector)];
        double Facing(Vec3 axis) => areas.Sum(area => Math.Abs(area.Dot(axis)));

        if (Facing(along) > 0.999 * areas.Sum(area => area.Length)) return Vec3.Zero;
        Vec3[] others = [.. new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ }.Where(axis => axis.Dot(along) == 0)];
        if (others.Length == 2) return Facing(others[0]) <= Facing(others[1]) * (1 + 1e-9) ? others[0] : others[1];
        return Outlines.Positive(areas.MaxBy(area => area.Length).Cross(along).Unit);
    }

    /// <summary>The positions that the spacing gives over these points, in rising order.</summary>
    public IEnumerable<double> Spaced(IEnumerable<Vec3> points, FrameTable? frames, double tolerance)
    {
        var table = OnFrames ? frames : Spacing > 0 ? new FrameTable(Spacing, Offset) : null;
        if (table == null) yield break;
        double[] positions = [.. points.Select(Across.Dot)];
        double last = table.FrameAt(positions.Max());
        for (double step = Math.Ceiling(table.FrameAt(positions.Min())); step <= last; step++)
        {
            double position = table.PositionOf(step);
            if (!Except.Any(omitted => Math.Abs(omitted - position) <= tolerance)) yield return position;
        }
    }
}
