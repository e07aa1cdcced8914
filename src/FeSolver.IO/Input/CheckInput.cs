using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Grillage;

namespace FeSolver.IO.Input;

/// <summary>What <c>check</c> is given: a model, or a deck with its parts named.</summary>
internal sealed record CheckInput(Criteria Criteria, InputFiles Files)
{
    /// <summary>Null for a deck.</summary>
    public ShipModel? Model { get; init; }

    /// <summary>Null for a model.</summary>
    public CheckSubject? Deck { get; init; }

    public DeckUnits Units { get; init; } = DeckUnits.Millimetres;

    public FrameTable? Frames { get; init; }

    /// <summary>Reads a model file, or a check file and the deck that it names.</summary>
    public static CheckInput Read(string path, LoadSettings settings)
    {
        ModelLoader.RefuseDrawing(path);
        if (!ModelLoader.IsYaml(path)) throw DeckCheckFile.Advice(path);
        var root = YamlFile.Read(path);
        if (root["deck"] != null || root["parts"] != null) return DeckCheckFile.Read(root, settings);

        CheckSettingsReader.RequireRules(root, settings.Log);
        var checks = CheckSettingsReader.Read(root, settings.Log);
        var file = ModelLoader.ReadShip(root, settings);
        return Of(file, new(file.Rules, checks) { Grillage = GrillageOf(file, settings.Log), Vibration = VibrationReader.Read(root, file.Model, settings.Log) });
    }

    public static CheckInput Of(ShipFile file, Criteria criteria) => new(criteria, file.Input) { Model = file.Model, Frames = file.Model.Frames };

    // The grillages are a cross-check, so a fault in their settings does not stop the verdict.
    private static GrillageSettings? GrillageOf(ShipFile file, DiagnosticLog log)
    {
        try
        {
            return GrillageReader.Read(file.Root, file.Model, new());
        }
        catch (InputException faults)
        {
            foreach (var (origin, message) in faults.Errors) log.Warn(origin, $"no grillage is solved: {message}");
            return null;
        }
    }
}
