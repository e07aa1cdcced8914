using System.Globalization;
using System.IO.Compression;
using FeSolver.IO.Results;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using Color = System.Drawing.Color;
using XlsxCell = SpreadCheetah.Cell;

namespace FeSolver.IO.Output;

/// <summary>Writes tables as the sheets of a workbook. Numbers are numbers, and text is never a formula.</summary>
internal static class WorkbookWriter
{
    /// <summary>Excel's limit, less the heading and a last row that says what was cut.</summary>
    public const int MaxRows = 1_048_576 - 2;

    private const int MaxText = 32_767, MaxName = 31, RowsMeasured = 200;

    public static void Write(Stream stream, IReadOnlyList<ResultTable> tables, int maxRows = MaxRows, CancellationToken cancellation = default)
    {
        using var packed = new MemoryStream();
        WriteAsync(packed, tables, maxRows, cancellation).GetAwaiter().GetResult();

        // The parts carry the time of writing, and the same input must give the same bytes.
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in zip.Entries) entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        }

        packed.WriteTo(stream);
    }

    private static async Task WriteAsync(Stream stream, IReadOnlyList<ResultTable> tables, int maxRows, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions { CompressionLevel = SpreadCheetahCompressionLevel.Fastest, DocumentProperties = null };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options, cancellation);
        var heading = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.Gainsboro } });
        var (failed, notChecked) = (book.AddStyle(new Style { Fill = { Color = Color.MistyRose } }), book.AddStyle(new Style { Fill = { Color = Color.LemonChiffon } }));
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var table in tables)
        {
            int count = Math.Min(table.Rows.Count, maxRows), verdict = Array.IndexOf(table.Columns, "verdict");
            await book.StartWorksheetAsync(SheetName(table.Name, names), Layout(table, count), cancellation);
            await book.AddHeaderRowAsync(table.Columns, heading, cancellation);
            var cells = new XlsxCell[table.Columns.Length];
            for (int index = 0; index < count; index++)
            {
                object?[] row = table.Rows[index];
                for (int column = 0; column < cells.Length; column++) cells[column] = CellOf(column < row.Length ? row[column] : null);
                if (verdict >= 0 && row[verdict] is "fail" or "not-checked") cells[verdict] = new((string?)row[verdict], row[verdict] is "fail" ? failed : notChecked);
                await book.AddRowAsync(cells, cancellation);
            }

            if (count == table.Rows.Count) continue;
            string cut = FormattableString.Invariant($"Cut at Excel's limit: {table.Rows.Count - count} more rows are in {table.Name}.csv.");
            await book.AddRowAsync(new[] { new XlsxCell(cut, failed) }, cancellation);
        }

        await book.FinishAsync(cancellation);
    }

    private static XlsxCell CellOf(object? value) => value switch
    {
        null or "" or double.NaN => default,
        string text => new(text.Length <= MaxText ? text : text[..(MaxText - 3)] + "..."),
        int whole => new(whole),
        _ => Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
            ? new XlsxCell(number)
            : new(double.IsNaN(number) ? null : number.ToString(CultureInfo.InvariantCulture)),
    };

    private static WorksheetOptions Layout(ResultTable table, int rows)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        if (rows > 0) options.AutoFilter = new(FormattableString.Invariant($"A1:{SpreadsheetUtility.GetColumnName(table.Columns.Length)}{rows + 1}"));
        for (int column = 0; column < table.Columns.Length; column++)
        {
            int longest = table.Rows.Take(RowsMeasured).Select(row => (row.ElementAtOrDefault(column) as string)?.Length ?? 0).Append(table.Columns[column].Length + 2).Max();
            options.Column(column + 1).Width = Math.Clamp(longest + 2, 10, 70);
        }

        return options;
    }

    private static string SheetName(string wanted, HashSet<string> taken)
    {
        string plain = string.Concat(wanted.Select(letter => char.IsControl(letter) || @"/\?*[]:'".Contains(letter, StringComparison.Ordinal) ? '_' : letter));
        for (int copy = 1; ; copy++)
        {
            string suffix = copy == 1 ? "" : FormattableString.Invariant($" {copy}"), name = plain[..Math.Min(plain.Length, MaxName - suffix.Length)] + suffix;
            if (taken.Add(name)) return name;
        }
    }
}
