using FeSolver.Fem.Statics;
using FeSolver.IO.Nastran;
using FeSolver.Ship.Verdicts;
using static FeSolver.IO.Tests.Loading.Checked;

namespace FeSolver.IO.Tests.Loading;

/// <summary>A half model against the whole one, which has no plane of symmetry to get wrong.</summary>
public class SymmetryTests
{
    private const string Plane = "{y: 0, fix: symmetry}", GivenWhole = "{y: 0, fix: symmetry, halved: false}", Pressure = "{pressure: 8 kPa, plate: deck}";

    private const string Post = "pillars: [{name: post, from: [1600, 0, -2000], to: [1600, 0, 0], profile: TUBE 60x3, material: 6082-T6}]";

    [Theory]
    [InlineData("T 120x5+60x6", "beam", Plane)]
    [InlineData("T 120x5+60x6", "beam", "{y: 0, fix: [uy, rx, rz]}")]
    [InlineData("T 120x5+60x6", "beam", "{y: 0, fix: [uy]}, {y: 0, fix: [rx]}")]
    [InlineData("T 120x5+60x6", "shell", Plane)]
    [InlineData("FB 140x8", "shell", Plane)]
    [InlineData("BOX 120x4+404x4", "shell", Plane)]
    public void AGirderOnThePlaneIsUsedAsInTheWhole(string girder, string elements, string plane)
    {
        var (half, whole) = (Of(Deck(plane, Pressure, girder, elements)), Of(Deck(null, Pressure, girder, elements)));
        Near(whole.Result.Fe.Solution.Mass / 2, half.Result.Fe.Solution.Mass, 1e-9, "the mass");
        AssertAlike(whole, half, "girder", 0.01, CheckNames.VonMises, CheckNames.Shear, CheckNames.Deflection);
        AssertAlike(whole, half, "beams", 0.01, CheckNames.VonMises);
        Assert.Contains(half.Warnings, warning => warning.Contains("half of what lies on the plane of symmetry y = 0: 'girder'"));
    }

    [Theory]
    [InlineData("T 120x5+60x6", false)]
    [InlineData("T 220x6+100x8", true)]
    public void ACentreGirderFailsOrPassesAsTheWholeOne(string girder, bool isSound)
    {
        foreach (string plane in new[] { Plane, null })
            Assert.Equal(isSound ? Verdict.Pass : Verdict.Fail, Of(Deck(plane, "{pressure: rule, plate: deck}", girder)).Rows.MaxBy(row => row.Severity).Verdict);
    }

    [Theory]
    [InlineData("{force: [1 kN, 0, -9 kN], at: [1200, 0, 0]}")]
    [InlineData("{force: [0, 0, -4 kN/m], from: [400, 0, 0], to: [3000, 0, 0]}")]
    [InlineData("{acceleration: [0.3 g, 0, -2 g]}, {mass: 400 kg, at: [2000, 0, 0]}, {mass: 50 kg/m, from: [0, 0, 0], to: [4000, 0, 0]}")]
    [InlineData("{force: [2 kN, 0, -9 kN], moment: [0, 2 kNm, 0], at: [1900, 0, 800], plate: deck, x: [1200, 2400], y: [-700, 700]}")]
    [InlineData("{acceleration: [0, 0, -1 g]}, {mass: 2 t, plate: deck, x: [1200, 2400], y: [-700, 700]}")]
    public void ALoadOnThePlaneIsTheWholeLoad(string loads)
    {
        var (half, whole) = (Of(Deck(GivenWhole, loads)), Of(Deck(null, loads)));
        Near(whole.Cases[0].Applied.Force.Z / 2, half.Cases[0].Applied.Force.Z, 1e-9, "the load");
        AssertAlike(whole, half, "girder", 0.01, CheckNames.VonMises, CheckNames.Deflection);
        foreach (var (expected, actual) in whole.Result.Grillages.Solved[0].Checks.Zip(half.Result.Grillages.Solved[0].Checks))
            Near(expected.Usage, actual.Usage, 1e-6, $"the grillage's {expected.Check}");
        Assert.DoesNotContain(half.Warnings, warning => warning.Contains("this load"));
    }

    [Fact]
    public void ALoadOnThePlaneActsInFullUntilTheFileSaysThatItIsWhole()
    {
        var half = Of(Deck(Plane, "{force: [0, 0, -9 kN], at: [1200, 0, 0]}"));
        Near(-9000, half.Cases[0].Applied.Force.Z, 1e-9);
        Assert.Contains(half.Warnings, warning => warning.Contains("takes all of this load"));
    }

    [Fact]
    public void AnAnalysisWithoutAVerdictTakesAFileThatDoesNotSayAsItIsWritten()
    {
        using var files = new Scratch();
        double Sag(string plane, string girder)
        {
            var solved = SolvedModel.Solve(files.Write("deck.yaml", "format: 1\n" + Deck(plane, Pressure, girder)));
            return solved.NodeIds.Min(node => solved.Displacement(solved.CaseIds[0], node)[2]);
        }

        Near(Sag(null, "FB 140x8"), Sag(Plane, "FB 140x4"), 0.01);
    }

