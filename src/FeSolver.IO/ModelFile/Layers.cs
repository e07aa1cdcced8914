using System.IO.Enumeration;
using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Recognition;
using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.IO.ModelFile;

/// <summary>Hands out a drawing's layers in the ship's coordinates, and accounts for what is left.</summary>
/// <param name="unit">The drawing's, in mm.</param>
/// <param name="height">The z of a deck plan; null for a 3D drawing.</param>
internal sealed class Layers(Drawing drawing, string path, double unit, Vec3 shift, double? height, DiagnosticLog log)
{
    public const string Convert = "convert it to lines, arcs or mesh faces";

    /// <summary>A plan is taken to be flat if its entities are level within this many mm.</summary>
    private const double Level = 100;

    private readonly ILookup<string, Figure> layers = drawing.Figures.ToLookup(figure => figure.Layer, StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    public double? Height => height;

    public string Names => string.Join(", ", layers.Take(40).Select(layer => Spelling.Quote(layer.Key)).DefaultIfEmpty("none"));

    public static IEnumerable<Vec3> PointsOf(Figure figure) => figure is Curve curve ? curve.Ends : ((Face)figure).Corners;

    /// <summary>The same for values that name the same layers in the same way.</summary>
    public static string KeyOf(YamlValue names) => string.Join('\n', names.Items.Select(name => name.Text));

    /// <summary>The curves and faces on the layers that a value names.</summary>
    public Figure[] Take(YamlValue names)
    {
        if (names.Items.Count == 0) throw names.Error("names no layer; give one, or a list");
        string[] chosen = [.. names.Items.SelectMany(Matching).Distinct()];
        used.UnionWith(chosen);
        var figures = chosen.SelectMany(layer => layers[layer]).ToLookup(figure => figure is Skipped);
        Figure.WarnLeftOut(log, figures[true].Where(figure => figure is Skipped { MayBeStructure: true }), $"is not read; {Convert}");

        Figure[] placed = [.. figures[false].Select(figure => figure.Moved(point => point * unit + shift))];
        if (Array.Find(placed, figure => !PointsOf(figure).All(IsInReach)) is { } far)
            throw far.Error($"{far.Words} is over 2 km from the origin; check the drawing's 'units' and 'shift'");
        if (height is not { } z) return placed;

        var bounds = Box.Around(placed.SelectMany(PointsOf));
        if (bounds.Max.Z - bounds.Min.Z > Level)
            log.Warn(names.Origin,
                Invariant($"this layer is drawn from z = {bounds.Min.Z:0} to {bounds.Max.Z:0} and is flattened; remove 'z' if {path} is no plan"));
        return [.. placed.Select(figure => figure.Moved(point => point with { Z = z }))];
    }

    /// <summary>As <see cref="Take"/>, where only curves will do.</summary>
    public Curve[] Curves(YamlValue names)
    {
        var figures = Take(names);
        Figure.WarnLeftOut(log, figures.OfType<Face>(), "is a face where lines are needed, and is left out");
        return figures.OfType<Curve>().ToArray() is { Length: > 0 } curves ? curves
            : throw names.Error($"{Spelling.Quote(KeyOf(names))} holds no lines or arcs in {path}; check the name, or convert what is on it");
    }

    /// <param name="uses">Every use of this file, this one among them.</param>
    public void Report(IEnumerable<Layers> uses)
    {
        static string Counted(IEnumerable<KeyValuePair<string, int>> counts, Func<string, int, string> words) =>
            string.Join(", ", counts.OrderByDescending(pair => pair.Value).Take(13).Select((pair, i) => i < 12 ? words(pair.Key, pair.Value) : "and others"));

        var taken = uses.SelectMany(use => use.used).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string kinds = Counted(drawing.Figures.OfType<Skipped>().CountBy(figure => figure.Kind), (kind, count) => Invariant($"{count} {kind}"));
        string unused = Counted(
            drawing.Figures.Where(figure => figure is not Skipped && !taken.Contains(figure.Layer)).CountBy(figure => figure.Layer),
            (layer, count) => Invariant($"{Spelling.Quote(layer)} ({count})"));
        if (kinds.Length > 0) log.Warn(SourceFiles.Of(path), $"entities skipped: {kinds}");
        if (unused.Length > 0) log.Warn(SourceFiles.Of(path), $"layers that give no structure, with their curves and faces: {unused}");
    }

    private static bool IsInReach(Vec3 point) => point.Length <= Coordinates.Largest;

    private string[] Matching(YamlValue name)
    {
        var known = layers.Select(layer => layer.Key);
        string[] found = [.. known.Where(layer =>
            layer.Equals(name.Text, StringComparison.OrdinalIgnoreCase) || FileSystemName.MatchesSimpleExpression(name.Text, layer))];
        return found.Length > 0 ? found : throw name.Error($"{Spelling.Quote(name.Text)} holds nothing in {path}; {Spelling.Suggest(name.Text, known)}");
    }
}
