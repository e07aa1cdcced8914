using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Rules;

/// <summary>What a rule gives: a value, or no criterion at all (so no row), or a gap (so "not checked", with its reason).</summary>
/// <param name="Value">NaN unless <see cref="IsKnown"/>.</param>
/// <param name="Note">The reason for a gap; beside a value, what its reader should know.</param>
internal readonly record struct RuleValue(double Value, string Note = "")
{
    public static RuleValue NoCriterion { get; } = new(double.NaN);

    public bool IsKnown => !double.IsNaN(Value);

    /// <summary>False if the rule has no such criterion.</summary>
    public bool Applies => IsKnown || Note.Length > 0;

    public static RuleValue NotCovered(string reason) => new(double.NaN, reason);

    public static implicit operator RuleValue(double value) => new(value);

    public RuleValue Times(double factor) => this with { Value = Value * factor };

    /// <summary>A gap in its place, if there is a reason for one and the rule has this criterion.</summary>
    public RuleValue Unless(string? gap) => gap != null && Applies ? NotCovered(gap) : this;

    /// <summary>This as a required size, against the fitted one, which is NaN if there is none yet.</summary>
    public CheckRow Against(double fitted, string check, string unit, string symbol) => new(check, Value, fitted, unit)
    {
        Symbol = symbol,
        Note = IsKnown && double.IsNaN(fitted) ? "no size is given to set against the requirement" : Note,
    };
}
