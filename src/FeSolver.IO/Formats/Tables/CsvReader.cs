using System.Text;

namespace FeSolver.IO.Formats.Tables;

/// <summary>
/// Splits delimited text as a spreadsheet does. A quote counts only at the start of a cell: the strict parsers
/// take the inch mark in a name for one, and swallow the rows that follow.
/// </summary>
internal static class CsvReader
{
    private const int SampleLength = 1 << 15;

    public static Sheet Read(string text, int source)
    {
        text = text.TrimEnd('\0');
        if (text.AsSpan().Count('\0') > 1 + text.Length / 500)
            throw new InputException(new(source, 0), "the file is not text; save it as CSV or as an Excel workbook");
        bool isDeclared = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 5 && text[5] is '\r' or '\n';
        char separator = isDeclared ? text[4] : "\t;,|".MaxBy(candidate => Score(text[..Math.Min(text.Length, SampleLength)], candidate));

        List<SheetRow> rows = [];
        List<Cell> cells = [];
        int cellCount = 0;
        for (int at = 0, line = 1, number = isDeclared ? 0 : 1; at < text.Length; number++)
        {
            var origin = new Origin(source, line);
            if (!ReadRow(text, separator, ref at, ref line, cells)) throw new InputException(origin, "a quote opens a cell here and is never closed; close or remove it");
            if (number > 0) TableReader.Keep(rows, cells, number, origin, ref cellCount);
        }

        return new("", source, rows);
    }

    // The wrong separator leaves the right one inside its cells. Commas are left out of that test, since they are also decimal marks.
    private static int Score(string sample, char separator)
    {
        List<Cell> cells = [];
        int score = 0;
        for (int at = 0, line = 1; at < sample.Length && ReadRow(sample, separator, ref at, ref line, cells);)
        {
            if (cells.Count > 1) score += cells.Count(cell => cell.Text.Length > 0 && !cell.Text.AsSpan().ContainsAny("\t;|"));
        }

        return score;
    }

    // False if a quote is left open.
    private static bool ReadRow(string text, char separator, ref int at, ref int line, List<Cell> cells)
    {
        cells.Clear();
        while (true)
        {
            while (at < text.Length && text[at] == ' ') at++;
            string quoted = "";
            if (at < text.Length && text[at] == '"' && !ReadQuoted(text, ref at, ref line, out quoted)) return false;
            int length = text.AsSpan(at).IndexOfAny(separator, '\r', '\n') is >= 0 and var found ? found : text.Length - at;
            if (cells.Count <= TableReader.MaxColumns || length + quoted.Length > 0) cells.Add(Cell.Of(string.Concat(quoted, text.AsSpan(at, length))));
            at += length + 1;
            if (at > text.Length || text[at - 1] != separator) break;
        }

        if (at < text.Length && text[at - 1] == '\r' && text[at] == '\n') at++;
        line++;
        return true;
    }

    private static bool ReadQuoted(string text, ref int at, ref int line, out string content)
    {
        var built = new StringBuilder();
        for (at++; text.IndexOf('"', at) is >= 0 and var close; at++)
        {
            built.Append(text, at, close - at);
            at = close + 1;
            if (at == text.Length || text[at] != '"')
            {
                content = built.ToString().ReplaceLineEndings("\n");
                line += content.AsSpan().Count('\n');
                return true;
            }

            built.Append('"');
        }

        content = "";
        return false;
    }
}
