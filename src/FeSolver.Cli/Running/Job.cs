using System.CommandLine;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Input;
using FeSolver.IO.Output;
using FeSolver.IO.Results;
using FeSolver.Ship;
using FeSolver.Sparse;
using FeSolver.Sparse.Petsc;

namespace FeSolver.Cli.Running;

/// <summary>One run of a command: its flags, its log and clock, and the steps that commands share.</summary>
internal sealed class Job
{
    private readonly ParseResult parsed;
    private readonly Flags flags;
    private readonly Cluster? cluster;
    private int warningsPrinted;

    /// <param name="cluster">Set when this is one of several ranks that run the same command.</param>
    public Job(ToolCommand command, ParseResult parsed, Terminal terminal, Cluster? cluster, CancellationToken cancellation)
    {
        (this.parsed, flags, this.cluster) = (parsed, command.Flags, cluster);
        (Command, Input, Terminal) = (command.Name, parsed.GetRequiredValue(command.Input), terminal);
        Folder = Get(flags.Folder) ?? $"{Path.GetFileNameWithoutExtension(Input)}-results";
        int cores = Math.Max(1, Environment.ProcessorCount / (cluster?.Size ?? 1));
        Parallel = new() { MaxDegreeOfParallelism = Get(flags.Threads) ?? cores, CancellationToken = cancellation };
        terminal.Quiet = Get(flags.Quiet);
        if (Writes && command.Options.Contains(flags.Folder)) ResultFolder.EnsureWritable(Folder);
    }

    public string Command { get; }

    /// <summary>The file that the user named.</summary>
    public string Input { get; }

    public string Folder { get; }

    public Terminal Terminal { get; }

    public DiagnosticLog Log { get; } = new();

    public PhaseClock Clock { get; } = new();

    public ParallelOptions Parallel { get; }

    public int Threads => Parallel.MaxDegreeOfParallelism;

    public CancellationToken Cancellation => Parallel.CancellationToken;

    public LoadSettings LoadSettings => new(Log, Clock, Parallel)
    {
        MeshSize = Get(flags.MeshSize),
        Members = Get(flags.Members),
        BeforeSolve = PrintWarnings,
        Analysis = new()
        {
            Solver = new SolverOptions { Threads = Threads, MaxMemory = Get(flags.MaxMemory), ScratchFolder = Get(flags.Scratch), Cancellation = Cancellation },
            Engine = cluster == null ? null : new PetscSolver(cluster),
            Progress = Terminal.Progress,
        },
    };

    private bool Writes => cluster is null or { Rank: 0 };

    /// <summary>A flag's value; its default if this command does not take it.</summary>
    public T? Get<T>(Option<T> option) => parsed.GetResult(option) == null ? default : parsed.GetValue(option);

    /// <summary>Reads the input, and meshes it if it is a model file.</summary>
    public LoadedModel Load() => ModelLoader.Load(Input, LoadSettings);

    /// <summary>The run, writing the matrix that it solves if the user asked for it.</summary>
    public RunContext Solving(InputFiles input)
    {
        var run = LoadSettings;
        return run with { Analysis = run.Analysis with { InspectMatrix = MatrixExport(input) } };
    }

    /// <summary>Writes the result files, then prints what <paramref name="show"/> adds and the verdict.</summary>
    /// <param name="variant">Names results that are not of the input as it stands, so that they are never left beside those that are.</param>
    public ExitStatus Finish(RunResults results, Action? show = null, string variant = "")
    {
        cluster?.Meet();
        if (!Writes) return ExitStatus.Done;
        Terminal.Progress("write", 0);
        results = results with { Warnings = [.. Log.Warnings.Select(SourceFiles.Describe)] };
        string settings = FormattableString.Invariant($"{Get(flags.MeshSize)} {Get(flags.Members)}{variant}");
        ResultWriter.Write(Folder, results, Get(flags.Outputs) ?? Outputs.Default, settings, Clock, Parallel);
        Terminal.EndProgress();
        PrintWarnings();
        if (!Terminal.Quiet) show?.Invoke();
        Terminal.Line($"Results are in {Folder} ({Clock.Total:0.0} s).");
        if (results.Tally is not { } tally) return ExitStatus.Done;

        Terminal.Verdict(tally);
        if (tally.Passed + tally.Failed == 0) throw new InputException(default, "nothing could be checked; the results give the reason for each item");
        return tally.Failed > 0 || (tally.NotChecked > 0 && Get(flags.Strict)) ? ExitStatus.CheckFailed : ExitStatus.Done;
    }

    public void PrintWarnings()
    {
        var warnings = Log.Warnings;
        for (; warningsPrinted < warnings.Count; warningsPrinted++)
            Terminal.Warn(SourceFiles.Describe(warnings[warningsPrinted] with { Message = $"warning: {warnings[warningsPrinted].Message}" }));
    }

    private Action<ElementPattern, IElementMatrices>? MatrixExport(InputFiles input)
    {
        if (!Writes || Get(flags.ExportMatrix) is not { } path) return null;
        if (input.Contains(path)) throw new InputException(SourceFiles.Of(path), "--export-matrix would overwrite this input; name another file");
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        bool written = false;
        return (pattern, matrices) =>
        {
            if (written) Log.Warn(default, $"the cases differ in their supports; {path} holds the first case's matrix");
            else new MatrixMarketWriter(pattern, matrices).Write(path, Parallel);
            written = true;
        };
    }
}
