using FeSolver.Fem.Sections;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Tests.Checks;

public sealed class BucklingTests
{
    /// <summary>Rayleigh-Ritz with 20 by 9 polynomial terms and a Poisson's ratio of 0.33; held sides simply supported.</summary>
    [Theory]
    [InlineData(2, 2, 1, 4.000, 9.325)]
    [InlineData(2, 2, 1.5, 4.340, 7.070)]
    [InlineData(2, 2, 4, 4.000, 5.625)]
    [InlineData(1, 2, 1, 1.380, 4.690)]
    [InlineData(1, 2, 2, 0.649, 1.600)]
    [InlineData(1, 2, 8, 0.422, 0.713)]
    [InlineData(2, 1, 2, 2.231, 4.533)]
    [InlineData(2, 0, 1, 1.963, 4.170)]
    [InlineData(0, 2, 4, 0.056, 0.169)]
    [InlineData(1, 1, 1, 0.378, 0.257)]
    public void ACoefficientIsJustUnderTheRitzSolution(int longSides, int shortSides, double aspect, double along, double shear)
    {
        Assert.InRange(CriticalStress.Coefficient(new(1, 0, 0), aspect, longSides, shortSides, 0.33) / along, 0.88, 1.01);
        Assert.InRange(CriticalStress.Coefficient(new(0, 0, -1), aspect, longSides, shortSides, 0.33) / shear, 0.88, 1.01);
    }

    [Fact]
    public void EqualCompressionBothWaysHalvesASquarePlatesLoad() => Assert.Equal(2, CriticalStress.Coefficient(new(1, 1, 0), 1, 2, 2, 0.3), 1e-12);

    [Fact]
    public void ShearAndCompressionMeetOnTheParabola() => Assert.Equal(1, CriticalStress.Coefficient(new PlaneStress(0.75 * 4, 0, 0.5 * 9.34), 1, 2, 2, 0.3), 1e-12);

    [Theory]
    [InlineData(50, 50)]
    [InlineData(100, 100)]
    [InlineData(200, 150)]
    [InlineData(1e12, 200)]
    public void YieldingCapsTheCriticalStress(double elastic, double critical) => Assert.Equal(critical, CriticalStress.JohnsonOstenfeld(elastic, 200), 1e-6);
}
