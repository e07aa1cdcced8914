using FeSolver.Fem.Sections;
using FeSolver.Ship.Profiles;

namespace FeSolver.Ship.Stability;

/// <summary>
/// Low estimates of the elastic stress at which a thin-walled section buckles other than as a column, after Timoshenko and Gere,
/// Theory of Elastic Stability, chapters 5, 6 and 9. They tell where a mode cannot matter, and are no check of it.
/// </summary>
internal static class ThinWalls
{
    /// <summary>The web as a long hinged plate and the flange as an outstand, both in even compression.</summary>
    public static double Local(Profile profile, IsotropicMaterial material)
    {
        var (shape, height, web, width, flange) = profile.Equivalent();
        double ofFlange = shape switch
        {
            ProfileShape.Tee => CriticalStress.OfOutstand(material.Shear, flange / (width / 2)),
            ProfileShape.Angle => CriticalStress.OfOutstand(material.Shear, flange / width),
            ProfileShape.Box => OfWeb(material, flange / width),
            _ => double.PositiveInfinity,
        };
        return Math.Min(OfWeb(material, web / height), ofFlange);
    }

    /// <summary>Of a section that is known by its outline: a web of its mean thickness, as wide as its greatest size.</summary>
    public static double Local(SectionProperties section, IsotropicMaterial material)
    {
        double perimeter = section.Outline.Sum(loop => loop.Zip([.. loop[1..], loop[0]], (a, b) => double.Hypot(b.Y - a.Y, b.Z - a.Z)).Sum());
        var outer = section.Outline[0];
        double size = Math.Max(outer.Max(point => point.Y) - outer.Min(point => point.Y), outer.Max(point => point.Z) - outer.Min(point => point.Z));
        return OfWeb(material, 2 * section.Area / perimeter / size);
    }

    /// <summary>The even compression at which a member twists about its root, with no help from its plating or from what crosses it.</summary>
    /// <param name="root">Where it meets the plating, from its shear centre.</param>
    public static double Tripping(SectionProperties section, SectionPoint root, IsotropicMaterial material, double length)
    {
        var toCentroid = section.Centroid - root;
        double polar = section.InertiaY + section.InertiaZ + section.Area * toCentroid.Dot(toCentroid);
        double sideways = section.InertiaY * root.Y * root.Y + section.InertiaZ * root.Z * root.Z - 2 * section.InertiaYZ * root.Y * root.Z;
        double warping = Column.WarpingConstant(section) + sideways;
        return (material.Shear * section.Torsion + Math.PI * Math.PI * material.Young * warping / (length * length)) / polar;
    }

    /// <summary>The bending stress at which a beam without plating buckles sideways under an even moment about its stronger axis.</summary>
    public static double LateralTorsional(SectionProperties section, IsotropicMaterial material, double length)
    {
        var column = new Column(section, material, length);
        double twist = material.Shear * section.Torsion + Math.PI * Math.PI * material.Young * Column.WarpingConstant(section) / (length * length);
        double moment = Math.Sqrt(column.Flexural * section.Area * twist);
        var forces = section.InertiaZ >= section.InertiaY ? default(SectionForces) with { MomentZ = moment } : default(SectionForces) with { MomentY = moment };
        return BeamStress.Of(section, forces).MaxNormal;
    }

    private static double OfWeb(IsotropicMaterial material, double thicknessOverWidth) =>
        Math.PI * Math.PI * material.Young / (3 * (1 - material.Poisson * material.Poisson)) * thicknessOverWidth * thicknessOverWidth;
}
