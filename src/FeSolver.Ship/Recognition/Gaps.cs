using static System.FormattableString;

namespace FeSolver.Ship.Recognition;

/// <summary>How exactly a drawing is taken, and the gaps that were closed in it.</summary>
/// <param name="widest">The widest gap to close.</param>
internal sealed class Gaps(double widest, double tolerance)
{
    private const int Listed = 5;

    private readonly List<(double Width, Vec3 Point, Figure By)> closed = [];

    public double Widest => widest;

    public double Tolerance => tolerance;

    /// <summary>Points nearer than this are one point, rounded in two ways.</summary>
    public double Noise => tolerance / 20;

    /// <summary>How far a chord may lie from its arc.</summary>
    public double Sag => tolerance / 2;

    public void Closed(double width, Vec3 point, Figure by)
    {
        if (width > Noise) closed.Add((width, point, by));
    }

    public void Report(DiagnosticLog log, Origin file)
    {
        var gaps = closed.OrderByDescending(gap => Math.Round(gap.Width, 3)).DistinctBy(gap => gap.Point.ToString()).ToList();
        foreach (var (width, point, by) in gaps.Take(Listed))
            log.Warn(by.Origin, Invariant($"a gap of {width:0.##} mm at {point} beside this {by.Kind} was closed; if it is meant, lower 'gap'"));
        if (gaps.Count > Listed) log.Warn(file, Invariant($"{gaps.Count - Listed} more gaps of up to {gaps[Listed].Width:0.##} mm were closed"));
    }
}
