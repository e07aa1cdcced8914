using FeSolver.Fem.Modes;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Statics;
using FeSolver.Ship.Checks.Overall;
using FeSolver.Ship.Verdicts;
using FeSolver.Sparse.Eigen;
using static System.FormattableString;

namespace FeSolver.Ship.Vibration;

/// <param name="Note">How the bay moves, if not simply up and down.</param>
internal sealed record BayMode(double Frequency, string Note);

/// <summary>The modes that each bay takes part in.</summary>
/// <param name="Modes">For each bay, rising.</param>
/// <param name="CompleteBelow">No mode below this frequency is missing.</param>
/// <param name="Shortfall">Why the search may have ended too low.</param>
internal sealed record BayModes(BayMode[][] Modes, double CompleteBelow, string Shortfall)
{
    // The search goes this far past the highest limit, so that a row can say how much there is to spare.
    private const double Headroom = 1.15;

    // The most that the sag of panels lowers a frequency, unless they are soft enough to have a row of their own.
    private const double MostSag = 1.1;

    // So that a stiff deck is told its frequency too.
    private const int LeastModes = 12;

    /// <param name="highest">The highest frequency that the verdict turns on.</param>
    /// <exception cref="InputException">Nothing that can move has mass.</exception>
    /// <exception cref="UnsolvableException">Memory will not do, or nothing converges.</exception>
    public static BayModes Find(LocalPanels panels, IEnumerable<Mirrors> supports, DeckBay[] bays, double highest, int most, AnalysisOptions options)
    {
        var mass = new MassOptions(MassKind.Lumped);
        var moving = new MovingPart(panels.Model);
        var found = Array.ConvertAll(bays, _ => new List<BayMode>());
        var (completeBelow, shortfall) = (double.PositiveInfinity, "");
        foreach (var (antisymmetric, restraints) in supports.SelectMany(mirrors => mirrors.Choices(stopRigidMotions: false)))
        {
            string shape = antisymmetric.Length > 0 ? "antisymmetric" : "";
            using var analysis = new ModalAnalysis(panels.Model with { Cases = [] }, restraints, options, new());
            int below = analysis.CountVibration(mass, Headroom * highest, most);
            var modes = analysis.Vibration(mass, new(Math.Min(Math.Max(below + 1, LeastModes), most)));

            // A rigid motion is one that only a plane of symmetry held.
            foreach (var mode in modes.Modes.Where(mode => !mode.IsRigid))
            {
                double frequency = panels.FrequencyOf(mode);
                foreach (var (bay, movement) in moving.Of(mode, bays).Index())
                {
                    if (movement is { } peak) found[bay].Add(new(frequency, Notes.Join(shape, Direction(peak))));
                }
            }

            double complete = double.IsFinite(modes.CompleteBelow) ? modes.CompleteBelow / MostSag : Headroom * highest;
            if (complete < completeBelow) (completeBelow, shortfall) = (complete, ShortfallOf(modes, most));
        }

        return new(Array.ConvertAll(found, modes => modes.OrderBy(mode => mode.Frequency).ToArray()), completeBelow, shortfall);
    }

    private static string Direction(Vec3 peak) => Outlines.MainAxis(peak) switch { 0 => "along x", 1 => "along y", _ => "" };

    private static string ShortfallOf(ModeSet modes, int most) => modes.End == SearchEnd.Count
        ? Invariant($"the search stopped at {most} modes; raise 'most_modes', lower the highest band, or check a smaller block")
        : "the higher modes did not converge; look for stiffnesses that differ by many orders";
}
