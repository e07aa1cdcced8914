using FeSolver.IO.Formats.Text;

namespace FeSolver.IO.Formats.Tables;

/// <summary>A column that a table may have.</summary>
/// <param name="names">Its heading, then others that people use. Case, spaces and punctuation do not count.</param>
internal sealed class InputColumn(params string[] names)
{
    public string Name => names[0];

    /// <summary>Null for a column of text.</summary>
    public Dimension? Dimension { get; init; }

    /// <summary>The values that are credible, in N, mm, MPa and tonne. Others are a slip of unit or of decimal mark.</summary>
    public (double Least, double Most) Range { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The unit that messages use.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Set where a bare number would be credible in two units, so that the heading or the cell must name one.</summary>
    public bool NeedsUnit { get; init; }

    private HashSet<string> Keys { get; } = [.. names.Select(Fold)];

    /// <summary>A heading or a word with only its letters and digits, in lower case.</summary>
    public static string Fold(string text) => string.Concat(Cell.Narrow(text).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The column that a heading names, with the unit that follows its name: "Span (m)", "span [m]", "span_m", "span in m".</summary>
    public static (InputColumn Column, string Unit)? Match(string heading, IReadOnlyList<InputColumn> columns)
    {
        if (heading.Length is 0 or > 100) return null;
        heading = Cell.Narrow(heading);
        for (int end = heading.Length; end > 0; end--)
        {
            bool isBreak = end == heading.Length || !char.IsLetterOrDigit(heading[end]) || (char.IsUpper(heading[end]) && char.IsLower(heading[end - 1]));
            if (!isBreak || (end > 1 && !char.IsLetterOrDigit(heading[end - 1]) && end < heading.Length)) continue;
            string name = heading == "#" ? "no" : Fold(heading[..end]), rest = heading[end..], unit = UnitIn(rest);
            foreach (var column in columns.Where(column => column.Keys.Contains(name)))
            {
                // What stands in brackets is meant as a unit even if it is a wrong one, which must not pass for none.
                bool isBracketed = rest.TrimStart() is ['(' or '[', ..];
                if (unit.Length == 0 || column.Dimension?.SizeOf(unit) != null) return (column, unit);
                if (isBracketed) return (column, column.Dimension?.Units.Length > 0 ? unit : "");
            }
        }

        return null;
    }

    /// <summary>A unit without the brackets and words around it.</summary>
    public static string UnitIn(string text)
    {
        string unit = text.Trim().Trim(' ', '_', ',', '/', '(', ')', '[', ']', '-', '.', ':', '\u00A0').Replace("_per_", "/", StringComparison.Ordinal);
        return unit.StartsWith("in ", StringComparison.OrdinalIgnoreCase) || unit.StartsWith("in_", StringComparison.OrdinalIgnoreCase) ? unit[3..] : unit;
    }
}
