using NetTopologySuite.Geometries;
using static System.FormattableString;

namespace FeSolver.Ship.Structure;

/// <summary>Turns each plate into flat facets: checks its outlines, trims them, and cuts its openings and zones.</summary>
internal sealed class FacetBuilder(ShipModel model, DiagnosticLog log)
{
    /// <summary>The most of a plate's area that chords in place of its openings' arcs may add.</summary>
    private const double ChordAreaShare = 0.002;

    private readonly double tolerance = model.Tolerance;

    public Facet[] Build()
    {
        var whole = model.Plates.Select((plate, index) => Attempt(() => Flat(plate, index))).ToArray();
        var built = whole.Where(facets => facets.Length > 0).Select(facets => Attempt(() => WithZones(WithOpenings(Trimmed(facets, whole)))));
        return [.. built.SelectMany(facets => facets)];
    }

    private Facet[] Attempt(Func<Facet[]> step)
    {
        Facet[] facets = [];
        log.Attempt(() => facets = step());
        return facets;
    }

    private Facet[] Flat(Plate plate, int index)
    {
        InputException Fault(string cause) => new(plate.Origin, $"plate '{plate.Name}' {cause}");

        if (!(plate.Thickness > 0)) throw Fault("has no thickness; give one above zero");
        return [.. plate.Outlines.Select(given =>
        {
            Vec3[] corners = [.. given.Where((corner, i) => corner.DistanceTo(given[(i + 1) % given.Length]) > tolerance / 1000)];
            var area = Outlines.AreaVector(corners);
            if (area.Length <= tolerance * corners.Select(corner => corner.DistanceTo(corners[0])).DefaultIfEmpty().Max())
                throw Fault("has no area, or its sides cross; give its corners in order around it, in mm or with a unit");

            var (normal, centre) = (area.Unit, Outlines.Mean(corners));
            double warp = corners.Max(corner => Math.Abs(normal.Dot(corner - centre)));
            if (warp > tolerance / 2)
                throw Fault(Invariant($"is not flat: its corners lie up to {warp:0.#} mm off their mean plane; move a corner, or split it into flat plates"));

            double position = normal.Dot(corners[0]) + corners.Average(corner => normal.Dot(corner - corners[0]));
            Surface surface = new(normal * position, Outlines.AxesOf(normal));
            var outline = FacetGeometry.PolygonOf([.. corners.Select(surface.ToCoordinate)]);
            return outline.IsValid ? new Facet(index, surface, outline) : throw Fault("has sides that cross or touch; give its corners in order around it");
        })];
    }

    // Keeps the side of each trimming plate that the middle of this one is on.
    private Facet[] Trimmed(Facet[] facets, Facet[][] all)
    {
        var plate = model.Plates[facets[0].Plate];
        if (plate.Trim.Length == 0) return facets;
        InputException Fault(string cause) => new(plate.Origin, $"plate '{plate.Name}' {cause}");

        var middle = facets.Aggregate(Vec3.Zero, (sum, facet) => sum + facet.ToSpace(facet.Outline.Centroid.Coordinate) * facet.Outline.Area)
            / facets.Sum(facet => facet.Outline.Area);
        List<(Vec3 Normal, double Position)> limits = [];
        foreach (var knife in all.Where((_, index) => plate.Trim.Contains(model.Plates[index].Name)))
        {
            foreach (var facet in knife)
            {
                string name = model.Plates[facet.Plate].Name;
                var normal = facet.Normal * Math.Sign(facet.HeightOf(middle));
                if (Math.Abs(facet.HeightOf(middle)) <= tolerance) throw Fault($"has its middle on '{name}', so it is unclear which part to keep; shorten it");
                if (knife.Any(other => other.CornersOf(other.Outline).Any(corner => normal.Dot(corner - facet.Surface.Base) < -tolerance)))
                    throw Fault($"cannot be trimmed to '{name}', which curves away from it; give its corners instead");
                limits.Add((normal, normal.Dot(facet.Surface.Base)));
            }
        }

        Facet[] left = [.. facets.SelectMany(facet => (facet.PlaneWithin(limits) is { } kept ? FacetGeometry.Common(facet.Outline, kept) : [])
            .Select(outline => facet with { Outline = outline }))];
        return left.Length > 0 ? left : throw Fault("is trimmed away; check 'trim'");
    }

