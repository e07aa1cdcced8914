using System.Globalization;

namespace FeSolver.IO.Formats.Tables;

/// <summary>A CSV file, or one sheet of a workbook, without its empty rows.</summary>
/// <param name="Name">Empty for a CSV file.</param>
/// <param name="Source">As in <see cref="Origin.Source"/>.</param>
internal sealed record Sheet(string Name, int Source, IReadOnlyList<SheetRow> Rows)
{
    public Origin OriginOf(SheetRow row) => new(Source, row.Line);

    /// <summary>"cell C7", or "cell Plates!C7", as a spreadsheet shows it.</summary>
    public string Address(SheetRow row, int column) =>
        string.Create(CultureInfo.InvariantCulture, $"cell {(Name.Length > 0 ? Name + "!" : "")}{Letters(column)}{row.Number}");

    private static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}

/// <param name="Number">From 1, as a spreadsheet counts.</param>
/// <param name="Line">In the file; later than its number once a cell has held a line break.</param>
internal sealed record SheetRow(int Number, int Line, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Blank;
}

/// <param name="Text">Trimmed.</param>
/// <param name="Number">Set if a workbook holds it as a number, which no locale can confuse.</param>
internal readonly record struct Cell(string Text, double? Number = null)
{
    public static Cell Blank { get; } = new("");

    /// <summary>A dash is how people write that there is no value.</summary>
    public bool IsBlank => Text is "" or "-" or "–" or "—" or "n/a" or "N/A";

    /// <summary>Full-width letters, digits and brackets, as East Asian keyboards type them, made plain.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～') ? string.Concat(text.Select(letter => letter is >= '！' and <= '～' ? (char)(letter - '！' + '!') : letter)) : text;

    public static Cell Of(string text) => new(text.Trim().Trim('\uFEFF', '\u200B', '\u001A', '\0'));
}
