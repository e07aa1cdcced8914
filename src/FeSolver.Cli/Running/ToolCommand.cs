using System.CommandLine;

namespace FeSolver.Cli.Running;

/// <summary>A command that works on one named file.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, string inputName, string inputDescription)
        : base(name, description)
    {
        Input = new(inputName) { Description = inputDescription };

        // Otherwise a mistyped flag would be taken for the file's name.
        Input.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', '-', ..] and var flag }]) result.AddError($"Unrecognized option '{flag}'");
        });
        Add(Input);
    }

    public Argument<string> Input { get; }

    public Flags Flags { get; } = new();

    public abstract ExitStatus Run(Job job);

    protected void Accept(params Option[] options)
    {
        foreach (var option in options) Add(option);
    }
}
