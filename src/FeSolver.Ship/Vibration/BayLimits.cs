using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Vibration;

/// <summary>What some plating's frequencies must keep to.</summary>
/// <param name="Least">Zero for none.</param>
internal sealed record BayLimits(double Least, Band[] Bands)
{
    /// <summary>No frequency above this matters; zero if none does.</summary>
    public double Highest => Bands.Select(band => band.To).Append(Least).Max();

    /// <summary>
    /// The worst of the comparisons, in a copy of the bay's row. Of the two frequencies that are compared, the value is the one that
    /// must be the lower, and the limit the higher.
    /// </summary>
    public CheckRow Judge(CheckRow bay, BayMode[] modes, double completeBelow, string shortfall)
    {
        CheckRow Compare(BayMode mode, double lower, double higher, string against) => bay with
        {
            Value = lower,
            Limit = higher,
            Raw = mode.Frequency,
            Note = $"{(mode == modes[0] ? "its lowest mode" : "a higher mode")}, at {Describe(mode)}, is {against}",
        };

        List<CheckRow> rows = [];
        if (Least > 0 && modes is [var lowest, ..])
            rows.Add(Compare(lowest, Least, lowest.Frequency, Invariant($"{(lowest.Frequency < Least ? "below" : "above")} the least of {Least:0.##} Hz")));
        foreach (var band in Bands)
        {
            foreach (var mode in modes)
            {
                double f = mode.Frequency;
                string against = $"{(f <= band.From ? "below" : f >= band.To ? "above" : "in")} {band}";
                rows.Add(f / band.From < band.To / f ? Compare(mode, f, band.From, against) : Compare(mode, band.To, f, against));
            }
        }

        var worst = rows.MaxBy(row => row.Usage);
        if (worst?.Verdict == Verdict.Fail) return worst;
        if (completeBelow < Highest) return bay with { Note = Invariant($"modes above {completeBelow:0.#} Hz were not found: {shortfall}") };
        return worst ?? bay with { Value = Highest, Limit = completeBelow, Note = Invariant($"it has no mode below {completeBelow:0.#} Hz") };
    }

    private static string Describe(BayMode mode) => Invariant($"{mode.Frequency:0.##} Hz{(mode.Note.Length > 0 ? $" ({mode.Note})" : "")}");
}

/// <summary>The limits of each shell of plating.</summary>
internal sealed class LimitMap
{
    private readonly double[] least;
    private readonly (Band Band, HashSet<int> Shells)[] bands;

    /// <exception cref="InputException">An entry covers no plating.</exception>
    public LimitMap(Coverage coverage, VibrationSettings settings)
    {
        least = new double[coverage.Mesh.ShellCount];
        foreach (var entry in settings.Least)
        {
            foreach (var (shell, _) in coverage.Of(entry.Area)) least[shell] = entry.Frequency;
        }

        bands = Array.ConvertAll(settings.Bands, band => (band, coverage.Of(band.Area).Select(cover => cover.Shell).ToHashSet()));
    }

    /// <summary>The strictest of those that any of the shells has.</summary>
    public BayLimits Of(int[] shells) =>
        new(shells.Max(shell => least[shell]), [.. bands.Where(band => Array.Exists(shells, band.Shells.Contains)).Select(band => band.Band)]);
}
