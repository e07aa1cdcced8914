using System.Runtime.CompilerServices;

namespace FeSolver.Fem.Sections;

/// <summary>A symmetric 2 x 2 matrix over the two transverse shears.</summary>
internal readonly record struct ShearMatrix(double XX, double XY, double YY)
{
    public static ShearMatrix operator +(ShearMatrix a, ShearMatrix b) => new(a.XX + b.XX, a.XY + b.XY, a.YY + b.YY);

    public static ShearMatrix operator *(ShearMatrix a, double k) => new(a.XX * k, a.XY * k, a.YY * k);

    /// <summary>The flexibility of a material along its own axes; a modulus of zero stands for none.</summary>
    public static ShearMatrix FlexibilityOf(PlaneMaterial material) =>
        new(material.Shear1Z > 0 ? 1 / material.Shear1Z : 0, 0, material.Shear2Z > 0 ? 1 / material.Shear2Z : 0);

    public (double X, double Y) Times(double x, double y) => (XX * x + XY * y, XY * x + YY * y);

    public ShearMatrix Inverse() => new ShearMatrix(YY, -XY, XX) * (1 / (XX * YY - XY * XY));
}

/// <summary>
/// A shell section integrated through its thickness, in the material's axes and scaled to unit thickness, so that one
/// serves every thickness t: (N / t, M / t^2) = <see cref="Matrix"/> (strain, t curvature), with strain + z curvature at height z.
/// </summary>
internal sealed class SectionStiffness
{
    // Lets a material with no stiffness in some direction (G = 0, say) be inverted.
    private const double Trace = 1e-10;

    // Bending about the neutral plane, in the last three rows and columns of a 6 x 6 matrix.
    private readonly double[] freeBending = new double[36];

    public SectionStiffness(ShellSection section)
    {
        Section = section;
        Thickness = section.Thickness;
        if (section is LaminateSection laminate)
        {
            Stack = new PlyStack(laminate);
            Stack.AddStiffness(Matrix);
            ShearFlexibility = Stack.ShearFlexibility;
        }
        else
        {
            var plate = (PlateSection)section;
            AddBlock(Matrix, 0, 0, plate.Membrane, 1);
            AddBlock(Matrix, 3, 3, plate.Bending, plate.BendingRatio / 12);

            // Nastran's curvature has the opposite sign to ours.
            AddBlock(Matrix, 0, 3, plate.Coupling, -1);
            AddBlock(Matrix, 3, 0, plate.Coupling, -1);
            if (plate is { TransverseShear: { } shear, ShearRatio: > 0 })
                ShearFlexibility = ShearMatrix.FlexibilityOf(shear) * (1 / plate.ShearRatio);
        }

        Matrix.CopyTo(Compliance, 0);
        Span<double> scale = [MeanModulus(Matrix, 0), MeanModulus(Matrix, 3)];
        for (int i = 0; i < 6; i++) Compliance[7 * i] += Trace * scale[i / 3];
        IsSound = SmallMatrix.Invert(Compliance, 6) && Matrix.All(double.IsFinite);
        IsComplete = IsSound;
        for (int i = 0; i < 6; i++) IsComplete &= Compliance[7 * i] * scale[i / 3] is > 0 and < 1e-3 / Trace;

        InPlaneShear = (Matrix[0] + Matrix[7] - 2 * Matrix[1] + 4 * Matrix[14]) / 8;
        for (int i = 3; i < 6; i++) Compliance.AsSpan(6 * i + 3, 3).CopyTo(freeBending.AsSpan(6 * i + 3));
        SmallMatrix.Invert(freeBending, 6);
        Bending = MeanModulus(freeBending, 3);
    }

    public ShellSection Section { get; }

    public double Thickness { get; }

    /// <summary>Null unless the section is a laminate.</summary>
    public PlyStack? Stack { get; }

    /// <summary>The 6 x 6 matrix of membrane, coupling and bending stiffness.</summary>
    public double[] Matrix { get; } = new double[36];

    /// <summary>The inverse of <see cref="Matrix"/>, and zero for an action that the section lacks.</summary>
    public double[] Compliance { get; } = new double[36];

    /// <summary>Shear strain under a unit Q / t; zero for a thin plate.</summary>
    public ShearMatrix ShearFlexibility { get; }

    /// <summary>The in-plane shear modulus, averaged over all directions.</summary>
    public double InPlaneShear { get; }

    /// <summary>D / t^3 about the neutral plane, averaged over all directions; zero for a membrane.</summary>
    public double Bending { get; }

    /// <summary>No strain has negative energy.</summary>
    public bool IsSound { get; }

    /// <summary>Every strain and curvature has positive energy.</summary>
    public bool IsComplete { get; }

    /// <summary>
    /// The shear flexibility, L^2 / (12 D) along a length L, that stands for what a constant curvature leaves out of a
    /// beam's bending.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShearMatrix ResidualBending(double x, double y, double thickness)
    {
        double xx = x * x, yy = y * y, xy = 2 * x * y, square = xx + yy;
        var d = freeBending.AsSpan(21, 15);
        double along = d[0] * xx * xx + d[7] * yy * yy + d[14] * xy * xy + 2 * (d[1] * xx * yy + (d[2] * xx + d[8] * yy) * xy);
        return new ShearMatrix(xx, x * y, yy) * (square * square / (12 * along * thickness * thickness * thickness));
    }

    /// <summary>Adds a material's 3 x 3 stiffness to a block of a 6 x 6 matrix.</summary>
    public static void AddBlock(double[] matrix, int row, int column, PlaneMaterial? material, double factor)
    {
        if (material is not { } m) return;
        ReadOnlySpan<double> q = [m.Q11, m.Q12, m.Q13, m.Q12, m.Q22, m.Q23, m.Q13, m.Q23, m.Q33];
        for (int i = 0; i < 9; i++) matrix[6 * (row + i / 3) + column + i % 3] += factor * q[i];
    }

    private static double MeanModulus(ReadOnlySpan<double> matrix, int first)
    {
        var block = matrix[(7 * first)..];
        return (3 * block[0] + 3 * block[7] + 2 * block[1] + 4 * block[14]) / 8;
    }
}
