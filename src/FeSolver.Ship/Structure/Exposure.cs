namespace FeSolver.Ship.Structure;

/// <summary>An item that lies in several locations takes the most exposed.</summary>
internal static class Exposure
{
    private static readonly Location[] Order =
    [
        Location.Front, Location.WeatherDeck, Location.Side, Location.HouseTop, Location.DeckhouseSide, Location.InteriorDeck, Location.AftEnd,
            Location.Bulkhead,
    ];

    public static Location Greatest(IEnumerable<FacetZone> zones) => zones.Select(zone => zone.Location).MinBy(location => Array.IndexOf(Order, location));
}
