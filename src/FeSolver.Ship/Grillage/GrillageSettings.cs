namespace FeSolver.Ship.Grillage;

/// <summary>What the user may choose of a grillage. What is null follows from the structure and the rules.</summary>
internal sealed record GrillageSettings(Origin Origin = default)
{
    public bool Shear { get; init; } = true;

    public bool Torsion { get; init; }

    public double? EffectiveBreadth { get; init; }

    public double? AllowableStress { get; init; }

    /// <summary>Taken from the allowable stress of members that run fore and aft.</summary>
    public double HullGirderStress { get; init; }

    /// <summary>Later ones win.</summary>
    public EdgeFixity[] Edges { get; init; } = [];

    /// <summary>By plate, in place of these.</summary>
    public IReadOnlyDictionary<string, GrillageSettings> Plates { get; init; } = new Dictionary<string, GrillageSettings>();

    public GrillageSettings For(string plate) => Plates.GetValueOrDefault(plate, this);
}

/// <summary>How the members that end on a wall or a support within a region are held; see <see cref="GridHold.Fixity"/>.</summary>
internal sealed record EdgeFixity(Box Region, double Fixity, Origin Origin = default);
