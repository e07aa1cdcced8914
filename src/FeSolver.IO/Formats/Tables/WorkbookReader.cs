using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace FeSolver.IO.Formats.Tables;

/// <summary>Reads the values of an Excel workbook (.xlsx, .xlsb or .xls), formulas as they were last calculated.</summary>
internal static partial class WorkbookReader
{
    public const long MaxUnpackedBytes = 400 << 20;

    static WorkbookReader() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Sheet[] Read(byte[] bytes, int source, DiagnosticLog log)
    {
        try
        {
            if (bytes[0] == 'P') Inspect(bytes, new(source, 0), log);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            List<Sheet> sheets = [];
            int cellCount = 0;
            do sheets.Add(ReadSheet(reader, source, ref cellCount));
            while (reader.NextResult());
            return [.. sheets];
        }
        catch (Exception failure) when (failure is not (InputException or OperationCanceledException))
        {
            // The library answers a damaged file with whichever exception it first runs into.
            throw new InputException(new(source, 0), "the file is not an Excel workbook that can be read; if it opens, save it again as .xlsx without a password, or as CSV");
        }
    }

    private static Sheet ReadSheet(IExcelDataReader reader, int source, ref int cellCount)
    {
        List<SheetRow> rows = [];
        List<Cell> cells = [];

        // A cell merged downwards, such as one location for several rows, holds for each of them.
        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow && range.ToColumn == range.FromColumn).ToLookup(range => range.FromRow);
        int width = Math.Min(reader.FieldCount, TableReader.MaxColumns);
        var carried = new (Cell Cell, int LastRow)[width];
        for (int number = 1; reader.Read(); number++)
        {
            cells.Clear();
            for (int column = 0; column < width; column++) cells.Add(number <= carried[column].LastRow ? carried[column].Cell : ValueOf(reader, column));
            foreach (var range in merged[number - 1].Where(range => range.FromColumn < width)) carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow + 1);
            TableReader.Keep(rows, cells, number, new(source, number), ref cellCount);
        }

        return new(reader.Name ?? "", source, rows);
    }

    private static Cell ValueOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Blank,
        string text => Cell.Of(text),
        double number => new(number.ToString(CultureInfo.InvariantCulture), number),
        int number => new(number.ToString(CultureInfo.InvariantCulture), number),
        bool flag => new(flag ? "yes" : "no"),
        DateTime date => new(date.ToString("'the date' yyyy-MM-dd", CultureInfo.InvariantCulture)),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    // The library gives a blank for a formula that failed or was never calculated, and a blank may stand for a default.
    private static void Inspect(byte[] bytes, Origin file, DiagnosticLog log)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => entry.Length) > MaxUnpackedBytes)
            throw new InputException(file, $"the workbook unpacks to over the limit of {MaxUnpackedBytes >> 20} MB; keep only the sheets that are needed");
        foreach (var entry in zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal) && entry.Name.EndsWith(".xml", StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(entry.Open());
            string xml = reader.ReadToEnd();
            if (!xml.Contains("f>", StringComparison.Ordinal) && !xml.Contains(" t=\"e\"", StringComparison.Ordinal)) continue;
            foreach (var match in WithoutValue().Matches(xml).Take(10))
            {
                log.Warn(file, $"cell {match.Groups[1].Value} of {Path.GetFileNameWithoutExtension(entry.Name)} holds an error or a formula that was never calculated, " +
                    "and is read as blank; mend it, or open the workbook and save it again");
            }
        }
    }

    [GeneratedRegex(
        """<(?:x:)?c r="([A-Z]{1,3}[0-9]{1,7})"(?:[^<>]{0,60} t="e"|(?![^<>]{0,60} t="str")[^<>]{0,60}>""" +
        "<(?:x:)?f[^<>]{0,200}>(?:[^<]*</(?:x:)?f>)?(?:<(?:x:)?v ?/>|<(?:x:)?v></(?:x:)?v>)?</(?:x:)?c>)")]
    private static partial Regex WithoutValue();
}
