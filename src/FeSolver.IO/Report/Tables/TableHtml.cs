using System.Text.Json.Nodes;
using FeSolver.IO.Report.Html;
using FeSolver.IO.Results;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Report.Tables;

/// <summary>A table's first rows as plain HTML, which prints and needs no script, and all of them packed for Viewer/table.js.</summary>
internal static class TableHtml
{
    private const int MostPrintedWhole = 200, PrintedOfLonger = 40, MostKeptTogether = 8, ShortText = 16, MostAcrossPage = 14;

    /// <param name="isFolded">Its rows are drawn only when the reader asks for them.</param>
    public static string Of(ResultTable table, RowPlaces places, bool isFolded = false)
    {
        int count = table.Rows.Count, written = isFolded ? 0 : count <= MostPrintedWhole ? count : Math.Max(PrintedOfLonger, LeadingFailures(table));
        if (count == 0) return new Markup().Add($"<p>{table.Title}: none.</p>\n").ToString();
        var columns = ColumnsOf(table, places);
        var shown = columns.FindAll(column => column.Kind != ColumnKind.Note && !column.IsHidden);
        string width = shown.Count switch { > 11 => "dense", > 7 => "wide", _ => "" }, height = count <= MostKeptTogether ? "brief" : "";
        var html = new Markup()
            .Add($"""<div class="table {width} {height}" data-name="{table.Name}" data-rows="{count}">""")
            .Add($"""<div class="caption"><span>{table.Title}</span></div><div class="scroll"><table><thead><tr>""");
        foreach (var column in shown) html.Add($"""<th class="{Spelling.Of(column.Kind)}">{HeadingOf(column.Name)}</th>""");
        html.Raw("</tr></thead>\n");
        for (int row = 0; row < written; row++) AddRow(html, columns, shown, row);
        html.Raw("</table></div>");
        if (written < count) html.Add($"""<p class="rest">The first {written} of {count:N0} rows. In a browser, the report shows them all.</p>""");
        return html.Raw(PageAssets.Data(new JsonArray([.. columns.Select(column => column.ToJson())]))).Raw("</div>\n").ToString();
    }

    private static string HeadingOf(string column) => string.Join(' ', column.Split('_', ' ').Select(word => word switch
    {
        "fe" => "FE",
        "cog" => "CoG",
        "mm2" or "cm2" or "m2" => $"{word[..^1]}²",
        "mm3" or "cm3" or "m3" => $"{word[..^1]}³",
        "mm4" or "cm4" or "m4" => $"{word[..^1]}⁴",
        _ => word,
    }));

    private static int LeadingFailures(ResultTable table) =>
        Array.IndexOf(table.Columns, "verdict") is >= 0 and var verdict
            ? table.Rows.Take(MostPrintedWhole).TakeWhile(row => row[verdict] is "fail").Count() : 0;

    private static List<TableColumn> ColumnsOf(ResultTable table, RowPlaces places)
    {
        var columns = table.Columns.Select((_, column) => TableColumn.Of(table, column)).Where(column => !column.IsBlank).ToList();

        // A coordinate on a plane of symmetry comes out as round-off.
        var coordinates = columns.FindAll(column => column.Name is "x" or "y" or "z" || column.Name.StartsWith("cog", StringComparison.Ordinal));
        double floor = 1e-9 * coordinates.Select(column => column.Largest).DefaultIfEmpty().Max();
        coordinates.ForEach(column => column.Floor = floor);

        // Where the page is too narrow for all, an item's name says well enough where it is.
        bool isOfWholeItems = table.Columns.Contains("item") && !table.Columns.Intersect(["element", "verdict"]).Any();
        if (isOfWholeItems && columns.Count > MostAcrossPage) coordinates.ForEach(column => column.IsHidden = true);

        // An item's name mostly starts with its part's, and then the part would only take room.
        if ((columns.Find(column => column.Name == "part"), columns.Find(column => column.Name == "item")) is ({ } part, { } item))
            part.IsHidden = Enumerable.Range(0, table.Rows.Count)
                .Count(row => item.TextAt(row).StartsWith(part.TextAt(row), StringComparison.Ordinal)) > 0.75 * table.Rows.Count;
        if (places.Of(table) is { } at) columns.AddRange("xyz".Select((name, axis) => TableColumn.Hidden($"{name}", at.Length, row => at[row]?[axis])));
        return columns;
    }

    private static void AddRow(Markup html, List<TableColumn> columns, List<TableColumn> shown, int row)
    {
        html.Add($"""<tbody data-row="{row}"><tr>""");
        foreach (var column in shown)
        {
            string text = column.TextAt(row);
            html.Add(column.Kind switch
            {
                ColumnKind.Verdict => (FormattableString)$"""<td class="verdict"><span data-verdict="{text}">{text}</span></td>""",
                ColumnKind.Usage when column.NumberAt(row) is var usage and not double.NaN =>
                    $"""<td class="usage{(CheckRow.Fails(usage) ? " over" : "")}" style="--usage:{Math.Clamp(usage, 0, 1):0.##}">{text}</td>""",
                ColumnKind.Text when text.Length <= ShortText => $"""<td class="text short">{text}</td>""",
                _ => $"""<td class="{Spelling.Of(column.Kind)}">{text}</td>""",
            });
        }

        string note = string.Join("; ",
            columns.Where(column => column.Kind == ColumnKind.Note).Select(column => column.TextAt(row)).Where(text => text.Length > 0));
        if (note.Length > 0) html.Add($"""</tr><tr><td class="note" colspan="{shown.Count}">{note}</td>""");
        html.Raw("</tr></tbody>\n");
    }
}
