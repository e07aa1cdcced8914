using FeSolver.Fem.Modes;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.IO.Results;

namespace FeSolver.IO.Modes;

/// <summary>A model file or a deck, and the modes that it asks for.</summary>
internal sealed record ModeInput(LoadedModel Loaded, ModeStep[] Steps)
{
    public bool NeedsStatics => Steps.Any(step => step.Case != null || step.Preload != null);

    public static ModeInput Read(string path, DeckPurpose purpose, LoadSettings settings)
    {
        if (!ModelLoader.IsYaml(path)) return OfDeck(path, purpose, settings, DeckUnits.Unstated);
        var root = YamlFile.Read(path);
        if (root["deck"] != null) return OfDeck(DeckCheckFile.PathOfDeck(root), purpose, settings, DeckCheckFile.UnitsOf(root) ?? DeckUnits.Unstated, path);

        var file = ModelLoader.ReadShip(root, settings);
        if (purpose == DeckPurpose.Buckling)
        {
            var meshed = ModelLoader.Mesh(file, settings);
            if (meshed.Model.Cases.Length == 0) throw new InputException(SourceFiles.Of(path), "the model has no load case to buckle under; add one");
            return new(meshed, ModeStep.ForEachCase(meshed.Model));
        }

        // Only a load case carries the supports, and the model's own would be loaded for nothing.
        var loaded = ModelLoader.Mesh(file with { Model = file.Model with { Cases = [new("free vibration", [], SourceFiles.Of(path))] } }, settings);
        var unloaded = loaded.Model.Cases[0];
        return new(loaded, [new(unloaded.Id, unloaded.Name, unloaded.Restraints, new(ModeRange.UsualVibration), unloaded.Origin)]);
    }

    /// <summary>The same with so many modes in each step, whatever the upper end of its range.</summary>
    public ModeInput WithCount(int? count) => count is not { } given ? this
        : this with { Steps = Array.ConvertAll(Steps, step => step with { Range = new(given) { From = step.Range.From } }) };

    private static ModeInput OfDeck(string path, DeckPurpose purpose, LoadSettings settings, DeckUnits units, params string[] namedIn)
    {
        var deck = ModelLoader.ReadDeck(path, settings, purpose);
        return new(ModelLoader.FromDeck(deck, units, namedIn), deck.Steps);
    }
}
