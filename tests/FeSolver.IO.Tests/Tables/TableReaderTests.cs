using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using CsCheck;
using FeSolver.Fem;
using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Output;
using FeSolver.IO.Results;
using FeSolver.IO.Rules;

namespace FeSolver.IO.Tests.Tables;

public sealed class TableReaderTests : IDisposable
{
    private readonly Scratch files = new();
    private readonly DiagnosticLog log = new();

    [Theory]
    [InlineData("name,span (m),spacing\nbäam,2.99,1200")]
    [InlineData("NAME;Span [m];Spacing [mm]\r\nbäam;2,99;1.200\r\n;;\r\n")]
    [InlineData("name;span_m;spacing_mm\nbäam;2,990;1 200")]
    [InlineData("name,span in m,spacing\nbäam,2.99,\"1,200\"")]
    [InlineData("name,span (m),spacing (m)\nbäam,\"2,99\",\"1,2\"")]
    [InlineData("Yacht 57, upper deck, rev B\n\nspacing\tspan, m\tname\r1200\t2,99\tbäam\r")]
    [InlineData("sep=;\nname;span;spacing\n;m;[cm]\nDecks\nbäam;2.99;120\nTotal;3;1")]
    [InlineData("name, span (mm), spacing\n# a comment, with commas\n \"bäam\" , 2.99 m, 1'200 mm")]
    public void ATableReadsAlikeHoweverItIsSaved(string text)
    {
        foreach (var encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, TextFile.Legacy })
        {
            var row = Assert.Single(Rows(files.Write("table.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)])));
            Assert.Equal("bäam", row.Text(ScantlingColumns.Name));
            Assert.Equal(2990, row.Required(ScantlingColumns.Span), 1e-9);
            Assert.Equal(1200, row.Required(ScantlingColumns.Spacing), 1e-9);
        }
    }

    [Fact]
    public void AStrayByteLeavesTheOtherAccentsAlone() =>
        Assert.Equal("più alto, 20\uFFFD", TextFile.Decode([.. "più alto, 20"u8, 0xB0]));

    [Theory]
    [InlineData("name,span (m),spacing\nbeam,2990,1200", "cell B2 (span): '2990' reads as 2990 m")]
    [InlineData("name,span,spacing\nbeam,2.99,1200", "cell B2 (span): '2.99' reads as 0.00299 m")]
    [InlineData("name,span,spacing\n\nbeam,2990,\"1,200\"", "cell C3 (spacing): '1,200' could mean 1200 or 1.2")]
    [InlineData("name;span (m);spacing (m)\nbeam;2.990;1,2", "cell B2 (span): '2.990' reads as 2990 m")]
    [InlineData("name,span (kg),spacing\nbeam,3,400", "cell B1: 'span (kg)' is not in a unit of length")]
    [InlineData("name,span (m),spacing\nbeam,2,99,400", "cell D2 has no heading")]
    [InlineData("name,span (m),spacing,span (mm)\nbeam,3,400,3000", "cell D1: 'span (mm)' is a second column")]
    [InlineData("name,span (m),spacing\nbeam,,400", "cell B2 (span) is blank")]
    [InlineData("name,span (m),spacing\nbeam,2-3,400", "cell B2 (span): '2-3' is not in a unit")]
    [InlineData("name,span (m),spacing\nbeam,#REF!,400", "cell B2 (span): '#REF!' is not a number")]
    [InlineData("name,span (m),spacing,x\nbeam,3,400,28", "cell D2 (x): '28' has no unit")]
    [InlineData("name,span (m),spacing\n\"beam,3,400\nbeam,3,400", "never closed")]
    public void ADoubtfulValueIsRefusedByItsCell(string text, string message) => Assert.Contains(message, Assert.Throws<InputException>(() =>
    {
        var row = Rows(files.Write("table.csv", text))[0];
        return (row.Required(ScantlingColumns.Span), row.Required(ScantlingColumns.Spacing), row.Number(ScantlingColumns.X));
    }).Message);

    [Fact]
    public void FullWidthTypingAndPaddingAreRead() =>
        Assert.Equal(2500, Rows(files.Write("table.csv", "name,span（m）,spacing\nbar\0,２．５,400"))[0].Required(ScantlingColumns.Span));

    [Fact]
    public void AnInchMarkSwallowsNoRow() =>
        Assert.Equal(["4\" bar", "6\" bar"], Rows(files.Write("table.csv", "name,span,spacing\n4\" bar,900,400\n6\" bar,900,400")).Select(row => row.Text(ScantlingColumns.Name)));

    [Fact]
    public void NumbersReadBackInAnyLocale()
    {
        var formats = Gen.OneOf((".", ","), (",", "."), (",", "\u202F"), (".", "’"), (",", ""), (".", ""));
        foreach (var (hundredths, marks) in Gen.Select(Gen.Int[5000, 4_000_000].Array[1, 5], formats).Values(200))
        {
            var format = new NumberFormatInfo { NumberDecimalSeparator = marks.Item1, NumberGroupSeparator = marks.Item2 };
            string text = "name;span;spacing\n" + string.Concat(hundredths.Select(value => $"a;{(value / 100.0).ToString("N2", format)};{1200.ToString("N0", format)}\n"));
            var rows = InputTable.In(CsvReader.Read(text, 0), ScantlingColumns.All, log)[0].Rows;
            Assert.Equal(hundredths.Select(value => (value / 100.0, 1200.0)), rows.Select(row => (row.Required(ScantlingColumns.Span), row.Required(ScantlingColumns.Spacing))));
        }
    }

    [Fact]
    public void ADamagedFileGivesAnErrorOrItemsAndNothingElse()
    {
        string[] samples = ["stiffeners.csv", "scantlings.xlsx"];
        foreach (var (sample, edits) in Gen.Select(Gen.OneOf(samples), Gen.Select(Gen.Int[0, 100_000], Gen.OneOf("\",;\n|x0-. (e"u8.ToArray())).Array[1, 6]).Values(150))
        {
            byte[] bytes = File.ReadAllBytes(Repository.PathOf($"meshes/tables/{sample}"));
            foreach (var (at, value) in edits) bytes[at % bytes.Length] = value;
            var failure = Record.Exception(() => ScantlingInput.Read(files.Write(sample, bytes), Repository.PathOf("meshes/tables/vessel.yaml"), null, new(new(), new(), new())).Files.Hash);
            Assert.True(failure is null or InputException, failure?.ToString());
        }
    }

    [Fact]
    public void AWorkbooksTypedMergedAndFaultyCellsAreReadAsTheyAre()
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Decks");
        sheet.Cell("B3").InsertData(new object[][] { ["location", "span (m)", "spacing", "tier"], ["side", 2.125, "1200", 1], [null, new DateTime(2024, 2, 1), 400] });
        sheet.Range("B4:B5").Merge();
        sheet.Cell("E5").FormulaA1 = "E4+1";
        book.SaveAs(files.PathOf("book.xlsx"));

        var rows = Rows(files.PathOf("book.xlsx"));
        Assert.Equal((2125, 1200, "side"), (rows[0].Required(ScantlingColumns.Span), rows[0].Required(ScantlingColumns.Spacing), rows[1].Text(ScantlingColumns.Location)));
        Assert.Contains("cell Decks!C5 (span): 'the date 2024-02-01'", Assert.Throws<InputException>(() => rows[1].Required(ScantlingColumns.Span)).Message);
        Assert.Contains("cell E5", Assert.Single(log.Warnings).Message);
    }

    [Fact]
    public void WrittenCellsKeepTheirTypesAndACutIsStated()
    {
        var table = new ResultTable("a/b", "", ["item", "usage", "verdict"], [["=1+1", 0.1 + 0.2, "fail"], ["007\u0001<&", double.NaN, null], ["cut", 3, "pass"]]);
        byte[] Write()
        {
            using var stream = new MemoryStream();
            WorkbookWriter.Write(stream, [table, table with { Rows = [] }], maxRows: 2);
            return stream.ToArray();
        }

        using var book = new XLWorkbook(new MemoryStream(Write()));
        Assert.Equal(["a_b", "a_b 2"], book.Worksheets.Select(each => each.Name));
        var sheet = book.Worksheet(1);
        Assert.Equal(("=1+1", false, 0.1 + 0.2), (sheet.Cell("A2").GetText(), sheet.Cell("A2").HasFormula, sheet.Cell("B2").GetDouble()));
        Assert.Equal(("007<&", true), (sheet.Cell("A3").GetText(), sheet.Cell("B3").IsEmpty()));
        Assert.Contains("1 more rows are in a/b.csv", sheet.Cell("A4").GetText());
        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(Write()));
        Assert.All(zip.Entries, entry => Assert.Equal(2000, entry.LastWriteTime.Year));
    }

    public void Dispose() => files.Dispose();

    private IReadOnlyList<InputRow> Rows(string path)
    {
        var tables = InputTable.In(TableReader.Read(path, log)[0], ScantlingColumns.All, log);
        log.ThrowIfErrors();
        return Assert.Single(tables).Rows;
    }
}
