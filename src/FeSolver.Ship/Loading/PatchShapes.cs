using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;
using Location = FeSolver.Ship.Model.Location;

namespace FeSolver.Ship.Loading;

/// <summary>A piece of plating, or a pane, under a patch.</summary>
/// <param name="Zone">For a pane, the nearest.</param>
internal sealed record PatchShape(int Facet, FacetZone Zone, Polygon Shape, bool IsPane)
{
    public Location Location => Zone.Location;

    /// <summary>The whole of a pane, of which the shape may be a part.</summary>
    public FacetOpening? Opening { get; init; }

    /// <summary>The share of its mass that the model carries: less than all on a plane of symmetry.</summary>
    public double Share { get; init; } = 1;
}

/// <summary>Finds what a patch covers in a whole structure, from its geometry alone.</summary>
internal sealed class PatchShapes(ShipStructure structure)
{
    private readonly Dictionary<Patch, PatchShape[]> known = [];
    private readonly Dictionary<FacetOpening, Pane> panes = new(ReferenceEqualityComparer.Instance);

    public Symmetry Symmetry { get; } = new(structure.Model);

    public static Patch Everything { get; } = new([], Box.Everywhere);

    public IEnumerable<int> FacetsOf(Patch patch) => Enumerable.Range(0, structure.Facets.Length).Where(facet =>
        patch.Plates.Length == 0 || patch.Plates.Contains(structure.Model.Plates[structure.Facets[facet].Plate].Name));

    public PatchShape[] Under(Patch patch) =>
        known.TryGetValue(patch, out var shapes) ? shapes : known[patch] = [.. FacetsOf(patch).SelectMany(facet => Under(patch, facet))];

    public Pane PaneOf(int facet, FacetOpening opening) =>
        panes.TryGetValue(opening, out var pane) ? pane : panes[opening] = new(structure, structure.Facets[facet], opening);

    /// <summary>The patch's plating, weighted by area; null if it has none.</summary>
    public RigidShare? ShareOver(Patch patch, SymmetryPlane[] mirrors)
    {
        List<(Vec3, double)> points = [];
        foreach (var shape in Under(patch).Where(shape => !shape.IsPane))
        {
            var facet = structure.Facets[shape.Facet];
            foreach (var (number, ring) in FacetGeometry.Rings(shape.Shape).Cast<LinearRing>().Index())
            {
                // The middles of a triangle's sides integrate a quadratic exactly. Triangles of the fan that lie outside cancel.
                Vec3[] corners = [.. ring.Coordinates.Skip(1).Select(facet.ToSpace)];
                for (int i = 2; i < corners.Length; i++)
                {
                    var (a, b, c) = (corners[0], corners[i - 1], corners[i]);
                    double weight = shape.Share * (b - a).Cross(c - a).Dot(facet.Normal) / (ring.IsCCW == (number == 0) ? 6 : -6);
                    points.AddRange(((a + b) / 2, weight), ((b + c) / 2, weight), ((c + a) / 2, weight));
                }
            }
        }

        return points.Count > 0 ? RigidShare.Mirrored(points, mirrors) : null;
    }

    private IEnumerable<PatchShape> Under(Patch patch, int index)
    {
        var facet = structure.Facets[index];
        if (facet.Zones.Length == 0 || facet.PlaneWithin(patch.Region, structure.Model.Tolerance) is not { } region) return [];
        if (patch.Limit is { } limit)
        {
            if (facet.PlaneWithin([limit]) is not { } kept || FacetGeometry.Common(region, kept) is not [var both]) return [];
            region = both;
        }

        var glass = facet.Openings.Where(opening => opening.Opening.IsGlazed)
            .Select(pane => new PatchShape(index, facet.Zones.MinBy(zone => zone.Shape.Distance(pane.Shape.Centroid))!, pane.Shape, true) { Opening = pane });
        double share = Symmetry.ShareAt(facet.CornersOf(facet.Outline));
        return facet.Zones.Select(zone => new PatchShape(index, zone, zone.Shape, false) { Share = share }).Concat(glass)
            .Where(whole => patch.Locations?.Contains(whole.Location) != false)
            .SelectMany(whole =>
                patch.Region == Box.Everywhere && patch.Limit == null ? [whole] : FacetGeometry.Common(whole.Shape, region).Select(part => whole with { Shape = part }));
    }
}
