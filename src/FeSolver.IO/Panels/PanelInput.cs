using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.Ship;
using FeSolver.Ship.Wording;
using FeSolver.Studies.Panels;

namespace FeSolver.IO.Panels;

/// <summary>The stiffened panels of a table or of a model file.</summary>
internal sealed record PanelInput(string Title, InputFiles Files, PanelItem[] Items)
{
    /// <summary>Their load-shortening curves then still fit on one sheet of a workbook.</summary>
    public const int MaxPanels = 15_000;

    /// <exception cref="InputException">With every fault found.</exception>
    public static PanelInput Read(string path, LoadSettings settings)
    {
        if (TableReader.IsTable(path)) return settings.Clock.Time("read", () => FromTable(path, settings.Log));
        var root = ModelLoader.IsYaml(path) ? YamlFile.Read(path) : null;
        if (root == null || root["deck"] != null)
            throw new InputException(SourceFiles.Of(path), "this is no table (.csv, .xlsx) or model file (.yaml); for a deck use 'fesolver check'");

        var file = ModelLoader.ReadShip(root, settings);
        var items = ModelPanels.Of(ShipCheck.Build(file.Model, settings), PanelColumns.PanelTypeNamed, settings.Log);
        return new(file.Model.Name, file.Input, Counted(items, path, "no metal plate has a secondary member; add one, or correct its 'rank'"));
    }

    /// <summary>Reads "labour=45".</summary>
    public static (PanelRate Rate, double Value) ParseRate(string text)
    {
        if (text.Split('=', StringSplitOptions.TrimEntries) is not [var name, var number])
            throw new InputException(default, $"--rate: {Spelling.Quote(text)} is not one name with its value; write it like labour=45");
        var names = PanelRate.All.Select(known => known.Name);
        var rate = PanelRate.All.FirstOrDefault(known => Spelling.Fold(known.Name) == Spelling.Fold(name))
            ?? throw new InputException(default, $"--rate: {Spelling.Quote(name)} is not known; {Spelling.Suggest(name, names)}");
        double value = Quantity.Parse(number, Dimension.Number, default, $"--rate {rate.Name}");
        return value > 0 || (value == 0 && rate != PanelRate.CutterSpeed) ? (rate, value)
            : throw new InputException(default, $"--rate {rate.Name} is {number}; give a value above zero");
    }

    private static PanelInput FromTable(string path, DiagnosticLog log)
    {
        List<InputTable> tables = [];
        foreach (var sheet in TableReader.Read(path, log).Where(sheet => sheet.Rows.Count > 0))
        {
            var found = InputTable.In(sheet, PanelColumns.All, log);
            if (found.Count == 0 && sheet.Name.Length > 0)
                log.Warn(SourceFiles.Of(path), $"sheet {Spelling.Quote(sheet.Name)} holds no known headings and is ignored");
            tables.AddRange(found);
        }

        if (tables.Count == 0)
            log.Error(SourceFiles.Of(path), "no row of headings is found; name the columns, such as: name, spacing, thickness, span, profile, yield");
        log.ThrowIfErrors();
        var rows = Counted([.. tables.SelectMany(table => table.Rows)], path, "there is no panel under the headings; add one");
        return new(Path.GetFileNameWithoutExtension(path), new(path), new PanelRows(log).Read(rows));
    }

    private static T[] Counted<T>(T[] panels, string path, string ifNone) => panels.Length is > 0 and <= MaxPanels ? panels
        : throw new InputException(SourceFiles.Of(path), panels.Length == 0 ? ifNone : $"there are more panels than the limit of {MaxPanels}; split the file");
}
