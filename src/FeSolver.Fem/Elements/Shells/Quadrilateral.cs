using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>
/// What a four-node shell adds to its mean strains: Pian and Sumihara's two linear stress modes, for the membrane and for
/// bending, in closed form (the mixed shell of Gruttmann and Wagner), and MITC4's field of transverse shear, whose
/// mean is softened by MacNeal's residual bending flexibility.
/// </summary>
internal readonly struct Quadrilateral
{
    /// <summary>Four rows: in-plane bending along xi and eta, then the change of curvature across each.</summary>
    public const int Linear = 14;

    // The stiffness against a change of shear across a width b is held below this many times D / b^2. A thin plate then
    // keeps a sound pivot ratio, and a strip of any proportions twists at most 1.5% too freely.
    private const double ShearCeiling = 300;

    // The whole residual flexibility is exact for a strip, but too soft where a plate spans both ways or is curved.
    private const double ResidualShare = 0.75;

    private readonly Vec3 alongXi, alongEta;
    private readonly double xiX, xiY, etaX, etaY, taperXi, taperEta, warp;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Quadrilateral(in ShellFrame frame)
    {
        (alongXi, alongEta, var twist) = frame.Points.Tangents;
        (xiX, xiY, etaX, etaY) = (alongXi.Dot(frame.X), alongXi.Dot(frame.Y), alongEta.Dot(frame.X), alongEta.Dot(frame.Y));

        // twist = taperXi alongXi + taperEta alongEta + warp normal
        double twistX = twist.Dot(frame.X), twistY = twist.Dot(frame.Y), inverse = 4 / frame.Area;
        taperXi = (twistX * etaY - twistY * etaX) * inverse;
        taperEta = (xiX * twistY - xiY * twistX) * inverse;
        warp = twist.Dot(frame.Normal);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetLinearRows(in ShellFrame frame, StrainRows rows)
    {
        Vec3 fan = default;
        for (int i = 1; i < 4; i++) fan += (frame.Fibres[i] - frame.Fibres.A) * (Hourglass(i) * frame.CurvatureScale);
        SetLinearRows(frame, rows, Linear, alongXi, Corners.Xi, fan);
        SetLinearRows(frame, rows, Linear + 1, alongEta, Corners.Eta, fan);
    }

    /// <summary>The 4 x 4 stiffness of the linear rows: the inverse of the stress modes' complementary energy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LinearStiffness(in ShellFrame frame, SectionStiffness section, Span<double> stiffness)
    {
        ReadOnlySpan<double> modes = [xiX * xiX, xiY * xiY, xiX * xiY, etaX * etaX, etaY * etaY, etaX * etaY];
        ReadOnlySpan<double> overlap = [3 - taperXi * taperXi, -taperXi * taperEta, 3 - taperEta * taperEta];
        double scale = 1 / (frame.Area * frame.Thickness);
        for (int a = 0; a < 4; a++)
        {
            var p = modes.Slice(3 * (a & 1), 3);
            for (int b = a; b < 4; b++)
            {
                var q = modes.Slice(3 * (b & 1), 3);
                var c = section.Compliance.AsSpan(18 * (a >> 1) + 3 * (b >> 1), 15);
                double energy = p[0] * (c[0] * q[0] + c[1] * q[1] + c[2] * q[2])
                    + p[1] * (c[6] * q[0] + c[7] * q[1] + c[8] * q[2])
                    + p[2] * (c[12] * q[0] + c[13] * q[1] + c[14] * q[2]);
                stiffness[4 * a + b] = stiffness[4 * b + a] = energy * overlap[(a & 1) + (b & 1)] * scale;
            }
        }

        SmallMatrix.Invert(stiffness, 4);
    }

    /// <summary>The membrane force at a point: the mean, and the two linear modes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlaneStress MembraneAt(double xi, double eta, in ShellPrestress prestress, double area)
    {
        double first = prestress.BendingAlongXi * (3 * eta - taperXi) / area;
        double second = prestress.BendingAlongEta * (3 * xi - taperEta) / area;
        return prestress.Mean.Membrane
            + new PlaneStress(xiX * xiX, xiY * xiY, xiX * xiY) * first
            + new PlaneStress(etaX * etaX, etaY * etaY, etaX * etaY) * second;
    }

    /// <summary>Writes the gradient of each corner's shape function at a point, and returns the Jacobian there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Gradients(double xi, double eta, Span<(double X, double Y)> gradients)
    {
        double twistX = taperXi * xiX + taperEta * etaX, twistY = taperXi * xiY + taperEta * etaY;
        double ax = xiX + eta * twistX, ay = xiY + eta * twistY, bx = etaX + xi * twistX, by = etaY + xi * twistY;
        double jacobian = ax * by - ay * bx;
        for (int i = 0; i < 4; i++)
        {
            double byXi = Corners.Xi[i] * (1 + eta * Corners.Eta[i]) / (4 * jacobian);
            double byEta = Corners.Eta[i] * (1 + xi * Corners.Xi[i]) / (4 * jacobian);
            gradients[i] = (byXi * by - byEta * ay, byEta * ax - byXi * bx);
        }

        return jacobian;
    }

    /// <summary>The 4 x 4 stiffness of the side rows, and the mean shear force (x, then y) that each side gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SideStiffness(in ShellFrame frame, SectionStiffness section, Span<double> stiffness, Span<double> forces)
    {
        // Each side's mean shear strain.
        double perArea = 1 / frame.Area;
        ReadOnlySpan<double> meanX = [etaY * perArea, -xiY * perArea, -etaY * perArea, xiY * perArea];
        ReadOnlySpan<double> meanY = [-etaX * perArea, xiX * perArea, etaX * perArea, -xiX * perArea];
        var varying = VaryingShear(frame, section);
        var residual = section.ResidualBending(2 * xiX, 2 * xiY, frame.Thickness) + section.ResidualBending(2 * etaX, 2 * etaY, frame.Thickness);
        var mean = (section.ShearFlexibility * (1 / frame.Thickness) + residual * ResidualShare).Inverse();
        for (int a = 0; a < 4; a++)
        {
            (forces[a], forces[4 + a]) = mean.Times(meanX[a], meanY[a]);
            for (int b = 0; b < 4; b++) stiffness[4 * a + b] = frame.Area * (forces[a] * meanX[b] + forces[4 + a] * meanY[b]);
        }

        double twistX = taperXi * xiX + taperEta * etaX, twistY = taperXi * xiY + taperEta * etaY;
        Span<double> x = stackalloc double[4], y = stackalloc double[4];
        for (int point = 0; point < 4; point++)
        {
            double xi = Corners.Gauss * Corners.Xi[point], eta = Corners.Gauss * Corners.Eta[point];
            double ax = xiX + eta * twistX, ay = xiY + eta * twistY, bx = etaX + xi * twistX, by = etaY + xi * twistY;
            double jacobian = ax * by - ay * bx, scale = 0.25 / jacobian;

            // Each side's shear strain at this point, less its mean.
            (x[0], x[1], x[2], x[3]) = ((1 - eta) * by, -(1 + xi) * ay, -(1 + eta) * by, (1 - xi) * ay);
            (y[0], y[1], y[2], y[3]) = ((eta - 1) * bx, (1 + xi) * ax, (1 + eta) * bx, (xi - 1) * ax);
            for (int a = 0; a < 4; a++) (x[a], y[a]) = (x[a] * scale - meanX[a], y[a] * scale - meanY[a]);
            for (int a = 0; a < 4; a++)
            {
                var (forceX, forceY) = varying.Times(x[a] * jacobian, y[a] * jacobian);
                for (int b = 0; b < 4; b++) stiffness[4 * a + b] += forceX * x[b] + forceY * y[b];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ShearMatrix VaryingShear(in ShellFrame frame, SectionStiffness section)
    {
        double t = frame.Thickness, least = frame.Area * frame.Area / (4 * ShearCeiling * section.Bending * t * t);
        var own = section.ShearFlexibility;
        ShearMatrix Lack(double x, double y)
        {
            var (ownX, ownY) = own.Times(x, y);
            double square = x * x + y * y;
            return new ShearMatrix(x * x, x * y, y * y) * (Math.Max(0, least - ownX * x - ownY * y) / (square * square));
        }

        return (own + Lack(xiX, xiY) + Lack(etaX, etaY)).Inverse() * t;
    }

    // The second term of each row takes out what a rigid rotation gives the first on a warped or curved element.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetLinearRows(in ShellFrame frame, StrainRows rows, int row, Vec3 tangent, ReadOnlySpan<double> signs, Vec3 fan)
    {
        var across = ShellStrains.Across(fan, tangent);
        for (int i = 0; i < 4; i++)
        {
            double hourglass = Hourglass(i), slope = signs[i] / 4;
            rows.Move(row, i) = tangent * hourglass + frame.Normal * (warp * slope);
            rows.Turn(row + 2, i) = frame.Fibres[i].Cross(tangent) * (hourglass * frame.CurvatureScale);
            rows.Move(row + 2, i) = across * slope;
        }
    }

    /// <summary>A corner's weight in the part of a field that is not linear in the plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Hourglass(int corner) =>
        (Corners.Xi[corner] * (Corners.Eta[corner] - taperXi) - taperEta * Corners.Eta[corner]) / 4;
}
