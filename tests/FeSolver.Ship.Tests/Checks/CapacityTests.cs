using FeSolver.Ship.Checks;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Model;
using FeSolver.Ship.Profiles;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Tests.Checks;

/// <summary>IACS UR S35 against hand calculations from its text. SDC Verifier publishes 0.567 for the first plate.</summary>
public sealed class CapacityTests
{
    [Theory]
    [InlineData(3400, 1350, 12, 210000, 235, true, 37.14, 25.12, 16.34, 0.5075, 0.2495, 0.6824, 0.5675)]
    [InlineData(3400, 1350, 12, 210000, 235, false, 37.14, 25.12, 16.34, 0.5075, 0.1450, 0.6824, 0.8065)]
    [InlineData(1200, 400, 4, 70000, 125, true, 20, 8, 10, 0.4624, 0.1969, 0.6045, 0.5573)]
    [InlineData(1200, 400, 4, 70000, 125, false, 20, 8, 10, 0.4624, 0.1060, 0.6045, 0.7448)]
    [InlineData(1200, 400, 4, 70000, 125, true, 20, -8, 10, 0.4624, 1, 0.6045, 0.4766)]
    public void APlateHasTheRulesUtilisation(
        double a, double b, double t, double young, double proof, bool isMethodA, double x, double y, double shear, double cx, double cy, double cs, double eta)
    {
        var plate = new PlateCapacity(a, b, t, Metal(young, proof)) { HasStraightEdges = isMethodA };
        Assert.Equal(cx, plate.ReductionAlong(x), 1e-4);
        Assert.Equal(cy, plate.ReductionAcross(y, 1), 1e-4);
        Assert.Equal(cs, plate.ShearReduction, 1e-4);
        Assert.Equal(eta, plate.Utilisation(new(x, y, shear)), 1e-4);
    }

    [Theory]
    [InlineData(60, 6, 0, 0, 0.4824, 33.87, 333.0, 5, 1.753, 0.652, 0.593)]
    [InlineData(80, 4, 40, 6, 0.5190, 164.7, 280.5, 2, 4.255, 0.390, 0.318)]
    public void AnAluminiumStiffenerHasTheRulesUtilisation(
        double height, double web, double width, double flange, double cx, double inertia, double tripping, int waves, double panel, double edge, double plate)
    {
        var profile = new Profile(width > 0 ? ProfileShape.Tee : ProfileShape.FlatBar, height, web, width, flange);
        Expect(new(profile, Metal(70000, 115), 1200, 400, 4, Metal(70000, 125)), new(20, 8, 10), 0.005, [cx, inertia, tripping, waves, panel, edge, plate]);
    }

    [Fact]
    public void ASteelAngleHasTheRulesUtilisation() => Expect(
        new(new(ProfileShape.Angle, 200, 9, 90, 12), Metal(206000, 315), 3000, 750, 12, Metal(206000, 315)), new(150, 20, 30), 0.05, [0.7745, 5686, 1488, 2, 4.358, 0.608, 0.613]);

    [Fact]
    public void TheTransverseFactorMeetsItselfWhereTheRuleIsMisprinted()
    {
        Assert.Equal(6.380, TransverseFactor.Of(3, -2), 1e-3);
        Assert.Equal(6.380, TransverseFactor.Of(3, -2 + 1e-9), 1e-3);
        Assert.Equal(23.9, TransverseFactor.Of(1, -1), 0.05);
    }

    [Fact]
    public void MoreStressNeverLowersAUtilisation()
    {
        var random = new Random(35);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        for (int trial = 0; trial < 500; trial++)
        {
            var metal = Metal(70000, Between(110, 250));
            double spacing = Between(250, 700), span = spacing * Between(1, 9), thickness = Between(3, 12), more = Between(1.01, 3);
            var stress = new ReferenceStress(Between(0, 40), Between(-20, 20), Between(0, 20), Between(-3, 1));
            var higher = new ReferenceStress(more * stress.Along, more * stress.Across, more * stress.Shear, stress.RatioAcross);
            var plate = new PlateCapacity(span, spacing, thickness, metal) { Free = (FreeSide)(trial % 3) };
            Assert.True(plate.Utilisation(stress) > 0);
            Assert.Equal(more, plate.Utilisation(higher) / plate.Utilisation(stress), 1e-9);

            var stiffener = new Stiffener(new(ProfileShape.Tee, Between(60, 200), 5, Between(40, 80), 6), metal, span, spacing, thickness, metal, trial % 3);
            Assert.Equal(more, new StiffenerCapacity(stiffener, higher, 0).PlateSide() / new StiffenerCapacity(stiffener, stress, 0).PlateSide(), 1e-6);
        }
    }

    // Over the middle 400 of 2000, 30 - 20 (x / 1000)^2 has the mean 30 - 20 x 0.04 / 3.
    [Fact]
    public void TheReferenceStressesAreAParabolasHighestMeanAndALinesHigherEnd()
    {
        StressSample[] samples = [.. Enumerable.Range(0, 10).Select(at => 200.0 * at - 900).Select(x => new StressSample(x, 0, 1, new(30 - 20 * x * x / 1e6, 6 + x / 250, 5)))];
        var stress = StressFit.Reference(samples, 2000, 400);
        Assert.Equal(30 - 20 * 0.04 / 3, stress.Along, 1e-9);
        Assert.Equal(10, stress.Across, 1e-9);
        Assert.Equal(0.2, stress.RatioAcross, 1e-9);
        Assert.Equal(5, stress.Shear, 1e-9);
    }

    [Theory]
    [InlineData(206000, 235, 22)]
    [InlineData(70000, 125, 17.6)]
    public void AFlatBarsLimitFollowsItsMetal(double young, double proof, double limit) => Assert.Equal(
        limit, Slenderness.Governing(new(ProfileShape.FlatBar, 100, 5), Role.Secondary, Metal(young, proof), RuleSets.Create(NoRule.Word, new())).Limit.Value, 0.05);

    private static Material Metal(double young, double proof) => new("metal", young, young > 1e5 ? 0.3 : 0.33, 1e-9, proof, proof, 2 * proof);

    // Each figure was worked to three or four digits.
    private static void Expect(Stiffener stiffener, ReferenceStress stress, double pressure, double[] expected)
    {
        var (capacity, tripping) = (new StiffenerCapacity(stiffener, stress, pressure), stiffener.Tripping);
        double[] found =
            [capacity.PlateReduction, capacity.Inertia / 1e4, tripping.Elastic(tripping.Waves), tripping.Waves, capacity.PanelFactor, capacity.StiffenerSide(), capacity.PlateSide()];
        Assert.Equal(expected, found, (first, second) => Math.Abs(second / first - 1) < 2e-3);
    }
}
