namespace FeSolver.Ship.Profiles;

internal enum ProfileShape { FlatBar, Tee, Angle, Box, Tube, Bulb }

/// <summary>A rectangle of a profile.</summary>
/// <param name="Bottom">Its distance from the plate's face.</param>
/// <param name="Middle">Its middle's distance from the line of the member, towards the side that an angle's flange points to.</param>
internal readonly record struct ProfilePart(double Bottom, double Height, double Width, double Middle = 0)
{
    public double Area => Height * Width;

    public double Centroid => Bottom + Height / 2;
}

/// <summary>A member's cross-section without its plating, in mm.</summary>
/// <param name="WebHeight">Excludes plate and flange. A tube's outer diameter; a bulb's whole height.</param>
/// <param name="WebThickness">Of one web: a box has two. A tube's wall.</param>
internal sealed record Profile(ProfileShape Shape, double WebHeight, double WebThickness, double FlangeWidth = 0, double FlangeThickness = 0)
{
    /// <summary>Height of a cut-out centred in the web; zero for none.</summary>
    public double CutOut { get; init; }

    /// <summary>A box with a flange at its foot too, as a pillar is. On a member the plating closes the box.</summary>
    public bool IsClosed { get; init; }

    /// <summary>From the plate's face to its far side.</summary>
    public double Depth => WebHeight + FlangeThickness * (IsClosed ? 2 : 1);

    /// <summary>The area that weighs: cut-outs are not deducted.</summary>
    public double GrossArea() => CrossSection.Of(this with { CutOut = 0 }).Area;

    /// <summary>No plating closes a pillar's box, so it has four walls of its own.</summary>
    public Profile AsPillar() => this with { IsClosed = Shape == ProfileShape.Box };

    /// <summary>A bulb flat as the angle that the IACS Common Structural Rules put in its place; any other profile as it is.</summary>
    public Profile Equivalent()
    {
        if (Shape != ProfileShape.Bulb) return this;
        double flange = WebHeight / 9.2 - 2;
        double widening = WebHeight <= 120 ? 1.1 + (120 - WebHeight) * (120 - WebHeight) / 3000 : 1;
        double width = widening * (WebThickness + WebHeight / 6.7 - 2);
        return this with { Shape = ProfileShape.Angle, WebHeight = WebHeight - flange, FlangeWidth = width, FlangeThickness = flange };
    }

    /// <summary>How far the centroid lies from the web's middle, towards the flange's toe.</summary>
    public double CentroidAside()
    {
        var parts = Rectangles();
        return parts.Sum(part => part.Area * part.Middle) / parts.Sum(part => part.Area);
    }

    /// <summary>The material at a cut-out. A tube has no rectangles.</summary>
    public ProfilePart[] Rectangles()
    {
        var (shape, height, web, width, flange) = Equivalent();
        if (shape == ProfileShape.Tube) throw new InvalidOperationException("A tube is not made of rectangles.");
        double foot = IsClosed ? flange : 0, strip = (height - CutOut) / 2, aside = (width - web) / 2;
        List<ProfilePart> parts = IsClosed ? [new(0, flange, width)] : [];
        foreach (double middle in shape == ProfileShape.Box ? [-aside, aside] : new[] { 0.0 })
        {
            if (CutOut > 0) parts.AddRange(new(foot, strip, web, middle), new(foot + height - strip, strip, web, middle));
            else parts.Add(new(foot, height, web, middle));
        }

        if (shape != ProfileShape.FlatBar) parts.Add(new(foot + height, flange, width, shape == ProfileShape.Angle ? aside : 0));
        return [.. parts];
    }
}
