using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Elements.Shells;

/// <summary>The measures of strain that triangles and quadrilaterals share. Each is exactly zero in a rigid motion.</summary>
internal static class ShellStrains
{
    /// <summary>Six rows: the mean strains, and the mean curvatures times the thickness.</summary>
    public const int Mean = 0;

    /// <summary>The first of a row for each side: the transverse shear strain integrated along it.</summary>
    public const int Sides = 6;

    /// <summary>The first of a row for each corner: its rotation about the normal, less that of the membrane.</summary>
    public static int Drilling(int corners) => Sides + corners;

    /// <summary>Sanders' strains of a shell whose fibres fan out, so that stretching alone bends nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SetMean(in ShellFrame frame, StrainRows rows)
    {
        int count = frame.Points.Count;
        Span<(double X, double Y)> gradients = stackalloc (double, double)[4];
        Vec3 x = frame.X, y = frame.Y, fanX = default, fanY = default;
        for (int i = 0; i < count; i++)
        {
            var (dx, dy) = gradients[i] = frame.Gradient(i);
            rows.Move(Mean, i) = x * dx;
            rows.Move(Mean + 1, i) = y * dy;
            rows.Move(Mean + 2, i) = x * dy + y * dx;

            var fibre = frame.Fibres[i] * frame.CurvatureScale;
            Vec3 tiltX = fibre.Cross(x), tiltY = fibre.Cross(y);
            rows.Turn(Mean + 3, i) = tiltX * dx;
            rows.Turn(Mean + 4, i) = tiltY * dy;
            rows.Turn(Mean + 5, i) = tiltX * dy + tiltY * dx;
            fibre = (frame.Fibres[i] - frame.Fibres.A) * frame.CurvatureScale;
            fanX += fibre * dx;
            fanY += fibre * dy;
        }

        for (int i = 0; i < count; i++)
        {
            var (dx, dy) = gradients[i];
            var spin = (y * dx - x * dy) * 0.5;
            for (int corner = 0; corner < count; corner++) rows.Move(Drilling(count) + corner, i) = -spin;
            rows.Turn(Drilling(count) + i, i) = frame.Normal;
            if (fanX != default || fanY != default) SetFanning(frame, rows, i, dx, dy, spin, fanX, fanY);
        }
    }

    /// <summary>The tying strains of Dvorkin and Bathe's MITC4. Neighbours agree on them, so that nothing locks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SetSides(in ShellFrame frame, StrainRows rows)
    {
        for (int i = 0; i < frame.Points.Count; i++)
        {
            int j = frame.Points.Next(i);
            Vec3 side = frame.Points.Side(i), start = frame.Fibres[i] * 0.5, end = frame.Fibres[j] * 0.5;
            var across = Across(start + end, side);
            rows.Move(Sides + i, i) = -across;
            rows.Move(Sides + i, j) = across;
            rows.Turn(Sides + i, i) = start.Cross(side);
            rows.Turn(Sides + i, j) = end.Cross(side);
        }
    }

    /// <summary>Carries the rows from the reference surface to the nodes, on rigid arms along the fibres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Offset(in ShellFrame frame, StrainRows rows, int rowCount, double offset)
    {
        for (int i = 0; i < frame.Points.Count; i++)
        {
            var arm = frame.Fibres[i] * offset;
            for (int row = 0; row < rowCount; row++) rows.Turn(row, i) += arm.Cross(rows.Move(row, i));
        }
    }

    /// <summary>The part of a vector that is square to a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Across(Vec3 vector, Vec3 line) => vector - line * (vector.Dot(line) / line.Dot(line));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SetFanning(in ShellFrame frame, StrainRows rows, int corner, double dx, double dy, Vec3 spin, Vec3 fanX, Vec3 fanY)
    {
        double riseX = fanX.Dot(frame.Normal), riseY = fanY.Dot(frame.Normal);
        rows.Move(Mean + 3, corner) = spin * fanX.Dot(frame.Y) + frame.Normal * (riseX * dx);
        rows.Move(Mean + 4, corner) = spin * -fanY.Dot(frame.X) + frame.Normal * (riseY * dy);
        rows.Move(Mean + 5, corner) = spin * (fanY.Dot(frame.Y) - fanX.Dot(frame.X)) + frame.Normal * (riseX * dy + riseY * dx);
    }
}
