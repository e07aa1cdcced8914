using System.CommandLine;
using FeSolver.Cli.Commands;
using FeSolver.Cli.Running;
using FeSolver.Sparse.Petsc;

namespace FeSolver.Cli;

/// <summary>The command line: parses it and runs the command that it names.</summary>
internal static class App
{
    private static ToolCommand[] Commands() =>
    [
        new CheckCommand(),
        new SolveCommand(),
        new BuckleCommand(),
        new ModesCommand(),
        new MeshCommand(),
        new ScantlingsCommand(),
        new GrillageCommand(),
        new PanelsCommand(),
        new OptimizeCommand(),
        new LayoutCommand(),
        new MidshipCommand(),
        new NewCommand(),
    ];

    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        var (ours, petscOptions) = ClusterRun.SplitOptions(arguments);
        var root = new Command("fesolver", "Solves shell and beam models of ship structures and checks them against class rules.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        foreach (var command in Commands())
        {
            command.SetAction(parsed => (int)Execute(command, parsed, petscOptions, terminal, cancellation));
            root.Add(command);
        }

        var result = root.Parse(ours, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (result.Errors.Count == 0 || result.Action is not System.CommandLine.Invocation.ParseErrorAction)
            return result.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });

        if (arguments.Length == 0) root.Parse("--help").Invoke(new InvocationConfiguration { Output = terminal.Error });
        foreach (var error in result.Errors) terminal.Error.WriteLine($"fesolver: {error.Message.TrimEnd('.')}; see 'fesolver --help'");
        return (int)ExitStatus.BadInput;
    }

    private static ExitStatus Execute(ToolCommand command, ParseResult parsed, string[] petscOptions, Terminal terminal, CancellationToken cancellation)
    {
        Cluster? cluster = null;
        Job? job = null;
        Exception? failure = null;
        ExitStatus status;
        using var message = new StringWriter();
        try
        {
            if (parsed.GetResult(command.Flags.Solver)?.GetValueOrDefault<SolverKind>() == SolverKind.Petsc) cluster = new(petscOptions);
            job = new Job(command, parsed, cluster?.Rank > 0 ? new(TextWriter.Null, TextWriter.Null) : terminal, cluster, cancellation);
            status = command.Run(job);
        }
        catch (Exception caught)
        {
            terminal.EndProgress();
            job?.PrintWarnings();
            status = Failures.Report(failure = caught, parsed.GetValue(command.Input) ?? "fesolver", message);
        }

        void Report() => terminal.Error.Write(message);
        if (cluster != null) return ClusterRun.End(cluster, status, failure, Report);
        Report();
        return status;
    }
}
