using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Wording;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Scalar = YamlDotNet.Core.Events.Scalar;

namespace FeSolver.IO.Formats.Yaml;

/// <summary>Reads a YAML file into <see cref="YamlValue"/>s, within limits that a model never reaches.</summary>
internal sealed class YamlFile
{
    /// <summary>The newest format that this version reads.</summary>
    public const int Format = 1;

    public const int MaxBytes = 16 << 20;
    public const int MaxDepth = 32;

    /// <summary>Counts each use of an alias in full, since aliases of aliases multiply.</summary>
    public const int MaxValues = 2_000_000;

    private readonly Dictionary<string, (YamlValue Value, long Count)> anchors = [];
    private readonly Parser parser;
    private readonly int source;
    private long count;

    private YamlFile(string text, string name) => (parser, source) = (new Parser(new StringReader(text)), SourceFiles.Register(name));

    /// <summary>Reads a file of ours, whose top level is a map that may give its <c>format</c>.</summary>
    public static YamlValue Read(string path, Origin namedAt = default) => Parse(TextFile.Read(path, MaxBytes, namedAt), path);

    public static YamlValue Parse(string text, string name)
    {
        // Pasted text brings no-break spaces, and old editors an end-of-file mark.
        var root = new YamlFile(text.Replace('\u00A0', ' ').TrimEnd('\u001A', '\0'), name).ReadDocument();
        if (root.Mapping == null) throw new InputException(SourceFiles.Of(name), "the file holds no keys and values; 'fesolver new' writes a model to start from");
        if (root["format"] is { } format && format.AsInteger() != Format)
            throw format.Error($"{format.Text} is not one that this version reads; use format {Format} or a newer FeSolver");
        return root;
    }

    private YamlValue ReadDocument()
    {
        try
        {
            parser.Consume<StreamStart>();
            YamlValue root = new("the file", default, default);
            while (parser.TryConsume<DocumentStart>(out _))
            {
                var document = ReadValue("the file", 0);
                parser.Consume<DocumentEnd>();
                if (root.IsEmpty) root = document;
                else if (!document.IsEmpty) throw new InputException(document.Origin, "a second document starts here; remove the '---' above it");
            }

            return root;
        }
        catch (Exception failure) when (failure is YamlException or InvalidOperationException)
        {
            // A tab is met while the value on the line above is still being read.
            var mark = (failure.Message.Contains("tab character") ? (failure as YamlException)?.End : (failure as YamlException)?.Start)
                ?? parser.Current?.End ?? Mark.Empty;
            string cause = failure is YamlException ? failure.Message.TrimEnd('.') : "a bracket or brace is not closed";
            throw new InputException(At(mark), $"this is not valid YAML ({cause}); check the brackets and quotes, and indent with spaces, not tabs");
        }
    }

    private YamlValue ReadValue(string key, int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var origin = At(start.Start);
        if (depth > MaxDepth) throw new InputException(origin, $"values are nested more than {MaxDepth} deep; check the brackets");
        long before = count++;
        var value = start switch
        {
            AnchorAlias alias => Repeat(alias, key),
            Scalar scalar => new YamlValue(key, origin, Between(start, start)) { Scalar = IsNull(scalar) ? null : scalar.Value.Trim() },
            SequenceStart => ReadSequence(key, start, depth),
            _ => ReadMapping(key, start, depth),
        };
        if (count > MaxValues) throw new InputException(origin, $"the file holds more than {MaxValues} values; check its aliases");
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored) anchors[anchored.Anchor.Value] = (value, count - before);
        return value;
    }

    private YamlValue Repeat(AnchorAlias alias, string key)
    {
        if (!anchors.TryGetValue(alias.Value.Value, out var anchor))
            throw new InputException(At(alias.Start), $"the alias *{alias.Value} has no anchor above it; define &{alias.Value} first");
        count += anchor.Count;
        return anchor.Value with { Key = key, Origin = At(alias.Start), Place = Between(alias, alias) };
    }

    private YamlValue ReadSequence(string key, ParsingEvent start, int depth)
    {
        var items = new List<YamlValue>();
        SequenceEnd? end;
        while (!parser.TryConsume<SequenceEnd>(out end)) items.Add(ReadValue(key, depth + 1));
        return new(key, At(start.Start), Between(start, end)) { Sequence = items };
    }

    private YamlValue ReadMapping(string key, ParsingEvent start, int depth)
    {
        List<YamlValue> entries = [], merged = [];
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        MappingEnd? end;
        while (!parser.TryConsume<MappingEnd>(out end))
        {
            var name = ReadValue("a key", depth + 1);
            var value = ReadValue(name.Text, depth + 1) with { Origin = name.Origin };
            if (name.Text == "<<") merged.AddRange(value.Items.SelectMany(item => item.Entries));
            else if (names.Add(name.Text.Replace(' ', '_').Replace('-', '_'))) entries.Add(value);
            else throw new InputException(name.Origin, $"{Spelling.Quote(name.Text)} is given twice in {key}; remove one");
        }

        entries.AddRange(merged.Where(entry => names.Add(entry.Key.Replace(' ', '_').Replace('-', '_'))));
        return new(key, At(start.Start), Between(start, end)) { Mapping = entries };
    }

    private Origin At(Mark mark) => new(source, (int)mark.Line);

    private static Range Between(ParsingEvent first, ParsingEvent last) => (int)first.Start.Index..(int)last.End.Index;

    private static bool IsNull(Scalar scalar) => scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null";
}
