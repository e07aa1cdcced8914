namespace FeSolver.Fem.Sections;

/// <summary>What a shell is made of, through its thickness. Heights run along the normal from the reference plane.</summary>
/// <param name="Name">The part's name for messages and plots; may be empty.</param>
internal abstract record ShellSection(int Id, string Name, Origin Origin)
{
    public abstract double Thickness { get; }

    /// <summary>Mass per area that adds no stiffness.</summary>
    public double AddedMass { get; init; }
}

/// <summary>A plate with a material for each action (Nastran's PSHELL).</summary>
internal sealed record PlateSection(int Id, string Name, double PlateThickness, Origin Origin = default) : ShellSection(Id, Name, Origin)
{
    public override double Thickness => PlateThickness;

    /// <summary>Null for no membrane stiffness.</summary>
    public PlaneMaterial? Membrane { get; init; }

    /// <summary>Null for a membrane alone.</summary>
    public PlaneMaterial? Bending { get; init; }

    /// <summary>Null for a thin plate, which has no shear flexibility.</summary>
    public PlaneMaterial? TransverseShear { get; init; }

    /// <summary>Membrane-bending coupling, as Nastran's MID4.</summary>
    public PlaneMaterial? Coupling { get; init; }

    /// <summary>12 I / t^3.</summary>
    public double BendingRatio { get; init; } = 1;

    public double ShearRatio { get; init; } = 5.0 / 6;

    /// <summary>Heights at which stresses are given; null for the faces.</summary>
    public double? BottomFibre { get; init; }

    public double? TopFibre { get; init; }

    public static PlateSection Solid(int id, string name, double thickness, IsotropicMaterial material, Origin origin = default)
    {
        var plane = PlaneMaterial.Of(material);
        return new(id, name, thickness, origin) { Membrane = plane, Bending = plane, TransverseShear = plane };
    }
}

/// <param name="Angle">From the shell's material axis to the fibres, in radians.</param>
internal sealed record Ply(PlaneMaterial Material, double Thickness, double Angle);

internal enum FailureTheory { None, Hill, Hoffman, TsaiWu, MaxStrain, MaxStress }

/// <summary>A stack of plies, bottom first (Nastran's PCOMP).</summary>
internal sealed record LaminateSection(int Id, string Name, Ply[] Plies, Origin Origin = default) : ShellSection(Id, Name, Origin)
{
    public override double Thickness => Plies.Sum(ply => ply.Thickness);

    /// <summary>Height of the bottom face; null for minus half the thickness.</summary>
    public double? Bottom { get; init; }

    public FailureTheory Theory { get; init; }
}
