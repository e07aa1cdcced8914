namespace FeSolver.Ship.Profiles;

/// <summary>A stiffener without its plating, in mm. Heights run from the face of the plate that carries it.</summary>
/// <param name="Inertia">About its own centroid.</param>
/// <param name="Profile">Null if only its constants are known, as in a deck.</param>
internal sealed record Stiffener(double Area, double Centroid, double Inertia, double Depth, Profile? Profile = null)
{
    /// <summary>A bulb flat takes its catalogue's constants, or else those of its equivalent angle.</summary>
    public static Stiffener Of(Profile profile) => BulbFlats.All.FirstOrDefault(bulb => bulb.Profile == profile) ?? Drawn(profile);

    /// <summary>With web and flange thinner by this much, at the same depth and width; null if nothing is left of one.</summary>
    public Stiffener? Less(double wastage)
    {
        if (wastage == 0) return this;
        var gross = ProfileGeometry.Equivalent(Profile!);
        double flangeLoss = gross.FlangeThickness > 0 ? wastage : 0, flanges = gross.IsClosed ? 2 : 1;
        if (gross.WebThickness <= wastage || (flangeLoss > 0 && gross.FlangeThickness <= wastage)) return null;
        var net = gross with
        {
            WebHeight = gross.WebHeight + flanges * flangeLoss,
            WebThickness = gross.WebThickness - wastage,
            FlangeThickness = gross.FlangeThickness - flangeLoss,
        };

        // In proportion, so that constants from a catalogue lose what the drawn shape loses.
        var (before, after) = (Drawn(gross), Drawn(net));
        return new(Area * after.Area / before.Area, Centroid * after.Centroid / before.Centroid, Inertia * after.Inertia / before.Inertia, Depth, net);
    }

    private static Stiffener Drawn(Profile profile)
    {
        double depth = ProfileGeometry.Depth(profile);
        if (profile.Shape == ProfileShape.Tube)
        {
            double bore = depth - 2 * profile.WebThickness, ring = ProfileGeometry.Area(profile);
            return new(ring, depth / 2, ring * (depth * depth + bore * bore) / 16, depth, profile);
        }

        var parts = ProfileGeometry.Rectangles(profile);
        double area = parts.Sum(part => part.Area), centroid = parts.Sum(part => part.Area * part.Centroid) / area;
        double inertia = parts.Sum(part => part.Area * (part.Height * part.Height / 12 + (part.Centroid - centroid) * (part.Centroid - centroid)));
        return new(area, centroid, inertia, depth, profile);
    }
}
