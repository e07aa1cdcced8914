namespace FeSolver.Ship.Model;

/// <summary>What an item does in the structure. For a member this is its rank.</summary>
internal enum Role { Plating, Secondary, Primary, Pillar }

/// <summary>Where an item is, as the rules tell places apart.</summary>
internal enum Location { InteriorDeck, WeatherDeck, HouseTop, Side, DeckhouseSide, Front, AftEnd, Bulkhead }

/// <summary>How a span is held against rotation at its two ends.</summary>
internal enum EndCondition { Clamped, PartlyFixed, ClampedPinned, Cantilever, SimplySupported }
