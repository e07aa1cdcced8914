using FeSolver.Ship.Spatial;
using FeSolver.Ship.Verdicts;
using FeSolver.Ship.Vibration;

namespace FeSolver.Ship.Tests.Vibration;

public class BayLimitsTests
{
    [Fact]
    public void A_bay_fails_if_a_mode_breaks_a_limit_and_passes_only_if_none_can_be_missing()
    {
        var random = new Random(17);
        double Frequency() => 1 + 49 * random.NextDouble();
        for (int trial = 0; trial < 2000; trial++)
        {
            Band[] bands = [.. Enumerable.Range(0, random.Next(3)).Select(_ => Frequency()).Select(from => new Band(new([], Box.Everywhere), from, 1.5 * from))];
            double least = Frequency() / 4, completeBelow = 2 * Frequency();
            double[] modes = [.. Enumerable.Range(0, random.Next(4)).Select(_ => Frequency()).Order()];

            var row = new BayLimits(least, bands).Judge(new("frequency", double.NaN, double.NaN, "Hz"), [.. modes.Select(f => new BayMode(f, ""))], completeBelow, "");

            bool breaks = modes.Any(f => f < least || bands.Any(band => band.From < f && f < band.To));
            bool isOpen = completeBelow < least || bands.Any(band => completeBelow < band.To);
            Assert.Equal(breaks ? Verdict.Fail : isOpen ? Verdict.NotChecked : Verdict.Pass, row.Verdict);
        }
    }
}
