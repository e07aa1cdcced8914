using FeSolver.Ship.Meshing.Geometry;

namespace FeSolver.Ship.Meshing.Layout;

/// <summary>An edge as a face sees it: in the sheet's plane, with the face on its left.</summary>
internal readonly record struct Side(WireEdge Edge, bool Forward, Vec2 Start, Vec2 End)
{
    public int From => Forward ? Edge.A : Edge.B;

    public Vec2 Run => End - Start;

    public int Steps => Edge.Nodes.Length - 1;

    public static Side Of(WireEdge edge, bool forward, Sheet sheet) =>
        new(edge, forward, sheet.Surface.ToPlane(forward ? edge.Line.Start : edge.Line.End), sheet.Surface.ToPlane(forward ? edge.Line.End : edge.Line.Start));

    public int Node(int step) => Edge.Nodes[Forward ? step : Steps - step];
}

/// <summary>A piece of a sheet that no line crosses, though one may end in it.</summary>
internal sealed class Face
{
    /// <summary>A side runs along an axis if the cosine between them is above this: within about 25 degrees.</summary>
    public const double Along = 0.9;

    /// <summary>Facing stretches get the same number of elements only if neither is longer than this many times the other.</summary>
    public const double MaxTaper = 1.7;

    // Cosines of the turn at a vertex: a side goes on through less than 15 degrees, and a corner is within 40 of square.
    private const double Straight = 0.966, Square = 0.643;

    /// <param name="loops">The outer one first.</param>
    /// <param name="points">Vertices within it that are on no edge.</param>
    public Face(Sheet sheet, int zone, Side[][] loops, (int Vertex, Vec2 At)[] points)
    {
        (Sheet, Zone, Loops, Points) = (sheet, zone, loops, points);
        Sides = loops.Length == 1 ? loops[0] : [.. loops.SelectMany(loop => loop)];
        Flanks = loops.Length == 1 && points.Length == 0 ? FourFlanks(loops[0]) : null;
        Axis = MainDirection(Sides);
    }

    public Sheet Sheet { get; }

    public int Zone { get; }

    public Side[][] Loops { get; }

    public Side[] Sides { get; }

    public (int Vertex, Vec2 At)[] Points { get; }

    /// <summary>Its four flanks in order, if it is near enough to a rectangle for a mapped grid; otherwise null.</summary>
    public Side[][]? Flanks { get; }

    /// <summary>The direction that most of its outline runs along or across.</summary>
    public Vec2 Axis { get; }

    /// <summary>From the sheet's plane to along and across <see cref="Axis"/>.</summary>
    public Vec2 ToGrid(Vec2 point) => new(Axis.Dot(point), Axis.Cross(point));

    public Vec2 FromGrid(Vec2 point) => Axis * point.X + Axis.Left * point.Y;

    /// <summary>Whether a side is straight and runs along the grid's first or second direction.</summary>
    public bool RunsAlong(Side side, int direction) => !side.Edge.IsCurved && Math.Abs(ToGrid(side.Run.Unit)[direction]) > Along;

    private static Side[][]? FourFlanks(Side[] loop)
    {
        List<int> corners = [];
        for (int i = 0, before = loop.Length - 1; i < loop.Length; before = i++)
        {
            Vec2 a = loop[before].Run.Unit, b = loop[i].Run.Unit;
            if (a.Dot(b) > Straight) continue;
            if (a.Cross(b) < 0 || Math.Abs(a.Dot(b)) > Square) return null;
            corners.Add(i);
        }

        if (corners.Count != 4) return null;
        Side[][] flanks = [loop[corners[0]..corners[1]], loop[corners[1]..corners[2]], loop[corners[2]..corners[3]],
            [.. loop[corners[3]..], .. loop[..corners[0]]]];
        double[] lengths = Array.ConvertAll(flanks, flank => flank.Sum(side => side.Edge.Length));
        for (int i = 0; i < 4; i++)
        {
            if (lengths[i] > MaxTaper * lengths[i ^ 2] || lengths[i] > 1.1 * (flanks[i][^1].End - flanks[i][0].Start).Length) return null;
        }

        return flanks;
    }

    private static Vec2 MainDirection(Side[] sides)
    {
        double Following(Vec2 axis) =>
            sides.Sum(side => !side.Edge.IsCurved && Math.Abs(axis.Dot(side.Run) * axis.Cross(side.Run)) < 0.01 * side.Run.Dot(side.Run)
                ? side.Edge.Length : 0);

        Vec2 best = new(1, 0);
        double most = 1.5 * Following(best);
        if (most > 0.75 * sides.Sum(side => side.Edge.Length)) return best;
        foreach (var side in sides.OrderByDescending(side => side.Edge.Length).Take(6))
        {
            if (Following(side.Run.Unit) is var length && length > most) (best, most) = (side.Run.Unit, length);
        }

        return best;
    }
}
