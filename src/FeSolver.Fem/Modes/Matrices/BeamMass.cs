using System.Runtime.CompilerServices;
using FeSolver.Fem.Sections;

namespace FeSolver.Fem.Modes.Matrices;

/// <summary>A beam's mass, which lies along its centroid, and the inertia of its sections.</summary>
internal static class BeamMass
{
    /// <param name="extra">Mass that is spread evenly along it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(in BeamShape shape, MassKind kind, double extra, ElementMatrix matrix)
    {
        var section = shape.Section;
        var (endA, endB) = (shape.At(0), shape.At(1));
        var (atA, atB) = (section.PropertiesAt(0), section.PropertiesAt(1));
        var (centroidA, centroidB) = (Centroid(endA, atA), Centroid(endB, atB));
        double massA = 0, massB = 0, polarA = 0, polarB = 0;
        for (int point = 0; point < BeamShape.Shares.Length; point++)
        {
            double share = BeamShape.Shares[point], length = BeamShape.Weights[point] * shape.Geometry.Length;
            var at = section.PropertiesAt(share);
            double mass = section.MassPerLength(at) * length + extra * BeamShape.Weights[point];
            double density = section.IsRod ? 0 : section.Material.Density * length;
            double polar = shape.Twists ? density * (at.InertiaY + at.InertiaZ) : 0;
            (massA, polarA) = (massA + (1 - share) * mass, polarA + (1 - share) * polar);
            (massB, polarB) = (massB + share * mass, polarB + share * polar);
            if (kind == MassKind.Lumped) continue;

            // It is the centroid that stretches evenly, not the axis.
            var motion = shape.At(share);
            var centroid = Centroid(motion, at) with { X = BeamRow.Lerp(centroidA.X, centroidB.X, share) };
            centroid.AddSquare(matrix, mass);
            BeamRow.AddSquare(matrix, polar, motion.Turn.X);
            AddRotaryInertia(motion.Turn, at, density, matrix);
        }

        if (kind != MassKind.Lumped) return;
        centroidA.AddSquare(matrix, massA);
        centroidB.AddSquare(matrix, massB);
        BeamRow.AddSquare(matrix, polarA, endA.Turn.X);
        BeamRow.AddSquare(matrix, polarB, endB.Turn.X);
    }

    private static BeamVector Centroid(in BeamMotion motion, SectionProperties at)
    {
        var (move, turn, (y, z)) = (motion.Move, motion.Turn, at.Centroid);
        return new(move.X + turn.Y * z - turn.Z * y, move.Y - turn.X * z, move.Z + turn.X * y);
    }

    // A section without shear flexibility is an Euler-Bernoulli beam's, which has no rotary inertia either.
    private static void AddRotaryInertia(in BeamVector turn, SectionProperties at, double density, ElementMatrix matrix)
    {
        if (at.ShearFactorY == 0 && at.ShearFactorZ == 0) return;
        BeamRow.AddSquare(matrix, density * at.InertiaY, turn.Y);
        BeamRow.AddSquare(matrix, density * at.InertiaZ, turn.Z);
        BeamRow.AddProduct(matrix, -density * at.InertiaYZ, turn.Y, turn.Z);
    }
}
