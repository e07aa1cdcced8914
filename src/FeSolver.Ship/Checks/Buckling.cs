using FeSolver.Fem.Sections;
using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks;

/// <summary>A stress that tends to buckle an item, and the stress at which it buckles, in MPa.</summary>
internal sealed record BucklingFinding(Finding Acting, double Critical);

/// <summary>Screening by the classical elastic formulas with the Johnson-Ostenfeld correction. It is no society's method.</summary>
internal static class Buckling
{
    /// <summary>A stretch moves on by its length over this.</summary>
    private const int StepsInStretch = 4;

    /// <summary>The von Mises stress of the compression and shear in a field's worst stretch, against that at which the same mix buckles the field.</summary>
    public static BucklingFinding OfField(PlateField field, StressSample[] samples, double thickness, Material material)
    {
        double reference = CriticalStress.Reference(material.Elastic, thickness / field.ShortSide);
        string note = field.IsBesideOpening ? "the plating beside an opening"
            : field.LongSidesHeld + field.ShortSidesHeld < 4 ? "the panel has a free side"
            : field.ShearShare < 1 ? "an opening lowers the panel's strength in shear"
            : "";

        // The first sample is a shell's own, and not a mirror image.
        double Modelled(double place) => field.Mirrors.Along ? Math.CopySign(place, samples[0].X) : place;

        BucklingFinding Judge(PlaneStress stress, double place)
        {
            var mix = stress.VonMises > 0 ? stress : new PlaneStress(1, 0, 0);
            var weakened = mix with { XY = mix.XY / field.ShearShare };
            double factor = CriticalStress.Coefficient(weakened, field.LongSide / field.ShortSide, field.LongSidesHeld, field.ShortSidesHeld, material.Poisson);
            double critical = CriticalStress.JohnsonOstenfeld(mix.VonMises * reference * factor, material.Proof);
            return new(new(stress.VonMises, field.Centre + field.Axes.X * Modelled(place), note), critical);
        }

        // A stress that is not a number is the worst, so that it is never passed over.
        return Stretches(field, samples).Select(stretch => Judge(stretch.Stress, stretch.Place))
            .MaxBy(found => double.IsNaN(found.Acting.Value) ? double.PositiveInfinity : found.Acting.Value / found.Critical)!;
    }

    // The uniform stresses, tension left out, that stand for the whole field and for each stretch of it that is long enough for a buckle.
    private static IEnumerable<(PlaneStress Stress, double Place)> Stretches(PlateField field, StressSample[] samples)
    {
        var (mean, swing) = StressFit.Line(samples, at => at.X, at => at.Stress.Y, field.LongSide);
        yield return (new(Along(field, samples), Math.Max(Uniform(mean, swing), Across(field, samples, 0)), StressFit.Shear(samples)), 0);

        double length = field.LongSidesHeld == 2 ? field.ShortSide : Math.Max(field.ShortSide, field.LongSide / 2);
        double travel = field.LongSide - length;
        int steps = (int)Math.Min(Math.Round(StepsInStretch * travel / length), StepsInStretch * samples.Length);
        for (int step = 0; steps > 0 && step <= steps; step++)
        {
            double place = travel * ((double)step / steps - 0.5);
            var inside = Within(samples, place, Math.Max(length, travel / steps));
            if (inside.Length > 0) yield return (new(Along(field, inside), Across(field, samples, place), StressFit.Shear(inside)), place);
        }
    }

    // A shell on the stretch's end counts in part, so that rounding cannot move it in or out.
    private static StressSample[] Within(StressSample[] samples, double place, double length)
    {
        List<StressSample> inside = [];
        foreach (var sample in samples)
        {
            double share = Math.Min(1, 0.5 + (length / 2 - Math.Abs(sample.X - place)) / Math.Min(length, Math.Sqrt(sample.Area)));
            if (share > 0) inside.Add(sample with { Area = share * sample.Area });
        }

        return [.. inside];
    }

    // Compression down the middle does more than a straight line shows: each shell counts by the square of the buckle's height there.
    private static double Along(PlateField field, StressSample[] samples)
    {
        var (mean, swing) = StressFit.Line(samples, at => at.Y, at => at.Stress.X, field.ShortSide);
        if (field.LongSidesHeld < 2) return Math.Max(Uniform(mean, swing), TowardsFreeSide(mean, swing));
        double weighted = WeightedMean(samples, at => Math.Pow(HalfWave(at.Y, field.ShortSide), 2), at => at.Stress.X);
        return Math.Max(Uniform(mean, swing), weighted);
    }

    // An outstand turns about its held side, so the stress three quarters of the way out stands for a straight line. The worse side is taken as the free one.
    private static double TowardsFreeSide(double mean, double swing) => mean + swing / 2;

    // Each shell counts by how far a line load across a long plate deflects it there. That is exact for an even stress and for a narrow band.
    private static double Across(PlateField field, StressSample[] samples, double place)
    {
        double Weight(StressSample at)
        {
            double distance = Math.PI * Math.Abs(at.X - place) / field.ShortSide;
            return (1 + distance) * Math.Exp(-distance) * (field.ShortSidesHeld == 2 ? HalfWave(at.X, field.LongSide) : 1);
        }

        return WeightedMean(samples, Weight, at => at.Stress.Y);
    }

    private static double HalfWave(double fromMiddle, double side) => Math.Max(0, Math.Cos(Math.PI * fromMiddle / side));

    private static double WeightedMean(StressSample[] samples, Func<StressSample, double> weight, Func<StressSample, double> value)
    {
        double sum = 0, total = 0;
        foreach (var sample in samples)
        {
            double share = sample.Area * weight(sample);
            sum += share * value(sample);
            total += share;
        }

        return total > 0 ? Math.Max(0, sum / total) : 0;
    }

    // Compression that varies linearly by "swing" each side of its mean, by the classical coefficient for an edge ratio psi.
    private static double Uniform(double mean, double swing)
    {
        double peak = mean + swing, psi = (mean - swing) / peak;
        return peak <= 0 ? 0 : 4 * peak / (psi >= 0 ? 8.2 / (1.05 + psi) : psi >= -1 ? 7.81 - 6.29 * psi + 9.78 * psi * psi : 5.97 * (1 - psi) * (1 - psi));
    }
}
