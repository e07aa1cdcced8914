using FeSolver.Fem.Assembly;
using FeSolver.Fem.Elements;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Sparse.Numeric;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;

namespace FeSolver.Fem.Tests.Assembly;

public class ConstrainedMatrixTests
{
    private const double Length = 1000, Mass = 3;
    private static readonly Vec3 Arm = new(20, -50, 70), Tip = Vec3.UnitX * Length;

    // The kinetic energy is m |v + w x r|^2 / 2, which gives the blocks m I, -m [r x] and m (r.r I - r r').
    [Fact]
    public void A_mass_on_a_rigid_link_gives_its_leader_the_inertia_of_a_rigid_body()
    {
        var (x, y, z) = Arm;
        double[][] expected =
        [
            [1, 0, 0, 0, z, -y],
            [0, 1, 0, -z, 0, x],
            [0, 0, 1, y, -x, 0],
            [0, -z, y, y * y + z * z, -x * y, -x * z],
            [z, 0, -x, -x * y, x * x + z * z, -y * z],
            [-y, x, 0, -x * z, -y * z, x * x + y * y],
        ];
        double[][] units = [.. Enumerable.Range(0, 6).Select(one => Enumerable.Range(0, 6).Select(i => i == one ? 1.0 : 0).ToArray())];

        double[][] columns = Restrain(CantileverWithArm()).Constrain(new PointMasses(0, 2)).Multiply(units);
        for (int i = 0; i < 36; i++) Assert.Equal(Mass * expected[i / 6][i % 6], columns[i / 6][i % 6], 1e-9);
    }

    [Fact]
    public void The_nodes_own_axes_do_not_change_the_forces_of_inertia()
    {
        var system = Restrain(CantileverWithArm().WithRandomAxes(new Random(3)));
        Vec3 along = new(1, 2, 3), about = new(0.04, -0.02, 0.01);
        var force = (along + about.Cross(Arm)) * Mass;

        double[] product = system.Constrain(new PointMasses(2)).Multiply([OnEquations(system, 1, along, about)])[0];
        double[] forces = system.Numbering.Expand(product, []);
        Near(force, Vec3.At(forces, 6), 1e-12);
        Near(Arm.Cross(force), Vec3.At(forces, 9), 1e-12);
    }

    [Fact]
    public void The_springs_that_hold_idle_directions_are_in_the_stiffness_alone()
    {
        var along = new Vec3(2, 3, 6) / 7;
        var system = Restrain(Chain(Section(new(Area, 0, 0, 0)) with { IsRod = true }, default, default, along * Length));
        double[] across = OnEquations(system, 1, new(3, -2, 0), default);
        double[] stretch = OnEquations(system, 1, along, default);

        Assert.Equal([3 * Mass, -2 * Mass, 0], system.Constrain(new PointMasses(1)).Multiply([across])[0]);
        double[][] forces = system.Constrain(system.Elements).Multiply([across, stretch]);
        Assert.True(SmallMatrix.Dot(across, forces[0]) > Young * Area / Length);
        Near(along * (Young * Area / Length), Vec3.At(forces[1], 0), 1e-12);
    }

    [Fact]
    public void A_stiffness_factored_once_gives_a_cantilevers_deflection_under_a_load_at_each_node()
    {
        const int Beams = 10;
        var system = Restrain(Line(Slender, Length, Beams).WithRandomAxes(new Random(5)));
        var stiffness = system.Constrain(system.Elements);
        using var factor = new SupernodalSolver().Analyse(stiffness.Pattern, new()).Factor(stiffness);
        for (int node = 1; node <= Beams; node++)
        {
            double[][] cases = [.. Enumerable.Range(0, 3).Select(axis => OnEquations(system, node, Axes.Basic[axis], default))];
            factor.Solve(cases);

            // A unit force at a moves the tip by a / EA along the beam, and by a^2 (3 L - a) / 6 EI across it.
            double a = Length * node / Beams, bending = a * a * (3 * Length - a) / (6 * Young);
            Vec3 TipUnder(int axis) => Vec3.At(system.Numbering.Expand(cases[axis], []), 6 * Beams);
            Near(Vec3.UnitX * (a / (Young * Area)), TipUnder(0), 1e-9);
            Near(Vec3.UnitY * (bending / InertiaZ), TipUnder(1), 1e-9);
            Near(Vec3.UnitZ * (bending / InertiaY), TipUnder(2), 1e-9);
        }
    }

    [Fact]
    public void A_vector_of_the_wrong_length_is_refused() =>
        Assert.Throws<ArgumentException>(() => Restrain(CantileverWithArm()).Constrain(new PointMasses(2)).Multiply([new double[7]]));

    /// <summary>Node 1 is the tip, and node 2 follows it on a rigid arm.</summary>
    private static FeModel CantileverWithArm() =>
        Line(Slender, Length).WithNodes(Tip + Arm) with { RigidLinks = [new(1, 1, Freedoms.All, [2])] };

    /// <summary>Clamps node 0.</summary>
    private static RestrainedModel Restrain(FeModel model)
    {
        var restraints = Clamping([0]).Restraints;
        var ties = new Elimination(model, restraints, _ => true, new());
        return new(ElementSet.Of(model, 1), restraints, ties, Length);
    }

    private static double[] OnEquations(RestrainedModel system, int node, Vec3 along, Vec3 about)
    {
        double[] values = new double[6 * system.Numbering.Free.Length], equations = new double[system.Numbering.Count];
        along.CopyTo(values, 6 * node);
        about.CopyTo(values, 6 * node + 3);
        system.Numbering.Reduce(values, equations);
        return equations;
    }

    private sealed class PointMasses(params int[] nodes) : IModelMatrix
    {
        public int Count => nodes.Length;

        public ReadOnlySpan<int> NodesOf(int element, Span<int> buffer) => nodes.AsSpan(element, 1);

        public void Compute(int element, Span<double> matrix)
        {
            matrix.Clear();
            for (int axis = 0; axis < 3; axis++) matrix[6 * axis + axis] = Mass;
        }
    }
}
