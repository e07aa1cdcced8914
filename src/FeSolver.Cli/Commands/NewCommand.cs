using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Input;

namespace FeSolver.Cli.Commands;

internal sealed class NewCommand : ToolCommand
{
    private readonly Option<bool> schema = new("--schema") { Description = $"Also write {StarterModel.SchemaName}, with which an editor completes and checks the keys" };

    public NewCommand()
        : base("new", "Write a commented model file to start from.", "NAME", "The file to write; .yaml is added") => Accept(schema, Flags.Quiet);

    public override ExitStatus Run(Job job)
    {
        string path = StarterModel.Write(job.Input, job.Get(schema));
        job.Terminal.Line($"Wrote {path}. Edit it, then run: fesolver check {(path.Contains(' ') ? $"\"{path}\"" : path)}");
        return ExitStatus.Done;
    }
}
