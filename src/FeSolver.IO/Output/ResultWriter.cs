using FeSolver.IO.Report;
using FeSolver.IO.Results;
using FeSolver.Ship;

namespace FeSolver.IO.Output;

/// <summary>Writes the chosen outputs of a run, all or none.</summary>
internal static class ResultWriter
{
    /// <param name="settings">The options that change the answer, so that results made with others are not left in the folder.</param>
    public static void Write(string path, RunResults run, Outputs outputs, string settings, PhaseClock clock, ParallelOptions parallel)
    {
        double start = clock.Total;
        using var folder = new ResultFolder(path, run.Input);
        foreach (var (name, write) in run.Products) folder.Add(name, write, isProduct: true);

        // A workbook is one compressed stream, so it is written beside the rest.
        Parallel.Invoke(parallel, WriteWorkbook, WriteTheRest);
        clock.Add("write", clock.Total - start);
        if (outputs.HasFlag(Outputs.Summary)) folder.Add("summary.json", stream => SummaryJson.Write(stream, run, clock));
        parallel.CancellationToken.ThrowIfCancellationRequested();
        folder.Commit($"{run.Input.Hash} {settings}");

        void WriteWorkbook()
        {
            if (outputs.HasFlag(Outputs.Xlsx))
                folder.Add("results.xlsx", stream => WorkbookWriter.Write(stream, ResultSheets.Of(run), cancellation: parallel.CancellationToken));
        }

        void WriteTheRest()
        {
            if (outputs.HasFlag(Outputs.Csv))
            {
                if (run.Solution != null) new SolutionCsv(run.Solution, folder, parallel).Write();
                foreach (var table in run.Tables) folder.Add($"{table.Name}.csv", stream => CsvRows.WriteTable(stream, table));
            }

            if (outputs.HasFlag(Outputs.Vtu) && run.Model != null) folder.Add("results.vtu", stream => VtuWriter.Write(stream, run));
            if (outputs.HasFlag(Outputs.Report)) ReportWriter.Write(folder, run, parallel);
            if (outputs.HasFlag(Outputs.F06) && run.Solution != null)
                folder.Add("results.f06", stream => F06Writer.Write(stream, run.Solution, parallel.CancellationToken));
        }
    }
}
