using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Profiles;

/// <summary>A profile as the section of a beam element.</summary>
internal static class ProfileBeam
{
    /// <summary>
    /// The section of a beam element: depth along +y from the plate's face, an angle's flange towards +z. With a cut-out it has
    /// the stiffness of the net section and the mass of the whole one.
    /// </summary>
    /// <param name="plateThickness">Of the plating that closes a box against twist; zero to take it as the flange's.</param>
    public static SectionProperties Section(Profile profile, double density = 0, double plateThickness = 0)
    {
        var (shape, height, web, width, flange) = profile.Equivalent();
        var whole = shape switch
        {
            ProfileShape.FlatBar => SectionShapes.Bar(height, web),
            ProfileShape.Tee => SectionShapes.Tee(height + flange, width, web, flange),
            ProfileShape.Angle => SectionShapes.Angle(height + flange, width, web, flange),
            ProfileShape.Tube => SectionShapes.Tube(height / 2, height / 2 - web),
            _ when profile.IsClosed => SectionShapes.Box(height + 2 * flange, width, web, flange),
            _ => TopHat(profile, plateThickness > 0 ? plateThickness : flange),
        };
        if (BulbFlats.Find(profile) != null) return WithMaterialOf(profile, whole, 1);
        if (profile.CutOut == 0) return whole;
        var net = WithMaterialOf(profile, whole, 1 - profile.CutOut / height);
        double grossArea = profile.Shape == ProfileShape.Bulb ? profile.GrossArea() : whole.Area;
        return net with { AddedMass = (grossArea - net.Area) * density };
    }

    // It twists and shears as the cell that the plating closes, but the plating's own area is in the shells.
    private static SectionProperties TopHat(Profile box, double plate)
    {
        static SectionPoint[] Loop(double bottom, double top, double half) => [new(top, half), new(bottom, half), new(bottom, -half), new(top, -half)];

        double half = box.FlangeWidth / 2, inner = half - box.WebThickness, height = box.WebHeight, depth = box.Depth;
        var cell = SectionShapes.Polygon(Loop(-plate, depth, half), Loop(0, height, inner));
        SectionPoint[] outline = [new(depth, half), new(0, half), new(0, inner), new(height, inner), new(height, -inner), new(0, -inner),
            new(0, -half), new(depth, -half)];
        return WithMaterialOf(box with { CutOut = 0 }, cell, 1) with
        {
            StressPoints = [.. Loop(0, depth, half).Select(point => point + cell.Foot)],
            Outline = [[.. outline.Select(point => point + cell.Foot)]],
        };
    }

    // Torsion and the outline stay those of the shape given. Area and bending are the profile's own, as the rules have them.
    private static SectionProperties WithMaterialOf(Profile profile, SectionProperties section, double webShare)
    {
        var (bare, parts) = (CrossSection.Of(profile), profile.Rectangles());
        double area = bare.Area, y = bare.NeutralAxis;
        double z = profile.CentroidAside();
        return section with
        {
            Area = area,
            InertiaZ = bare.Inertia,
            InertiaY = parts.Sum(part => part.Area * (part.Width * part.Width / 12 + (part.Middle - z) * (part.Middle - z))),
            InertiaYZ = parts.Sum(part => part.Area * (part.Centroid - y) * (part.Middle - z)),
            Centroid = section.Foot + new SectionPoint(y, z),
            ShearFactorY = section.ShearFactorY * section.Area * webShare / area,
            ShearFactorZ = section.ShearFactorZ * section.Area / area,
        };
    }
}
