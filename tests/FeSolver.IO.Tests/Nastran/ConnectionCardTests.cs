using FeSolver.Fem.Geometry;
using static FeSolver.IO.Tests.Nastran.Decks;

namespace FeSolver.IO.Tests.Nastran;

public class ConnectionCardTests
{
    private const double Axial = 100 / (E * 10);

    [Theory]
    [InlineData("CELAS1,1,5,1,2,2,2\nPELAS,4,1.,,,5,40.")]
    [InlineData("CELAS2,1,40.,2,2")]
    [InlineData("CELAS2,1,40.,,,2,2")]
    public void ASpringActsAlongItsGridsAxes(string spring) => Near(new(0, 0.2, 0), Solve(Ends + "FORCE,1,2,9,8.,0.,1.,0.\n" + spring).Shift(2));

    [Theory]
    [InlineData("CBUSH,1,1,1,2,0.,1.,0.", 20, 600, 50)]
    [InlineData("CBUSH,1,1,1,2,0.,0.,1.\n,.25", 30, 500, 75)]
    [InlineData("CBUSH,1,1,1,2,,,,9\n,,9,90.,0.,0.", 20, 600, 10)]
    [InlineData("CBUSH,1,1,2,,,,,9", 20, 600, 0)]
    public void ABushShearsAndTurnsOnItsArm(string bush, double shear, double turn, double arm) => Near(
        new(0, 8 / shear + 8 * arm * arm / turn, 0), Solve(Ends + "PBUSH,1,K,10.,20.,30.,400.,500.,600.\n,,GE,.1\nFORCE,1,2,9,8.,0.,1.,0.\n" + bush).Shift(2));

    [Theory]
    [InlineData("9,3.,0.,4.,0.")]
    [InlineData("-1,3.,74.,88.,66.")]
    [InlineData("8,3.,4.,0.,0.\nCORD2C,8,9,100.,-9.,0.,100.,-9.,1.\n,101.,-9.,0.")]
    public void AMassWeighsAtItsOffset(string mass)
    {
        var (force, moment) = Solve(Ends + "CBAR,1,1,1,2,0.,1.,0.\nPBAR,1,2,1.,1.,1.,1.\nMAT1,2,1.+5,,.3\nGRAV,1,9,2.,0.,0.,1.\nCONM2,2,2," + mass).Applied();
        Near(new(0, 0, 6), force);
        Near(new(24, -600, 0), moment);
    }

    [Theory]
    [InlineData("RBE2,5,2,123456,3,1.-5")]
    [InlineData("RBAR,5,2,3,123456")]
    [InlineData("RBAR,5,3,2,,123456,123456")]
    [InlineData("RBAR,5,2,3,1234,23")]
    [InlineData("GRID,4,,110.,5.,5.\nRBE2,5,4,123456,3\nRBAR,6,2,4,123456")]
    public void ARigidArmExtendsACantilever(string arm) => Near(
        new(0, 6 * (Math.Pow(120, 3) - Math.Pow(20, 3)) / (3 * E * 200), 0), Solve(Cantilever + "GRID,3,,120.,0.,0.\nFORCE,1,3,9,6.,0.,1.,0.\n" + arm).Shift(3));

    [Fact]
    public void ASpreaderSharesALoadByItsWeights()
    {
        var solution = Solve("""
            GRID,1,,0.,0.,0.,,12
            GRID,2,,40.,0.,0.,,12456
            GRID,3,,30.,0.,0.
            CELAS2,1,10.,1,3
            CELAS2,2,10.,2,3
            RBE3,5,,3,3,1.,123456,1,3.
            ,123,2,,,ALPHA,1.-5
            FORCE,1,3,9,8.,0.,0.,1.
            SPC1,1,456,1
            """, "LOAD = 1\nSPC = 1");
        Near(0.2, solution.Shift(1).Z);
        Near(0.6, solution.Shift(2).Z);
    }

    [Fact]
    public void UmLetsASpreadersReferenceBeMoved()
    {
        // The mean of the two grids is moved by 1; equal forces then stretch the springs as 3 to 1.
        var solution = Solve("""
            GRID,1,,0.,0.,0.,,12456
            GRID,2,,40.,0.,0.,,12456
            GRID,3,,20.,0.,0.
            CELAS2,1,10.,1,3
            CELAS2,2,30.,2,3
            RBE3,5,,3,3,1.,1234,1,2
            ,UM,1,3
            SPC,1,3,3,1.
            """, "SPC = 1");
        Near(1.5, solution.Shift(1).Z);
        Near(0.5, solution.Shift(2).Z);
    }

    [Fact]
    public void ARigidRodPassesOnTheForceAlongIt() => Near(8 * 0.75 * Axial, Solve(
        Ends + "CONROD,1,1,2,1,10.\nSPC1,1,23,2\nGRID,3,,130.,40.,0.,,13\nRROD,5,2,3,,2\nFORCE,1,3,9,8.,0.,1.,0.", "LOAD=1\nSPC=1").Shift(2).X);

