using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>Which way a pressure pushes a plate, whichever way its corners were listed.</summary>
internal static class PressureSense
{
    // A plate within three degrees of a direction has no side that faces it.
    private const double Grazing = 0.05;

    // The cosine of 26 degrees. Plating that is nearer to level is a floor or a top, and the rest is a wall.
    private const double Level = 0.9;

    // The bulge of an arc of about 45 degrees. A flatter plate has no clear hollow side.
    private const double LeastBulge = 0.25;

    /// <summary>1 along the normals of the plate's facets, -1 against them.</summary>
    public static int Of(ShipStructure structure, PatchShapes shapes, int plate, SurfaceLoad load)
    {
        var facets = structure.Facets.Where(facet => facet.Plate == plate).ToList();
        var normal = facets.Aggregate(Vec3.Zero, (sum, facet) => sum + facet.Normal * facet.Outline.Area) / facets.Sum(facet => facet.Outline.Area);
        var item = structure.Model.Plates[plate];
        var towards = load.Towards ?? Inward(structure, item.Location, normal, CentreOf(facets));
        bool isAcross = towards is { } direction && Math.Abs(normal.Dot(direction.Unit)) >= Grazing;
        int? Inside() => Enclosed(structure, shapes, facets, load) ?? (isAcross ? null : Hollow(facets));

        // A flat wall with a location keeps its place in the ship under a pressure, but a liquid's walls are those of a tank.
        bool isPlaced = isAcross && (load is RulePressure || (load is UniformPressure && Hollow(facets) == null));
        bool needsSide = item.Location == Location.Bulkhead && !load.HasSide;
        if (load.Towards == null && !isPlaced && !needsSide && Inside() is { } inside) return load.IsReversed ? -inside : inside;

        // A rule gives a head on a bulkhead from either side, and in a linear model one side shows the stress of both.
        if (towards == null && load is RulePressure) return 1;
        if (!isAcross && Inside() != null)
            throw new InputException(load.Origin, $"'{item.Name}' has an inside and an outside; give 'towards: outboard' to push it out, or 'towards: inboard'");
        if (towards == null) throw new InputException(load.Origin, $"either side of '{item.Name}' could be its outside; add 'towards', such as 'towards: -x'");
        if (!isAcross)
            throw new InputException(load.Origin, $"'towards' runs along '{item.Name}', so a pressure cannot push it that way; give a direction across the plate");
        return normal.Dot(towards.Value) > 0 != load.IsReversed ? 1 : -1;
    }

    private static bool IsWall(Facet facet) => Math.Abs(facet.Normal.Z) < Level;

    // The sense that pushes into the ring that the load's walls close; null if they close none.
    private static int? Enclosed(ShipStructure structure, PatchShapes shapes, List<Facet> facets, SurfaceLoad load)
    {
        var walls = shapes.FacetsOf(load.Patch).Select(facet => structure.Facets[facet]).Where(IsWall).ToList();
        var ring = new Enclosure(walls, shapes.Symmetry, structure.Model.Tolerance);
        if (facets.Exists(IsWall)) return ring.InsideOf(facets);

        // A liquid that pushes its walls out pushes its floor down, and its top up.
        if (load is not HydrostaticHead { IsReversed: true } || ring.InsideOf(walls) == null) return null;
        return facets[0].Normal.Z > 0 == CentreOf(facets).Z < CentreOf(walls).Z ? 1 : -1;
    }

    // The sense that pushes to the hollow side of a curved plate; null if it is flat, or curves both ways alike.
    private static int? Hollow(List<Facet> facets)
    {
        var centre = CentreOf(facets);
        double outwards = facets.Sum(facet => facet.Outline.Area * facet.Normal.Dot(CentreOf([facet]) - centre));
        double spread = facets.Sum(facet => facet.Outline.Area * CentreOf([facet]).DistanceTo(centre));
        return facets.Count > 1 && Math.Abs(outwards) > LeastBulge * spread ? -Math.Sign(outwards) : null;
    }

    private static Vec3? Inward(ShipStructure structure, Location location, Vec3 normal, Vec3 centre)
    {
        bool isDeck = LocationGroups.Decks.Contains(location);
        if (Math.Abs(normal.Z) > (isDeck ? Grazing : Level * normal.Length)) return -Vec3.UnitZ;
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
