using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Formats.Tables;

/// <summary>Reads a CSV file or an Excel workbook, told apart by content, into sheets. <see cref="InputTable.In"/> finds the tables on one.</summary>
internal static class TableReader
{
    public const int MaxBytes = 64 << 20;
    public const int MaxRows = 200_000;
    public const int MaxColumns = 1024;
    public const int MaxCells = 8_000_000;

    /// <summary>Whether the name is that of a table and not of a model file or a deck.</summary>
    public static bool IsTable(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".tab" or ".txt" or ".xlsx" or ".xlsm" or ".xlsb" or ".xls" or ".ods";

    /// <param name="namedAt">The line that names the file, if another file does.</param>
    /// <exception cref="InputException">The file cannot be read, or is past a limit.</exception>
    public static Sheet[] Read(string path, DiagnosticLog log, Origin namedAt = default)
    {
        byte[] bytes = TextFile.ReadBytes(path, MaxBytes, namedAt);
        int source = SourceFiles.Register(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]) return WorkbookReader.Read(bytes, source, log);

        // Western words never have four accented letters in a row.
        string text = TextFile.Decode(bytes);
        if (TextFile.Detect(bytes).Encoding == null && !Utf8.IsValid(bytes) && Regex.IsMatch(text, @"[^\x00-\x7F]{4}"))
            log.Warn(new(source, 0), "the file is neither Unicode nor, it seems, Windows-1252, so names may be garbled; save it as UTF-8");
        return [CsvReader.Read(text, source)];
    }

    /// <summary>Adds a row unless it is empty.</summary>
    /// <param name="cellCount">Of the whole file so far.</param>
    public static void Keep(List<SheetRow> rows, List<Cell> cells, int number, Origin origin, ref int cellCount)
    {
        int width = cells.FindLastIndex(cell => cell.Text.Length > 0) + 1;
        if (width == 0) return;
        cellCount += width;
        if (rows.Count == MaxRows || width > MaxColumns || cellCount > MaxCells)
            throw new InputException(origin, $"the table is past the limit of {MaxRows} rows, {MaxColumns} columns or {MaxCells} cells; split it");
        rows.Add(new(number, origin.Line, [.. CollectionsMarshal.AsSpan(cells)[..width]]));
    }
}
