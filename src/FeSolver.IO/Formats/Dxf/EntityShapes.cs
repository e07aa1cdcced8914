using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Turns an entity into curves and faces, out of its object coordinate system.</summary>
internal static class EntityShapes
{
    private const int Closed = 1, Spatial = 8, PolygonMesh = 16, ClosedAcross = 32, Polyface = 64;
    private const int FittedVertex = 8, ControlVertex = 16, MeshVertex = 64, PolyfaceVertex = 128;

    public static bool IsRead(string kind) => kind is "LINE" or "ARC" or "CIRCLE" or "LWPOLYLINE" or "POLYLINE" or "VERTEX" or "3DFACE" or "INSERT" or "BLOCK";

    public static IEnumerable<Figure> Of(Entity entity) => entity.Kind switch
    {
        "LINE" => [CurveOf(entity, Chain([(entity.Point(), 0), (entity.Point(11), 0)], closed: false), Axes.Basic)],
        "CIRCLE" => [Arc(entity, 0, 360)],
        "ARC" => [Arc(entity, entity.Number(50), entity.Number(51, 360))],
        "LWPOLYLINE" => [CurveOf(entity, Chain(LightVertices(entity), (entity.Flags & Closed) != 0), entity.Axes)],
        "POLYLINE" when (entity.Flags & Polyface) != 0 => PolyfaceOf(entity),
        "POLYLINE" when (entity.Flags & PolygonMesh) != 0 => MeshOf(entity),
        "POLYLINE" => [Polyline(entity)],
        "3DFACE" => [FaceOf(entity, Enumerable.Range(10, entity.Numbers.Exists(group => group.Code == 13) ? 4 : 3).Select(entity.Point))],
        _ => [new Skipped(Named(entity.Kind), entity.Layer, entity.Place, MayBeStructure(entity.Kind))],
    };

    private static string Named(string kind) => kind.Length is > 0 and <= 40 && !kind.Any(char.IsControl) ? kind : "unnamed";

    private static bool MayBeStructure(string kind) => kind is "SPLINE" or "ELLIPSE" or "MLINE" or "MESH" or "REGION" or "BODY" or "3DSOLID" or "SOLID"
        or "TRACE" or "ACAD_PROXY_ENTITY" || kind.EndsWith("SURFACE", StringComparison.Ordinal);

    private static Skipped Empty(Entity entity) => new("without size", entity.Layer, entity.Place);

    private static Figure CurveOf(Entity entity, Stroke[] strokes, Axes axes) => strokes.Length == 0 ? Empty(entity)
        : new Curve(entity.Kind, entity.Layer, Array.ConvertAll(strokes, stroke => stroke.Moved(axes.ToBasic)), entity.Place);

    // A triangle repeats a corner.
    private static Figure FaceOf(Entity entity, IEnumerable<Vec3> corners) =>
        corners.Distinct().ToArray() is { Length: >= 3 } distinct ? new Face(entity.Kind, entity.Layer, distinct, entity.Place) : Empty(entity);

    private static Figure Arc(Entity entity, double from, double to)
    {
        double radius = Math.Abs(entity.Number(40)), sweep = ((to - from) % 360 + 360) % 360;
        if (radius == 0 || from == to) return Empty(entity);
        return CurveOf(entity, Stroke.Arc(entity.Point(), radius, double.DegreesToRadians(from),
            double.DegreesToRadians(sweep == 0 ? 360 : sweep)), entity.Axes);
    }

    private static Stroke[] Chain(List<(Vec3 Point, double Bulge)> vertices, bool closed) =>
    [
        .. vertices.Zip(vertices.Skip(1).Concat(vertices.Take(closed ? 1 : 0))).Where(pair => pair.First.Point != pair.Second.Point)
            .SelectMany(pair => Stroke.Bulged(pair.First.Point, pair.Second.Point, pair.First.Bulge)),
    ];

    // The count that the entity states is not trusted: each x starts a vertex.
    private static List<(Vec3 Point, double Bulge)> LightVertices(Entity entity)
    {
        List<(Vec3 Point, double Bulge)> vertices = [];
        double elevation = entity.Number(38);
        foreach (var (code, value) in entity.Numbers)
        {
            if (code == 10) vertices.Add((new(value, 0, elevation), 0));
            else if (code == 20 && vertices.Count > 0) vertices[^1] = (vertices[^1].Point with { Y = value }, vertices[^1].Bulge);
            else if (code == 42 && vertices.Count > 0) vertices[^1] = (vertices[^1].Point, value);
        }

        return vertices;
    }

    private static Figure Polyline(Entity entity)
    {
        var vertices = entity.Vertices.FindAll(vertex => (vertex.Flags & ControlVertex) == 0);
        bool closed = (entity.Flags & Closed) != 0;
        if ((entity.Flags & Spatial) != 0) return CurveOf(entity, Chain([.. vertices.Select(vertex => (vertex.Point(), 0.0))], closed), Axes.Basic);
        double elevation = entity.Point().Z is not 0 and var stated ? stated : vertices.FirstOrDefault()?.Point().Z ?? 0;
        return CurveOf(entity, Chain([.. vertices.Select(vertex => (vertex.Point() with { Z = elevation }, vertex.Number(42)))], closed), entity.Axes);
    }

    // Indices count from 1, are negative where the edge is hidden, and zero where a triangle has no fourth corner.
    private static IEnumerable<Figure> PolyfaceOf(Entity entity)
    {
        var records = entity.Vertices.ToLookup(vertex => (vertex.Flags & (MeshVertex | PolyfaceVertex)) == PolyfaceVertex);
        Vec3[] points = [.. records[false].Select(vertex => vertex.Point())];
        return records[true].Select(face => FaceOf(entity, Enumerable.Range(71, 4).Select(code => Math.Abs(face.Whole(code))).Where(index => index > 0)
            .Select(index => index <= points.Length ? points[index - 1]
                : throw face.Place.Error($"this face names vertex {index}, but its mesh has {points.Length}; the file is damaged, so export it again"))));
    }

    // A smoothed mesh holds its control net and then the surface fitted to it, with a size for each.
    private static IEnumerable<Figure> MeshOf(Entity entity)
    {
        bool fitted = entity.Vertices.Exists(vertex => (vertex.Flags & FittedVertex) != 0);
        Vec3[] points = [.. entity.Vertices.Where(vertex => !fitted || (vertex.Flags & FittedVertex) != 0).Select(vertex => vertex.Point())];
        int rows = entity.Whole(fitted ? 73 : 71), columns = entity.Whole(fitted ? 74 : 72);
        if (rows < 1 || columns < 1 || (long)rows * columns != points.Length)
            throw entity.Place.Error($"this mesh of {rows} by {columns} has {points.Length} vertices; the file is damaged, so export it again");
        Vec3 At(int row, int column) => points[row % rows * columns + column % columns];

        return from row in Enumerable.Range(0, (entity.Flags & Closed) != 0 ? rows : rows - 1)
               from column in Enumerable.Range(0, (entity.Flags & ClosedAcross) != 0 ? columns : columns - 1)
               select FaceOf(entity, [At(row, column), At(row + 1, column), At(row + 1, column + 1), At(row, column + 1)]);
    }
}
