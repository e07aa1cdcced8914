using FeSolver.Fem.Sections;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Formats.Yaml;

namespace FeSolver.IO.ModelFile;

/// <summary>The laminates under a file's <c>laminates</c> key, and the <c>ply_materials</c> that they are made of.</summary>
internal sealed class LaminateList
{
    public const int MaxPlies = 1000;

    private readonly Dictionary<string, PlaneMaterial> plyMaterials = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (Ply[] Plies, FailureTheory Theory)> laminates = new(StringComparer.OrdinalIgnoreCase);

    public LaminateList(YamlValue root, MaterialList materials, DiagnosticLog log)
    {
        foreach (var metal in materials.All)
            plyMaterials[metal.Name] = PlaneMaterial.Of(metal.Elastic) with
            {
                Strength = new(metal.Proof, metal.Proof, metal.Proof, metal.Proof,
                metal.Proof / Math.Sqrt(3))
            };

        // A faulty definition still takes its name, so that each use of it is not a second error.
        var standIn = plyMaterials.Values.First();
        foreach (var entry in root["ply_materials"]?.Entries ?? [])
        {
            plyMaterials[entry.Key] = standIn;
            log.Attempt(() => plyMaterials[entry.Key] = ReadMaterial(entry));
        }

        foreach (var entry in root["laminates"]?.Entries ?? [])
        {
            laminates[entry.Key] = ([new(standIn, 1, 0)], FailureTheory.None);
            log.Attempt(() => laminates[entry.Key] = ReadLaminate(entry));
        }
    }

    /// <summary>The plate, made of the laminate that a value names.</summary>
    public Plate Apply(YamlValue value, Plate plate)
    {
        var (name, (plies, theory)) = value.OneOf([.. laminates.Select(pair => (pair.Key, pair))]);
        double thickness = plies.Sum(ply => ply.Thickness);
        double Mean(Func<PlaneMaterial, double> of) => plies.Sum(ply => of(ply.Material) * ply.Thickness) / thickness;

        // The part of each ply's stiffness that does not depend on its angle (Tsai and Pagano's invariants).
        double direct = Mean(ply => (3 * ply.Q11 + 3 * ply.Q22 + 2 * ply.Q12 + 4 * ply.Q33) / 8),
            cross = Mean(ply => (ply.Q11 + ply.Q22 + 6 * ply.Q12 - 4 * ply.Q33) / 8);
        var mean = new Material(name, direct - cross * cross / direct, cross / direct, Mean(ply => ply.Density), 0, 0, 0) { IsLaminate = true };
        return plate with { Plies = plies, Theory = theory, Thickness = thickness, Material = mean };
    }

    // One value holds both along and across the fibres.
    private static (double Along, double Across) Pair(YamlValue value) => value.Items.Count == 1
        ? (value.Items[0].Positive(Dimension.Stress), value.Items[0].Positive(Dimension.Stress))
        : (value.Exactly(2)[0].Positive(Dimension.Stress), value.Items[1].Positive(Dimension.Stress));

    private static PlaneMaterial ReadMaterial(YamlValue entry)
    {
        entry.Allow("young", "shear", "transverse_shear", "poisson", "density", "tension", "compression", "shear_strength");
        var (along, across) = Pair(entry.Required("young"));
        double poisson = entry.Required("poisson").As(Dimension.Number), shear = entry.Required("shear").Positive(Dimension.Stress);
        if (poisson < 0 || poisson * poisson >= along / across) throw entry.Error("has a Poisson's ratio that its moduli do not allow; give the major ratio");
        var (shear1Z, shear2Z) = entry["transverse_shear"] is { } transverse ? Pair(transverse) : (shear, shear);
        var material = PlaneMaterial.Orthotropic(along, across, poisson, shear,
            entry.Required("density").Positive(Dimension.Density)) with
        { Shear1Z = shear1Z, Shear2Z = shear2Z };
        if ((entry["tension"] ?? entry["compression"] ?? entry["shear_strength"]) == null) return material;

        var (tension, compression) = (Pair(entry.Required("tension")), Pair(entry.Required("compression")));
        return material with
        {
            Strength = new(tension.Along, compression.Along, tension.Across, compression.Across,
            entry.Required("shear_strength").Positive(Dimension.Stress))
        };
    }

    private (Ply[], FailureTheory) ReadLaminate(YamlValue entry)
    {
        entry.Allow("plies", "symmetric", "failure");
        List<Ply> plies = [];
        foreach (var ply in entry.Required("plies").Items)
        {
            ply.Allow("material", "thickness", "angle", "count");
            int count = ply["count"]?.AsInteger() ?? 1;
            if (count < 1 || count > MaxPlies - plies.Count) throw entry.Error($"needs 1 to {MaxPlies} plies; check each 'count'");
            var material = ply.Required("material").OneOf([.. plyMaterials.Select(pair => (pair.Key, pair.Value))]);
            plies.AddRange(Enumerable.Repeat(new Ply(material, ply.Required("thickness").Positive(Dimension.Length), ply["angle"]?.As(Dimension.Angle)
                ?? 0), count));
        }

        if (plies.Count == 0) throw entry.Error("has no plies; list them from the bottom or inside face");
        if (entry["symmetric"]?.AsBoolean() ?? false) plies.AddRange([.. Enumerable.Reverse(plies)]);
        return ([.. plies], entry["failure"]?.AsEnum<FailureTheory>()
            ?? (plies.Exists(ply => ply.Material.Strength != null) ? FailureTheory.TsaiWu : FailureTheory.None));
    }
}
