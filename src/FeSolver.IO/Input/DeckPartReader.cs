using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Nastran;
using FeSolver.IO.Nastran.Syntax;
using FeSolver.IO.Results;
using FeSolver.Ship.Checks.Decks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Input;

/// <summary>Reads a check file's <c>parts</c>, and finds their elements by property id or name, by SET or by element id.</summary>
internal sealed partial class DeckPartReader
{
    private readonly DiagnosticLog log;
    private readonly List<(YamlValue Entry, DeckPart Part)> listed = [];

    public DeckPartReader(YamlValue root, DiagnosticLog log)
    {
        this.log = log;
        var materials = new MaterialList(root["materials"], log);
        if (root["parts"] is not { Items.Count: > 0 }) log.Error((root["parts"] ?? root).Origin, "no parts are listed; add 'parts' to say what the deck's properties are");
        foreach (var entry in root["parts"]?.Items ?? []) log.Attempt(() => listed.Add((entry, Describe(entry, materials))));
    }

    public DeckPart[] Resolve(Deck deck, MeshTopology mesh, DeckUnits units)
    {
        var sections = Enumerable.Range(0, mesh.Count).GroupBy(element => SectionOf(mesh, element)).Select(group => group.ToArray()).ToArray();
        var owners = new string?[mesh.Count];
        return [.. listed.Select(pair =>
        {
            var (entry, part) = pair;
            var chosen = new List<int>();
            void Take(YamlValue value, Func<IEnumerable<int>> select) => log.Attempt(() => Claim(value, [.. select()], part.Name, mesh, owners, chosen));

            foreach (var value in entry["properties"]?.Items ?? []) Take(value, () => ByProperty(value, mesh, sections));
            foreach (var value in entry["sets"]?.Items ?? []) Take(value, () => BySet(value, deck, mesh));
            foreach (var value in entry["elements"]?.Items ?? []) Take(value, () => WithIds(mesh, Ids(value) ?? throw value.Error($"{Spelling.Quote(value.Text)} is no id or range; write 7 or 7 THRU 20")));
            chosen.Sort();
            foreach (int element in chosen.DistinctBy(element => SectionOf(mesh, element))) CompareMaterials(entry, part, mesh, element, units);
            return part with { Elements = [.. chosen] };
        })];
    }

    private DeckPart Describe(YamlValue entry, MaterialList materials)
    {
        entry.Allow("name", "properties", "sets", "elements", "role", "location", "tier", "features", "material");
        var (name, role) = (entry.Required("name"), entry.Required("role").AsEnum<Role>());
        if (listed.Exists(other => other.Part.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase))) throw name.Error($"{Spelling.Quote(name.Text)} is used twice; rename one part");
        if (entry["properties"]?.Items is null or [] && entry["sets"]?.Items is null or [] && entry["elements"]?.Items is null or [])
            throw new InputException(entry.Origin, $"part {Spelling.Quote(name.Text)} has no elements; give it 'properties', 'sets' or 'elements'");

