using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>PLOAD1.</summary>
internal sealed class BeamLoadCards
{
    // A length written in eight columns may pass the beam's end by this share.
    private const double Rounding = 1e-3;

    private static readonly string[] Types = ["FX", "FY", "FZ", "MX", "MY", "MZ", "FXE", "FYE", "FZE", "MXE", "MYE", "MZE"];
    private static readonly string[] Scales = ["FR", "LE", "FRPR", "LEPR"];

    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();

    public BeamLoadCards(BulkData bulk)
    {
        this.bulk = bulk;
        bulk.Add("PLOAD1", "SID EID TYPE SCALE X1 P1 X2 P2", card => rows.Add(new(card.Tag(), card.Id(1), card.Choice(2, Types), card.Choice(3, Scales),
            card.NotNegative(4), card.Real(5), card.NotNegative(6, card.Real(4)), card.Real(7))));
    }

    public void Link()
    {
        for (int row = 0; row < rows.Count; row++) Link(rows[row]);
    }

    private void Link(in Row row)
    {
        var loads = bulk.Loads.Of(row.Tag).BeamLoads;
        int index = bulk.Beams.Index.Find(row.Element);
        if (index < 0 || bulk.Beams.KindOf(index) > LineKind.Beam)
        {
            bulk.Missing(row.Tag, "CBAR or CBEAM", row.Element);
            return;
        }

        var beam = bulk.Beams.Items[index];
        var span = bulk.Beams.Span(beam);
        double length = row.Scale[0] == 'L' ? span.Length : 1, start = row.Start / length, end = row.End / length;
        if (end < start || end > 1 + Rounding)
            bulk.Fail(row.Tag, $"X1 and X2 do not lie in order on element {row.Element}; give lengths from end A with LE, or shares of 0 to 1 with FR");
        bool inOwnAxes = row.Type.Length == 3;
        var direction = (inOwnAxes ? Axes.FromXY(span, beam.Orientation) : Axes.Basic)[row.Type[1] - 'X'];

        // A projected load is given per length as seen along the load.
        if (row.Scale.Length == 4 && !inOwnAxes && end > start) direction *= direction.Cross(span.Unit).Length;
        if (start < 1 || end == start)
            loads.Add(new(index, Math.Min(start, 1), Math.Min(end, 1), direction * row.AtStart, direction * row.AtEnd, row.Type[0] == 'M'));
    }

    private readonly record struct Row(CardTag Tag, int Element, string Type, string Scale, double Start, double AtStart, double End, double AtEnd);
}
