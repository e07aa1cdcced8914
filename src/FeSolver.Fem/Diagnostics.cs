namespace FeSolver.Fem;

/// <summary>Where an item came from. Only the reader that made the tag knows what it means; default is nowhere.</summary>
internal readonly record struct Origin(int Source, int Line);

/// <summary>An error or a warning, worded "what is wrong; what to do".</summary>
internal sealed record Diagnostic(Origin Origin, string Message);

/// <summary>The input is wrong. Carries every fault found, so that they can be mended together.</summary>
internal sealed class InputException(IReadOnlyList<Diagnostic> errors) : Exception(string.Join('\n', errors.Select(error => error.Message)))
{
    public InputException(Origin origin, string message)
        : this([new Diagnostic(origin, message)])
    {
    }

    public IReadOnlyList<Diagnostic> Errors { get; } = errors;
}

/// <summary>The input is well formed but cannot be solved: a mechanism, or too little memory or disk.</summary>
internal sealed class UnsolvableException(Origin origin, string message) : Exception(message)
{
    public Origin Origin { get; } = origin;
}

/// <summary>Collects errors and warnings, from any thread.</summary>
internal sealed class DiagnosticLog
{
    /// <summary>Past this many errors the rest are only counted.</summary>
    public const int MaxErrors = 200;

    private readonly Lock gate = new();
    private readonly List<Diagnostic> errors = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly HashSet<Diagnostic> seen = [];
    private int unlisted;

    public IReadOnlyList<Diagnostic> Warnings
    {
        get { lock (gate) return [.. warnings]; }
    }

    public bool HasErrors
    {
        get { lock (gate) return errors.Count > 0; }
    }

    public void Error(Origin origin, string message)
    {
        lock (gate)
        {
            if (errors.Count == MaxErrors) unlisted++;
            else if (seen.Add(new(origin, message))) errors.Add(new(origin, message));
        }
    }

    public void Warn(Origin origin, string message)
    {
        lock (gate)
        {
            if (seen.Add(new(origin, message))) warnings.Add(new(origin, message));
        }
    }

    /// <summary>Runs one step of reading and keeps its errors, so that the next step can add its own.</summary>
    public void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (InputException failure)
        {
            foreach (var error in failure.Errors) Error(error.Origin, error.Message);
        }
    }

    /// <exception cref="InputException">Any error has been logged.</exception>
    public void ThrowIfErrors()
    {
        lock (gate)
        {
            if (errors.Count == 0) return;
            var listed = errors.OrderBy(error => error.Origin.Source).ThenBy(error => error.Origin.Line).ToList();
            if (unlisted > 0) listed.Add(new(default, $"{unlisted} more errors are not listed; mend these first"));
            throw new InputException(listed);
        }
    }
}
