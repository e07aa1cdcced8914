using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>
/// The transverse shear of a three-node shell: MITC3, stabilised after Lyly, Stenberg and Vihinen by the flexibility
/// in bending that a constant curvature leaves out. Its sides match the quadrilateral's, so mixed meshes pass the patch test.
/// </summary>
internal static class Triangle
{
    // A strip of right triangles with legs L sums to 2 L^2 along it, and lacks the flexibility L^2 / (12 D) of a beam.
    private const double ResidualBending = 1.0 / 24;

    /// <summary>The 3 x 3 stiffness of the side rows, and the mean shear force (x, then y from index 4) that each side gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SideStiffness(in ShellFrame frame, SectionStiffness section, Span<double> stiffness, Span<double> forces)
    {
        Span<double> x = stackalloc double[3], y = stackalloc double[3];
        ShearMatrix spread = default;
        for (int i = 0; i < 3; i++)
        {
            var side = frame.Points.Side(i);
            double dx = side.Dot(frame.X), dy = side.Dot(frame.Y);
            spread += new ShearMatrix(dx * dx, dx * dy, dy * dy);
            var (start, end) = (frame.Gradient(i), frame.Gradient(frame.Points.Next(i)));
            (x[i], y[i]) = ((end.X - start.X) / 3, (end.Y - start.Y) / 3);
        }

        double t = frame.Thickness;
        var flexibility = section.ShearFlexibility * (1 / t) + spread * (ResidualBending / (section.Bending * t * t * t));
        var shear = flexibility.Inverse();

        // The three sides sum to the circulation of the shear field, which the mean shear does not see.
        double circulation = (spread.XX + spread.YY) / (72 * frame.Area * (flexibility.XX + flexibility.YY));
        for (int a = 0; a < 3; a++)
        {
            forces[a] = shear.XX * x[a] + shear.XY * y[a];
            forces[4 + a] = shear.XY * x[a] + shear.YY * y[a];
            for (int b = 0; b < 3; b++) stiffness[3 * a + b] = frame.Area * (forces[a] * x[b] + forces[4 + a] * y[b]) + circulation;
        }
    }
}
