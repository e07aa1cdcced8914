using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.IO.Results;
using FeSolver.Ship.Checks.Decks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Input;

/// <summary>Reads a check file's <c>spans</c>, and finds each one's line of nodes.</summary>
internal sealed class DeckSpanReader(MeshTopology mesh, DeckUnits units, Coordinates coordinates, DiagnosticLog log)
{
    /// <summary>Shares of the span by which an end may miss its node: silently, and with a warning.</summary>
    private const double Exact = 0.002, Near = 0.06;

    /// <summary>The longest that the way between the ends may be, over the chord.</summary>
    private const double Detour = 1.25;

    private readonly Dictionary<int, HashSet<int>> nodesOfParts = [];

    public NamedSpan[] Read(YamlValue root, DeckPart[] parts)
    {
        List<NamedSpan> spans = [];
        var names = parts.Select(part => part.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in root["spans"]?.Items ?? [])
        {
            log.Attempt(() =>
            {
                var (name, owner) = (entry.Allow("name", "part", "from", "to", "cantilever").Required("name"), entry.Required("part"));
                if (!names.Add(name.Text)) throw name.Error($"{Spelling.Quote(name.Text)} is the name of another span or part; rename it");

                // A part that was refused has had its error.
                if (parts.Length < root["parts"]?.Items.Count && !Array.Exists(parts, part => part.Name == owner.Text)) return;
                int index = owner.OneOf([.. parts.Select((part, index) => (part.Name, index))]);
                if (parts[index].Role is Role.Plating or Role.Pillar)
                    throw owner.Error($"{Spelling.Quote(owner.Text)} is {Spelling.Of(parts[index].Role)}, which has no limit on a span; name a primary or secondary part");
                if (parts[index].Elements.Length > 0) spans.Add(new(name.Text, index, Line(entry, index, parts[index])));
            });
        }

        return [.. spans];
    }

    private SpanLine Line(YamlValue entry, int index, DeckPart part)
    {
        if (!nodesOfParts.TryGetValue(index, out var nodes)) nodesOfParts[index] = nodes = [.. part.Elements.SelectMany(mesh.Nodes)];
        var (from, to) = (entry.Required("from"), entry.Required("to"));
        double length = Point(from).DistanceTo(Point(to));
        if (length == 0) throw to.Error("is the same point as 'from'; give the span's two ends");
        int[]? path = EdgePath.Between(mesh, NodeAt(from, length, nodes, part), NodeAt(to, length, nodes, part), Detour * length);
        if (path == null || path.Count(nodes.Contains) < 0.75 * path.Length)
            throw new InputException(entry.Origin, $"part {Spelling.Quote(part.Name)} does not run from {Point(from)} to {Point(to)}; give the two ends of one member");

        var elements = path.Zip(path.Skip(1)).SelectMany(side => mesh.Around(side.First).ToArray().Where(element => mesh.Touches(element, side.Second)));
        return new(path, entry["cantilever"]?.AsBoolean() == true ? SpanDatum.Root : SpanDatum.Chord)
        {
            Elements = [.. elements.Where(element => Array.BinarySearch(part.Elements, element) >= 0)],
        };
    }

    private int NodeAt(YamlValue end, double length, HashSet<int> nodes, DeckPart part)
    {
        var point = Point(end);
        int node = nodes.MinBy(candidate => mesh.Position(candidate).DistanceTo(point));
        double miss = mesh.Position(node).DistanceTo(point) / length;
        string nearest = $"the nearest node of {Spelling.Quote(part.Name)} is {mesh.Model.Nodes[node].Id} at {mesh.Position(node)}";
        if (miss > Near) throw end.Error($"{point} is not on the part: {nearest}; give a point of it, in the deck's units ({units.Length})");
        if (miss > Exact) log.Warn(end.Origin, $"{point} is not at a node; {nearest}, and the span ends there");
        return node;
    }

    // A bare number is in the deck's own unit, as it stands on the GRID card.
    private Vec3 Point(YamlValue value) => Vec3.At(
        [.. value.Exactly(3).Select((item, axis) => coordinates.Along(item, axis) / (char.IsLetter(item.Text.Trim().LastOrDefault()) || char.IsLetter(item.Text.FirstOrDefault()) ? units.Millimetre : 1))], 0);
}
