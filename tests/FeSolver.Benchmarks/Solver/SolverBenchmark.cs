using System.Diagnostics;
using System.Globalization;
using FeSolver.Benchmarks.Peers;
using FeSolver.Sparse;
using FeSolver.Sparse.Kernels;
using FeSolver.Sparse.Numeric;

namespace FeSolver.Benchmarks.Solver;

/// <summary>The solver without the elements: a deckhouse's pattern filled with one made-up matrix, and a known solution.</summary>
internal sealed class SolverBenchmark : IBenchmark
{
    public string Name => "solver";

    public string Summary => "The sparse solver alone against its kernel's peak: [MODEL [THREADS,CASES,MEGABYTES ...]]";

    public void Run(string work, string[] arguments)
    {
        var springs = new Springs(Deckhouse.Named[arguments.FirstOrDefault() ?? "block"]);
        int cores = Environment.ProcessorCount;
        foreach (string setting in arguments.Length > 1 ? arguments[1..] : [$"{cores}", "1", $"{cores},20"])
        {
            int[] numbers = [.. setting.Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
            var options = new SolverOptions { Threads = numbers[0], MaxMemory = numbers.Length > 2 ? (long)numbers[2] << 20 : null };
            Measure(springs, options, numbers.Length > 1 ? numbers[1] : 1);
        }
    }

    private static void Measure(Springs springs, SolverOptions options, int cases)
    {
        double[][] values = [.. Enumerable.Range(0, cases).Select(_ => springs.Load())];
        var before = Environment.CpuUsage;
        var plan = new SupernodalSolver().Plan(springs.Pattern, options);
        var cost = plan.Solve(springs, values);
        var after = Environment.CpuUsage;
        double peak = KernelPeak.Measure(options.Threads), error = values.Max(Springs.ErrorOf);
        using var process = Process.GetCurrentProcess();
        Console.WriteLine($"{cost.Threads} threads, {cases} cases, {cost.Kernel}: "
            + $"{cost.FactorNonzeros / 1e6:F0} M entries, {cost.Flops:0.00e0} flops, error {error:0e0}");
        Console.WriteLine($"  order {cost.OrderSeconds:F2} s, factor {cost.FactorSeconds:F2} s, solve {cost.SolveSeconds:F2} s; "
            + $"processor {(after.UserTime - before.UserTime).TotalSeconds:F2} s + system {(after.PrivilegedTime - before.PrivilegedTime).TotalSeconds:F2} s; "
            + $"factor and solve ran at {cost.Flops / (cost.FactorSeconds + cost.SolveSeconds) / peak:P0} of {peak / 1e9:F0} GFLOP/s");
        Console.WriteLine($"  solver {cost.MemoryBytes >> 20} MB, recomputed {cost.RecomputedBytes >> 20} MB, scratch {cost.ScratchBytes >> 20} MB; "
            + $"the process's peak so far {process.PeakWorkingSet64 >> 20} MB");
    }

    private sealed class Springs : IElementMatrices
    {
        private const int Freedoms = 6, Size = 4 * Freedoms;
        private readonly double[] entries = [.. Enumerable.Range(0, Size * Size).Select(at => at / Size == at % Size ? Size - 0.99 : -1)];

        public Springs(Deckhouse house)
        {
            var mesh = DeckhouseMesh.Of(house);
            Pattern = new ElementPattern(
                [.. Enumerable.Range(0, mesh.Nodes.Length + 1).Select(node => Freedoms * node)],
                [.. Enumerable.Range(0, mesh.Quads.Length + 1).Select(quad => 4 * quad)],
                [.. mesh.Quads.SelectMany(quad => new[] { quad.A, quad.B, quad.C, quad.D })],
                [.. mesh.Nodes.SelectMany(node => new[] { node.X, node.Y, node.Z })]);
        }

        public ElementPattern Pattern { get; }

        public static double ErrorOf(double[] solution) => solution.Select((value, equation) => Math.Abs(value - Exact(equation))).Max();

        public void Compute(int element, Span<double> matrix) => entries.CopyTo(matrix);

        public double[] Load()
        {
            double[] load = new double[Pattern.EquationCount];
            for (int element = 0; element < Pattern.ElementCount; element++)
            {
                var nodes = Pattern.NodesOf(element);
                double sum = 0;
                for (int i = 0; i < Size; i++) sum += Exact(EquationOf(nodes, i));
                for (int i = 0; i < Size; i++) load[EquationOf(nodes, i)] += (entries[0] + 1) * Exact(EquationOf(nodes, i)) - sum;
            }
            return load;
        }

        private static int EquationOf(ReadOnlySpan<int> nodes, int row) => Freedoms * nodes[row / Freedoms] + row % Freedoms;

        private static double Exact(int equation) => equation % 17 / 16.0;
    }
}
