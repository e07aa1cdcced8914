namespace FeSolver.Ship.Rules;

/// <summary>Where an item is, as far as the rules care.</summary>
/// <param name="At">In the model's axes: the middle of a panel or a span.</param>
internal readonly record struct Place(Location Location, int Tier = 1, Vec3 At = default, Features Features = Features.None)
{
    public bool IsDeck => Location is Location.InteriorDeck or Location.WeatherDeck or Location.HouseTop;

    public bool IsExposedDeck => Location is Location.WeatherDeck or Location.HouseTop;

    public bool IsLowestFront => Location == Location.Front && Tier <= 1;

    public static Place On(Plate plate, Location location, Vec3 at) => new(location, plate.Tier, at, plate.Features);

    public bool Has(Features feature) => (Features & feature) != 0;
}
