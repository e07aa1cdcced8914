namespace FeSolver.Ship.Meshing.Layout;

/// <summary>Finds the faces into which the wireframe's edges cut a sheet.</summary>
internal static class FaceTracer
{
    public static List<Face> Trace(Wireframe wire, int index)
    {
        var sheet = wire.Sheets[index];
        Side[] sides = [.. wire.SheetEdges[index].SelectMany(edge =>
            new[] { Side.Of(wire.Edges[edge], true, sheet), Side.Of(wire.Edges[edge], false, sheet) })];
        var loops = Loops(sides).Select(loop => (Sides: loop, Ring: Array.ConvertAll(loop, side => side.Start))).ToList();
        double[] areas = [.. loops.Select(loop => Vec2.AreaOf(loop.Ring))];
        int[] outer = [.. Enumerable.Range(0, loops.Count).Where(loop => areas[loop] > 1e-4 * wire.Tolerance * wire.Tolerance)];
        var tree = new BoxTree([.. outer.Select(loop => Box.Around([.. loops[loop].Ring.Select(point => new Vec3(point.X, point.Y, 0))]))]);

        // An island belongs to the smallest loop around it that it is no part of.
        int Around(int vertex, Vec2 point) => tree.Near(Box.Around(new Vec3(point.X, point.Y, 0)), 0, []).Select(near => outer[near])
            .Where(loop => point.IsInside(loops[loop].Ring) && !Array.Exists(loops[loop].Sides, side => side.From == vertex))
            .OrderBy(loop => areas[loop]).FirstOrDefault(-1);

        var holes = Enumerable.Range(0, loops.Count).Except(outer).Select(loop => loops[loop].Sides).ToLookup(loop => Around(loop[0].From, loop[0].Start));
        var points = wire.SheetPoints[index].Except(sides.Select(side => side.From))
            .Select(vertex => (Vertex: vertex, At: sheet.Surface.ToPlane(wire.Vertices[vertex]))).ToLookup(point => Around(point.Vertex, point.At));
        List<Face> faces = [];
        foreach (int loop in outer)
        {
            Side[][] all = [loops[loop].Sides, .. holes[loop]];
            int zone = sheet.ZoneAt(InnerPoint(all));
            if (zone >= 0) faces.Add(new(sheet, zone, all, [.. points[loop]]));
        }

        return faces;
    }

    /// <summary>Walks with the face on the left. Side 2k + 1 is side 2k the other way.</summary>
    private static List<Side[]> Loops(Side[] sides)
    {
        double[] angles = Array.ConvertAll(sides, side => Math.Atan2(side.Run.Y, side.Run.X));
        int[] order = [.. Enumerable.Range(0, sides.Length)], next = new int[sides.Length];
        Array.Sort(order, (a, b) => sides[a].From != sides[b].From ? sides[a].From - sides[b].From : angles[a].CompareTo(angles[b]));
        for (int first = 0, end; first < order.Length; first = end)
        {
            for (end = first; end < order.Length && sides[order[end]].From == sides[order[first]].From;) end++;
            for (int i = first; i < end; i++) next[order[i] ^ 1] = order[i == first ? end - 1 : i - 1];
        }

        List<Side[]> loops = [];
        var seen = new bool[sides.Length];
        for (int start = 0; start < sides.Length; start++)
        {
            if (seen[start]) continue;
            List<Side> loop = [];
            for (int side = start; !seen[side]; side = next[side])
            {
                seen[side] = true;
                loop.Add(sides[side]);
            }

            loops.Add([.. loop]);
        }

        return loops;
    }

    /// <summary>Halfway across the face from near the middle of its longest side.</summary>
    private static Vec2 InnerPoint(Side[][] loops)
    {
        var longest = loops[0].MaxBy(side => side.Edge.Length);
        Vec2 from = Vec2.Lerp(longest.Start, longest.End, 0.4871), inward = longest.Run.Left.Unit;
        double depth = longest.Edge.Length;
        foreach (var side in loops.SelectMany(loop => loop))
        {
            if (side.Edge != longest.Edge && Vec2.Crossing(from, from + inward * depth, side.Start, side.End) is { } share) depth *= share;
        }

        return from + inward * (depth / 2);
    }
}
