using FeSolver.IO.ModelFile;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Sizing;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.IO.Sizing;

/// <summary>Says what blocks a group, and what would help.</summary>
internal static class SizingWords
{
    public const string NothingFits = "nothing fits";

    /// <param name="range">Null for plating.</param>
    public static string Of(Choice choice, ProfileRange? range)
    {
        if (choice.Obstacle is not var (nearest, check, taller)) return choice.Kept.Length > 0 ? $"left as it is: {choice.Kept}" : "";
        string lacks = Invariant($"{check?.Limit:0.##} of the {check?.Value:0.##} {check?.Unit} required");
        if (range == null) return $"{NothingFits}: {check?.Check} blocks, since the thickest plate has {lacks}; stock a thicker one, or add stiffeners";
        string within = range.MostHeight < ProfileRange.Tallest ? Invariant($" within a web height of {range.MostHeight} mm") : "";
        string cause = nearest == null ? "no profile keeps the heights and the proportions"
            : $"{check?.Check} blocks, since {ProfileText.Format(nearest)} has {lacks}";
        string cure = taller != null ? $"a deeper web would do, such as {ProfileText.Format(taller)}" : "stock heavier sizes, or shorten the span";
        return $"{NothingFits}{within}: {cause}; {cure}";
    }

    public static string Advice(DesignSpace space, Design design, ItemUsage failure)
    {
        if (failure.Group == GroupMap.None) return "it has no size to choose; stiffen the structure around it";
        var (group, profile) = (space.Groups[failure.Group], design.Sizes[failure.Group].Profile);
        string locked = group.Limits.IsLocked ? "it is locked; unlock it, or " : "";
        if (group.Kind == GroupKind.Plating) return $"{locked}stock a thicker plate, or add a stiffener near {Place(failure.At)}";
        if (group.Kind == GroupKind.Pillars) return $"{locked}allow a heavier section, or add a pillar beside it";

        var span = Array.Find(design.Structure.Spans, each => each.Name == failure.Item);
        var prop = span == null ? failure.At
            : span.Start.Support == SpanSupport.Free ? span.Start.Point
            : span.End.Support == SpanSupport.Free ? span.End.Point
            : (span.Start.Point + span.End.Point) / 2;
        bool isDeck = span != null && new Place(span.Location).IsDeck;

        // Inertia goes as the square of the depth at least, and modulus and web area as the depth.
        double deeper = profile!.WebHeight * (failure.Check is CheckNames.Deflection or CheckNames.Inertia ? Math.Sqrt(failure.Usage) : failure.Usage);
        return Invariant($"{locked}allow a web of about {10 * Math.Ceiling(deeper / 10)} mm, or add a {(isDeck ? "pillar" : "support")} at {Place(prop)}");
    }

    public static string Of(SizingEnd end) => end switch
    {
        SizingEnd.Lightest => "Every lighter design on the ladders was tried, and fails.",
        SizingEnd.NoStepDown => "No group of this design can go one step down its ladder and still pass.",
        SizingEnd.NoStepDownInferred =>
            "Each group's next step down its ladder failed, but some only in a shared solve or an earlier design; raise --max-solves to try each alone.",
        SizingEnd.OutOfSolves => "The solves ran out before every step down was tried; raise --max-solves, or optimize optimized.yaml again.",
        SizingEnd.Blocked => "No design that passes was found. optimized.yaml holds the nearest, and it fails.",
        _ => "Interrupted. optimized.yaml holds the lightest design that had passed.",
    };

    public static string Of(SizingStep step) =>
        Invariant($"{step.Number,4} {step.Stage,-12} {step.Mass,9:0.000} t  {(step.FailingGroups == 0 ? "passes" : $"{step.FailingGroups} groups fail")}") +
        (step.Governing is { } worst ? Invariant($"; {worst.Usage:0.000} {worst.Check}, {worst.Item}") : "");

    private static string Place(Vec3 at) => Invariant($"[{Math.Round(at.X) + 0.0}, {Math.Round(at.Y) + 0.0}, {Math.Round(at.Z) + 0.0}]");
}
