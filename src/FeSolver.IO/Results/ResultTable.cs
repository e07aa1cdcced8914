namespace FeSolver.IO.Results;

/// <summary>One table of results, stated once for CSV, Excel, the report and the terminal.</summary>
/// <param name="Name">Its file's name without ".csv", and its sheet's name.</param>
/// <param name="Columns">As in the CSV file. Columns x, y and z place a row in the model, and "verdict" colours it.</param>
/// <param name="Rows">Cells are strings, ints or doubles; null and NaN are blank.</param>
internal sealed record ResultTable(string Name, string Title, string[] Columns, IReadOnlyList<object?[]> Rows) : IReportBlock;
