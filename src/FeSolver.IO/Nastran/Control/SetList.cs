using System.Globalization;
using FeSolver.IO.Nastran.Syntax;

namespace FeSolver.IO.Nastran.Control;

/// <summary>Reads "SET 5 = 1, 10 THRU 90 EXCEPT 20, 30, 100 THRU 200 BY 10".</summary>
internal static class SetList
{
    private const int MaxSteppedIds = 1_000_000;

    /// <returns>Null for a set of anything but ids, such as frequencies.</returns>
    public static (int Id, IdSet Set)? Parse(Statement statement)
    {
        var words = statement.Rest.ToUpperInvariant().Split([' ', '\t', ',', '='], StringSplitOptions.RemoveEmptyEntries);
        int Number(int at) => at < words.Length && int.TryParse(words[at], CultureInfo.InvariantCulture, out int id) && id > 0 ? id : 0;
        bool Is(int at, string word) => at < words.Length && words[at] == word;

        var ranges = new List<IdRange>();
        bool excepting = false;
        for (int at = 1; at < words.Length; at++)
        {
            if (words[at] is "EXCEPT" or "INCLUDE")
            {
                excepting = words[at] == "EXCEPT";
                continue;
            }

            var (first, last) = words[at] == "ALL" ? (1, int.MaxValue) : (Number(at), Number(at));
            if (Is(at + 1, "THRU")) last = Number(at += 2);
            int step = Is(at + 1, "BY") ? Number(at += 2) : 1;
            if (first == 0 || last < first || step == 0 || (step > 1 && (last - first) / step > MaxSteppedIds - ranges.Count)) return null;

            // Exceptions run on until an id lies outside the range before them.
            excepting &= ranges.Count > 0 && first >= ranges[^1].First && first <= ranges[^1].Last;
            if (excepting) Remove(ranges, first, last);
            else if (step == 1) ranges.Add(new(first, last));
            else for (long id = first; id <= last; id += step) ranges.Add(new((int)id, (int)id));
        }

        return Number(0) > 0 ? (Number(0), new(ranges, origin: statement.Origin)) : null;
    }

    private static void Remove(List<IdRange> ranges, int first, int last)
    {
        var whole = ranges[^1];
        ranges.RemoveAt(ranges.Count - 1);
        if (first > whole.First) ranges.Add(whole with { Last = first - 1 });
        if (last < whole.Last) ranges.Add(whole with { First = last + 1 });
    }
}
