using System.CommandLine;
using FeSolver.Cli.Running;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Grillage;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.Ship;
using FeSolver.Ship.Grillage;
using FeSolver.Ship.Structure;

namespace FeSolver.Cli.Commands;

internal sealed class GrillageCommand : ToolCommand
{
    private readonly Option<string?> plate =
        new("--plate") { HelpName = "NAME", Description = "The plate to solve; not needed if only one has primary members" };
    private readonly Option<Switch?> shear = Switched("--shear", "Shear deformation (default: on)");
    private readonly Option<Switch?> torsion = Switched("--torsion", "Torsional stiffness (default: off)");
    private readonly Option<double?> edges = Flags.Parsed<double?>(
        "--edges", "hinged|clamped|K", "How every member's end is held; K is like 500kNm/rad (default: from the structure)", text =>
            GrillageReader.Fixity(Typed(text)));

    public GrillageCommand()
        : base("grillage", "Solve one plate's primary members as a grid of beams.", "MODEL", "A model file (.yaml)") =>
        Accept([plate, .. Flags.Common, Flags.Strict, shear, torsion, edges]);

    public override ExitStatus Run(Job job)
    {
        var root = ModelLoader.IsYaml(job.Input) ? YamlFile.Read(job.Input) : null;
        if (root == null || root["deck"] != null)
            throw new InputException(SourceFiles.Of(job.Input),
                "a grillage is made from plates and members, which a deck does not name; give a model file (.yaml)");
        var file = ModelLoader.ReadShip(root, job.LoadSettings);
        var structure = ShipCheck.Build(file.Model, job.LoadSettings);
        string name = Chosen(structure, job.Get(plate));
        var settings = GrillageReader.Read(file.Root, file.Model, job.Log).For(name);
        settings = settings with
        {
            Shear = job.Get(shear)?.IsOn ?? settings.Shear,
            Torsion = job.Get(torsion)?.IsOn ?? settings.Torsion,
            Edges = job.Get(edges) is { } fixity ? [new(Box.Everywhere, fixity)] : settings.Edges,
        };

        var grillage = job.Clock.Time("solve", () => new Grillages(structure, file.Rules, job.Log, everyRank: true).Solve(name, settings));
        foreach (string note in grillage.Notes) job.Log.Warn(grillage.Plate.Origin, $"{note}; use 'fesolver check' for the whole structure");
        if (file.Rules.Length == 0 && settings.AllowableStress == null)
            job.Log.Warn(file.Model.Origin, "no rule set is named, so nothing is judged; add 'rules', or 'allowable_stress' under 'grillage'");
        var output = new GrillageOutput(file, grillage);
        return job.Finish(output.Results(job.Command), () =>
        {
            job.Terminal.Line($"{output.Summary}");
            job.Terminal.Table(output.Cases);
            job.Terminal.Table(output.Worst, 30, "case", "rule", "item", "check", "required", "provided", "unit", "usage", "verdict", "note");
        });
    }

    private static Option<Switch?> Switched(string name, string description) =>
        Flags.Parsed<Switch?>(name, "on|off", description, text => new(GrillageReader.Switch(Typed(text))));

    private static YamlValue Typed(string text) => new("the value", default, default) { Scalar = text };

    private static string Chosen(ShipStructure structure, string? typed)
    {
        var (model, stiffened) = (structure.Model, Grillages.PlatesOf(structure));
        if (stiffened.Length == 0) throw new InputException(model.Origin, "no plate has primary members; give a group of members 'rank: primary'");
        string choices = $"give --plate with one of '{string.Join("', '", stiffened)}'";
        if (typed == null) return stiffened is [var only] ? only : throw new InputException(model.Origin, $"several plates have primary members; {choices}");
        string name = GrillageReader.PlateNamed(typed, model, model.Origin);
        return stiffened.Contains(name)
            ? name
            : throw new InputException(model.Plates.First(each => each.Name == name).Origin, $"plate '{name}' has no primary members; {choices}");
    }

    // The parser takes no word but true or false for a bool.
    private sealed record Switch(bool IsOn);
}
