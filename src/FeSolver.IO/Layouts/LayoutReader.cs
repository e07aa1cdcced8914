using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Layouts;

namespace FeSolver.IO.Layouts;

/// <param name="MetalRules">None for a composite hull.</param>
internal sealed record LayoutFile(string Name, Compartment[] Compartments, IRuleSet[] MetalRules, InputFiles Input);

/// <summary>Reads the file of <c>fesolver layout</c>, which docs/layout.md describes.</summary>
internal static class LayoutReader
{
    public const int MostMembers = 40, MostItems = 100;

    public static readonly string[] Keys =
        ["format", "name", "rules", "overrides", "coefficients", "vessel", "frames", "materials", "sizing", "grillage", "plates", "compartments"];

    public static readonly string[] CompartmentKeys = ["name", "x", "transverses", "coefficients", "plates"];

    /// <exception cref="InputException">It has faults; all are listed.</exception>
    public static LayoutFile Read(string path, DiagnosticLog log)
    {
        var root = ModelLoader.IsYaml(path) ? YamlFile.Read(path) : null;
        if (root?["compartments"] == null)
            throw new InputException(SourceFiles.Of(path),
                "this is no layout file; give a .yaml file with 'plates' and 'compartments', like meshes/layout-deck.yaml");
        log.Attempt(() => root.Allow(Keys));
        log.ThrowIfErrors();

        var (reader, coordinates, plates) = (new LayoutPlateReader(root, log), Coordinates.Of(root), Named(root.Required("plates"), "plate"));
        List<Compartment> compartments = [];
        foreach (var map in Named(root.Required("compartments"), "compartment"))
            log.Attempt(() => compartments.Add(Read(map, root, plates, reader, coordinates, log)));
        log.ThrowIfErrors();
        return new(root["name"]?.Scalar ?? Path.GetFileNameWithoutExtension(path), [.. compartments], reader.MetalRules, new(path));
    }

    /// <summary>One number, or every number from the first to the second.</summary>
    public static int[] Counts(YamlValue value)
    {
        if (value.Items.Count is not (1 or 2)) throw value.Error("needs one number, or the least and the most as in [1, 5]");
        int[] ends = [.. value.Items.Select(end => end.AsInteger()).Order()];
        return ends[0] >= 0 && ends[^1] <= MostMembers
            ? [.. Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)]
            : throw value.Error($"is outside 0 to {MostMembers}; correct it");
    }

    /// <summary>A map with another's keys laid over it, at every depth.</summary>
    public static YamlValue? Merge(YamlValue? under, YamlValue? over) => under?.Mapping == null || over?.Mapping == null ? over ?? under : under with
    {
        Mapping = [.. under.Mapping.Where(entry => over[entry.Key] == null), .. over.Mapping.Select(entry => Merge(under[entry.Key], entry)!)],
    };

    public static YamlValue Without(YamlValue map, params string[] keys) =>
        map with { Mapping = [.. map.Entries.Except(keys.Select(key => map[key]).OfType<YamlValue>())] };

    // Each item under its name as its key.
    private static YamlValue[] Named(YamlValue list, string kind)
    {
        if (list.Items.Count is 0 or > MostItems) throw list.Error($"has {list.Items.Count} items; give 1 to {MostItems}");
        YamlValue[] named = [.. list.Items.Select((item, index) => item with { Key = ModelContext.NameOf(item, kind, index) })];
        return named.GroupBy(item => Spelling.Fold(item.Key)).FirstOrDefault(same => same.Count() > 1)?.Last() is { } twin
            ? throw new InputException(twin.Origin, $"the name {Spelling.Quote(twin.Key)} is used twice; give each its own")
            : named;
    }

    private static Compartment Read(YamlValue map, YamlValue root, YamlValue[] plates, LayoutPlateReader reader, Coordinates coordinates, DiagnosticLog log)
    {
        map.Allow(CompartmentKeys);
        var x = coordinates.Range(map.Required("x"), 0);
        if (x.Max - x.Min < LayoutPlateReader.Smallest) throw map.Required("x").Error("needs the places of two bulkheads; a bare length is in mm");
        int[] transverses = Counts(map.Required("transverses"));
        var changes = map["plates"]?.Allow([.. plates.Select(plate => plate.Key)]);

        List<LayoutPlate> read = [];
        foreach (var common in plates)
        {
            log.Attempt(() =>
            {
                var own = changes?[common.Key];
                if (own is { Scalar: not null } && own.OneOf(("none", true))) return;
                var (shared, changed) = (LayoutPlateReader.InFull(common), own == null ? null : LayoutPlateReader.InFull(own));
                bool hasOwnGirders = changed?["girders"] is { } girders && (girders["count"] ?? girders["at"]) != null;
                if (hasOwnGirders && shared["girders"] is { } replaced)
                    shared = shared with { Mapping = [.. Without(shared, "girders").Entries, Without(replaced, "count", "at")] };
                var coefficients = new[] { root, common, map, own }.Select(each => each?["coefficients"]).OfType<YamlValue>();
                read.Add(reader.Read(Merge(shared, changed)!, x, coefficients, transverses[^1] > 0) with { GirdersRunOn = !hasOwnGirders });
            });
        }

        return read.Count > 0 || log.HasErrors ? new(map.Key, transverses, [.. read], map.Origin) : throw map.Error("has no plates; remove it");
    }
}
