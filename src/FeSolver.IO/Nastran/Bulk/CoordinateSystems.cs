using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>CORD1R, CORD1C, CORD1S, CORD2R, CORD2C and CORD2S.</summary>
internal sealed class CoordinateSystems
{
    private readonly BulkData bulk;
    private readonly Catalog<CoordinateSystem> systems;

    public CoordinateSystems(BulkData bulk)
    {
        this.bulk = bulk;
        systems = new(bulk, "coordinate system");
        foreach (char kind in "RCS")
        {
            bulk.Add("CORD1" + kind, "CIDA G1A G2A G3A CIDB G1B G2B G3B", ReadOnGrids);
            bulk.Add("CORD2" + kind, "CID RID A1 A2 A3 B1 B2 B3 C1 C2 C3", ReadOnPoints);
        }
    }

    /// <returns>Null once an error has been logged.</returns>
    public CoordinateSystem? Find(int id, CardTag by) => id == 0 ? CoordinateSystem.Basic : systems.Find(id, by);

    public Axes AxesAt(int id, Vec3 point, CardTag by) => Find(id, by)?.AxesAt(point) ?? Axes.Basic;

    public void Link() => systems.All();

    private void ReadOnPoints(Card card)
    {
        var tag = card.Tag();
        int parent = card.Integer(1);
        Vec3 a = card.Vector(2), b = card.Vector(5), c = card.Vector(8);
        systems.Add(tag, () => Find(parent, tag) is { } outer ? Through(tag, outer.ToBasic(a), outer.ToBasic(b), outer.ToBasic(c)) : null);
    }

    private void ReadOnGrids(Card card)
    {
        for (int at = 0; at < (card.Count > 4 ? 8 : 4); at += 4)
        {
            var tag = new CardTag(card.Name, card.Id(at), card.Origin);
            int first = card.Id(at + 1), second = card.Id(at + 2), third = card.Id(at + 3);
            systems.Add(tag, () => (bulk.Grids.Locate(first, tag), bulk.Grids.Locate(second, tag), bulk.Grids.Locate(third, tag))
                is ({ } a, { } b, { } c) ? Through(tag, a, b, c) : null);
        }
    }

    private CoordinateSystem? Through(CardTag tag, Vec3 centre, Vec3 onZ, Vec3 inXZ)
    {
        Vec3 z = (onZ - centre).Unit, y = z.Cross((inXZ - centre).Unit);
        if (y.Length > 1e-9) return new(tag.Name[^1], centre, new(y.Unit.Cross(z), y.Unit, z));
        bulk.Fail(tag, "its three points lie on one line; give the origin, a point on z and a point in the x-z plane");
        return null;
    }
}
