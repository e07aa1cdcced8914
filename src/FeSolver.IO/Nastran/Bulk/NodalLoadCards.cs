using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>FORCE, FORCE1, FORCE2, their MOMENT twins, DAREA, PLOAD and GRAV.</summary>
internal sealed class NodalLoadCards
{
    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();
    private readonly List<Action> rare = [];

    public NodalLoadCards(BulkData bulk)
    {
        this.bulk = bulk;
        foreach (string name in new[] { "FORCE", "MOMENT" })
        {
            bulk.Add(name, $"SID G CID {name[0]} N1 N2 N3", Read);
            bulk.Add(name + "1", $"SID G {name[0]} G1 G2", ReadBetweenGrids);
            bulk.Add(name + "2", $"SID G {name[0]} G1 G2 G3 G4", ReadBetweenGrids);
        }

        bulk.Add("DAREA", "SID P1 C1 A1 P2 C2 A2", ReadOnFreedoms);
        bulk.Add("PLOAD", "SID P G1 G2 G3 G4", ReadPressure);
        bulk.Add("GRAV", "SID CID A N1 N2 N3 ~MB", ReadGravity);
    }

    public void Link()
    {
        for (int index = 0; index < rows.Count; index++)
        {
            var (tag, grid, system, vector) = rows[index];
            int node = bulk.Grids.Find(grid, tag);
            Add(tag, node, system == 0 ? vector : bulk.Systems.AxesAt(system, bulk.Grids.Position(node), tag).ToBasic(vector), tag.Name[0] == 'M');
        }

        foreach (var link in rare) link();
    }

    private void Add(in CardTag tag, int node, Vec3 vector, bool isMoment = false) =>
        bulk.Loads.Of(tag).NodalLoads.Add(isMoment ? new(node, default, vector) : new(node, vector));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Card card) => rows.Add(new(card.Tag(), card.Id(1), card.Integer(2), Scaled(card, 3)));

    /// <summary>A size and the vector that it multiplies. Nastran does not scale that vector to unit length.</summary>
    private static Vec3 Scaled(Card card, int field)
    {
        var (size, vector) = (card.RequiredReal(field), card.Vector(field + 1));
        if (size != 0 && card.IsEmpty(field + 1, field + 4)) card.Fail("it has no direction; give N1, N2 and N3");
        return vector * size;
    }

    private void ReadBetweenGrids(Card card)
    {
        var (tag, grid, size) = (card.Tag(), card.Id(1), card.RequiredReal(2));
        int[] ends = card.Name[^1] == '1' ? [card.Id(3), card.Id(4)] : [card.Id(3), card.Id(4), card.Id(5), card.Id(6)];
        rare.Add(() =>
        {
            var at = Array.ConvertAll(ends, id => bulk.Grids.Position(bulk.Grids.Find(id, tag)));
            var direction = at.Length == 2 ? at[1] - at[0] : (at[1] - at[0]).Cross(at[3] - at[2]);
            if (direction.Length == 0) bulk.Fail(tag, "its grids give no direction; name grids that are apart, on lines that are not parallel");
            Add(tag, bulk.Grids.Find(grid, tag), direction.Unit * size, tag.Name[0] == 'M');
        });
    }

    private void ReadOnFreedoms(Card card)
    {
        for (int at = 1; at == 1 || (at == 4 && !card.IsEmpty(4, 7)); at += 3)
        {
            var (tag, grid, freedom, size) = (card.Tag(), card.Id(at), card.Component(at + 1), card.RequiredReal(at + 2));
            rare.Add(() =>
            {
                int node = bulk.Grids.Find(grid, tag);
                Add(tag, node, bulk.Grids.ToBasic(node, Axes.Basic[freedom % 3] * size), freedom >= 3);
            });
        }
    }

    private void ReadPressure(Card card)
    {
        var (tag, pressure) = (card.Tag(), card.RequiredReal(1));
        int[] corners = card.Integer(5) == 0 ? [card.Id(2), card.Id(3), card.Id(4)] : [card.Id(2), card.Id(3), card.Id(4), card.Id(5)];
        rare.Add(() =>
        {
            // A quadrilateral is two pairs of overlapping triangles, each under half the pressure.
            int[] nodes = Array.ConvertAll(corners, id => bulk.Grids.Find(id, tag));
            for (int first = 0; first < (nodes.Length == 3 ? 1 : 4); first++)
            {
                int[] triangle = [nodes[first], nodes[(first + 1) % nodes.Length], nodes[(first + 2) % nodes.Length]];
                var at = Array.ConvertAll(triangle, bulk.Grids.Position);
                foreach (int node in triangle) Add(tag, node, (at[1] - at[0]).Cross(at[2] - at[0]) * (pressure / (nodes.Length == 3 ? 6 : 12)));
            }
        });
    }

    private void ReadGravity(Card card)
    {
        var (tag, id, acceleration) = (card.Tag(), card.Integer(1), Scaled(card, 2));
        rare.Add(() =>
        {
            var system = bulk.Systems.Find(id, tag) ?? CoordinateSystem.Basic;
            if (system.Kind != 'R') bulk.Fail(tag, $"coordinate system {id} is not rectangular; give the direction in one that is");
            bulk.Loads.Of(tag).Acceleration += system.Axes.ToBasic(acceleration);
        });
    }

    private readonly record struct Row(CardTag Tag, int Grid, int System, Vec3 Vector);
}
