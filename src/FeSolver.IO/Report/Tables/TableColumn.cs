using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Report.Tables;

/// <summary>How a column is shown. A note stands on a line of its own, under its row.</summary>
internal enum ColumnKind { Text, Whole, Number, Usage, Verdict, Note }

/// <summary>A table's column as its distinct values, and each row's index among them or -1 for a blank.</summary>
internal sealed class TableColumn
{
    private const int ColumnsBesideNote = 8;

    private readonly int[] codes;
    private readonly List<string> words = [];
    private readonly List<double> numbers = [];

    private TableColumn(string name, ColumnKind kind, int rows, Func<int, object?> cellAt)
    {
        (Name, Kind, codes) = (name, kind, new int[rows]);
        Dictionary<string, int> knownWords = [];
        Dictionary<double, int> knownNumbers = [];
        for (int row = 0; row < rows; row++)
        {
            codes[row] = cellAt(row) switch
            {
                null or "" or double.NaN => -1,
                string word => IndexOf(word, knownWords, words),
                var cell when HoldsText =>
                    IndexOf(cell is double number ? Figures.Of(number) : Convert.ToString(cell, CultureInfo.InvariantCulture)!, knownWords, words),
                var cell => IndexOf(Convert.ToDouble(cell, CultureInfo.InvariantCulture), knownNumbers, numbers),
            };
        }
    }

    public string Name { get; }

    public ColumnKind Kind { get; }

    /// <summary>Kept for the view and the filter alone.</summary>
    public bool IsHidden { get; set; }

    public bool IsBlank => words.Count + numbers.Count == 0;

    /// <summary>Numbers smaller than this are round-off, and are shown as 0.</summary>
    public double Floor { get; set; }

    public double Largest => numbers.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();

    private bool HoldsText => Kind is ColumnKind.Text or ColumnKind.Verdict or ColumnKind.Note;

    public static TableColumn Of(ResultTable table, int column)
    {
        string name = table.Columns[column];
        var kind = table.Rows.Any(row => row[column] is string { Length: > 0 })
            ? name == "verdict" ? ColumnKind.Verdict
                : name is "note" or "cause" or "formula" && table.Columns.Length > ColumnsBesideNote ? ColumnKind.Note : ColumnKind.Text
            : name.Split('_', ' ') is [.., "usage"] or ["usage", "before" or "after"] ? ColumnKind.Usage
            : table.Rows.All(row => row[column] is not double) ? ColumnKind.Whole : ColumnKind.Number;
        bool holdsKeys = name is "quantity" or "against";
        return new(name, kind, table.Rows.Count, row => holdsKeys && table.Rows[row][column] is string key ? key.Replace('_', ' ') : table.Rows[row][column]);
    }

    public static TableColumn Hidden(string name, int rows, Func<int, object?> cellAt) => new(name, ColumnKind.Number, rows, cellAt) { IsHidden = true };

    public double NumberAt(int row) => codes[row] < 0 ? double.NaN : numbers[codes[row]];

    public string TextAt(int row) => codes[row] < 0 ? "" : Kind switch
    {
        _ when HoldsText => words[codes[row]],
        ColumnKind.Whole => NumberAt(row).ToString(CultureInfo.InvariantCulture),
        ColumnKind.Usage => Figures.Usage(NumberAt(row)),
        _ => Figures.Of(Math.Abs(NumberAt(row)) < Floor ? 0 : NumberAt(row)),
    };

    /// <summary>Numbers keep all of their bits.</summary>
    public JsonObject ToJson() => new()
    {
        ["name"] = Name,
        ["kind"] = IsHidden ? "hidden" : Spelling.Of(Kind),
        ["floor"] = Floor,
        ["words"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]),
        ["numbers"] = Convert.ToBase64String(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(numbers))),
        ["codes"] = PackedIntegers.Of(codes),
    };

    private static int IndexOf<T>(T value, Dictionary<T, int> known, List<T> distinct)
        where T : notnull
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, value, out bool exists);
        if (exists) return index;
        distinct.Add(value);
        return index = distinct.Count - 1;
    }
}
