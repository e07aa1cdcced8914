using FeSolver.Fem.Sections;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Results;

/// <summary>What an engineer looks at before trusting a mesh.</summary>
internal static class MeshTables
{
    public static ResultTable Quality(MeshQuality quality) => new("mesh_quality", "Mesh quality", ["quality", "shells", "percent"],
        [.. Enum.GetValues<QualityBand>().Select(band => new object?[] { Spelling.Of(band), quality.Count(band), 100 * quality.Share(band) })]);

    /// <summary>Each part's length of shell sides that no other shell shares, with a point on one of them.</summary>
    public static ResultTable FreeEdges(FeModel model, MeshQuality quality) => new("free_edges", "Free edges", ["part", "edges", "length", "x", "y", "z"],
    [
        .. quality.FreeEdges.GroupBy(edge => PartOf(model.ShellSections[model.Shells[edge.Shell].Section])).Select(part =>
        {
            var (x, y, z) = model.Nodes[part.First().A].Position;
            return new object?[] { part.Key, part.Count(), part.Sum(edge => model.Nodes[edge.A].Position.DistanceTo(model.Nodes[edge.B].Position)), x, y, z };
        }),
    ]);

    private static string PartOf(ShellSection section) => MassTable.PartName(section.Name, section.Id);
}
