using FeSolver.Ship.Structure;
using NetTopologySuite.Geometries;

namespace FeSolver.Ship.Loading;

/// <summary>One body of liquid, at rest in an accelerated ship.</summary>
/// <param name="Wetted">The plating under its surface.</param>
/// <param name="Surface">A point of its surface, which lies square to the acceleration.</param>
internal sealed record Liquid(Patch Wetted, Vec3 Surface, Vec3 Acceleration, double Density)
{
    public double PressureAt(Vec3 point) => Density * Math.Max(0, Acceleration.Dot(point - Surface));
}

/// <summary>Finds the tanks that a case's liquids fill, and how each surface lies under the case's acceleration.</summary>
internal sealed class Liquids(ShipStructure structure, PatchShapes shapes, DiagnosticLog log)
{
    private double Tolerance => structure.Model.Tolerance;

    /// <summary>The plating that a liquid wets while its surface is level.</summary>
    public static Patch StillWetted(HydrostaticHead head)
    {
        var region = head.Patch.Region;
        return head.Patch with { Region = region with { Max = region.Max with { Z = Math.Min(region.Max.Z, head.Level) } } };
    }

    /// <summary>One for each tank that the load may reach.</summary>
    public IEnumerable<Liquid> Of(HydrostaticHead head, DesignCase design, AccelerationField field)
    {
        var level = Vec3.UnitZ * head.Level;
        if (field is { Varying: [], Uniform: { X: 0, Y: 0 } }) return [new(StillWetted(head), level, WithWeight(field.Uniform, head), head.Density)];

        // A tank's floor and walls may each have a load of their own.
        var alike = design.Loads.OfType<HydrostaticHead>().Where(other => other.Level == head.Level && other.Density == head.Density).ToList();
        var plating = alike.SelectMany(other => shapes.Under(other.Patch)).Select(CornersOf).ToList();
        var wetted = alike.SelectMany(other => shapes.Under(StillWetted(other))).Select(CornersOf).ToList();
        var tanks = Touching(plating).Select(bounds => new Tank(bounds, wetted.FindAll(corners => bounds.Contains(corners[0], Tolerance))))
            .Where(tank => tank.Wetted.Count > 0).ToList();

        // Walls that do not meet, with no floor between them, still hold one liquid.
        if (tanks.Exists(tank => !HasBreadth(tank))) tanks = [new(Box.Around(plating.SelectMany(corners => corners)), wetted)];
        return tanks.Select(tank => Fill(tank, head, field));
    }

    private static Geometry PlanOf(Tank tank) =>
        new MultiPoint([.. tank.Wetted.SelectMany(corners => corners).Select(corner => new Point(corner.X, corner.Y))]).ConvexHull();

    private Vec3[] CornersOf(PatchShape shape) => structure.Facets[shape.Facet].CornersOf(shape.Shape);

    private bool HasBreadth(Tank tank) => PlanOf(tank) is var plan && plan.Area > Tolerance * plan.Length;

    // A case without a downward acceleration leaves out the structure's weight, but a liquid has no surface without its own.
    private Vec3 WithWeight(Vec3 acceleration, HydrostaticHead head)
    {
        if (acceleration.Z > 0) log.Warn(head.Origin, "the case's acceleration would lift this liquid, so it is given its weight at 1 g; check the sign of z");
        return acceleration.Z < 0 ? acceleration : acceleration with { Z = -Acceleration.Gravity };
    }

    private Box Within(Box region, Box tank)
    {
        double Low(int axis) => Math.Max(region.Min[axis], tank.Min[axis] - Tolerance);
        double High(int axis) => Math.Min(region.Max[axis], tank.Max[axis] + Tolerance);
        return new(new(Low(0), Low(1), Low(2)), new(High(0), High(1), High(2)));
    }

    private List<Box> Touching(List<Vec3[]> plating)
    {
        List<Box> groups = [];
        foreach (var corners in plating)
        {
            var bounds = Box.Around(corners);
            while (groups.FindIndex(group => group.Overlaps(bounds, 2 * Tolerance)) is >= 0 and var met)
            {
                bounds = bounds.Union(groups[met]);
                groups.RemoveAt(met);
            }

            groups.Add(bounds);
        }

        return groups;
    }

    private Liquid Fill(Tank tank, HydrostaticHead head, AccelerationField field)
    {
        // Turning about the centre of its plan keeps the liquid's volume.
        var centre = PlanOf(tank).Centroid;
        var surface = new Vec3(centre.X, centre.Y, head.Level);
        double middle = (tank.Bounds.Min.Z + Math.Min(head.Level, tank.Bounds.Max.Z)) / 2;
        var acceleration = WithWeight(field.At(surface with { Z = middle }), head);
        if (!HasBreadth(tank) && (acceleration.X != 0 || acceleration.Y != 0))
            log.Warn(head.Origin, "one flat wall does not show how far this liquid reaches, so it cannot pile up against it; load the tank's floor or its other walls too");

        // In a full tank the liquid cannot leave the top, and presses on from the corner that it would leave first.
        foreach (var corner in TopOf(tank, head.Level))
        {
            if (acceleration.Dot(corner - surface) < 0) surface = corner;
        }

        var down = acceleration.Unit;
        var wetted = head.Patch with { Region = Within(head.Patch.Region, tank.Bounds), Limit = (down, down.Dot(surface)) };
        return new(wetted, surface, acceleration, head.Density);
    }

    private IEnumerable<Vec3> TopOf(Tank tank, double level)
    {
        double top = tank.Bounds.Max.Z;
        bool isFull = top <= level + Tolerance && top > tank.Bounds.Min.Z + Tolerance;
        return tank.Wetted.Where(corners => isFull && Array.TrueForAll(corners, corner => corner.Z >= top - Tolerance)).SelectMany(corners => corners);
    }

    /// <param name="Wetted">The corners of each piece of plating under the level surface.</param>
    private sealed record Tank(Box Bounds, List<Vec3[]> Wetted);
}
