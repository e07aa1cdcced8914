using System.Globalization;
using System.Text;
using FeSolver.Fem;
using FeSolver.Fem.Geometry;
using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Recognition;
using static FeSolver.IO.Tests.Dxf.Sketch;

namespace FeSolver.IO.Tests.Dxf;

public class DxfReaderTests
{
    private const string Quarter = "0 ARC; 8 0; 10 5; 20 0; 40 2; 50 0; 51 90;";

    private static readonly string Polyface = "0 POLYLINE; 70 64; 71 5; 72 2;"
        + string.Concat(new[] { Points(1, 1, 5), Points(5, 1, 5), Points(5, 4, 5), Points(1, 4, 5), Points(1, 1, 7) }.Select(at => $"0 VERTEX; {at} 70 192;"))
        + "0 VERTEX; 70 128; 71 1; 72 -2; 73 3; 74 -4; 0 VERTEX; 70 128; 71 -1; 72 2; 73 5; 74 0; 0 SEQEND;";

    private static readonly string Tube = "0 POLYLINE; 70 48; 71 2; 72 4;" + string.Concat(Enumerable.Range(0, 8)
        .Select(i => $"0 VERTEX; {Points(i % 4 is 1 or 2 ? 1 : 0, i % 4 / 2, 3 * (i / 4))} 70 64;")) + "0 SEQEND;";

    /// <summary>Every kind of entity that is read, in turned systems and nested blocks.</summary>
    internal static Sketch Everything { get; } = new(
        $"""
        {Line("A", 0.5, 0, 3, 4)} 5 2F; 310 00FF00; 1001 APP; 1071 7; {Polyface} {Tube} {Face("B", 0, 0, 0, 2, 0, 0, 2, 2, 1, 2, 2, 1)}
        0 LWPOLYLINE; 90 3; 70 1; 38 2; 10 0; 20 0; 42 0.4; 10 4; 20 0; 42 -1.5; 10 4; 20 3; 210 0.6; 220 0; 230 -0.8
        0 POLYLINE; 66 1; 10 0; 20 0; 30 1.5; 210 0; 220 1; 230 0; 0 VERTEX; 10 1; 20 1; 42 1; 0 VERTEX; 10 3; 20 1; 0 SEQEND
        0 POLYLINE; 70 9; 0 VERTEX; {Points(0, 0, 0)} 70 32; 0 VERTEX; {Points(1, 2, 3)} 70 32; 0 VERTEX; {Points(0, 2, -3)} 70 32; 0 SEQEND
        0 INSERT; 2 OUTER; 10 10; 20 5; 41 -2; 42 1.5; 50 30; 70 2; 71 3; 44 7; 45 9; 210 0; 220 0.6; 230 0.8; 0 TEXT; 1 note
        """,
        Block("INNER", Quarter + Circle("C", 1, 1, 3)) + Block("OUTER", "0 INSERT; 2 INNER; 10 1; 20 0; 42 -1; 50 45;" + Polyface, Points(1, 2, 0)));

