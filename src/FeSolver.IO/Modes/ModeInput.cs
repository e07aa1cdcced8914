using FeSolver.Fem.Modes;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Nastran;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.IO.Results;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Vibration;

namespace FeSolver.IO.Modes;

/// <summary>A model file or a deck, and the modes that it asks for.</summary>
internal sealed record ModeInput(LoadedModel Loaded, ModeStep[] Steps)
{
    /// <summary>The model with the outfit of the file's <c>vibration</c> key; null if it gives none.</summary>
    public FeModel? Outfitted { get; init; }

    public bool NeedsStatics => Steps.Any(step => step.Case != null || step.Preload != null);

    public static ModeInput Read(string path, DeckPurpose purpose, LoadSettings settings)
    {
        if (!ModelLoader.IsYaml(path)) return Of(ModelLoader.ReadDeck(path, settings, purpose), DeckUnits.Unstated);
        var root = YamlFile.Read(path);
        if (root["deck"] != null) return OfCheckFile(root, path, purpose, settings);

        var file = ModelLoader.ReadShip(root, settings);
        if (purpose == DeckPurpose.Buckling)
        {
            var meshed = ModelLoader.Mesh(file, settings);
            if (meshed.Model.Cases.Length == 0) throw new InputException(SourceFiles.Of(path), "the model has no load case to buckle under; add one");
            return new(meshed, ModeStep.ForEachCase(meshed.Model));
        }

        var outfit = VibrationReader.Read(root, file.Model, settings.Log)?.Outfit;

        // Only a load case carries the supports, and the model's own would be loaded for nothing.
        var loaded = ModelLoader.Mesh(file with { Model = file.Model with { Cases = [new("free vibration", [], SourceFiles.Of(path))] } }, settings);
        var unloaded = loaded.Model.Cases[0];
        return new(loaded, [new(unloaded.Id, unloaded.Name, unloaded.Restraints, new(ModeRange.UsualVibration), unloaded.Origin)])
        {
            Outfitted = outfit is [_, ..] ? Outfit.On(Coverage.Of(ModelItems.Of(loaded.Mesh!, settings.Parallel)), outfit) : null,
        };
    }

    /// <summary>The same with so many modes in each step, whatever the upper end of its range.</summary>
    public ModeInput WithCount(int? count) => count is not { } given ? this
        : this with { Steps = Array.ConvertAll(Steps, step => step with { Range = new(given) { From = step.Range.From } }) };

    private static ModeInput Of(Deck deck, DeckUnits units, params string[] namedIn) => new(ModelLoader.FromDeck(deck, units, namedIn), deck.Steps);

    private static ModeInput OfCheckFile(YamlValue root, string path, DeckPurpose purpose, LoadSettings settings)
    {
        var units = DeckCheckFile.UnitsOf(root);
        var deck = ModelLoader.ReadDeck(DeckCheckFile.PathOfDeck(root), settings, purpose);
        var input = Of(deck, units ?? DeckUnits.Unstated, path);
        if (purpose != DeckPurpose.Vibration || root["vibration"]?["outfit"] is not { Items.Count: > 0 } outfit) return input;
        if (units == null) throw outfit.Error("needs the deck's 'units'; say whether it is in N-mm or N-m");

        var mesh = new MeshTopology(deck.Model);
        var parts = new DeckPartReader(root, settings.Log).Resolve(deck, mesh, units).Where(part => part.Role == Role.Plating);
        PlatedPart[] plating = [.. parts.Select(part => new PlatedPart(part.Name, part.Place.Location, Array.FindAll(part.Elements, mesh.IsShell)))];
        var vibration = VibrationReader.Read(root, plating.Select(part => part.Name), Coordinates.Of(root).Frames, settings.Log)!;
        return input with { Outfitted = Outfit.On(new(mesh, plating, units.Millimetre), vibration.Outfit) };
    }
}