        var location = (role == Role.Pillar ? entry["location"] : entry.Required("location"))?.AsEnum<Location>() ?? Location.InteriorDeck;
        int tier = entry["tier"]?.AsInteger() ?? 1;
        if (tier < 1) throw entry.Required("tier").Error("is below 1; the lowest tier is 1");
        var features = (entry["features"]?.Items ?? []).Aggregate(Features.None, (all, feature) => all | feature.AsEnum<Features>());
        return new(name.Text, role, new Place(location, tier, default, features), entry["material"] is { } material ? materials.Find(material) : null, []);
    }

    private static int SectionOf(MeshTopology mesh, int element) => mesh.IsShell(element) ? mesh.Model.Shells[element].Section : ~mesh.Beam(element).Section;

    private static void Claim(YamlValue value, int[] elements, string part, MeshTopology mesh, string?[] owners, List<int> chosen)
    {
        if (elements.Length == 0) throw value.Error($"{Spelling.Quote(value.Text)} matches no shell or beam of the deck; check it against the deck");
        foreach (int element in elements.Where(element => owners[element] != part))
        {
            if (owners[element] is { } other)
                throw value.Error($"{Spelling.Quote(value.Text)} takes element {mesh.Id(element)}, which is in part {Spelling.Quote(other)} already; list it in one part only");
            owners[element] = part;
            chosen.Add(element);
        }
    }

    private static IEnumerable<int> ByProperty(YamlValue value, MeshTopology mesh, int[][] sections)
    {
        var properties = Array.ConvertAll(sections, elements => (Property: DeckItems.PropertyOf(mesh, elements[0]), Elements: elements));
        if (Ids(value) is { } ids) return properties.Where(pair => ids.Contains(pair.Property.Id)).SelectMany(pair => pair.Elements);
        var named = properties.Where(pair => pair.Property.Name.Length > 0).ToList();
        var matches = named.FindAll(pair => FileSystemName.MatchesSimpleExpression(Spelling.Fold(value.Text), Spelling.Fold(pair.Property.Name)));
        return matches.Count > 0 ? matches.SelectMany(pair => pair.Elements) : throw new InputException(
            value.Origin, $"no property of the deck has the comment {Spelling.Quote(value.Text)}; {Spelling.Suggest(value.Text, named.Select(pair => pair.Property.Name))}");
    }

    private static IEnumerable<int> BySet(YamlValue value, Deck deck, MeshTopology mesh)
    {
        var set = deck.Sets.GetValueOrDefault(value.AsInteger()) ?? throw new InputException(
            value.Origin, $"the deck has no SET {value.Text}; {Spelling.Suggest(value.Text, deck.Sets.Keys.Order().Select(id => id.ToString(CultureInfo.InvariantCulture)))}");
        return set.Kind == SetKind.Nodes ? throw new InputException(value.Origin, $"SET {value.Text} lists grids; name a set of elements or properties")
            : set.Kind == SetKind.Properties ? Enumerable.Range(0, mesh.Count).Where(element => set.Contains(DeckItems.PropertyOf(mesh, element).Id))
            : WithIds(mesh, set);
    }

    private static IEnumerable<int> WithIds(MeshTopology mesh, IdSet ids) => Enumerable.Range(0, mesh.Count).Where(element => ids.Contains(mesh.Id(element)));

    private static IdSet? Ids(YamlValue value)
    {
        if (IdPattern().Match(value.Text.Trim()) is not { Success: true } match) return null;
        int[] ends = [.. match.Groups["id"].Captures.Select(id => int.Parse(id.Value, CultureInfo.InvariantCulture))];
        return new([new(ends.Min(), ends.Max())]);
    }

    // The deck's stiffness gives the stresses and the part's material the limits, so the two must be the same metal.
    private void CompareMaterials(YamlValue entry, DeckPart part, MeshTopology mesh, int element, DeckUnits units)
    {
        if (mesh.MetalOf(element) is not { } metal) return;
        if (part.Material is not { } material)
        {
            log.Error(entry.Origin, $"part {Spelling.Quote(part.Name)} has no 'material'; add it, since the limits depend on it");
            return;
        }

        double young = metal.Young / (units.Millimetre * units.Millimetre), ratio = young / material.Young;
        string fault = FormattableString.Invariant(
            $"read in {units.Name}, property {DeckItems.PropertyOf(mesh, element).Id} has a Young's modulus of {young:G6} MPa, but {material.Name} has {material.Young:G6} MPa");
        if (ratio is > 30 or < 1 / 30.0) log.Error(entry.Origin, $"{fault}; check 'units'");
        else if (Math.Abs(ratio - 1) > 0.15) log.Warn(entry.Origin, $"{fault}; check the part's material");
    }

    [GeneratedRegex(@"^(?<id>[0-9]{1,9})(\s*(thru|to|-|:|\.\.)\s*(?<id>[0-9]{1,9}))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex IdPattern();
}
