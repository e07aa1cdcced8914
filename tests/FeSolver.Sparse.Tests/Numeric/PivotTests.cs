using FeSolver.Sparse.Numeric;

namespace FeSolver.Sparse.Tests.Numeric;

public class PivotTests
{
    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.3)]
    [InlineData(7e11)]
    public void A_floating_net_is_singular_whatever_sign_rounding_gives_its_last_pivot(double stiffness)
    {
        for (int side = 2; side < 16; side++) Assert.Throws<SingularMatrixException>(() => new Nets(1, side, stiffness, _ => 0).Solve(1, null));
    }

    [Fact]
    public void Of_several_floating_nets_the_same_equation_is_named_at_any_thread_count()
    {
        var nets = new Nets(8, 20, 1.7, net => net % 3 == 0 ? 1 : 0);
        int equation = Assert.Throws<SingularMatrixException>(() => nets.Solve(1, null)).Equation;
        Assert.NotEqual(0, equation / 400 % 3);
        foreach (var (threads, grain) in new[] { (2, 0), (2, 1e6), (4, 1e7), (7, 5e7), (8, 1e12) })
            Assert.Equal(equation, Assert.Throws<SingularMatrixException>(() => nets.Solve(threads, grain)).Equation);
    }

    // The last pivot is the net's stiffness to ground, and a node's diagonal is 3, 6 or 12, from all the elements round it.
    [Fact]
    public void The_worst_pivot_is_measured_against_the_assembled_diagonal()
    {
        const int Side = 20;
        var (ratio, equation) = new Nets(3, Side, 1, net => net == 1 ? 1e-7 : 1).Solve(2, 1e6).WorstPivot;
        Assert.Equal(1, equation / (Side * Side));
        var (row, column) = Math.DivRem(equation % (Side * Side), Side);
        double diagonal = 3 * (row is 0 or Side - 1 ? 1 : 2) * (column is 0 or Side - 1 ? 1 : 2);
        Assert.Equal(1, ratio / (diagonal / 1e-7), 1e-4);
    }

    [Fact]
    public void The_limit_on_the_ratio_decides()
    {
        var nets = new Nets(1, 6, 1, _ => 1e-7);
        double ratio = nets.Solve(1, null).WorstPivot.Ratio;
        Assert.Equal(ratio, nets.Solve(1, null, 1.01 * ratio).WorstPivot.Ratio);
        Assert.Throws<SingularMatrixException>(() => nets.Solve(1, null, 0.99 * ratio));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_stiffness_that_is_not_a_positive_number_is_singular(double stiffness) =>
        Assert.Throws<SingularMatrixException>(() => new Nets(1, 3, stiffness, _ => 1).Solve(1, null));

    /// <summary>Separate square nets of springs, one equation to a node, each with one spring to ground.</summary>
    private sealed class Nets(int count, int side, double stiffness, Func<int, double> ground) : IElementMatrices
    {
        public void Compute(int element, Span<double> matrix)
        {
            if (element < count) matrix[0] = ground(element);
            else for (int i = 0; i < 16; i++) matrix[i] = i % 5 == 0 ? 3 * stiffness : -stiffness;
        }

        public SolverStatistics Solve(int threads, double? grain, double maxRatio = 1e12)
        {
            int[] firsts = [.. Enumerable.Range(0, count).Select(net => net * side * side)];
            int[][] elements = [.. firsts.Select(first => new[] { first }),
                .. firsts.SelectMany(first => RandomSystem.Quadrilaterals(side).Select(nodes => Array.ConvertAll(nodes, node => first + node)))];
            var pattern = new ElementPattern([.. Enumerable.Range(0, count * side * side + 1)],
                RandomSystem.Offsets(elements.Select(nodes => nodes.Length)), [.. elements.SelectMany(nodes => nodes)]);
            var plan = new SupernodalSolver { Grain = grain }.Plan(pattern, new SolverOptions { Threads = threads, MaxPivotRatio = maxRatio });
            return plan.Solve(this, [new double[pattern.EquationCount]]);
        }
    }
}
