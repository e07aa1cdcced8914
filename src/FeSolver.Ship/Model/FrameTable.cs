namespace FeSolver.Ship.Model;

/// <summary>Where the frames are. Frame 0 lies at x = <paramref name="Start"/>.</summary>
/// <param name="Spacing">Holds aft of the first change.</param>
internal sealed record FrameTable(double Spacing, double Start = 0)
{
    /// <summary>The frames forward of which another spacing holds, in rising order.</summary>
    public (int Frame, double Spacing)[] Changes { get; init; } = [];

    public double PositionOf(double frame) => Start + Run(frame) - Run(0);

    /// <summary>The frame number at x, with a fraction between frames.</summary>
    public double FrameAt(double x)
    {
        var (frame, spacing) = (Changes.Length > 0 ? Changes[0].Frame : 0, Spacing);
        foreach (var change in Changes.Where(change => PositionOf(change.Frame) <= x)) (frame, spacing) = change;
        return frame + (x - PositionOf(frame)) / spacing;
    }

    /// <summary>x to the nearest millimetre, such as "FR3" or "FR3+550".</summary>
    public string Label(double x)
    {
        double frame = Math.Floor(FrameAt(x + 0.5)) + 0.0, offset = Math.Round(x - PositionOf(frame));
        return FormattableString.Invariant($"FR{frame:0}{offset:+0;-0;''}");
    }

    private double Run(double frame)
    {
        double run = frame * Spacing, before = Spacing;
        foreach (var (from, spacing) in Changes)
        {
            run += Math.Max(0, frame - from) * (spacing - before);
            before = spacing;
        }

        return run;
    }
}
