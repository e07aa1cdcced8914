using FeSolver.Fem;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.IO.Input;
using FeSolver.Ship;
using FeSolver.Ship.Verdicts;

namespace FeSolver.IO.Tests.Loading;

/// <summary>The check of a model file's text, with its warnings.</summary>
internal sealed record Checked(CheckResult Result, string[] Warnings)
{
    /// <summary>A rule set with a stress limit for pillars.</summary>
    public const string Rina = "rina-2013";

    private const string Lloyds = "lr-2022";

    private const string Ship = """
        format: 1
        vessel: {rule_length: 52.282 m, waterline_length: 54.464 m, breadth: 10.5 m, depth: 5.45 m, draught: 2.95 m, speed: 16.5 kn, service_group: G6, aft_perpendicular: -20 m, baseline: -8130}

        """;

    public CheckRow[] Rows => Result.Fe.Rows;

    public CaseResult[] Cases => Result.Fe.Solution.Cases;

    /// <summary>Statics alone, on the given mesh.</summary>
    public static Checked Of(string text, string rule = Lloyds)
    {
        var (input, settings) = Read(text, rule);
        return new(ShipCheck.Run(input.Model, input.Criteria with { IsQuick = true }, settings), [.. settings.Log.Warnings.Select(warning => warning.Message)]);
    }

    /// <summary>Without the checks.</summary>
    public static Solution Solve(string text)
    {
        var (input, settings) = Read(text, Lloyds);
        return StaticAnalysis.Run(ShipCheck.Mesh(ShipCheck.Build(input.Model, settings), input.Criteria.Rules, settings).Mesh.Model, new(), new());
    }

    public static void Near(double expected, double actual, double share, string what = "") =>
        Assert.True(Math.Abs(actual - expected) <= share * Math.Abs(expected), $"{what} is {actual}, not {expected}");

    public static string Refusal(string text) => Assert.Single(Assert.Throws<InputException>(() => Solve(text)).Errors).Message;

    /// <summary>The highest usage of a part in one check.</summary>
    public double Usage(string part, string check) => Rows.Where(row => row.Part == part && row.Check == check).Max(row => row.Usage);

    private static (CheckInput Input, LoadSettings Settings) Read(string text, string rule)
    {
        using var files = new Scratch();
        var settings = new LoadSettings(new(), new(), new() { MaxDegreeOfParallelism = 1 });
        return (CheckInput.Read(files.Write("model.yaml", $"{Ship}rules: [{rule}]\n{text}"), settings), settings);
    }
}