    [Fact]
    public void AMomentOnThePlaneIsTheWholeMoment() =>
        Near(1e6, Solve(Deck(GivenWhole, "{moment: [0, 2 kNm, 0], at: [1200, 0, 0]}")).Cases[0].Applied.Moment.Y, 1e-9);

    [Fact]
    public void ATotalThatMayBeTheWholeOrTheHalfIsKeptWithAWarning()
    {
        var half = Of(Deck(Plane, "{force: [0, 0, -9 kN], plate: deck}"));
        Near(-9000, half.Cases[0].Applied.Force.Z, 1e-9);
        Assert.Contains(half.Warnings, warning => warning.Contains("as much again on the other"));
    }

    [Fact]
    public void AFileThatGivesHalvesSaysSo()
    {
        var half = Of(Deck("{y: 0, fix: symmetry, halved: true}", "{force: [0, 0, -5 kN], at: [2000, 0, 0]}", "FB 140x4"));
        AssertAlike(Of(Deck(null, "{force: [0, 0, -10 kN], at: [2000, 0, 0]}", "FB 140x8")), half, "girder", 0.01, CheckNames.VonMises, CheckNames.Deflection);
        Assert.DoesNotContain(half.Warnings, warning => warning.Contains("symmetry"));
    }

    [Fact]
    public void AMomentOfOneHalfIsBalancedByItsMirrorImage()
    {
        string model = Deck("{y: 0, fix: symmetry, halved: true}", "{force: [0, 0, -1 kN], moment: [1 kNm, 0, 0], at: [2000, 0, 0]}");
        Assert.DoesNotContain(Of(model).Rows, row => row.Verdict == Verdict.Pass);
        Assert.All(Of(model.Replace("name: a,", "name: a, symmetric: true,")).Rows, row => Assert.Equal(Verdict.Pass, row.Verdict));
    }

    [Fact]
    public void APillarOnThePlaneIsUsedAsInTheWhole()
    {
        const string Foot = "{z: -2000, fix: clamped}, ";
        string Model(string plane) => Deck(plane, Pressure).Replace("supports: [", $"{Post}\nsupports: [{Foot}");
        AssertAlike(Of(Model(null), Rina), Of(Model(Plane), Rina), "post", 0.01, CheckNames.VonMises, CheckNames.Buckling);
    }

    [Fact]
    public void APillarOnTwoPlanesCountsAQuarter()
    {
        var quarter = Of($$"""
            plates: [{name: deck, z: 0, x: [1600, 2200], y: [0, 600], thickness: 20, material: 5083-O, location: interior-deck}]
            {{Post}}
            supports: [{z: -2000, fix: clamped}, {{GivenWhole}}, {x: 1600, fix: symmetry, halved: false}]
            load_cases: [{name: a, loads: [{pressure: 5 kPa, plate: deck}, {force: [0, 0, -3 kN], at: [1600, 0, 0]}]}]
            """);
        Near((0.005 * 1200 * 1200 + 3000) / (Math.PI * 57 * 3), quarter.Rows.Single(row => row is { Part: "post", Check: CheckNames.Normal }).Value, 1e-3);
    }

    [Theory]
    [InlineData("0, 4000")]
    [InlineData("1600, 2400")]
    public void ABulkheadOnThePlaneIsStressedAndBucklesAsInTheWholeWithItsEndsHeldOrFree(string range)
    {
        string wall = $"  - {{name: wall, y: 0, x: [{range}], z: [-1000, 0], thickness: 4, material: 5083-O, location: bulkhead}}\n";
        string Model(string plane) => Deck(plane, Pressure).Replace("supports: [", $"{wall}supports: [{{z: -1000, fix: clamped}}, ");
        AssertAlike(Of(Model(null)), Of(Model(Plane)), "wall", 0.01, CheckNames.VonMises, CheckNames.Buckling);
    }

    [Theory]
    [InlineData("beam")]
    [InlineData("shell")]
    public void TheDeckOfAHalfModelGivesTheWholeOnesStress(string elements)
    {
        using var files = new Scratch();
        string path = files.Write("mesh.bdf", "");
        using (var stream = File.Create(path)) DeckWriter.Write(stream, Solve(Deck(Plane, Pressure, elements: elements)).Model);
        var (half, whole) = (StaticAnalysis.Run(DeckReader.Read(path, new()).Model, new(), new()), Solve(Deck(null, Pressure, elements: elements)));
        Near(whole.Cases[0].Displacements.Min(), half.Cases[0].Displacements.Min(), 0.01, "the sag");
        Near(whole.Cases[0].ShellStresses.Max(stress => stress.Top.VonMises), half.Cases[0].ShellStresses.Max(stress => stress.Top.VonMises), 0.01, "the stress");
    }

