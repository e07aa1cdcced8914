using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>GRID and GRDSET.</summary>
internal sealed class Grids
{
    private const int Blank = -1;

    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();
    private readonly Dictionary<int, int> sharedAxes = [];
    private Row defaults;

    public Grids(BulkData bulk)
    {
        this.bulk = bulk;
        bulk.Add("GRID", "ID CP X1 X2 X3 CD PS !SEID", Read);
        bulk.Add("GRDSET", "- CP - - - CD PS !SEID", card =>
        {
            if (defaults.Origin != default) card.Fail("the deck already has one; keep one GRDSET");
            defaults = new(0, card.Integer(1), default, card.Integer(5), (int)card.Components(6), card.Origin);
        });
    }

    public Node[] Nodes { get; private set; } = [];

    public List<Axes> NodeAxes { get; } = [Axes.Basic];

    /// <summary>The supports of the PS field, which hold in every subcase.</summary>
    public List<Support> Permanent { get; } = [];

    public IdIndex Index { get; private set; } = IdIndex.Empty;

    /// <returns>-1 once an error has been logged.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int id, in CardTag by)
    {
        int node = Index.Find(id);
        if (node < 0) bulk.Missing(by, "GRID", id);
        return node;
    }

    /// <summary>The nodes that exist; any that are missing are logged.</summary>
    public List<int> FindAll(List<IdRange> ranges, CardTag by)
    {
        var nodes = new List<int>(ranges.Count);
        foreach (var range in ranges)
        {
            var (start, end) = bulk.Within(Index, range, "GRID", by);
            for (int node = start; node < end; node++) nodes.Add(node);
        }

        return nodes;
    }

    /// <summary>Not a number for a node that was not found, so that no test of its geometry adds a second error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Position(int node) => node < 0 ? new(double.NaN, double.NaN, double.NaN) : Nodes[node].Position;

    /// <summary>Turns a vector from a node's displacement system into the basic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToBasic(int node, Vec3 vector) => node < 0 || Nodes[node].Axes == 0 ? vector : NodeAxes[Nodes[node].Axes].ToBasic(vector);

    /// <summary>A grid's position while the nodes are still being placed.</summary>
    public Vec3? Locate(int id, CardTag by) => Find(id, by) is >= 0 and var node ? Place(rows[Index.AsRead(node)]) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Link()
    {
        var ids = new int[rows.Count];
        for (int row = 0; row < ids.Length; row++) ids[row] = rows[row].Id;
        Index = new(ids);
        var nodes = Nodes = new Node[ids.Length];
        for (int node = 0; node < nodes.Length; node++)
        {
            ref readonly var row = ref rows[Index.AsRead(node)];
            if (node > 0 && ids[node - 1] == row.Id) bulk.Repeated(row.Tag, nodes[node - 1].Origin);
            var position = (row.Input == Blank ? defaults.Input : row.Input) == 0 ? row.Position : Place(row) ?? Position(-1);
            int output = row.Output == Blank ? defaults.Output : row.Output, held = row.Held == Blank ? defaults.Held : row.Held;
            nodes[node] = new(row.Id, position, output == 0 ? 0 : AxesOf(output, position, row.Tag), row.Origin);
            if (held != 0) Permanent.Add(new(node, (Freedoms)held, row.Origin));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Card card) => rows.Add(new(
        card.Id(0), card.Integer(1, Blank), card.Vector(2), card.Integer(5, Blank), card.IsBlank(6) ? Blank : (int)card.Components(6), card.Origin));

    private Vec3? Place(in Row row) => bulk.Systems.Find(row.Input == Blank ? defaults.Input : row.Input, row.Tag)?.ToBasic(row.Position);

    private int AxesOf(int id, Vec3 position, CardTag by)
    {
        if (sharedAxes.TryGetValue(id, out int shared)) return shared;
        if (bulk.Systems.Find(id, by) is not { } system) return 0;
        if (system.Kind == 'R') sharedAxes[id] = NodeAxes.Count;
        NodeAxes.Add(system.AxesAt(position));
        return NodeAxes.Count - 1;
    }

    private readonly record struct Row(int Id, int Input, Vec3 Position, int Output, int Held, Origin Origin)
    {
        public CardTag Tag => new("GRID", Id, Origin);
    }
}
