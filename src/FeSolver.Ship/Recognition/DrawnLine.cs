namespace FeSolver.Ship.Recognition;

/// <summary>One straight run of a member or a pillar, however many entities it was drawn with.</summary>
internal sealed class DrawnLine(Segment line, Curve source)
{
    public const int MaxChords = 100_000, MaxLines = 10_000;

    public Segment Line { get; set; } = line;

    public Curve Source => source;

    /// <summary>The parts that members lie on.</summary>
    public List<Stretch> Taken { get; } = [];

    /// <summary>Joins the strokes that repeat, overlap or continue each other.</summary>
    public static DrawnLine[] Of(IEnumerable<Curve> curves, Gaps gaps)
    {
        var chords = curves.SelectMany(curve => curve.Strokes.SelectMany(stroke => Chords(stroke, gaps)).Select(chord => (Line: chord, Curve: curve)))
            .Take(MaxChords + 1).ToList();
        List<(Segment Line, List<(Stretch Part, Curve Curve)> Parts)> carriers = [];
        foreach (var (chord, curve) in chords.OrderByDescending(chord => Math.Round(chord.Line.Length, 3)))
        {
            bool Holds(Segment carrier, Vec3 point) => carrier.Direction.Cross(point - carrier.Start).Length <= gaps.Tolerance / 2;

            int found = carriers.FindIndex(carrier => Holds(carrier.Line, chord.Start) && Holds(carrier.Line, chord.End));
            if (found < 0) carriers.Add((Outlines.Positive(chord.Direction) == chord.Direction ? chord : chord.Reversed, []));
            if (carriers.Count > MaxLines || chords.Count > MaxChords)
                throw curve.Error(
                    $"the layer of this {curve.Kind} has over {MaxLines} straight runs or {MaxChords} lines and chords; split the model into blocks");
            var (line, parts) = carriers[found < 0 ? ^1 : found];
            double one = line.Along(chord.Start), other = line.Along(chord.End);
            parts.Add((new(Math.Min(one, other), Math.Max(one, other)), curve));
        }

        return [.. carriers.SelectMany(carrier => Runs(carrier.Line, carrier.Parts, gaps)).Where(run => run.Line.Length > gaps.Tolerance)
            .OrderBy(run => (Math.Round(run.Line.Middle.X), Math.Round(run.Line.Middle.Y), run.Line.Middle.Z))];
    }

    private static IEnumerable<Segment> Chords(Stroke stroke, Gaps gaps)
    {
        Vec3[] points = [stroke.Start, .. stroke.Between(gaps.Sag), stroke.End];
        return points.Zip(points.Skip(1), (start, end) => new Segment(start, end)).Where(chord => chord.Length > gaps.Noise);
    }

    private static IEnumerable<DrawnLine> Runs(Segment carrier, List<(Stretch Part, Curve Curve)> parts, Gaps gaps)
    {
        List<(Stretch Part, Curve Curve)> runs = [];
        foreach (var (part, curve) in parts.OrderBy(drawn => drawn.Part.From))
        {
            if (runs.Count == 0 || part.From - runs[^1].Part.To > Math.Max(gaps.Widest, gaps.Noise))
            {
                runs.Add((part, curve));
                continue;
            }

            gaps.Closed(part.From - runs[^1].Part.To, carrier.At(part.From), curve);
            runs[^1] = (runs[^1].Part with { To = Math.Max(runs[^1].Part.To, part.To) }, runs[^1].Curve);
        }

        return runs.Select(run => new DrawnLine(carrier.Part(run.Part), run.Curve));
    }
}
