using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Stability;

/// <summary>
/// A straight bar in compression, by the formulas for pillars of KR's Rules for Steel Ships, Pt 14 Ch 8 Sec 5 [3.1].
/// Stresses are in the unit of the material's moduli.
/// </summary>
/// <param name="Length">Between pinned ends; twice a cantilever's length.</param>
internal readonly record struct Column(SectionProperties Section, IsotropicMaterial Material, double Length)
{
    /// <summary>Euler's stress about the weaker principal axis.</summary>
    public double Flexural
    {
        get
        {
            var inertia = new PlaneStress(Section.InertiaY, Section.InertiaZ, Section.InertiaYZ);
            double least = (inertia.X + inertia.Y) / 2 - inertia.MaxShear;
            return EulerFactor * least / Section.Area;
        }
    }

    /// <summary>The stress at which it twists about its shear centre.</summary>
    public double Torsional => (Material.Shear * Section.Torsion + EulerFactor * WarpingConstant(Section)) / PolarInertia;

    /// <summary>The stress at which it bends and twists at once. If the shear centre is the centroid, the lower of the other two.</summary>
    public double FlexuralTorsional
    {
        get
        {
            double zeta = (Section.InertiaY + Section.InertiaZ) / PolarInertia;
            double flexural = Flexural, torsional = Torsional;
            double sum = flexural + torsional, product = flexural * torsional;

            // The rule's root of the quadratic, in the form that loses no figures when one stress is far above the other.
            return 2 * product / (sum + Math.Sqrt(Math.Max(0, sum * sum - 4 * zeta * product)));
        }
    }

    /// <summary>The lowest elastic buckling stress. A section that gives no torsion constant has only the flexural one.</summary>
    public double Elastic => Section.Torsion > 0 && Flexural > 0 ? FlexuralTorsional : Flexural;

    private double EulerFactor => Math.PI * Math.PI * Material.Young / (Length * Length);

    // About the shear centre.
    private double PolarInertia => Section.InertiaY + Section.InertiaZ + Section.Area * Section.Centroid.Dot(Section.Centroid);

    /// <summary>
    /// The usage of a column that also bends: the u for which a / u + b / (u - e) = 1. That is the linear interaction of compression
    /// with bending that is amplified by 1 / (1 - e), at the loads divided by u.
    /// </summary>
    /// <param name="axial">a: the compression over the allowed one.</param>
    /// <param name="elastic">e: the compression over the same share of the elastic buckling stress.</param>
    /// <param name="bending">b: the first-order bending stress over the proof stress.</param>
    public static double Interaction(double axial, double elastic, double bending)
    {
        double sum = axial + elastic + bending;
        double discriminant = (axial - elastic) * (axial - elastic) + bending * (bending + 2 * (axial + elastic));
        return (sum + Math.Sqrt(discriminant)) / 2;
    }

    /// <summary>
    /// Of a thin-walled open section whose web runs through its shear centre, as in an I, a tee, an angle or a zed: it warps by y z.
    /// For any other section it is taken as zero, which is on the safe side.
    /// </summary>
    public static double WarpingConstant(SectionProperties section)
    {
        if (section.Outline is not [var loop]) return 0;
        double area = 0, first = 0, second = 0, turned = 0;
        for (int corner = 0; corner < loop.Length; corner++)
        {
            // The integrals of 1, y z and (y z)^2 over the triangle between the shear centre and one side.
            SectionPoint a = loop[corner], b = loop[(corner + 1) % loop.Length];
            double cross = a.Cross(b), aa = a.Z * a.Z, ab = a.Z * b.Z, bb = b.Z * b.Z;
            area += cross / 2;
            first += cross * (2 * a.Y * a.Z + a.Y * b.Z + b.Y * a.Z + 2 * b.Y * b.Z) / 24;
            second += cross * (a.Y * a.Y * (6 * aa + 3 * ab + bb) + a.Y * b.Y * (3 * aa + 4 * ab + 3 * bb) + b.Y * b.Y * (aa + 3 * ab + 6 * bb)) / 180;
            turned += Math.Atan2(cross, a.Dot(b));
        }

        bool holdsShearCentre = Math.Abs(turned) > Math.PI;
        return holdsShearCentre ? Math.Abs(second - first * first / area) : 0;
    }
}
