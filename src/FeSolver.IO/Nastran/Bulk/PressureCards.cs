using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>PLOAD2 and PLOAD4.</summary>
internal sealed class PressureCards
{
    private const int Plain = -1, Pload2 = -2;

    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();
    private readonly Rows<Options> options = new();

    public PressureCards(BulkData bulk)
    {
        this.bulk = bulk;
        bulk.Add("PLOAD2", "SID P ... EID", card =>
        {
            foreach (var (first, last) in card.Ranges(2, card.Count)) rows.Add(new(card.Id(0), first, last, Pload2, card.RequiredReal(1), card.Origin));
        });
        bulk.Add("PLOAD4", "SID EID P1 P2 P3 P4 THRU EID2 CID N1 N2 N3 SORL ~LDIR", Read);
    }

    /// <summary>Counts each set's pressures, then fills arrays of just that size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Link()
    {
        var index = bulk.Shells.Index;
        LoadSet set = new();
        for (int pass = 0; pass < 2; pass++)
        {
            for (int at = 0, id = -1; at < rows.Count; at++)
            {
                ref readonly var row = ref rows[at];
                if (row.Set != id) (id, set) = (row.Set, bulk.Loads.Of(row.Tag));
                int start = index.Find(row.First), end = start + 1;
                if (start < 0 || row.Last != row.First) (start, end) = Within(row, report: pass == 0);
                if (pass == 0) set.PressureCount += end - start;
                for (int shell = start; pass == 1 && shell < end; shell++) set.Add(row.Options < 0 ? Pressure.Uniform(shell, row.Value) : On(shell, row));
            }
        }
    }

    private (int Start, int End) Within(in Row row, bool report) =>
        report ? bulk.Within(bulk.Shells.Index, new(row.First, row.Last), "shell element", row.Tag) : bulk.Shells.Index.Within(new(row.First, row.Last));

    private Pressure On(int shell, in Row row)
    {
        var (b, c, d, system, direction) = options[row.Options];
        if (system != 0) direction = bulk.Systems.AxesAt(system, bulk.Shells.Centre(bulk.Shells.Items[shell]), row.Tag).ToBasic(direction);
        return new(shell, row.Value, b, c, d, direction);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Card card)
    {
        int shell = card.Id(1);
        var row = new Row(card.Id(0), shell, shell, Plain, card.Count < 3 ? card.Expected(2, "a pressure") : card.Real(2), card.Origin);
        rows.Add(card.Count > 3 ? WithOptions(card, row) : row);
    }

    private Row WithOptions(Card card, Row row)
    {
        // Without THRU these two fields name a solid's face, and mean nothing on a shell.
        if (!card.IsWord(6)) _ = card.Integer(6) + card.Integer(7);
        else if (card.Choice(6, "THRU") != "") row = row with { Last = card.Through(row.First, 7).Last };
        if (!card.IsBlank(12) && card.Choice(12, "SURF", "LINE") == "LINE") card.Refuse(12, "an edge load (SORL = LINE)");
        double b = card.Real(3, row.Value), c = card.Real(4, row.Value), d = card.Real(5, row.Value);
        var direction = card.Vector(9);
        if (b == row.Value && c == b && d == b && direction.Length == 0) return row;
        options.Add(direction.Length > 0 ? new(b, c, d, card.Integer(8), direction.Unit) : new(b, c, d, 0, default));
        return row with { Options = options.Count - 1 };
    }

    /// <param name="Options">Index of the corner values and the direction, or negative for a uniform normal pressure.</param>
    private readonly record struct Row(int Set, int First, int Last, int Options, double Value, Origin Origin)
    {
        public CardTag Tag => new(Options == Pload2 ? "PLOAD2" : "PLOAD4", Set, Origin);
    }

    private readonly record struct Options(double B, double C, double D, int System, Vec3 Direction);
}
