using System.Text;

namespace FeSolver.Ship.Wording;

/// <summary>Matches the words that people type to the ones we know.</summary>
internal static class Spelling
{
    /// <summary>A word without its case and separators, so that "Rule length" is "rule_length".</summary>
    public static string Fold(string word) =>
        string.Concat(word.Where(letter => letter is not ('_' or '-') && !char.IsWhiteSpace(letter))).ToLowerInvariant();

    /// <summary>How an enum's value is written in files: InteriorDeck is "interior-deck".</summary>
    public static string Of<T>(T value)
        where T : struct, Enum
    {
        var word = new StringBuilder();
        foreach (char letter in value.ToString())
        {
            if (char.IsUpper(letter) && word.Length > 0) word.Append('-');
            word.Append(char.ToLowerInvariant(letter));
        }

        return word.ToString();
    }

    /// <summary>"did you mean ...?" if a known word is near, and otherwise the known words.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        string typed = Fold(word.Length > 80 ? word[..80] : word);
        var words = known.Distinct().ToList();
        if (words.Count == 0) return "none is defined";
        string nearest = words.MinBy(candidate => Distance(typed, Fold(candidate)))!;
        return Distance(typed, Fold(nearest)) <= Math.Max(1, (typed.Length + 1) / 3)
            ? $"did you mean '{nearest}'?"
            : $"use one of: {string.Join(", ", words.Take(40))}";
    }

    /// <summary>A user's text, short and on one line, for a message.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(60).Select(letter => char.IsControl(letter) ? ' ' : letter))}{(text.Length > 60 ? "..." : "")}'";

    // Edits between two words, a swap of neighbours counting as one.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1][];
        for (int i = 0; i <= a.Length; i++)
        {
            cost[i] = new int[b.Length + 1];
            for (int j = 0; j <= b.Length; j++)
            {
                int best = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                cost[i][j] = swapped ? Math.Min(best, cost[i - 2][j - 2] + 1) : best;
            }
        }

        return cost[a.Length][b.Length];
    }
}
