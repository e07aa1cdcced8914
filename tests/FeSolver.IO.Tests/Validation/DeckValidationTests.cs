using System.Globalization;
using FeSolver.Fem;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.IO.Nastran;

namespace FeSolver.IO.Tests.Validation;

/// <summary>Solves the decks of validation/shells and validation/beams against the references in their expected.csv.</summary>
public class DeckValidationTests
{
    private static readonly string[] Folders = [Repository.PathOf("validation/shells"), Repository.PathOf("validation/beams")];

    private static readonly Dictionary<string, string> Paths =
        Folders.SelectMany(folder => Directory.GetFiles(folder, "*.bdf")).ToDictionary(Path.GetFileNameWithoutExtension);

    private static readonly Expectation[] Expected =
        [.. Folders.SelectMany(folder => File.ReadLines(Path.Combine(folder, "expected.csv")).Skip(1)).Select(Expectation.Parse)];

    public static TheoryData<string> Decks => [.. Paths.Keys];

    [Theory]
    [MemberData(nameof(Decks))]
    public void Agrees_with_its_references_and_with_the_manual(string deck)
    {
        var rows = Expected.Where(row => row.Deck == deck).ToList();
        Assert.NotEmpty(rows);
        string[] manual = File.ReadAllLines(Repository.PathOf("docs/validation.md"));
        var log = new DiagnosticLog();
        var solution = StaticAnalysis.Run(DeckReader.Read(Paths[deck], log).Model, new(), log);
        Assert.DoesNotContain(log.Warnings, warning => warning.Message.Contains("case", StringComparison.Ordinal));
        foreach (var row in rows)
        {
            double ratio = RatioOf(row, solution);
            Assert.True(Math.Abs(ratio - 1) <= row.Tolerance, $"{deck}, {row.What}: ours over the reference is {ratio}");
            string line = Assert.Single(manual, text => text.StartsWith($"| `{deck}` | {row.What} |", StringComparison.Ordinal));
            Assert.Equal(ratio, Number(line.Split('|')[^2]), 1e-4);
        }
    }

    /// <summary>Ours over the reference; over all elements, the ratio furthest from 1.</summary>
    private static double RatioOf(Expectation row, Solution solution)
    {
        var (model, result) = (solution.Model, solution.Cases.Single(result => result.Case.Id == row.Case));
        var stresses = result.ShellStresses.Where((_, shell) => row.Id is null || model.Shells[shell].Id == row.Id);
        int node = Array.FindIndex(model.Nodes, node => node.Id == row.Id), beam = Array.FindIndex(model.Beams, beam => beam.Id == row.Id);
        IEnumerable<double> values = row.Quantity switch
        {
            "von_mises" => stresses.SelectMany(stress => new[] { stress.Bottom.VonMises, stress.Top.VonMises }),
            "bottom_sx" => stresses.Select(stress => stress.Bottom.X),
            "axial" => [result.BeamForces[beam].A.Axial],
            "moment_z_b" => [result.BeamForces[beam].B.MomentZ],
            ['t', var axis] => [result.Translation(node)[axis - '1']],
            ['r', var axis] => [result.Rotation(node)[axis - '1']],
            ['f', var axis] => [result.Reactions.Single(reaction => reaction.Node == node).Force[axis - '1']],
            _ => throw new InvalidDataException($"Unknown quantity {row.Quantity}."),
        };
        return values.Select(value => value / row.Reference).MaxBy(ratio => double.IsNaN(ratio) ? double.MaxValue : Math.Abs(ratio - 1));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Expectation(string Deck, int Case, string What, string Quantity, int? Id, double Reference, double Tolerance)
    {
        public static Expectation Parse(string line)
        {
            string[] cells = line.Split(',');
            return new(cells[0], (int)Number(cells[1]), cells[2], cells[3], cells[4] == "all" ? null : (int)Number(cells[4]), Number(cells[5]), Number(cells[6]));
        }
    }
}
