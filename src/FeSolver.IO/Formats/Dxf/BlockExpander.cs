using FeSolver.Ship.Recognition;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Dxf;

/// <param name="Base">The point of it that an insert puts in place.</param>
internal sealed record Block(Vec3 Base)
{
    public List<Figure> Figures { get; } = [];

    public List<Entity> Inserts { get; } = [];

    /// <summary>Its entities are in another drawing.</summary>
    public bool IsExternal { get; init; }
}

/// <summary>Puts a copy of each inserted block in its place. The copies are counted first, so that too many are refused before any is made.</summary>
internal sealed class BlockExpander(Dictionary<string, Block> blocks)
{
    public const int MaxSize = 2_000_000, MaxDepth = 32;

    public const string TooLarge = "the drawing comes to over 2,000,000 entities, vertices and copies here; export only the layers of the structure";

    // Null while the block is being measured.
    private readonly Dictionary<Block, (double Size, int Depth)?> measured = new(ReferenceEqualityComparer.Instance);
    private readonly List<Figure> figures = [];

    public List<Figure> Expand(Block modelSpace)
    {
        Measure(modelSpace, 0);
        figures.AddRange(modelSpace.Figures);
        foreach (var insert in modelSpace.Inserts) Insert(insert, insert.Layer, point => point);
        return figures;
    }

    private static (int Columns, int Rows) CopiesOf(Entity insert) =>
        (insert.Number(44) == 0 ? 1 : Math.Max(1, insert.Whole(70)), insert.Number(45) == 0 ? 1 : Math.Max(1, insert.Whole(71)));

    private (double Size, int Depth) Measure(Block block, int level)
    {
        measured[block] = null;
        var (size, depth) = (block.Figures.Sum(figure => (double)figure.Size), 0);
        foreach (var insert in block.Inserts)
        {
            (double Size, int Depth) inner = default;
            if (blocks.TryGetValue(insert.Name, out var inserted) && level <= MaxDepth)
            {
                inner = !measured.TryGetValue(inserted, out var known) ? Measure(inserted, level + 1)
                    : known ?? throw insert.Place.Error($"block {Spelling.Quote(insert.Name)} is inserted within itself; remove this insert");
            }

            var (columns, rows) = CopiesOf(insert);
            (size, depth) = (size + (inner.Size + 1) * columns * rows, Math.Max(depth, inner.Depth + 1));
            if (level + depth > MaxDepth) throw insert.Place.Error($"blocks are nested over {MaxDepth} deep here; explode some");
            if (size > MaxSize) throw insert.Place.Error(TooLarge);
        }

        measured[block] = (size, depth);
        return (size, depth);
    }

    // What a block holds on layer 0 takes the layer of its insert.
    private void Insert(Entity insert, string layer, Func<Vec3, Vec3> outer)
    {
        if (!blocks.TryGetValue(insert.Name, out var block) || block.IsExternal)
        {
            figures.Add(new Skipped(block == null ? "INSERT of a missing block" : "external reference", layer, insert.Place, MayBeStructure: true));
            return;
        }

        var (axes, start, (columns, rows)) = (insert.Axes, insert.Point(), CopiesOf(insert));
        var (sine, cosine) = double.SinCosPi(insert.Number(50) / 180);
        Vec3 along = new(cosine, sine, 0), across = new(-sine, cosine, 0);
        double Scale(int code) => insert.Number(code) is not 0 and var scale ? scale : 1;
        Vec3 Turned(Vec3 vector) => outer(axes.ToBasic(vector)) - outer(Vec3.Zero);

        Vec3 x = Turned(along) * Scale(41), y = Turned(across) * Scale(42), z = Turned(Vec3.UnitZ) * Scale(43);
        for (int copy = 0; copy < columns * rows; copy++)
        {
            var origin = outer(axes.ToBasic(start + along * (copy % columns * insert.Number(44)) + across * (copy / columns * insert.Number(45))));
            Vec3 Place(Vec3 point) => origin + x * (point.X - block.Base.X) + y * (point.Y - block.Base.Y) + z * (point.Z - block.Base.Z);

            figures.AddRange(block.Figures.Select(figure => figure.Layer == "0" ? figure.Moved(Place) with { Layer = layer } : figure.Moved(Place)));
            foreach (var inner in block.Inserts) Insert(inner, inner.Layer == "0" ? layer : inner.Layer, Place);
        }
    }
}
