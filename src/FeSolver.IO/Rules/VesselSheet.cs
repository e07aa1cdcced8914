using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>Reads rows of "name, value, unit" as the keys of a model file, so that one reader judges both.</summary>
internal static class VesselSheet
{
    private static readonly InputColumn[] Particulars =
    [
        Length("rule_length", "L", "LR"), Length("waterline_length", "LWL", "length on waterline"), Length("breadth", "B", "beam"), Length("depth", "D"),
        Length("draught", "draft", "T"), new("speed", "V", "maximum speed", "max speed") { Dimension = Dimension.Speed }, new("service_group"),
        Length("aft_perpendicular"), Length("baseline"),
    ];

    private static readonly InputColumn[] Keys = [new("rules", "rule sets"), new("name", "vessel", "vessel name"), new("material"), .. Particulars];

    /// <summary>Null if no row gives a particular or the rules.</summary>
    /// <param name="rows">Those that are no part of a table.</param>
    public static YamlValue? Read(IEnumerable<(Sheet Sheet, SheetRow Row)> rows, DiagnosticLog log)
    {
        List<YamlValue> top = [], vessel = [], overrides = [];
        List<Diagnostic> unknown = [];
        foreach (var (sheet, row) in rows)
        {
            int first = Array.FindIndex(row.Cells, cell => !cell.IsBlank);
            var cells = row.Cells[(first + 1)..].Where(cell => !cell.IsBlank).ToArray();
            if (cells.Length == 0) continue;
            var (label, origin) = (row[first].Text.TrimEnd(':', '=', ' '), sheet.OriginOf(row));
            YamlValue Value(string key, string text) => new(key, origin, default) { Scalar = text };

            if (RuleSets.Names.FirstOrDefault(rule => label.StartsWith(rule, StringComparison.OrdinalIgnoreCase)) is { } rule && label.Length > rule.Length)
            {
                overrides.Add(new(rule, origin, default) { Mapping = [Value(label[rule.Length..].TrimStart('.', ' ', ':'), cells[0].Text)] });
            }
            else if (InputColumn.Match(label, Keys) is var (key, unit))
            {
                var list = Particulars.Contains(key) ? vessel : top;
                var value = key.Name == "rules"
                    ? new(key.Name, origin, default) { Sequence = [.. cells.SelectMany(cell => Words(cell.Text)).Select(word => Value(key.Name, word))] }
                    : Value(key.Name, key.Dimension == null ? cells[0].Text : WithUnit(cells, key.Dimension, unit));
                if (list.Find(entry => entry.Key == key.Name) is not { } earlier) list.Add(value);
                else if (key.Name != "name" && (earlier.Scalar != value.Scalar || !earlier.Items.Select(item => item.Scalar).SequenceEqual(value.Items.Select(item => item.Scalar))))
                    log.Error(origin, $"{sheet.Address(row, first)}: {key.Name} is given twice and differs; remove one");
            }
            else if (NumberText.Parse(cells[0].Text) != null)
            {
                string advice = Spelling.Suggest(label, Keys.Select(known => known.Name));
                unknown.Add(new(origin, $"{sheet.Address(row, first)}: {Spelling.Quote(label)} is not a known particular and is ignored; {advice}"));
            }
        }

        if (vessel.Concat(overrides).Concat(top.Where(entry => entry.Key == "rules")).FirstOrDefault() is not { Origin: var start }) return null;
        foreach (var (origin, message) in unknown) log.Warn(origin, message);
        return new("the sheet", start, default)
        {
            Mapping = [.. top, new("vessel", start, default) { Mapping = vessel }, new("overrides", start, default) { Mapping = overrides }],
        };
    }

    private static string[] Words(string text) => text.Split([',', ';', '+'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    // The unit may stand in the label, or in a cell before or after the number; so may a symbol.
    private static string WithUnit(Cell[] cells, Dimension dimension, string labelUnit)
    {
        int at = Array.FindIndex(cells, cell => NumberText.Parse(cell.Text) != null);
        if (at < 0) return cells[0].Text;
        var number = NumberText.Parse(cells[at].Text)!.Value;
        string unit = cells.Select(cell => InputColumn.UnitIn(cell.Text)).Prepend(labelUnit).FirstOrDefault(text => dimension.SizeOf(text) != null) ?? labelUnit;
        if (number.Unit.Length > 0) unit = number.Unit;

        // "52,282 m" can only be a decimal: no vessel is 52 km long. In mm the mark must group, and without a unit it could be either.
        if (number.IsAmbiguous && cells[at].Number == null && unit.Length == 0) return cells[at].Text;
        bool isGrouped = number.IsAmbiguous && cells[at].Number == null && unit.Equals("mm", StringComparison.OrdinalIgnoreCase);

        // A number that a decimal comma split in two cells is no number.
        if (cells[at].Number == null && at + 1 < cells.Length && number is { Mark: '\0', Unit: "" } && cells[at + 1].Text is [>= '0' and <= '9', ..])
            return $"{cells[at].Text} {cells[at + 1].Text}";
        return FormattableString.Invariant($"{(isGrouped ? Math.Round(number.Value * 1000) : number.Value)} {unit}").Trim();
    }

    private static InputColumn Length(params string[] names) => new(names) { Dimension = Dimension.Length };
}
