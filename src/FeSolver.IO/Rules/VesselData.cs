using FeSolver.IO.Formats.Yaml;
using FeSolver.IO.ModelFile;
using FeSolver.Ship.Rules;

namespace FeSolver.IO.Rules;

/// <summary>What a table of scantlings needs beside its rows.</summary>
/// <param name="Material">For rows that name none.</param>
internal sealed record VesselData(string? Name, Vessel Vessel, IRuleSet[] Rules, Material[] Materials, Material? Material, Origin Origin)
{
    /// <param name="root">A model file, a file that lists tables, or a sheet read by <see cref="VesselSheet"/>.</param>
    /// <param name="rules">In place of the file's own.</param>
    public static VesselData Read(YamlValue root, IReadOnlyList<string>? rules, DiagnosticLog log)
    {
        if ((root["plates"] ?? root["drawings"]) == null)
            log.Attempt(() => root.Allow("format", "name", "rules", "overrides", "vessel", "frames", "materials", "material", "tables", "sizing"));
        var vessel = VesselReader.Read(root, log);
        var materials = new MaterialList(root["materials"], log);
        Material? usual = null;
        log.Attempt(() => usual = root["material"] is { } name ? materials.Find(name) : null);
        return new(root["name"]?.Scalar, vessel, RuleReader.Read(root, vessel, log, rules), [.. materials.All], usual, root["vessel"]?.Origin ?? root.Origin);
    }
}
