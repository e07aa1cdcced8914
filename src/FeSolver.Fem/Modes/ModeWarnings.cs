using FeSolver.Fem.Results;
using FeSolver.Sparse.Eigen;
using static System.FormattableString;

namespace FeSolver.Fem.Modes;

/// <summary>Tells the user why a step has fewer modes than were asked for, and which of them not to trust. Each kind comes once.</summary>
internal sealed class ModeWarnings(FeModel model, ModeStep step, DiagnosticLog log)
{
    // The share of a mode's strain energy in the drilling ties past which it depends on their arbitrary stiffness.
    private const double MuchDrilling = 0.1;

    private const int RigidMotions = 6;

    private readonly string subject = step.Case is { } index ? ModelWords.Case(model.Cases[index]) : "the model";
    private bool saidCoarse, saidDrilling;

    private string Of => step.Case is null ? "" : $" of {subject}";

    public void Examine(int number, Mode mode, EnergyShares strain)
    {
        var peak = model.Nodes[mode.Peak.Node];
        if (!saidDrilling && !mode.IsRigid && strain.Drilling > MuchDrilling)
        {
            saidDrilling = true;
            log.Warn(step.Origin, Invariant($"mode {number}{Of}, at node {peak.Id}, turns a shell about its normal, where only a slight tie holds it, ")
                + "so it is unreliable; join the mass, link or spring there to several nodes");
        }

        if (saidCoarse || MeshResolution.ShellsPerHalfWave(model, mode, strain) is not (< MeshResolution.LeastPerHalfWave and var shells)) return;
        saidCoarse = true;
        log.Warn(step.Origin, Invariant($"mode {number}{Of}, at {peak.Position}, has only {shells:0.0} shells to a half wave, ")
            + "so it and those above it may be more than 10% out; use a finer mesh");
    }

    /// <param name="prestress">Null for vibration.</param>
    public void Conclude(ModeSet set, CaseResult? prestress)
    {
        if (Shortfall(set) is { } shortfall) log.Warn(step.Origin, shortfall);
        int rigid = set.Modes.Count(mode => mode.IsRigid);
        if (rigid > RigidMotions || (rigid > 0 && step.Restraints.Supports.Length > 0))
        {
            log.Warn(step.Origin, Invariant($"{Modes(rigid)} at a frequency of zero, and strain{(rigid == 1 ? "s" : "")} nothing; ")
                + "if that is not meant, look for a loose part, a hinge or a missing support");
        }

        double lowest = set.Modes.Length > 0 ? set.Modes[0].Value : set.CompleteBelow;
        if (prestress is not null && step.Range.From == 0 && double.IsFinite(lowest)) ExamineBeams(prestress, lowest);
    }

    // These name no case, so that a member that is the worst in several is warned of once.
    private void ExamineBeams(CaseResult prestress, double factor)
    {
        if (MeshResolution.MostLoadedBeam(model, prestress, factor) is (var longest, > MeshResolution.MostOfOwnEulerLoad))
        {
            log.Warn(model.Beams[longest].Origin, $"an element of {PartOf(longest)} is too long to show how it buckles between its ends, "
                + "so the lowest factor may be too high; divide the member into four elements or more");
        }

        if (MeshResolution.MostLoadedWall(model, prestress, factor) is (var thinnest, > 1))
        {
            log.Warn(model.BeamSections[model.Beams[thinnest].Section].Origin, $"a web or flange of {PartOf(thinnest)} may buckle below the lowest factor, "
                + "which beam elements cannot show; mesh the member as shells");
        }
    }

    private string PartOf(int beam) => ModelWords.Part(model.BeamSections[model.Beams[beam].Section].Name, model.BeamSections[model.Beams[beam].Section].Id);

    private static string Modes(int count) => count == 1 ? "1 mode is" : Invariant($"{count} modes are");

    private string? Shortfall(ModeSet set)
    {
        var (range, found) = (step.Range, set.Modes.Length);
        if (set.End == SearchEnd.NoConvergence)
            return Invariant($"the search did not converge for mode {found + 1}{Of}, so it and those above it are left out; ask for fewer");
        if (set.End == SearchEnd.Count && found == range.Count && !(double.IsFinite(range.UpTo) && found == ModeRange.MostModes)) return null;
        if (set.End == SearchEnd.Count)
            return Invariant($"{subject} has more modes in the range than the {ModeRange.MostModes} that can be found; narrow the range");
        if (double.IsFinite(range.UpTo)) return found > 0 ? null : Invariant($"{subject} has no mode from {range.From:G4} to {range.UpTo:G4}; widen the range");
        if (found >= range.Count) return null;
        if (step.Case is null) return Invariant($"the model has no more than {found} mode{(found == 1 ? "" : "s")}, since no more of its freedoms have mass");

        string reach = double.IsFinite(set.CompleteBelow) ? Invariant($" up to {set.CompleteBelow:G3} times its loads") : "";
        return found > 0 ? Invariant($"{subject} has no more than {found} buckling mode{(found == 1 ? "" : "s")}{reach}")
            : range.From > 0 ? Invariant($"{subject} has no buckling mode from {range.From:G4}{reach}")
            : $"nothing buckles under {subject}{reach}: it causes no compression, or too little to matter";
    }
}
