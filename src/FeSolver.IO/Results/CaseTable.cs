using FeSolver.Fem.Results;

namespace FeSolver.IO.Results;

/// <summary>Each load case's peaks and how well it was solved.</summary>
internal static class CaseTable
{
    public static ResultTable Of(Solution solution, DeckUnits units)
    {
        string[] columns =
        [
            "case", "name", $"load {units.Force}".TrimEnd(), $"displacement {units.Length}".TrimEnd(), "node",
            $"von Mises {units.Stress}".TrimEnd(), "element", $"unbalanced {units.Force}".TrimEnd(), "residual",
        ];
        return new("cases", "Load cases", columns, [.. solution.Cases.Select(result =>
        {
            var peaks = CasePeaks.Of(solution.Model, result);
            return new object?[]
            {
                result.Case.Id, result.Case.Name, result.Applied.Force.Length, peaks.Displacement, peaks.Node, peaks.VonMises,
                peaks.Element > 0 ? peaks.Element : null, (result.Applied.Force + result.Reaction.Force).Length, result.Residual,
            };
        })]);
    }
}
