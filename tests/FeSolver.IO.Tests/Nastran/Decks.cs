using FeSolver.Fem;
using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.IO.Formats.Text;
using FeSolver.IO.Nastran;

namespace FeSolver.IO.Tests.Nastran;

/// <summary>Small decks whose grids are given in, and move along, system 9, which is turned about every axis and off the origin.</summary>
internal static class Decks
{
    public const double E = 200_000, G = 80_000, Nu = 0.25, Rho = 0.002;

    public const string Common = """
        CORD2R,9,,10.,20.,30.,11.,18.,32.
        ,12.,22.,31.
        GRDSET,,9,,,,9
        MAT1,1,2.+5,,.25,.002

        """;

    /// <summary>Grid 1 is clamped, and grid 2 lies 100 along x.</summary>
    public const string Ends = "GRID,1,,0.,0.,0.,,123456\nGRID,2,,100.,0.,0.\n";

    /// <summary>A = 10, I1 = 200, I2 = 50, J = 30.</summary>
    public const string Section = "PBAR,1,1,10.,200.,50.,30.\n";

    public const string Cantilever = Ends + Section + "CBAR,1,1,1,2,0.,1.,0.\n";

    public static Axes Turned { get; } = new(new Vec3(2, 2, 1) / 3, new Vec3(-2, 1, 2) / 3, new Vec3(1, -2, 2) / 3);

    public static string Whole(string bulk, string control = "LOAD = 1") => $"SOL 101\nCEND\n{control}\nBEGIN BULK\n{Common}{bulk}\nENDDATA\n";

    public static Deck Read(string text, DiagnosticLog log = null, int threads = 1)
    {
        using var scratch = new Scratch();
        return DeckReader.Read(scratch.Write("model.bdf", text), log ?? new(), threads);
    }

    public static Solution Solve(FeModel model) => StaticAnalysis.Run(model, new() { Solver = new() { Threads = 1 } }, new());

    public static Solution Solve(string bulk, string control = "LOAD = 1") => Solve(Read(Whole(bulk, control)).Model);

    /// <summary>Each error as "model.bdf:line: message".</summary>
    public static string[] Errors(string text) => Describe(Assert.Throws<InputException>(() => Read(text)).Errors);

    public static string[] Describe(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Select(one => $"{Path.GetFileName(SourceFiles.NameOf(one.Origin))}:{one.Origin.Line}: {one.Message}")];

    /// <summary>In system 9.</summary>
    public static Vec3 Shift(this Solution solution, int grid, int subcase = 0) => Turned.ToLocal(solution.Cases[subcase].Translation(solution.Node(grid)));

    public static Vec3 Turn(this Solution solution, int grid) => Turned.ToLocal(solution.Cases[0].Rotation(solution.Node(grid)));

    /// <summary>The first case's whole load, in system 9 and about its origin.</summary>
    public static (Vec3 Force, Vec3 Moment) Applied(this Solution solution)
    {
        var (force, moment) = solution.Cases[0].Applied;
        return (Turned.ToLocal(force), Turned.ToLocal(moment - new Vec3(10, 20, 30).Cross(force)));
    }

    public static void Near(double expected, double actual, double share = 1e-8) => Assert.Equal(expected, actual, share * Math.Abs(expected));

    public static void Near(Vec3 expected, Vec3 actual, double share = 1e-8) => Assert.True(
        expected.DistanceTo(actual) <= share * expected.Length, $"expected {expected.X} {expected.Y} {expected.Z}, found {actual.X} {actual.Y} {actual.Z}");

    private static int Node(this Solution solution, int grid) => Array.FindIndex(solution.Model.Nodes, node => node.Id == grid);
}
