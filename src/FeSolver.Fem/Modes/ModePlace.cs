namespace FeSolver.Fem.Modes;

/// <summary>A part of a model, by its section.</summary>
internal readonly record struct Part(int Id, string Name);

/// <summary>Where a mode is.</summary>
/// <param name="Moving">The part at its peak; of several there, the most strained. Null at a node without a shell or a beam.</param>
/// <param name="Strained">The part with most of its strain energy; null if that is in springs, or there is none.</param>
internal sealed record ModePlace(Part? Moving, Part? Strained, double StrainShare)
{
    public static ModePlace Of(FeModel model, Mode mode, EnergyShares strain)
    {
        int peak = mode.Peak.Node, firstBeam = model.ShellSections.Length;
        var shares = new double[firstBeam + model.BeamSections.Length];
        SortedSet<int> atPeak = [];
        for (int index = 0; index < model.Shells.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            shares[shell.Section] += strain.Shares[index];
            if (shell.A == peak || shell.B == peak || shell.C == peak || shell.D == peak) atPeak.Add(shell.Section);
        }

        for (int index = 0; index < model.Beams.Length; index++)
        {
            ref readonly var beam = ref model.Beams[index];
            shares[firstBeam + beam.Section] += strain.Shares[model.Shells.Length + index];
            if (beam.A == peak || beam.B == peak) atPeak.Add(firstBeam + beam.Section);
        }

        Part PartOf(int section) => section < firstBeam
            ? new(model.ShellSections[section].Id, model.ShellSections[section].Name)
            : new(model.BeamSections[section - firstBeam].Id, model.BeamSections[section - firstBeam].Name);

        Part? moving = atPeak.Count == 0 ? null : PartOf(atPeak.MaxBy(section => shares[section]));
        double most = shares.DefaultIfEmpty().Max(), inSprings = 1 - shares.Sum();
        return mode.IsRigid || most < inSprings ? new(moving, null, double.NaN) : new(moving, PartOf(Array.IndexOf(shares, most)), most);
    }
}
