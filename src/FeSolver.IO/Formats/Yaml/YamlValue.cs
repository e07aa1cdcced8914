using FeSolver.IO.Formats.Text;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Yaml;

/// <summary>A value in a YAML file that knows its place. Reading it as the wrong kind throws a located <see cref="InputException"/>.</summary>
/// <param name="Key">The key that it stands under, for messages.</param>
/// <param name="Place">Its characters in the decoded text, for rewriting it in place.</param>
internal sealed record YamlValue(string Key, Origin Origin, Range Place)
{
    public string? Scalar { get; init; }

    public IReadOnlyList<YamlValue>? Sequence { get; init; }

    /// <summary>A map's values in the file's order, each with its <see cref="Key"/>.</summary>
    public IReadOnlyList<YamlValue>? Mapping { get; init; }

    public bool IsEmpty => Scalar == null && Sequence == null && Mapping == null;

    public string Text => Scalar ?? throw Error(IsEmpty ? "has no value; give one" : "is a list or a map; give one plain value");

    /// <summary>A list's items. A value that stands alone is a list of one.</summary>
    public IReadOnlyList<YamlValue> Items => Sequence ?? (IsEmpty ? [] : [this]);

    public IReadOnlyList<YamlValue> Entries => Mapping ?? (IsEmpty ? [] : throw Error("needs keys and values; write them as 'key: value'"));

    /// <summary>The value under a key, whatever its case, or null.</summary>
    public YamlValue? this[string key] => Entries.FirstOrDefault(entry => Spelling.Fold(entry.Key) == Spelling.Fold(key));

    public YamlValue Required(string key) => this[key] ?? throw Error($"has no '{key}'; add it");

    /// <summary>Refuses every key but these, suggesting the nearest.</summary>
    public YamlValue Allow(params string[] keys)
    {
        var known = keys.Select(Spelling.Fold).ToHashSet();
        var errors = Entries.Where(entry => !known.Contains(Spelling.Fold(entry.Key))).Select(entry => new Diagnostic(
            entry.Origin,
            entry.IsEmpty && entry.Key is [>= '0' and <= '9', ..]
                ? $"{Spelling.Quote(entry.Key)} stands alone after a comma; inside braces, write decimals with a point"
                : $"unknown key {Spelling.Quote(entry.Key)} in {Key}; {Spelling.Suggest(entry.Key, keys)}")).ToList();
        return errors.Count == 0 ? this : throw new InputException(errors);
    }

    public IReadOnlyList<YamlValue> Exactly(int count) =>
        Items.Count == count ? Items : throw Error($"has {Items.Count} values; give {count}, with a point in decimals");

    public double As(Dimension dimension) => Quantity.Parse(Text, dimension, Origin, Key);

    public double Positive(Dimension dimension) => As(dimension) is > 0 and var value ? value : throw Error($"is {Text}; give a value above zero");

    public int AsInteger() => As(Dimension.Number) is var value && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
        ? (int)value
        : throw Error($"is {Spelling.Quote(Text)}; give a whole number");

    public bool AsBoolean() => OneOf(("true", true), ("false", false), ("yes", true), ("no", false));

    public T AsEnum<T>()
        where T : struct, Enum => OneOf([.. Enum.GetValues<T>().Select(value => (Spelling.Of(value), value))]);

    /// <summary>The choice that this value names, whatever its case.</summary>
    public T OneOf<T>(params (string Name, T Value)[] choices)
    {
        foreach (var (name, value) in choices)
        {
            if (name.Equals(Text, StringComparison.OrdinalIgnoreCase)) return value;
        }

        // Without separators "-z" would be "z", so a loose match must be the only one and keep its sign.
        var loose = choices.Where(choice => Spelling.Fold(choice.Name) == Spelling.Fold(Text) && choice.Name.StartsWith('-') == Text.StartsWith('-')).ToList();
        return loose.Count == 1 ? loose[0].Value
            : throw Error($"{Spelling.Quote(Text)} is not known; {Spelling.Suggest(Text, choices.Select(choice => choice.Name))}");
    }

    /// <summary>An error at this value, reading "key message".</summary>
    public InputException Error(string message) => new(Origin, $"{Key} {message}");
}
