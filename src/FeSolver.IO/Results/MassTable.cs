using FeSolver.Fem.Elements;

namespace FeSolver.IO.Results;

/// <summary>Mass and centre of gravity of each part, and of the whole.</summary>
internal static class MassTable
{
    public static string PartName(string name, int id) => name.Length > 0 ? name : FormattableString.Invariant($"property {id}");

    public static ResultTable Of(FeModel model)
    {
        var masses = MassProperties.Of(model);
        var parts = model.ShellSections.Zip(masses.ShellSections, (section, lump) => (Name: PartName(section.Name, section.Id), Lump: lump))
            .Concat(model.BeamSections.Zip(masses.BeamSections, (section, lump) => (Name: PartName(section.Name, section.Id), Lump: lump)))
            .Append((Name: "point masses", Lump: masses.PointMasses))
            .GroupBy(part => part.Name, (name, same) => (Name: name, Lump: same.Aggregate(default(Lump), (sum, part) => sum + part.Lump)))
            .Where(part => part.Lump.Mass != 0)
            .Append((Name: "total", Lump: masses.Total));
        return new("masses", "Mass and centre of gravity", ["part", "mass", "cog_x", "cog_y", "cog_z"],
            [.. parts.Select(part => new object?[] { part.Name, part.Lump.Mass, Plain(part.Lump.Centre.X), Plain(part.Lump.Centre.Y), Plain(part.Lump.Centre.Z) })]);
    }

    // Without the round-off that would put a symmetric part at 1e-13 from the centreline.
    private static double Plain(double coordinate) => Math.Round(coordinate, 8);
}
