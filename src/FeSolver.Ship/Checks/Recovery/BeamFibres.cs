using FeSolver.Fem.Sections;

namespace FeSolver.Ship.Checks.Recovery;

/// <summary>
/// Levels through a cross-section's depth, for von Mises stress with the shear that each level really has (Jourawski's
/// formula): none at the extreme fibre, where the normal stress peaks.
/// </summary>
internal sealed class BeamFibres
{
    private readonly SectionProperties section;
    private readonly Level[] levels;
    private readonly double area, moment;

    public BeamFibres(SectionProperties section)
    {
        this.section = section;
        double[] heights = [.. section.Outline.SelectMany(loop => loop).Select(point => point.Y).Distinct().OrderDescending()];
        var found = new List<Level>();
        double wall = 2 * section.Area / section.Outline.Sum(Perimeter);
        for (int slab = 1; slab < heights.Length; slab++)
        {
            const int Steps = 4;
            double top = heights[slab - 1], step = (top - heights[slab]) / Steps, inset = 1e-6 * step;

            // A round outline ends in a point, but the shear that passes on to its plating has at least a wall's width of weld.
            bool tapers = Math.Abs(Cut(top - step).Width - Cut(top - 3 * step).Width) > 1e-6 * wall;
            for (int i = 0; i <= Steps && step > 1e-6 * (heights[0] - heights[^1]); i++)
            {
                double y = top - i * step, middle = y + step / 2;
                double strip = i == 0 ? 0 : Cut(middle).Width * step;
                (area, moment) = (area + strip, moment + strip * (middle - section.Centroid.Y));
                var (width, least, most) = Cut(i == 0 ? y - inset : y + inset);
                if (tapers) width = Math.Max(width, wall);
                if (width > 0) found.Add(new(y - section.Centroid.Y, least - section.Centroid.Z, most - section.Centroid.Z, width, area, moment));
            }
        }

        levels = [.. found];
    }

    /// <param name="arm">From the plating that the beam bends with to its centroid, along y; zero if it stands alone.</param>
    public double VonMises(in SectionForces forces, in BeamStress stress, double arm)
    {
        if (levels.Length == 0 || section.InertiaZ <= 0) return stress.VonMises;
        var slope = section.StressSlope(forces.MomentY, forces.MomentZ);
        double mean = forces.Axial / section.Area, twist = Math.Abs(forces.Torque * section.StressPerTorque);
        double sideways = forces.ShearZ / (section.Area * (section.ShearFactorZ is > 0 and < 1 ? section.ShearFactorZ : 1));
        double flow = forces.ShearY / (section.InertiaZ + section.Area * arm * arm), worst = stress.MaxNormal * stress.MaxNormal;
        foreach (ref readonly var level in levels.AsSpan())
        {
            // The part beyond the level, on the side away from the plating.
            double beyond = arm >= 0 ? level.Moment + arm * level.Area : moment - level.Moment + arm * (area - level.Area);
            double along = flow * beyond / level.Width, shear = Math.Sqrt(along * along + sideways * sideways) + twist;
            double middle = mean + slope.Y * level.Y;
            double normal = Math.Max(Math.Abs(middle + slope.Z * level.Least), Math.Abs(middle + slope.Z * level.Most));
            worst = Math.Max(worst, normal * normal + 3 * shear * shear);
        }

        return Math.Sqrt(worst);
    }

    private static double Perimeter(SectionPoint[] loop) => loop.Zip([.. loop[1..], loop[0]], (a, b) => double.Hypot(b.Y - a.Y, b.Z - a.Z)).Sum();

    private (double Width, double Least, double Most) Cut(double y)
    {
        var crossings = new List<double>();
        foreach (var loop in section.Outline)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                SectionPoint a = loop[i], b = loop[(i + 1) % loop.Length];
                if (a.Y > y != b.Y > y) crossings.Add(a.Z + (b.Z - a.Z) * (y - a.Y) / (b.Y - a.Y));
            }
        }

        crossings.Sort();
        return crossings.Count == 0 ? default : (crossings.Select((z, i) => i % 2 == 0 ? -z : z).Sum(), crossings[0], crossings[^1]);
    }

    /// <summary>From the centroid; area and first moment are those of the part above.</summary>
    private readonly record struct Level(double Y, double Least, double Most, double Width, double Area, double Moment);
}
