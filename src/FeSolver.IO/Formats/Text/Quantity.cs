using System.Globalization;
using System.Text.RegularExpressions;
using FeSolver.Ship.Wording;

namespace FeSolver.IO.Formats.Text;

/// <summary>Reads a number and its unit as people type them, in any locale.</summary>
internal static partial class Quantity
{
    /// <summary>Nothing in a ship is this large in our units, and products of a few such numbers stay finite.</summary>
    public const double Largest = 1e15;

    /// <param name="what">The key or cell, for the message.</param>
    /// <exception cref="InputException">The text is no such quantity, or could mean two things.</exception>
    public static double Parse(string text, Dimension dimension, Origin origin, string what)
    {
        InputException Fault(string cause) => new(origin, $"{what}: {Spelling.Quote(text)} {cause}");

        var match = Pattern().Match(text.Replace('−', '-').Replace('–', '-').Trim());
        if (!match.Success) throw Fault($"is not a {dimension.Name}; write it like '{Example(dimension)}'");
        string digits = match.Groups["number"].Value, unit = match.Groups["unit"].Value;
        if (CommaMayGroupThousands().IsMatch(digits))
            throw Fault($"could mean {digits.Replace(",", "")} or {digits.Replace(',', '.')}; write the one that you mean");

        double number = double.Parse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);
        double? size = unit.Length > 0 ? dimension.SizeOf(unit) : number == 0 ? 1 : dimension.BareUnit;
        if (size == null && dimension.Units.Length == 0) throw Fault("is not a plain number; write it like '1.5'");
        if (size == null)
        {
            string units = string.Join(", ", dimension.Units.Select(known => known.Unit));
            throw Fault($"{(unit.Length == 0 ? "has no unit" : $"is not in a unit of {dimension.Name}")}; use one of: {units}");
        }

        double value = number * size.Value;
        return Math.Abs(value) <= Largest ? value : throw Fault("is too large; check the number and its unit");
    }

    /// <summary>Whether the text ends in a unit of this dimension.</summary>
    public static bool Is(string text, Dimension dimension) =>
        Pattern().Match(text.Trim()) is { Success: true } match && dimension.SizeOf(match.Groups["unit"].Value) != null;

    private static string Example(Dimension dimension) => dimension.Units.Length == 0 ? "1.5" : $"1.5 {dimension.Units[0].Unit}";

    [GeneratedRegex(@"^(?<number>[+-]?(?>[0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?)\s*(?<unit>[^0-9.,\s].*)?$")]
    private static partial Regex Pattern();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex CommaMayGroupThousands();
}
