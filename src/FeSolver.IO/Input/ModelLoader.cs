using FeSolver.IO.Formats.Dxf;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Nastran;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.IO.Results;
using FeSolver.Ship;
using FeSolver.Ship.Rules;

namespace FeSolver.IO.Input;

/// <summary>A model file as read.</summary>
internal sealed record ShipFile(YamlValue Root, ShipModel Model, IRuleSet[] Rules, InputFiles Input);

/// <summary>From a file's name to an FE model, whether it is a model file, a deck or a file that names a deck.</summary>
internal static class ModelLoader
{
    public static bool IsYaml(string path) => Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml";

    public static LoadedModel Load(string path, LoadSettings settings)
    {
        if (!IsYaml(path)) return FromDeck(ReadDeck(path, settings), DeckUnits.Unstated);
        var root = YamlFile.Read(path);
        return root["deck"] == null ? Mesh(ReadShip(root, settings), settings)
            : FromDeck(ReadDeck(DeckCheckFile.PathOfDeck(root), settings), DeckCheckFile.UnitsOf(root) ?? DeckUnits.Unstated, path);
    }

    /// <summary>A drawing has no thicknesses, supports or loads, so it is no model by itself.</summary>
    public static void RefuseDrawing(string path)
    {
        const string Advice = "name it under 'drawings' in a model file, which says what its layers are";
        string kind = Path.GetExtension(path).ToLowerInvariant();
        if (kind is ".dxf" or ".dwg")
            throw new InputException(SourceFiles.Of(path), kind == ".dwg" ? $"{DxfFormat.DwgAdvice}, and {Advice}" : $"a drawing is not a model; {Advice}");
    }

    public static Deck ReadDeck(string path, LoadSettings settings, DeckPurpose purpose = DeckPurpose.Statics)
    {
        RefuseDrawing(path);
        if (settings.MeshSize != null || settings.Members != null)
            settings.Log.Warn(SourceFiles.Of(path), "a deck is meshed already, so --mesh-size and --members do nothing");
        return settings.Step("read", () =>
            DeckReader.Read(path, purpose, settings.Log, settings.Parallel.MaxDegreeOfParallelism, settings.Parallel.CancellationToken));
    }

    /// <param name="namedIn">The file that names the deck, if one does.</param>
    public static LoadedModel FromDeck(Deck deck, DeckUnits units, params string[] namedIn) => new(deck.Model, units, new InputFiles([.. namedIn, .. deck.Files]));

    /// <param name="input">The files, if they were read before.</param>
    public static ShipFile ReadShip(YamlValue root, LoadSettings settings, InputFiles? input = null) => settings.Clock.Time("read", () =>
    {
        var log = settings.Log;
        var model = ModelReader.Read(root, log);
        var rules = RuleReader.Read(root, model.Vessel, log);
        log.ThrowIfErrors();
        model = model with { Mesh = model.Mesh with { Size = settings.MeshSize ?? model.Mesh.Size, Members = settings.Members ?? model.Mesh.Members } };
        return new ShipFile(root, model, rules, input ?? new InputFiles([SourceFiles.NameOf(root.Origin), .. DrawingReader.Paths(root)]));
    });

    public static LoadedModel Mesh(ShipFile file, RunContext run)
    {
        var mesh = ShipCheck.Mesh(ShipCheck.Build(file.Model with { IsAsWritten = true }, run), file.Rules, run).Mesh;
        return new(mesh.Model, DeckUnits.Millimetres, file.Input) { Mesh = mesh };
    }
}
