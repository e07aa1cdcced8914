using FeSolver.IO.Formats.Tables;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.Input;
using FeSolver.IO.ModelFile;
using FeSolver.Ship;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Structure;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>The plates and members to be judged and the rule sets to judge them by, from a model file or from tables.</summary>
internal sealed record ScantlingInput(string Title, InputFiles Files, IRuleSet[] Rules, FittedItem[] Items)
{
    /// <summary>Looked for beside a table that has no particulars of its own.</summary>
    public const string UsualVesselFile = "vessel.yaml";

    private const string NotForDecks = "a deck has no spans, spacings or profiles to take scantlings from; name a model file or a table, or use 'fesolver check'";

    /// <summary>The row of each item; empty for a model.</summary>
    public InputRow[] Rows { get; init; } = [];

    /// <summary>The file that gives the particulars of a table that has none of its own.</summary>
    public YamlValue? Root { get; init; }

    /// <summary>Null for a table.</summary>
    public ShipStructure? Structure { get; init; }

    /// <summary>Whether the pillar rule is applied.</summary>
    public bool HasPillars => Array.Exists(Items, item => item is FittedPillar { Load: not null });

    /// <param name="path">A model file, a table, or a file that lists tables under <c>tables</c>.</param>
    /// <param name="vesselPath">The particulars for a table: a model file or a sheet.</param>
    /// <param name="rules">In place of those in the files.</param>
    /// <param name="extraColumns">Further columns that the caller reads from <see cref="Rows"/>.</param>
    /// <exception cref="InputException">With every fault found.</exception>
    public static ScantlingInput Read(string path, string? vesselPath, IReadOnlyList<string>? rules, LoadSettings settings, params InputColumn[] extraColumns)
    {
        var log = settings.Log;
        ModelLoader.RefuseDrawing(path);
        if (Path.GetExtension(path).ToLowerInvariant() is ".bdf" or ".nas" or ".dat") throw new InputException(SourceFiles.Of(path), NotForDecks);
        var root = TableReader.IsTable(path) ? null : YamlFile.Read(path);
        if (root?["deck"] != null) throw new InputException(SourceFiles.Of(path), NotForDecks);
        if (root != null && vesselPath != null) throw new InputException(SourceFiles.Of(path), "this file gives its own vessel; leave --vessel out");
        if (root != null && root["tables"] == null) return FromModel(ModelLoader.ReadShip(root, settings), rules, settings);
        return settings.Clock.Time("read", () => FromTables(path, root, vesselPath, rules, [.. ScantlingColumns.All, .. extraColumns], log));
    }

    private static ScantlingInput FromTables(string path, YamlValue? root, string? vesselPath, IReadOnlyList<string>? rules, InputColumn[] columns, DiagnosticLog log)
    {
        (string Path, Origin NamedAt)[] named = root == null ? [(path, default)]
            : [.. root.Required("tables").Items.Select(item => (Path.Combine(Path.GetDirectoryName(path) ?? "", item.Text.Replace('\\', '/')), item.Origin))];
        List<string> files = [path, .. named.Select(file => file.Path)];
        var (tables, own) = ReadTables(named, columns, log);
        if (tables.Count == 0) log.ThrowIfErrors();

        string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", UsualVesselFile);
        if (root == null && own == null && File.Exists(beside)) vesselPath ??= beside;
        if (vesselPath != null) files.Add(vesselPath);
        root ??= vesselPath == null ? null : ReadVessel(vesselPath, log);
        if (root != null && own != null) log.Warn(own.Origin, $"these particulars are not used, since {vesselPath ?? path} gives them");
        if (root == null && own == null)
        {
            log.Error(SourceFiles.Of(path), $"the vessel's particulars are not given; name a file with --vessel, put {UsualVesselFile} beside the table, or add a sheet of them");
            log.ThrowIfErrors();
        }

        var data = VesselData.Read((root ?? own)!, rules, log);
        var reader = new ScantlingRows(data, log);
        InputRow[] rows = [.. tables.SelectMany(table => table.Rows)];
        FittedItem[] items = [.. rows.Select(reader.Read).OfType<FittedItem>()];
        log.ThrowIfErrors();
        return new ScantlingInput(data.Name ?? Path.GetFileNameWithoutExtension(path), new(files), data.Rules, items) { Rows = rows, Root = root }.Checked();
    }

    private static ScantlingInput FromModel(ShipFile file, IReadOnlyList<string>? names, RunContext run)
    {
        var structure = ShipCheck.Build(file.Model, run);
        var rules = names == null ? file.Rules : RuleReader.Read(file.Root, file.Model.Vessel, run.Log, names);
        Scantlings.WarnOfAssumptions(structure, rules, run.Log);
        return new ScantlingInput(file.Model.Name, file.Input, rules, FittedItems.Of(structure)) { Structure = structure }.Checked();
    }

    private ScantlingInput Checked()
    {
        var file = SourceFiles.Of(Files.Paths[0]);
        if (Rules.Length == 0) throw new InputException(file, $"no rule set is named; give 'rules' or --rules, from: {string.Join(", ", RuleSets.Names)}");
        return Items.Length > 0 ? this : throw new InputException(file, "there is no plate or member to check; add one");
    }

    private static YamlValue ReadVessel(string path, DiagnosticLog log) => !TableReader.IsTable(path) ? YamlFile.Read(path)
        : VesselSheet.Read(TableReader.Read(path, log).SelectMany(sheet => Above(sheet, InputTable.In(sheet, ScantlingColumns.All, new()))), log)
            ?? throw new InputException(SourceFiles.Of(path), "the file gives no particulars; write rows such as 'rule length, 52.3, m'");

    private static (List<InputTable> Tables, YamlValue? Particulars) ReadTables((string Path, Origin NamedAt)[] files, InputColumn[] columns, DiagnosticLog log)
    {
        List<InputTable> tables = [];
        List<(Sheet, SheetRow)> loose = [];
        foreach (var (path, namedAt) in files)
        {
            int before = tables.Count;
            foreach (var sheet in TableReader.Read(path, log, namedAt).Where(sheet => sheet.Rows.Count > 0))
            {
                var found = InputTable.In(sheet, columns, log);
                tables.AddRange(found);
                loose.AddRange(Above(sheet, found));
                if (found.Count == 0 && sheet.Name.Length > 0 && VesselSheet.Read(Above(sheet, found), new()) == null)
                    log.Warn(SourceFiles.Of(path), $"sheet {Spelling.Quote(sheet.Name)} holds no known headings or particulars and is ignored");
            }

            if (tables.Count == before)
                log.Error(SourceFiles.Of(path), "no row of headings is found; name the columns, such as: name, location, rank, spacing (mm), span (m), thickness (mm), profile");
        }

        return (tables, VesselSheet.Read(loose, log));
    }

    private static IEnumerable<(Sheet, SheetRow)> Above(Sheet sheet, List<InputTable> tables) =>
        sheet.Rows.TakeWhile(row => tables.Count == 0 || row.Number < tables[0].Header.Number).Select(row => (sheet, row));
}
