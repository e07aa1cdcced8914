using static FeSolver.Ship.Rules.Confirmation;

namespace FeSolver.Ship.Rules.Rina;

/// <summary>RINA's design accelerations in a seaway, in g and without gravity. Positions are the model's, in mm.</summary>
internal sealed class RinaAccelerations(CoefficientStore store, Particulars vessel)
{
    private readonly Coefficient service = store.Factor("acceleration.vertical", 0.65, Thesis, "factor of aCG");
    private readonly Coefficient leastFactor = store.Term("acceleration.cf.least", 0.32, Thesis, "least CF");
    private readonly (Coefficient Slope, Coefficient Base) factor = store.Line("acceleration.cf", 0.6, 0.2, Thesis, "CF");
    private readonly Coefficient leastShare = store.Term("acceleration.kv.least", 0.8, Thesis, "least kv");
    private readonly Coefficient share = store.Term("acceleration.kv.slope", 2, Thesis, "kv over x/L");
    private readonly Coefficient transverse = store.Factor("acceleration.transverse", 2.5, Thesis, "factor of at");
    private readonly Coefficient roll = store.Term("acceleration.roll", 5, Thesis, "factor on r/L in at");
    private readonly Coefficient speed = store.Factor("acceleration.speed", 6, Thesis, "divisor of V/√L in at");
    private readonly string? lacksSpeed = vessel.Lacks("rule_length", "speed");
    private readonly string? lacksDepth = vessel.Lacks("rule_length", "speed", "depth");

    /// <summary>aCG.</summary>
    public RuleValue AtCentreOfGravity => lacksSpeed != null
        ? RuleValue.NotCovered(lacksSpeed)
        : service * Math.Max(leastFactor, factor.Base + factor.Slope / SpeedRatio) * SpeedRatio;

    private double SpeedRatio => vessel.Speed / Math.Sqrt(vessel.Length);

    /// <summary>kv.</summary>
    public double Distribution(double x) => Math.Max(leastShare, share * vessel.FromAft(x) / vessel.Length);

    /// <summary>av: a weight at x is multiplied by 1 + av.</summary>
    public RuleValue Vertical(double x) => AtCentreOfGravity.Times(Distribution(x));

    /// <summary>at.</summary>
    /// <param name="waveHeight">The permitted significant wave height.</param>
    public RuleValue Transverse(double z, double waveHeight)
    {
        if (lacksDepth != null) return RuleValue.NotCovered(lacksDepth);
        double radius = Math.Abs(vessel.AboveKeel(z) - vessel.Depth / 2), pace = 1 + SpeedRatio / speed;
        return transverse * waveHeight / 1000 / vessel.Length * (1 + roll * pace * pace * radius / vessel.Length);
    }

    /// <summary>Warnings about particulars that were assumed.</summary>
    public IEnumerable<string> Assumptions(bool isVertical) => vessel.Assumptions(usesX: isVertical, usesZ: !isVertical);
}
