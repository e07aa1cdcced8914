using System.Runtime.CompilerServices;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Bulk;

/// <summary>CBAR, CBEAM, CROD, CTUBE and CONROD, with the defaults of BAROR and BEAMOR.</summary>
internal sealed class BeamCards
{
    private const int Blank = -1;

    private static readonly string[] Names = ["CBAR", "CBEAM", "CROD", "CTUBE", "CONROD"];

    // The systems of the orientation vector and of the two offsets: the grid's, the basic one, or the element's own.
    private static readonly string[] OffsetTypes = ["", "GGG", "BGG", "GGO", "BGO", "GOG", "BOG", "GOO", "BOO"];

    private readonly BulkData bulk;
    private readonly Rows<Row> rows = new();
    private readonly Row?[] defaults = new Row?[2];

    public BeamCards(BulkData bulk)
    {
        this.bulk = bulk;
        const string Fields = "EID PID GA GB X1/G0 X2 X3 OFFT PA PB W1A W2A W3A W1B W2B W3B";
        bulk.Add("CBAR", Fields, Read);
        bulk.Add("CBEAM", Fields + " !SA !SB", Read);
        bulk.Add("BAROR", "- PID - - X1/G0 X2 X3 OFFT", card => ReadDefaults(card, LineKind.Bar));
        bulk.Add("BEAMOR", "- PID - - X1/G0 X2 X3 OFFT", card => ReadDefaults(card, LineKind.Beam));
        bulk.Add("CROD", "EID PID G1 G2", card => AddRod(card, LineKind.Rod, card.IsBlank(1) ? Blank : card.Id(1), 2));
        bulk.Add("CTUBE", "EID PID G1 G2", card => AddRod(card, LineKind.Tube, card.IsBlank(1) ? Blank : card.Id(1), 2));
        bulk.Add("CONROD", "EID G1 G2 MID A J C NSM", card => AddRod(card, LineKind.Conrod, bulk.BeamProperties.AddConrod(card), 1));
    }

    public Beam[] Items { get; private set; } = [];

    public IdIndex Index { get; private set; } = IdIndex.Empty;

    public LineKind KindOf(int beam) => rows[Index.AsRead(beam)].Kind;

    /// <summary>From end A to end B, after their offsets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Span(in Beam beam) => bulk.Grids.Position(beam.B) + beam.OffsetB - bulk.Grids.Position(beam.A) - beam.OffsetA;

