namespace FeSolver.Ship.Meshing.Filling;

/// <summary>
/// A constrained Delaunay triangulation that takes inner points one by one, which NetTopologySuite's does not. Points go in by Lawson's
/// flips and sides are recovered by Sloan's (1993). Coordinates are rounded to integers, so that every test of orientation is exact.
/// </summary>
/// <remarks>Half-edge 3t + k leaves corner k of triangle t, which lies on its left. Vertices 0 to 2 are a triangle around everything.</remarks>
internal sealed class Triangulation
{
    public const int FirstVertex = 3;

    private const long Span = 1 << 26;

    private readonly Vec2 origin;
    private readonly double scale;
    private readonly Stack<int> suspects = [];
    private readonly (long X, long Y)[] points;
    private readonly int[] leaving, from, twin;
    private readonly bool[] isFixed, isInside;
    private int vertices = FirstVertex, last;
    private uint turn;

    /// <param name="capacity">The most points that will be added.</param>
    public Triangulation(Vec2 min, Vec2 max, int capacity)
    {
        (origin, scale) = (min, Span / Math.Max(max.X - min.X, max.Y - min.Y));
        (points, leaving) = (new (long, long)[capacity + 3], new int[capacity + 3]);
        (from, twin, isFixed, isInside) = (new int[6 * capacity + 3], new int[6 * capacity + 3], new bool[6 * capacity + 3], new bool[2 * capacity + 1]);
        (points[0], points[1], points[2]) = ((-4 * Span, -4 * Span), (10 * Span, -4 * Span), (-4 * Span, 10 * Span));
        for (int k = 0; k < 3; k++) (from[k], twin[k], leaving[k]) = (k, -1, k);
    }

    public int Triangles { get; private set; } = 1;

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    public int From(int edge) => from[edge];

    /// <summary>The same edge seen from the other triangle, or -1 if it is a side of the face.</summary>
    public int Across(int edge) => isFixed[edge] ? -1 : twin[edge];

    public bool IsInside(int triangle) => isInside[triangle];

    /// <summary>The new vertex; or -1 if the point is taken or, with <paramref name="insideOnly"/>, not within the face.</summary>
    public int Add(Vec2 point, bool insideOnly)
    {
        int vertex = vertices;
        points[vertex] = ((long)Math.Round((point.X - origin.X) * scale), (long)Math.Round((point.Y - origin.Y) * scale));
        int first = 3 * Locate(vertex), touched = -1;
        if (insideOnly && !isInside[first / 3]) return -1;
        for (int edge = first; edge < first + 3; edge++)
        {
            if (Orient(from[edge], from[Next(edge)], vertex) != 0) continue;
            if (touched >= 0 || isFixed[edge]) return -1;
            touched = edge;
        }

        int ab = touched >= 0 ? touched : first, bc = Next(ab), ca = Previous(ab), second = 3 * Triangles++, third = 3 * Triangles++;
        int a = from[ab], b = from[bc], c = from[ca];
        isInside[second / 3] = isInside[third / 3] = isInside[first / 3];
        Move(bc, second);
        Move(ca, third);
        Join(bc, b, second + 2, vertex);
        Join(second + 1, c, third + 2, vertex);
        Join(third + 1, a, ca, vertex);
        suspects.Push(second);
        suspects.Push(third);
        if (touched >= 0) Flip(ab, false);
        else suspects.Push(ab);
        Restore(false);
        return vertices++;
    }

    /// <summary>Makes a-b an edge that stays. False if another side or a vertex is in the way.</summary>
    public bool Constrain(int a, int b)
    {
        if (Find(a, b) < 0 && !Recover(a, b)) return false;
        int edge = Find(a, b);
        return isFixed[edge] = isFixed[twin[edge]] = true;
    }

    /// <summary>Takes all that is to the left of the given sides as the face. False if they do not close it.</summary>
    public bool Enclose(IEnumerable<(int A, int B)> sides)
    {
        Restore(true);
        Stack<int> open = new(sides.Select(side => Find(side.A, side.B) / 3));
        while (open.TryPop(out int triangle))
        {
            if (isInside[triangle]) continue;
            isInside[triangle] = true;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++)
            {
                if (from[edge] < FirstVertex) return false;
                if (Across(edge) >= 0) open.Push(twin[edge] / 3);
            }
        }

