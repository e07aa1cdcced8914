using System.Globalization;
using FeSolver.IO.Results;
using FeSolver.Ship.Verdicts;
using Spectre.Console;

namespace FeSolver.Cli.Running;

/// <summary>Results go to standard output; progress, warnings and errors to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool outputIsScreen = false, bool errorIsScreen = false)
{
    private const int BarWidth = 30, LongestWord = 20;

    private readonly Lock gate = new();
    private string bar = "";

    public TextWriter Out => output;

    public TextWriter Error => error;

    public bool Quiet { get; set; }

    /// <summary>A user's text without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));

    /// <summary>A number to four figures, as a reader wants it.</summary>
    public static string Figure(double value) => double.IsNaN(value) ? "" : value == 0 ? "0"
        : value.ToString(Math.Abs(value) switch { < 1e-4 or >= 1e8 => "0.###e0", >= 1000 => "0", _ => "G4" }, CultureInfo.InvariantCulture);

    public void Line(FormattableString text)
    {
        if (!Quiet) output.WriteLine(Printable(FormattableString.Invariant(text)));
    }

    public void Warn(string text)
    {
        EndProgress();
        error.WriteLine(Printable(text));
    }

    /// <summary>A line of progress that stays on the screen, or in a log.</summary>
    public void Step(string text)
    {
        if (!Quiet) Warn(text);
    }

    public void Verdict(Tally tally) => output.WriteLine($"Verdict: {tally}");

    /// <summary>Prints a table's first rows, in the named columns or all of them, and counts the rest.</summary>
    public void Table(ResultTable source, int maxRows = 20, params string[] columns)
    {
        if (Quiet || source.Rows.Count == 0) return;
        int[] shown = [.. (columns.Length > 0 ? columns : source.Columns).Select(column => Array.IndexOf(source.Columns, column))];
        var table = new Table().Border(TableBorder.Simple);
        var rows = source.Rows.Take(maxRows).ToList();
        var cells = Array.ConvertAll(shown, column => (string[])[Printable(source.Columns[column]), .. rows.Select(row => Words(row[column]))]);
        var screen = Screen();
        int[] widths = Widths(cells, screen.Profile.Width);
        screen.Profile.Width = Math.Max(screen.Profile.Width, Breadth(widths));
        for (int i = 0; i < shown.Length; i++)
        {
            bool isText = rows.Exists(row => row[shown[i]] is string { Length: > 0 });
            table.AddColumn(new TableColumn(new Text(cells[i][0])) { Alignment = isText ? Justify.Left : Justify.Right, Width = widths[i], Padding = new(0, 0, 1, 0) });
        }

        for (int row = 1; row <= rows.Count; row++) table.AddRow(cells.Select(column => Coloured(column[row])));
        Line($"\n{source.Title}");
        screen.Write(table);
        if (source.Rows.Count > maxRows) Line($"  ... and {source.Rows.Count - maxRows} more rows.\n");
    }

    /// <summary>Redraws the one progress line, on a screen only. Safe from any thread.</summary>
    public void Progress(string phase, double share)
    {
        if (Quiet || !errorIsScreen) return;
        int percent = (int)(100 * Math.Clamp(share, 0, 1)), filled = percent * BarWidth / 100;
        Redraw(FormattableString.Invariant($"{phase,-10} {new string('█', filled)}{new string('░', BarWidth - filled)} {percent,3}%"));
    }

    public void EndProgress() => Redraw("");

    private static string Words(object? value) => value is double number ? Figure(number) : Printable(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    private static int Breadth(int[] widths) => widths.Sum() + 2 * widths.Length + 1;

    // Text wraps between its words to fit the screen. A number is never split, even if the table is then too wide.
    private static int[] Widths(string[][] columns, int room)
    {
        int[] widths = Array.ConvertAll(columns, cells => cells.Max(cell => Math.Max(1, cell.GetCellWidth())));
        int[] least = Array.ConvertAll(columns, cells => cells.SelectMany(cell => cell.Split(' ')).Max(word => Math.Clamp(word.GetCellWidth(), 1, LongestWord)));
        while (Breadth(widths) > room && Enumerable.Range(0, widths.Length).MaxBy(i => widths[i] - least[i]) is var slack && widths[slack] > least[slack]) widths[slack]--;
        return widths;
    }

    private static Text Coloured(string words) => words switch
    {
        "pass" => new("pass", Color.Green),
        "fail" => new("fail", Color.Red),
        "not-checked" => new("not-checked", Color.Yellow),
        _ => new(words),
    };

    private void Redraw(string line)
    {
        lock (gate)
        {
            if (line == bar) return;
            error.Write($"\r{line.PadRight(bar.Length)}\r");
            bar = line;
        }
    }

    private IAnsiConsole Screen()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = outputIsScreen ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = outputIsScreen ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        // A file or a pipe has no edge to wrap at.
        if (!outputIsScreen) console.Profile.Width = 400;
        return console;
    }
}
