using FeSolver.Fem.Geometry;
using FeSolver.Fem.Model;
using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Results;
using FeSolver.Fem.Statics;
using FeSolver.Fem.Tests.Elements;
using FeSolver.Sparse.Eigen;
using static FeSolver.Fem.Model.Freedoms;
using static FeSolver.Fem.Tests.Elements.BeamModels;
using static FeSolver.Fem.Tests.Elements.ShellModels;
using static FeSolver.Fem.Tests.Modes.ModalModels;

namespace FeSolver.Fem.Tests.Modes;

/// <summary>The questions that one analysis answers, on a pinned column with its loads and frequencies from theory.</summary>
public sealed class ModalAnalysisTests : IDisposable
{
    private const int N = 24;
    private const double Length = 4000, Euler = Math.PI * Math.PI * Young * InertiaY / (Length * Length);

    private static readonly double Fundamental = Math.PI / 2 * Math.Sqrt(Young * InertiaY / (Density * Area)) / (Length * Length);
    private static readonly MassOptions Consistent = new(MassKind.Consistent);

    // Half the Euler load, then its reverse as a combination.
    private readonly CaseResult pushed, pulled;
    private readonly ModalAnalysis analysis;

    public ModalAnalysisTests()
    {
        var push = Held((0, Translations | R1), (N, T2 | T3)) with { NodalLoads = [new(N, Vec3.UnitX * -Euler / 2)] };
        var model = Line(Slender with { InertiaZ = 100 * InertiaY, Torsion = 100 * Torsion }, Length,
            N) with
        { Cases = [push, new(2, "", push.Restraints) { Combination = [new(0, -1)] }] };
        var cases = StaticAnalysis.Run(model, OneThread, new()).Cases;
        (pushed, pulled) = (cases[0], cases[1]);
        analysis = new(model, push.Restraints, OneThread, new());
    }

    public void Dispose() => analysis.Dispose();

    private static void AllNear(double[] expected, ModeSet found)
    {
        Assert.Equal(expected.Length, found.Modes.Length);
        Assert.All(expected.Zip(found.Modes), pair => Near(pair.First, pair.Second.Value, 1e-3));
    }

    [Fact]
    public void One_factorisation_tells_whether_a_case_is_stable()
    {
        Assert.Equal((true, false, true), (analysis.IsStable(pushed, 1.999), analysis.IsStable(pushed, 2.001), analysis.IsStable(pulled, 1000)));
        Assert.Equal(3, analysis.CountBuckling(pushed, 20));
        Assert.Equal(2, analysis.CountVibration(Consistent, 5 * Fundamental));
        Assert.Equal((5, 0), (analysis.Solver.Factorisations, analysis.Solver.Steps));
    }

    [Fact]
    public void All_the_modes_in_a_range_are_found_and_a_cut_list_says_so()
    {
        var all = analysis.Buckling(pushed, ModeRange.Below(20));
        AllNear([2, 8, 18], all);
        Assert.Equal((SearchEnd.Limit, 20), (all.End, all.CompleteBelow));
        Assert.Equal(SearchEnd.Count, analysis.Buckling(pushed, ModeRange.Below(20, most: 2)).End);
        AllNear([], analysis.Buckling(pushed, ModeRange.Below(1.9)));
        AllNear([8, 18], analysis.Buckling(pushed, new(2) { From = 3 }));
        AllNear([Fundamental, 4 * Fundamental], analysis.Vibration(Consistent, ModeRange.Below(5 * Fundamental)));
    }

    [Fact]
    public void Extra_mass_lowers_the_frequencies() => AllNear([Fundamental / 2],
        analysis.Vibration(Consistent with { Extra = [.. Enumerable.Repeat(3 * Density * Area * Length / N, N)] }, new(1)));

