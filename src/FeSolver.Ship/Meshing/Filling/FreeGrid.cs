using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>Fills a face of any shape: triangulates its outline and <see cref="InnerPoints"/>, pairs the triangles into quads, and smooths.</summary>
internal static class FreeGrid
{
    /// <summary>Null if the face's outline crosses itself.</summary>
    public static FaceMesh? Fill(Face face, List<Vec3> nodes, SizeField sizes)
    {
        Vec2 Flat(int node) => face.ToGrid(face.Sheet.Surface.ToPlane(nodes[node]));

        List<(int A, int B)> steps = [];
        foreach (var side in face.Sides)
        {
            for (int step = 0; step < side.Steps; step++) steps.Add((side.Node(step), side.Node(step + 1)));
        }

        int[] outline = [.. steps.Select(step => step.A).Concat(face.Points.Select(point => point.Vertex)).Distinct()];
        var (min, max) = Vec2.Bounds(outline.Select(Flat));
        var inner = new InnerPoints(face, Flat, sizes, min, max).Points;
        var triangles = new Triangulation(min, max, outline.Length + inner.Count);
        List<Vec2> points = [default, default, default];
        List<int> corners = [-1, -1, -1];
        Dictionary<int, int> vertexOf = new(outline.Length);
        foreach (int node in CoarseFirst(outline.Length).Select(index => outline[index]))
        {
            if ((vertexOf[node] = triangles.Add(Flat(node), insideOnly: false)) < 0) return null;
            points.Add(Flat(node));
            corners.Add(node);
        }

        var sides = steps.ConvertAll(step => (A: vertexOf[step.A], B: vertexOf[step.B]));
        if (!sides.TrueForAll(side => triangles.Constrain(side.A, side.B)) || !triangles.Enclose(sides)) return null;
        int firstFree = points.Count;
        foreach (var point in inner)
        {
            if (triangles.Add(point, insideOnly: true) < 0) continue;
            corners.Add(FaceMesh.InnerNode(points.Count - firstFree));
            points.Add(point);
        }

        var mesh = new FlatMesh([.. points], firstFree, new QuadPairing(triangles, points, firstFree).Cells());
        mesh.Improve();
        return new(
            Array.ConvertAll(mesh.Points[firstFree..], point => face.Sheet.Surface.ToSpace(face.FromGrid(point))),
            [.. mesh.Corners.ConvertAll(vertex => vertex < 0 ? -1 : corners[vertex])]);
    }

    // Points taken in their order along a line would each flip a whole fan of triangles.
    private static IEnumerable<int> CoarseFirst(int count)
    {
        yield return 0;
        for (int stride = 1 << int.Log2(count); stride > 0; stride /= 2)
        {
            for (int index = stride; index < count; index += 2 * stride) yield return index;
        }
    }
}
