using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Tables;

/// <summary>A row of a <see cref="InputTable"/>. Reading a cell wrongly throws an <see cref="InputException"/> that names it.</summary>
internal sealed record InputRow(InputTable Table, SheetRow Cells)
{
    public Origin Origin => Table.Sheet.OriginOf(Cells);

    /// <summary>Null if the cell is blank or the table lacks the column.</summary>
    public string? Text(InputColumn column) => Table.PlaceOf(column) is var (index, _) && Cells[index] is { IsBlank: false } cell ? cell.Text : null;

    /// <summary>In N, mm, MPa and tonne; null if the cell is blank or the table lacks the column.</summary>
    public double? Number(InputColumn column)
    {
        if (Table.PlaceOf(column) is not var (index, headingUnit) || Cells[index] is not { IsBlank: false } cell) return null;
        var dimension = column.Dimension!;
        var number = cell.Number is { } typed ? new(typed, default, false, "") : NumberText.Parse(cell.Text) ?? throw Fault(column, "is not a number; correct it");
        string unit = number.Unit.Length > 0 ? number.Unit : headingUnit;
        double size = (unit.Length > 0 ? Table.SizeOf(dimension, unit) : number.Value == 0 ? 1 : column.NeedsUnit ? null : dimension.BareUnit)
            ?? throw Fault(column, UnitFault(column, unit));

        double value = number.Value * size;
        bool IsCredible(double candidate) => candidate >= column.Range.Least && candidate <= column.Range.Most && Math.Abs(candidate) <= Quantity.Largest;
        if (number.IsAmbiguous && number.Mark != Table.DecimalMark)
        {
            // The table's other numbers tell what the mark is. Without them a point is a decimal point if it can be, and a comma if it must be.
            double grouped = Math.Round(number.Value * 1000);
            if (Table.DecimalMark != default) value = grouped * size;
            else if (IsCredible(grouped * size) && (number.Mark == ',' || !IsCredible(value)))
                throw Fault(column, FormattableString.Invariant($"could mean {grouped} or {number.Value}; write the one that you mean"));
        }

        if (IsCredible(value)) return value;
        double shown = dimension.SizeOf(column.Unit) ?? 1;
        string suffix = column.Unit.Length > 0 ? " " + column.Unit : "", bare = unit.Length == 0 && dimension == Dimension.Length ? "a bare length is in mm, so " : "";
        throw Fault(column, FormattableString.Invariant(
            $"reads as {value / shown:G10}{suffix}, outside {column.Range.Least / shown:G6} to {column.Range.Most / shown:G6}{suffix}; {bare}check its unit and its decimal mark"));
    }

    public double Required(InputColumn column) => Number(column) ?? throw Missing(column);

    /// <summary>The choice that the cell names; null if it is blank.</summary>
    public T? OneOf<T>(InputColumn column, Choices<T> choices)
        where T : struct => Text(column) is not { } text ? null : choices.Find(text) ?? throw Fault(column, $"is not known; {choices.Suggest(text)}");

    /// <summary>An error reading "cell C7 (span): 'its text' message".</summary>
    public InputException Fault(InputColumn column, string message) => new(Origin, $"{Address(column)}: {Spelling.Quote(Text(column) ?? "")} {message}");

    /// <summary>A column that the table lacks is one error, at its heading, however many rows need it.</summary>
    public InputException Missing(InputColumn column) => Table.Has(column)
        ? new(Origin, $"{Address(column)} is blank; fill it in")
        : new(Table.Origin, $"the table{(Table.Sheet.Name.Length > 0 ? $" on sheet {Spelling.Quote(Table.Sheet.Name)}" : "")} has no column '{column.Name}'; add it");

    /// <summary>"cell C7 (span)".</summary>
    public string Address(InputColumn column) => $"{Table.Sheet.Address(Cells, Table.PlaceOf(column)!.Value.Index)} ({column.Name})";

    private static string UnitFault(InputColumn column, string unit) =>
        column.Dimension!.Units.Length == 0 ? "is not a plain number; write it like '1.5'"
        : unit.Length == 0 ? $"has no unit; give one in the cell or in the heading, as in '{column.Name} ({column.Unit})'"
        : $"is not in a unit of {column.Dimension.Name}; use one of: {string.Join(", ", column.Dimension.Units.Select(known => known.Unit))}";
}

/// <summary>The words that a cell may hold. Case, spaces and punctuation do not count.</summary>
internal sealed class Choices<T>(IReadOnlyList<(string Word, T Value)> usual, params (string Word, T Value)[] others)
    where T : struct
{
    private readonly Dictionary<string, T> values = usual.Concat(others)
        .SelectMany(choice => new[] { choice, (Word: InputColumn.Fold(choice.Word), choice.Value) }).Distinct().ToDictionary();

    public T? Find(string text) => values.TryGetValue(text, out var value) || values.TryGetValue(InputColumn.Fold(text), out value) ? value : null;

    public string Suggest(string text) => Spelling.Suggest(text, usual.Select(choice => choice.Word));
}
