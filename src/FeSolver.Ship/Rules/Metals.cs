namespace FeSolver.Ship.Rules;

/// <summary>Tells the two metals that the rules cover by their stiffness, which no alloying changes much.</summary>
internal static class Metals
{
    public static bool IsAluminium(this Material material) => material is { IsLaminate: false, Young: >= 60_000 and <= 80_000 };

    public static bool IsSteel(this Material material) => material is { IsLaminate: false, Young: >= 180_000 and <= 220_000 };

    /// <summary>What a row must say of a material that a steel rule was not written for.</summary>
    public static string SteelRuleNote(this Material material, string rule) =>
        material.IsSteel() ? "" : $"{rule} is a steel rule, and its use on {(material.IsAluminium() ? "aluminium" : material.Name)} is FeSolver's extension";
}
