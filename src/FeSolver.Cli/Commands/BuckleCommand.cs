using FeSolver.Cli.Running;
using FeSolver.Fem.Modes;
using FeSolver.IO.Modes;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.Cli.Commands;

internal sealed class BuckleCommand() : EigenCommand(
    "buckle",
    "Find the factors on each case's loads at which a model buckles, and their shapes.",
    $"Modes for each case (default: the deck's, or {ModeRange.UsualBuckling})")
{
    public override ExitStatus Run(Job job) => Run(job, ModeInput.Read(job.Input, DeckPurpose.Buckling, job.LoadSettings),
        "case", "name", "subcase", "mode", "factor", "part", "direction", "x", "y", "z", "strained_part");
}
