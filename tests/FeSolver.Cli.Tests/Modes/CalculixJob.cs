using System.Globalization;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;
using static System.FormattableString;

namespace FeSolver.Cli.Tests.Modes;

/// <summary>A clamped model of plain shells as CalculiX's S8R and S6, which are quadratic and share nothing with our elements.</summary>
internal sealed class CalculixJob
{
    private readonly List<string> lines = [];
    private readonly LoadCase loads;

    public CalculixJob(FeModel model)
    {
        loads = model.Cases[0];
        var places = model.Nodes.Select(node => node.Position).ToList();
        var held = loads.Restraints.Supports.Select(support => support.Node).ToHashSet();
        Dictionary<(int, int), int> middles = [];
        int Middle(int a, int b)
        {
            if (!middles.TryAdd((Math.Min(a, b), Math.Max(a, b)), places.Count)) return middles[(Math.Min(a, b), Math.Max(a, b))];
            if (held.Contains(a) && held.Contains(b)) held.Add(places.Count);
            places.Add((places[a] + places[b]) / 2);
            return places.Count - 1;
        }

        List<string> elements = [];
        foreach (var (index, shell) in model.Shells.Index())
        {
            int[] corners = shell.Nodes(new int[4]).ToArray(),
                nodes = [.. corners, .. corners.Select((node, i) => Middle(node, corners[(i + 1) % corners.Length]))];
            elements.Add($"*ELEMENT,TYPE={(corners.Length == 4 ? "S8R" : "S6")},ELSET=P{shell.Section}\n{index + 1},{string.Join(',', nodes.Select(node => node + 1))}");
        }

        lines.AddRange(["*NODE", .. places.Select((at, node) => Invariant($"{node + 1},{at.X:F4},{at.Y:F4},{at.Z:F4}")), .. elements]);
        foreach (var (index, section) in model.ShellSections.Index())
        {
            var (young, _, poisson, density) = ((PlateSection)section).Membrane.Isotropic;
            lines.Add(Invariant($"*MATERIAL,NAME=M{index}\n*ELASTIC\n{young:F1},{poisson}\n*DENSITY\n{density:E6}"));
            lines.Add(Invariant($"*SHELL SECTION,ELSET=P{index},MATERIAL=M{index}\n{section.Thickness:F3}"));
        }

        lines.AddRange(["*BOUNDARY", .. held.Select(node => $"{node + 1},1,6")]);
    }

    public double[] Frequencies(Scratch folder, int count) => Run(folder, [$"*FREQUENCY\n{count}"], columns: 5, wanted: 3);

    /// <summary>Under the pressures of the model's first case.</summary>
    public double[] Factors(Scratch folder, int count) =>
        Run(folder, [$"*BUCKLE\n{count},1.E-3\n*DLOAD", .. loads.Pressures.Select(on => Invariant($"{on.Shell + 1},P,{on.A:E6}"))], columns: 2, wanted: 1);

    /// <summary>One column of the first table that it prints.</summary>
    private double[] Run(Scratch folder, string[] step, int columns, int wanted)
    {
        folder.Write("job.inp", string.Join('\n', [.. lines, "*STEP", .. step, "*END STEP\n"]));

        // It leaves files in the current folder.
        var (_, said, _) = Programs.Run(["sh", "-c", "cd \"$0\" && ccx job", folder.Folder], ("OMP_NUM_THREADS", "1"));
        Assert.DoesNotContain("*ERROR", said);
        return [.. File.ReadLines(folder.PathOf("job.dat")).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields.Length == columns && int.TryParse(fields[0], out _))
            .Select(fields => double.Parse(fields[wanted], CultureInfo.InvariantCulture))];
    }
}
