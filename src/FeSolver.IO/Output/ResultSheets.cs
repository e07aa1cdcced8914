using FeSolver.IO.Results;

namespace FeSolver.IO.Output;

/// <summary>The sheets of results.xlsx: what was run and how it came out, then each table. Fields over nodes and elements stay in their CSV files.</summary>
internal static class ResultSheets
{
    public static ResultTable[] Of(RunResults run)
    {
        List<object?[]> about = [["title", run.Title], ["command", run.Command], .. run.Input.Paths.Select(path => new object?[] { "input", Path.GetFileName(path) })];
        if (run.Tally != null) about.Add(["verdict", run.Tally.ToString()]);
        about.AddRange(run.Warnings.Select(warning => new object?[] { "warning", warning }));
        ResultTable[] cases = run.Solution == null ? [] : [CaseTable.Of(run.Solution, run.Units)];
        return [new("summary", "Summary", ["entry", "value"], about), .. cases.Where(table => run.Tables.All(own => own.Name != table.Name)), .. run.Tables];
    }
}
