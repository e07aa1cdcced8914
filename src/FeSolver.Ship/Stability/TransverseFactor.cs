namespace FeSolver.Ship.Stability;

/// <summary>The buckling factor Ky of a panel under a stress across it that varies linearly along it: IACS UR S35, Sec 5 Table 3, case 2.</summary>
internal static class TransverseFactor
{
    /// <param name="ratio">The least over the greatest compression.</param>
    public static double Of(double aspect, double ratio)
    {
        if (ratio >= 0) return InCompression(aspect, ratio);
        double beta = (1 - ratio) / aspect;
        if (beta > 4.0 / 3)
        {
            double f5 = 9.0 / 16 * Math.Pow(1 + Math.Max(-1, ratio), 2);
            return 5.972 * beta * beta / (1 - f5 * (f5 / 1.81 + (1 + 3 * ratio) / 5.24));
        }

        var (f1, f2, f3) = Terms(aspect, ratio, beta);
        return 200 * Math.Pow(1 + beta * beta, 2) / ((1 - f3) * (100 + 2.4 * beta * beta + 6.9 * f1 + 23 * f2));
    }

    private static double InCompression(double aspect, double ratio)
    {
        double square = aspect * aspect;
        double f1 = aspect <= 6 ? (1 - ratio) * (aspect - 1) : Math.Min(14.5 - 0.35 / square, 0.6 * (1 - 6 * ratio / aspect) * (aspect + 14 / aspect));
        return 2 * Math.Pow(1 + 1 / square, 2) / (1 + ratio + (1 - ratio) * (2.4 / square + 6.9 * f1) / 100);
    }

    private static (double F1, double F2, double F3) Terms(double aspect, double ratio, double beta)
    {
        double omega = Math.Min(3, aspect);
        double f4 = Math.Pow(1.5 - Math.Min(1.5, aspect), 2);
        return beta switch
        {
            < 1.0 / 6 => (Math.Min(14.5 - 0.35 * beta * beta, 0.6 * (1 / beta + 14 * beta)), 0, 0),
            < 1.0 / 3 => (1 / beta - 1, 0, 0),
            < 2.0 / 3 => (1 / beta - Math.Pow(2 - omega * beta, 4) - 9 * (omega * beta - 1) * (2.0 / 3 - beta), 0, 0),
            < 1 when aspect > 1.5 => (2 * (1 / beta - 16 * Math.Pow(1 - omega / 3, 4)) * (1 / beta - 1), 3 * beta - 2, 0),
            < 1 => (2 * (1.5 / (1 - ratio) - 1) * (1 / beta - 1), ratio * (1 - 16 * f4 * f4) / (1 - aspect), 0),

            // The rule prints a minus for the last product, which gives a negative factor. The product meets the range below.
            _ => (0, 1 + 2.31 * (beta - 1) - 48 * (4.0 / 3 - beta) * f4 * f4, 3 * f4 * (beta - 1) * (f4 / 1.81 - (aspect - 1) / 1.31)),
        };
    }
}
