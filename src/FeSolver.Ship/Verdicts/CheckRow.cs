using FeSolver.Fem.Geometry;

namespace FeSolver.Ship.Verdicts;

internal enum Verdict { Pass, Fail, NotChecked }

/// <summary>The worst value of one check on one item, in one case and under one rule set.</summary>
/// <param name="Case">The load case's id.</param>
/// <param name="Value">NaN if it could not be found.</param>
/// <param name="Limit">NaN if the rule gives none that we could evaluate.</param>
internal sealed record CheckRow(int Case, string Rule, string Part, string Item, string Check, double Value, double Limit, string Unit, Vec3 At)
{
    /// <summary>Why it was not checked, or what a reader should know about the value.</summary>
    public string Note { get; init; } = "";

    /// <summary>For a stress, the element's own value at the peak.</summary>
    public double Raw { get; init; } = double.NaN;

    /// <summary>For a stress in a shell, the mean over the patch around the peak.</summary>
    public double Mean { get; init; } = double.NaN;

    public double Usage => Value / Limit;

    public Verdict Verdict => double.IsNaN(Usage) ? Verdict.NotChecked : Usage <= 1 ? Verdict.Pass : Verdict.Fail;

    /// <summary>Orders rows from the best to the worst: passes by usage, then what was not checked, then failures by usage.</summary>
    public double Severity => Verdict == Verdict.NotChecked ? 1.5 : Verdict == Verdict.Fail ? 1 + Usage : Usage;
}

/// <summary>The words in the <c>check</c> column.</summary>
internal static class CheckNames
{
    public const string VonMises = "von-mises", Normal = "normal", Shear = "shear", FailureIndex = "failure-index";
    public const string Deflection = "deflection", PanelDeflection = "panel-deflection", Buckling = "buckling", Racking = "racking";
    public const string UltimateStrength = "ultimate-strength";

    /// <summary>Stands in the <c>rule</c> column of a check that is ours and no society's.</summary>
    public const string Screening = "screening";
}

internal static class Notes
{
    public static string Join(string first, string second) => first.Length == 0 ? second : second.Length == 0 ? first : $"{first}; {second}";
}