    // Each expected length, area and bound is worked out by hand.
    public static TheoryData<string, string, double, double, double[]> Shapes => new()
    {
        { Line("0", 0, 0, 3, 4) + "210 0; 220 0; 230 -1", "", 5, 0, [0, 0, 0, 3, 4, 0] },
        { Quarter, "", Math.PI, 0, [5, 0, 0, 7, 2, 0] },
        { Quarter + "30 1; 230 -1", "", Math.PI, 0, [-7, 0, -1, -5, 2, -1] },
        { "0 ARC; 40 1; 50 270; 51 90", "", Math.PI, 0, [0, -1, 0, 1, 1, 0] },
        { "0 CIRCLE; 10 1; 20 2; 30 3; 40 1; 210 1; 220 0; 230 0", "", Math.Tau, 0, [3, 0, 1, 3, 2, 3] },
        { "0 LWPOLYLINE; 90 999999999; 70 1; 38 4; 10 0; 20 0; 42 1; 10 2; 20 0", "", Math.PI + 2, 0, [0, -1, 4, 2, 0, 4] },
        { "0 POLYLINE; 30 4; 230 -1; 0 VERTEX; 10 0; 42 -1; 0 VERTEX; 10 2; 0 SEQEND", "", Math.PI, 0, [-2, 0, -4, 0, 1, -4] },
        { Face("0", 1, 1, 1, 3, 1, 1, 3, 4, 1, 3, 4, 1), "", 0, 3, [1, 1, 1, 3, 4, 1] },
        { Polyface, "", 0, 12 + 4, [1, 1, 5, 5, 4, 7] },
        { Tube, "", 0, 12, [0, 0, 0, 1, 1, 3] },
        { "0 INSERT; 2 a; 41 -1", Block("A", Quarter), Math.PI, 0, [-7, 0, 0, -5, 2, 0] },
        { "0 INSERT; 2 B; 230 -1", Block("A", Quarter) + Block("B", "0 INSERT; 2 A; 41 -1"), Math.PI, 0, [5, 0, 0, 7, 2, 0] },
        { "0 INSERT; 2 A; 10 1; 41 2; 50 90; 70 3; 71 2; 44 10; 45 5", Block("A", Line("0", 4, 0, 5, 0), Points(4, 0, 0)), 12, 0, [-4, 0, 0, 1, 22, 0] },

        // An ellipse with half axes 2 and 1 is 8 E(3/4) around.
        { "0 INSERT; 2 A; 41 2", Block("A", Circle("0", 0, 0, 1)), 9.688448, 0, [-2, -1, 0, 2, 1, 0] },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void An_entity_lies_where_CAD_shows_it(string entities, string blocks, double length, double area, double[] bounds)
    {
        var found = Measure(new Sketch(entities, blocks).Read());
        Assert.Equal(length, found.Length, 1e-5);
        Assert.Equal(area, found.Area, 1e-9);
        Assert.InRange(found.Bounds.Min.DistanceTo(Vec3.At(bounds, 0)) + found.Bounds.Max.DistanceTo(Vec3.At(bounds, 3)), 0, 1e-5);
    }

    [Fact]
    public void Every_way_of_saving_gives_one_drawing_in_any_locale()
    {
        var (text, expected, culture) = (Everything.Text, Measure(Everything.Read()), CultureInfo.CurrentCulture);
        string[] texts =
            [text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), text.Replace('.', ','), text.ToLowerInvariant(), $"999\nmade by\n{text}\n\u001a"];
        byte[][] files = [Everything.Binary(), Everything.Binary(shortCodes: true), .. texts.Select(Encoding.UTF8.GetBytes),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)], [.. Encoding.UTF8.Preamble, .. Everything.Bytes]];
        CultureInfo.CurrentCulture = new("it-IT");
        try
        {
            Assert.All(files, file => Assert.Equal(expected, Measure(DxfFormat.Parse(file, "plan.dxf"))));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Theory]
    [InlineData("AC1009", "", 1252, "Coperta più", "Coperta più")]
    [InlineData("AC1015", "ansi_1251", 1251, "Палуба", "Палуба")]
    [InlineData("AC1015", "gb2312", 936, "甲板", "甲板")]
    [InlineData("AC1012", "dos932", 932, "甲板", "甲板")]
    [InlineData("AC1015", "ANSI_1252", 1252, @"\U+0394 \M+18D62", "Δ 甲")]
    [InlineData("AC1032", "ANSI_936", 65001, "甲板", "甲板")]
    [InlineData("AC1015", "nonsense", 1252, "Däck", "Däck")]
    public void A_layer_keeps_its_name(string version, string stated, int page, string written, string name)
    {
        var sketch = new Sketch(Line(written, 0, 0, 1, 1), header: $"9 $ACADVER; 1 {version}; {(stated.Length > 0 ? $"9 $DWGCODEPAGE; 3 {stated}" : "")}");
        byte[] bytes = (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8).GetBytes(sketch.Text);
        Assert.Equal(name, DxfFormat.Parse(bytes, "plan.dxf").Figures.Single().Layer);
    }

    [Fact]
    public void Layer_0_in_a_block_takes_the_layer_of_its_insert()
    {
        var sketch = new Sketch("0 INSERT; 8 BEAMS; 2 B", Block("A", Line("0", 0, 0, 1, 0) + Line("OWN", 0, 0, 1, 0)) + Block("B", "0 INSERT; 8 0; 2 A"));
        Assert.Equal(["BEAMS", "OWN"], sketch.Read().Figures.Select(figure => figure.Layer));
    }

    [Fact]
    public void What_is_not_read_is_counted_however_odd_it_is()
    {
        var sketch = new Sketch($"0 MTEXT; 10 oops; 0 SPLINE; {Quarter} 67 1; {Quarter} 60 1; 0 INSERT; 2 GONE; {Circle("0", 0, 0, 0)}");
        Assert.Equal(["MTEXT", "SPLINE", "in paper space", "invisible", "without size", "INSERT of a missing block"],
            sketch.Read().Figures.Cast<Skipped>().Select(figure => figure.Kind));
    }

    [Theory]
    [InlineData("0 INSERT; 2 A", "0 BLOCK; 2 A; 0 INSERT; 2 B; 0 ENDBLK; 0 BLOCK; 2 B; 0 INSERT; 2 A; 0 ENDBLK", "INSERT", 1, "inserted within itself")]
    [InlineData("0 INSERT; 2 A; 70 2147483647; 71 2147483647; 44 1; 45 1", "0 BLOCK; 2 A; 0 ENDBLK", "INSERT", 0, "over 2,000,000")]
    [InlineData("0 POLYLINE; 70 16; 71 32767; 72 32767; 0 VERTEX; 0 SEQEND", "", "POLYLINE", 0, "has 1 vertices")]
    [InlineData("0 POLYLINE; 70 64; 0 VERTEX; 70 192; 0 VERTEX; 70 128; 71 9; 0 SEQEND", "", "VERTEX", 1, "names vertex 9")]
    public void A_fault_is_shown_at_its_entity(string entities, string blocks, string kind, int nth, string message)
    {
        var sketch = new Sketch(entities, blocks);
        Assert.Contains(message, sketch.Error().Message);
        Assert.Equal($"plan.dxf:{sketch.LineOf(kind, nth)}", SourceFiles.Locate(sketch.Error().Origin));
    }

    [Theory]
    [InlineData(5000, "0 INSERT; 2 B{0}", "nested over 32 deep")]
    [InlineData(30, "0 INSERT; 2 B{0}; 0 INSERT; 2 B{0}", "over 2,000,000")]
    public void Blocks_that_nest_or_multiply_without_end_are_refused(int levels, string inner, string message)
    {
        var blocks = Enumerable.Range(0, levels).Select(level => Block($"B{level}", inner.Replace("{0}", $"{level + 1}")));
        Assert.Contains(message, new Sketch("0 INSERT; 2 B0", string.Concat(blocks)).Error().Message);
    }

    [Theory]
    [InlineData("AC1032\0\0\0\0\0", "DWG file, which FeSolver cannot read; save it as DXF")]
    [InlineData("%PDF-1.7\n", "not a DXF file")]
    [InlineData("", "without an ENTITIES section")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1", "cut short")]
    [InlineData("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\nNaN\n", "needs a number, not 'NaN'")]
    public void Another_kind_of_file_is_told_apart(string content, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => DxfFormat.Parse(Encoding.ASCII.GetBytes(content), "plan.dxf")).Message);
}
