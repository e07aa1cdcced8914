using FeSolver.Ship.Checks.Items;
using FeSolver.Ship.Stability;

namespace FeSolver.Ship.Checks;

/// <summary>Fits the stresses of a panel's shells by least squares, weighted by area.</summary>
internal static class StressFit
{
    /// <summary>Shells whose places vary by under this share of the side's square lie in one row, and show no slope.</summary>
    private const double LeastVariance = 1e-3;

    /// <summary>A parabola is fitted only if this share of the squares' variance is left once a line is taken out.</summary>
    private const double LeastIndependence = 1e-6;

    public static double Mean(ReadOnlySpan<StressSample> samples, Func<StressSample, double> value)
    {
        double sum = 0, area = 0;
        foreach (var sample in samples)
        {
            sum += sample.Area * value(sample);
            area += sample.Area;
        }

        return sum / area;
    }

    /// <summary>The mean shear without its sign, since opposite shears each buckle their own part.</summary>
    public static double Shear(StressSample[] samples) => Mean(samples, at => Math.Abs(at.Stress.XY));

    /// <summary>The mean of a value, and how far a straight line through it rises from there to either end of a side.</summary>
    public static (double Mean, double Swing) Line(ReadOnlySpan<StressSample> samples, Func<StressSample, double> place, Func<StressSample, double> value, double side)
    {
        double variance = Covariance(samples, place, place);
        double slope = variance > LeastVariance * side * side ? Covariance(samples, place, value) / variance : 0;
        return (Mean(samples, value), Math.Abs(slope) * side / 2);
    }

    /// <summary>The reference stresses of IACS UR S35, Appendix 1. A panel without a shell in each third of its length takes plain means.</summary>
    public static ReferenceStress Reference(StressSample[] samples, double length, double width)
    {
        var means = new ReferenceStress(Mean(samples, at => at.Stress.X), Mean(samples, at => at.Stress.Y), Mean(samples, at => at.Stress.XY));
        double third = length / 6;
        bool isRegular = Array.Exists(samples, at => at.X < -third) && Array.Exists(samples, at => Math.Abs(at.X) <= third) && Array.Exists(samples, at => at.X > third);
        if (!isRegular) return means;

        var (mean, swing) = Line(samples, at => at.X, at => at.Stress.Y, length);
        double peak = mean + swing;
        return new(HighestAlong(samples, length, width), peak, means.Shear, peak > 0 ? (mean - swing) / peak : 1);
    }

    // The highest mean of a parabola over a length equal to the width: at either end, or about its vertex.
    private static double HighestAlong(StressSample[] samples, double length, double width)
    {
        Func<StressSample, double> x = at => at.X, square = at => at.X * at.X, stress = at => at.Stress.X;
        double xx = Covariance(samples, x, x), xs = Covariance(samples, x, square), ss = Covariance(samples, square, square);
        double byX = Covariance(samples, x, stress), bySquare = Covariance(samples, square, stress);
        double determinant = xx * ss - xs * xs;
        double curve = determinant > LeastIndependence * xx * ss ? (xx * bySquare - xs * byX) / determinant : 0;
        double slope = (byX - curve * xs) / xx;
        double middle = Mean(samples, stress) - slope * Mean(samples, x) - curve * Mean(samples, square);

        double stretch = Math.Min(width, length), reach = (length - stretch) / 2;
        double MeanAbout(double place) => middle + slope * place + curve * (place * place + stretch * stretch / 12);
        double vertex = curve < 0 ? Math.Clamp(-slope / (2 * curve), -reach, reach) : reach;
        return Math.Max(MeanAbout(vertex), Math.Max(MeanAbout(-reach), MeanAbout(reach)));
    }

    private static double Covariance(ReadOnlySpan<StressSample> samples, Func<StressSample, double> first, Func<StressSample, double> second)
    {
        double area = 0, firsts = 0, seconds = 0, products = 0;
        foreach (var sample in samples)
        {
            double a = first(sample), b = second(sample);
            area += sample.Area;
            firsts += sample.Area * a;
            seconds += sample.Area * b;
            products += sample.Area * a * b;
        }

        return (products - firsts * seconds / area) / area;
    }
}