    private Facet[] WithOpenings(Facet[] facets)
    {
        var plate = model.Plates[facets[0].Plate];
        var cuts = facets.Select(_ => new List<FacetOpening>()).ToArray();
        var plating = facets.Select(facet => new[] { facet.Outline }).ToArray();

        // Chords over an angle a leave a^2 / 6 of a circle uncut.
        double circles = plate.Openings.Sum(opening => Math.PI * opening.Radii.Average(radius => radius * radius));
        double net = facets.Sum(facet => facet.Outline.Area) - plate.Openings.Sum(opening =>
            Outlines.AreaVector(opening.Corners).Length) + circles * (4 / Math.PI - 1);
        double widest = Math.Clamp(Math.Sqrt(6 * ChordAreaShare * Math.Max(net, 1) / Math.Max(circles, 1)), Math.PI / 36, Math.PI / 6);
        foreach (var opening in plate.Openings)
        {
            log.Attempt(() =>
            {
                string what = $"the opening at {Outlines.Mean(opening.Corners)} in plate '{plate.Name}'";
                var area = Outlines.AreaVector(opening.Corners);
                if (!(area.Length > tolerance * tolerance)) throw new InputException(opening.Origin, $"{what} has no area; check its size and units");
                bool isRound = 2.001 * opening.Radii[0] >= opening.Corners[0].DistanceTo(opening.Corners[1]);
                var points = Outlines.Rounded(opening.Corners, opening.Radii, model.Mesh.Size, isRound ? Math.Min(widest, Math.PI / 8) : widest)
                    ?? throw new InputException(opening.Origin, $"{what} has a radius too large for its sides; make it smaller");

                double landed = 0;
                for (int i = 0; i < facets.Length; i++)
                {
                    if (Projected(facets[i], points, area.Unit, opening.Reach) is not { } shape) continue;
                    if (!shape.IsValid) throw new InputException(opening.Origin, $"{what} has sides that cross; give its corners in order around it");
                    var pieces = FacetGeometry.Common(facets[i].Outline, shape);
                    cuts[i].AddRange(pieces.Select(piece => new FacetOpening(opening, piece)));
                    if (pieces.Length > 0) plating[i] = FacetGeometry.Without(plating[i], shape);
                    landed += pieces.Sum(piece => piece.Area) * Math.Abs(facets[i].Normal.Dot(area.Unit));
                }

                if (landed == 0) throw new InputException(opening.Origin, $"{what} lies outside the plate; move it, or remove it");
                if (!opening.IsNotch && !plate.IsMirrorImage && Outlines.AreaVector(points).Length - landed > tolerance * Math.Sqrt(area.Length))
                    log.Warn(opening.Origin, $"{what} lies partly outside the plate; move it, or add 'notch: true' if that is meant");
            });
        }

        Facet[] left = [.. facets.Select((facet, i) => facet with { Openings = [.. cuts[i]], Plating = plating[i] }).Where(facet => facet.Plating.Length > 0)];
        return left.Length > 0 ? left : throw new InputException(plate.Origin, $"the openings in plate '{plate.Name}' leave nothing of it; make them smaller");
    }

    private static Polygon? Projected(Facet facet, Vec3[] points, Vec3 direction, double reach)
    {
        double facing = facet.Normal.Dot(direction);
        if (Math.Abs(facing) < 0.02 || facet.CornersOf(facet.Outline).Min(corner => Math.Abs(direction.Dot(corner - points[0]))) > reach) return null;
        return FacetGeometry.PolygonOf([.. points.Select(point => facet.ToPlane(point - direction * (facet.HeightOf(point) / facing)))]);
    }

    private Facet[] WithZones(Facet[] facets)
    {
        var plate = model.Plates[facets[0].Plate];
        var pieces = facets.Select(facet => facet.Plating.Select(shape => new FacetZone(shape, plate.Thickness, plate.Material, plate.Location))
            .ToArray()).ToArray();
        foreach (var zone in plate.Zones)
        {
            bool landed = false;
            for (int i = 0; i < facets.Length; i++)
            {
                if (facets[i].PlaneWithin(zone.Region, tolerance) is not { } region) continue;
                pieces[i] = [.. pieces[i].SelectMany(piece =>
                {
                    var inside = FacetGeometry.Common(piece.Shape, region);
                    if (inside.Length == 0) return [piece];
                    landed = true;
                    return FacetGeometry.Without([piece.Shape], region).Select(shape => piece with { Shape = shape }).Concat(inside.Select(shape =>
                        new FacetZone(shape, zone.Thickness ?? piece.Thickness, zone.Material ?? piece.Material, zone.Location ?? piece.Location)));
                })];
            }

            if (!landed) log.Error(zone.Origin, $"this zone covers no part of plate '{plate.Name}'; check its ranges");
        }

        return [.. facets.Select((facet, i) => facet with { Zones = pieces[i] })];
    }
}
