using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads a file's <c>rules</c> and <c>overrides</c> keys.</summary>
internal static class RuleReader
{
    /// <summary>An override this many times the rule's value, or this many times less, is likelier a slip than a choice.</summary>
    private const double SuspectRatio = 3;

    private static IEnumerable<string> Words => RuleSets.Names.Append(NoRule.Word);

    /// <summary>The rule sets that the file names, in its order; none if it names none. Faults go to the log.</summary>
    /// <param name="names">In place of the file's own list.</param>
    public static IRuleSet[] Read(YamlValue root, Vessel vessel, DiagnosticLog log, IReadOnlyList<string>? names = null)
    {
        var listed = new List<string>();
        foreach (var item in root["rules"]?.Items ?? []) log.Attempt(() => listed.Add(Name(item)));
        names ??= listed;

        // These serve beside whichever rule sets are named.
        var shared = new Dictionary<string, IReadOnlyList<Coefficient>>
        {
            [PillarRule.Name] = new PillarRule().Coefficients,
            [BucklingRule.Name] = new BucklingRule().Coefficients,
        };
        var overrides = Words.Concat(shared.Keys).ToDictionary(name => name, _ => new Dictionary<string, double>());
        log.Attempt(() =>
        {
            foreach (var entry in root["overrides"]?.Entries ?? [])
            {
                log.Attempt(() =>
                {
                    string name = (entry with { Scalar = entry.Key }).OneOf([.. overrides.Keys.Select(key => (key, key))]);
                    if (!shared.ContainsKey(name) && !names.Contains(name)) log.Warn(entry.Origin, $"{name} is not among the rules in use, so its overrides do nothing");
                    ReadOverrides(entry, shared.GetValueOrDefault(name) ?? RuleSets.Create(name, vessel).Coefficients, overrides[name], log);
                });
            }
        });

        // A fault under 'checks' is for the commands that read all of that key to report.
        var pillars = new PillarRule(overrides[PillarRule.Name], CheckSettingsReader.Read(root, new()).PillarBucklingFactor);
        var buckling = new BucklingRule(overrides[BucklingRule.Name]);
        return [.. names.Distinct().Select(name => RuleSets.Create(name, vessel, overrides[name], pillars, buckling))];
    }

    /// <summary>Adds the values that a map gives for one rule set's coefficients. Faults go to the log.</summary>
    public static void ReadOverrides(YamlValue map, IReadOnlyList<Coefficient> known, Dictionary<string, double> overrides, DiagnosticLog log)
    {
        foreach (var leaf in Flatten(map, "")) log.Attempt(() => Override(leaf, known, overrides, log));
    }

    /// <summary>The rule sets in a list with commas.</summary>
    /// <exception cref="InputException">A word names none.</exception>
    public static string[] Names(string list) =>
        Array.ConvertAll(list.Split(',', StringSplitOptions.TrimEntries), word => Name(new("rule set", default, default) { Scalar = word }));

    /// <summary>The values that a map gives to known coefficients, by their keys. Faults go to the log.</summary>
    public static Dictionary<string, double> Values(YamlValue map, IReadOnlyList<Coefficient> known, DiagnosticLog log)
    {
        Dictionary<string, double> values = [];
        foreach (var leaf in Flatten(map, "")) log.Attempt(() => Override(leaf, known, values, log));
        return values;
    }

    private static string Name(YamlValue value) => value.OneOf([.. Words.Select(name => (name, name))]);

    // "stress: {pillar: 0.6}" is "stress.pillar: 0.6".
    private static IEnumerable<YamlValue> Flatten(YamlValue map, string prefix) => map.Entries.SelectMany(
        entry => entry.Mapping == null ? [entry with { Key = prefix + entry.Key }] : Flatten(entry, $"{prefix}{entry.Key}."));

    private static void Override(YamlValue leaf, IReadOnlyList<Coefficient> known, Dictionary<string, double> overrides, DiagnosticLog log)
    {
        var coefficient = known.FirstOrDefault(candidate => Spelling.Fold(candidate.Key) == Spelling.Fold(leaf.Key)) ?? throw new InputException(
            leaf.Origin,
            $"{known[0].Rule} has no coefficient {Spelling.Quote(leaf.Key)}; {Spelling.Suggest(leaf.Key, known.Select(candidate => candidate.Key))}");
        double value = coefficient.Choices.Length > 0 ? leaf.OneOf([.. coefficient.Choices.Select((word, index) => (word, index))]) : Number(leaf, coefficient);
        if (!overrides.TryAdd(coefficient.Key, value)) throw leaf.Error("is overridden twice; remove one");

        double ratio = value / coefficient.Default;
        if (coefficient.Choices.Length == 0 && !coefficient.MayBeZero && ratio is > SuspectRatio or < 1 / SuspectRatio)
            log.Warn(leaf.Origin, FormattableString.Invariant($"{leaf.Key} is {leaf.Text} where the rule has {coefficient.Default:G6}; check that you mean it"));
    }

    private static double Number(YamlValue leaf, Coefficient coefficient)
    {
        double Plain(string text) => Quantity.Parse(text, Dimension.Number, leaf.Origin, leaf.Key);

        var dimension = Array.Find([Dimension.Length, Dimension.Stress], candidate => candidate.SizeOf(coefficient.Unit) != null);
        double value = dimension != null && Quantity.Is(leaf.Text, dimension) ? leaf.As(dimension) / dimension.SizeOf(coefficient.Unit)!.Value
            : coefficient.Unit.Length == 0 && Quantity.Is(leaf.Text, Dimension.Share) ? leaf.As(Dimension.Share)
            : leaf.Text.Split('/') is [var above, var below] ? Plain(above) / Plain(below)
            : Plain(leaf.Text);
        return double.IsFinite(value) && (value > 0 || (value == 0 && coefficient.MayBeZero))
            ? value
            : throw leaf.Error($"is {leaf.Text}; give a value {(coefficient.MayBeZero ? "of zero or more" : "above zero")}");
    }
}
