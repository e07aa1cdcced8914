using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;
using static FeSolver.Fem.Modes.Matrices.BeamRow;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>
/// The work of a beam's section forces on the second-order part of its strains. Rotations are rotation vectors, so that moments
/// are semitangential and stay in balance at a corner (Argyris and others, 1979). The axial force works on the slope, as in Engesser's theory.
/// </summary>
internal static class BeamGeometricStiffness
{
    /// <param name="thirdMoments">Of the section at half the length, from <see cref="ThirdMoments"/>.</param>
    /// <param name="acceleration">What gives the beam its weight, in the basic system.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(in BeamShape shape, in Beam beam, in BeamForces ends, SectionPoint thirdMoments, Vec3 acceleration, ElementMatrix matrix)
    {
        var (section, axes) = (shape.Section, shape.Geometry.Axes);
        var a = AboutAxis(ends.A, section.PropertiesAt(0).Centroid);
        var b = AboutAxis(ends.B, section.PropertiesAt(1).Centroid);
        for (int point = 0; point < BeamShape.Shares.Length; point++)
        {
            double share = BeamShape.Shares[point], length = BeamShape.Weights[point] * shape.Geometry.Length;
            var forces = Between(a, b, share, shape.Geometry.Length) * length;
            var at = section.PropertiesAt(share);
            var motion = shape.At(share);
            AddForces(motion, forces, matrix);
            if (shape.Twists && !section.IsRod) AddSquare(matrix, Wagner(at, thirdMoments, forces), motion.Curvature.X);
            AddWeight(motion.Turn, axes.ToLocal(acceleration) * (section.MassPerLength(at) * length), at.Centroid, matrix);
        }

        AddMoments(shape.TurnA, shape.At(0).Turn - shape.TurnA, a, matrix);
        AddMoments(shape.TurnB, shape.TurnB - shape.At(1).Turn, b, matrix);
        matrix.AddArm(0, -axes.ToBasic(new(a.Axial, a.ShearY, a.ShearZ)), beam.OffsetA);
        matrix.AddArm(1, axes.ToBasic(new(b.Axial, b.ShearY, b.ShearZ)), beam.OffsetB);
    }

    /// <summary>The integrals of y r^2 and z r^2 about the centroid; zero if the section's outline is not known.</summary>
    public static SectionPoint ThirdMoments(SectionProperties section)
    {
        if (section.Outline.Length == 0) return default;
        SectionPoint sum = default;
        foreach (var (a, b) in new SectionOutline(section.Outline).Edges)
        {
            // Simpson's rule is exact along the side, and the triangle to the centroid adds the factor 1/5.
            static SectionPoint Cubic(SectionPoint p) => p * p.Dot(p);
            sum += (Cubic(a) + Cubic((a + b) * 0.5) * 4 + Cubic(b)) * (a.Cross(b) / 30);
        }

        return sum;
    }

    private static SectionForces AboutAxis(in SectionForces forces, SectionPoint centroid) =>
        forces with { MomentY = forces.MomentY + forces.Axial * centroid.Z, MomentZ = forces.MomentZ - forces.Axial * centroid.Y };

    /// <summary>The moments are the cubics whose slopes are the shear forces, which is exact under a span load that is linear.</summary>
    private static SectionForces Between(in SectionForces a, in SectionForces b, double share, double length)
    {
        (double Value, double Slope) Cubic(double start, double startSlope, double end, double endSlope)
        {
            double chord = (end - start) / length, bow = (startSlope - endSlope) / 2, wave = (startSlope + endSlope) / 2 - chord;
            double arch = share * (1 - share), fall = 1 - 2 * share;
            return (start + length * (chord * share + arch * (bow + wave * fall)), chord + bow * fall + wave * (1 - 6 * arch));
        }

        var aboutY = Cubic(a.MomentY, a.ShearZ, b.MomentY, b.ShearZ);
        var aboutZ = Cubic(a.MomentZ, -a.ShearY, b.MomentZ, -b.ShearY);
        return new(double.Lerp(a.Axial, b.Axial, share), -aboutZ.Slope, aboutY.Slope, double.Lerp(a.Torque, b.Torque, share), aboutY.Value, aboutZ.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddForces(in BeamMotion motion, in SectionForces forces, ElementMatrix matrix)
    {
        var (_, slope, turn, curvature) = motion;
        AddSquare(matrix, forces.Axial, slope.Y);
        AddSquare(matrix, forces.Axial, slope.Z);

        // The shear strains gain u' x θ + θ x (θ x e) / 2, where e is the axis.
        AddProduct(matrix, 1, turn.X, (slope.Z + turn.Y * 0.5) * forces.ShearY + (turn.Z * 0.5 - slope.Y) * forces.ShearZ);
        AddProduct(matrix, 1, slope.X, turn.Y * forces.ShearZ - turn.Z * forces.ShearY);
        AddMoments(turn, curvature, forces, matrix);
    }

    /// <summary>A curvature, or a kink, gains θ' x θ / 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMoments(in BeamVector turn, in BeamVector curvature, in SectionForces forces, ElementMatrix matrix)
    {
        AddProduct(matrix, 0.5, curvature.X, turn.Y * forces.MomentZ - turn.Z * forces.MomentY);
        AddProduct(matrix, 0.5, curvature.Y, turn.Z * forces.Torque - turn.X * forces.MomentZ);
        AddProduct(matrix, 0.5, curvature.Z, turn.X * forces.MomentY - turn.Y * forces.Torque);
    }

    /// <summary>Wagner's term: the integral of the normal stress times the squared distance from the shear centre.</summary>
    private static double Wagner(SectionProperties at, SectionPoint thirdMoments, in SectionForces aboutAxis)
    {
        var centroid = at.Centroid;
        var forces = AboutAxis(aboutAxis, centroid * -1);
        double radiusSquared = at.Area > 0 ? (at.InertiaY + at.InertiaZ) / at.Area + centroid.Dot(centroid) : 0;
        var shifted = new SectionPoint(at.InertiaZ * centroid.Y + at.InertiaYZ * centroid.Z, at.InertiaYZ * centroid.Y + at.InertiaY * centroid.Z);
        return forces.Axial * radiusSquared + at.StressSlope(forces.MomentY, forces.MomentZ).Dot(thirdMoments + shifted * 2);
    }

    /// <summary>The weight hangs from the axis on an arm to the centroid.</summary>
    private static void AddWeight(in BeamVector turn, Vec3 weight, SectionPoint centroid, ElementMatrix matrix)
    {
        if (weight == default || centroid == default) return;
        var arm = new Vec3(0, centroid.Y, centroid.Z);
        AddProduct(matrix, -0.5, turn.Along(weight), turn.Along(arm));
        turn.AddSquare(matrix, weight.Dot(arm));
    }
}
