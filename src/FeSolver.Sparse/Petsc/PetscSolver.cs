using System.Diagnostics;

namespace FeSolver.Sparse.Petsc;

/// <summary>Solves on all ranks of a cluster. Each must ask for the same solve, and each gets the whole answer.</summary>
internal sealed class PetscSolver(Cluster cluster) : ILinearSolver
{
    public ISolverPlan Plan(ElementPattern pattern, SolverOptions options) => new PetscPlan(cluster, new(pattern, cluster.Rank, cluster.Size), options);
}

/// <remarks>What it makes is destroyed only when all ranks get to the end, since destroying needs them all.</remarks>
internal sealed class PetscPlan(Cluster cluster, RankShare share, SolverOptions options) : ISolverPlan
{
    private readonly PetscLibrary petsc = cluster.Petsc;

    public SolverStatistics Solve(IElementMatrices matrices, IReadOnlyList<double[]> rightHandSides)
    {
        var clock = Stopwatch.StartNew();
        long matrix = SharedMatrix.Assemble(cluster, share, matrices, options);
        double assembling = clock.Elapsed.TotalSeconds;
        SharedVector load = new(petsc, share.Start, share.Rows), response = new(petsc, share.Start, share.Rows);
        double[] rows = new double[share.Pattern.EquationCount], scale = ScaleToUnitDiagonal(matrix, load);
        petsc.SetBlasThreads(options.Threads);
        MumpsFactor.SetDefaults(petsc, options);
        var factor = new MumpsFactor(petsc, matrix);
        double factoring = clock.Elapsed.TotalSeconds;
        if (factor.IsSingular)
        {
            factor.Destroy();
            throw Loosest(matrix, load, response);
        }

        foreach (var equations in rightHandSides)
        {
            share.ToRows(equations, rows);
            Multiply(rows, scale);
            load.TakeOwnPart(rows);
            factor.Solve(load, response);
            response.GiveWhole(rows);
            Multiply(rows, scale);
            share.ToEquations(rows, equations);
        }

        using var process = Process.GetCurrentProcess();
        var statistics = new SolverStatistics
        {
            Threads = options.Threads,
            Kernel = "mumps",
            FactorNonzeros = factor.Entries,
            Flops = factor.Flops,
            MemoryBytes = factor.Bytes,
            FactorSeconds = factoring,
            SolveSeconds = clock.Elapsed.TotalSeconds - factoring,
            Ranks = [.. cluster.Gather(share.Elements.Length).Zip(cluster.Gather(assembling), cluster.Gather(process.PeakWorkingSet64))
                .Select(rank => new RankCost((int)rank.First, rank.Second, (long)rank.Third))],
        };
        factor.Destroy();
        load.Dispose();
        response.Dispose();
        petsc.Destroy("Mat", matrix);
        return statistics;
    }

    private static void Multiply(double[] values, double[] factors)
    {
        for (int i = 0; i < values.Length; i++) values[i] *= factors[i];
    }

    // So that the answer does not depend on the units, and a small pivot means the same in every row.
    private double[] ScaleToUnitDiagonal(long matrix, SharedVector work)
    {
        var scale = new double[share.Pattern.EquationCount];
        petsc.Call("MatGetDiagonal", matrix, work.Handle);
        work.GiveWhole(scale);
        if (!Array.TrueForAll(scale, diagonal => diagonal > 0)) throw SingularAtLargest(Array.ConvertAll(scale, diagonal => diagonal > 0 ? 0.0 : 1));
        for (int row = 0; row < scale.Length; row++) scale[row] = 1 / Math.Sqrt(scale[row]);
        work.TakeOwnPart(scale);
        petsc.Call("MatDiagonalScale", matrix, work.Handle, work.Handle);
        return scale;
    }

    // MUMPS does not say which pivot failed. On weak springs to ground, a mechanism is what moves most under any load.
    private SingularMatrixException Loosest(long matrix, SharedVector load, SharedVector response)
    {
        const long Add = 2;
        var rows = new double[share.Pattern.EquationCount];
        Array.Fill(rows, 10 / options.MaxPivotRatio);
        load.TakeOwnPart(rows);
        petsc.Call("MatDiagonalSet", matrix, load.Handle, Add);
        var sprung = new MumpsFactor(petsc, matrix);
        for (int row = 0; row < rows.Length; row++) rows[row] = Math.Sin(row + 1.0);
        for (int pass = 0; pass < 3; pass++)
        {
            load.TakeOwnPart(rows);
            sprung.Solve(load, response);
            response.GiveWhole(rows);
        }

        return SingularAtLargest(rows);
    }

    private SingularMatrixException SingularAtLargest(double[] rows)
    {
        var equations = new double[rows.Length];
        share.ToEquations(rows, equations);
        return new(Enumerable.Range(0, rows.Length).MaxBy(equation => Math.Abs(equations[equation])));
    }
}
