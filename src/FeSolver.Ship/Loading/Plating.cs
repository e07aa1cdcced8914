using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Meshing;
using FeSolver.Ship.Meshing.Geometry;
using FeSolver.Ship.Structure;
using NetTopologySuite.Algorithm.Locate;
using Side = NetTopologySuite.Geometries.Location;

namespace FeSolver.Ship.Loading;

/// <summary>A plating shell under a patch.</summary>
/// <param name="Part">Integration points where the patch covers only a part of it; null where it covers all.</param>
internal readonly record struct CoveredShell(int Shell, int Facet, Location Location, SurfacePoint[]? Part);

/// <summary>Finds the plating that a patch covers, exactly, wherever its edges fall in the mesh.</summary>
internal sealed class Plating
{
    private const double RoundOff = 1e-6;

    private readonly StructureMesh mesh;
    private readonly Symmetry symmetry;
    private readonly List<int>[] shellsOfFacet;
    private readonly IndexedPointInAreaLocator[][] zones;
    private readonly Dictionary<Patch, CoveredShell[]> covers = [];

    public Plating(StructureMesh mesh)
    {
        (this.mesh, symmetry) = (mesh, new(mesh.Structure.Model));
        shellsOfFacet = Array.ConvertAll(Facets, _ => new List<int>());
        zones = Array.ConvertAll(Facets, facet => Array.ConvertAll(facet.Zones, zone => new IndexedPointInAreaLocator(zone.Shape)));
        for (int shell = 0; shell < mesh.ShellOwners.Length; shell++)
        {
            if (mesh.ShellOwners[shell] is { Kind: ElementKind.Plating, Index: var facet }) shellsOfFacet[facet].Add(shell);
        }
    }

    private Facet[] Facets => mesh.Structure.Facets;

    public IEnumerable<int> FacetsOf(Patch patch) => Enumerable.Range(0, Facets.Length).Where(facet =>
        patch.Plates.Length == 0 || patch.Plates.Contains(mesh.Structure.Model.Plates[Facets[facet].Plate].Name));

    public IReadOnlyList<int> ShellsOf(int facet) => shellsOfFacet[facet];

    public CoveredShell[] Under(Patch patch)
    {
        if (!covers.TryGetValue(patch, out var cover)) covers[patch] = cover = [.. FacetsOf(patch).SelectMany(facet => Under(patch, facet))];
        return cover;
    }

    /// <summary>The area that each node stands for.</summary>
    public Dictionary<int, double> NodeAreas(CoveredShell[] cover)
    {
        Dictionary<int, double> areas = [];
        Span<double> corners = stackalloc double[4];
        foreach (var (shell, facet, _, part) in cover)
        {
            double share = symmetry.ShareOfPlating(ShellGeometry.Centre(mesh.Model, shell), Facets[facet].Normal);
            void Add(int node, double area) => areas[node] = areas.GetValueOrDefault(node) + share * area;
            foreach (var point in part ?? [])
            {
                for (int corner = 0; corner < 3; corner++) Add(point.Triangle.Node(corner), point.Area * point.Shares[corner]);
            }

            if (part != null) continue;
            ShellGeometry.CornerAreas(mesh.Model, shell, corners);
            for (int corner = 0; corner < mesh.Model.Shells[shell].CornerCount; corner++) Add(mesh.Model.Shells[shell][corner], corners[corner]);
        }

        return areas;
    }

    public Location LocationAt(int facet, Vec3 point)
    {
        var all = Facets[facet].Zones;
        if (all.Length == 1) return all[0].Location;
        var flat = Facets[facet].ToPlane(point);
        int within = Array.FindIndex(zones[facet], zone => zone.Locate(flat) != Side.Exterior);
        return (within >= 0 ? all[within] : all.MinBy(zone => zone.Shape.Distance(zone.Shape.Factory.CreatePoint(flat)))!).Location;
    }

    /// <summary>The region, opened up along any axis on which the facet is flat and within the model's tolerance of it.</summary>
    public Box RegionOn(int facet, Box region)
    {
        double Slack(int axis) => Math.Abs(Facets[facet].Normal[axis]) > 1 - 1e-9 ? mesh.Structure.Model.Tolerance : 0;
        var slack = new Vec3(Slack(0), Slack(1), Slack(2));
        return new(region.Min - slack, region.Max + slack);
    }

    private bool IsWithinLimit(Patch patch, int index)
    {
        if (patch.Limit is not var (normal, position)) return true;
        var shell = mesh.Model.Shells[index];
        return Enumerable.Range(0, shell.CornerCount).All(corner => normal.Dot(mesh.Model.Nodes[shell[corner]].Position) >= position - RoundOff);
    }

    private IEnumerable<CoveredShell> Under(Patch patch, int facet)
    {
        var region = RegionOn(facet, patch.Region);
        foreach (int shell in shellsOfFacet[facet])
        {
            var (min, max) = ShellTriangle.Bounds(mesh.Model, shell);
            if (!region.Contains((min + max) / 2, (max - min).Length / 2)) continue;
            var location = LocationAt(facet, ShellGeometry.Centre(mesh.Model, shell));
            if (patch.Locations?.Contains(location) == false) continue;
            SurfacePoint[]? part = region.Contains(min, RoundOff) && region.Contains(max, RoundOff) && IsWithinLimit(patch, shell)
                ? null
                : [.. ShellTriangle.Of(mesh.Model, shell).SelectMany(triangle => triangle.PointsWithin(region, patch.Limit))];
            if (part == null || part.Sum(point => point.Area) > RoundOff * (max - min).Length) yield return new(shell, facet, location, part);
        }
    }
}
