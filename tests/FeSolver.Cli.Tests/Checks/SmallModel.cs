namespace FeSolver.Cli.Tests.Checks;

/// <summary>Runs a command on a model file's text, and picks rows from its results.</summary>
internal static class SmallModel
{
    public const string Vessel = "vessel: {rule_length: 52.282 m, waterline_length: 54.464 m, breadth: 10.5 m, depth: 5.45 m, draught: 2.95 m, "
        + "speed: 16.5 kn, service_group: G6, aft_perpendicular: -20 m, baseline: -8130}";

    /// <param name="yaml">The model without its vessel.</param>
    public static int RunModel(this Tool tool, string command, string yaml, params string[] flags) =>
        tool.Run(command, tool.Files.Write("model.yaml", $"format: 1\n{Vessel}\n{yaml}\n"), flags.Contains("--outputs") ? flags : ["--outputs", "csv", .. flags]);

    public static List<Dictionary<string, string>> Checks(this Tool tool, string check, string file = "checks.csv") => tool.Rows(file).FindAll(row => row["check"] == check);

    public static Dictionary<string, string> Worst(this Tool tool, string check, string part) =>
        tool.Checks(check).Where(row => row["part"] == part).MaxBy(row => Tool.Number(row["usage"]));

    public static List<Dictionary<string, string>> NotChecked(this Tool tool, string file = "checks.csv") => tool.Rows(file).FindAll(row => row["verdict"] == "not-checked");
}
