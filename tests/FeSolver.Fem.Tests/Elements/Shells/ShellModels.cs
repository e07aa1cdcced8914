using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;

namespace FeSolver.Fem.Tests.Elements;

/// <summary>Small shell models for tests.</summary>
internal static class ShellModels
{
    public const double Young = 200_000;

    public static PlateSection Plate(double thickness, double poisson = 0.3) =>
        PlateSection.Solid(1, "", thickness, IsotropicMaterial.Of(Young, poisson, 8e-9));

    public static FeModel Single(ShellSection section, params Vec3[] corners) => new()
    {
        Nodes = [.. corners.Select((corner, i) => new Node(11 + i, corner))],
        Shells = [new(7, 0, 0, 1, 2, corners.Length == 4 ? 3 : -1, new(1, 42))],
        ShellSections = [section],
    };

    /// <summary>Node (i, j) has the index i + j (along + 1), and lies at <paramref name="place"/>(i / along, j / across).</summary>
    public static FeModel Grid(ShellSection section, int along, int across, Func<double, double, Vec3> place, bool triangles = false)
    {
        List<Shell> shells = [];
        for (int j = 0; j < across; j++)
        {
            for (int i = 0; i < along; i++)
            {
                int a = i + j * (along + 1), d = a + along + 1;
                if (triangles) shells.Add(new(shells.Count + 1, 0, a, a + 1, d + 1, -1));
                shells.Add(triangles ? new(shells.Count + 1, 0, a, d + 1, d, -1) : new(shells.Count + 1, 0, a, a + 1, d + 1, d));
            }
        }

        var nodes = Enumerable.Range(0, (along + 1) * (across + 1))
            .Select(k => new Node(k + 1, place((double)(k % (along + 1)) / along, (double)(k / (along + 1)) / across)));
        return new() { Nodes = [.. nodes], Shells = [.. shells], ShellSections = [section] };
    }

    public static IEnumerable<int> NodesWhere(this FeModel model, Func<Vec3, bool> test) =>
        Enumerable.Range(0, model.Nodes.Length).Where(node => test(model.Nodes[node].Position));

    public static FeModel WithShells(this FeModel model, Func<Shell, Shell> change) => model with { Shells = [.. model.Shells.Select(change)] };

    /// <summary>The same shell, wound the other way.</summary>
    public static Shell Reversed(this Shell shell) => shell.D < 0
        ? shell with { A = shell.B, B = shell.A, Offset = -shell.Offset }
        : shell with { A = shell.B, B = shell.A, C = shell.D, D = shell.C, Offset = -shell.Offset };

    /// <summary>The same shell, listed from its second corner.</summary>
    public static Shell Cycled(this Shell shell) => shell.D < 0
        ? shell with { A = shell.B, B = shell.C, C = shell.A }
        : shell with { A = shell.B, B = shell.C, C = shell.D, D = shell.A };

    public static LoadCase Clamping(IEnumerable<int> nodes) => new(1, "", new([.. nodes.Select(node => new Support(node, Freedoms.All))]));

    public static Pressure[] Uniform(this FeModel model, double pressure) => [.. model.Shells.Select((_, i) => Pressure.Uniform(i, pressure))];

    public static Solution Solve(this FeModel model, LoadCase loadCase, DiagnosticLog? log = null) =>
        StaticAnalysis.Run(model with { Cases = [loadCase] }, new(), log ?? new());

    /// <summary>Clamps the nodes at x = 0, and shares a load equally among those at the greatest x.</summary>
    public static CaseResult Cantilever(this FeModel model, Vec3 force, Vec3 moment = default)
    {
        double length = model.Nodes.Max(node => node.Position.X);
        int[] tip = [.. model.NodesWhere(p => p.X == length)];
        return model.Solve(Clamping(model.NodesWhere(p => p.X == 0)) with
        {
            NodalLoads = [.. tip.Select(node => new NodalLoad(node, force / tip.Length, moment / tip.Length))],
        }).Cases[0];
    }

    public static Vec3 NextVector(this Random random) => new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);

    public static Axes NextAxes(this Random random) => Axes.FromXY(random.NextVector(), random.NextVector());

    public static void Near(double expected, double actual, double share) => Assert.Equal(expected, actual, share * Math.Abs(expected));

    public static void Near(Vec3 expected, Vec3 actual, double share) =>
        Assert.True(expected.DistanceTo(actual) <= share * expected.Length, $"{actual} misses {expected} by {expected.DistanceTo(actual) / expected.Length} of it");
}
