using FeSolver.Ship.Structure;

namespace FeSolver.Ship.Rules;

/// <summary>
/// A plate without a <c>location</c> is taken as an interior deck or a bulkhead. That is a guess, unless a zone or an override
/// gives the item's location, or other plating shuts it off from the weather.
/// </summary>
internal static class GuessedLocations
{
    /// <summary>Set on such a plate, and on the places where its location stays a guess. It is no feature that a file can name.</summary>
    public const Features Mark = (Features)(1 << 16);

    /// <summary>The shares of the headroom at which a space must be walled in, so that a bulwark or a fascia does not pass for a wall.</summary>
    private static readonly double[] Heights = [0.1, 0.5, 0.9];

    private static readonly Vec3[] Around = [Vec3.UnitX, -Vec3.UnitX, Vec3.UnitY, -Vec3.UnitY];

    /// <summary>Why nothing that depends on the location can pass here; null if the location is known.</summary>
    public static string? GapAt(Place place) => !place.Has(Mark) ? null
        : $"the plate has no 'location', and was taken as {(place.IsDeck ? "an interior deck" : "a bulkhead")} by its slope; give its location";

    public static Place Of(ShipStructure structure, Panel panel)
    {
        var plate = structure.Model.Plates[panel.Plate];
        var place = Place.On(plate, panel.Location, panel.Centre);
        if (!place.Has(Mark)) return place;

        var corners = panel.Pieces.SelectMany(piece => structure.Facets[piece.Facet].CornersOf(piece.Shape));
        bool isKnown = Overrides(structure.Model.PanelOverrides, panel.Name) || IsZoned(structure, plate, corners)
            || panel.Pieces.All(piece => IsEnclosed(structure, piece.Facet, structure.Facets[piece.Facet].ToSpace(piece.Shape.InteriorPoint.Coordinate), place));
        return isKnown ? Unmarked(place) : place;
    }

    public static Place Of(ShipStructure structure, MemberSpan span)
    {
        var member = structure.Members[span.Member];
        var plate = structure.Model.Plates[member.Plate];
        var place = Place.On(plate, span.Location, (span.Start.Point + span.End.Point) / 2);
        if (!place.Has(Mark)) return place;

        int facet = member.Path.MinBy(segment => segment.Line.DistanceTo(place.At)).Facet;
        bool isKnown = member.Group.Override?.Location != null || Overrides(structure.Model.SpanOverrides, span.Name)
            || IsZoned(structure, plate, [span.Start.Point, span.End.Point]) || IsEnclosed(structure, facet, place.At, place);
        return isKnown ? Unmarked(place) : place;
    }

    /// <summary>Of one point of a facet.</summary>
    public static Place At(ShipStructure structure, int facet, Location location, Vec3 point)
    {
        var plate = structure.Model.Plates[structure.Facets[facet].Plate];
        var place = Place.On(plate, location, point);
        return place.Has(Mark) && (IsZoned(structure, plate, [point]) || IsEnclosed(structure, facet, point, place)) ? Unmarked(place) : place;
    }

    private static Place Unmarked(Place place) => place with { Features = place.Features & ~Mark };

    private static bool Overrides(IEnumerable<ItemOverride> overrides, string item) => overrides.Any(own => own.Location != null && own.Names(item));

    private static bool IsZoned(ShipStructure structure, Plate plate, IEnumerable<Vec3> points) =>
        points.All(point => Array.Exists(plate.Zones, zone => zone.Location != null && zone.Region.Contains(point, structure.Model.Tolerance)));

    // A deck is enclosed if the space above it is, and a wall if the spaces on both its sides are.
    private static bool IsEnclosed(ShipStructure structure, int facet, Vec3 point, Place place)
    {
        var normal = structure.Facets[facet].Normal;
        var step = (normal.Z < 0 ? -normal : normal) * (2 * structure.Model.Tolerance);
        return IsIndoors(structure, point + step) && (place.IsDeck || IsIndoors(structure, point - step));
    }

    private static bool IsIndoors(ShipStructure structure, Vec3 point) => DistanceToPlating(structure, point, Vec3.UnitZ) is { } headroom
        && Heights.All(share => Around.All(direction => DistanceToPlating(structure, point + Vec3.UnitZ * (share * headroom), direction) != null));

    // Doors and windows count as shut.
    private static double? DistanceToPlating(ShipStructure structure, Vec3 from, Vec3 direction)
    {
        double? nearest = null;
        foreach (var facet in structure.Facets)
        {
            double distance = -facet.HeightOf(from) / facet.Normal.Dot(direction);
            if (!double.IsFinite(distance) || distance <= 0 || distance >= nearest) continue;
            var hit = facet.Outline.Factory.CreatePoint(facet.ToPlane(from + direction * distance));
            if (facet.Outline.IsWithinDistance(hit, structure.Model.Tolerance)) nearest = distance;
        }

        return nearest;
    }
}
