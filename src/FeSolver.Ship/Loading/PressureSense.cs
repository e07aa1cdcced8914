using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>Which way a pressure pushes a plate, whichever way its corners were listed.</summary>
internal static class PressureSense
{
    // A plate within three degrees of a direction has no side that faces it.
    private const double Grazing = 0.05;

    /// <summary>1 along the normals of the plate's facets, -1 against them.</summary>
    public static int Of(ShipStructure structure, int plate, SurfaceLoad load)
    {
        var facets = structure.Facets.Where(facet => facet.Plate == plate).ToList();
        var normal = facets.Aggregate(Vec3.Zero, (sum, facet) => sum + facet.Normal * facet.Outline.Area) / facets.Sum(facet => facet.Outline.Area);
        var item = structure.Model.Plates[plate];
        var towards = load.Towards ?? Inward(structure, item.Location, normal, CentreOf(facets));

        // A rule gives a head on a bulkhead from either side, and in a linear model one side shows the stress of both.
        if (towards == null && load is RulePressure) return 1;
        if (towards == null) throw new InputException(load.Origin, $"either side of '{item.Name}' could be its outside; add 'towards', such as 'towards: -x'");
        double facing = normal.Dot(towards.Value.Unit);
        if (Math.Abs(facing) < Grazing)
            throw new InputException(load.Origin, $"'towards' runs along '{item.Name}', so a pressure cannot push it that way; give a direction across the plate");
        return facing > 0 != load.IsReversed ? 1 : -1;
    }

    private static Vec3? Inward(ShipStructure structure, Location location, Vec3 normal, Vec3 centre)
    {
        bool isDeck = LocationGroups.Decks.Contains(location);
        if (Math.Abs(normal.Z) > (isDeck ? Grazing : 0.9 * normal.Length)) return -Vec3.UnitZ;
        if (location == Location.Bulkhead) return null;
        if (location is Location.Front or Location.AftEnd && Math.Abs(normal.X) > 0.2) return location == Location.Front ? -Vec3.UnitX : Vec3.UnitX;

        // A model may be one side or one half of the ship, so the centreline counts for more than the model's own centre.
        var inboard = Math.Abs(normal.Y) > Math.Abs(normal.X)
            ? new Vec3(0, Math.Abs(centre.Y) > structure.Model.Tolerance ? -centre.Y : CentreOf(structure.Facets).Y - centre.Y, 0)
            : new Vec3(CentreOf(structure.Facets).X - centre.X, 0, 0);
        return inboard.Length > structure.Model.Tolerance ? inboard : null;
    }

    private static Vec3 CentreOf(IReadOnlyCollection<Facet> facets) =>
        facets.Aggregate(Vec3.Zero, (sum, facet) => sum + facet.ToSpace(facet.Outline.Centroid.Coordinate) * facet.Outline.Area) / facets.Sum(facet => facet.Outline.Area);
}
