namespace FeSolver.Fem.Sections;

/// <summary>A point of a cross-section, in the beam's y and z. A profile's depth lies along y.</summary>
internal readonly record struct SectionPoint(double Y, double Z)
{
    public static SectionPoint operator +(SectionPoint a, SectionPoint b) => new(a.Y + b.Y, a.Z + b.Z);

    public static SectionPoint operator -(SectionPoint a, SectionPoint b) => new(a.Y - b.Y, a.Z - b.Z);

    public static SectionPoint operator *(SectionPoint a, double k) => new(a.Y * k, a.Z * k);

    public double Dot(SectionPoint b) => Y * b.Y + Z * b.Z;

    public double Cross(SectionPoint b) => Y * b.Z - Z * b.Y;
}

/// <summary>The constants of one cross-section. Inertias are about its centroid.</summary>
/// <param name="InertiaZ">The integral of y squared: bending in the x-y plane, Nastran's I1.</param>
/// <param name="InertiaY">The integral of z squared, Nastran's I2.</param>
internal sealed record SectionProperties(double Area, double InertiaZ, double InertiaY, double Torsion)
{
    /// <summary>The integral of y z, Nastran's I12.</summary>
    public double InertiaYZ { get; init; }

    /// <summary>Shear area over area, for shear along y; zero for no shear flexibility.</summary>
    public double ShearFactorY { get; init; }

    public double ShearFactorZ { get; init; }

    /// <summary>From the beam's axis, which is the shear centre.</summary>
    public SectionPoint Centroid { get; init; }

    /// <summary>From the beam's axis to the origin that the shape was drawn from: the middle of the web's foot.</summary>
    public SectionPoint Foot { get; init; }

    /// <summary>Where stresses are given, from the beam's axis: four corners, or none.</summary>
    public SectionPoint[] StressPoints { get; init; } = [];

    /// <summary>The largest shear stress under a unit torque; zero if unknown.</summary>
    public double StressPerTorque { get; init; }

    /// <summary>Closed loops from the beam's axis, the outer one first, for drawing; empty if unknown.</summary>
    public SectionPoint[][] Outline { get; init; } = [];

    /// <summary>Mass per length that adds no stiffness.</summary>
    public double AddedMass { get; init; }

    /// <summary>How the normal stress grows along y and z under moments about the centroid. A plane without inertia gives none.</summary>
    public SectionPoint StressSlope(double momentY, double momentZ)
    {
        if (InertiaYZ == 0) return new(InertiaZ > 0 ? -momentZ / InertiaZ : 0, InertiaY > 0 ? momentY / InertiaY : 0);
        double determinant = InertiaY * InertiaZ - InertiaYZ * InertiaYZ;
        return new(-(momentZ * InertiaY + momentY * InertiaYZ) / determinant, (momentY * InertiaZ + momentZ * InertiaYZ) / determinant);
    }

    /// <summary>Each constant and point a share of the way to another section's.</summary>
    public SectionProperties Towards(SectionProperties other, double share)
    {
        if (share <= 0 || share >= 1) return share <= 0 ? this : other;
        double Mix(double a, double b) => a + (b - a) * share;
        SectionPoint Between(SectionPoint a, SectionPoint b) => a + (b - a) * share;
        SectionPoint[] Blend(SectionPoint[] a, SectionPoint[] b) => a.Length == b.Length ? [.. a.Zip(b, Between)] : share < 0.5 ? a : b;
        return new(Mix(Area, other.Area), Mix(InertiaZ, other.InertiaZ), Mix(InertiaY, other.InertiaY), Mix(Torsion, other.Torsion))
        {
            InertiaYZ = Mix(InertiaYZ, other.InertiaYZ),
            ShearFactorY = Mix(ShearFactorY, other.ShearFactorY),
            ShearFactorZ = Mix(ShearFactorZ, other.ShearFactorZ),
            Centroid = Between(Centroid, other.Centroid),
            Foot = Between(Foot, other.Foot),
            StressPoints = Blend(StressPoints, other.StressPoints),
            StressPerTorque = Mix(StressPerTorque, other.StressPerTorque),
            Outline = [.. Outline.Zip(other.Outline, Blend)],
            AddedMass = Mix(AddedMass, other.AddedMass),
        };
    }
}

/// <summary>A cross-section at a share, 0 to 1, of a tapered beam's length.</summary>
internal sealed record SectionStation(double Position, SectionProperties Properties);

/// <param name="Name">The part's name for messages and plots; may be empty.</param>
/// <param name="Properties">At end A, and all along unless tapered.</param>
internal sealed record BeamSection(int Id, string Name, IsotropicMaterial Material, SectionProperties Properties, Origin Origin = default)
{
    /// <summary>Further cross-sections in order, the last at end B; empty for a prismatic beam.</summary>
    public SectionStation[] Taper { get; init; } = [];

    /// <summary>Carries axial force and torque alone.</summary>
    public bool IsRod { get; init; }

    /// <summary>The cross-section at a share, 0 to 1, of the length. Its constants are linear between stations.</summary>
    public SectionProperties PropertiesAt(double share)
    {
        var (start, before) = (0.0, Properties);
        foreach (var (end, after) in Taper)
        {
            if (share <= end && end > start) return before.Towards(after, (share - start) / (end - start));
            (start, before) = (end, after);
        }

        return before;
    }

    /// <summary>The stretches between stations, from end A to end B: one for a prismatic beam.</summary>
    public IEnumerable<(SectionStation Start, SectionStation End)> Stretches()
    {
        var start = new SectionStation(0, Properties);
        foreach (var end in Taper)
        {
            if (end.Position > start.Position) yield return (start, end);
            start = end;
        }

        if (start.Position < 1) yield return (start, start with { Position = 1 });
    }

    /// <summary>Mass per length at one of this beam's cross-sections. All of it lies at the centroid.</summary>
    public double MassPerLength(SectionProperties at) => Material.Density * at.Area + at.AddedMass;
}
