using System.Runtime.ExceptionServices;
using FeSolver.Sparse;

namespace FeSolver.Fem;

internal static class Loops
{
    private const int ItemsPerTask = 256;

    /// <summary>A parallel loop over many small items, such as a model's elements.</summary>
    public static void ForEach(int count, SolverOptions options, Action<int> body) => For((count + ItemsPerTask - 1) / ItemsPerTask, options, task =>
    {
        for (int item = task * ItemsPerTask; item < Math.Min(count, (task + 1) * ItemsPerTask); item++) body(item);
    });

    /// <summary>A parallel loop that fails as a plain one would: with the exception of the lowest index.</summary>
    public static void For(int count, SolverOptions options, Action<int> body)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var failures = new Exception?[count];
        Parallel.For(0, count, new() { MaxDegreeOfParallelism = Math.Max(1, options.Threads), CancellationToken = options.Cancellation }, (index, loop) =>
        {
            try
            {
                body(index);
            }
            catch (Exception failure)
            {
                failures[index] = failure;
                loop.Break();
            }
        });
        if (Array.Find(failures, failure => failure != null) is { } first) ExceptionDispatchInfo.Throw(first);
    }
}