    public void Link()
    {
        var ids = new int[rows.Count];
        for (int row = 0; row < ids.Length; row++) ids[row] = rows[row].Beam.Id;
        Index = new(ids);
        Items = new Beam[ids.Length];
        for (int place = 0; place < ids.Length; place++) Link(place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Row Oriented(Card card, LineKind kind, in Beam beam)
    {
        // A whole number with nothing after it is a grid; with X2 or X3 it can only be a component.
        bool alone = card.IsBlank(5) && card.IsBlank(6);
        int towards = !alone ? 0 : card.IsBlank(4) ? Blank : card.IsInteger(4) ? card.Id(4) : 0;
        int offsetType = card.IsWord(7) || card.Real(7) != 0 ? Array.IndexOf(OffsetTypes, card.Choice(7, OffsetTypes)) : 0;
        return new(beam with { Section = card.IsBlank(1) ? Blank : card.Id(1), Orientation = card.Vector(4) }, towards, kind, (byte)offsetType);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(Card card) => rows.Add(Oriented(card, card.Name.Length == 4 ? LineKind.Bar : LineKind.Beam,
        new(card.Id(0), Blank, card.Id(2), card.Id(3), default, card.Origin)
        {
            PinsA = card.Components(8),
            PinsB = card.Components(9),
            OffsetA = card.Vector(10),
            OffsetB = card.Vector(13),
        }));

    private void ReadDefaults(Card card, LineKind kind)
    {
        if (defaults[(int)kind] != null) card.Fail($"the deck already has one; keep one {card.Name}");
        defaults[(int)kind] = Oriented(card, kind, default);
    }

    private void AddRod(Card card, LineKind kind, int property, int firstGrid) =>
        rows.Add(new(new(card.Id(0), property, card.Id(firstGrid), card.Id(firstGrid + 1), default, card.Origin), 0, kind, 0));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Link(int place)
    {
        var row = rows[Index.AsRead(place)];
        if (row.Kind <= LineKind.Beam && defaults[(int)row.Kind] is { } given) row = WithDefaults(row, given);
        var read = row.Beam;
        var tag = new CardTag(Names[(int)row.Kind], read.Id, read.Origin);
        if (place > 0 && Items[place - 1].Id == read.Id) bulk.Repeated(tag, Items[place - 1].Origin);
        else if (bulk.Shells.Index.Find(read.Id) is >= 0 and var shell) bulk.Repeated(tag, bulk.Shells.Items[shell].Origin);
        var grids = bulk.Grids;
        int a = grids.Find(read.A, tag), b = grids.Find(read.B, tag);
        Vec3 start = grids.Position(a), line = grids.Position(b) - start;
        string systems = OffsetTypes[Math.Max((int)row.OffsetType, 1)];
        var orientation = row.Kind > LineKind.Beam ? Across(line)
            : row.Towards != 0 && row.Towards != Blank ? grids.Position(grids.Find(row.Towards, tag)) - start
            : systems[0] == 'B' ? read.Orientation : grids.ToBasic(a, read.Orientation);
        var beam = Items[place] = read with
        {
            Section = bulk.BeamProperties.Find(row.Kind, read.Section == Blank ? read.Id : read.Section, tag),
            A = a,
            B = b,
            Orientation = orientation,
            OffsetA = systems[1] == 'O' ? InOwnAxes(line, orientation, read.OffsetA) : grids.ToBasic(a, read.OffsetA),
            OffsetB = systems[2] == 'O' ? InOwnAxes(line, orientation, read.OffsetB) : grids.ToBasic(b, read.OffsetB),
        };
        var span = Span(beam);
        if (span.Length == 0) bulk.Fail(tag, "its two ends are at one point; move one, or join the grids with an RBE2 or a CBUSH");
        else if (span.Cross(orientation).Length <= 1e-8 * span.Length * orientation.Length)
            bulk.Fail(tag, "its orientation vector is missing or lies along it; give X1, X2 and X3, or a grid G0, off its axis");
        else if (double.IsNaN(span.Length) && double.IsFinite(line.Length + orientation.Length))
            bulk.Fail(tag, $"OFFT = {systems} needs an orientation vector off the line between two distinct grids; correct it, or use GGG");
        if (read.PinsA == Freedoms.All || read.PinsB == Freedoms.All) bulk.Fail(tag, "an end has all six freedoms released; release five at most");
    }

    /// <summary>Any direction that is not along a line.</summary>
    public static Vec3 Across(Vec3 line) => Math.Abs(line.Z) < 0.9 * line.Length ? Vec3.UnitZ : Vec3.UnitX;

    private static Vec3 InOwnAxes(Vec3 line, Vec3 orientation, Vec3 offset) => Axes.FromXY(line, orientation).ToBasic(offset);

    private static Row WithDefaults(in Row row, in Row given) => new(
        row.Beam with
        {
            Section = row.Beam.Section == Blank ? given.Beam.Section : row.Beam.Section,
            Orientation = row.Towards == Blank ? given.Beam.Orientation : row.Beam.Orientation,
        },
        row.Towards == Blank ? given.Towards : row.Towards, row.Kind, row.OffsetType == 0 ? given.OffsetType : row.OffsetType);

    /// <param name="Beam">With ids in place of indices, and vectors as written.</param>
    /// <param name="Towards">The grid G0, or zero for a vector.</param>
    private readonly record struct Row(Beam Beam, int Towards, LineKind Kind, byte OffsetType);
}
