using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Results;

/// <summary>spans.csv: each span, and what holds each of its ends.</summary>
internal static class SpanTable
{
    private static readonly string[] Columns =
    [
        "item", "part", "length_mm",
        "start_support", "start_held_by", "start_x", "start_y", "start_z",
        "end_support", "end_held_by", "end_x", "end_y", "end_z", "note",
    ];

    public static ResultTable Of(ShipStructure structure) => Table(structure.Spans.Select(span => Row(
        span.Name, structure.Members[span.Member].Group.Name, span.Length, span.Start, span.End, span.IsBacked ? "a wall or a support carries it all along" : "")));

    public static ResultTable Of(CheckSubject deck) => Table(deck.Items.Where(item => item.Span != null).Select(item =>
    {
        var line = item.Span!;
        SpanEnd Stated(int node, bool isHeld) => new(0, deck.Mesh.Position(node), isHeld ? SpanSupport.Boundary : SpanSupport.Free, false, isHeld ? "a stated support" : "");
        var ends = line.Ends.Length > 0 ? line.Ends : [Stated(line.Nodes[0], true), Stated(line.Nodes[^1], line.Datum == SpanDatum.Chord)];
        return Row(item.Name, item.Part, line.Length(deck.Mesh) * deck.Millimetre, ends[0], ends[1], line.Ends.Length > 0 ? "" : "named in the check file");
    }));

    private static ResultTable Table(IEnumerable<object?[]> rows) => new("spans", "Spans, and what holds them", Columns, [.. rows]);

    private static object?[] Row(string name, string part, double length, SpanEnd start, SpanEnd end, string note) => [name, part, length, .. Cells(start), .. Cells(end), note];

    private static object?[] Cells(SpanEnd end) => [Spelling.Of(end.Support), end.HeldBy, end.Point.X, end.Point.Y, end.Point.Z];
}
