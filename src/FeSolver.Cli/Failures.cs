using FeSolver.Cli.Running;
using FeSolver.IO.Formats.Text;
using FeSolver.Sparse;
using FeSolver.Sparse.Petsc;

namespace FeSolver.Cli;

/// <summary>Turns whatever stopped a command into a message and an exit status.</summary>
internal static class Failures
{
    /// <param name="input">Named where a fault has no place of its own.</param>
    public static ExitStatus Report(Exception failure, string input, TextWriter error)
    {
        while (failure is AggregateException { InnerException: { } inner }) failure = inner;
        (ExitStatus Status, IReadOnlyList<Diagnostic> Lines) outcome = failure switch
        {
            InputException bad => (ExitStatus.BadInput, bad.Errors),
            UnsolvableException unsolvable => (ExitStatus.Unsolvable, [new(unsolvable.Origin, unsolvable.Message)]),
            SolverResourceException or PetscException => (ExitStatus.Unsolvable, [new(default, failure.Message)]),
            OperationCanceledException => (ExitStatus.Interrupted, [new(default, "interrupted; earlier results are as they were")]),
            OutOfMemoryException => (ExitStatus.Unsolvable, [new(default, "out of memory; use a coarser mesh, or a lower --max-memory")]),
            IOException or UnauthorizedAccessException =>
                (ExitStatus.Unsolvable, [new(default, $"{failure.Message.TrimEnd('.')}; free some disk space, close the file, or name another folder")]),
            _ => (ExitStatus.Unsolvable, [new(default, $"FeSolver failed ({failure.GetType().Name}: {failure.Message}); please report this with the input")]),
        };

        foreach (var line in outcome.Lines)
            error.WriteLine(Terminal.Printable(SourceFiles.Describe(line.Origin.Source == 0 ? line with { Origin = SourceFiles.Of(input) } : line)));
        if (Environment.GetEnvironmentVariable("FESOLVER_TRACE") == "1") error.WriteLine(failure);
        return outcome.Status;
    }
}
