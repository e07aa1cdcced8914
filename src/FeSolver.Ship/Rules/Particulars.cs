namespace FeSolver.Ship.Rules;

/// <summary>A vessel in metres and knots, as the rules' formulas take it. What was not given is NaN.</summary>
internal sealed class Particulars(Vessel vessel)
{
    public double Length { get; } = (vessel.RuleLength ?? vessel.WaterlineLength ?? double.NaN) / 1000;

    public double WaterlineLength { get; } = (vessel.WaterlineLength ?? double.NaN) / 1000;

    public double Depth { get; } = (vessel.Depth ?? double.NaN) / 1000;

    public double Draught { get; } = (vessel.Draught ?? double.NaN) / 1000;

    public double Speed { get; } = vessel.SpeedKnots ?? double.NaN;

    public string? ServiceGroup => vessel.ServiceGroup;

    public double FromAft(double x) => (x - (vessel.AftPerpendicular ?? 0)) / 1000;

    public double AboveKeel(double z) => (z - (vessel.Baseline ?? 0)) / 1000;

    /// <summary>0 at the aft perpendicular and 1 at the stem.</summary>
    public double ShareOfLength(Vec3 at) => FromAft(at.X) / Length;

    public bool IsInForwardQuarter(Vec3 at) => ShareOfLength(at) > 0.75;

    /// <summary>Why a formula that needs these keys of <c>vessel</c> cannot be worked; null if all were given.</summary>
    public string? Lacks(params string[] keys)
    {
        string[] missing = Array.FindAll(keys, key => key switch
        {
            "rule_length" => double.IsNaN(Length),
            "waterline_length" => double.IsNaN(WaterlineLength),
            "depth" => double.IsNaN(Depth),
            "draught" => double.IsNaN(Draught),
            "speed" => double.IsNaN(Speed),
            _ => ServiceGroup == null,
        });
        return missing.Length == 0 ? null : $"the rule needs the vessel's {string.Join(", ", missing)}; give {(missing.Length == 1 ? "it" : "them")} under 'vessel'";
    }

    public IEnumerable<string> Assumptions(bool usesX, bool usesZ)
    {
        if (vessel.RuleLength == null && vessel.WaterlineLength != null)
            yield return "the vessel has no 'rule_length', so its waterline length stands for it; give it if they differ";
        if (usesX && vessel.AftPerpendicular == null)
            yield return "a rule depends on the position along the ship, and the aft perpendicular is taken at x = 0; give 'aft_perpendicular' under 'vessel'";
        if (usesZ && vessel.Baseline == null)
            yield return "a rule depends on the height in the ship, and the keel is taken at z = 0; give 'baseline' under 'vessel'";
    }
}
