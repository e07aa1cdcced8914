using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Profiles;

/// <summary>A rectangle of a profile.</summary>
/// <param name="Bottom">Its distance from the plate's face.</param>
/// <param name="Middle">Its middle's distance from the line of the member, towards the side that an angle's flange points to.</param>
internal readonly record struct ProfilePart(double Bottom, double Height, double Width, double Middle = 0)
{
    public double Area => Height * Width;

    public double Centroid => Bottom + Height / 2;
}

/// <summary>The sizes and constants of a profile without its plating.</summary>
internal static class ProfileGeometry
{
    /// <summary>A bulb flat as the angle that the IACS Common Structural Rules put in its place; any other profile as it is.</summary>
    public static Profile Equivalent(Profile profile)
    {
        if (profile.Shape != ProfileShape.Bulb) return profile;
        double height = profile.WebHeight, flange = height / 9.2 - 2;
        double widening = height <= 120 ? 1.1 + (120 - height) * (120 - height) / 3000 : 1;
        return profile with
        {
            Shape = ProfileShape.Angle,
            WebHeight = height - flange,
            FlangeWidth = widening * (profile.WebThickness + height / 6.7 - 2),
            FlangeThickness = flange,
        };
    }

    /// <summary>From the plate's face to the profile's far side.</summary>
    public static double Depth(Profile profile) => profile.WebHeight + profile.FlangeThickness * (profile.IsClosed ? 2 : 1);

    /// <summary>The area that weighs: cut-outs are not deducted.</summary>
    public static double Area(Profile profile) => profile.Shape == ProfileShape.Tube
        ? Math.PI * profile.WebThickness * (profile.WebHeight - profile.WebThickness)
        : Rectangles(profile with { CutOut = 0 }).Sum(part => part.Area);

    /// <summary>The material at a cut-out. A tube has no rectangles.</summary>
    public static ProfilePart[] Rectangles(Profile profile)
    {
        var (shape, height, web, width, flange) = Equivalent(profile);
        if (shape == ProfileShape.Tube) throw new ArgumentException("A tube is not made of rectangles.", nameof(profile));
        double foot = profile.IsClosed ? flange : 0, strip = (height - profile.CutOut) / 2, aside = (width - web) / 2;
        List<ProfilePart> parts = profile.IsClosed ? [new(0, flange, width)] : [];
        foreach (double middle in shape == ProfileShape.Box ? [-aside, aside] : new[] { 0.0 })
        {
            if (profile.CutOut > 0) parts.AddRange(new(foot, strip, web, middle), new(foot + height - strip, strip, web, middle));
            else parts.Add(new(foot, height, web, middle));
        }

        if (shape != ProfileShape.FlatBar) parts.Add(new(foot + height, flange, width, shape == ProfileShape.Angle ? aside : 0));
        return [.. parts];
    }

    /// <summary>
    /// The section of a beam element: depth along +y from the plate's face, an angle's flange towards +z. With a cut-out it has
    /// the stiffness of the net section and the mass of the whole one.
    /// </summary>
    /// <param name="plateThickness">Of the plating that closes a box against twist; zero to take it as the flange's.</param>
    public static SectionProperties Section(Profile profile, double density = 0, double plateThickness = 0)
    {
        var (shape, height, web, width, flange) = Equivalent(profile);
        var whole = shape switch
        {
            ProfileShape.FlatBar => SectionShapes.Bar(height, web),
            ProfileShape.Tee => SectionShapes.Tee(height + flange, width, web, flange),
            ProfileShape.Angle => SectionShapes.Angle(height + flange, width, web, flange),
            ProfileShape.Tube => SectionShapes.Tube(height / 2, height / 2 - web),
            _ when profile.IsClosed => SectionShapes.Box(height + 2 * flange, width, web, flange),
            _ => TopHat(profile, plateThickness > 0 ? plateThickness : flange),
        };
        if (profile.CutOut == 0) return whole;
        var net = WithParts(whole, Rectangles(profile), 1 - profile.CutOut / height);
        return net with { AddedMass = (whole.Area - net.Area) * density };
    }

    // It twists and shears as the cell that the plating closes, but the plating's own area is in the shells.
    private static SectionProperties TopHat(Profile box, double plate)
    {
        static SectionPoint[] Loop(double bottom, double top, double half) => [new(top, half), new(bottom, half), new(bottom, -half), new(top, -half)];

        double half = box.FlangeWidth / 2, inner = half - box.WebThickness, height = box.WebHeight, depth = Depth(box);
        var cell = SectionShapes.Polygon(Loop(-plate, depth, half), Loop(0, height, inner));
        SectionPoint[] outline = [new(depth, half), new(0, half), new(0, inner), new(height, inner), new(height, -inner), new(0, -inner),
            new(0, -half), new(depth, -half)];
        return WithParts(cell, Rectangles(box with { CutOut = 0 }), 1) with
        {
            StressPoints = [.. Loop(0, depth, half).Select(point => point + cell.Foot)],
            Outline = [[.. outline.Select(point => point + cell.Foot)]],
        };
    }

    private static SectionProperties WithParts(SectionProperties section, ProfilePart[] parts, double webShare)
    {
        double area = parts.Sum(part => part.Area);
        double y = parts.Sum(part => part.Area * part.Centroid) / area, z = parts.Sum(part => part.Area * part.Middle) / area;
        return section with
        {
            Area = area,
            InertiaZ = parts.Sum(part => part.Area * (part.Height * part.Height / 12 + (part.Centroid - y) * (part.Centroid - y))),
            InertiaY = parts.Sum(part => part.Area * (part.Width * part.Width / 12 + (part.Middle - z) * (part.Middle - z))),
            InertiaYZ = parts.Sum(part => part.Area * (part.Centroid - y) * (part.Middle - z)),
            Centroid = section.Foot + new SectionPoint(y, z),
            ShearFactorY = section.ShearFactorY * section.Area * webShare / area,
            ShearFactorZ = section.ShearFactorZ * section.Area / area,
        };
    }
}
