using FeSolver.Fem.Sections;
using static System.FormattableString;

namespace FeSolver.Fem.Elements.Beams;

/// <summary>Refuses beams and beam sections that have no sound stiffness.</summary>
internal static class BeamValidation
{
    // The sine below which an orientation vector lies along its beam.
    private const double Parallel = 1e-6;

    public static void Run(FeModel model, DiagnosticLog log)
    {
        var used = new bool[model.BeamSections.Length];
        foreach (ref readonly var beam in model.Beams.AsSpan())
        {
            used[beam.Section] = true;
            if (Fault(model, beam) is { } fault) log.Error(beam.Origin, Invariant($"beam element {beam.Id} {fault}"));
        }

        foreach (var section in model.BeamSections.Where((_, index) => used[index]))
        {
            if (Fault(section) is { } fault) log.Error(section.Origin, Invariant($"beam property {section.Id} {fault}"));
        }
    }

    private static string? Fault(FeModel model, in Beam beam)
    {
        Node a = model.Nodes[beam.A], b = model.Nodes[beam.B];
        var along = b.Position - a.Position + (beam.OffsetB - beam.OffsetA);
        double length = along.Length;
        if (!double.IsFinite(length + beam.OffsetA.Length)) return "has an end or an offset that is not a number, or is out of range; correct it";
        if (length <= 1e-12 * (a.Position.Length + beam.OffsetA.Length))
            return Invariant($"has no length: its ends at nodes {a.Id} and {b.Id} coincide; move a node or remove the element");
        return model.BeamSections[beam.Section].IsRod || along.Cross(beam.Orientation).Length > Parallel * length * beam.Orientation.Length
            ? null
            : "has an orientation vector that is zero or lies along the beam; give one that points across it";
    }

    private static string? Fault(BeamSection section)
    {
        var (young, shear, _, density) = section.Material;
        if (!(young >= 0 && shear >= 0 && double.IsFinite(young + shear + density))) return "has a modulus that is negative or not a number; correct its material";
        double position = 0;
        bool stiff = false;
        foreach (var (share, at) in section.Taper.Prepend(new(0, section.Properties)))
        {
            if (!(share >= position && share <= 1)) return "has stations that are out of order; list them from end A to end B";
            position = share;
            double[] constants = [at.Area, at.InertiaY, at.InertiaZ, at.Torsion, at.ShearFactorY, at.ShearFactorZ];
            if (!constants.All(value => value >= 0) || !double.IsFinite(constants.Sum() + at.InertiaYZ + at.AddedMass + at.Centroid.Y + at.Centroid.Z))
                return "has an area, an inertia, a torsion constant or a shear factor that is negative or not a number; correct it";
            if (at.InertiaYZ != 0 && at.InertiaYZ * at.InertiaYZ >= at.InertiaY * at.InertiaZ)
                return "has a product of inertia that no section can have; its square must be less than I1 times I2";
            stiff |= young * (at.Area + at.InertiaY + at.InertiaZ) + shear * at.Torsion > 0;
        }

        return stiff ? null : "has no stiffness; give it an area or an inertia, and its material a modulus";
    }
}