    [Fact]
    public void ChainedEquationsMakeALever()
    {
        var solution = Solve(Cantilever + """
            GRID,3,,0.,9.,0.
            GRID,4,,0.,19.,0.
            MPC,2,4,3,1.,3,2,-1.
            ,,2,1,-1.
            MPC,3,3,2,2.,2,1,-6.
            MPCADD,1,2,3
            FORCE,1,4,9,5.,0.,0.,1.
            """, "LOAD = 1\nMPC = 1");
        Near(16 * 5 * Axial, solution.Shift(4).Z);
    }

    [Fact]
    public void EachSubcaseHasItsOwnSupportsAndASubcomSumsThem()
    {
        var solution = Solve(Cantilever + """
            SPC,5,2,1,.25
            SPC1,6,3,2,THRU,9
            SPCADD,7,5,6
            SPCD,2,2,1,-.5
            FORCE,1,2,9,8.,1.,0.,0.
            """, "SUBCASE 1\nLOAD=1\nSUBCASE 4\nSPC=7\nSUBCASE 5\nSPC=7\nLOAD=2\nSUBCOM 9\nSUBSEQ=2.,\n0.,3.");
        Assert.Equal([1, 4, 5, 9], solution.Cases.Select(one => one.Case.Id));
        Assert.Same(solution.Model.Cases[1].Restraints, solution.Model.Cases[2].Restraints);
        foreach (var (index, expected) in new[] { 8 * Axial, 0.25, -0.5, 16 * Axial - 1.5 }.Index()) Near(new(expected, 0, 0), solution.Shift(2, index));
    }

    [Theory]
    [InlineData("FORCE1,1,2,5.,1,3", 0, 3, 4, false)]
    [InlineData("FORCE2,1,2,5.,1,2,1,3", 0, -4, 3, false)]
    [InlineData("MOMENT1,1,2,5.,1,3", 0, 3, 4, true)]
    [InlineData("MOMENT2,1,2,5.,1,2,1,3", 0, -4, 3, true)]
    [InlineData("DAREA,1,2,2,3.,2,3,4.", 0, 3, 4, false)]
    [InlineData("FORCE,1,2,8,2.,1.,2.,3.\nCORD2S,8,9,100.,-9.,0.,100.,-9.,1.\n,101.,-9.,0.", -6, 2, -4, false)]
    [InlineData("LOAD,1,2.,3.,8,-1.,4\nLOAD,8,1.,.5,4,1.,6\nFORCE,6,2,9,1.,1.,0.,0.\nFORCE,4,2,9,7.,0.,1.,0.", 6, 7, 0, false)]
    public void PointLoadsHaveTheirDirection(string load, double x, double y, double z, bool isMoment)
    {
        var (force, moment) = Solve(Cantilever + "GRID,3,,0.,30.,40.,,123456\n" + load).Applied();
        Near(new(x, y, z), isMoment ? moment : force);
    }

    [Fact]
    public void ACombinationScalesEveryKindOfLoad()
    {
        var solution = Solve(Cantilever + """
            GRID,3,,0.,6.,0.,,123456
            CTRIA3,2,2,1,2,3
            PSHELL,2,1,1.,1
            LOAD,1,2.,3.,50,5.,40,7.,30
            ,11.,20
            PLOAD4,50,2,1.
            PLOAD1,40,1,FZE,FR,0.,1.,1.,1.
            GRAV,30,9,1.,0.,0.,1.
            PLOAD2,20,1.,2
            """);
        Near(new(0, 0, 2 * (3 * 300 + 5 * 100 + 7 * Rho * 1300 + 11 * 300)), solution.Applied().Force);
    }

    [Theory]
    [InlineData("CORD1R", "1.,2.,3.", 1, 2, 3)]
    [InlineData("CORD1C", "2.,90.,3.", 0, 2, 3)]
    [InlineData("CORD1S", "2.,90.,180.", -2, 0, 0)]
    public void SystemsOnGridsNest(string card, string point, double x, double y, double z)
    {
        // System 5 stands at grid 2 with its z along -x and its x along y; system 6 is defined by grids in system 5.
        var model = Read(Whole(Cantilever + $"""
            FORCE,1,2,9,1.,1.,0.,0.
            GRID,7,6,{point}
            {card},6,2,4,5
            GRID,4,5,0.,0.,8.
            GRID,5,5,8.,0.,1.
            CORD1R,5,2,1,3
            GRID,3,,50.,4.,0.
            """)).Model;
        Near(new(100 - z, x, -y), Turned.ToLocal(model.Nodes[^1].Position - new Vec3(10, 20, 30)));
    }

    [Fact]
    public void ASupportHoldsAlongACylindricalSystem()
    {
        // Grid 2 may only move along a radius at 45 degrees to the rod, so it moves as far across as along.
        var solution = Solve("""
            GRID,1,,0.,0.,0.,,123456
            GRID,2,,100.,0.,0.,8,23456
            CORD2C,8,9,90.,-10.,0.,90.,-10.,1.
            ,91.,-10.,0.
            CONROD,1,1,2,1,10.
            FORCE,1,2,9,8.,1.,0.,0.
            """);
        Near(new(8 * Axial, 8 * Axial, 0), solution.Shift(2));
    }
}
