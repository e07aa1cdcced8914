using FeSolver.Ship.Checks;
using FeSolver.Ship.Verdicts;

namespace FeSolver.Ship.Tests.Checks;

public sealed class ConvergenceTests
{
    [Theory]
    [InlineData(0.5, 0.5, 0.5, "Settled")]
    [InlineData(0.5, 0.58, 0.62, "Settled")]
    [InlineData(1.8, 1.6, 1.5, "Settled")] // 1.2 + 0.6 h fails at every size
    [InlineData(1.5, 1.3, 1.2, "Unsettled")] // 0.9 + 0.6 h passes in the end
    [InlineData(0.82, 0.92, 0.97, "Unsettled")]
    [InlineData(0.95, 1.02, 1.04, "Unsettled")]
    [InlineData(0.5, 0.612, 0.707, "Growing")]
    [InlineData(double.NaN, 0.5, 0.52, "Settled")]
    [InlineData(double.NaN, double.NaN, 0.5, "Unsettled")]
    [InlineData(0.5, 0.5, double.NaN, "NotChecked")]
    public void ATrendIsFollowedToItsEnd(double coarse, double middle, double fine, string expected) => Assert.Equal(expected, Convergence.Judge(coarse, middle, fine).ToString());

    [Fact]
    public void AFailureOnTheFinestMeshStands()
    {
        CheckRow passes = new(CheckNames.VonMises, 90, 100, "MPa") { Case = 1, Rule = "rule", Part = "part", Item = "a" }, other = passes with { Item = "b" };
        var rows = Convergence.WithFailuresOf([passes, other], [passes with { Value = 110 }, other with { Value = 95 }], 50);
        Assert.Equal([(110.0, "found at a mesh size of 50 mm"), (90.0, "")], rows.Select(row => (row.Value, row.Note)));
    }
}
