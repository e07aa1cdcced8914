namespace FeSolver.Fem.Sections;

/// <summary>The stresses in one cross-section of a beam. Tension is positive.</summary>
/// <param name="Max">The highest normal stress, over the stress points and the outline.</param>
/// <param name="Min">The lowest.</param>
/// <param name="Shear">The shear force over the shear area, plus the largest stress from torsion.</param>
internal readonly record struct BeamStress(double Max, double Min, double Shear)
{
    /// <summary>The size of the largest normal stress.</summary>
    public double MaxNormal => Math.Max(Math.Abs(Max), Math.Abs(Min));

    /// <summary>As if the largest normal and shear stresses met at one point, which is on the safe side.</summary>
    public double VonMises => Math.Sqrt(MaxNormal * MaxNormal + 3 * Shear * Shear);

    /// <summary>False if the section has no point to give a bending stress at: then <see cref="Of"/> leaves bending out.</summary>
    public static bool KnowsBending(SectionProperties section) =>
        section.InertiaY + section.InertiaZ == 0 || section.Outline.Length > 0 || section.StressPoints.Any(point => point != section.Centroid);

    /// <summary>False if the section carries torque but does not say what stress that gives: then <see cref="Of"/> leaves it out.</summary>
    public static bool KnowsTorsion(SectionProperties section) => section.Torsion == 0 || section.StressPerTorque > 0;

    public static BeamStress Of(SectionProperties section, in SectionForces forces)
    {
        var (mean, slope) = Plane(section, forces);
        double max = double.NegativeInfinity, min = double.PositiveInfinity;
        Visit(section.StressPoints);
        if (section.Outline.Length > 0) Visit(section.Outline[0]);
        if (max < min) max = min = mean;

        double y = ShearOver(forces.ShearY, section.ShearFactorY), z = ShearOver(forces.ShearZ, section.ShearFactorZ);
        return new(max, min, Math.Sqrt(y * y + z * z) + Math.Abs(forces.Torque * section.StressPerTorque));

        double ShearOver(double force, double factor) => section.Area > 0 ? force / (section.Area * (factor is > 0 and < 1 ? factor : 1)) : 0;

        void Visit(SectionPoint[] points)
        {
            foreach (var point in points)
            {
                double stress = mean + slope.Dot(point - section.Centroid);
                (max, min) = (Math.Max(max, stress), Math.Min(min, stress));
            }
        }
    }

    /// <summary>The normal stress at a point given from the beam's axis, such as one of the section's stress points.</summary>
    public static double Normal(SectionProperties section, in SectionForces forces, SectionPoint point)
    {
        var (mean, slope) = Plane(section, forces);
        return mean + slope.Dot(point - section.Centroid);
    }

    private static (double Mean, SectionPoint Slope) Plane(SectionProperties section, in SectionForces forces) =>
        (section.Area > 0 ? forces.Axial / section.Area : 0, section.StressSlope(forces.MomentY, forces.MomentZ));
}
