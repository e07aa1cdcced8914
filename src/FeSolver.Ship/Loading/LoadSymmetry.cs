using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Loading;

/// <summary>How a case's loads stand to the planes of symmetry: which lie on one, and which the mirror image cannot share.</summary>
internal sealed class LoadSymmetry(ShipStructure structure, PatchShapes shapes, DiagnosticLog log)
{
    // A smaller share of a vector is the rounding of its components.
    private const double Negligible = 1e-6;

    // Wind and roll act across the centreline. Across another plane, a force more often pulls on a length of the ship.
    private const int Athwartships = 1, Vertical = 2;

    private SymmetryPlane[] Planes => shapes.Symmetry.Planes;

    private double Tolerance => structure.Model.Tolerance;

    /// <summary>Why the model cannot answer a case; null if it can.</summary>
    public string? Asymmetry(CaseVariant variant)
    {
        foreach (var plane in Planes)
        {
            foreach (var (design, _) in variant.Terms.Where(term => term.Factor != 0))
            {
                if (Asymmetry(design, plane) is not { } reason) continue;
                log.Warn(design.Origin, $"'{design.Name}' is solved wrongly and not checked: {reason}");
                return reason;
            }
        }

        return null;
    }

    /// <summary>The planes that cut a whole force or mass in two, and the share of it that the model takes.</summary>
    public (SymmetryPlane[] Planes, double Share) Cut(DesignLoad load)
    {
        SymmetryPlane[] planes = [.. Planes.Where(plane => plane.Side != 0 && IsOn(load, plane)).DistinctBy(plane => plane.Axis)];
        foreach (var plane in planes.Where(plane => plane.IsHalved == null))
        {
            log.Warn(load.Origin, $"the model takes all of this load, which lies on the plane of symmetry {plane.Name}; add 'halved: false' "
                + "to that support if this is the whole load, or 'halved: true' if it is the half");
        }

        if (PatchOfTotal(load) is { } patch)
        {
            foreach (var plane in Planes.Where(plane => plane.Side != 0 && plane.IsHalved != true).Except(planes).Where(plane => Reaches(patch, plane)))
            {
                log.Warn(load.Origin, $"all of this load acts on this side of the plane of symmetry {plane.Name}, and as much again on the other; "
                    + $"if it is the whole, give it a range of {"xyz"[plane.Axis]} that reaches as far to both sides");
            }
        }

        return (planes, Math.Pow(0.5, planes.Count(plane => plane.HalvesLoads)));
    }

    private static bool Crosses(Vec3 vector, SymmetryPlane plane) => Math.Abs(vector.Dot(plane.Normal)) > Negligible * vector.Length;

    private static bool Tilts(Vec3 moment, SymmetryPlane plane) => moment.Cross(plane.Normal).Length > Negligible * moment.Length;

    private static Vec3 ForceOf(DesignLoad load) => load switch { PointLoad point => point.Force, LineLoad line => line.Force, _ => default };

    // The patch of a load that is given as a sum, with no point of its own.
    private static Patch? PatchOfTotal(DesignLoad load) => load switch
    {
        AreaMass { IsTotal: true } mass => mass.Patch,
        PointLoad { At: null } spread => spread.Patch,
        _ => null,
    };

    private string? Asymmetry(DesignCase design, SymmetryPlane plane)
    {
        string Reason(string cause) => $"the load is not symmetric about the plane {plane.Name}, as {cause}; model the whole structure";

        var uniform = design.Loads.OfType<Acceleration>().Aggregate(Vec3.Zero, (sum, load) => sum + load.Value);
        if (Crosses(uniform, plane)) return Reason("an acceleration acts across it");

        // A force on the plane that is given as one half's own is balanced there by its mirror image.
        bool isOfOneHalf = plane.IsHalved == null ? structure.Model.IsAsWritten : design.IsSymmetric && plane.IsHalved == true;
        foreach (var load in design.Loads.Where(load => !(isOfOneHalf && load is (PointLoad or LineLoad))))
        {
            if (Fault(load, plane) is { } cause) return Reason(cause);
        }

        if (design.IsSymmetric || Array.Find(design.Loads, load => PushesAcross(load, plane)) is not { } sideways) return null;
        const string Remedy = "add 'symmetric: true' to the case if the other half bears the mirror image";
        if (plane.Axis == Athwartships) return $"{Reason("a force or a pressure is directed across it")}, or {Remedy}";
        log.Warn(sideways.Origin, $"beyond the plane of symmetry {plane.Name} this load acts the opposite way; {Remedy}, or model the whole structure");
        return null;
    }

    // What is unsymmetric whatever the other half bears.
    private string? Fault(DesignLoad load, SymmetryPlane plane) => load switch
    {
        SeaTransverse sway when Crosses(sway.Towards, plane) => "an acceleration acts across it",
        SeaVertical or HydrostaticHead when plane.Axis == Vertical => "gravity acts across it",
        SurfaceLoad pressure when shapes.Under(pressure.Patch).Any(shape => LiesOn(shape, plane)) => "a pressure acts on a plate that lies on it",
        PointLoad or LineLoad when Crosses(ForceOf(load), plane) && IsOn(load, plane) => "a force on it acts across it",
        PointLoad point when Tilts(point.Moment, plane) && IsOn(load, plane) => "a moment on it turns out of it",
        _ => null,
    };

    // A stated direction holds for a plate's mirror image too, so it pushes both the same way, as wind does.
    private bool PushesAcross(DesignLoad load, SymmetryPlane plane)
    {
        if (load is not UniformPressure { Towards: { } towards } pressure) return Crosses(ForceOf(load), plane);
        var mirrored = towards - plane.Normal * (2 * towards.Dot(plane.Normal));
        return shapes.Under(pressure.Patch).Select(shape => structure.Facets[shape.Facet].Normal).Any(normal => normal.Dot(towards) * normal.Dot(mirrored) < 0);
    }

    private bool IsOn(DesignLoad load, SymmetryPlane plane) => load switch
    {
        LineLoad line => plane.Holds(Tolerance, line.From, line.To),
        PointLoad { At: { } at, Patch: null } => plane.Holds(Tolerance, at),
        PointLoad { At: { } at } => Math.Abs(plane.HeightOf(at)) <= Tolerance,
        _ => PatchOfTotal(load) is { } patch && (IsCentred(patch.Region, plane) || shapes.Under(patch).All(shape => LiesOn(shape, plane))),
    };

    // An open range gives no number here, and so is not centred.
    private bool IsCentred(Box region, SymmetryPlane plane) => Math.Abs(plane.HeightOf(region.Min) + plane.HeightOf(region.Max)) <= Tolerance;

    private bool LiesOn(PatchShape shape, SymmetryPlane plane) => plane.Holds(Tolerance, structure.Facets[shape.Facet].CornersOf(shape.Shape));

    private bool Reaches(Patch patch, SymmetryPlane plane) =>
        shapes.Under(patch).SelectMany(shape => structure.Facets[shape.Facet].CornersOf(shape.Shape)).Any(corner => plane.Holds(Tolerance, corner));
}
