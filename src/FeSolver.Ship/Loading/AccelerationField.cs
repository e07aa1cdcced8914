using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Ship.Rules;
using FeSolver.Ship.Rules.Catalogue;

namespace FeSolver.Ship.Loading;

/// <summary>The force on a unit mass anywhere in the ship, in one load case.</summary>
/// <param name="Varying">The parts that change from place to place.</param>
internal sealed record AccelerationField(Vec3 Uniform, Func<Vec3, Vec3>[] Varying, bool IsGiven)
{
    public static AccelerationField Of(DesignCase design, IReadOnlyList<IRuleSet> rules, Vessel vessel, DiagnosticLog log)
    {
        var down = -Vec3.UnitZ * Acceleration.Gravity;
        Vec3 uniform = default;
        List<Func<Vec3, Vec3>> varying = [];
        foreach (var load in design.Loads)
        {
            double Known(RuleValue value) =>
                value.IsKnown ? value.Value : throw new InputException(load.Origin, $"RINA's acceleration cannot be found for '{design.Name}': {value.Note}");
            if (load is Acceleration given) uniform += given.Value;
            if (load is not (SeaVertical or SeaTransverse)) continue;
            var rina = RuleSets.Accelerations(rules, vessel);
            foreach (string assumption in rina.Assumptions(isVertical: load is SeaVertical)) log.Warn(load.Origin, assumption);
            if (load is SeaTransverse sideways)
            {
                varying.Add(at => sideways.Towards * (Acceleration.Gravity * Known(rina.Transverse(at.Z, sideways.WaveHeight))));
            }
            else
            {
                uniform += down;
                varying.Add(at => down * Known(rina.Vertical(at.X)));
            }
        }

        return new(uniform, [.. varying], varying.Count > 0 || design.Loads.Any(load => load is Acceleration));
    }

    public Vec3 At(Vec3 point) => Uniform + VaryingAt(point);

    /// <summary>Loads the structure's own mass.</summary>
    public void LoadStructure(FeModel model, double factor, LoadSum sum)
    {
        sum.Acceleration += Uniform * factor;
        if (Varying.Length == 0) return;
        var masses = new double[model.Nodes.Length];
        Span<double> corners = stackalloc double[4];
        for (int shell = 0; shell < model.Shells.Length; shell++)
        {
            ShellGeometry.CornerMasses(model, shell, corners);
            for (int corner = 0; corner < model.Shells[shell].CornerCount; corner++) masses[model.Shells[shell][corner]] += corners[corner];
        }

        for (int node = 0; node < masses.Length; node++) sum.Add(node, VaryingAt(model.Nodes[node].Position) * (factor * masses[node]));
        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            var (lump, axis) = (MassProperties.OfBeam(model, beam), BeamGeometry.Of(model, beam));
            var force = VaryingAt(lump.Centre) * (factor * lump.Mass / axis.Length);
            var moment = (lump.Centre - axis.At(0.5)).Cross(force);
            sum.BeamLoads.Add(new BeamLoad(beam, 0, 1, force, force));
            if (moment.Length > 1e-6 * force.Length) sum.BeamLoads.Add(new BeamLoad(beam, 0, 1, moment, moment, IsMoment: true));
        }
    }

    private Vec3 VaryingAt(Vec3 point)
    {
        Vec3 sum = default;
        foreach (var part in Varying) sum += part(point);
        return sum;
    }
}
