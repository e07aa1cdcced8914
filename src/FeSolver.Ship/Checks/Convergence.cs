using FeSolver.Ship.Verdicts;
using static System.FormattableString;

namespace FeSolver.Ship.Checks;

/// <summary>What refining the mesh does to a check, the most pressing first.</summary>
internal enum Settling { Unsettled, Growing, Settled, NotChecked }

/// <summary>One check of one item, in the case that is worst on the finest mesh, at three mesh sizes.</summary>
/// <param name="Values">From the coarsest mesh to the finest.</param>
internal sealed record Convergence(CheckRow Finest, double[] Values, Settling Settling)
{
    /// <summary>A change of less than this share is no trend.</summary>
    private const double Steady = 0.03;

    /// <summary>An error that falls with a lower power of the mesh size than this has no end in sight.</summary>
    private const double LowestOrder = 0.3;

    /// <summary>A value that is less than this share of its limit is too small for its trend to matter.</summary>
    private const double Trifling = 0.1;

    /// <summary>The mesh sizes, as shares of the model's own.</summary>
    public static IReadOnlyList<double> Scales { get; } = [1, 2.0 / 3, 0.5];

    /// <param name="meshes">The rows at each of <see cref="Scales"/>.</param>
    public static Convergence[] Of(CheckRow[][] meshes)
    {
        var lookups = Array.ConvertAll(meshes, rows => rows.ToLookup(Key));
        return
        [
            .. meshes[^1].GroupBy(row => (row.Rule, row.Part, row.Item, row.Check)).Select(cases => cases.MaxBy(row => row.Severity)!).Select(finest =>
            {
                double[] values = Array.ConvertAll(lookups, rows => rows[Key(finest)].FirstOrDefault()?.Value ?? double.NaN);
                return new Convergence(finest, values, Judge(values[0] / finest.Limit, values[1] / finest.Limit, values[2] / finest.Limit));
            }).OrderBy(found => found.Settling).ThenByDescending(found => found.Finest.Severity),
        ];
    }

    /// <summary>The model's own rows, but with each failure that only the finest mesh shows in place of its pass.</summary>
    public static CheckRow[] WithFailuresOf(CheckRow[] own, CheckRow[] finest, double size)
    {
        var failures = finest.Where(row => row.Verdict == Verdict.Fail).ToLookup(Key);
        return Array.ConvertAll(own, row => row.Verdict != Verdict.Fail && failures[Key(row)].FirstOrDefault() is { } failure
            ? failure with { Note = Notes.Join(Invariant($"found at a mesh size of {size:0.#} mm"), failure.Note) }
            : row);
    }

    /// <summary>From the usage on each mesh. A verdict is settled if it is the same on all three and where their trend ends.</summary>
    public static Settling Judge(double coarse, double middle, double fine)
    {
        if (double.IsNaN(fine)) return Settling.NotChecked;
        double first = middle - coarse, second = fine - middle, before = Math.Log(Scales[0] / Scales[1]), after = Math.Log(Scales[1] / Scales[2]);

        // Richardson's extrapolation. Values that waver have no order, and are given one more step.
        double order = Math.Log(first / before / (second / after)) / ((before + after) / 2);
        if (fine > Trifling && second > Steady * fine && order < LowestOrder) return Settling.Growing;
        double end = fine + (double.IsNaN(order) ? second : second / (Math.Exp(Math.Max(order, LowestOrder) * after) - 1));
        return !double.IsNaN(second) && new[] { coarse, middle, end }.All(usage => double.IsNaN(usage) || CheckRow.Fails(usage) == CheckRow.Fails(fine)) ? Settling.Settled : Settling.Unsettled;
    }

    private static (int, string, string, string, string) Key(CheckRow row) => (row.Case, row.Rule, row.Part, row.Item, row.Check);
}
