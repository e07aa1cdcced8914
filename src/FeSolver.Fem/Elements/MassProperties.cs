using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;

namespace FeSolver.Fem.Elements;

/// <summary>A mass and its first moment about the origin, so that parts add up.</summary>
internal readonly record struct Lump(double Mass, Vec3 Moment)
{
    /// <summary>The centre of gravity; the origin if there is no mass.</summary>
    public Vec3 Centre => Mass == 0 ? default : Moment / Mass;

    public static Lump operator +(Lump a, Lump b) => new(a.Mass + b.Mass, a.Moment + b.Moment);

    public static Lump At(Vec3 centre, double mass) => new(mass, centre * mass);
}

/// <summary>The masses of a model, non-structural ones included, just as an acceleration loads them.</summary>
/// <param name="ShellSections">One for each of the model's shell sections.</param>
/// <param name="BeamSections">One for each of its beam sections.</param>
internal sealed record MassProperties(Lump[] ShellSections, Lump[] BeamSections, Lump PointMasses)
{
    public Lump Total => ShellSections.Concat(BeamSections).Aggregate(PointMasses, (sum, part) => sum + part);

    public static MassProperties Of(FeModel model)
    {
        Lump[] shells = new Lump[model.ShellSections.Length], beams = new Lump[model.BeamSections.Length];
        Lump points = default;
        for (int i = 0; i < model.Shells.Length; i++) shells[model.Shells[i].Section] += OfShell(model, i);
        for (int i = 0; i < model.Beams.Length; i++) beams[model.Beams[i].Section] += OfBeam(model, i);
        foreach (var mass in model.Masses) points += Lump.At(model.Nodes[mass.Node].Position + mass.Offset, mass.Mass);
        foreach (var mass in MassElement.AllOf(model)) points += mass.MeanLump(model);
        return new(shells, beams, points);
    }

    public static Lump OfShell(FeModel model, int shell)
    {
        Span<double> masses = stackalloc double[4];
        var arm = ShellGeometry.CornerMasses(model, shell, masses);
        ref readonly var element = ref model.Shells[shell];
        Lump sum = default;
        for (int i = 0; i < element.CornerCount; i++) sum += Lump.At(model.Nodes[element[i]].Position + arm, masses[i]);
        return sum;
    }

    public static Lump OfBeam(FeModel model, int beam)
    {
        var geometry = BeamGeometry.Of(model, beam);
        var section = model.BeamSections[model.Beams[beam].Section];
        Lump sum = default;
        foreach (var (start, end) in section.Stretches())
        {
            // A linear spread of mass is two triangles, each with its centre a third of the way along.
            double span = end.Position - start.Position, half = geometry.Length * span / 2;
            sum += Lump.At(geometry.At(start.Position + span / 3) + geometry.Arm(start.Properties.Centroid), half * section.MassPerLength(start.Properties));
            sum += Lump.At(geometry.At(end.Position - span / 3) + geometry.Arm(end.Properties.Centroid), half * section.MassPerLength(end.Properties));
        }

        return sum;
    }
}