    [Fact]
    public void Extra_mass_on_shells_counts_as_their_own_does()
    {
        var plate = Rectangle(Plate(2), 1000, 600, 6, 4);
        using var modal = new ModalAnalysis(plate, plate.Edges().Restraints, OneThread, new());
        var bare = new MassOptions(MassKind.Lumped);
        var laden = bare with { Extra = [.. plate.Shells.Select(_ => 8 * Density * 2 * 1000 * 600 / plate.Shells.Length)] };
        Near(modal.Vibration(bare, new(1)).Modes[0].Value / 3, modal.Vibration(laden, new(1)).Modes[0].Value, 1e-9);
    }

    [Fact]
    public void A_preload_changes_frequencies_and_buckling_factors()
    {
        AllNear([Fundamental * Math.Sqrt(0.5)], analysis.Vibration(Consistent, new(1), preload: pushed));
        AllNear([Fundamental * Math.Sqrt(1.5)], analysis.Vibration(Consistent, new(1), preload: pulled));
        AllNear([3], analysis.Buckling(pushed, new(1), preload: pulled));
    }

    [Fact]
    public void A_preload_that_buckles_the_model_is_refused()
    {
        var crushed = pushed with { BeamForces = Array.ConvertAll(pushed.BeamForces, forces => forces * 2.1) };
        Assert.Contains("under its preload", Assert.Throws<UnsolvableException>(() => analysis.Vibration(Consistent, new(1), crushed)).Message);
        Assert.Contains("under its preload", Assert.Throws<UnsolvableException>(() => analysis.Buckling(pushed, new(1), crushed)).Message);
    }

    [Fact]
    public void Other_supports_take_the_same_prestress()
    {
        using var braced = analysis.Under(new([.. pushed.Case.Restraints.Supports, new(N / 2, T3)]), new());
        AllNear([8], braced.Buckling(pushed, new(1)));
        using var loose = analysis.Under(new([new(0, Translations)]), new());
        Assert.Contains("mechanism", Assert.Throws<UnsolvableException>(() => loose.IsStable(pushed, 1)).Message);
    }

    // Both energies of a sine wave go as its square.
    [Fact]
    public void Each_element_has_its_share_of_the_energy()
    {
        var modes = analysis.Vibration(Consistent, new(1)).Modes;
        var (strain, kinetic) = (analysis.StrainEnergy(modes)[0], analysis.KineticEnergy(modes, Consistent)[0]);
        static double UpTo(int node) => (double)node / N - double.SinPi(2.0 * node / N) / (2 * Math.PI);
        for (int beam = 0; beam < N; beam++)
        {
            Assert.Equal(UpTo(beam + 1) - UpTo(beam), strain.Shares[beam], 1e-5);
            Assert.Equal(UpTo(beam + 1) - UpTo(beam), kinetic.Shares[beam], 1e-5);
        }

        Near(Density * Area * Length / 2, kinetic.Total, 1e-4);
        Near(kinetic.Total, modes[0].ModalMass, 1e-5);
        Near(Math.Pow(2 * Math.PI * Fundamental, 2), strain.Total / kinetic.Total, 1e-4);
    }

    [Fact]
    public void Twenty_columns_that_are_alike_give_their_load_twenty_times()
    {
        const int Columns = 20, Nodes = 7;
        var row = Chain(Section(Slender), Vec3.UnitY,
            [.. Enumerable.Range(0, Columns * Nodes).Select(k => new Vec3(Length * (k % Nodes) / (Nodes - 1), 0, 100 * (k / Nodes)))]);
        row = row with { Beams = [.. row.Beams.Where(beam => beam.B % Nodes != 0)] };
        var loads = Clamping(row.NodesWhere(p =>
            p.X == 0)) with
        { NodalLoads = [.. row.NodesWhere(p => p.X == Length).Select(node => new NodalLoad(node, -Vec3.UnitX))] };
        AllNear([.. Enumerable.Repeat(Euler / 4, Columns), Euler, Euler], row.Buckle(loads, Columns + 2));
    }
}
