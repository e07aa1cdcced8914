using FeSolver.Ship.Rules;
using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Studies.Midship;

/// <summary>The design moments and pressures of <see cref="Dnv2013"/>. Inside, lengths are in m, as the rule has them.</summary>
internal sealed class DnvLoads
{
    private const double Gravity = Ship.Model.Acceleration.Gravity / 1000, SeaWater = 1.025, RoundedHead = 10;

    private readonly CargoShip ship;
    private readonly double length, breadth, depth, draught, service, wavePressure;
    private readonly Coefficient overpressure, overflow, breadthPressure, leastDeck, leastSide, leastSideSlope, ballastDraught;

    public DnvLoads(CargoShip ship, CoefficientStore store)
    {
        (this.ship, length, breadth, depth, draught) = (ship, ship.Length / 1000, ship.Breadth / 1000, ship.Depth / 1000, ship.Draught / 1000);
        service = 1 - store.Term("service.reduction", ship.Restriction / 10.0, Thesis, "share taken off wave loads for the service restriction").Value;
        double wave = store.Factor("wave.coefficient", WaveCoefficient(length), Thesis, "wave coefficient Cw of this length");
        double speed = ship.Speed / Math.Sqrt(length), common = 3 * wave / length + Math.Min(0.2, Math.Sqrt(length) / 50) * Math.Max(0.8, speed);
        Acceleration = store.Factor("acceleration", 0.7 * Gravity * common / ship.Block, Thesis, "vertical acceleration av of this ship", "m/s2");
        wavePressure = (2 * wave + Math.Min(draught, Math.Min(0.8 * wave, depth - draught))) * (speed > 1.5 ? 0.8 + 0.15 * speed : 1);

        double size = wave * length * length * breadth, block = Math.Max(ship.Block, Dnv2013.LeastBlock);
        WaveTerm = size * (block + 0.7);
        double stillSagging = store.Factor("moment.still.sagging", 0.065, Thesis, "factor in the still-water sagging moment") * size * (ship.Block + 0.7)
            * store.Factor("moment.margin.sagging", 1.2, Thesis, "the thesis's own margin on the still-water sagging moment");
        double stillHogging = (store.Factor("moment.still.hogging", 0.1225, Thesis, "factor in the still-water hogging moment") - 0.015 * ship.Block) * size
            * store.Factor("moment.margin.hogging", 1, Thesis, "margin on the still-water hogging moment");
        Sagging = 1e6 * (stillSagging + service * store.Factor("moment.wave.sagging", 0.11, Thesis, "factor in the wave sagging moment") * WaveTerm);
        Hogging = 1e6 * (stillHogging + service * store.Factor("moment.wave.hogging", 0.19, Thesis, "factor in the wave hogging moment") * size * block);

        breadthPressure = store.Term("pressure.breadth", 135, Thesis, "factor on y / (B + 75) in the wave pressure");
        overpressure = store.Term("pressure.overpressure", 25, Thesis, "overpressure in a tank", "kPa");
        overflow = store.Term("pressure.overflow", 0.67, Thesis, "share of the head to the air pipe's top that counts");
        leastDeck = store.Term("pressure.least.deck", 5, Thesis, "least pressure on the strength deck", "kPa");
        (leastSideSlope, leastSide) = store.Line("pressure.least.side", 0.025, 6.25, Thesis, "least pressure on the side above the waterline", "kPa");
        ballastDraught = store.Term("pressure.least-draught", 0.35, Thesis, "share of the draught whose head relieves an inner side");
    }

    /// <summary>In m/s2.</summary>
    public double Acceleration { get; }

    /// <summary>Cw L^2 B (CB + 0.7), with lengths in m.</summary>
    public double WaveTerm { get; }

    /// <summary>Still-water and wave moments together, in Nmm.</summary>
    public double Sagging { get; }

    public double Hogging { get; }

    /// <summary>In kN/m2, at the panel's lowest and innermost point.</summary>
    /// <param name="tankTop">In mm.</param>
    public double Pressure(SectionPanel panel, double tankTop)
    {
        var point = (panel.IsLevel ? panel.Ends.MinBy(end => end.X) : panel.Ends.MinBy(end => end.Y)) * 1e-3;
        double z = point.Y, head = Math.Abs(draught - z), toPipe = depth + ship.AirPipe / 1000 - z, toTop = Math.Max(0, tankTop / 1000 - z);
        double dynamic = wavePressure + breadthPressure * Math.Max(point.X, breadth / 4) / (breadth + 75) - 1.2 * Math.Max(0, draught - z);
        double Filled(double weight) => Math.Max(overflow * (weight * toPipe + overpressure), weight * toTop + overpressure);

        double tank = Math.Max(SeaWater * (Gravity + Acceleration / 2) * toTop, Filled(SeaWater * Gravity));
        return panel.Type switch
        {
            _ when panel.IsShell && z < draught => RoundedHead * head + service * dynamic,
            _ when panel.IsShell => Math.Max(service * (dynamic - 4.4 * head), leastSide + leastSideSlope * Math.Min(length, 300)),
            PanelType.CargoBottom => 1e6 * ship.CargoLoad * (Gravity + Acceleration / 2),
            PanelType.InnerBottom => Math.Max((RoundedHead + Acceleration / 2) * toTop, Filled(RoundedHead)),
            PanelType.Girder => Math.Max(overflow * (RoundedHead * toPipe + overpressure), SeaWater * Gravity * toTop + overpressure),
            PanelType.InnerSide => Math.Max(0, tank - RoundedHead * Math.Max(0, ballastDraught * draught - z)),
            PanelType.StrengthDeck => Math.Max(0.8 * service * (dynamic - 4.4 * (depth - draught)), leastDeck),
            _ => tank,
        };
    }

    private static double WaveCoefficient(double length) => length switch
    {
        <= 100 => 0.0792 * length,
        < 300 => 10.75 - Math.Pow((300 - length) / 100, 1.5),
        <= 350 => 10.75,
        _ => 10.75 - Math.Pow((length - 350) / 150, 1.5),
    };
}
