using System.Globalization;
using System.Text.RegularExpressions;

namespace FeSolver.IO.Formats.Tables;

/// <summary>A number as a spreadsheet of any locale shows it, with the unit that follows it.</summary>
/// <param name="Value">If it has two readings, the one with a decimal mark.</param>
/// <param name="Mark">Its decimal mark, or the one that its grouping implies; zero if it shows none.</param>
/// <param name="IsAmbiguous">As "1,200" and "1.200" are, whose mark may also group thousands.</param>
internal readonly partial record struct NumberText(double Value, char Mark, bool IsAmbiguous, string Unit)
{
    public static NumberText? Parse(string text)
    {
        if (text.Length is 0 or > 80) return null;

        // Most cells are plain, and the pattern is slow.
        int point = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (point < 0 || (text[point] == '.' && point > 0 && !text.AsSpan(point + 1).ContainsAnyExceptInRange('0', '9')))
            return new(double.Parse(text, CultureInfo.InvariantCulture), point < 0 ? default : '.', point > 0 && MayGroup(text.AsSpan(0, point), text.Length - point), "");

        var match = Pattern().Match(Cell.Narrow(text).TrimStart('\'').Replace('−', '-').Replace('–', '-'));
        if (!match.Success) return null;
        string whole = match.Groups["whole"].Value, part = match.Groups["part"].Value, group = match.Groups["group"].Value, power = match.Groups["power"].Value;
        char mark = part.Length > 0 ? part[0] : group == "," ? '.' : group == "." ? ',' : default;
        if (group.Length > 0 && group[0] == mark) return null;

        string digits = $"{match.Groups["sign"].Value}0{(group.Length > 0 ? whole.Replace(group, "") : whole)}{part.Replace(',', '.')}{power}";
        bool isAmbiguous = group.Length == 0 && power.Length == 0 && MayGroup(whole, part.Length);
        return new(double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture), mark, isAmbiguous, match.Groups["unit"].Value);
    }

    private static bool MayGroup(ReadOnlySpan<char> whole, int fromMark) => fromMark == 4 && whole is [not '0', ..] and { Length: <= 3 };

    [GeneratedRegex(
        @"^(?<sign>[+-]?)(?=[.,]?[0-9])(?:(?<whole>[0-9]*)|(?<whole>[1-9][0-9]{0,2}(?<group>[ \u00A0\u202F\u2009'’.,])[0-9]{3}(?:\k<group>[0-9]{3})*))" +
        @"(?<part>[.,][0-9]*)?(?<power>[eE][+-]?[0-9]+)?\s*(?<unit>[^0-9.,'’\s].*)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();
}
