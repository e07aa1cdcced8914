using System.CommandLine.Parsing;
using System.Reflection;
using System.Text.RegularExpressions;

namespace FeSolver.Cli.Tests;

/// <summary>Follows the README and every page of the manual as a new user would. These tests change the current folder, so they run alone.</summary>
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true)]
[Collection(nameof(ManualTests))]
public sealed partial class ManualTests : IDisposable
{
    private const string FromSource = "dotnet run --project src/FeSolver.Cli -- ", Benchmark = "dotnet run --project tests/FeSolver.Benchmarks -- ";

    // What takes minutes runs on a small model.
    private static readonly Dictionary<string, string> Small = new()
    {
        ["meshes/superstructure-57m.yaml"] = "meshes/panel.yaml",
        ["superstructure-57m-results/optimized.yaml"] = "panel-results/optimized.yaml",
        ["meshes/layout-deck.yaml"] = "validation/layout/two-compartments.yaml",
        ["meshes/layout-yacht-16m.yaml"] = "validation/layout/two-compartments.yaml",
        ["block"] = "cabin",
        ["house"] = "cabin",
        ["house-turned"] = "cabin",
        ["whole"] = "cabin",
    };

    // Several pages check the same example, and no later command reads what that writes.
    private static readonly Dictionary<string, (int, string)> Checked = [];

    private readonly string startedIn = Environment.CurrentDirectory;
    private readonly Tool tool = new();

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}").Order(StringComparer.Ordinal).Prepend("README.md")];

    public void Dispose()
    {
        Environment.CurrentDirectory = startedIn;
        tool.Dispose();
    }

    [SkippableTheory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere_and_every_command_ends_as_the_page_says(string page)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        foreach (Match link in Link().Matches(text))
            Assert.True(Path.Exists(Repository.PathOf(Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value))), $"{link.Value} leads nowhere");

        var lines = ShellBlock().Matches(text).SelectMany(block => block.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)).ToList();
        if (lines.Count > 0) CopyExamples();
        foreach (string line in lines)
        {
            var (status, said) = Run(line.Split(" #")[0].Trim());
            Assert.True(status == (line.Contains("# exits 1") ? 1 : 0), $"'{line}' exited {status}:\n{said}");
        }
    }

    private static string[] Words(string command) => [.. CommandLineParser.SplitCommandLine(command).Select(word => Small.GetValueOrDefault(word, word))];

    private static (int, string) Spawn(string[] command, params (string, string)[] environment)
    {
        var (status, output, error) = Programs.Run(command, environment);
        return (status, error + output);
    }

    private (int Status, string Said) Run(string command)
    {
        // That command is what runs this test.
        if (command == "dotnet test") return (0, "");
        if (command.StartsWith(Benchmark, StringComparison.Ordinal))
            return Spawn(["dotnet", Path.Combine(AppContext.BaseDirectory, "FeSolver.Benchmarks.dll"), .. Words(command[Benchmark.Length..]).Distinct()]);
        switch (Words(command.Replace(FromSource, "fesolver ")))
        {
            case ["fesolver", "check", var example] when example.StartsWith("meshes/", StringComparison.Ordinal):
                return Checked.TryGetValue(example, out var known) ? known : Checked[example] = (tool.RunAsTyped(["check", example]), tool.Error + tool.Out);
            case ["fesolver", .. var arguments]:
                return (tool.RunAsTyped(arguments), tool.Error + tool.Out);
            case ["mpiexec", "-n", var ranks, "fesolver", .. var arguments]:
                Skip.If(PetscTests.Lacking != null, PetscTests.Lacking);
                return Spawn([.. Mpi.Launcher((int)Tool.Number(ranks)), .. PetscTests.Program, .. arguments], Mpi.Environment);
            case ["dotnet", "pack", var project, .. var flags]:
                // What is built already is packed, since another build takes a minute.
                string configuration = typeof(App).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
                return Spawn(["dotnet", "pack", Repository.PathOf(project), "--disable-build-servers", "--no-build", "-c", configuration, .. flags]);
            case ["dotnet", "tool", "install", "--global", .. var rest]:
                var installed = Spawn(["dotnet", "tool", "install", "--tool-path", "tools", .. rest]);
                return installed.Item1 != 0 ? installed : Spawn([Path.GetFullPath("tools/fesolver"), "check", "meshes/stiffened-block.yaml"]);
            case ["cp", var from, var to]:
                File.Copy(from, to);
                return (0, "");
            default:
                return (-1, "this test does not know how to run it");
        }
    }

    private void CopyExamples()
    {
        foreach (string file in new[] { "meshes", "validation" }.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)))
            tool.Files.Write(Path.GetRelativePath(Repository.Root, file), File.ReadAllBytes(file));
        Environment.CurrentDirectory = tool.Files.Folder;
    }

    [GeneratedRegex("^```sh\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"\]\(([^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
