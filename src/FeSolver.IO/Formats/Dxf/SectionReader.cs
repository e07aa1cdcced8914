using System.Text;
using FeSolver.Ship.Recognition;

namespace FeSolver.IO.Formats.Dxf;

/// <summary>Reads a DXF file's header, blocks and entities, and passes over its other sections.</summary>
internal sealed class SectionReader(GroupReader groups)
{
    private readonly Dictionary<string, Block> blocks = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> names = [];
    private Block? modelSpace;
    private double? unit;
    private int held;

    public Drawing Read()
    {
        for (groups.Next(); groups.Code >= 0 && !At("EOF"); groups.Next())
        {
            if (!At("SECTION")) continue;
            groups.Next();
            string name = groups.Code == 2 ? groups.Text.ToUpperInvariant() : "";
            if (name == "HEADER") ReadHeader();
            else if (name == "BLOCKS") ReadBlocks();
            else if (name == "ENTITIES") ReadEntities(modelSpace ??= new(Vec3.Zero), "ENDSEC");
        }

        return modelSpace != null ? new(unit, new BlockExpander(blocks).Expand(modelSpace))
            : throw groups.Place.Error("the file ends without an ENTITIES section; it is cut short or is not a DXF drawing, so export it again");
    }

    private bool At(string word) => groups.Code == 0 && groups.Text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private void Next()
    {
        groups.Next();
        if (groups.Code < 0) throw groups.Place.Error("the file ends in the middle of a section; it is cut short, so copy or export it again");
    }

    private void ReadHeader()
    {
        string variable = "", version = "";
        for (Next(); groups.Code != 0; Next())
        {
            if (groups.Code == 9) variable = groups.Text.ToUpperInvariant();
            else if (variable == "$ACADVER") version = groups.Text;
            else if (variable == "$DWGCODEPAGE") groups.CodePage = DxfText.CodePage(groups.Text);
            else if (variable == "$INSUNITS") unit = DxfFormat.Units.TryGetValue((int)groups.Number, out double size) ? size : null;
        }

        if (!groups.CodePage.IsSingleByte && string.CompareOrdinal(version, "AC1021") >= 0) groups.CodePage = Encoding.UTF8;
    }

    private void ReadBlocks()
    {
        while (!At("ENDSEC"))
        {
            if (!At("BLOCK"))
            {
                Next();
                continue;
            }

            var head = ReadEntity();
            ReadEntities(blocks[head.Name] = new(head.Point()) { IsExternal = (head.Flags & 4) != 0 }, "ENDBLK");
        }
    }

    private void ReadEntities(Block block, string end)
    {
        while (groups.Code != 0) Next();
        while (!At(end))
        {
            var entity = ReadEntity();
            if (entity.Kind is "ENDSEC" or "SECTION" or "BLOCK" or "EOF" or "VERTEX")
                throw entity.Place.Error($"{entity.Kind} stands where an entity or {end} should; the file is damaged, so export it again");
            while (entity.Kind == "POLYLINE" && At("VERTEX")) entity.Vertices.Add(ReadEntity());
            if (entity.Kind == "SEQEND") continue;
            if (entity.Whole(67) == 1) block.Figures.Add(new Skipped("in paper space", entity.Layer, entity.Place));
            else if (entity.Whole(60) == 1) block.Figures.Add(new Skipped("invisible", entity.Layer, entity.Place));
            else if (entity.Kind == "INSERT") block.Inserts.Add(entity);
            else block.Figures.AddRange(EntityShapes.Of(entity));
        }
    }

    private Entity ReadEntity()
    {
        var entity = new Entity(Shared(groups.Text.ToUpperInvariant()), groups.Place);
        bool hasShape = EntityShapes.IsRead(entity.Kind);
        Count(entity);
        if (entity.Kind == "EOF") return entity;
        for (Next(); groups.Code != 0; Next())
        {
            int code = groups.Code;
            if (code == 8) entity.Layer = Shared(groups.Text);
            else if (code == 5 && entity.Place.Line == 0) entity.Place = entity.Place with { Handle = groups.Text };
            else if (code == 2 && hasShape) entity.Name = groups.Text;
            else if (code is 60 or 67 || (hasShape && code is (>= 10 and < 60) or (>= 70 and < 80) or (>= 210 and < 240)))
                entity.Numbers.Add((code, groups.Number));
            if (code == 10 && entity.Kind == "LWPOLYLINE") Count(entity);
        }

        return entity;
    }

    private void Count(Entity entity)
    {
        if (++held > BlockExpander.MaxSize) throw entity.Place.Error(BlockExpander.TooLarge);
    }

    // A million entities have a few dozen kinds and layers between them.
    private string Shared(string name) => names.Add(name) || !names.TryGetValue(name, out string? known) ? name : known;
}
