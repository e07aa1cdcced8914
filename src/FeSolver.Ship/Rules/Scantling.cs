using FeSolver.Ship.Profiles;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Rules;

/// <summary>One item under one rule set.</summary>
internal sealed record Scantling(IRuleSet Rule, FittedItem Item, CheckRow[] Checks)
{
    /// <summary>The design pressure, MPa; NaN if the rule gives none.</summary>
    public double Pressure { get; init; } = double.NaN;

    /// <summary>Of a member, mm.</summary>
    public double EffectiveBreadth { get; init; } = double.NaN;

    public CrossSection? Section { get; init; }

    /// <summary>Of a member's span with its effective plating, cut-outs not deducted, in tonnes.</summary>
    public double Mass { get; init; } = double.NaN;

    /// <summary>The bending stress that the rule assumes under <see cref="Pressure"/>, MPa; NaN but for a member.</summary>
    public double Stress { get; init; } = double.NaN;

    /// <summary>The mean shear stress in the web that the rule assumes, MPa.</summary>
    public double ShearStress { get; init; } = double.NaN;

    /// <summary>The bending deflection that the rule assumes, mm.</summary>
    public double Deflection { get; init; } = double.NaN;

    public Verdict Verdict =>
        Array.Exists(Checks, check => check.Verdict == Verdict.Fail) ? Verdict.Fail
        : Array.Exists(Checks, check => check.Verdict == Verdict.NotChecked) ? Verdict.NotChecked
        : Verdict.Pass;

    /// <summary>The check with the greatest usage; if none has one, the first.</summary>
    public CheckRow Governing => Checks.MaxBy(check => check.Usage)!;

    /// <summary>The greatest usage of strength and stiffness, leaving the profile's proportions aside; NaN if none is known.</summary>
    public double Usage => Checks.Where(check => !CheckNames.IsProportion(check.Check)).Select(check => check.Usage).DefaultIfEmpty(double.NaN).Max();

    /// <summary>Works the item again, keeping each step.</summary>
    public Working Explain()
    {
        var working = new Working();
        Scantlings.Of(Item, Rule, working);
        return working;
    }
}
