using FeSolver.Fem.Geometry;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class BeamCardTests
{
    private const string TipLoad = "FORCE,1,2,9,1.,0.,6.,0.\n";
    private const double Cube = 1e6 / (3 * E);

    [Theory]
    [InlineData("CBAR,1,1,1,2,0.,1.,0.", 200)]
    [InlineData("CBAR,1,1,1,2,0,0,1", 50)]
    [InlineData("CBAR,1,1,1,2,3\nGRID,3,,40.,0.,7.,,123456", 50)]
    [InlineData("CBAR,1,1,1,2,1.,-2.,2.,BGG", 50)]
    [InlineData("CBAR,1,,1,2,0.,1.,0.", 200)]
    [InlineData("CBAR,7,,1,2\nBAROR,,1,,,0.,0.,1.", 50)]
    [InlineData("CBAR,7,,1,2,0.,1.,0.\nBAROR,,1,,,0.,0.,1.", 200)]
    [InlineData("CBEAM,7,,1,2\nBEAMOR,,2,,,1.,-2.,2.,BGG\nPBEAM,2,1,10.,200.,70.,,30.\n,\n,0.,0.", 70)]
    public void TheOrientationChoosesTheInertia(string element, double inertia) =>
        Near(new(0, 6 * Cube / inertia, 0), Solve(Ends + Section + TipLoad + element).Shift(2));

    [Theory]
    [InlineData("GGG\n,,,0.,0.,5.,0.,0.,5.")]
    [InlineData("GOO\n,,,0.,5.,0.,0.,5.,0.")]
    [InlineData("GGO\n,,,0.,0.,5.,0.,5.,0.")]
    public void AnOffsetBarBendsUnderAnAxialLoad(string offsets)
    {
        var solution = Solve(Ends + Section + "FORCE,1,2,9,8.,1.,0.,0.\nCBAR,1,1,1,2,0.,0.,1.," + offsets);
        Near(new(8 * 100 / (E * 10) + 8 * 25 * 100 / (E * 200), 0, 8 * 5 * 1e4 / (2 * E * 200)), solution.Shift(2));
    }

    [Theory]
    [InlineData("CBAR,1,1,1,2,0.,1.,0.\nPBAR,1,1,10.,200.,50.,30.\n,\n,.5,.7", 0.5)]
    [InlineData("CBEAM,1,1,1,2,0.,1.,0.\nPBEAM,1,1,10.,200.,50.,,30.", 1)]
    [InlineData("CBEAM,1,1,1,2,0.,1.,0.\nPBEAM,1,1,10.,200.,50.,,30.\n,NO,1.\n,.4,.7", 0.4)]
    public void ShearFactorsAddTheirDeflection(string beam, double factor) =>
        Near(6 * Cube / 200 + 6 * 100 / (factor * G * 10), Solve(Ends + TipLoad + beam).Shift(2).Y);

    [Theory]
    [InlineData("CBAR,1,1,1,2,0.,1.,0.\nPBAR,1,1,10.,200.,50.,30.\n,\n,.5,.5,60.")]
    [InlineData("CBEAM,1,1,1,2,0.,1.,0.\nPBEAM,1,1,10.,200.,50.,60.,30.\n,\n,0.,0.")]
    public void AProductOfInertiaBendsSideways(string beam) =>
        Near(new Vec3(0, 50, -60) * (6 * Cube / (200 * 50 - 60 * 60)), Solve(Ends + TipLoad + beam).Shift(2));

    [Fact]
    public void APullOnTheShearCentreBendsAboutTheNeutralAxis()
    {
        var solution = Solve(Ends + "FORCE,1,2,9,8.,1.,0.,0.\nCBEAM,1,1,1,2,0.,1.,0.\nPBEAM,1,1,10.,200.,50.,,30.\n,\n,\n,,,,,5.,0.");
        Near(new(8 * 100 / (E * 10) + 8 * 25 * 100 / (E * 200), 8 * 5 * 1e4 / (2 * E * 200), 0), solution.Shift(2));
    }

    [Theory]
    [InlineData("PBEAM,1,1,10.,200.,50.,,30.\n,YES,1.,20.\n,1.,1.")]
    [InlineData("PBEAM,1,1,10.,200.,50.,,30.\n,\n,NO,.25\n,NO,1.,20.")]
    [InlineData("PBEAML,1,1,,BAR\n,2.,5.,,YES,1.,4.")]
    public void ATaperedBeamStretchesByTheLogarithmOfItsAreas(string property) =>
        Near(8 * 100 * Math.Log(2) / (E * 10), Solve(Ends + "FORCE,1,2,9,8.,1.,0.,0.\nCBEAM,1,1,1,2,0.,1.,0.\n" + property).Shift(2).X, 1e-5);

    [Theory]
    [InlineData("CROD,1,1,1,2\nPROD,1,1,4.,3.", 4, 3)]
    [InlineData("CONROD,1,1,2,1,4.,3.", 4, 3)]
    [InlineData("CTUBE,1,1,1,2\nPTUBE,1,1,10.,1.", 9 * Math.PI, 369 * Math.PI / 2)]
    [InlineData("CTUBE,1,1,1,2\nPTUBE,1,1,10.", 25 * Math.PI, 625 * Math.PI / 2)]
    public void RodsStretchAndTwist(string rod, double area, double torsion)
    {
        var solution = Solve(Ends + "FORCE,1,2,9,8.,1.,0.,0.\nMOMENT,1,2,9,7.,1.,0.,0.\n" + rod);
        Near(new(800 / (E * area), 0, 0), solution.Shift(2));
        Near(new(700 / (G * torsion), 0, 0), solution.Turn(2));
    }

    /// <summary>Each shape as rectangles (bottom, top, left, right), drawn from the definition of its dimensions.</summary>
    [Theory]
    [InlineData("BAR", "4.,9.", new double[] { 0, 9, 0, 4 })]
    [InlineData("BOX", "20.,30.,2.,1.", new double[] { 0, 2, 0, 20, 28, 30, 0, 20, 2, 28, 0, 1, 2, 28, 19, 20 })]
    [InlineData("BOX1", "20.,30.,1.,2.,3.,4.", new double[] { 0, 2, 0, 20, 29, 30, 0, 20, 2, 29, 0, 4, 2, 29, 17, 20 })]
    [InlineData("T", "20.,30.,3.,2.", new double[] { 27, 30, -10, 10, 0, 27, -1, 1 })]
    [InlineData("T1", "20.,30.,3.,2.", new double[] { -10, 10, 30, 33, -1, 1, 0, 30 })]
    [InlineData("T2", "20.,30.,3.,2.", new double[] { 0, 3, -10, 10, 3, 30, -1, 1 })]
    [InlineData("L", "20.,30.,3.,2.", new double[] { 0, 3, 0, 20, 3, 30, 0, 2 })]
    [InlineData("I", "30.,20.,10.,2.,3.,4.", new double[] { 0, 3, -10, 10, 3, 26, -1, 1, 26, 30, -5, 5 })]
    [InlineData("I1", "18.,2.,24.,30.", new double[] { 0, 3, -10, 10, 3, 27, -1, 1, 27, 30, -10, 10 })]
    [InlineData("CHAN", "20.,30.,2.,3.", new double[] { 0, 3, 0, 20, 3, 27, 0, 2, 27, 30, 0, 20 })]
    [InlineData("CHAN1", "18.,2.,24.,30.", new double[] { 0, 3, 0, 20, 3, 27, 0, 2, 27, 30, 0, 20 })]
    [InlineData("CHAN2", "2.,3.,30.,20.", new double[] { 0, 3, 0, 20, 3, 30, 0, 2, 3, 30, 18, 20 })]
    [InlineData("Z", "18.,2.,24.,30.", new double[] { 0, 3, 0, 20, 3, 27, 0, 2, 27, 30, -18, 2 })]
    [InlineData("H", "16.,4.,30.,3.", new double[] { 0, 30, 0, 2, 0, 30, 18, 20, 13.5, 16.5, 2, 18 })]
    [InlineData("CROSS", "18.,2.,30.,3.", new double[] { 0, 30, -1, 1, 13.5, 16.5, 1, 10, 13.5, 16.5, -10, -1 })]
    [InlineData("HAT", "30.,2.,20.,5.", new double[] { 28, 30, -10, 10, 0, 28, 8, 10, 0, 28, -10, -8, 0, 2, 10, 15, 0, 2, -15, -10 })]
    public void ShapesHaveTheConstantsOfTheirRectangles(string type, string dimensions, double[] rectangles)
    {
        double Integral(int y, int z) => rectangles.Chunk(4).Sum(r =>
            (Math.Pow(r[1], y + 1) - Math.Pow(r[0], y + 1)) / (y + 1) * (Math.Pow(r[3], z + 1) - Math.Pow(r[2], z + 1)) / (z + 1));
        double area = Integral(0, 0), i1 = Integral(2, 0) - Math.Pow(Integral(1, 0), 2) / area, i2 = Integral(0, 2) - Math.Pow(Integral(0, 1), 2) / area;
        double i12 = Integral(1, 1) - Integral(1, 0) * Integral(0, 1) / area;
        var solution = Solve(Ends + $"CBAR,1,1,1,2,0.,1.,0.\nPBARL,1,1,,{type}\n,{dimensions}\nFORCE,1,2,9,8.,1.,0.,0.\nMOMENT,1,2,9,1.,0.,5.,7.");
        double scale = 1e4 / (2 * E * (i1 * i2 - i12 * i12));
        Near(new(800 / (E * area), (7 * i2 + 5 * i12) * scale, -(5 * i1 + 7 * i12) * scale), solution.Shift(2));
        Near(rectangles.Chunk(4).Max(r => r[1]) - Integral(1, 0) / area, solution.Model.BeamSections[0].Properties.StressPoints.Max(point => point.Y));
    }

    [Theory]
    [InlineData("ROD", "3.", 9 * Math.PI)]
    [InlineData("TUBE", "5.,4.", 9 * Math.PI)]
    [InlineData("TUBE2", "5.,1.", 9 * Math.PI)]
    [InlineData("HEXA", "2.,10.,6.", 48)]
    public void OtherShapesWeighTheirAreaAndAddedMass(string type, string dimensions, double area) =>
        Near(100 * (Rho * area + 0.5), Solve(Ends + TipLoad + $"CBAR,1,1,1,2,0.,1.,0.\nPBARL,1,1,,{type}\n,{dimensions},.5").Mass);

    [Fact]
    public void AThinChannelsAxisIsItsShearCentre()
    {
        // Flanges of 50 on a web of 100, between mid-lines: the centroid is b^2 / (2b + h) inside the web, the shear centre 3b^2 / (6b + h) outside.
        var model = Read(Whole(Ends + TipLoad + "CBEAM,1,1,1,2,0.,1.,0.\nPBEAML,1,1,,CHAN\n,50.5,101.,1.,1.")).Model;
        Near(12.5 + 18.75, model.BeamSections[0].Properties.Centroid.Z, 5e-3);
    }

    [Theory]
    [InlineData("FYE,FR,0.,2.,1.,2.", 2 * 1e8 / 8)]
    [InlineData("FYE,LE,0.,0.,100.,2.", 11 * 2 * 1e8 / 120)]
    [InlineData("FYE,LE,40.,3.", 3 * 1600 * 260 / 6.0)]
    [InlineData("MZE,FR,.4,3.", 3 * 40 * 80)]
    public void LoadsAlongABarBendItAsInTheTables(string load, double timesRigidity) =>
        Near(new(0, timesRigidity / (E * 200), 0), Solve(Cantilever + "PLOAD1,1,1," + load).Shift(2));

    [Fact]
    public void AProjectedLoadActsOnTheLengthSeenAlongIt() =>
        Near(new(0, 0, 2 * 100 * Math.Sqrt(8) / 3), Solve(Cantilever + "PLOAD1,1,1,FZ,FRPR,0.,2.,1.,2.").Cases[0].Applied.Force);
}
