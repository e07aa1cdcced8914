using FeSolver.Ship.Wording;
using static System.FormattableString;

namespace FeSolver.Ship.Recognition;

/// <summary>Where a figure stands in its file. Only the reader knows how to name the place.</summary>
internal interface IFigurePlace
{
    Origin Origin { get; }
}

/// <param name="Kind">The type of the entity that it comes from, such as LINE.</param>
internal abstract record Figure(string Kind, string Layer, IFigurePlace? Place = null)
{
    /// <summary>How many strokes or faces it holds, for the limits.</summary>
    public virtual int Size => 1;

    public Origin Origin => Place?.Origin ?? default;

    /// <summary>How a message names it.</summary>
    public string Words => $"this {Kind} on layer {Spelling.Quote(Layer)}";

    public InputException Error(string message) => new(Origin, message);

    /// <summary>Warns of figures that give no structure though their layer does.</summary>
    public static void WarnLeftOut(DiagnosticLog log, IEnumerable<Figure> figures, string why)
    {
        foreach (var same in figures.GroupBy(figure => (figure.Kind, figure.Layer)))
        {
            string others = same.Count() > 1 ? Invariant($", like {same.Count() - 1} more,") : "";
            log.Warn(same.First().Origin, $"{same.First().Words}{others} {why}");
        }
    }

    /// <param name="map">An affine map.</param>
    public abstract Figure Moved(Func<Vec3, Vec3> map);
}

internal sealed record Curve(string Kind, string Layer, Stroke[] Strokes, IFigurePlace? Place = null) : Figure(Kind, Layer, Place)
{
    public override int Size => Strokes.Length;

    public IEnumerable<Vec3> Ends => Strokes.Select(stroke => stroke.End).Prepend(Strokes[0].Start);

    public override Figure Moved(Func<Vec3, Vec3> map) => this with { Strokes = Array.ConvertAll(Strokes, stroke => stroke.Moved(map)) };
}

/// <summary>Three or four corners in order around it.</summary>
internal sealed record Face(string Kind, string Layer, Vec3[] Corners, IFigurePlace? Place = null) : Figure(Kind, Layer, Place)
{
    public override Figure Moved(Func<Vec3, Vec3> map) => this with { Corners = [.. Corners.Select(map)] };
}

/// <summary>An entity that is not read.</summary>
/// <param name="MayBeStructure">It has a shape, as a spline has and a text has not.</param>
internal sealed record Skipped(string Kind, string Layer, IFigurePlace Place, bool MayBeStructure = false) : Figure(Kind, Layer, Place)
{
    public override Figure Moved(Func<Vec3, Vec3> map) => this;
}
