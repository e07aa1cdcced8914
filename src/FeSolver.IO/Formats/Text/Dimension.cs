namespace FeSolver.IO.Formats.Text;

/// <summary>A kind of quantity, with the size of each of its units in N, mm, MPa and tonne.</summary>
/// <param name="BareUnit">The size of a number written without a unit; null if it needs one.</param>
internal sealed record Dimension(string Name, double? BareUnit, params (string Unit, double Size)[] Units)
{
    private const double Gravity = Ship.Model.Acceleration.Gravity;

    public static Dimension Number { get; } = new("number", 1);

    public static Dimension Share { get; } = new("share", null, ("%", 0.01));

    public static Dimension Length { get; } = new("length", 1, ("mm", 1), ("cm", 10), ("m", 1000), ("in", 25.4), ("ft", 304.8));

    public static Dimension Stress { get; } = new(
        "stress or pressure", null, ("MPa", 1), ("kPa", 1e-3), ("Pa", 1e-6), ("GPa", 1e3), ("N/mm2", 1), ("kN/m2", 1e-3), ("N/m2", 1e-6),
        ("bar", 0.1), ("psi", 6.894757293168e-3), ("ksi", 6.894757293168));

    public static Dimension Force { get; } = new("force", null, ("kN", 1e3), ("N", 1), ("MN", 1e6), ("kgf", Gravity / 1e3), ("tf", Gravity));

    public static Dimension Moment { get; } = new("moment", null, ("kNm", 1e6), ("Nm", 1e3), ("Nmm", 1), ("MNm", 1e9));

    public static Dimension ForcePerLength { get; } = new("force per length", null, ("kN/m", 1), ("N/mm", 1), ("N/m", 1e-3));

    public static Dimension Mass { get; } = new("mass", null, ("kg", 1e-3), ("t", 1), ("tonne", 1), ("tonnes", 1));

    public static Dimension MassPerLength { get; } = new("mass per length", null, ("kg/m", 1e-6), ("t/m", 1e-3));

    public static Dimension MassPerArea { get; } = new("mass per area", null, ("kg/m2", 1e-9), ("t/m2", 1e-6));

    public static Dimension Density { get; } = new("density", null, ("kg/m3", 1e-12), ("t/m3", 1e-9), ("g/cm3", 1e-9), ("t/mm3", 1));

    public static Dimension Acceleration { get; } = new("acceleration", null, ("g", Gravity), ("m/s2", 1e3), ("mm/s2", 1));

    /// <summary>In knots, as the rules take it.</summary>
    public static Dimension Speed { get; } = new("speed", null, ("kn", 1), ("kt", 1), ("knots", 1), ("m/s", 3600.0 / 1852), ("km/h", 1 / 1.852));

    /// <summary>In Hz. A shaft's speed is one too.</summary>
    public static Dimension Frequency { get; } = new(
        "frequency", null, ("Hz", 1), ("rpm", 1.0 / 60), ("r/min", 1.0 / 60), ("rev/min", 1.0 / 60), ("cpm", 1.0 / 60), ("rps", 1), ("rad/s", 0.5 / Math.PI));

    /// <summary>In radians.</summary>
    public static Dimension Angle { get; } = new("angle", null, ("deg", Math.PI / 180), ("°", Math.PI / 180), ("rad", 1));

    /// <summary>The size of a unit however it is typed (m2, m^2, m²; kN m, kN.m), or null if it is not one of ours.</summary>
    public double? SizeOf(string unit)
    {
        string plain = string.Concat(unit.Where(letter => letter is not ('^' or '.' or '*' or '·') && !char.IsWhiteSpace(letter)))
            .Replace('²', '2').Replace('³', '3');
        foreach (var (name, size) in Units)
        {
            if (name.Equals(plain, StringComparison.OrdinalIgnoreCase)) return size;
        }

        return null;
    }
}