    [Theory]
    [InlineData("standard_cases: {only: [racking], outfit: 350 kg/m2, wave_height: 6 m}", "an acceleration acts across it")]
    [InlineData("load_cases: [{name: a, loads: [{acceleration: [0, 0.3 g, -1 g]}]}, {name: b, combine: {a: 2}}]", "an acceleration acts across it")]
    [InlineData("load_cases: [{name: a, symmetric: true, loads: [{force: [0, 1 kN, -1 N], at: [600, 0, 2400]}]}]", "a force on it acts across it")]
    [InlineData("load_cases: [{name: a, loads: [{force: [0, 0, -1 N], moment: [1 kNm, 0, 0], at: [600, 0, 2400]}]}]", "a moment on it")]
    [InlineData("load_cases: [{name: a, loads: [{pressure: 1 kPa, plate: side, towards: -y}]}]", "directed across it")]
    [InlineData("load_cases: [{name: a, loads: [{force: [0, 1 kN/m, 0], from: [0, 1500, 2400], to: [1200, 1500, 2400]}]}]", "directed across it")]
    public void NothingPassesUnderALoadThatIsNotSymmetric(string cases, string cause)
    {
        var half = Of(House(cases));
        Assert.All(half.Rows, row => Assert.Equal(Verdict.NotChecked, row.Verdict));
        Assert.All(half.Cases, result => Assert.Contains(half.Rows, row => row.Case == result.Case.Id && row.Item == "whole model" && row.Note.Contains(cause)));
        Assert.Contains(half.Warnings, warning => warning.Contains(cause));
    }

    [Theory]
    [InlineData("standard_cases: {only: [dead-load, side-pressure], outfit: 100 kg/m2}")]
    [InlineData("load_cases: [{name: a, loads: [{acceleration: [0.3 g, 0, -1 g]}, {pressure: 1 kPa, plate: roof, towards: -z}]}]")]
    [InlineData("load_cases: [{name: a, symmetric: true, loads: [{pressure: 1 kPa, plate: side, towards: -y}]}]")]
    public void ASymmetricLoadPasses(string cases) => Assert.All(Of(House(cases)).Rows, row => Assert.Equal(Verdict.Pass, row.Verdict));

    [Fact]
    public void AFailureStandsUnderALoadThatIsNotSymmetric()
    {
        var rows = Of(House("load_cases: [{name: a, loads: [{acceleration: [0, 0.3 g, -1 g]}, {mass: 3 t/m2, plate: roof}]}]")).Rows;
        Assert.Contains(rows, row => row.Verdict == Verdict.Fail);
        Assert.DoesNotContain(rows, row => row.Verdict == Verdict.Pass);
    }

    [Fact]
    public void APressureOnABulkheadOnThePlaneIsNotSymmetric()
    {
        const string Wall = "  - {name: wall, y: 0, x: [0, 1200], z: [0, 2400], thickness: 4, material: 5083-O, location: bulkhead}\nsupports:";
        string model = House("load_cases: [{name: a, loads: [{level: 1000, plate: wall, towards: +y}, {pressure: 1 kPa, plate: roof}]}]");
        Assert.DoesNotContain(Of(model.Replace("supports:", Wall)).Rows, row => row.Verdict == Verdict.Pass);
    }

    private static void AssertAlike(Checked whole, Checked half, string part, double share, params string[] checks)
    {
        foreach (string check in checks) Near(whole.Usage(part, check), half.Usage(part, check), share, $"{part} {check}");
    }

    /// <param name="plane">Null for the whole deck.</param>
    private static string Deck(string plane, string loads, string girder = "T 120x5+60x6", string elements = "beam") => $$"""
        load_cases: [{name: a, loads: [{{loads}}]}]
        mesh: {size: 200}
        grillage: {effective_breadth: 600}
        plates:
          - {name: deck, z: 0, x: [0, 4000], y: [{{(plane == null ? -1400 : 0)}}, 1400], thickness: 6, material: 5083-H321, location: interior-deck,
             members: [{name: beams, along: y, spacing: 400, profile: FB 80x6, side: -z, rank: secondary},
                       {name: girder, along: x, at: [0], profile: {{girder}}, side: -z, rank: primary, elements: {{elements}}}]}
        supports: [{x: 0, fix: clamped}, {x: 4000, fix: clamped}, {y: 1400, fix: pinned}, {{plane ?? "{y: -1400, fix: pinned}"}}]
        """;

    private static string House(string cases) => $$"""
        {{cases}}
        mesh: {size: 300}
        plates:
          - {name: roof, z: 2400, x: [0, 1200], y: [0, 1500], thickness: 8, material: 5083-H321, location: house-top,
             members: [{name: beams, along: y, at: [0, 400, 800, 1200], profile: T 120x5+60x6, side: -z, rank: secondary}]}
          - {name: side, y: 1500, x: [0, 1200], z: [0, 2400], thickness: 8, material: 5083-H321, location: side,
             members: [{name: frames, along: z, at: [0, 400, 800, 1200], profile: T 120x5+60x6, side: -y, rank: secondary}]}
        supports: [{z: 0, fix: clamped}, {{Plane}}]
        """;
}
