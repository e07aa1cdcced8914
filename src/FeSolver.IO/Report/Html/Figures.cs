using System.Globalization;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Report.Html;

/// <summary>Numbers as the report shows them. Viewer/figures.js does the same for the rows that the browser draws.</summary>
internal static class Figures
{
    /// <summary>To four figures.</summary>
    public static string Of(double value) => double.IsNaN(value) ? ""
        : value == 0 ? "0"
        : value.ToString(Math.Abs(value) switch { < 1e-4 or >= 1e8 => "0.###e0", >= 1000 => "0", _ => "G4" }, CultureInfo.InvariantCulture);

    public static string Of(Vec3 vector) => $"({Of(vector.X)}, {Of(vector.Y)}, {Of(vector.Z)})";

    public static string Usage(double usage) => Math.Abs(usage) < 1000 ? Unmistakable(usage).ToString("0.000", CultureInfo.InvariantCulture) : Of(usage);

    /// <summary>A usage over 1 never rounds down to 1.000.</summary>
    public static double Unmistakable(double usage) => CheckRow.Fails(usage) ? Math.Max(usage, 1.001) : usage;

    public static string Count(long count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
