using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Model;

/// <summary>A structural material: moduli and strengths in MPa, density in t/mm3.</summary>
internal sealed record Material(string Name, double Young, double Poisson, double Density, double Yield, double YieldWelded, double Ultimate)
{
    public static IReadOnlyList<Material> BuiltIn { get; } =
    [
        new("5083-O", 69000, 0.33, 2.70e-9, 125, 125, 275),
        new("5083-H321", 70000, 0.33, 2.66e-9, 215, 125, 260),
        new("6082-T6", 70000, 0.33, 2.66e-9, 250, 115, 290),
        new("S235", 206000, 0.3, 7.85e-9, 235, 235, 400),
        new("AH36", 206000, 0.3, 7.85e-9, 355, 355, 490),
    ];

    /// <summary>False only where the user says that no weld weakens it.</summary>
    public bool Welded { get; init; } = true;

    /// <summary>Stands for a laminate, with its mean stiffness and density. No limit written for a metal applies to it.</summary>
    public bool IsLaminate { get; init; }

    /// <summary>The proof stress that rules and checks use.</summary>
    public double Proof => Welded ? YieldWelded : Yield;

    public IsotropicMaterial Elastic => IsotropicMaterial.Of(Young, Poisson, Density);
}
