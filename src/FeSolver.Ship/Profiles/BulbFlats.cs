namespace FeSolver.Ship.Profiles;

/// <summary>Rolled bulb flats with their catalogue constants, as Stokkeland (NTNU, 2013) lists them.</summary>
internal static class BulbFlats
{
    // Height and thickness in mm, area in cm2, centroid in cm, inertia in cm4.
    private static readonly (double Height, double Thickness, double Area, double Centroid, double Inertia)[] Catalogue =
    [
        (100, 6, 7.74, 5.98, 76.1), (120, 6, 9.31, 7.20, 133), (100, 8, 9.74, 5.78, 94.3), (120, 8, 11.7, 6.96, 164),
        (140, 8, 13.8, 8.18, 266), (140, 9, 15.2, 8.07, 291), (160, 8, 16.2, 9.49, 411), (160, 9, 17.8, 9.36, 448),
        (180, 9, 20.7, 10.7, 663), (200, 9, 23.6, 12.1, 941), (220, 10, 29.0, 13.4, 1400), (240, 10, 32.4, 14.7, 1860),
        (260, 11, 38.7, 16.0, 2610), (280, 12, 45.5, 17.2, 3550), (300, 12, 49.7, 18.7, 4460), (320, 13, 57.4, 19.9, 5850),
        (340, 14, 65.5, 21.1, 7540), (430, 15, 94.1, 27.4, 17260),
    ];

    /// <summary>The lightest first.</summary>
    public static IReadOnlyList<Profile> All { get; } = Array.ConvertAll(Catalogue, bulb => new Profile(ProfileShape.Bulb, bulb.Height, bulb.Thickness));

    /// <summary>Null for any other profile, and for a bulb with a cut-out.</summary>
    public static CrossSection? Find(Profile profile)
    {
        if (profile.Shape != ProfileShape.Bulb || profile.CutOut > 0) return null;
        var bulb = Array.Find(Catalogue, listed => listed.Height == profile.WebHeight && listed.Thickness == profile.WebThickness);
        return bulb == default ? null : new(100 * bulb.Area, 10 * bulb.Centroid, 1e4 * bulb.Inertia, bulb.Height);
    }
}