        return true;
    }

    private long Orient(int a, int b, int c) =>
        (points[b].X - points[a].X) * (points[c].Y - points[a].Y) - (points[b].Y - points[a].Y) * (points[c].X - points[a].X);

    // A walk that always tried the edges in one order could circle for ever.
    private int Locate(int vertex)
    {
        for (int tried = 0, edge = 3 * last; tried < 3;)
        {
            if (Orient(from[edge], from[Next(edge)], vertex) >= 0)
            {
                (tried, edge) = (tried + 1, Next(edge));
                continue;
            }

            turn = turn * 1664525 + 1013904223;
            (last, tried, edge) = (twin[edge] / 3, 0, turn >> 31 == 0 ? Next(twin[edge]) : Previous(twin[edge]));
        }

        return last;
    }

    private int Find(int a, int b)
    {
        if (a < FirstVertex) return b < FirstVertex || Find(b, a) < 0 ? -1 : twin[Find(b, a)];
        int edge = leaving[a];
        do
        {
            if (from[Next(edge)] == b) return edge;
            edge = twin[Previous(edge)];
        }
        while (edge != leaving[a]);
        return -1;
    }

    private bool Recover(int a, int b)
    {
        int edge = leaving[a];
        while (!(Orient(a, b, from[Next(edge)]) < 0 && Orient(a, b, from[Previous(edge)]) > 0))
        {
            edge = twin[Previous(edge)];
            if (edge == leaving[a]) return false;
        }

        Queue<(int Right, int Left)> crossing = [];
        for (edge = Next(edge); ;)
        {
            if (isFixed[edge]) return false;
            crossing.Enqueue((from[edge], from[Next(edge)]));
            int apex = from[Previous(twin[edge])];
            if (apex == b) break;
            if (Orient(a, b, apex) == 0) return false;
            edge = Orient(a, b, apex) > 0 ? Next(twin[edge]) : Previous(twin[edge]);
        }

        while (crossing.TryDequeue(out var pair))
        {
            edge = Find(pair.Right, pair.Left);
            int near = from[Previous(edge)], far = from[Previous(twin[edge])];
            if (Orient(near, pair.Right, far) <= 0 || Orient(near, far, pair.Left) <= 0)
            {
                crossing.Enqueue(pair);
                continue;
            }

            Flip(edge, true);
            if (Math.Sign(Orient(a, b, near)) * Math.Sign(Orient(a, b, far)) < 0) crossing.Enqueue((near, far));
        }

        return true;
    }

    private void Restore(bool allRound)
    {
        if (allRound)
        {
            suspects.Clear();
            for (int edge = 0; edge < 3 * Triangles; edge++) suspects.Push(edge);
        }

        while (suspects.TryPop(out int edge))
        {
            if (Across(edge) >= 0 && InCircle(from[edge], from[Next(edge)], from[Previous(edge)], from[Previous(twin[edge])])) Flip(edge, allRound);
        }
    }

    // The corners of a grid's cell lie on one circle, and the margin keeps rounding from flipping its diagonal back and forth.
    private bool InCircle(int a, int b, int c, int d)
    {
        var (x, y) = points[d];
        double ax = points[a].X - x, ay = points[a].Y - y, bx = points[b].X - x, by = points[b].Y - y, cx = points[c].X - x, cy = points[c].Y - y;
        double one = (ax * ax + ay * ay) * Orient(d, b, c), two = (bx * bx + by * by) * Orient(d, c, a), three = (cx * cx + cy * cy) * Orient(d, a, b);
        return one + two + three > 1e-6 * (Math.Abs(one) + Math.Abs(two) + Math.Abs(three));
    }

    /// <summary>Turns the edge a-b, between c on its left and d, into c-d. Only the edges facing c can have gone wrong if c is new.</summary>
    private void Flip(int ab, bool allRound)
    {
        int ba = twin[ab], ca = Previous(ab), db = Previous(ba), c = from[ca], d = from[db];
        Move(db, ab);
        Move(ca, ba);
        Join(ca, c, db, d);
        (leaving[from[Next(ab)]], leaving[from[Next(ba)]]) = (Next(ab), Next(ba));
        suspects.Push(ab);
        suspects.Push(Next(ba));
        if (!allRound) return;
        suspects.Push(ba);
        suspects.Push(Next(ab));
    }

    private void Move(int source, int target)
    {
        (from[target], twin[target], isFixed[target]) = (from[source], twin[source], isFixed[source]);
        if (twin[target] >= 0) twin[twin[target]] = target;
    }

    private void Join(int one, int start, int other, int end)
    {
        (from[one], from[other], twin[one], twin[other], leaving[start], leaving[end]) = (start, end, other, one, one, other);
        isFixed[one] = isFixed[other] = false;
    }
}
