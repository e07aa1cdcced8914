using System.Globalization;
using System.Text.Json.Nodes;
using FeSolver.Cli.Running;
using nietras.SeparatedValues;

namespace FeSolver.Cli.Tests;

/// <summary>Runs the command line in this process, with a folder of its own for inputs and results.</summary>
internal sealed class Tool : IDisposable
{
    public Scratch Files { get; } = new();

    public string Folder => Files.PathOf("results");

    public string Out { get; private set; } = "";

    public string Error { get; private set; } = "";

    public JsonNode Summary => JsonNode.Parse(File.ReadAllText(PathOf("summary.json")))!;

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>Runs a command whose results go to <see cref="Folder"/>, and gives its exit status.</summary>
    public int Run(string command, string input, params string[] flags) => RunAsTyped([command, input, "-o", Folder, .. flags]);

    public int RunAsTyped(string[] arguments, CancellationToken cancellation = default)
    {
        using StringWriter output = new(), error = new();
        int status = App.Run(arguments, new Terminal(output, error), cancellation);
        (Out, Error) = (output.ToString(), error.ToString());
        return status;
    }

    /// <summary>As <see cref="Run"/>, and fails with what the tool said unless it exits 0.</summary>
    public Tool Succeed(string command, string input, params string[] flags)
    {
        int status = Run(command, input, flags);
        Assert.True(status == 0, $"exit {status}\n{Error}{Out}");
        return this;
    }

    public string PathOf(string result) => Path.Combine(Folder, result);

    /// <summary>A result CSV file's rows, by column name.</summary>
    public List<Dictionary<string, string>> Rows(string result)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromFile(PathOf(result));
        List<Dictionary<string, string>> rows = [];
        foreach (var row in reader)
        {
            rows.Add([]);
            foreach (string column in reader.Header.ColNames) rows[^1][column] = row[column].ToString();
        }

        return rows;
    }

    public void Dispose() => Files.Dispose();
}
