using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Nastran;
using FeSolver.IO.Results;
using FeSolver.Ship.Checks.Decks;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Vibration;

namespace FeSolver.IO.Input;

/// <summary>Reads a file that names a Nastran deck and says what its parts are.</summary>
internal static class DeckCheckFile
{
    /// <summary>For one who gives a bare deck to be checked.</summary>
    /// <exception cref="InputException">There is no such file.</exception>
    public static InputException Advice(string deck)
    {
        TextFile.Open(deck).Dispose();
        return new(SourceFiles.Of(deck), $$"""
            a deck does not say which rules apply or what its parts are; write a check file (.yaml) beside it, and give that to 'check':
                format: 1
                deck: {{Path.GetFileName(deck)}}
                units: N-mm
                rules: [lr-2022]
                parts:
                  - {name: deck plating, properties: [1], role: plating, location: interior-deck, material: 5083-O}
            """);
    }

    /// <exception cref="InputException">There is no such file.</exception>
    public static string PathOfDeck(YamlValue root)
    {
        var deck = root.Required("deck");
        string path = Path.Combine(Path.GetDirectoryName(SourceFiles.NameOf(root.Origin)) ?? "", deck.Text.Replace('\\', '/'));
        TextFile.Open(path, deck.Origin).Dispose();
        return path;
    }

    public static DeckUnits? UnitsOf(YamlValue root) => root["units"]?.OneOf([.. new[] { DeckUnits.Millimetres, DeckUnits.Metres }.Select(known => (known.Name, known))]);

    public static CheckInput Read(YamlValue root, LoadSettings settings)
    {
        var log = settings.Log;
        log.Attempt(() => root.Allow("format", "name", "deck", "units", "rules", "overrides", "vessel", "frames", "materials", "checks", "parts", "spans", "vibration"));
        log.Attempt(() =>
        {
            if (root["format"] is { } format && format.AsInteger() != 1) throw format.Error($"{format.Text} is not one that this version reads; it reads format 1");
        });

        DeckUnits? units = null;
        Coordinates coordinates = new(null);
        log.Attempt(() => units = UnitsOf(root) ?? throw root.Error("has no 'units'; say whether the deck is in N-mm or N-m"));
        log.Attempt(() => coordinates = Coordinates.Of(root));
        var rules = RuleReader.Read(root, VesselReader.Read(root, log), log);
        CheckSettingsReader.RequireRules(root, log);
        var checks = CheckSettingsReader.Read(root, log);
        var parts = new DeckPartReader(root, log);

        Deck? deck = null;
        log.Attempt(() => deck = ModelLoader.ReadDeck(PathOfDeck(root), settings));
        if (deck == null || units == null) log.ThrowIfErrors();

        var loaded = ModelLoader.FromDeck(deck! with { Model = deck.Model with { Title = root["name"]?.Scalar ?? deck.Model.Title } }, units!, SourceFiles.NameOf(root.Origin));
        var subject = settings.Clock.Time("check", () =>
        {
            var mesh = new MeshTopology(loaded.Model);
            var found = parts.Resolve(deck, mesh, units!);
            var spans = new DeckSpanReader(mesh, units!, coordinates, log).Read(root, found);
            log.ThrowIfErrors();
            return DeckItems.Of(mesh, found, spans, units!.Millimetre, settings.Analysis, settings.Parallel);
        });
        if (subject.Items.Where(item => item.Gap != null).Select(item => item.Name).ToList() is [_, ..] unlisted)
        {
            string names = string.Join(", ", unlisted.Take(10)) + (unlisted.Count > 10 ? $" and {unlisted.Count - 10} more" : "");
            log.Warn(root.Required("parts").Origin, $"not checked, because no part lists them: {names}");
        }

        var vibration = VibrationReader.Read(root, PlatedPart.Of(subject).Where(part => part.Shells.Length > 0).Select(part => part.Name), coordinates.Frames, log);
        return new(new(rules, checks) { Vibration = vibration }, loaded.Input) { Deck = subject, Units = loaded.Units, Frames = coordinates.Frames };
    }
}
