using FeSolver.Fem.Geometry;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class ShellCardTests
{
    // A strip 40 by 10, free to narrow, and a pull of 10 per width.
    private const string Strip = "GRID,1,,0.,0.,0.,,12345\nGRID,2,,40.,0.,0.\nGRID,3,,40.,10.,0.\nGRID,4,,0.,10.,0.,,1345\n";
    private const string Pull = "FORCE,1,2,9,50.,1.,0.,0.\nFORCE,1,3,9,50.,1.,0.,0.\n";
    private const string Quad = "CQUAD4,1,1,1,2,3,4\n", Plate = "PSHELL,1,1,2.,1,,1\n";
    private const string Fibres = "MAT8,2,1.+5,1.+4,0.,5000.,,,.001\n,,,,50.,40.,20.,30.,10.\n";

    [Theory]
    [InlineData("CQUADR,1,1,1,2,3,4", 2)]
    [InlineData("CTRIAR,1,1,1,2,3\nCTRIAR,2,1,1,3,4", 2)]
    [InlineData("CQUAD4,1,1,1,2,3,4\n,,,5.,5.,5.,5.", 5)]
    [InlineData("CQUAD4,1,1,1,2,3,4\n,,1,1.5,1.5,1.5,1.5", 3)]
    [InlineData("CTRIA3,1,1,1,2,3\n,,,4.,4.,4.\nCTRIA3,2,1,1,3,4\n,,1,2.,2.,2.", 4)]
    [InlineData("CQUAD4,1,2,1,2,3,4\n,,,5.,5.,5.,5.\nPSHELL,2,1,,1", 5)]
    public void AStripStretchesByItsThickness(string elements, double thickness) =>
        Near(new(400 / (E * thickness), -Nu * 100 / (E * thickness), 0), Solve(Strip + Pull + Plate + elements).Shift(3), 1e-6);

    [Fact]
    public void BlankCornersTakeThePropertysThickness()
    {
        var solution = Solve(Strip + Pull + Plate + "CQUAD4,1,1,1,2,3,4\n,,,,4.,6.");
        Assert.Equal(new(2, 4, 6, 2), solution.Model.CornerThicknesses.Single());
        Near(Rho * 400 * 3.5, solution.Mass);
    }

    [Theory]
    [InlineData("CQUAD4,1,1,1,2,3,4,,3.\nPSHELL,1,2,2.,2")]
    [InlineData("CQUAD4,1,1,1,2,3,4\nPCOMP,1,2.\n,2,2.")]
    public void AnOffsetStripBendsTowardsItsOffset(string shell) =>
        Near(10 * 3 * 1600 / (2 * E * 8 / 12), Solve(Strip + Pull + "MAT1,2,2.+5,,0.\n" + shell).Shift(3).Z, 1e-6);

    [Theory]
    [InlineData("CQUAD4,1,1,1,2,3,4\nPSHELL,1,2,2.,2", 1e5)]
    [InlineData("CQUAD4,1,1,1,2,3,4,90.\nPSHELL,1,2,2.,2", 1e4)]
    [InlineData("CQUAD4,1,1,2,3,4,1,9\nPSHELL,1,2,2.,2", 1e5)]
    [InlineData("CQUAD4,1,1,1,2,3,4,8\nPSHELL,1,2,2.,2\nCORD2C,8,9,20.,-50.,0.,20.,-50.,1.\n,21.,-50.,0.", 1e4)]
    [InlineData("CQUAD4,1,1,1,2,3,4\nPSHELL,1,3,2.,3\nMAT2,3,7.+4,0.,0.,2.+4,0.,9000.", 7e4)]
    [InlineData("CQUAD4,1,1,1,2,3,4\nPCOMP,1,,,,,,,SYM\n,2,.5,0.,,,,90.", 5.5e4)]
    [InlineData("CQUAD4,1,1,1,2,3,4\nPCOMPG,1\n,11,2,.5,90.\n,12,2,1.,0.\n,13,2,.5,90.", 5.5e4)]
    public void TheMaterialLiesAlongItsAxis(string shell, double modulus) => Near(400 / (modulus * 2), Solve(Strip + Pull + Fibres + shell).Shift(3).X, 1e-6);

    [Theory]
    [InlineData("30.\nPSHELL,1,2,2.,2")]
    [InlineData("10.\nPCOMP,1\n,2,2.,20.")]
    [InlineData("8\nPSHELL,1,2,2.,2\nCORD2R,8,9,0.,0.,0.,0.,0.,1.\n,1.7320508075689,1.,0.")]
    public void FibresAtThirtyDegreesShearTheStrip(string rest)
    {
        double c = Math.Sqrt(0.75), s = 0.5, coupling = (2 / 1e5 - 1 / 5000.0) * s * c * c * c - (2 / 1e4 - 1 / 5000.0) * s * s * s * c;
        Near(5 * coupling * 40, Solve(Strip + Pull + Fibres + "CQUAD4,1,1,1,2,3,4," + rest).Shift(2).Y, 1e-4);
    }

    [Theory]
    [InlineData("HILL", 0.0625)]
    [InlineData("HOFF", 5 / 20.0 - 5 / 30.0 + 25 / 600.0)]
    [InlineData("TSAI", 5 / 20.0 - 5 / 30.0 + 25 / 600.0)]
    [InlineData("STRN", 0.25)]
    public void APlyPulledAcrossItsFibresHasItsFailureIndex(string theory, double index)
    {
        var ply = Solve(Strip + Pull + Fibres + Quad + $"PCOMP,1,,,,{theory}\n,2,2.,90.").Cases[0].PlyStresses.Single();
        Near(5, ply.Stress.Y, 1e-6);
        Near(index, ply.FailureIndex, 1e-6);
    }

    [Theory]
    [InlineData("PLOAD2,1,3.,1", 0, 1200, 20)]
    [InlineData("PLOAD2,1,3.,1,THRU,99999999", 0, 1200, 20)]
    [InlineData("PLOAD4,1,1,0.,6.,6.,0.", 0, 1200, 80 / 3.0)]
    [InlineData("PLOAD4,1,1,3.,,,,THRU,5\n,9,0.,3.,4.", 720, 960, 20)]
    [InlineData("PLOAD4,1,1,3.\n,8,1.,0.,0.\nCORD2C,8,9,20.,-50.,0.,20.,-50.,1.\n,21.,-50.,0.", 1200, 0, 20)]
    [InlineData("PLOAD,1,3.,4,3,2,1", 0, -1200, 20)]
    [InlineData("PLOAD,1,3.,1,2,3", 0, 600, 80 / 3.0)]
    public void PressuresHaveTheirResultant(string load, double alongY, double alongZ, double atX)
    {
        var (force, moment) = Solve(Strip + Quad + Plate + load).Applied();
        Near(new(0, alongY, alongZ), force);
        Near(new(0, -alongZ * atX, alongY * atX), moment with { X = 0 });
    }

    [Theory]
    [InlineData("PSHELL,1,1,2.,1,,1,,.5", "", 200)]
    [InlineData(Plate + "NSM,4,PSHELL,1,.5", "NSM = 4", 200)]
    [InlineData(Plate + "NSM1,4,ELEMENT,.5,1,THRU,8", "NSM = 4", 200)]
    [InlineData(Plate + "NSML,5,ELEMENT,1,7.\nNSML1,6,PSHELL,2.,ALL\nNSMADD,4,5,6", "NSM = 4", 9)]
    [InlineData(Plate + "NSM,4,PSHELL,1,.5", "", 0)]
    public void AddedMassIsWeighedWithTheMassFactor(string cards, string control, double added)
    {
        var (force, moment) = Solve(Strip + Quad + "PARAM,WTMASS,.1\nGRAV,1,9,3.,0.,0.,-2.\n" + cards, "LOAD = 1\n" + control).Applied();
        Near(new(0, 0, -0.6 * (Rho * 800 + added)), force);
        Near(new Vec3(5, -20, 0) * force.Z, moment);
    }
}
