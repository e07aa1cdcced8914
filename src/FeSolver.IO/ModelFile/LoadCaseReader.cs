using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.ModelFile;

/// <summary>Reads <c>load_cases</c>, then <c>standard_cases</c>.</summary>
internal static class LoadCaseReader
{
    /// <summary>Far above any class submission, and low enough to stop a runaway alias before it is solved.</summary>
    public const int MaxCases = 1000;

    public static DesignCase[] Read(YamlValue root, ShipModel model, DiagnosticLog log)
    {
        var loads = new LoadReader(model);
        var entries = root["load_cases"]?.Items ?? [];
        if (entries.Count > MaxCases) throw root.Required("load_cases").Error($"has {entries.Count} cases, and the limit is {MaxCases}; split the file");
        List<DesignCase> standard = [], cases = [];
        log.Attempt(() => standard.AddRange(ReadStandard(root["standard_cases"], model)));
        string NameOf(YamlValue entry, int index) => (entry.Mapping == null ? null : entry["name"]?.Scalar) ?? FormattableString.Invariant($"case {index + 1}");
        string[] names = [.. entries.Select(NameOf), .. standard.Select(design => design.Name)];
        foreach (var (entry, name) in entries.Zip(names))
        {
            log.Attempt(() =>
            {
                entry.Allow("name", "loads", "combine", "symmetric");
                if (names.Count(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) > 1)
                    log.Error(entry.Origin, $"two load cases are named {Spelling.Quote(name)}; rename one");
                var (given, parts) = (entry["loads"]?.Items ?? [], entry["combine"]?.Entries ?? []);
                if (given.Count + parts.Count == 0) throw new InputException(entry.Origin, $"{Spelling.Quote(name)} has no load; give 'loads' or 'combine'");
                if (given.Count == 0 && entry["symmetric"] is { } stray) throw stray.Error("speaks of a case's own loads; put it on the cases that are combined");
                List<DesignLoad> read = [];
                foreach (var load in given) log.Attempt(() => read.Add(loads.Read(load) with { Origin = load.Origin }));
                string CaseOf(YamlValue part) => (part with { Key = "combine", Scalar = part.Key }).OneOf([.. names.Select(known => (known, known))]);
                cases.Add(new(name, [.. read], entry.Origin)
                {
                    Combine = [.. parts.Select(part => (CaseOf(part), part.As(Dimension.Number)))],
                    IsSymmetric = entry["symmetric"]?.AsBoolean() ?? false,
                });
            });
        }

        return [.. cases, .. standard];
    }

    private static IEnumerable<DesignCase> ReadStandard(YamlValue? value, ShipModel model)
    {
        if (value is null or { IsEmpty: true }) return [];
        var settings = value.Mapping == null ? null : value.Allow("only", "outfit", "wave_height");
        var named = settings == null ? value : settings["only"];
        var kinds = named == null || Spelling.Fold(named.Scalar ?? "") == "all"
            ? Enum.GetValues<StandardCase>()
            : [.. named.Items.Select(item => item.AsEnum<StandardCase>()).Distinct()];
        double? waveHeight = settings?["wave_height"] is { } height ? LoadReader.WaveHeight(height) : null;
        if (waveHeight == null && kinds.Contains(StandardCase.Racking))
            throw value.Error("includes racking, which needs the permitted wave height; write '{wave_height: 3 m}', or list the other cases");
        var cases = new StandardCases(settings?["outfit"]?.Positive(Dimension.MassPerArea) ?? 0, waveHeight, value.Origin);
        return kinds.SelectMany(kind => cases.Of(kind, model.Plates));
    }
}
