using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Rules;

/// <summary>Writes a step of a rule's working with its symbols, or with its numbers put in.</summary>
internal static class FormulaText
{
    // Thousands of rows share a few formulas.
    private static readonly ConcurrentDictionary<string, string> Written = [];

    /// <summary>"t = 3.9 s √(K h)". Symbols stand side by side for a product, but a number after them would be misread.</summary>
    public static string Symbols(Step step) => Written.GetOrAdd(
        $"{step.Symbol} = {Fill(step.Formula, withSymbols: true)}",
        text => Regex.Replace(text, " × (?![0-9])", " "));

    /// <summary>"3.9 × 0.3 × √(0.88 × 1)".</summary>
    public static string Numbers(Step step) => Fill(step.Formula, withSymbols: false);

    /// <summary>An item's whole working, as a surveyor would follow it by hand.</summary>
    public static IEnumerable<string> Lines(Scantling scantling)
    {
        var working = scantling.Explain();
        foreach (var step in working.Steps)
            yield return $"{Symbols(step)}{(step.Formula.Format == "{0}" ? "" : $" = {Numbers(step)} = {Figure(step.Value)}")} {step.Unit}".TrimEnd();
        if (scantling.Section is { } section)
        {
            yield return $"with its plating: A = {Figure(section.Area)} mm2, depth {Figure(section.Depth)} mm, neutral axis at {Figure(section.NeutralAxis)} mm, " +
                $"I = {Figure(section.Inertia / 1e4)} cm4";
        }

        foreach (string note in Overrides(working)) yield return note;
        if (scantling is { Item: FittedPillar, Checks: [{ Reason: "" } area] }) yield return area.Note;
        foreach (var check in scantling.Checks)
        {
            string required = !double.IsNaN(check.Value) ? $"required {Figure(check.Value)} {check.Unit}, " : "";
            yield return $"{check.Check}: {required}{(check.Reason.Length > 0 ? check.Reason : $"fitted {Figure(check.Limit)} {check.Unit}")}: {Spelling.Of(check.Verdict)}";
        }
    }

    /// <summary>Six figures, so that a hand calculation from them agrees to five.</summary>
    public static string Figure(double value) => value.ToString(Math.Abs(value) >= 1e6 ? "0" : "G6", CultureInfo.InvariantCulture);

    /// <summary>The keys of the user's own coefficients that went into a working.</summary>
    public static IEnumerable<string> Overrides(Working working) => working.Steps.SelectMany(step => step.Formula.GetArguments()).Select(argument => argument switch
    {
        Coefficient { IsOverridden: true } coefficient => coefficient.Given.Note,
        RuleValue given => given.Note,
        _ => "",
    }).Where(note => note.Length > 0).Distinct();

    private static string Fill(FormattableString formula, bool withSymbols)
    {
        var text = new StringBuilder();
        var rest = formula.Format.AsSpan();
        for (int index = 0; rest.IndexOf('{') is >= 0 and var open; index++)
        {
            int close = rest.IndexOf('}'), colon = rest[open..close].IndexOf(':');
            text.Append(rest[..open]);
            if (withSymbols && colon > 0) text.Append(rest[(open + colon + 1)..close]);
            else text.Append(Number(formula.GetArgument(index)) is var value && value < 0 ? $"({Figure(value)})" : Figure(value));
            rest = rest[(close + 1)..];
        }

        return text.Append(rest).ToString();
    }

    private static double Number(object? argument) => argument switch
    {
        Coefficient coefficient => coefficient.Value,
        RuleValue given => given.Value,
        _ => Convert.ToDouble(argument, CultureInfo.InvariantCulture),
    };
}
