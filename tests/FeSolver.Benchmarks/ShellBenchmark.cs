using System.Diagnostics;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Model;
using FeSolver.Fem.Sections;

namespace FeSolver.Benchmarks;

internal sealed class ShellBenchmark : IBenchmark
{
    private const int Side = 400;

    public string Name => "shells";

    public string Summary => "time of one shell element's stiffness and recovery, on one thread";

    public void Run(string work, string[] arguments)
    {
        Measure("flat quadrilaterals", Dome(0, triangles: false));
        Measure("curved quadrilaterals", Dome(1e-3, triangles: false));
        Measure("curved triangles", Dome(1e-3, triangles: true));
    }

    private static void Measure(string name, FeModel model)
    {
        double[] k = new double[576], workspace = new double[ShellElement.WorkspaceSize], u = [.. Enumerable.Range(0, 24).Select(i => 1e-3 * i)];
        double Microseconds(Action<int> step)
        {
            long start = Stopwatch.GetTimestamp();
            for (int shell = 0; shell < model.Shells.Length; shell++) step(shell);
            return Stopwatch.GetElapsedTime(start).TotalMicroseconds / model.Shells.Length;
        }

        var shells = new ShellElements(model, 1);
        void Recover(int shell, int cases)
        {
            var element = shells.SetUp(shell, workspace);
            for (int i = 0; i < cases; i++) element.InternalForces(u, k, out _);
        }

        double stiffness = Microseconds(shell => shells.Stiffness(shell, k));
        double one = Microseconds(shell => Recover(shell, 1)), twenty = Microseconds(shell => Recover(shell, 20));
        Console.WriteLine($"{name,-22} stiffness {stiffness:0.00} us; forces and stresses of 1 case {one:0.00} us, of 20 cases {twenty:0.00} us");
    }

    private static FeModel Dome(double curvature, bool triangles)
    {
        Node NodeAt(int i, double x, double y) => new(i, new(x, y, curvature * (x * x + x * y + y * y)));
        return new()
        {
            Nodes = [.. Enumerable.Range(0, Side * Side).Select(i => NodeAt(i, i % Side, i / Side))],
            Shells = [.. Enumerable.Range(0, Side * (Side - 1)).Where(i => (i + 1) % Side != 0)
                .Select(i => new Shell(i, 0, i, i + 1, i + Side + 1, triangles ? -1 : i + Side))],
            ShellSections = [PlateSection.Solid(1, "", 0.1, IsotropicMaterial.Of(206_000, 0.3))],
        };
    }
}
