using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;

namespace FeSolver.IO.ModelFile;

/// <summary>The built-in materials and those under a file's <c>materials</c> key, which replace any of the same name.</summary>
internal sealed class MaterialList
{
    private readonly Dictionary<string, Material> materials = Material.BuiltIn.ToDictionary(material => material.Name, StringComparer.OrdinalIgnoreCase);

    public MaterialList(YamlValue? defined, DiagnosticLog log)
    {
        foreach (var entry in defined?.Entries ?? [])
        {
            // A faulty definition still takes its name, so that each use of it is not a second error.
            materials.TryAdd(entry.Key, Material.BuiltIn[0]);
            log.Attempt(() => materials[entry.Key] = Define(entry));
        }
    }

    public IEnumerable<Material> All => materials.Values;

    public Material Find(YamlValue name) => name.OneOf([.. materials.Select(pair => (pair.Key, pair.Value))]);

    private Material Define(YamlValue entry)
    {
        entry.Allow("like", "young", "poisson", "density", "yield", "yield_welded", "ultimate", "welded");
        var like = entry["like"] is { } name ? Find(name) : null;
        double Read(string key, Dimension dimension, double? inherited) => entry[key]?.Positive(dimension) ?? inherited ?? entry.Required(key).As(dimension);

        double poisson = entry["poisson"]?.As(Dimension.Number) ?? like?.Poisson ?? entry.Required("poisson").As(Dimension.Number);
        double yield = Read("yield", Dimension.Stress, like?.Yield);
        var material = new Material(
            entry.Key,
            Read("young", Dimension.Stress, like?.Young),
            poisson,
            Read("density", Dimension.Density, like?.Density),
            yield,
            Read("yield_welded", Dimension.Stress, like != null && like.YieldWelded < like.Yield ? Math.Min(like.YieldWelded, yield) : yield),
            Read("ultimate", Dimension.Stress, like?.Ultimate))
        {
            Welded = entry["welded"]?.AsBoolean() ?? like?.Welded ?? true,
        };

        if (poisson is < 0 or >= 0.5) throw entry.Error("has a Poisson's ratio outside 0 to 0.5; correct it");
        if (material.YieldWelded > material.Yield) throw entry.Error("is stronger welded than unwelded; check 'yield' and 'yield_welded'");
        if (material.Yield > material.Ultimate) throw entry.Error("yields above its ultimate strength; check 'yield' and 'ultimate'");
        if (material.Yield > 0.1 * material.Young) throw entry.Error("yields at over 10% strain; check the units of 'young' and 'yield'");
        return material;
    }
}
