using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Tables;

/// <summary>A row of headings and the rows under it. A sheet may hold several, one below another.</summary>
internal sealed class InputTable
{
    private static readonly string[] Remarks = ["note", "remark", "comment", "source", "expected"];

    private readonly Dictionary<InputColumn, (int Index, string Unit)> places = [];
    private readonly List<InputRow> rows = [];
    private readonly Dictionary<string, (Dimension Dimension, double? Size)> sizes = [];

    private InputTable(Sheet sheet, SheetRow header) => (Sheet, Header) = (sheet, header);

    public Sheet Sheet { get; }

    public SheetRow Header { get; }

    public Origin Origin => Sheet.OriginOf(Header);

    public IReadOnlyList<InputRow> Rows => rows;

    /// <summary>The decimal mark that every number which shows one agrees on; zero if there is none or they differ.</summary>
    public char DecimalMark { get; private set; }

    /// <summary>The tables on a sheet, each found by a row in which at least three of these columns are named. Rows above the first are left alone.</summary>
    public static List<InputTable> In(Sheet sheet, IReadOnlyList<InputColumn> columns, DiagnosticLog log)
    {
        List<InputTable> tables = [];
        foreach (var row in sheet.Rows)
        {
            if (IsHeader(row, columns)) tables.Add(new InputTable(sheet, row).ReadHeader(columns, log));
            else if (tables.Count > 0) tables[^1].Add(row, log);
        }

        foreach (var table in tables) table.FindDecimalMark();
        return tables;
    }

    public bool Has(InputColumn column) => places.ContainsKey(column);

    /// <summary>Where a column stands, and the unit that its heading gives; null if the table lacks it.</summary>
    public (int Index, string Unit)? PlaceOf(InputColumn column) => places.TryGetValue(column, out var place) ? place : null;

    /// <summary>As <see cref="Dimension.SizeOf"/>, which is too slow to ask for every cell.</summary>
    public double? SizeOf(Dimension dimension, string unit) =>
        sizes.TryGetValue(unit, out var known) && ReferenceEquals(known.Dimension, dimension) ? known.Size : (sizes[unit] = (dimension, dimension.SizeOf(unit))).Size;

    private static bool IsHeader(SheetRow row, IReadOnlyList<InputColumn> columns)
    {
        // Rows of data leave by this cheap test; a heading may be a number only now and then.
        int numbers = row.Cells.Count(cell => cell.Text is [>= '0' and <= '9', ..]);
        return numbers < 2 && row.Cells.Select(cell => InputColumn.Match(cell.Text, columns)?.Column).OfType<InputColumn>().Distinct().Count() >= 3;
    }

    private InputTable ReadHeader(IReadOnlyList<InputColumn> columns, DiagnosticLog log)
    {
        for (int index = 0; index < Header.Cells.Length; index++)
        {
            string heading = Header[index].Text, cell = $"{Sheet.Address(Header, index)}: {Spelling.Quote(heading)}";
            if (InputColumn.Match(heading, columns) is var (column, unit))
            {
                if (!places.TryAdd(column, (index, unit)))
                    log.Error(Origin, $"{cell} is a second column of {column.Name}, after {Spelling.Quote(Header[places[column].Index].Text)}; rename or remove one");
                else if (unit.Length > 0 && column.Dimension!.SizeOf(unit) == null)
                    log.Error(Origin, $"{cell} is not in a unit of {column.Dimension.Name}; use one of: {string.Join(", ", column.Dimension.Units.Select(known => known.Unit))}");
            }
            else if (heading.Length > 0 && !Remarks.Any(InputColumn.Fold(heading).StartsWith))
            {
                string advice = Spelling.Suggest(heading.Split('(', '[')[0], columns.Select(known => known.Name));
                log.Warn(Origin, $"{cell} is not a known column and is ignored{(advice.EndsWith('?') ? $"; {advice}" : "")}");
            }
        }

        return this;
    }

    private void Add(SheetRow row, DiagnosticLog log)
    {
        int first = Array.FindIndex(row.Cells, cell => !cell.IsBlank);
        if (first < 0 || (rows.Count == 0 && ReadUnits(row, log))) return;
        string text = row[first].Text;
        if (text.StartsWith("# ", StringComparison.Ordinal)) return;
        if (row.Cells.Count(cell => !cell.IsBlank) == 1 || text.TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "subtotal" or "sum")
            log.Warn(Sheet.OriginOf(row), $"{Sheet.Address(row, first)}: {Spelling.Quote(text)} is taken for a heading or a total, and its row is skipped");
        else if (Sheet.Name.Length == 0 && row.Cells.Length > Header.Cells.Length && row[Header.Cells.Length].Text is [>= '0' and <= '9', ..])
            log.Error(Sheet.OriginOf(row), $"{Sheet.Address(row, Header.Cells.Length)} has no heading; if a decimal comma or a name split a cell, put it in quotes");
        else rows.Add(new(this, row));
    }

    // A second row of headings that holds the units.
    private bool ReadUnits(SheetRow row, DiagnosticLog log)
    {
        var units = places.Where(pair => pair.Key.Dimension?.Units.Length > 0 && !row[pair.Value.Index].IsBlank && row[pair.Value.Index] != Header[pair.Value.Index])
            .Select(pair => (Column: pair.Key, pair.Value.Index, Before: pair.Value.Unit, Unit: InputColumn.UnitIn(row[pair.Value.Index].Text))).ToList();
        if (units.Count == 0 || units.Exists(entry => entry.Column.Dimension!.SizeOf(entry.Unit) == null)) return false;
        foreach (var (column, index, before, unit) in units)
        {
            if (before.Length > 0 && column.Dimension!.SizeOf(before) != column.Dimension.SizeOf(unit))
                log.Error(Sheet.OriginOf(row), $"{Sheet.Address(row, index)}: {Spelling.Quote(unit)} is not the unit in the heading above it; correct one");
            places[column] = (index, unit);
        }

        return true;
    }

    private void FindDecimalMark()
    {
        bool point = false, comma = false;
        int[] numeric = [.. places.Where(pair => pair.Key.Dimension != null).Select(pair => pair.Value.Index)];
        foreach (var row in rows)
        {
            foreach (int index in numeric)
            {
                var cell = row.Cells[index];

                // A mark that has been seen needs no second look.
                bool isNews = (!point && cell.Text.Contains('.', StringComparison.Ordinal)) || (!comma && cell.Text.Contains(',', StringComparison.Ordinal));
                if (!isNews || cell.Number != null || NumberText.Parse(cell.Text) is not { IsAmbiguous: false } number) continue;
                (point, comma) = (point || number.Mark == '.', comma || number.Mark == ',');
            }
        }

        DecimalMark = point == comma ? default : point ? '.' : ',';
    }
}
