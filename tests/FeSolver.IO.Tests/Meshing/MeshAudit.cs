using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;

namespace FeSolver.IO.Tests.Meshing;

/// <summary>Measures a mesh against the structure that it stands for, without the mesher's own geometry.</summary>
internal static class MeshAudit
{
    public const double Gravity = 9810;

    public static StructureMesh Mesh(this ShipStructure structure, int threads = 1) =>
        Mesher.Mesh(structure, new(), new() { MaxDegreeOfParallelism = threads });

    public static MeshQuality Quality(this StructureMesh mesh) => MeshQuality.Of(mesh.Model, new());

    public static Vec3 At(this StructureMesh mesh, int node) => mesh.Model.Nodes[node].Position;

    public static Vec3 AreaVector(this StructureMesh mesh, Shell shell) =>
        (mesh.At(shell.C) - mesh.At(shell.A)).Cross(mesh.At(shell[shell.D < 0 ? 0 : 3]) - mesh.At(shell.B)) / 2;

    /// <summary>Counted along each facet's normal, so that a shell which faces the wrong way shows.</summary>
    public static double PlatingArea(this StructureMesh mesh) => mesh.Model.Shells.Zip(mesh.ShellOwners)
        .Where(pair => pair.Second.Kind == ElementKind.Plating)
            .Sum(pair => mesh.AreaVector(pair.First).Dot(mesh.Structure.Facets[pair.Second.Index].Normal));

    public static double PlatingArea(this ShipStructure structure) => structure.Facets.Sum(facet => facet.Zones.Sum(zone => zone.Shape.Area));

    public static double Mass(this ShipStructure structure) =>
        structure.Facets.SelectMany(facet => facet.Zones).Sum(zone => zone.Shape.Area * zone.Thickness * zone.Material.Density)
        + structure.Members.Sum(member =>
            member.Path.Sum(run => run.Start.DistanceTo(run.End)) * member.Group.Profile.GrossArea() * member.Group.Material.Density)
        + structure.Model.Pillars.Sum(pillar => pillar.From.DistanceTo(pillar.To) * pillar.Profile.GrossArea() * pillar.Material.Density);

    /// <summary>Sides of plating that only one shell has, though they are on no outline and no opening: cracks.</summary>
    public static IEnumerable<Vec3> Cracks(this StructureMesh mesh, MeshQuality quality) =>
        from edge in quality.FreeEdges
        let owner = mesh.ShellOwners[edge.Shell]
        where owner.Kind == ElementKind.Plating
        let facet = mesh.Structure.Facets[owner.Index]
        let middle = (mesh.At(edge.A) + mesh.At(edge.B)) / 2
        where facet.Plating.Min(piece => piece.Boundary.Distance(new Point(facet.ToPlane(middle)))) > mesh.Structure.Model.Mesh.Size / 4
        select middle;

    /// <summary>Places on a facet's outline that lie on another facet, where the two have no node in common nearby.</summary>
    public static IEnumerable<Vec3> OpenJunctions(this StructureMesh mesh)
    {
        var facets = mesh.Structure.Facets;
        var nodes = Array.ConvertAll(facets, _ => new HashSet<int>());
        foreach (var (shell, owner) in mesh.Model.Shells.Zip(mesh.ShellOwners).Where(pair => pair.Second.Kind == ElementKind.Plating))
            nodes[owner.Index].UnionWith(Enumerable.Range(0, shell.CornerCount).Select(corner => shell[corner]));
        return from one in Enumerable.Range(0, facets.Length)
               from other in Enumerable.Range(0, facets.Length)
               from node in nodes[one]
               where Math.Abs(facets[other].HeightOf(mesh.At(node))) < 0.7 && !nodes[other].Contains(node)
               let point = new Point(facets[other].ToPlane(mesh.At(node)))
               where facets[other].Plating.Any(piece => piece.Contains(point) && piece.Boundary.Distance(point) > mesh.Structure.Model.Mesh.Size / 4)
               select mesh.At(node);
    }

    /// <summary>Solves under the structure's own weight.</summary>
    public static CaseResult Solve(this StructureMesh mesh)
    {
        var ship = mesh.Structure.Model;
        Support[] held = [.. from node in Enumerable.Range(0, mesh.Model.Nodes.Length)
                             from support in ship.Supports
                             where support.Region.Contains(mesh.At(node), ship.Tolerance)
                             select new Support(node, support.Fixed)];
        var loadCase = new LoadCase(1, "weight", new(held)) { Acceleration = new(0, 0, -Gravity) };
        return StaticAnalysis.Run(mesh.Model with { Cases = [loadCase] }, new(), new()).Cases[0];
    }
}
