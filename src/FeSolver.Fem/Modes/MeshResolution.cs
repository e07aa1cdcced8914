using FeSolver.Fem.Elements.Beams;
using FeSolver.Fem.Elements.Shells;
using FeSolver.Fem.Modes.Matrices;
using FeSolver.Fem.Results;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Modes;

/// <summary>Whether a mesh is fine enough for the modes that were found on it.</summary>
internal static class MeshResolution
{
    /// <summary>With fewer shells than this along a half wave, a mode may be more than a tenth out.</summary>
    public const double LeastPerHalfWave = 3;

    /// <summary>One beam element is about 3 % too stable at this share of its own Euler load, and 20 % at the whole of it.</summary>
    public const double MostOfOwnEulerLoad = 0.5;

    /// <summary>
    /// The shells along a half wave of a mode, from how much its slope changes over their sides. It is a mean, in which the
    /// steepest waves count most. Infinite if the shells hold less than half of the strain energy.
    /// </summary>
    public static double ShellsPerHalfWave(FeModel model, Mode mode, EnergyShares strain)
    {
        if (mode.IsRigid || strain.Shares.Take(model.Shells.Length).Sum() < 0.5) return double.PositiveInfinity;

        // Along a sine wave of a radians to a side, the change of slope is 2 sin(a / 2) times the slope, both as root mean squares.
        double changes = 0, slopes = 0;
        for (int index = 0; index < model.Shells.Length; index++)
        {
            ref readonly var shell = ref model.Shells[index];
            var corners = Corners.Of(model, index);
            var area = corners.AreaVector;
            for (int side = 0; side < corners.Count; side++)
            {
                var axis = corners.Side(side).Unit.Cross(area);
                double start = mode.Rotation(shell[side]).Dot(axis), end = mode.Rotation(shell[corners.Next(side)]).Dot(axis);
                changes += (end - start) * (end - start);
                slopes += (start * start + end * end) / 2;
            }
        }

        return changes == 0 ? double.PositiveInfinity : Math.PI / (2 * Math.Asin(Math.Min(1, Math.Sqrt(changes / slopes) / 2)));
    }

    /// <summary>The free-standing beam whose compression, at a factor on a case, is nearest to the Euler load of that one element between pins.</summary>
    public static (int Beam, double Share) MostLoadedBeam(FeModel model, CaseResult prestress, double factor)
    {
        var platings = BeamPlating.AllOf(model);
        (int Beam, double Share) most = (-1, 0);
        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            var section = model.BeamSections[model.Beams[beam].Section];
            var at = section.PropertiesAt(0.5);
            double inertia = at.InertiaY > 0 && at.InertiaZ > 0 ? Math.Min(at.InertiaY, at.InertiaZ) : Math.Max(at.InertiaY, at.InertiaZ);
            if (section.IsRod || inertia == 0 || !platings[beam].IsFree) continue;
            double length = BeamGeometry.Of(model, beam).Length;
            double euler = Math.PI * Math.PI * section.Material.Young * inertia / (length * length);
            double compression = -factor * (prestress.BeamForces[beam].A.Axial + prestress.BeamForces[beam].B.Axial) / 2;
            if (compression / euler > most.Share) most = (beam, compression / euler);
        }

        return most;
    }

    /// <summary>
    /// The beam whose compression, at a factor on a case, is the largest share of the stress at which a wall of its section buckles as a plate.
    /// It is a rough screen, by the widest side of the outline and the walls' mean thickness.
    /// </summary>
    public static (int Beam, double Share) MostLoadedWall(FeModel model, CaseResult prestress, double factor)
    {
        double[] critical = Array.ConvertAll(model.BeamSections, WallBucklingStress);
        (int Beam, double Share) most = (-1, 0);
        for (int beam = 0; beam < model.Beams.Length; beam++)
        {
            int index = model.Beams[beam].Section;
            var (section, (a, b)) = (model.BeamSections[index], prestress.BeamForces[beam]);
            double compression = -factor * Math.Min(BeamStress.Of(section.PropertiesAt(0), a).Min, BeamStress.Of(section.PropertiesAt(1), b).Min);
            if (compression / critical[index] > most.Share) most = (beam, compression / critical[index]);
        }

        return most;
    }

    private static double WallBucklingStress(BeamSection section)
    {
        // The coefficients k of a long plate: clamped along one side and free along the other, and simply supported along both.
        const double Outstand = 1.28, Supported = 4;
        var outline = section.Properties.Outline;
        if (outline.Length == 0 || section.IsRod) return double.PositiveInfinity;
        double[] sides = [.. outline.SelectMany(Rings.Sides).Select(side => side.End - side.Start).Select(side => Math.Sqrt(side.Dot(side)))];
        double slimness = 2 * section.Properties.Area / sides.Sum() / sides.Max();
        var (young, _, poisson, _) = section.Material;
        bool isFlatBar = sides.Length == 4;
        return (isFlatBar ? Outstand : Supported) * Math.PI * Math.PI * young / (12 * (1 - poisson * poisson)) * slimness * slimness;
    }
}
