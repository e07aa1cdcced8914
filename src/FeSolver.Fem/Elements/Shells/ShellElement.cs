using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Elements.Shells;

/// <param name="BendingAlongXi">What does work on a quadrilateral's in-plane bending along xi; zero for a triangle.</param>
/// <param name="LargestStrain">Of any component at the centre, on either face.</param>
internal readonly record struct ShellPrestress(ShellForces Mean, double BendingAlongXi, double BendingAlongEta, double LargestStrain);

/// <summary>
/// One shell, set up once to serve any number of load cases. Its stiffness is the sum over a few measures of strain of
/// (strain row) x (the force row that goes with it). Displacements and forces are six to a corner, in the basic system.
/// </summary>
internal readonly ref struct ShellElement
{
    /// <summary>The length of the workspace that an element lives in.</summary>
    public const int WorkspaceSize = 2 * MaxRows * StrainRows.Width + 8;

    private const int MaxRows = 18;

    // Times G t A. Slight enough that holding the drilling freedom leaves the membrane free.
    private const double DrillingPenalty = 1e-6;

    // Times D. Keeps the penalty from stiffening a very thin curved or folded shell.
    private const double DrillingCeiling = 1e-2;

    // Times G t A, at a corner that must hold the end of a beam.
    private const double DrillingClamp = 0.25;

    private readonly StrainRows strains, forces;
    private readonly Span<double> sideForces;
    private readonly SectionStiffness section;
    private readonly int shell, corners, rowCount;
    private readonly double thickness, cos, sin, slightTie;

    /// <param name="clamped">Bit i is set if corner i holds a beam by its drilling freedom.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShellElement(int shell, scoped in ShellFrame frame, SectionStiffness section, double offset, int clamped, Span<double> workspace)
    {
        const int Block = MaxRows * StrainRows.Width;
        this.shell = shell;
        this.section = section;
        corners = frame.Points.Count;
        rowCount = corners == 4 ? MaxRows : 12;
        thickness = frame.Thickness;
        var axis = frame.Points.Axes.X;
        (cos, sin) = (axis.Dot(frame.X), axis.Dot(frame.Y));
        workspace[..(Block + 8)].Clear();
        strains = new(workspace[..Block]);
        sideForces = workspace.Slice(Block, 8);
        forces = new(workspace.Slice(Block + 8, Block));

        Span<double> sides = stackalloc double[16], linear = stackalloc double[16];
        ShellStrains.SetMean(frame, strains);
        ShellStrains.SetSides(frame, strains);
        if (corners == 4)
        {
            var quad = new Quadrilateral(frame);
            quad.SetLinearRows(frame, strains);
            quad.LinearStiffness(frame, section, linear);
            if (section.Bending > 0) quad.SideStiffness(frame, section, sides, sideForces);
        }
        else if (section.Bending > 0)
        {
            Triangle.SideStiffness(frame, section, sides, sideForces);
        }

        if (offset != 0) ShellStrains.Offset(frame, strains, rowCount, offset);
        SetForces(ShellStrains.Sides, corners, sides);
        if (corners == 4) SetForces(Quadrilateral.Linear, 4, linear);
        SetMeanForces(frame.Area * thickness);
        double rigidity = frame.Area * thickness * section.InPlaneShear;
        slightTie = Math.Min(DrillingPenalty * rigidity, DrillingCeiling * section.Bending * thickness * thickness * thickness) / corners;
        SetDrillingForces(rigidity, clamped);
    }

    /// <summary>The full symmetric matrix, 18 or 24 square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Stiffness(Span<double> k)
    {
        int size = 6 * corners;
        if (size == StrainRows.Width)
        {
            forces.OuterProducts(strains, rowCount, k);
            return;
        }

        Span<double> row = stackalloc double[StrainRows.Width];
        for (int i = 0; i < size; i++)
        {
            forces.Combine(0, rowCount, strains.Values[i..], StrainRows.Width, row);
            row[..size].CopyTo(k[(size * i)..]);
        }
    }

    /// <summary>Writes K u to the first of 24 places, without forming K, and returns the part of u K u in the slight drilling ties.</summary>
    /// <param name="stress">At the centre, in the element's axes. A laminate gives the outer faces of its outer plies.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double InternalForces(ReadOnlySpan<double> displacements, Span<double> result, out ShellStress stress)
    {
        Span<double> measures = stackalloc double[MaxRows];
        strains.Apply(displacements, corners, measures[..rowCount]);
        forces.Combine(0, rowCount, measures, 1, result);
        stress = Faces(measures);
        var slips = measures.Slice(ShellStrains.Drilling(corners), corners);
        return slightTie * SmallMatrix.Dot(slips, slips);
    }

    /// <summary>At the centre, in the element's axes and about its reference plane.</summary>
    public ShellForces Forces(ReadOnlySpan<double> displacements)
    {
        Span<double> measures = stackalloc double[ShellStrains.Sides + 4];
        var (x, y) = Measure(displacements, measures);
        return new(
            Resultant(0, measures).Turned(cos, sin) * thickness,
            Resultant(3, measures).Turned(cos, sin) * (thickness * thickness),
            cos * x + sin * y,
            cos * y - sin * x);
    }

    /// <summary>All that its geometric stiffness needs, in the axes of its <see cref="ShellFrame"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ShellPrestress Prestress(ReadOnlySpan<double> displacements)
    {
        Span<double> measures = stackalloc double[ShellStrains.Sides + 4], conjugates = stackalloc double[MaxRows];
        var (x, y) = Measure(displacements, measures);
        forces.Apply(displacements, corners, conjugates[..rowCount]);
        double strain = 0;
        for (int i = 0; i < 3; i++) strain = Math.Max(strain, Math.Abs(measures[i]) + (section.Bending > 0 ? Math.Abs(measures[3 + i]) / 2 : 0));
        var mean = new ShellForces(Resultant(0, measures) * thickness, Resultant(3, measures) * (thickness * thickness), x, y);
        return new(mean, conjugates[Quadrilateral.Linear], conjugates[Quadrilateral.Linear + 1], strain);
    }

    /// <summary>Writes a stress for each ply, the bottom one first.</summary>
    public void PlyStresses(ReadOnlySpan<double> displacements, Span<PlyStress> result)
    {
        if (section.Stack is not { } stack) return;
        Span<double> measures = stackalloc double[ShellStrains.Sides + 4];
        var (x, y) = Measure(displacements, measures);
        for (int ply = 0; ply < stack.Count; ply++) result[ply] = stack.StressOf(shell, ply, measures, x / thickness, y / thickness);
    }

    /// <summary>Finds the mean and side strains, and returns the shear force in the material's axes.</summary>
    private (double X, double Y) Measure(ReadOnlySpan<double> displacements, Span<double> measures)
    {
        strains.Apply(displacements, corners, measures);
        double x = 0, y = 0;
        for (int side = 0; side < corners; side++)
        {
            x += sideForces[side] * measures[ShellStrains.Sides + side];
            y += sideForces[4 + side] * measures[ShellStrains.Sides + side];
        }

        return (x, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ShellStress Faces(ReadOnlySpan<double> mean)
    {
        var (bottom, top) = section.Stack?.Faces(mean) ?? PlateFaces((PlateSection)section.Section, mean);
        return new(bottom.Turned(cos, sin), top.Turned(cos, sin));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ShellStress PlateFaces(PlateSection plate, ReadOnlySpan<double> mean)
    {
        var membrane = Resultant(0, mean);
        var slope = section.Bending > 0 ? Resultant(3, mean) * (12 / plate.BendingRatio) : default;
        return new(membrane + slope * (plate.BottomFibre / thickness ?? -0.5), membrane + slope * (plate.TopFibre / thickness ?? 0.5));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PlaneStress Resultant(int first, ReadOnlySpan<double> mean)
    {
        var rows = section.Matrix.AsSpan(6 * first, 18);
        double x = 0, y = 0, xy = 0;
        for (int j = 0; j < 6; j++) (x, y, xy) = (x + rows[j] * mean[j], y + rows[6 + j] * mean[j], xy + rows[12 + j] * mean[j]);
        return new(x, y, xy);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetForces(int first, int count, scoped ReadOnlySpan<double> stiffness)
    {
        for (int i = 0; i < count; i++) strains.Combine(first, count, stiffness[(count * i)..], 1, forces[first + i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetMeanForces(double volume)
    {
        Span<double> stiffness = stackalloc double[36];
        var matrix = section.Matrix;
        for (int i = 0; i < stiffness.Length; i++) stiffness[i] = matrix[i] * volume;
        SetForces(ShellStrains.Mean, 6, stiffness);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetDrillingForces(double rigidity, int clamped)
    {
        for (int i = 0; i < corners; i++)
        {
            double stiffness = (clamped >> i & 1) != 0 && slightTie > 0 ? DrillingClamp * rigidity : slightTie;
            int row = ShellStrains.Drilling(corners) + i;
            strains.Combine(row, 1, new(in stiffness), 1, forces[row]);
        }
    }
}
