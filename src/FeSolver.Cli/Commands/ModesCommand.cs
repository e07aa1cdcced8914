using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.IO.Modes;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.Ship.Wording;

namespace FeSolver.Cli.Commands;

internal sealed class ModesCommand : EigenCommand
{
    private readonly Option<MassKind?> mass =
        Flags.Parsed<MassKind?>("--mass", "lumped|consistent", "How to spread the mass (default: the deck's, or lumped)", text => ParseMass(text));

    public ModesCommand()
        : base("modes", "Find a model's lowest natural frequencies, and their shapes.",
            $"Modes to find (default: the deck's, or {ModeRange.UsualVibration})") =>
        Accept(mass);

    public override ExitStatus Run(Job job)
    {
        var input = ModeInput.Read(job.Input, DeckPurpose.Vibration, job.LoadSettings);
        if (job.Get(mass) is { } kind) input = input with { Steps = Array.ConvertAll(input.Steps, step => step with { Mass = kind }) };
        return Run(job, input, "subcase", "mode", "frequency", "part", "direction", "x", "y", "z", "strained_part", "note");
    }

    private static MassKind ParseMass(string text) => text.ToLowerInvariant() switch
    {
        "lumped" => MassKind.Lumped,
        "consistent" => MassKind.Consistent,
        _ => throw new InputException(default, $"{Spelling.Quote(text)} is not lumped or consistent"),
    };
}
