namespace FeSolver.Ship.Profiles;

/// <summary>One rectangle of a built-up section, which is a stack of them.</summary>
/// <param name="Width">Null for the plating, whose width is the effective breadth.</param>
internal readonly record struct Layer(double? Width, double Height);

/// <summary>The constants of a member, bare or with its plating, in bending about an axis in the plating's plane; in mm.</summary>
/// <param name="NeutralAxis">From the foot: the plating's outer face, or the underside of a bare profile or of a stack.</param>
/// <param name="Depth">Over all.</param>
/// <param name="WebArea">Net of the cut-out.</param>
internal readonly record struct CrossSection(double Area, double NeutralAxis, double Inertia, double Depth, double WebArea = double.NaN)
{
    /// <summary>Set for a bare profile, unless only its constants are known.</summary>
    public Profile? Profile { get; init; }

    public double PlateModulus => Inertia / NeutralAxis;

    public double FlangeModulus => Inertia / (Depth - NeutralAxis);

    public double Modulus => Inertia / Math.Max(NeutralAxis, Depth - NeutralAxis);

    /// <summary>A bare profile has about this inertia on any broad plating, whose face is then near the neutral axis.</summary>
    public double InertiaAboutFoot => Inertia + Area * NeutralAxis * NeutralAxis;

    /// <summary>Bare. A bulb flat has its catalogue's constants, or else those of its equivalent angle.</summary>
    public static CrossSection Of(Profile profile)
    {
        var bare = BulbFlats.Find(profile) ?? (profile.Shape == ProfileShape.Tube ? OfTube(profile) : Of(profile.Rectangles()));
        return bare with { Depth = profile.Depth, WebArea = WebAreaOf(profile), Profile = profile };
    }

    public static CrossSection Of(ProfilePart[] parts)
    {
        double area = parts.Sum(part => part.Area);
        double axis = parts.Sum(part => part.Area * part.Centroid) / area;
        double inertia = parts.Sum(part => part.Area * (part.Height * part.Height / 12 + (part.Centroid - axis) * (part.Centroid - axis)));
        return new(area, axis, inertia, parts.Max(part => part.Bottom + part.Height));
    }

    /// <summary>With a strip of plating.</summary>
    public static CrossSection Of(Profile profile, double breadth, double plateThickness)
    {
        if (profile.Shape == ProfileShape.Tube || profile.IsClosed || BulbFlats.Find(profile) != null)
            return Of(profile).WithPlating(breadth, plateThickness);
        var (shape, height, web, width, flange) = profile.Equivalent();
        return Of(height, shape == ProfileShape.Box ? 2 * web : web, width, flange, profile.CutOut, breadth, plateThickness);
    }

    /// <summary>A flat bar, tee, angle or box on plating from its sizes alone, for searches that try millions.</summary>
    /// <param name="web">The thickness of both webs of a box together.</param>
    public static CrossSection Of(double height, double web, double width, double flange, double cutOut, double breadth, double plateThickness)
    {
        double webArea = web * (height - cutOut);
        double webInertia = web * (height * height * height - cutOut * cutOut * cutOut) / 12;
        var sum = default(AreaMoments)
            .WithRectangle(0, breadth, plateThickness)
            .With(webArea, plateThickness + height / 2, webInertia)
            .WithRectangle(plateThickness + height, width, flange);
        return new(sum.Area, sum.NeutralAxis, sum.Inertia, plateThickness + height + flange, webArea);
    }

    /// <summary>Layers in stacking order. Those that are higher than wide count as web.</summary>
    public static CrossSection Of(IEnumerable<Layer> layers, double breadth)
    {
        var (sum, top, webArea) = (default(AreaMoments), 0.0, 0.0);
        foreach (var (width, height) in layers)
        {
            sum = sum.WithRectangle(top, width ?? breadth, height);
            top += height;
            if (height > width) webArea += width.Value * height;
        }

        return new(sum.Area, sum.NeutralAxis, sum.Inertia, top, webArea);
    }

    /// <summary>This bare section, standing on a strip of plating.</summary>
    public CrossSection WithPlating(double breadth, double thickness)
    {
        var sum = default(AreaMoments).WithRectangle(0, breadth, thickness).With(Area, thickness + NeutralAxis, Inertia);
        return new(sum.Area, sum.NeutralAxis, sum.Inertia, thickness + Depth, WebArea);
    }

    private static CrossSection OfTube(Profile tube)
    {
        double outer = tube.WebHeight, bore = outer - 2 * tube.WebThickness;
        double area = Math.PI * tube.WebThickness * (outer - tube.WebThickness);
        return new(area, outer / 2, area * (outer * outer + bore * bore) / 16, outer);
    }

    private static double WebAreaOf(Profile profile) => profile.Shape == ProfileShape.Tube
        ? OfTube(profile).Area / 2
        : (profile.Shape == ProfileShape.Box ? 2 : 1) * profile.WebThickness * (profile.Equivalent().WebHeight - profile.CutOut);
}
