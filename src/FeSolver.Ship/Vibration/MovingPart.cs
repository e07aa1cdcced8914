using FeSolver.Fem.Elements;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes;

namespace FeSolver.Ship.Vibration;

/// <summary>
/// Tells which bays a mode is a mode of. It goes by kinetic energy, so a light part that moves far, such as a mast or a flange,
/// neither hides a deck that moves with it nor lends its mode to one that does not.
/// </summary>
internal sealed class MovingPart
{
    // The body of a mode is what moves furthest and holds this share of its kinetic energy.
    private const double BodyShare = 0.8;

    // A bay takes part if it moves this share as far as the stillest point of the body. In a plate's first mode that is a quarter of the peak.
    private const double LeastMovement = 0.5;

    private readonly double[] masses;

    public MovingPart(FeModel model)
    {
        masses = new double[model.Nodes.Length];
        Span<double> corners = stackalloc double[4];
        foreach (var (index, shell) in model.Shells.Index())
        {
            ShellGeometry.CornerMasses(model, index, corners);
            for (int corner = 0; corner < shell.CornerCount; corner++) masses[shell[corner]] += corners[corner];
        }

        foreach (var (index, beam) in model.Beams.Index())
        {
            double half = MassProperties.OfBeam(model, index).Mass / 2;
            masses[beam.A] += half;
            masses[beam.B] += half;
        }

        foreach (var mass in model.Masses) masses[mass.Node] += mass.Mass;

        // The diagonal of a 6 x 6 matrix is at every seventh entry.
        foreach (var mass in model.NodeMasses) masses[mass.Node] += Math.Max(mass.Matrix[0], Math.Max(mass.Matrix[7], mass.Matrix[14]));
        foreach (var mass in model.ScalarMasses.Where(mass => mass.FreedomA < 3)) masses[mass.NodeA] += mass.Mass;
    }

    /// <summary>For each bay, its largest movement if it takes part in the mode, and otherwise null.</summary>
    public Vec3?[] Of(Mode mode, DeckBay[] bays)
    {
        double[] movements = [.. Enumerable.Range(0, masses.Length).Select(node => mode.Translation(node).Length)];
        double least = LeastMovement * StillestOfBody(mode, movements);
        return Array.ConvertAll(bays, bay =>
        {
            int peak = bay.Nodes.MaxBy(node => movements[node]);
            return movements[peak] >= least ? mode.Translation(peak) : (Vec3?)null;
        });
    }

    /// <summary>Infinite for a mode whose body only turns, as a stiffener does when it trips.</summary>
    private double StillestOfBody(Mode mode, double[] movements)
    {
        double energy = 0;
        foreach (int node in Enumerable.Range(0, masses.Length).OrderBy(node => movements[node]))
        {
            energy += masses[node] * movements[node] * movements[node];
            if (energy > (1 - BodyShare) * mode.ModalMass) return movements[node];
        }

        return double.PositiveInfinity;
    }
}
