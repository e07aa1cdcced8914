namespace FeSolver.Ship.Model;

internal enum StandardCase { DeckPressure, SidePressure, DeadLoad, VerticalAcceleration, Racking }

internal static class LocationGroups
{
    public static Location[] Decks { get; } = [Location.InteriorDeck, Location.WeatherDeck, Location.HouseTop];

    /// <summary>The walls that face the weather.</summary>
    public static Location[] Walls { get; } = [Location.Side, Location.DeckhouseSide, Location.Front, Location.AftEnd];
}

/// <summary>The load cases that a superstructure is usually checked for.</summary>
/// <param name="Outfit">Mass per area on every deck, beside the structure's own.</param>
/// <param name="WaveHeight">The permitted significant wave height, which racking needs.</param>
internal sealed record StandardCases(double Outfit, double? WaveHeight, Origin Origin)
{
    /// <summary>Leaves out a pressure that has none of these plates to act on.</summary>
    public IEnumerable<DesignCase> Of(StandardCase kind, IReadOnlyCollection<Plate> plates)
    {
        bool Has(Location[] group) => plates.Any(plate => group.Contains(plate.Location) || plate.Zones.Any(zone => zone.Location is { } at && group.Contains(at)));
        Patch On(Location[] group) => new([], Box.Everywhere) { Locations = group };
        DesignCase Case(string name, params DesignLoad[] loads) => new(name, [.. loads.Select(load => load with { Origin = Origin })], Origin);

        DesignLoad[] outfit = Outfit > 0 && Has(LocationGroups.Decks) ? [new AreaMass(On(LocationGroups.Decks), Outfit)] : [];
        var gravity = new Acceleration(-Vec3.UnitZ * Acceleration.Gravity);
        DesignCase Racking(string side, Vec3 towards) => Case($"racking to {side}", [gravity, new SeaTransverse(WaveHeight!.Value, towards), .. outfit]);
        return kind switch
        {
            StandardCase.DeckPressure => Has(LocationGroups.Decks) ? [Case("deck pressure", new RulePressure(On(LocationGroups.Decks), null))] : [],
            StandardCase.SidePressure => Has(LocationGroups.Walls) ? [Case("side pressure", new RulePressure(On(LocationGroups.Walls), null))] : [],
            StandardCase.DeadLoad => [Case("dead load", [gravity, .. outfit])],
            StandardCase.VerticalAcceleration => [Case("vertical acceleration", [new SeaVertical(), .. outfit])],
            _ => [Racking("port", Vec3.UnitY), Racking("starboard", -Vec3.UnitY)],
        };
    }
}
