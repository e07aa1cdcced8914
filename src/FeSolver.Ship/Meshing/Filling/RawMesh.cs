using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Meshing.Layout;
using FeSolver.Ship.Structure;
using static System.FormattableString;

namespace FeSolver.Ship.Meshing.Filling;

/// <summary>The corners of a shell in the making, and its face. D is -1 for a triangle, and A is -1 once it is removed.</summary>
internal readonly record struct Cell(int Face, int A, int B, int C, int D)
{
    public int Count => A < 0 ? 0 : D < 0 ? 3 : 4;

    public int this[int corner] => corner switch { 0 => A, 1 => B, 2 => C, _ => D };

    /// <summary>With fewer than three corners it is a removed cell.</summary>
    public static Cell Of(int face, ReadOnlySpan<int> corners) =>
        corners.Length < 3 ? new(face, -1, -1, -1, -1) : new(face, corners[0], corners[1], corners[2], corners.Length > 3 ? corners[3] : -1);

    public int After(int corner) => this[(corner + 1) % Count];

    public ReadOnlySpan<int> Nodes(Span<int> buffer)
    {
        (buffer[0], buffer[1], buffer[2], buffer[3]) = (A, B, C, D);
        return buffer[..Count];
    }

    public bool Has(int node) => A == node || B == node || C == node || D == node;
}

/// <summary>The nodes and cells of all faces, before slivers are removed and sections are given.</summary>
/// <param name="Nodes">The wireframe's vertices, then the nodes on its edges, then those within faces.</param>
internal sealed record RawMesh(Face[] Faces, List<Vec3> Nodes, List<Cell> Cells)
{
    /// <summary>For each node that was merged away, the one that took its place.</summary>
    public Dictionary<int, int> MergedInto { get; } = [];

    /// <param name="twins">For each face, the first that has the same outline: itself, unless two sheets overlap.</param>
    public static RawMesh Fill(Face[] faces, int[] twins, Wireframe wire, List<Vec3> nodes, SizeField sizes,
        ShipStructure structure, ParallelOptions parallel)
    {
        FaceMesh? Plain(Face face)
        {
            bool isEven = sizes.In(Box.Around([.. face.Loops[0].Select(side => nodes[side.From])])) >= sizes.Size;
            return (isEven ? MappedGrid.Fill(face, nodes) : null) ?? FreeGrid.Fill(face, nodes, sizes);
        }

        var meshes = new FaceMesh?[faces.Length];
        Parallel.For(0, faces.Length, parallel, face =>
        {
            if (twins[face] == face) meshes[face] = RoundHoles.Fill(faces[face], wire, nodes, sizes, Plain) ?? Plain(faces[face]);
        });

        if (Array.FindIndex(twins, twin => meshes[twin] is null) is >= 0 and var failed)
        {
            var (name, origin) = faces[failed].Sheet.Owner.NameIn(structure);
            throw new InputException(origin, Invariant(
                $"{name} cannot be meshed near {nodes[faces[failed].Sides[0].From]}, where lines all but meet; make them meet, or change the tolerance"));
        }

        List<Cell> cells = new(twins.Sum(twin => meshes[twin]!.Corners.Length / 4));
        nodes.EnsureCapacity(nodes.Count + meshes.Sum(mesh => mesh?.Inner.Length ?? 0));
        int[] firstInner = new int[faces.Length];
        for (int face = 0; face < faces.Length; face++)
        {
            var (inner, corners) = meshes[twins[face]]!;
            firstInner[face] = nodes.Count;
            if (twins[face] == face) nodes.AddRange(inner);
            int first = firstInner[twins[face]];
            int Node(int at) => corners[at] < -1 ? first + FaceMesh.InnerNode(corners[at]) : corners[at];
            bool turned = faces[face].Sheet.Surface.Normal.Dot(faces[twins[face]].Sheet.Surface.Normal) < 0;
            for (int at = 0; at < corners.Length; at += 4)
                cells.Add(new(face, Node(turned ? at + 2 : at), Node(at + 1), Node(turned ? at : at + 2), Node(at + 3)));
        }

        return new(faces, nodes, cells);
    }

    public ShellShape ShapeOf(Cell cell) =>
        cell.D < 0 ? ShellShape.Of(Nodes[cell.A], Nodes[cell.B], Nodes[cell.C]) : ShellShape.Of(Nodes[cell.A],
            Nodes[cell.B], Nodes[cell.C], Nodes[cell.D]);

    /// <summary>That of its shape; the worst there is if it has turned over or is concave, and zero once it is removed.</summary>
    public double Score(Cell cell)
    {
        if (cell.A < 0) return 0;
        var normal = (Nodes[cell.C] - Nodes[cell.A]).Cross(Nodes[cell.D < 0 ? cell.A : cell.D] - Nodes[cell.B]);
        return normal.Dot(Faces[cell.Face].Sheet.Surface.Normal) > 0 && ShapeOf(cell) is { LargestAngle: < 179.999 } shape ? shape.Score : double.MaxValue;
    }

    /// <summary>The node that now stands for a given one.</summary>
    public int Survivor(int node) => MergedInto.TryGetValue(node, out int next) ? Survivor(next) : node;
}
