using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Sections;
using FeSolver.Fem.Statics;
using FeSolver.Fem.Tests.Elements;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Modes;

/// <summary>Short ways to ask for a model's modes, and the plates that several tests share.</summary>
internal static class ModalModels
{
    public static AnalysisOptions OneThread { get; } = new() { Solver = new() { Threads = 1 } };

    public static LoadCase Held(params IEnumerable<(int Node, Freedoms Fixed)> supports) =>
        new(1, "", new([.. supports.Select(support => new Support(support.Node, support.Fixed))]));

    public static ModeSet Buckle(this FeModel model, LoadCase loadCase, int count = 1)
    {
        model = model with { Cases = [loadCase] };
        using var analysis = new ModalAnalysis(model, loadCase.Restraints, OneThread, new());
        return analysis.Buckling(StaticAnalysis.Run(model, OneThread, new()).Cases[0], new(count));
    }

    public static double Factor(this FeModel model, LoadCase loadCase) => model.Buckle(loadCase).Modes[0].Value;

    public static ModeSet Vibrate(this FeModel model, LoadCase held, MassKind kind, int count)
    {
        using var analysis = new ModalAnalysis(model, held.Restraints, OneThread, new());
        return analysis.Vibration(new(kind), new(count));
    }

    public static double[] Values(this ModeSet set) => Array.ConvertAll(set.Modes, mode => mode.Value);

    /// <summary>Asserts the error on the finer of two meshes, and the order at which it falls when the elements are halved.</summary>
    public static void Converges(double expected, Func<int, double> onMesh, int elements, double order, double error)
    {
        double coarse = onMesh(elements / 2) / expected - 1, fine = onMesh(elements) / expected - 1;
        Assert.InRange(fine, -error, error);

        // The next term of the error is still felt on meshes this coarse.
        const double Slack = 0.3;
        Assert.True(Math.Log2(Math.Abs(coarse / fine)) >= order - Slack, $"the error goes from {coarse} to {fine}");
    }

    public static double Rigidity(double thickness) => Young * Math.Pow(thickness, 3) / (12 * (1 - 0.3 * 0.3));

    /// <summary>In the plane z = 0, from the origin.</summary>
    public static FeModel Rectangle(ShellSection section, double length, double width, int along, int across, bool triangles = false) =>
        Grid(section, along, across, (u, v) => new(length * u, width * v, 0), triangles);

    /// <summary>A rectangle's edges held out of its plane, and three freedoms that hold it in its plane without stressing it.</summary>
    public static LoadCase Edges(this FeModel plate, bool clamped = false)
    {
        var corner = plate.Nodes[^1].Position;
        var ends = plate.NodesWhere(p => p.X == 0 || p.X == corner.X).Select(node => (node, Freedoms.T3 | Freedoms.R1 | (clamped ? Freedoms.R2 : 0)));
        var sides = plate.NodesWhere(p => p.Y == 0 || p.Y == corner.Y).Select(node => (node, Freedoms.T3 | Freedoms.R2 | (clamped ? Freedoms.R1 : 0)));
        return Held([.. ends, .. sides, (0, Freedoms.T1 | Freedoms.T2), (plate.NodesWhere(p => p.X == corner.X).First(), Freedoms.T2)]);
    }

    /// <summary>The forces on a rectangle's edges that give it a membrane force, which may be linear in place.</summary>
    public static LoadCase Stressed(this LoadCase held, FeModel plate, Func<Vec3, PlaneStress> membrane)
    {
        var corner = plate.Nodes[^1].Position;
        List<NodalLoad> loads = [];
        foreach (var outward in new[] { Vec3.UnitX, -Vec3.UnitX, Vec3.UnitY, -Vec3.UnitY })
        {
            Vec3 At(int node) => plate.Nodes[node].Position;
            Vec3 Traction(int node)
            {
                var (x, y, xy) = membrane(At(node));
                return new(x * outward.X + xy * outward.Y, xy * outward.X + y * outward.Y, 0);
            }

            int[] edge = [.. plate.NodesWhere(p => p.Dot(outward) == Math.Max(0, corner.Dot(outward)))];
            foreach (var (a, b) in edge.Zip(edge.Skip(1)))
            {
                double sixth = At(a).DistanceTo(At(b)) / 6;
                loads.AddRange(new(a, (Traction(a) * 2 + Traction(b)) * sixth), new(b, (Traction(a) + Traction(b) * 2) * sixth));
            }
        }

        return held with { NodalLoads = [.. loads] };
    }
}
